"""Where a follower touches its cam. The cam axis is the origin; lengths are in mm and angles in degrees."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from kulman.geometry import Points
from kulman_cam.laws import Array
from kulman_cam.motion import State


@dataclass(frozen=True)
class Pose:
    """The mechanism at some cam angles. Points are in the fixed frame unless they say otherwise."""

    state: State
    trace: Points
    """The roller centre, the knife edge, the point of a flat face on its stem, or the face's point at `arm`."""
    contact: Points
    normal: Points
    """The unit normal of the profile at the contact, out of the cam."""
    arm_angle: Array
    """Between a rocker's arm and the line of centres; zeros for a translating follower."""
    pressure_angle: Array
    """Signed: positive where a central translating follower rises."""
    pitch_curvature: Array
    """1/ρ of the pitch curve, positive where convex. Without a roller, that of the working profile."""
    curvature_radius: Array
    """ρ of the working profile: negative where concave, or where a flat face undercuts it."""
    face_position: Array
    """The contact along a flat face: from the stem towards +x, or from the pivot. Zeros for other tips."""
    leverage: Array
    """The normal force for each newton of load along the follower's path."""
    to_cam: Points
    """Multiply any fixed point or vector by this to get it in the cam's frame, as at cam angle 0."""

    @property
    def pitch(self) -> Points:
        """The trace point in the cam's frame: the pitch curve."""
        return self.trace * self.to_cam

    @property
    def profile(self) -> Points:
        """The contact in the cam's frame: the working profile."""
        return self.contact * self.to_cam


@dataclass(frozen=True)
class Follower:
    """A follower placed against its cam."""

    tip: str
    """`roller`, `knife` or `flat`."""
    sign: int
    """+1 when the cam turns anticlockwise, −1 when clockwise."""
    prime_radius: float
    """The least radius of the pitch curve; without a roller, the base radius."""
    offset: float = 0.0
    roller_radius: float = 0.0
    arm: float = 0.0
    """0 for a translating follower, like the next two."""
    centre_distance: float = 0.0
    initial_angle: float = 0.0

    @classmethod
    def rocker(cls, tip: str, sign: int, arm: float, distance: float, angle: float, offset: float = 0.0) -> Follower:
        """A rocker whose pivot is at (`distance`, 0), with its arm at `angle` in the lowest position."""
        across, along = distance * math.sin(math.radians(angle)), distance * math.cos(math.radians(angle))
        radius = across + offset if tip == "flat" else math.hypot(across, along - arm)
        return cls(tip, sign, round(radius, 10), offset, 0.0, arm, distance, angle)

    @property
    def oscillating(self) -> bool:
        """Whether it is a rocker."""
        return self.arm > 0

    @property
    def base_radius(self) -> float:
        """The least radius of the working profile."""
        return self.prime_radius - self.roller_radius

    @property
    def start_height(self) -> float:
        """The y of a translating follower's trace point in its lowest position."""
        return self.prime_radius if self.tip == "flat" else math.sqrt(self.prime_radius**2 - self.offset**2)

    def pose(self, state: State) -> Pose:
        """Solve the contact for a state of the motion."""
        if self.oscillating:
            arm_angle = math.radians(self.initial_angle) + state.lift / self.arm
            heading = 1j * np.exp(-1j * arm_angle)
            trace = self.centre_distance + (1j * self.arm + self.offset) * heading
        else:
            arm_angle = np.zeros_like(state.lift)
            heading = np.full(state.lift.shape, 1j)
            trace = self.offset + 1j * (self.start_height + state.lift)
        solve = self._flat if self.tip == "flat" else self._round
        with np.errstate(divide="ignore"):
            return solve(state, trace, heading, arm_angle)

    def _round(self, state: State, trace: Points, heading: Points, arm_angle: Array) -> Pose:
        """A roller or a knife. In the cam's frame the trace point is P·exp(−iσφ); differentiate that twice."""
        turning = 1j * self.sign
        velocity = heading * state.velocity
        inward = -1j * state.velocity**2 / self.arm if self.oscillating else 0.0
        first = velocity - turning * trace
        second = heading * (state.acceleration + inward) - 2 * turning * velocity - trace
        normal = turning * first / np.abs(first)
        curvature = -self.sign * (first.conj() * second).imag / np.abs(first) ** 3
        pressure = self.sign * np.angle(normal / heading)
        return Pose(
            state=state,
            trace=trace,
            contact=trace - self.roller_radius * normal,
            normal=normal,
            arm_angle=np.degrees(arm_angle),
            pressure_angle=np.degrees(pressure),
            pitch_curvature=curvature,
            curvature_radius=1 / curvature - self.roller_radius,
            face_position=np.zeros_like(curvature),
            leverage=1 / np.cos(pressure),
            to_cam=np.exp(-turning * np.radians(state.angle)),
        )

    def _flat(self, state: State, trace: Points, heading: Points, arm_angle: Array) -> Pose:
        """A flat face. A line at distance p(θ) from the axis touches its envelope at p′ along it; ρ = p + p″."""
        if self.oscillating:
            rate = self.sign * state.velocity / self.arm
            across, along = self.centre_distance * np.sin(arm_angle), self.centre_distance * np.cos(arm_angle)
            position = along / (1 + rate)
            contact = self.centre_distance + (1j * position + self.offset) * heading
            bend = position * state.acceleration / self.arm
            radius = self.offset + (across * (1 + 2 * rate) + bend) / (1 + rate) ** 2
            pressure, leverage = np.arctan(self.offset / position), self.arm / position
        else:
            position = self.sign * state.velocity - self.offset
            contact = trace + position
            radius = self.prime_radius + state.lift + state.acceleration
            pressure, leverage = np.zeros_like(radius), np.ones_like(radius)
        return Pose(
            state=state,
            trace=trace,
            contact=contact,
            normal=heading,
            arm_angle=np.degrees(arm_angle),
            pressure_angle=np.degrees(pressure),
            pitch_curvature=1 / radius,
            curvature_radius=radius,
            face_position=position,
            leverage=leverage,
            to_cam=np.exp(-1j * self.sign * np.radians(state.angle)),
        )
