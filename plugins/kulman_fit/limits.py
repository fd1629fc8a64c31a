"""A hole and a shaft of one nominal size: their limits, and the fit that they make (ISO 286-1)."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal

from kulman.catalogues import limit_deviations, tolerance_class


@dataclass(frozen=True)
class Zone:
    """A tolerance class at one size; deviations in µm."""

    letters: str
    grade: int
    lower: float
    upper: float

    @property
    def name(self) -> str:
        """Such as `H7`."""
        return f"{self.letters}{self.grade}"


@dataclass(frozen=True)
class Fit:
    """Two zones at a nominal diameter in mm."""

    diameter: float
    hole: Zone
    shaft: Zone

    @property
    def name(self) -> str:
        """Such as `H7/k6`."""
        return f"{self.hole.name}/{self.shaft.name}"

    @property
    def clearance(self) -> tuple[float, float]:
        """The least and the greatest, EI − es and ES − ei, in µm. A negative one is an interference."""
        return round(self.hole.lower - self.shaft.upper, 2), round(self.hole.upper - self.shaft.lower, 2)

    @property
    def interference(self) -> tuple[float, float]:
        """The least and the greatest, ei − ES and es − EI, in µm. A negative one is a clearance."""
        return 0 - self.clearance[1], 0 - self.clearance[0]

    @property
    def kind(self) -> Literal["clearance", "transition", "interference"]:
        """Zones that only touch make no transition fit."""
        if self.clearance[0] >= 0:
            return "clearance"
        return "interference" if self.interference[0] >= 0 else "transition"

    @property
    def system(self) -> Literal["hole", "shaft", "mixed"]:
        """Which part is the basic one."""
        return "hole" if self.hole.letters == "H" else "shaft" if self.shaft.letters == "h" else "mixed"


def fit_of(diameter: float, name: str) -> Fit:
    """Return the fit `name` at `diameter` mm, or raise `LookupError`.

    >>> fit_of(55, "H8/u8").interference
    (41.0, 133.0)
    """
    classes = re.split(r"[/\\\-–]", name)
    if len(classes) != 2:
        raise LookupError("a fit is two tolerance classes with a slash between them")
    hole, shaft = (Zone(*tolerance_class(part), *limit_deviations(diameter, part)) for part in classes)
    if not (hole.letters.isupper() and shaft.letters.islower()):
        raise LookupError("the hole comes first, in capitals, and the shaft second, in small letters")
    if 1000 * diameter + min(hole.lower, shaft.lower) <= 0:
        raise LookupError(f"its deviations are greater than the size of {diameter:g} mm")
    return Fit(diameter, hole, shaft)
