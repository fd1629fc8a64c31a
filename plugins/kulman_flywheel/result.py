"""A flywheel's numbers, and the descriptions of its documents."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from kulman.result import Context
from kulman_flywheel.checks import checks_of, remarks_of
from kulman_flywheel.design import FlywheelDesign
from kulman_flywheel.words import MESSAGES
from kulman_linkage.companions import Dynamics, dynamics_of

if TYPE_CHECKING:
    from kulman.drawing import Drawing
    from kulman.eskd import Sheet
    from kulman.note import Chapter, Section
    from kulman.solid import Part


@dataclass(kw_only=True, eq=False)
class FlywheelResult(Dynamics):
    """The result of a `flywheel` step."""

    design: FlywheelDesign

    @classmethod
    def of(cls, design: FlywheelDesign) -> FlywheelResult:
        """Gather the numbers of a design."""
        return cls(
            design=design,
            linkage=design.linkage,
            values=_dynamics(design) | _drive(design) | _wheel(design),
            tables={"positions": _positions(design)},
            checks=list(checks_of(design)),
            remarks=list(remarks_of(design)),
        )

    def views(self, context: Context, size: float) -> Sequence[Drawing]:
        from kulman_flywheel.sheets.graphs import views

        return views(self.design, context.words(MESSAGES), size)

    def sections(self, context: Context, size: float) -> tuple[Sequence[Section], Sequence[Section]]:
        from kulman_flywheel.note import sections, wheel_in_brief

        words = context.words(MESSAGES)
        first, last = sections(self.design, words, size, "plans")
        if context.concise:
            step = next(name for name, result in context.steps.items() if result is self)
            last += wheel_in_brief(self.design, words, step)
        return first, last

    def sheets(self, context: Context) -> Iterable[Sheet]:
        from kulman_flywheel.sheets import sheets

        return sheets(self.design, context.words(MESSAGES), self._merged(context))

    def parts(self, context: Context) -> Iterable[Part]:
        wheel = self.design.wheel
        return [wheel.solid(context.words(MESSAGES)("sheet.part.title"))] if wheel else []

    def chapter(self, context: Context) -> Chapter:
        from kulman_flywheel.note import chapter

        return chapter(self.design, context.words(MESSAGES), self._merged(context), context.concise)

    def _merged(self, context: Context) -> bool:
        """Tell whether the linkage's sheet and chapter present this step's dynamics."""
        return dynamics_of(self.linkage, context) is self


def _dynamics(design: FlywheelDesign) -> dict[str, Any]:
    model, omega = design.model, design.running.omega(design.model.whole)
    return {
        "machine": "engine" if model.engine else "driven",
        "cycle": model.cycle,
        "cycle_work": model.cycle_work,
        "driving_torque": model.mean_torque,
        "crank_power": model.mean_torque * model.speed / 1000,
        "crank_torque_max": design.crank_torque_max,
        "energy_swing": np.ptp(model.whole.energy),
        "added_inertia": max(design.added_inertia, 0.0),
        "flywheel_inertia": design.flywheel_inertia,
        "omega_max": omega.max(),
        "omega_min": omega.min(),
        "fluctuation": design.fluctuation,
    }


def _drive(design: FlywheelDesign) -> dict[str, Any]:
    if not (drive := design.drive):
        return {}
    return {
        "required_power": drive.required_power,
        "motor": drive.motor.name,
        "motor_power": drive.motor.power,
        "motor_speed": drive.motor.speed,
        "ratio": drive.ratio,
        "rotor_inertia": drive.inertia,
    }


def _wheel(design: FlywheelDesign) -> dict[str, Any]:
    if not (wheel := design.wheel):
        return {}
    own = ("form", "diameter", "inner_diameter", "width", "bore", "hub_diameter", "hub_length", "mass", "inertia")
    return {
        "shaft_ratio": design.shaft_ratio,
        "material": wheel.material.grade,
        **{name: getattr(wheel, name) for name in own},
        "rim_speed": design.duty.rim_speed(wheel.diameter),
    }


def _positions(design: FlywheelDesign) -> dict[str, Any]:
    linkage, model = design.linkage, design.model
    count = linkage.inputs.positions * round(model.cycle / linkage.sweep)
    at, sense = model.at(np.linspace(0, model.cycle, count, endpoint=False)), linkage.mechanism.sense
    return {
        "turn": at.turns,
        **{
            name: getattr(at, name) for name in ("driving_torque", "resisting_torque", "driving_work", "resisting_work")
        },
        "energy_change": at.energy,
        "reduced_inertia": at.inertia,
        "omega": sense * design.running.omega(at),
        "epsilon": sense * design.running.epsilon(at),
    }
