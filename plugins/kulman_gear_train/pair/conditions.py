"""The conditions that bound the shifts. The checks, the blocking contour and the choice of shifts all use these."""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce
from typing import Literal, NamedTuple

import numpy as np

from kulman_gear_train.pair.geometry import GearPair
from kulman_gear_train.pair.involute import Numbers
from kulman_gear_train.pair.wheel import Wheel


@dataclass(frozen=True)
class Limits:
    """What the designer demands of a pair."""

    contact_ratio: float = 1.1
    """The least ε_α."""
    tip_thickness: float = 0.3
    """The least normal thickness of a tip, in modules."""


class Condition(NamedTuple):
    """`value` must stand in `relation` to `limit`."""

    kind: str
    """undercut, tip_thickness, interference, tip_interference or contact_ratio."""
    wheel: int | None
    """0 for the pinion, 1 for its mate, None for the pair."""
    value: Numbers
    relation: Literal["<=", ">="]
    limit: Numbers
    unit: str = "mm"

    @property
    def margin(self) -> Numbers:
        """Not negative where the condition holds."""
        return self.value - self.limit if self.relation == ">=" else self.limit - self.value


def conditions(pair: GearPair, limits: Limits) -> list[Condition]:
    """Return the conditions in the order in which a note checks them."""
    wheels, thinnest = list(enumerate(pair.wheels)), limits.tip_thickness * pair.module
    found = [Condition("undercut", i, wheel.limit_curvature, ">=", 0.0) for i, wheel in wheels if not wheel.internal]
    found += [Condition("tip_thickness", i, wheel.normal_tip_thickness, ">=", thinnest) for i, wheel in wheels]
    found += [
        Condition("interference", i, pair.lowest_curvatures[i], "<=" if wheel.internal else ">=", wheel.limit_curvature)
        for i, wheel in wheels
    ]
    if pair.internal:
        found.append(Condition("tip_interference", None, pair.tip_gap, ">=", 0.0))
    return [*found, Condition("contact_ratio", None, pair.contact_ratio, ">=", limits.contact_ratio, "")]


def root_room(ring: Wheel) -> Numbers:
    """Return the width of a ring's space on its root circle, in modules; negative if the flanks meet before it."""
    return ring.half_angle(ring.root_diameter) * ring.root_diameter / ring.module


def least_margin(pair: GearPair, limits: Limits) -> Numbers:
    """Return the least of the margins, lengths being in modules; −1 where the pair does not exist."""
    margins = [each.margin / (pair.module if each.unit else 1) for each in conditions(pair, limits)]
    if pair.internal:
        margins.append(root_room(pair.wheels[1]))
    return np.nan_to_num(reduce(np.minimum, margins), nan=-1.0)
