"""Sizes and forces, against independently computed figures and against brute force."""

import math
from dataclasses import replace

import numpy as np
import pytest

from cam_samples import FLAT, FOLLOWERS, ROCKER, ROLLER, designed, random_cam
from kulman_cam.calculation import OUTPUTS
from kulman_cam.followers import Follower
from kulman_cam.limits import margin
from kulman_cam.result import CamResult

SAMPLES = [(follower, seed) for follower in FOLLOWERS for seed in range(4)]


def result(inputs):
    return CamResult.of(designed(inputs))


def failed(inputs):
    return {check.name for check in result(inputs).checks if not check.passed}


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        (ROLLER, {"prime_radius_min": 48.63105, "pressure_angle_max": 24.26124, "pitch_curvature_radius_min": 61.6062}),
        (FLAT, {"base_radius_min": 42.85263, "face_width_min": 48.3831, "base_radius": 43}),
        (
            ROCKER | {"initial_angle": 32, "centre_distance": 172.1},
            {"pressure_angle_max": 34.29239, "pitch_curvature_radius_min": 87.78462, "prime_radius_min": None},
        ),
        (ROCKER | {"initial_angle": 35}, {"prime_radius": 96}),
    ],
)
def test_reference_figures(inputs, expected):
    values = result(inputs).values
    assert {key: values[key] for key in expected} == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(("follower", "seed"), SAMPLES)
def test_a_chosen_design_passes_and_declares_its_results(follower, seed):
    found = result(random_cam(follower, seed))
    assert all(check.passed for check in found.checks)
    assert {*found.values, *(f"{name}.{key}" for name, table in found.tables.items() for key in table)} <= set(OUTPUTS)
    assert found.values["profile_segments"] <= 300


@pytest.mark.parametrize(("follower", "seed"), SAMPLES)
def test_normal_curvature_and_leverage_agree_with_finite_differences(follower, seed):
    design = designed(random_cam(follower, seed))
    for stretch in design.motion.stretches:
        angles, step = np.linspace(stretch.start, stretch.end, 9), 0.002
        before, pose, after = (design.follower.pose(stretch.at(angles + shift)) for shift in (-step, 0, step))
        chord = after.profile - before.profile
        assert np.abs((chord / np.abs(chord) / (pose.normal * pose.to_cam)).real).max() < 1e-5
        turn = np.angle((after.profile - pose.profile) / (pose.profile - before.profile))
        bend = -design.follower.sign * 2 * turn / np.abs(chord)
        assert bend == pytest.approx(1 / pose.curvature_radius, rel=1e-3, abs=1e-5)
        # The moment of the normal force about the cam axis does the work of the load.
        moment = design.follower.sign * pose.leverage * (pose.contact.conj() * pose.normal).imag
        assert moment == pytest.approx(pose.state.velocity, abs=1e-8)


@pytest.mark.parametrize(("follower", "seed"), SAMPLES)
def test_the_least_layout_is_at_its_limit_or_as_near_as_the_arm_can_come(follower, seed):
    design = designed(random_cam(follower, seed))
    least, spare = design.sizing.least, margin(design.motion, design.sizing.least, design.limits)
    if design.inputs.initial_angle and follower.endswith("roller") and spare > 2e-4:
        assert least.prime_radius == pytest.approx(least.arm * math.sin(math.radians(least.initial_angle)))
    else:
        assert spare == pytest.approx(0, abs=2e-4)
    assert design.follower.prime_radius >= design.sizing.least.prime_radius


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize("fixed", [{}, {"initial_angle": 45}, {"centre_distance": 180}])
def test_no_smaller_rocker_cam_keeps_the_limit(rotation, fixed):
    design = designed(ROCKER | fixed | {"rotation": rotation})
    state, least = design.motion.sample(1.0), design.sizing.least.prime_radius
    distances = [fixed["centre_distance"]] if "centre_distance" in fixed else np.arange(100, 220, 2.0)
    angles = [fixed["initial_angle"]] if "initial_angle" in fixed else np.arange(25, 70, 1.0)
    layouts = [Follower.rocker("roller", design.follower.sign, 110, a, angle) for a in distances for angle in angles]
    best = min(f.prime_radius for f in layouts if np.abs(f.pose(state).pressure_angle).max() <= 30)
    assert least <= best < least + 5


def test_mirrored_cams_are_alike():
    first, second = result(ROLLER).values, result(ROLLER | {"rotation": "cw", "offset": -8}).values
    assert second.pop("keyway_angle") == pytest.approx(180 - first.pop("keyway_angle"))
    assert second == pytest.approx(first)


def test_two_pressure_limits():
    values = result(ROLLER | {"prime_radius": None, "roller_radius": None, "max_pressure_angle_return": 45}).values
    assert values["prime_radius_min"] < 30
    assert values["pressure_angle_rise"] <= 30 < values["pressure_angle_return"] <= 45


@pytest.mark.parametrize("inputs", [ROCKER, ROCKER | {"initial_angle": 40}, ROCKER | {"centre_distance": 170}, ROLLER])
def test_an_accepted_radius_is_kept(inputs):
    assert designed(inputs | {"prime_radius": 110}).follower.prime_radius == pytest.approx(110)
    assert designed(inputs | {"prime_radius": None, "base_radius": 90}).follower.base_radius == pytest.approx(90)


@pytest.mark.parametrize("placing", [{"arm": 90}, {"initial_angle": 35}, {"centre_distance": 120}])
def test_any_one_size_places_a_flat_rocker(placing):
    values = result(FLAT | {"follower": "oscillating-flat", "stroke": None, "swing": 10} | placing).values
    assert {key: values[key] for key in placing} == placing
    assert 10 <= values["curvature_radius_min"] < 11.5


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({}, "rounded"),
        ({"roller_radius": 30}, "roller"),
        ({"min_curvature_radius": 45, "roller_radius": 10}, "curvature"),
        ({"bore": 80}, "bore"),
    ],
)
def test_an_unstated_radius_grows_to_what_is_needed(changes, reason):
    inputs = ROLLER | {"prime_radius": None, "roller_radius": None} | changes
    assert designed(inputs).sizing.reason == reason
    assert not failed(inputs)


LOADED = ROLLER | {"speed": 600, "follower_mass": 1.5, "working_force": 400}
UNIFORM = [{"rise": 180, "law": "uniform"}, {"return": 180, "law": "uniform"}]


@pytest.mark.parametrize(
    ("inputs", "names"),
    [
        (LOADED, set()),
        (ROLLER | {"prime_radius": 45}, {"pressure_angle_return"}),
        (ROLLER | {"offset": -30}, {"pressure_angle_rise"}),
        (ROLLER | {"roller_radius": 28}, {"roller_size"}),
        (ROLLER | {"roller_radius": 52}, {"roller_size", "roller_curvature"}),
        (ROLLER | {"bore": 80}, {"bore_wall"}),
        (ROLLER | {"bore": 30, "hub_diameter": 42}, {"bore_wall"}),
        (FLAT | {"base_radius": 38}, {"curvature_radius"}),
        (ROCKER | {"prime_radius": 400, "initial_angle": 75}, {"pivot_clearance"}),
        (LOADED | {"spring_preload": 50, "spring_stiffness": 1}, {"spring_reserve"}),
        (LOADED | {"width": 1}, {"contact_stress"}),
        (LOADED | {"bore": 10}, {"shaft_diameter"}),
        (LOADED | {"follower": "translating-knife", "roller_radius": None, "phases": UNIFORM}, {"velocity_jump"}),
    ],
)
def test_each_check_can_fail(inputs, names):
    assert failed(inputs) == names


def test_forces_on_an_eccentric_circle():
    """Harmonic motion under a flat face is a circle of radius r₀ + h/2, for which all is known in closed form."""
    phases = [{"rise": 180, "law": "harmonic"}, {"return": 180, "law": "harmonic"}]
    stated = {"base_radius": 30, "width": 10, "speed": 600, "follower_mass": 2, "spring_preload": 100}
    values = result(FLAT | stated | {"phases": phases, "spring_stiffness": 10}).values
    inertia = 2 * (20 * math.pi) ** 2 * 0.010
    assert values["spring_reserve"] == pytest.approx(300 / inertia)
    assert values["normal_force_max"] == pytest.approx(300 - inertia)
    plane_modulus = 2.1e5 / (2 * (1 - 0.3**2))
    hertz = math.sqrt((300 - inertia) * plane_modulus / (math.pi * 10 * 40))
    assert values["contact_stress_max"] == pytest.approx(hertz, rel=1e-3)
    turn = np.linspace(0, math.pi, 20001)
    assert values["torque_max"] == pytest.approx(((200 + (inertia - 100) * np.cos(turn)) * 0.010 * np.sin(turn)).max())


@pytest.mark.parametrize("stated", [{}, {"spring_preload": 20}, {"spring_stiffness": 2}])
def test_a_chosen_spring_has_its_reserve_and_no_more(stated):
    design = designed(LOADED | stated)
    assert 1.5 <= design.loads.reserve.value < 1.65
    at_separation = replace(design.loads, speed=CamResult.of(design).values["separation_speed"])
    assert at_separation.load(design.motion.sample(0.05), False).min() == pytest.approx(0, abs=0.01)


def test_the_width_grows_for_the_contact_stress():
    assert designed(LOADED | {"allowable_stress": 300}).part.width > designed(LOADED).part.width
    assert not failed(LOADED | {"allowable_stress": 300})
