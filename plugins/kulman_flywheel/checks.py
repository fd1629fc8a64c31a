"""The design conditions, and what else the user should know."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal

from kulman.catalogues import parallel_keys
from kulman.messages import Phrase
from kulman.result import Check
from kulman_flywheel.design import FlywheelDesign
from kulman_flywheel.wheel import Spokes
from kulman_flywheel.words import MESSAGES

_BULKY = 1200.0
"""Millimetres of diameter beyond which a faster shaft is worth considering."""


def checks_of(design: FlywheelDesign) -> Iterator[Check]:
    """Yield every condition that applies."""

    def check(name: str, value: float, relation: Literal["<=", ">="], limit: float, unit: str = "") -> Check:
        return Check(name, value, relation, limit, unit, MESSAGES.phrase(f"check.{name}"))

    if drive := design.drive:
        yield check("motor_power", drive.motor.power, ">=", drive.required_power, "kW")
    yield check("fluctuation", design.fluctuation, "<=", design.inputs.fluctuation)
    if wheel := design.wheel:
        duty, material = design.duty, wheel.material
        yield check("rim_speed", duty.rim_speed(wheel.diameter), "<=", material.rim_speed, "m/s")
        yield check("bore", wheel.bore, ">=", duty.shaft_diameter, "mm")
        crushing = duty.crushing_stress(wheel.bore, wheel.key_length)
        yield check("key_crushing", crushing, "<=", material.crushing_stress, "MPa")
        if isinstance(wheel.lightening, Spokes):
            bending = duty.spoke_stress(wheel.lightening.width, wheel.web)
            yield check("spoke_bending", bending, "<=", material.bending_stress, "MPa")


def remarks_of(design: FlywheelDesign) -> Iterator[Phrase]:
    """Yield the remarks."""
    wheel, drive = design.wheel, design.drive
    if wheel is None:
        yield MESSAGES.phrase("remark.needless", fluctuation=design.fluctuation)
    elif wheel.diameter > _BULKY:
        yield MESSAGES.phrase("remark.bulky", diameter=wheel.diameter, mass=wheel.mass)
    if wheel and design.duty.shaft_diameter > (most := parallel_keys()[-1].up_to):
        yield MESSAGES.phrase("remark.no_key", most=most)
    if drive and drive.ratio < 1:
        yield MESSAGES.phrase("remark.slow_motor", speed=drive.motor.speed)
    if not design.model.mean_torque:
        yield MESSAGES.phrase("remark.no_work")
