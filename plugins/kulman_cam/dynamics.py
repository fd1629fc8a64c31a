"""The closing spring and the forces, for a rigid follower at a constant cam speed, without friction or weight."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from kulman_cam.followers import Follower
from kulman_cam.inputs import CamInputs
from kulman_cam.laws import Array
from kulman_cam.motion import Extreme, Motion, State

GRAVITY = 9.81
ELASTIC_MODULUS = 2.1e5
HERTZ = 0.418
"""√(1/(2π(1 − ν²))) for two steel bodies, ν = 0.3."""
PRELOAD_SHARE = 0.3
"""The preload chosen, as a share of the greatest separating force."""


@dataclass(frozen=True)
class Loads:
    """Forces in N along the follower's path; for a rocker, at the end of its arm."""

    motion: Motion
    speed: float
    """rpm."""
    mass: float
    working_force: float
    preload: float = 0.0
    stiffness: float = 0.0
    """N/mm."""

    @property
    def angular_speed(self) -> float:
        """rad/s."""
        return math.pi * self.speed / 30

    def inertia(self, state: State) -> Array:
        """The inertia force that pulls the follower off the cam: −m·ω²·s″."""
        return -self.mass * self.angular_speed**2 * state.acceleration / 1000

    def spring(self, state: State) -> Array:
        """The spring force F₀ + c·s."""
        return self.preload + self.stiffness * state.lift

    def load(self, state: State, rising: bool) -> Array:
        """All that presses the follower to the cam. The working force acts on the rises."""
        return self.spring(state) - self.inertia(state) + (self.working_force if rising else 0.0)

    @cached_property
    def separating(self) -> Extreme:
        """The greatest separating inertia force."""
        return self.motion.greatest(self.inertia)

    @cached_property
    def reserve(self) -> Extreme | None:
        """The least ratio of the spring force to the separating force; None if there is no such force."""
        found = self.motion.greatest(lambda state: self.inertia(state) / self.spring(state))
        return replace(found, value=1 / found.value) if found.value > 1e-12 else None

    @cached_property
    def torque(self) -> Extreme:
        """The greatest driving torque, N·m. By the balance of power it is the load times s′."""
        rises = self.motion.of_kind("rise")
        return self.motion.greatest(lambda state: self.load(state, True) * state.velocity / 1000, rises)

    def stiffness_needed(self, reserve: float) -> Extreme:
        """Find the greatest (k·F_i − F₀)/s: the stiffness that keeps the reserve k with this preload."""
        floor = 1e-9 * self.motion.stroke
        return self.motion.greatest(
            lambda state: (reserve * self.inertia(state) - self.preload) / np.maximum(state.lift, floor)
        )

    def normal_force(self, follower: Follower) -> Extreme:
        """Find the greatest normal force at the contact."""
        return self._greatest(follower, curved=False)

    def contact_stress(self, follower: Follower, width: float) -> Extreme:
        """Find the greatest Hertz stress of the line contact, MPa: σ = 0.418·√(N·E/(b·ρ)), 1/ρ = 1/ρ₁ + 1/ρ₂."""
        found = self._greatest(follower, curved=True)
        return replace(found, value=HERTZ * math.sqrt(found.value * ELASTIC_MODULUS / width))

    def _greatest(self, follower: Follower, curved: bool) -> Extreme:
        def over(rising: bool) -> Extreme:
            def force(state: State) -> Array:
                pose = follower.pose(state)
                roller = 1 / follower.roller_radius if follower.roller_radius else 0.0
                return self.load(state, rising) * pose.leverage * (1 / pose.curvature_radius + roller if curved else 1)

            return self.motion.greatest(force, [p for p in self.motion.phases if (p.kind == "rise") == rising])

        return max(over(True), over(False), key=lambda extreme: extreme.value)


def design_spring(inputs: CamInputs, motion: Motion) -> Loads | None:
    """Choose what the user has not stated of the spring. None without a speed and a mass."""
    if inputs.speed is None or inputs.follower_mass is None:
        return None
    loads = Loads(motion, inputs.speed, inputs.follower_mass, inputs.working_force)
    preload = max(PRELOAD_SHARE * loads.separating.value, GRAVITY * loads.mass)
    if inputs.spring_stiffness is not None:
        stiffness = inputs.spring_stiffness
        short = motion.greatest(lambda state: inputs.spring_reserve * loads.inertia(state) - stiffness * state.lift)
        return replace(loads, preload=inputs.spring_preload or round_up(max(preload, short.value)), stiffness=stiffness)
    loads = replace(loads, preload=inputs.spring_preload or round_up(preload))
    softest = 0.25 * loads.preload / motion.stroke  # a spring whose force grows less than this is impractically long
    return replace(loads, stiffness=round_up(max(loads.stiffness_needed(inputs.spring_reserve).value, softest)))


def round_up(value: float) -> float:
    """Round up to two significant digits."""
    power = math.floor(math.log10(value)) - 1
    return float(f"{math.ceil(value / 10.0**power - 1e-9)}e{power}")
