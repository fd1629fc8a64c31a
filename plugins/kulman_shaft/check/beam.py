"""A beam on two supports. Places are in mm along the axis, forces in N and moments in N·m.

A force or a moment is a complex number: its real part belongs to the horizontal plane and its imaginary part to the
vertical one, so `abs` gives the resultant. Each plane is seen with the axis to the right and positive forces upwards.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

Side = Literal[-1, 1]
"""Just left of a place, or just right of it."""
SIDES: tuple[Side, Side] = (-1, 1)


@dataclass(frozen=True)
class Load:
    """A force and an anticlockwise couple at one place."""

    at: float
    force: complex = 0j
    couple: complex = 0j


@dataclass(frozen=True)
class Beam:
    """A loaded shaft, which carries `torque` between the two places of `twisted`."""

    supports: tuple[float, float]
    loads: Sequence[Load]
    torque: float
    twisted: tuple[float, float]

    @property
    def reactions(self) -> tuple[Load, Load]:
        """Each from the sum of the moments about the other support."""

        def reaction(own: float, other: float) -> Load:
            moment = sum(load.force * (load.at - other) + 1000 * load.couple for load in self.loads)
            return Load(own, moment / (other - own))

        return reaction(*self.supports), reaction(*self.supports[::-1])

    @property
    def stations(self) -> list[float]:
        """Where a diagram may break. Between them the resultant is convex, so its peak is at one of them."""
        return sorted({*self.supports, *self.twisted, *(load.at for load in self.loads)})

    def bending(self, at: float, side: Side) -> complex:
        """Return M = Σ F·(z − zi)/1000 − Σ C over all that is to the left; sagging is positive."""
        left = [load for load in (*self.loads, *self.reactions) if load.at < at or (load.at == at and side > 0)]
        moment = sum(load.force * (at - load.at) / 1000 - load.couple for load in left)
        return complex(round(moment.real, 8) + 0.0, round(moment.imag, 8) + 0.0)

    def twisting(self, at: float, side: Side) -> float:
        """Return the torque in a section."""
        start, end = self.twisted
        return self.torque if (start <= at < end if side > 0 else start < at <= end) else 0.0

    def equivalent(self, at: float, side: Side) -> float:
        """Return √(M² + T²), by the theory of the greatest shear stress."""
        return math.hypot(abs(self.bending(at, side)), self.twisting(at, side))

    def worst(self, at: float) -> tuple[float, float]:
        """Return the greater resultant moment and the greater torque of the two sides of a place."""
        return max(abs(self.bending(at, side)) for side in SIDES), max(self.twisting(at, side) for side in SIDES)

    def dangerous(self) -> tuple[float, Side]:
        """Return the section with the greatest equivalent moment."""
        return max(((at, side) for at in self.stations for side in SIDES), key=lambda cut: self.equivalent(*cut))

    def least_diameter(self, at: float, allowable: float) -> float:
        """Return d = ∛(1000·Meq / (0.1·[σ])) in mm, for [σ] in MPa."""
        return math.cbrt(1e4 * max(self.equivalent(at, side) for side in SIDES) / allowable)
