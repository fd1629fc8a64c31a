"""The step `cam_law`, against closed forms and numerical integration."""

import math

import numpy as np
import pytest

import kulman
from kulman.errors import InputError
from kulman_cam.diagram.calculation import run
from kulman_cam.diagram.inputs import DiagramInputs
from kulman_cam.laws import LAWS

MIXED = [{"height": 1, "sine": [0, 90]}, {"length": 2, "height": 1, "to": -1}, {"length": 3, "height": -1, "to": -0.5}]
PROJECT = """
[document]
language = "{}"

[cam_law]
stroke = 20
rise = 120
angle = 15
pieces = [{{ height = 1, sine = [0, 180] }}, {{ height = 0 }}, {{ length = 2, height = -1, to = 0 }}]

[cam]
follower = "translating-roller"
stroke = 20
phases = [{{ rise = 120, law = "@cam_law" }}, {{ dwell = 60 }}, {{ return = 90, law = "@cam_law" }}, {{ dwell = 90 }}]
"""


def solved(pieces, **more):
    return run(DiagramInputs(stroke=30, rise=120, pieces=pieces, **more))


def test_a_triangle_and_a_rectangle_by_hand():
    # Equal areas give a2 = a1/2; then h = a1·l²·(1/6 + 1/2 − 1/4), with l = π/3.
    values = solved([{"height": 0, "to": 1}, {"height": -1}], angle=60).values
    assert values["height_above"] == pytest.approx(30 * 12 / 5 / (math.pi / 3) ** 2)
    assert values["height_below"] == pytest.approx(values["height_above"] / 2)
    assert values["lift"] == pytest.approx(12)


@pytest.mark.parametrize(
    ("name", "pieces"),
    [
        ("parabolic", [{"height": 1}, {"height": -5}]),
        ("falling-acceleration", [{"height": 1, "to": -1}]),
        ("cycloidal", [{"height": 1, "sine": [0, 360]}]),
        ("harmonic", [{"height": -1, "sine": [-90, 90]}]),
    ],
)
def test_standard_laws_are_recovered(name, pieces):
    shares = np.linspace(0.01, 0.99, 20)
    assert np.array(solved(pieces).solution.law(shares)) == pytest.approx(np.array(LAWS[name](shares)))


def test_quadrature_agrees_and_chords_converge():
    coarse, fine = solved(MIXED, parts=6), solved(MIXED, parts=24)
    angle, lift, _, bend = fine.solution.sampled()
    assert np.abs(np.diff(bend)).max() < 0.01 * np.ptp(bend)  # a line across the axis leaves no jump
    velocity = np.cumsum(np.diff(angle) * (bend[1:] + bend[:-1]) / 2)
    assert velocity[-1] == pytest.approx(0, abs=1e-3)
    assert np.cumsum(np.diff(angle) * velocity) == pytest.approx(lift[1:], abs=0.05)
    misses = [np.abs(r.tables["positions"]["lift"] - r.tables["positions"]["chord_lift"]).max() for r in (coarse, fine)]
    assert 0 < misses[1] < misses[0] / 4


@pytest.mark.parametrize(
    ("pieces", "more", "cause"),
    [
        ([{"height": 1}], {}, "both above and below"),
        ([{"height": -1}, {"height": 1}], {}, "backwards"),
        ([{"height": 1}, {"height": -1}, {"height": 1}], {}, "backwards"),
        ([{"height": 1, "sine": [90, 90]}], {}, "must start"),
        ([{"height": 1, "to": 0, "sine": [0, 360]}], {}, "either a line or a sine"),
        (MIXED, {"angle": 121}, "beyond the rise"),
    ],
)
def test_refusals(pieces, more, cause):
    with pytest.raises(InputError, match=cause):
        solved(pieces, **more)


@pytest.mark.parametrize("text", [PROJECT.format("uk"), PROJECT.format("en").partition("[cam]")[0]], ids=["cam", "en"])
def test_notes_have_no_finding(tmp_path, text):
    project = tmp_path / "cam.toml"
    project.write_text(text, encoding="utf-8")
    assert not kulman.build(project, tmp_path / "out", only=["note"]).findings


def test_a_cam_follows_the_law(tmp_path):
    project = tmp_path / "cam.toml"
    project.write_text(PROJECT.format("uk"), encoding="utf-8")
    steps = kulman.calculate(project).steps
    lift, motion = steps["cam_law"].values["lift"], steps["cam"].design.motion
    assert motion.at(15).lift[0] == pytest.approx(lift)
    assert motion.at(180 + 15 * 90 / 120).lift[0] == pytest.approx(20 - lift)
