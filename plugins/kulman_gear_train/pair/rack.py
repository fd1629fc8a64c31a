"""The basic rack, which is also the cutter. Its sizes are factors of the normal module."""

from __future__ import annotations

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Rack:
    """The defaults are those of ГОСТ 13755 and ISO 53, profile A."""

    pressure_angle: float = 20.0
    """α, degrees."""
    addendum: float = 1.0
    """h_a*."""
    clearance: float = 0.25
    """c*."""
    root_radius: float | None = None
    """ρ_f* as stated; see `fillet` for the one in use."""

    @property
    def dedendum(self) -> float:
        """h_f* = h_a* + c*."""
        return self.addendum + self.clearance

    @property
    def half_land(self) -> float:
        """Half the width of the cutter's tip before it is rounded, π/4 − h_f*·tan α. No rack has a negative one."""
        return math.pi / 4 - self.dedendum * math.tan(math.radians(self.pressure_angle))

    @property
    def full_fillet(self) -> float:
        """The radius at which the two roundings of the cutter's tip meet."""
        return self.half_land * math.cos(math.radians(self.pressure_angle)) / self._rise

    @property
    def fillet(self) -> float:
        """ρ_f*: as stated, or else the greatest that stays within the clearance and fits the tip (0.38)."""
        return min(self.clearance / self._rise, self.full_fillet) if self.root_radius is None else self.root_radius

    @property
    def half_flat(self) -> float:
        """Half the width of the flat that the roundings leave on the cutter's tip."""
        return self.half_land * (1 - self.fillet / self.full_fillet)

    @property
    def limit_height(self) -> float:
        """h_l*, the height of the straight flank (2)."""
        return self.addendum + self.dedendum - self.fillet * self._rise

    @property
    def _rise(self) -> float:
        return 1 - math.sin(math.radians(self.pressure_angle))
