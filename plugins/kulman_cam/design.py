"""The whole design of a cam, from its inputs."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from kulman.geometry import Contour
from kulman_cam.cycle import build_motion
from kulman_cam.dynamics import Loads, design_spring
from kulman_cam.followers import Follower, Pose
from kulman_cam.inputs import CamInputs
from kulman_cam.limits import MOVING, Limits, hollowest, sharpest, steepest
from kulman_cam.motion import Extreme, Impact, Motion, Phase, PhaseKind, Side, State
from kulman_cam.part import CamPart, core_radius, design_part
from kulman_cam.refusals import check_cutter, check_inputs, check_motion, check_undercut
from kulman_cam.sizing import Sizing, size_cam


@dataclass(frozen=True)
class Position:
    """A numbered position of the mechanism, the same in the note's tables and on the sheet."""

    number: int
    phase: Phase
    state: State
    """The motion there, by the law of `phase`."""

    @property
    def angle(self) -> float:
        """The cam angle."""
        return float(self.state.angle[0])


@dataclass(frozen=True, eq=False)
class CamDesign:
    """A designed cam. Lengths are in mm and angles in degrees; the cam axis is the origin."""

    inputs: CamInputs
    motion: Motion
    """Phases, stroke, s, s′ and s″ at any angle, and impacts."""
    limits: Limits
    sizing: Sizing
    """The layout with the least radius, and why the accepted one differs."""
    loads: Loads | None
    """The spring and the forces; None without a speed and a mass."""
    part: CamPart

    @property
    def follower(self) -> Follower:
        """The accepted layout: rotation sign, radii, offset, arm, centre distance and initial angle."""
        return self.sizing.follower

    @property
    def phases(self) -> tuple[Phase, ...]:
        """The phases in order."""
        return self.motion.phases

    def pose(self, angles: ArrayLike, side: Side = "after") -> Pose:
        """Return the mechanism at any cam angles; at a jump, just `before` or just `after` it."""
        return self.follower.pose(self.motion.at(angles, side))

    @cached_property
    def positions(self) -> tuple[Position, ...]:
        """Each rise and return in equal parts, numbered from 0. Where two of them meet they share a position."""
        moving = [phase for phase in self.phases if phase.law]
        parts = 8 if len(moving) <= 3 else 6 if len(moving) == 4 else 4
        found: list[Position] = []
        for phase in moving:
            for index, angle in enumerate(np.linspace(phase.start, phase.end, parts + 1)):
                if index < parts or all(abs(other.start - angle % 360) > 1e-6 for other in moving):
                    state = self.motion.at(angle, "before" if index == parts else "after")
                    found.append(Position(len(found), phase, state))
        return tuple(found)

    @cached_property
    def steepest(self) -> dict[PhaseKind, Extreme]:
        """The greatest pressure angle on the `rise` and on the `return`, without its sign."""
        return {kind: steepest(self.motion, self.follower, kind) for kind in MOVING}

    @cached_property
    def sharpest(self) -> Extreme:
        """The least convex radius of the pitch curve or, without a roller, of the profile; corners aside."""
        return sharpest(self.motion, self.follower)

    @property
    def corners(self) -> list[Impact]:
        """The hard impacts at which the velocity drops, making a convex corner. Only a knife's cam has them."""
        return [impact for impact in self.motion.impacts if impact.kind == "hard" and impact.jump < 0]

    @cached_property
    def hollowest(self) -> Extreme | None:
        """The least concave radius of the working profile, if it has a concave part."""
        return hollowest(self.motion, self.follower)

    @cached_property
    def outer_radius(self) -> float:
        """The greatest radius of the working profile."""
        return self.motion.greatest(lambda state: np.abs(self.follower.pose(state).contact)).value

    @cached_property
    def face(self) -> tuple[float, float]:
        """The least and greatest `Pose.face_position`: the part of a flat face that the cam touches."""
        low, high = (
            find(lambda state: self.follower.pose(state).face_position).value
            for find in (self.motion.least, self.motion.greatest)
        )
        return low, high

    @cached_property
    def contact_stress(self) -> Extreme | None:
        """The greatest Hertz stress, MPa. None without loads, and for a knife, whose edge has no radius."""
        if self.loads is None or self.follower.tip == "knife":
            return None
        return self.loads.contact_stress(self.follower, self.part.width)

    @property
    def allowable_stress(self) -> float:
        """The permitted contact stress, MPa."""
        return self.inputs.allowable_stress or self.part.material.allowable_stress

    @property
    def profile(self) -> Contour:
        """The working profile in tangent arcs, as at cam angle 0."""
        return self.part.outline


def design_cam(inputs: CamInputs) -> CamDesign:
    """Design a cam. Raises `InputError` or `InfeasibleError`, naming the key and the cure."""
    check_inputs(inputs)
    arm = (inputs.arm or _contact_arm(inputs)) if inputs.oscillating else 0.0
    motion = build_motion(inputs, arm)
    check_motion(inputs, motion, arm)
    loads = design_spring(inputs, motion)
    sizing = size_cam(inputs, motion, arm, core_radius(inputs, loads))
    check_undercut(inputs, motion, sizing)
    if inputs.cutter_radius:
        check_cutter(inputs.cutter_radius, motion, sizing.follower)
    part = design_part(inputs, motion, sizing.follower, loads)
    return CamDesign(inputs, motion, Limits.of(inputs), sizing, loads, part)


def _contact_arm(inputs: CamInputs) -> float:
    """A flat rocker's cam does not depend on its arm. Without one, measure about where the cam touches it at rest."""
    motion = build_motion(inputs, 1.0)
    check_motion(inputs, motion, 1.0)
    follower = size_cam(inputs, motion, 1.0, core_radius(inputs, None)).follower
    return float(max(1, round(follower.centre_distance * math.cos(math.radians(follower.initial_angle)))))
