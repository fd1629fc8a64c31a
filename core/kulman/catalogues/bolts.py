"""Hexagon bolts (ГОСТ 7798-70) with their nuts (ГОСТ 5915-70) and spring washers (ГОСТ 6402-70)."""

from __future__ import annotations

from dataclasses import dataclass

from kulman.catalogues._files import load
from kulman.catalogues._rows import rows


@dataclass(frozen=True)
class Bolt:
    """One thread size and what goes with it; millimetres."""

    diameter: float
    pitch: float
    across_flats: float
    """Of the head and of the nut."""
    head_height: float
    across_corners: float
    """The least allowed; a sharp hexagon measures `across_flats` / cos 30°."""
    thread_length: float
    """A shorter bolt is threaded up to its head."""
    nut_height: float
    washer_bore: float
    washer_thickness: float
    """The washer's section is square."""
    hole_diameter: float
    spot_face: float
    flange_width: float
    """k, of a cast flange that takes this bolt."""
    edge_distance: float
    """c, which places the bolt's axis across that flange."""
    origin: str = "user"

    @property
    def washer_diameter(self) -> float:
        """The washer's outer diameter."""
        return self.washer_bore + 2 * self.washer_thickness


def bolts() -> tuple[Bolt, ...]:
    """Return the whole table, smallest first."""
    return tuple(sorted(rows("bolts", Bolt, lambda row: row.diameter), key=lambda row: row.diameter))


def bolt(size: float | str) -> Bolt:
    """Return a bolt by its diameter or its thread.

    >>> bolt("M12").across_flats, bolt(12).pitch
    (19.0, 1.75)
    """
    wanted = size.strip().lstrip("MmМм") if isinstance(size, str) else f"{size:g}"
    for row in bolts():
        if f"{row.diameter:g}" == wanted:
            return row
    raise LookupError("the listed bolts are " + ", ".join(f"M{row.diameter:g}" for row in bolts()))


def bolt_lengths() -> tuple[float, ...]:
    """Return the standard lengths under the head, rising."""
    return tuple(map(float, load("bolts")["lengths"]))
