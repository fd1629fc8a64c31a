"""Each refusal names its key and its cause, and the cure that it offers works."""

import re

import numpy as np
import pytest

from cam_samples import FLAT, ROCKER, ROLLER, designed
from kulman.errors import InfeasibleError, InputError
from kulman_cam.profile import largest_circle
from kulman_cam.result import CamResult

STEEP = [{"rise": 45}, {"dwell": 90}, {"return": 120}, {"dwell": 105}]
UNDERCUT = ROLLER | {"stroke": 20, "offset": 0, "prime_radius": 30, "roller_radius": 12, "phases": STEEP}
FLAT_ROCKER = FLAT | {"follower": "oscillating-flat", "stroke": None, "swing": 12}
KNIFE = ROLLER | {"follower": "translating-knife", "roller_radius": None}


def first_phase(inputs, **phase):
    return inputs | {"phases": [inputs["phases"][0] | phase, *inputs["phases"][1:]]}


def refusal(inputs):
    with pytest.raises(InputError) as caught:
        designed(inputs)
    return caught.value


@pytest.mark.parametrize(
    ("inputs", "key", "words"),
    [
        (UNDERCUT, "roller_radius", "11.3 mm"),
        (ROCKER | {"initial_angle": 32}, "initial_angle", "31.9°"),
        (ROCKER | {"centre_distance": 60}, "centre_distance", "no initial angle"),
        (ROCKER | {"max_pressure_angle": 10}, "max_pressure_angle", "No position"),
        (ROCKER | {"initial_angle": 160}, "initial_angle", "dead position"),
        (ROCKER | {"initial_angle": 60, "prime_radius": 50}, "prime_radius", "cannot rest"),
        (ROCKER | {"initial_angle": 40, "centre_distance": 170, "prime_radius": 99}, "prime_radius", "follows from"),
        (ROCKER | {"arm": None}, "arm", "not given"),
        (ROCKER | {"stroke": 20}, "stroke", "Give swing"),
        (ROCKER | {"offset": 5}, "offset", "does not apply"),
        (FLAT | {"base_radius": 25}, "base_radius", "43 mm"),
        (FLAT | {"roller_radius": 5}, "roller_radius", "does not apply"),
        (FLAT_ROCKER, "centre_distance", "Nothing places"),
        (FLAT_ROCKER | {"initial_angle": 5}, "initial_angle", "Raise initial_angle"),
        (FLAT_ROCKER | {"centre_distance": 8}, "centre_distance", "No initial angle"),
        (FLAT_ROCKER | {"arm": 100, "swing": 50}, "phases[3]", "run off"),
        (ROLLER | {"offset": 70}, "prime_radius", "misses"),
        (ROLLER | {"stroke": None}, "stroke", "not given"),
        (ROLLER | {"base_radius": 40}, "base_radius", "prime_radius less"),
        (ROLLER | {"follower_mass": 1}, "speed", "follower_mass"),
        (ROLLER | {"speed": 100, "working_force": 5}, "follower_mass", "working_force"),
        (ROLLER | {"bore": 100}, "bore", "breaks through"),
        (ROLLER | {"hub_diameter": 120}, "hub_diameter", "does not fit"),
        (ROLLER | {"hub_diameter": 32, "bore": 30}, "hub_diameter", "no wall"),
        (ROLLER | {"hub": False, "hub_length": 5}, "hub", "false"),
        (ROLLER | {"material": "дуб"}, "material", "20Х"),
        (ROLLER | {"phases": [{"rise": 180}, {"dwell": 180}]}, "phases", "no return"),
        (first_phase(ROLLER, rise=110), "phases", "350°"),
        (first_phase(ROLLER, dwell=10), "phases[1]", "exactly one"),
        (first_phase(ROLLER, law="cycloid"), "phases[1].law", 'mean "cycloidal"'),
        (first_phase(ROLLER, law="table"), "phases[1].table", "needs its points"),
        (first_phase(ROLLER, law="harmonic", rounding=5), "phases[1].rounding", "uniform"),
        (first_phase(ROLLER, law="uniform", rounding=60), "phases[1].rounding", "below 60"),
        (first_phase(ROLLER, lift=40), "phases", "cannot travel"),
        (first_phase(ROLLER, swing=4), "phases[1].swing", "lift"),
        (first_phase(KNIFE, law="uniform") | {"cutter_radius": 1}, "cutter_radius", "inner corner"),
        (UNDERCUT | {"roller_radius": 5, "cutter_radius": 40}, "cutter_radius", "gouge"),
    ],
)
def test_refusals(inputs, key, words):
    error = refusal(inputs)
    assert error.key == key
    assert words in str(error)


@pytest.mark.parametrize("inputs", [ROLLER, FLAT, ROCKER, FLAT_ROCKER | {"arm": 100}])
def test_the_rounding_offered_for_the_uniform_law_works(inputs):
    error = refusal(first_phase(inputs, law="uniform"))
    assert isinstance(error, InfeasibleError)
    assert error.key == "phases[1].law"
    rounding = float(re.search(r"rounding = ([\d.]+)", error.cure)[1])
    assert all(
        check.passed for check in CamResult.of(designed(first_phase(inputs, law="uniform", rounding=rounding))).checks
    )


@pytest.mark.parametrize(
    ("inputs", "pattern"),
    [
        (UNDERCUT | {"max_pressure_angle": 60}, r"roller_radius = ([\d.]+)"),
        (ROCKER | {"initial_angle": 32}, r"take (\d+)°"),
        (ROCKER | {"centre_distance": 60}, r"centre_distance = ([\d.]+)"),
        (FLAT | {"base_radius": 25}, r"radius of (\d+)"),
        (FLAT_ROCKER | {"initial_angle": 5}, r"to (\d+)°"),
        (UNDERCUT | {"max_pressure_angle": 60, "roller_radius": 5, "cutter_radius": 40}, r"below ([\d.]+)"),
    ],
)
def test_the_value_offered_works(inputs, pattern):
    error = refusal(inputs)
    cured = inputs | {error.key: float(re.search(pattern, error.cure)[1])}
    assert all(check.passed for check in CamResult.of(designed(cured)).checks)


def test_a_neck_limits_a_circle_although_no_bend_does():
    turn = np.linspace(0, 2 * np.pi, 1000, endpoint=False)
    radius, slope = 30 + 22 * np.cos(2 * turn), -44 * np.sin(2 * turn)
    tangent = (slope + 1j * radius) * np.exp(1j * turn)
    assert largest_circle(radius * np.exp(1j * turn), 1j * tangent / np.abs(tangent)) == pytest.approx(8)


def test_a_roller_too_large_for_the_waist_of_a_two_lobed_cam_is_refused():
    lobes = [{"rise": 90, "law": "harmonic"}, {"return": 90, "law": "harmonic"}] * 2
    error = refusal(ROLLER | {"phases": lobes, "stroke": 60, "offset": 0, "prime_radius": 12, "roller_radius": 14})
    assert "room inside it" in error.cause
