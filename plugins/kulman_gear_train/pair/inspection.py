"""The nominal sizes by which a tooth's thickness is inspected, by ГОСТ 16532 and ГОСТ 19274. Millimetres.

Each function returns None if the instrument would not rest on the involute.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from kulman_gear_train.pair.involute import arcinv, roll
from kulman_gear_train.pair.outline import Flank
from kulman_gear_train.pair.wheel import Wheel

_PINS = (1.7, 1.75, 1.8, 1.9, 2.0, 2.2, 2.5, 3.0, 1.6, 1.5)
_RING_PINS = (1.5, 1.6, 1.65, 1.7, 1.8, 1.4, 1.3)


class Span(NamedTuple):
    """The base tangent length W over `teeth` teeth; on a ring, over as many spaces."""

    teeth: int
    length: float


class Chord(NamedTuple):
    """The constant chord, and its depth below the tip circle."""

    length: float
    height: float


class Pins(NamedTuple):
    """The size M over two pins, or between them in a ring. Helical teeth take balls."""

    diameter: float
    size: float


def span(wheel: Wheel, width: float = math.inf) -> Span | None:
    """Return W = m·cos α·(π·(k − 0.5) + 2·x·tan α + z·inv α_t) for the k that touches nearest to mid-height.

    The face `width` must exceed W·sin β_b.
    """
    lean, flank = math.radians(abs(wheel.base_helix_angle)), Flank(wheel)
    middle = float(roll(max(wheel.diameter + 2 * wheel.shift * wheel.module, wheel.base_diameter), wheel.base_diameter))
    spans = [
        Span(k, float(wheel.base_diameter * (wheel.base_half_angle + math.pi * (k - 1) / wheel.teeth) * math.cos(lean)))
        for k in range(2, wheel.teeth)
    ]
    fit = [it for it in spans if _on(flank, it.length * math.cos(lean) / 2) and it.length * math.sin(lean) < width]
    return min(fit, key=lambda it: round(abs(it.length * math.cos(lean) / 2 - middle), 6), default=None)


def constant_chord(wheel: Wheel) -> Chord | None:
    """Return s_c = m·(π/2·cos² α ± x·sin 2α) and h_c = 0.5·(|d_a − d| − s_c·tan α), in the normal section."""
    alpha = math.radians(wheel.rack.pressure_angle)
    length = wheel.module * (math.pi / 2 * math.cos(alpha) ** 2 + wheel.sign * wheel.shift * math.sin(2 * alpha))
    height = (wheel.sign * (wheel.tip_diameter - wheel.diameter) - length * math.tan(alpha)) / 2
    beyond = wheel.sign * length * math.cos(math.radians(wheel.base_helix_angle)) / math.cos(alpha) / 2
    touches = _on(Flank(wheel), roll(wheel.diameter, wheel.base_diameter) + beyond)
    return Chord(float(length), float(height)) if touches and min(length, height) > 0 else None


def over_pins(wheel: Wheel, diameter: float | None = None) -> Pins | None:
    """Return M = d_D ± D, where d_D = d_b / cos α_D, times cos(90°/z) for an odd z.

    inv α_D = inv α_t + 2·x·tan α / z ± (D / (m·z·cos α) − π / (2·z)). Without a `diameter` D is about 1.7·m, or 1.5·m
    for a ring, and is changed if the pin would not stand proud of the tips or would rest on the root.
    """
    if diameter is None:
        sizes = (float(f"{factor * wheel.module:.3g}") for factor in (_RING_PINS if wheel.internal else _PINS))
        return next(filter(None, (over_pins(wheel, size) for size in sizes)), None)
    cosine = math.cos(math.radians(wheel.base_helix_angle))
    taken = diameter / (wheel.base_diameter * cosine)
    angle = float(arcinv(wheel.base_half_angle + (-taken if wheel.internal else taken - math.pi / wheel.teeth)))
    centres, reach = wheel.base_diameter / math.cos(angle), wheel.sign * diameter
    proud = wheel.sign * (centres + reach - wheel.tip_diameter) > 0
    clear = wheel.sign * (centres - reach - wheel.root_diameter) > 0
    if not (proud and clear and _on(Flank(wheel), (wheel.base_diameter * math.tan(angle) - reach * cosine) / 2)):
        return None
    return Pins(diameter, centres * (math.cos(math.pi / (2 * wheel.teeth)) if wheel.teeth % 2 else 1) + reach)


def _on(flank: Flank, curvature_radius: float) -> bool:
    return bool(min(flank.root_end, flank.tip_end) < curvature_radius < max(flank.root_end, flank.tip_end))
