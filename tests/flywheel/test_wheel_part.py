"""The wheel's default sizes, and its solid."""

import numpy as np
import pytest
import shapely

from kulman.drawing import area_of
from kulman.result import Result
from kulman_flywheel.inputs import FlywheelInputs
from kulman_flywheel.sizing import Duty, design_wheel


def wheel_for(duty, **inputs):
    return design_wheel(FlywheelInputs(linkage=Result(), fluctuation=0.05, **inputs), duty)


@pytest.mark.parametrize("rim_speed", [5, 30, 55, 90])
@pytest.mark.parametrize("inertia", np.geomspace(0.05, 2000, 15))
def test_defaults_give_the_inertia_in_a_sound_wheel(inertia, rim_speed):
    duty = Duty(inertia, rim_speed / (0.22 * inertia**0.2), 40 * inertia**0.6)
    wheel = wheel_for(duty)
    assert inertia <= wheel.inertia < 1.08 * inertia
    assert 0.06 <= wheel.width / wheel.diameter <= 0.35
    assert duty.rim_speed(wheel.diameter) <= wheel.material.rim_speed
    assert wheel.bore >= duty.shaft_diameter
    assert duty.crushing_stress(wheel.bore, wheel.key_length) <= wheel.material.crushing_stress
    assert wheel.key_length < wheel.hub_length
    near, far = wheel.lightening.reach
    assert wheel.hub_diameter / 2 + wheel.fillet < near < far < wheel.inner_diameter / 2 - wheel.fillet
    first, second = (area_of(opening.points()) for opening in wheel.openings[:2])
    assert shapely.is_valid(first)
    assert first.distance(second) > 0.03 * wheel.diameter


def test_a_stated_width_sets_the_diameter():
    wheel = wheel_for(Duty(190, 8, 400), width=200)
    assert (wheel.width, wheel.diameter) == (200, 1250)
    assert wheel_for(Duty(190, 8, 400), width=200, diameter=1200).inertia < 190 < wheel.inertia


@pytest.mark.parametrize(("duty", "form"), [(Duty(189.75, 8, 364), "spokes"), (Duty(0.05, 150, 60), "disc")])
def test_the_solid_has_the_mass_and_inertia_that_are_reported(duty, form):
    cq = pytest.importorskip("cadquery")
    from kulman.backends.shapes import shape_of

    wheel = wheel_for(duty)
    solid = shape_of(wheel.solid("wheel"))
    assert (wheel.form, len(solid.Solids())) == (form, 1)
    assert solid.Volume() * wheel.material.density * 1e-9 == pytest.approx(wheel.mass, rel=1e-4)
    measured = cq.Shape.matrixOfInertia(solid)[2][2] * wheel.material.density * 1e-15
    assert measured == pytest.approx(wheel.inertia, rel=1e-4)
    assert duty.inertia <= measured < 1.06 * duty.inertia
