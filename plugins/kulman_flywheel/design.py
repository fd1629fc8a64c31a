"""A whole design: the dynamic model, the motor, the inertia to be added, the true motion and the wheel."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kulman.errors import InputError
from kulman_flywheel.drive import Drive, choose_drive
from kulman_flywheel.energy import Model, Reduced, Running, Tangent, added_inertia, running, tangents
from kulman_flywheel.inputs import FlywheelInputs
from kulman_flywheel.sizing import Duty, design_wheel
from kulman_flywheel.wheel import Wheel
from kulman_linkage.forces import lever_torque
from kulman_linkage.linkage import Linkage, Position


@dataclass(frozen=True, eq=False)
class FlywheelDesign:
    """Inertias are in kg·m² and reduced to the crank, apart from those of `duty` and `wheel`."""

    inputs: FlywheelInputs
    model: Model
    drive: Drive | None
    shaft_ratio: float

    @property
    def linkage(self) -> Linkage:
        """The machine's linkage."""
        return self.model.linkage

    @cached_property
    def tangents(self) -> tuple[Tangent, Tangent]:
        """The upper and the lower one, at the permitted fluctuation."""
        return tangents(self.model.whole, self.model.speed, self.inputs.fluctuation)

    @cached_property
    def added_inertia(self) -> float:
        """The constant inertia that the permitted fluctuation needs; negative if the linkage has more than enough."""
        return added_inertia(self.model.whole, self.model.speed, self.inputs.fluctuation)

    @property
    def present_inertia(self) -> float:
        """The constant inertia that the machine has without a flywheel."""
        return self.inputs.drive_inertia + (self.drive.inertia if self.drive else 0.0)

    @property
    def flywheel_inertia(self) -> float:
        """What the flywheel must give; 0 if none is needed."""
        lacking = self.added_inertia - self.present_inertia
        return lacking if lacking > 1e-9 * (1 + float(self.model.whole.inertia.max())) else 0.0

    @cached_property
    def running(self) -> Running:
        """The motion with just the flywheel that is required."""
        return running(self.model.whole, self.model.speed, self.present_inertia + self.flywheel_inertia)

    @cached_property
    def epsilon_max(self) -> float:
        """The greatest size of the crank's angular acceleration, in rad/s²."""
        return float(np.abs(self.running.epsilon(self.model.whole)).max())

    @cached_property
    def crank_torque_max(self) -> float:
        """The greatest size of the balancing torque, with weights and inertia loads, in N·m."""
        return float(np.abs(lever_torque(self.linkage, self.linkage.at(self.model.whole.turns))).max())

    @cached_property
    def duty(self) -> Duty:
        """The wheel's shaft carries the crank's torque, and its hub the wheel's own inertia torque."""
        ratio, torque = self.shaft_ratio, max(self.crank_torque_max, self.flywheel_inertia * self.epsilon_max)
        return Duty(self.flywheel_inertia / ratio**2, self.tangents[0].speed * ratio, torque / ratio)

    @cached_property
    def wheel(self) -> Wheel | None:
        """The part; None if no flywheel is needed."""
        return design_wheel(self.inputs, self.duty) if self.flywheel_inertia else None

    @cached_property
    def fluctuation(self) -> float:
        """δ with the wheel as it is made."""
        own = self.wheel.inertia * self.shaft_ratio**2 if self.wheel else 0.0
        return running(self.model.whole, self.model.speed, self.present_inertia + own).fluctuation

    @cached_property
    def positions(self) -> list[Position]:
        """The linkage's positions over the whole cycle, numbered on through a second turn, and the closing one."""
        linkage, count = self.linkage, self.linkage.inputs.positions
        laps, found = round(self.model.cycle / linkage.sweep), []
        own = sorted({*linkage.positions, linkage.worked}, key=lambda position: position.turn)
        for lap in range(laps):
            for position in own:
                number = position.label.rstrip("′")
                label = str(int(number) + lap * count) + position.label[len(number) :]
                found.append(Position(label, position.turn + lap * linkage.sweep, position.extreme))
        return [*found, Position(str(laps * count), self.model.cycle)]

    @cached_property
    def at_positions(self) -> Reduced:
        """The model in those positions."""
        return self.model.at([position.turn for position in self.positions])


def design_flywheel(inputs: FlywheelInputs, linkage: Linkage) -> FlywheelDesign:
    """Design the flywheel of a linkage. Raises `InputError` or `InfeasibleError`, naming the key and the cure."""
    if linkage.mechanism.span:
        cure = "Leave range out of the linkage, or leave the flywheel out."
        raise InputError("linkage", "Its input link only rocks, so the machine has no steady rotation.", cure)
    model = Model(linkage, inputs.weights)
    drive = choose_drive(inputs, model)
    if inputs.shaft_ratio != "motor":
        ratio = inputs.shaft_ratio
    elif drive:
        ratio = drive.ratio
    else:
        raise InputError("shaft_ratio", "This machine has no motor.", "Give the ratio as a number.")
    design = FlywheelDesign(inputs, model, drive, ratio)
    if model.whole.inertia.min() + design.present_inertia + design.flywheel_inertia < 1e-12:
        cure = "Give the linkage its masses and loads."
        raise InputError("linkage", "The machine has no inertia to keep it turning, and no load that varies.", cure)
    return design
