"""The five-segment law and the law shaped by limits."""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid

from kulman.errors import InfeasibleError, InputError
from kulman_cam.valve.design import ValveDesign, design_valve_cam
from kulman_cam.valve.fullest import Task, fullest_rise
from kulman_cam.valve.inputs import ValveInputs

FAST = {"stroke": 8.8, "clearance": 0.2, "ramp": 14, "segments": [8, 2, 47], "speed": 2100}
SLOW = {"stroke": 21.1, "clearance": 0.8, "ramp": 20, "action_angle": 137.5, "speed": 500, "base_radius": 39.5}
SPRINGS = {"profile": "shaped", "moving_mass": 5, "spring_preload": 900, "spring_stiffness": 67, "width": 30}
ENGINES: dict[str, dict[str, Any]] = {
    "shockless": FAST | {"profile": "shockless"},
    "roller": SLOW | SPRINGS | {"roller_radius": 28},
    "flat": FAST | SPRINGS | {"moving_mass": 0.12, "spring_preload": 150, "spring_stiffness": 20, "base_radius": 20},
}
TIGHTER = [
    ("roller", "min_concave_radius", 400),
    ("roller", "max_pressure_angle", 22),
    ("roller", "spring_reserve", 2.2),
    ("roller", "allowable_stress", 370),
    ("roller", "min_positive_angle", 30),
    ("roller", "min_curvature_radius", 20),
    ("flat", "min_curvature_radius", 4),
    ("flat", "allowable_stress", 280),
]


@cache
def design(engine: str, **changes: Any) -> ValveDesign:
    return design_valve_cam(ValveInputs(**ENGINES[engine] | changes))


@pytest.mark.parametrize("engine", ENGINES)
def test_the_acceleration_is_continuous_and_integrates_to_the_stroke(engine: str) -> None:
    cam = design(engine)
    assert cam.motion.impacts == ()
    state = cam.motion.at(np.linspace(0, cam.lobe.rise_angle, 20001))
    run = np.radians(state.angle)
    velocity = cumulative_trapezoid(state.acceleration, run, initial=0)
    lift = cumulative_trapezoid(velocity, run, initial=0)
    assert lift == pytest.approx(state.lift, abs=1e-3)
    assert (state.lift[-1], state.velocity[-1]) == pytest.approx((cam.inputs.stroke, 0), abs=1e-6)
    assert state.velocity.min() > -1e-6
    assert cam.motion.at(cam.opening).lift[0] == pytest.approx(cam.inputs.clearance)
    assert cam.action_angle == pytest.approx(cam.inputs.action)
    assert cam.lobe.figures["positive"] == pytest.approx(cam.positive.value)
    assert cam.lobe.figures["negative"] == pytest.approx(-cam.negative.value)


def test_five_segments_cut_the_peak_of_kurz_by_a_quarter_at_the_same_fullness() -> None:
    cam, kurz = design("shockless"), design("shockless", profile="kurz")
    assert cam.positive.value * cam.acceleration_scale == pytest.approx(6070, rel=0.01)
    assert cam.fullness == pytest.approx(0.613, abs=0.001)
    assert cam.positive.value / kurz.positive.value == pytest.approx(0.75, abs=0.015)


def test_the_peak_and_the_nose_ratio_are_as_stated() -> None:
    cam = design("shockless", peak_angle=3, nose_ratio=1.2)
    peak, knee, nose = cam.motion.at([17, 24, 71]).acceleration
    assert (peak, nose / knee) == pytest.approx((cam.positive.value, 1.2))


@pytest.mark.parametrize(("engine", "key", "value"), TIGHTER)
def test_a_tighter_limit_is_kept_and_costs_fullness(engine: str, key: str, value: float) -> None:
    cam = design(engine, **{key: value})
    inputs, state = cam.inputs, cam.motion.sample(0.02)
    pose = cam.cam.follower.pose(state)
    assert cam.fullness < design(engine).fullness - 1e-4
    assert key == "min_positive_angle" or cam.lobe.figures[f"binds_{key}"] == 1
    assert cam.loads and cam.loads.reserve and cam.cam.contact_stress
    assert cam.loads.reserve.value >= inputs.spring_reserve
    assert cam.cam.contact_stress.value <= cam.cam.allowable_stress
    assert np.abs(pose.pressure_angle).max() <= inputs.max_pressure_angle
    radius = pose.curvature_radius
    assert radius[radius > 0].min() >= inputs.min_curvature_radius
    assert np.all(-radius[radius < 0] >= (inputs.min_concave_radius or 0))
    pushing = cam.motion.at(cam.opening + np.linspace(0.01, inputs.min_positive_angle - 0.01, 200))
    assert pushing.acceleration.min() > 0


def test_without_a_dwell_the_braking_goes_on_through_the_nose() -> None:
    cam = design("flat")
    assert cam.lobe.top_dwell == 0
    assert cam.motion.at(cam.lobe.rise_angle).acceleration[0] < cam.negative.value / 2


def test_a_bound_on_acceleration_alone_gives_nearly_full_push_then_full_braking() -> None:
    """With |s″| ≤ a the exact optimum moves for T = 2·√(h/a) and then dwells, so its fullness is 1 − T/2Φ."""
    limits = {"push": lambda state: 1 - state.acceleration / 40, "brake": lambda state: 1 + state.acceleration / 40}
    rise = fullest_rise(Task(90, 0, 0, 10, limits), 1)
    exact = 1 - 1 / np.pi
    assert rise and not rise.broken
    assert exact - 0.015 < rise.fullness < exact


@pytest.mark.parametrize(
    ("engine", "changes", "error", "key"),
    [
        ("roller", {"max_pressure_angle": 5}, InfeasibleError, "max_pressure_angle"),
        ("roller", {"min_positive_angle": 68}, InfeasibleError, "min_positive_angle"),
        ("roller", {"ramp": 5, "min_concave_radius": 400}, InfeasibleError, "ramp"),
        ("flat", {"spring_reserve": 9}, InfeasibleError, "spring_reserve"),
        ("flat", {"spring_preload": None}, InputError, "spring_preload"),
        ("shockless", {"peak_angle": 8}, InputError, "peak_angle"),
        ("shockless", {"ramp": 1}, InfeasibleError, "ramp"),
    ],
)
def test_refusals_name_the_key(engine: str, changes: dict[str, Any], error: type[InputError], key: str) -> None:
    with pytest.raises(error) as refusal:
        design(engine, **changes)
    assert refusal.value.key == key
