"""A follower is lowered onto the cutting file, read back from disk, by geometry that knows nothing of envelopes."""

import csv

import numpy as np
import pytest
import shapely
from ezdxf.math import bulge_to_arc

from cam_rolling import read_outline, resting_lift, ring
from cam_samples import FOLLOWERS, ROLLER, designed, random_cam
from kulman.backends.profiles import write_profile
from kulman.document import Document
from kulman.result import Context
from kulman_cam.followers import Follower
from kulman_cam.laws import Law, Stage, integrate_stages
from kulman_cam.motion import Motion, Phase
from kulman_cam.profile import fit_profile
from kulman_cam.result import CamResult


def written(inputs, folder):
    result = CamResult.of(designed(inputs))
    for profile in result.profiles(Context("cam", Document(), {})):
        write_profile(profile, "cam", folder)
    return result


@pytest.mark.parametrize("follower", FOLLOWERS)
@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize("nth", [0, 1])
def test_a_follower_rolled_on_the_file_recovers_the_law(follower, rotation, nth, tmp_path):
    samples = (inputs for seed in range(99) if (inputs := random_cam(follower, seed))["rotation"] == rotation)
    inputs = [next(samples) for _ in range(nth + 1)][-1]
    result = written(inputs, tmp_path)
    points, values, angles = read_outline(tmp_path / "cam.dxf"), result.values, np.arange(0, 360, 4.3)
    turns = np.exp(1j * np.radians(angles if rotation == "ccw" else -angles))
    found = np.array([resting_lift(points * turn, inputs, values) for turn in turns])
    if follower.startswith("oscillating"):
        found = (found - np.radians(values["initial_angle"])) * values["arm"]
    elif follower.endswith("flat"):
        found -= values["base_radius"]
    else:
        found -= np.sqrt(values["prime_radius"] ** 2 - inputs["offset"] ** 2)
    pose = result.design.pose(angles)
    assert (np.abs(found - pose.state.lift) <= 0.00105 * pose.leverage).all()
    assert ring(points).is_simple


def test_the_roll_recovers_a_law_written_out_by_hand(tmp_path):
    values, points = written(ROLLER, tmp_path).values, read_outline(tmp_path / "cam.dxf")
    for angle, lift in [(30, 30 * (0.25 - 1 / (2 * np.pi))), (140, 30), (185, 15 * (1 + np.sqrt(0.5))), (300, 0)]:
        height = resting_lift(points * np.exp(1j * np.radians(angle)), ROLLER, values)
        assert height - np.sqrt(65**2 - 8**2) == pytest.approx(lift, abs=0.0012)


def test_the_cutter_path_the_bore_and_the_coordinates(tmp_path):
    written(ROLLER | {"cutter_radius": 6, "bore": 25}, tmp_path)
    profile, path = ring(read_outline(tmp_path / "cam.dxf")), read_outline(tmp_path / "cam-cutter.dxf", "CUTTER")[::20]
    assert shapely.distance(shapely.points(path.real, path.imag), profile) == pytest.approx(6, abs=0.002)
    assert shapely.Polygon(ring(path)).contains(profile)
    bore = np.abs(read_outline(tmp_path / "cam.dxf", "BORE"))
    assert (bore.min(), bore.max()) == pytest.approx((12.5, np.hypot(12.5 + 3.3, 4)))
    with (tmp_path / "cam.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))[::7]
    for name, gap in (("profile", 0), ("pitch", 15), ("cutter", 6)):
        points = shapely.points([(float(row[f"{name}_x"]), float(row[f"{name}_y"])) for row in rows])
        assert shapely.distance(points, profile) == pytest.approx(gap, abs=0.0011)


def test_the_tolerance_is_adjustable():
    counts = [len(designed(ROLLER | {"arc_tolerance": tolerance}).profile.vertices) for tolerance in (0.01, 1e-3, 1e-4)]
    assert counts[0] < counts[1] < counts[2] <= 300


def test_a_concave_corner_becomes_an_arc_of_the_roller():
    sudden = Law("sudden", integrate_stages([Stage(1, (-2,))], velocity=2))
    gentle = Law("gentle", integrate_stages([Stage(1, (6, -12))]))
    motion = Motion([Phase("rise", 0, 180, sudden, 0, 20), Phase("return", 180, 180, gentle, 20, 0)])
    contour = fit_profile(motion, Follower("roller", 1, 50, roller_radius=10), 0.001)
    start, end, bulge = list(contour.segments())[-1]
    centre, _, _, radius = bulge_to_arc((start.real, start.imag), (end.real, end.imag), bulge)
    assert (*centre, radius) == pytest.approx((0, 50, 10), abs=1e-6)
