"""The plain discs and rings on which the teeth are cut."""

from __future__ import annotations

import math

from kulman.catalogues import parallel_key, preferred_above, preferred_below
from kulman.errors import InputError
from kulman.geometry import Contour
from kulman.keyway import bore_outline
from kulman_gear_train.pair.geometry import GearPair
from kulman_gear_train.pair.wheel import Wheel

_WIDTH, _WIDEST, _RIM, _WALL = 10, 40, 3, 1.5
"""In modules: the usual and the greatest default face, a ring's rim, the least wall between a keyway and the roots."""
_BORE_TO_ROOT = 0.4


def face_width(pair: GearPair, herringbone: bool) -> float:
    """Return a preferred size of 10 modules or more, enough if possible for ε_β = 1 on each helix."""
    needed = 1 / pair.overlap_ratio(pair.module) if pair.helix_angle else 0.0
    return preferred_above(pair.module * max(_WIDTH, min(needed, _WIDEST) * (2 if herringbone else 1)))


def bore_contour(bore: float) -> Contour:
    """Return a bore with its keyway along +x, or a plain one if the catalogue has no key for it."""
    try:
        return bore_outline(bore)
    except LookupError:
        return Contour.circle(bore / 2)


def bores(pair: GearPair, stated: tuple[float, float] | None) -> tuple[float, float]:
    """Return the stated bores if they fit, or else propose some; 0 means none."""
    if stated is None:
        return _usual_bore(pair.wheels[0]), _usual_bore(pair.wheels[1])
    for number, (wheel, bore) in enumerate(zip(pair.wheels, stated, strict=True), 1):
        if bore and wheel.internal:
            raise InputError("bores[2]", "A ring has no bore.", "Write 0, and give its size as rim_diameter.")
        if bore and _wall(wheel, bore) <= 0:
            cause = f"A bore of {bore:g} mm with its keyway cuts the root circle of {wheel.root_diameter:.2f} mm."
            raise InputError(f"bores[{number}]", cause, f"Try {_usual_bore(wheel):g}.")
    return stated


def rim_diameter(wheel: Wheel, stated: float | None) -> float | None:
    """Return the outer diameter of a ring, or None for any other wheel."""
    if not wheel.internal:
        return None
    usual = preferred_above(wheel.root_diameter + 2 * _RIM * wheel.module)
    if stated and stated <= wheel.root_diameter:
        cause = f"A rim of {stated:g} mm does not enclose the root circle of {wheel.root_diameter:.2f} mm."
        raise InputError("rim_diameter", cause, f"Try {usual:g}.")
    return stated or usual


def _usual_bore(wheel: Wheel) -> float:
    if wheel.internal or _BORE_TO_ROOT * wheel.root_diameter < 1:
        return 0.0
    bore = preferred_below(_BORE_TO_ROOT * wheel.root_diameter, whole=True)
    return bore if _wall(wheel, bore) >= _WALL * wheel.module else 0.0


def _wall(wheel: Wheel, bore: float) -> float:
    try:
        key = parallel_key(bore)
    except LookupError:
        return float(wheel.root_diameter - bore) / 2
    return float(wheel.root_diameter) / 2 - math.hypot(bore / 2 + key.hub_depth, key.width / 2)
