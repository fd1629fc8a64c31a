"""The zone in which the cam axis may lie."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from kulman.drawing import (
    area_of,
)
from kulman.geometry import Points, polar
from kulman_cam.design import CamDesign
from kulman_cam.laws import Array
from kulman_cam.motion import State
from kulman_cam.sheets.mechanism import tip_of


@dataclass(frozen=True)
class Bounds:
    """Lines that the cam axis must not cross: a point of each, and its unit normal towards the permitted side."""

    points: Points
    normals: Points
    state: State

    def spare(self, axis: complex = 0j) -> Array:
        """How far a cam axis lies on the permitted side of each line."""
        return np.asarray(((axis - self.points) / self.normals).real)


def heading_of(design: CamDesign, state: State) -> Points:
    """The direction in which the trace point rises."""
    return np.asarray(1j * np.exp(-1j * np.radians(design.follower.pose(state).arm_angle)))


def diagram(design: CamDesign, state: State) -> Points:
    """The points K: ds/dφ turned 90° with the cam and laid off from the trace point; d²s/dφ² for a flat face."""
    pose = design.follower.pose(state)
    if design.follower.tip != "flat":
        return pose.trace + 1j * design.follower.sign * heading_of(design, state) * state.velocity
    return tip_of(design, pose) if design.follower.oscillating else 1j * pose.trace.imag + state.acceleration


def bounds(design: CamDesign, state: State, limit: float) -> list[Bounds]:
    """Return the families of lines for some positions, whose permitted pressure angle is `limit`.

    KO is parallel to the contact normal, so the axis must lie within ±`limit` of the follower's path, seen from K.
    Under a flat face the radius of curvature is linear in the place of the axis, so ρ ≥ [ρ] is one line too.
    """
    follower, heading = design.follower, heading_of(design, state)
    if follower.tip != "flat":
        return [Bounds(diagram(design, state), -heading * polar(1, side * (limit - 90)), state) for side in (1, -1)]
    slope = -heading
    if follower.oscillating:
        rate = follower.sign * state.velocity / follower.arm
        slope = heading * (1j * state.acceleration / follower.arm / (1 + rate) - 1 - 2 * rate) / (1 + rate) ** 2
    spare = follower.pose(state).curvature_radius - design.limits.curvature_radius
    return [Bounds(-spare / slope.conj(), slope / np.abs(slope), state)]


def all_bounds(design: CamDesign) -> list[tuple[float, Bounds]]:
    return [
        (design.limits.pressure(kind), family)
        for kind in ("rise", "return")
        for family in bounds(
            design, design.motion.sample(1.0, design.motion.of_kind(kind)), design.limits.pressure(kind)
        )
    ]


def permitted_zone(design: CamDesign) -> BaseGeometry:
    """Return where the cam axis may lie, in the fixed frame and true size. It is convex, and may be empty."""
    far = 40 * (design.outer_radius + design.follower.centre_distance)
    corners = np.array([-1j, 2 - 1j, 2 + 1j, 1j]) * far
    planes = [
        area_of(point + normal * corners)
        for _, family in all_bounds(design)
        for point, normal in zip(family.points, family.normals, strict=True)
    ]
    return shapely.intersection_all(planes)


def least_axis(design: CamDesign) -> complex:
    """Return where the axis of the smallest permitted cam would lie against this follower."""
    follower, least = design.follower, design.sizing.least or design.follower
    if not follower.oscillating:
        return 1j * (follower.start_height - least.start_height)
    return follower.centre_distance - polar(least.centre_distance, least.initial_angle - follower.initial_angle)
