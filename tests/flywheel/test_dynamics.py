"""The dynamic model, the motor and the added inertia."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.interpolate import CubicSpline

from flywheel_samples import designed
from kulman.errors import InputError
from kulman_flywheel.result import FlywheelResult


def test_the_guides_shaper():
    result = FlywheelResult.of(designed("shaper", efficiency=0.92, synchronous_speed=750))
    values = result.values
    assert values["cycle_work"] == pytest.approx(4400 * 0.20169231, rel=1e-6)
    assert values["driving_torque"] == pytest.approx(141.24144, abs=1e-3)
    assert values["added_inertia"] == pytest.approx(190.879, abs=0.01)
    assert (values["motor"], values["motor_power"], values["motor_speed"]) == ("4А100L8У3", 1.5, 700)
    assert values["ratio"] == pytest.approx(700 / 75)
    assert values["added_inertia"] - values["flywheel_inertia"] == pytest.approx(0.013 * (700 / 75) ** 2)
    assert all(check.passed for check in result.checks)
    assert [remark.key for remark in result.remarks] == ["remark.bulky"]


def integrated(design, added):
    """Integrate Lagrange's equation in time from positions and forces alone; return turns, ω and ε over a cycle."""
    linkage, step = design.linkage, 0.05
    turns = np.arange(0, linkage.cycle + step / 2, step)
    angles = np.radians(turns)
    at, ahead, behind = (linkage.at(turns + shift) for shift in (0, 1e-3, -1e-3))
    span = math.radians(2e-3)

    def slide(point):
        return (ahead.position(point) - behind.position(point)) / 1000 / span

    def spin(link):
        return np.angle(ahead.axis(link) / behind.axis(link)) / span

    inertia = added + sum(b.mass * abs(slide(b.centre)) ** 2 + b.inertia * spin(b.link) ** 2 for b in linkage.bodies)
    torque = sum((load.force(at).conjugate() * slide(load.point)).real for load in linkage.loads)
    torque = torque - sum(9.81 * b.mass * slide(b.centre).imag for b in linkage.bodies if design.inputs.weights)
    torque -= torque[:-1].mean()
    curve = CubicSpline(angles, inertia)

    def rates(_, state):
        angle, omega = state
        return omega, (np.interp(angle, angles, torque) - omega**2 * curve(angle, 1) / 2) / curve(angle)

    period, start = angles[-1] / abs(linkage.rate), design.running.omega(design.model.at(0))[0]
    times = np.linspace(0, 1.05 * period, 3000)
    states = solve_ivp(rates, times[[0, -1]], [0, start], t_eval=times, rtol=1e-8, max_step=period / 600).y
    states = states[:, states[0] <= angles[-1]]
    return np.degrees(states[0]), states[1], rates(0, states)[1]


@pytest.mark.parametrize(
    ("machine", "inputs"),
    [
        ("shaper", {"fluctuation": 1 / 30}),
        ("shaper", {"fluctuation": 0.2, "weights": True}),
        ("engine", {"fluctuation": 0.02}),
    ],
)
def test_the_equation_of_motion_gives_the_fluctuation_asked_for(machine, inputs):
    design = designed(machine, **inputs)
    turns, omega, epsilon = integrated(design, design.added_inertia)
    mean = (omega.max() + omega.min()) / 2
    assert mean == pytest.approx(abs(design.linkage.rate), rel=2e-5)
    assert np.ptp(omega) / mean == pytest.approx(inputs["fluctuation"], rel=1e-3)
    at = design.model.at(turns)
    assert design.running.omega(at) == pytest.approx(omega, rel=5e-5)
    assert design.running.epsilon(at) == pytest.approx(epsilon, abs=0.01 * np.abs(epsilon).max())


def test_a_machine_with_enough_inertia_needs_no_flywheel():
    design = designed("shaper", drive_inertia=400)
    result = FlywheelResult.of(design)
    assert (design.wheel, result.values["flywheel_inertia"]) == (None, 0)
    omega = integrated(design, 400 + result.values["rotor_inertia"])[1]
    assert result.values["fluctuation"] == pytest.approx(np.ptp(omega) / design.model.speed, rel=1e-3)
    assert [remark.key for remark in result.remarks] == ["remark.needless"]


def test_an_engine_has_two_turns_a_constant_resistance_and_no_motor():
    result = FlywheelResult.of(designed("engine"))
    table = result.tables["positions"]
    assert (result.values["machine"], result.values["cycle"], len(table["turn"])) == ("engine", 720, 16)
    assert "motor" not in result.values
    indicated = (0.425 + 0.69 + 0.42 - 0.15 - 0.06 - 0.21 - 0.185) * math.pi * 90**2 / 4 * 0.1  # the diagram's area, J
    assert table["resisting_torque"] == pytest.approx(indicated / (4 * math.pi), rel=1e-4)
    assert (table["omega"] < 0).all()


def test_a_faster_shaft_needs_less_by_the_square_of_its_ratio():
    design = designed("shaper", synchronous_speed=750, shaft_ratio="motor")
    assert design.duty.inertia == pytest.approx(189.747 * (75 / 700) ** 2, rel=1e-4)
    assert 0.96 / 30 < design.fluctuation <= 1 / 30


@pytest.mark.parametrize(
    ("inputs", "failed"),
    [
        ({"motor": "4a71b4"}, ["motor_power"]),
        ({"diameter": 1000, "width": 100}, ["fluctuation"]),
        ({"shaft_ratio": 40, "diameter": 300, "material": "сч20"}, ["rim_speed"]),
        ({"bore": 25}, ["bore", "key_crushing"]),
    ],
)
def test_stated_values_win_and_are_checked(inputs, failed):
    assert [
        check.name for check in FlywheelResult.of(designed("shaper", **inputs)).checks if not check.passed
    ] == failed


@pytest.mark.parametrize(
    ("machine", "inputs", "key"),
    [
        ("rocking", {}, "linkage"),
        ("empty", {}, "linkage"),
        ("shaper", {"synchronous_speed": 900}, "synchronous_speed"),
        ("shaper", {"motor": "4А100L8", "synchronous_speed": 1500}, "synchronous_speed"),
        ("shaper", {"motor": "АИР100"}, "motor"),
        ("engine", {"motor": "4А100L8"}, "motor"),
        ("engine", {"shaft_ratio": "motor"}, "shaft_ratio"),
        ("shaper", {"material": "oak"}, "material"),
        ("shaper", {"diameter": 400}, "diameter"),
        ("shaper", {"inner_diameter": 900}, "inner_diameter"),
        ("shaper", {"diameter": 1300, "inner_diameter": 1299}, "inner_diameter"),
        ("shaper", {"diameter": 1300, "inner_diameter": 150}, "inner_diameter"),
        ("shaper", {"diameter": 1300, "width": 20}, "width"),
        ("shaper", {"bore": 900}, "bore"),
    ],
)
def test_refusals_name_the_key(machine, inputs, key):
    with pytest.raises(InputError) as refusal:
        FlywheelResult.of(designed(machine, **inputs))
    assert refusal.value.key == key
