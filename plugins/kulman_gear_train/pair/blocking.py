"""The blocking contour: the lines in the plane of the shifts on which each condition is just met."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely
from numpy.typing import NDArray

from kulman.geometry import Points
from kulman_gear_train.pair.bending import form_factor
from kulman_gear_train.pair.conditions import Limits, conditions, least_margin, root_room
from kulman_gear_train.pair.geometry import GearPair
from kulman_gear_train.pair.involute import Numbers
from kulman_gear_train.pair.shifts import SHIFT_RANGE

_NODES = 161
_BORDER = 0.2
_ROUND = 0.5


@dataclass(frozen=True)
class Line:
    """One line of the contour. A point is x₁ + i·x₂."""

    kind: str
    """A `Condition.kind`, or equal_sliding or equal_bending, which guide the choice and bound nothing."""
    wheel: int | None
    """0 for the pinion, 1 for its mate, None for the pair."""
    level: float | None
    """The contact ratio, or the tip thickness in modules, along the line."""
    pieces: tuple[Points, ...]


@dataclass(frozen=True)
class BlockingContour:
    """The lines within a window that holds the permitted region and the pair's own shifts."""

    low: complex
    high: complex
    """The window's corners, on multiples of 0.5."""
    lines: tuple[Line, ...]
    """Those at the stated limits, and those of a contact ratio of 1 and of pointed teeth."""
    region: tuple[Points, ...]
    """Closed polygons within which every condition holds; none if no shifts will do."""
    point: complex


def blocking_contour(pair: GearPair, limits: Limits) -> BlockingContour:
    """Compute the contour for the teeth, helix and rack of `pair`, with the standard's tip diameters."""
    point = complex(*pair.shifts)
    low, high = _window(pair, limits, point)
    field, nodes = _field(pair, low, high)
    with np.errstate(all="ignore"):
        margin = least_margin(field, limits)
        lines = [
            Line(kind, wheel, level, _zeros(nodes, values)) for kind, wheel, level, values in _fields(field, limits)
        ]
    region = _zeros(np.pad(nodes, 1, mode="edge"), np.pad(margin, 1, constant_values=-1.0))
    return BlockingContour(low, high, tuple(line for line in lines if line.pieces), region, point)


def _fields(field: GearPair, limits: Limits) -> list[tuple[str, int | None, float | None, Numbers]]:
    """Return each line's kind, wheel and level, and a quantity that vanishes on it."""
    found = {}
    for bounds in (limits, Limits(contact_ratio=1.0, tip_thickness=0.0)):
        for each in conditions(field, bounds):
            found[each.kind, each.wheel, getattr(bounds, each.kind, None)] = each.margin
    if field.internal:  # spaces that close above the root circle leave no room for the pinion's tips
        found["interference", 1, None] = np.minimum(found["interference", 1, None], root_room(field.wheels[1]))
    working = least_margin(field, Limits(contact_ratio=1.0, tip_thickness=0.0)) > -0.05
    working &= (field.lowest_curvatures[0] > 0) & (field.lowest_curvatures[1] > 0)
    found["equal_sliding", None, None] = np.where(working, np.subtract(*field.root_sliding), np.nan)
    if not field.internal:
        found["equal_bending", None, None] = np.where(working, np.subtract(*map(form_factor, field.wheels)), np.nan)
    return [(*key, values) for key, values in found.items()]


def _field(pair: GearPair, low: complex, high: complex) -> tuple[GearPair, Points]:
    first, second = np.linspace(low.real, high.real, _NODES)[:, None], np.linspace(low.imag, high.imag, _NODES)[None]
    return replace(pair, shifts=(first, second), tip_diameters=None), first + 1j * second


def _window(pair: GearPair, limits: Limits, point: complex) -> tuple[complex, complex]:
    field, nodes = _field(pair, *(complex(end, end) for end in SHIFT_RANGE))
    loose = Limits(min(limits.contact_ratio, 1.0), limits.tip_thickness)
    held = np.append(nodes[least_margin(field, loose) >= 0], [point, 0, 0.5 + 0.5j])
    lows = (np.floor((axis.min() - _BORDER) / _ROUND) * _ROUND for axis in (held.real, held.imag))
    highs = (np.ceil((axis.max() + _BORDER) / _ROUND) * _ROUND for axis in (held.real, held.imag))
    return complex(*lows), complex(*highs)


def _zeros(nodes: Points, values: NDArray[np.float64]) -> tuple[Points, ...]:
    """Trace where `values` change sign over a grid, by marching squares. Cells that hold a NaN are skipped."""
    values = np.broadcast_to(values, nodes.shape)
    down, across = _crossings(nodes, values), _crossings(nodes.T, values.T).T
    sides = np.stack([down[:, :-1], across[:-1], down[:, 1:], across[1:]], axis=-1)
    crossed = np.isfinite(sides)
    ends = sides[crossed & (crossed.sum(axis=-1, keepdims=True) % 2 == 0)].reshape(-1, 2)
    if not len(ends):
        return ()
    segments = shapely.multilinestrings(np.stack([ends.real, ends.imag], axis=-1))
    merged = shapely.get_parts(shapely.simplify(shapely.line_merge(segments), 2e-4))
    return tuple(shapely.get_coordinates(line) @ np.array([1, 1j]) for line in merged if line.length > 0.05)


def _crossings(nodes: Points, values: NDArray[np.float64]) -> Points:
    """Return the zero between each node and the next along the first axis, or NaN."""
    with np.errstate(all="ignore"):
        places = nodes[:-1] + (nodes[1:] - nodes[:-1]) * (values[:-1] / (values[:-1] - values[1:]))
    return np.where((values[:-1] >= 0) != (values[1:] >= 0), places, np.nan)
