"""Bolted bearing covers, ГОСТ 18511-73 and 18512-73, and their lip seals, ГОСТ 8752-79."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from kulman.catalogues._rows import rows

CoverKind = Literal["blind", "sealed"]


@dataclass(frozen=True)
class Cover:
    """A flange with a hollow spigot that enters the bearing's seat; millimetres."""

    kind: CoverKind
    diameter: float
    """D, of the spigot and of the bearing."""
    bolt_circle: float
    flange_diameter: float
    spigot_bore: float
    hole_diameter: float
    spot_face: float
    screws: int
    height: float
    """H1, flange and spigot together."""
    flange_thickness: float
    wall: float
    """The bottom of a blind cover, or the lip behind the seal, whose seat is bored to the `Seal`'s sizes."""
    origin: str = "user"

    @property
    def screw_diameter(self) -> float:
        """The thread that passes through the holes: the even size next below them."""
        return 2 * ((self.hole_diameter - 0.1) // 2)

    @property
    def spigot_length(self) -> float:
        """How far the cover enters the seat."""
        return self.height - self.flange_thickness

    @property
    def standard(self) -> str:
        """The standard of this kind of cover."""
        return "ГОСТ 18511-73" if self.kind == "blind" else "ГОСТ 18512-73"


@dataclass(frozen=True)
class Seal:
    """A reinforced rubber lip seal; millimetres."""

    diameter: float
    """Of the shaft."""
    outer_diameter: float
    width: float
    origin: str = "user"


def covers() -> tuple[Cover, ...]:
    """Return the covers of both kinds."""
    return rows("covers", Cover, lambda row: (row.kind, row.diameter))


def cover_for(outer_diameter: float, kind: CoverKind) -> Cover:
    """Return the `blind` or `sealed` cover for a bearing of `outer_diameter` mm.

    >>> cover_for(110, "sealed").height
    23.0
    """
    for row in covers():
        if (row.kind, row.diameter) == (kind, outer_diameter):
            return row
    raise LookupError(f"no {kind} cover is listed for a bearing of {outer_diameter:g} mm")


def seals() -> tuple[Seal, ...]:
    """Return the whole table."""
    return rows("seals", Seal, lambda row: row.diameter)


def seal_for(diameter: float) -> Seal:
    """Return the seal for a shaft of exactly `diameter` mm.

    >>> seal_for(45).outer_diameter
    65.0
    """
    nearest = min(seals(), key=lambda row: abs(row.diameter - diameter))
    if nearest.diameter != diameter:
        raise LookupError(f"no seal is listed for a shaft of {diameter:g} mm; the nearest is {nearest.diameter:g} mm")
    return nearest
