"""The valve spring and the forces on the tappet, for a rigid valve train without friction or gas pressure."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from kulman_cam.dynamics import Loads, round_up
from kulman_cam.laws import Array
from kulman_cam.motion import Motion, State
from kulman_cam.valve.inputs import ValveInputs

PRELOAD_SHARE = 0.5
"""The preload chosen, as a share of the force that the springs must give against the greatest inertia."""


@dataclass(frozen=True)
class ValveLoads(Loads):
    """Forces at the tappet. With the rocker ratio i, its mass is i²·m, its preload i·F0 and its stiffness i²·c."""

    clearance: float = 0.0

    def spring(self, state: State) -> Array:
        """The spring is compressed further only once the clearance is taken up."""
        return self.preload + self.stiffness * np.maximum(state.lift - self.clearance, 0.0)

    def load(self, state: State, rising: bool) -> Array:
        """Within the clearance the seat carries the spring, and the cam is free."""
        return np.where(state.lift >= self.clearance - 1e-9, super().load(state, rising), 0.0)


def valve_loads(inputs: ValveInputs, motion: Motion) -> ValveLoads | None:
    """Choose what the user has not stated of the spring, rounding up at the valve. None without a mass."""
    if inputs.moving_mass is None:
        return None
    ratio, travel = inputs.rocker_ratio, inputs.stroke - inputs.clearance
    loads = ValveLoads(motion, inputs.speed, inputs.moving_mass * ratio**2, 0.0, clearance=inputs.clearance)

    def wanted(state: State) -> Array:
        return inputs.spring_reserve * loads.inertia(state) / ratio

    def lift(state: State) -> Array:
        return ratio * np.maximum(state.lift - inputs.clearance, 1e-6 * travel)

    stated = inputs.spring_stiffness
    least = PRELOAD_SHARE * motion.greatest(wanted).value
    if stated is not None:
        least = max(least, motion.greatest(lambda state: wanted(state) - stated * lift(state)).value)
    preload = inputs.spring_preload or round_up(least)
    needed = motion.greatest(lambda state: (wanted(state) - preload) / lift(state)).value
    stiffness = round_up(max(needed, 0.25 * preload / (ratio * travel))) if stated is None else stated
    return replace(loads, preload=preload * ratio, stiffness=stiffness * ratio**2)
