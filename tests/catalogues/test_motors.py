"""The 4А motors."""

from itertools import pairwise

import pytest

from kulman.catalogues import motor_for, motor_named, motors


def test_every_row_is_consistent():
    assert len({motor.name for motor in motors()}) == 111
    for motor in motors():
        assert motor.name.endswith(f"{6000 / motor.synchronous_speed:g}У3")
        assert 0.88 < motor.speed / motor.synchronous_speed < 0.995
        assert motor.starting_ratio <= motor.overload_ratio
        assert motor_named(motor.name) is motor
    for smaller, larger in pairwise(motors()):
        assert smaller.power < larger.power or smaller.synchronous_speed > larger.synchronous_speed


def test_the_least_sufficient_motor_is_taken():
    assert [motor_for(power, 750).power for power in (0.01, 1.5, 1.501)] == [0.25, 1.5, 2.2]
    assert motor_named("4А100L8").inertia == 0.013
    assert motor_named("4A280S8Y3").speed == 735


@pytest.mark.parametrize(("power", "speed"), [(161, 750), (1, 600)])
def test_what_is_not_listed_is_refused(power, speed):
    with pytest.raises(LookupError):
        motor_for(power, speed)
