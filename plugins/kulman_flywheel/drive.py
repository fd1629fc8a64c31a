"""The motor of a driven machine."""

from __future__ import annotations

from dataclasses import dataclass

from kulman.catalogues import Motor, motor_for, motor_named, motors
from kulman.errors import InfeasibleError, InputError
from kulman_flywheel.energy import Model
from kulman_flywheel.inputs import FlywheelInputs


@dataclass(frozen=True)
class Drive:
    """A motor and the transmission from it to the crank."""

    motor: Motor
    required_power: float
    """kW at the motor's shaft."""
    ratio: float
    """The motor's rated speed over the crank's."""

    @property
    def inertia(self) -> float:
        """The rotor's, reduced to the crank: J·u², in kg·m²."""
        return self.motor.inertia * self.ratio**2


def choose_drive(inputs: FlywheelInputs, model: Model) -> Drive | None:
    """Take the stated motor or the least that gives M·ω/η. An engine has none, nor has a machine that does no work."""
    if model.engine and isinstance(inputs.motor, str):
        cure = "Leave motor out, or check the signs of the loads."
        raise InputError("motor", "The loads drive the crank, so the machine is an engine.", cure)
    speeds = sorted({motor.synchronous_speed for motor in motors()})
    if inputs.synchronous_speed not in (None, *speeds):
        cause = f"No 4А motor has a synchronous speed of {inputs.synchronous_speed:g} rpm."
        raise InputError("synchronous_speed", cause, f"Take one of {', '.join(f'{speed:g}' for speed in speeds)}.")
    if model.engine or inputs.motor is False or (inputs.motor is True and not model.mean_torque):
        return None
    power, speed = model.mean_torque * model.speed / inputs.efficiency / 1000, model.linkage.inputs.speed
    if isinstance(inputs.motor, str):
        motor = _stated(inputs.motor, inputs.synchronous_speed)
    else:
        motor = _least(power, inputs.synchronous_speed or (1500 if speed <= 1500 else 3000))
    return Drive(motor, power, motor.speed / speed)


def _stated(name: str, synchronous_speed: float | None) -> Motor:
    try:
        motor = motor_named(name)
    except LookupError:
        cure = 'Write a name such as "4А100L8У3", or leave motor out to have one chosen.'
        raise InputError("motor", f'The 4А catalogue has no "{name}".', cure) from None
    if synchronous_speed not in (None, motor.synchronous_speed):
        cause = f"The {motor.name} has a synchronous speed of {motor.synchronous_speed:g} rpm."
        raise InputError("synchronous_speed", cause, "Leave it out, or name another motor.")
    return motor


def _least(power: float, synchronous_speed: float) -> Motor:
    try:
        return motor_for(power, synchronous_speed)
    except LookupError as error:
        cure = "Take another synchronous_speed, or set motor = false and put the rotor's inertia in drive_inertia."
        raise InfeasibleError("motor", f"The machine needs {power:.4g} kW, but {error}.", cure) from None
