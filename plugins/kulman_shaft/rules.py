"""The course guide's tables of sizes, in mm. Each is carried on beyond its ends."""

from __future__ import annotations

import math

from kulman.catalogues import Bearing

STEP = 5.0
"""Between the diameters of neighbouring seats; the guide allows 4 to 6."""
PROTRUSION = 10.0
"""What the journal adds to the widths of the cover, the bearing and the spacer."""
COUPLING_LOAD = 125.0
"""The overhung load of a slow shaft is this times √T, in N for N·m (ГОСТ 16162)."""


def _lookup(diameter: float, table: dict[int, float], beyond: float) -> float:
    return next((size for most, size in table.items() if diameter <= most), beyond)


def shaft_chamfer(diameter: float) -> float:
    """Return the chamfer of a shaft's end."""
    return _lookup(diameter, {30: 1.0, 40: 1.2, 50: 1.6, 70: 2.0}, 2.5)


def hub_chamfer(diameter: float) -> float:
    """Return the chamfer of a wheel's bore, by which the hub overhangs its seat."""
    return _lookup(diameter, {30: 1.0, 40: 1.2, 50: 1.6, 80: 2.0, 120: 2.5}, 3.0)


def shoulder_height(diameter: float) -> float:
    """Return t, the height of the shoulder beside a seat."""
    return _lookup(diameter, {24: 2.0, 30: 2.2, 40: 2.5, 50: 2.8, 60: 3.0, 70: 3.3, 85: 3.5}, 4.6)


def collar_diameter(seat: float, bearing: Bearing) -> float:
    """Return whole millimetres that stop both the wheel and the bearing."""
    return float(math.ceil(max(seat + 2 * shoulder_height(seat), bearing.shaft_shoulder) - 1e-9))


def journal_diameter(end: float) -> float:
    """Return the least bore of a bearing, from 20 mm up, that is 4 mm over the end."""
    return max(20.0, STEP * math.ceil((end + 4) / STEP))


def torsion_diameter(torque: float, allowable_shear: float) -> float:
    """Return d = 17.1·∛(T/[τ]) for N·m and MPa; the factor is ∛(1000/0.2).

    >>> round(torsion_diameter(300, 20), 2)
    42.17
    """
    return 17.1 * math.cbrt(torque / allowable_shear)
