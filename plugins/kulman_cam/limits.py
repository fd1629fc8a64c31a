"""The conditions that size a cam: the pressure angle and the curvature of the profile."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from kulman_cam.followers import Follower
from kulman_cam.inputs import CamInputs
from kulman_cam.motion import Extreme, Motion, PhaseKind

ROLLER_TO_CURVATURE = 0.8
ROLLER_TO_RADIUS = 0.4
MOVING: tuple[PhaseKind, ...] = ("rise", "return")


@dataclass(frozen=True)
class Limits:
    """The permitted pressure angles in degrees, and the least convex radius of the working profile in mm."""

    rise: float
    return_: float
    curvature_radius: float
    """0 where none is set."""

    @classmethod
    def of(cls, inputs: CamInputs) -> Limits:
        """Fill in the defaults."""
        rise = inputs.max_pressure_angle or (45.0 if inputs.oscillating else 30.0)
        curvature = inputs.min_curvature_radius or (10.0 if inputs.tip == "flat" else 0.0)
        return cls(rise, inputs.max_pressure_angle_return or rise, curvature)

    def pressure(self, kind: PhaseKind) -> float:
        """Return the permitted pressure angle on a rise or a return."""
        return self.return_ if kind == "return" else self.rise


def pivot_room(distance: float) -> float:
    """Return the mm kept between the cam and a rocker's pivot for its hub: 8 % of the centre distance, 5 at least."""
    return max(5.0, float(np.floor(0.08 * distance)))


def steepest(motion: Motion, follower: Follower, kind: PhaseKind) -> Extreme:
    """Find the greatest pressure angle, without its sign, over the rises or over the returns."""
    return motion.greatest(lambda state: np.abs(follower.pose(state).pressure_angle), motion.of_kind(kind))


def tightest(motion: Motion, follower: Follower, limits: Limits) -> Extreme:
    """Find the pressure angle that comes nearest to its limit, or goes furthest beyond it."""
    found = [steepest(motion, follower, kind) for kind in MOVING]
    return max(found, key=lambda extreme: extreme.value - limits.pressure(extreme.phase.kind))


def sharpest(motion: Motion, follower: Follower) -> Extreme:
    """Find the least convex radius of the pitch curve or, under a flat face, of the profile; corners aside."""
    if follower.tip == "flat":
        return motion.least(lambda state: follower.pose(state).curvature_radius)
    found = motion.greatest(lambda state: follower.pose(state).pitch_curvature)
    return Extreme(1 / found.value, found.state, found.phase)


def hollowest(motion: Motion, follower: Follower) -> Extreme | None:
    """Find the least concave radius of the working profile, as a positive number, if it has a concave part."""
    found = motion.least(lambda state: follower.pose(state).pitch_curvature)
    return Extreme(follower.roller_radius - 1 / found.value, found.state, found.phase) if found.value < -1e-9 else None


def margin(motion: Motion, follower: Follower, limits: Limits) -> float:
    """Return what is to spare in the sizing condition: mm of curvature for a flat face, else degrees of pressure."""
    if follower.tip == "flat":
        return sharpest(motion, follower).value - limits.curvature_radius
    worst = tightest(motion, follower, limits)
    return limits.pressure(worst.phase.kind) - worst.value
