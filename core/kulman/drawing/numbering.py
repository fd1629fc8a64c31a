"""Item numbers to ГОСТ 2.109: shelves in rows and columns round a view, on leaders that do not cross."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from kulman.drawing.drawing import Box, Drawing
from kulman.drawing.items import Dimension, Item, Leader, Pen, Text, is_line
from kulman.drawing.lettering import text_width
from kulman.drawing.shapes import arrowhead, dot, line

SIDES = (1j, -1j, -1 + 0j, 1 + 0j)
_NEAREST = 36
"""How many shelves are tried from each spot."""
_CLASH, _THROUGH_TEXT, _THROUGH_DIMENSION, _BAD_SLOPE = 2000.0, 1e5, 35.0, 45.0
"""Costs, in millimetres of leader."""
_ROUNDS = 60
_RETREATS = (0, 6, 12, 20, 30)
"""How far the shelves move out, in turn, while they are too crowded."""


@dataclass(frozen=True)
class Callout:
    """One leader. Several `numbers` stand on stacked shelves, as those of a bolt, its nut and its washer do."""

    numbers: tuple[int, ...]
    spots: Sequence[complex]
    """Points on the part; the leader starts from whichever serves best."""
    arrow: bool = False
    """A blackened or very thin part takes an arrow instead of a dot."""


@dataclass(frozen=True)
class _Ways:
    """Every way to draw every callout, as parallel arrays."""

    owner: NDArray[np.intp]
    spot: NDArray[np.complex128]
    knee: NDArray[np.complex128]
    shelf: NDArray[np.complex128]
    """The left end of the lowest shelf."""
    side: NDArray[np.complex128]


def number_items(
    drawing: Drawing, callouts: Sequence[Callout], around: Box, sides: Sequence[complex] = SIDES, height: float = 7.0
) -> None:
    """Add item numbers on the given `sides` of the box `around`, wherever the paper there is free.

    Call it after the dimensions. Leaders are short, keep off text and off each other, and avoid dimension lines
    and the slopes of hatching and of the frame. Crowded shelves move further out.
    """
    if not callouts:
        return
    ink = shapely.STRtree([stroke.ink for stroke in drawing.strokes()])
    for extra in _RETREATS:
        box = Box(around.left - extra, around.bottom - extra, around.right + extra, around.top + extra)
        ways, chosen, sound = _arranged(drawing, callouts, box, sides, height, ink)
        if sound:
            break
    for callout, way in zip(callouts, chosen, strict=True):
        drawing.add(_drawn(callout, complex(ways.spot[way]), complex(ways.knee[way]), complex(ways.shelf[way]), height))


def _arranged(
    drawing: Drawing,
    callouts: Sequence[Callout],
    box: Box,
    sides: Sequence[complex],
    height: float,
    ink: shapely.STRtree,
) -> tuple[_Ways, list[int], bool]:
    """Choose a way for each callout, and tell whether nothing collides. No side is left with a single shelf."""
    ways = _ways(callouts, box, sides, height, ink)
    leaders, counts = _segments(ways.spot, ways.knee), np.array([len(callout.numbers) for callout in callouts])
    costs = _costs(drawing, ways, leaders)
    chosen, apart = _untangle(ways.owner, costs, leaders, _stacks(ways.shelf, counts[ways.owner], height))
    lonely = [side for side, count in Counter(ways.side[chosen].tolist()).items() if count == 1]
    if apart and lonely and len(sides) > 1 and len(callouts) > 1:
        return _arranged(drawing, callouts, box, [side for side in sides if side != lonely[0]], height, ink)
    return ways, chosen, apart and costs[chosen].max() < _THROUGH_TEXT


def _length(height: float) -> float:
    return 1.5 * height + 2.5


def _storey(height: float) -> float:
    return height + 3.0


def _segments(starts: NDArray[np.complex128], ends: NDArray[np.complex128]) -> NDArray[np.object_]:
    pairs = np.stack([starts, ends], axis=1)
    return np.asarray(shapely.linestrings(np.stack([pairs.real, pairs.imag], axis=2)))


def _stacks(at: NDArray[np.complex128], count: NDArray[np.intp] | int, height: float) -> NDArray[np.object_]:
    """The room that shelves and their numbers take."""
    return np.asarray(shapely.box(at.real, at.imag, at.real + _length(height), at.imag + count * _storey(height) - 2))


def _slots(box: Box, side: complex, count: int, height: float) -> NDArray[np.complex128]:
    """The left ends of the lowest shelves along one side. Below the view a stack hangs from the row."""
    length, storey = _length(height), _storey(height)
    if side.imag:
        y = box.top if side.imag > 0 else box.bottom - count * storey
        return np.asarray(np.arange(box.left, box.right - length, (length + 5) / 2) + 1j * y, complex)
    x = box.right if side.real > 0 else box.left - length
    return np.asarray(x + 1j * np.arange(box.bottom + 3, box.top - count * storey, (storey + 3) / 2), complex)


def _ways(
    callouts: Sequence[Callout], box: Box, sides: Sequence[complex], height: float, ink: shapely.STRtree
) -> _Ways:
    length, columns = _length(height), []
    free = {}
    for count in {len(callout.numbers) for callout in callouts}:
        rows = [_slots(box, side, count, height) for side in sides]
        slots, facing = np.concatenate(rows), np.repeat(np.array(sides, complex), [len(row) for row in rows])
        blocked = ink.query(_stacks(slots, count, height), "dwithin", 2.5)[0]
        free[count] = np.delete(slots, blocked), np.delete(facing, blocked)
    for owner, callout in enumerate(callouts):
        slots, facing = free[len(callout.numbers)]
        if not len(slots) or not len(callout.spots):
            raise ValueError(f"item {callout.numbers[0]} has no spot on the view or no room for its shelf")
        for spot in callout.spots:
            knees = slots + length * (slots.real + length / 2 < spot.real)
            knees = knees + 1j * (facing.imag < 0) * (len(callout.numbers) - 1) * _storey(height)
            usable = np.flatnonzero(np.abs(slots.real + length / 2 - spot.real) > length / 2 + 1)
            near = usable[np.argsort(np.abs(knees[usable] - spot), kind="stable")[:_NEAREST]]
            columns.append(
                (np.full(len(near), owner), np.full(len(near), spot), knees[near], slots[near], facing[near])
            )
    return _Ways(*(np.concatenate(column) for column in zip(*columns, strict=True)))


def _costs(drawing: Drawing, ways: _Ways, leaders: NDArray[np.object_]) -> NDArray[np.float64]:
    """What each way costs by itself."""
    run = ways.knee - ways.spot
    slope = np.degrees(np.arctan2(np.abs(run.imag), np.abs(run.real)))
    costs = np.abs(run) + _BAD_SLOPE * ((slope < 8) | (slope > 82) | (np.abs(slope - 45) < 7))
    costs += _THROUGH_TEXT * ((slope > 72) & (run.imag < 0))  # it would graze its own number
    texts = [stroke.ink for stroke in drawing.strokes() if isinstance(stroke, Text)]
    rules = [item.line.ink for item in drawing if isinstance(item, Dimension)]
    others = [item.ink for item in drawing if is_line(item) and (isinstance(item, Leader) or item.pen is Pen.CUT)]
    tree = shapely.STRtree(leaders)
    for inks, cost in ((texts, _THROUGH_TEXT), (others, _THROUGH_TEXT), (rules, _THROUGH_DIMENSION)):
        if inks:
            np.add.at(costs, tree.query(shapely.buffer(inks, 0.9, quad_segs=1), "intersects")[1], cost)
    return np.asarray(costs, float)


def _untangle(
    owner: NDArray[np.intp], costs: NDArray[np.float64], leaders: NDArray[np.object_], shelves: NDArray[np.object_]
) -> tuple[list[int], bool]:
    """Let each callout in turn take its cheapest way, given the others. A way that keeps clashing grows dearer."""
    trees = shapely.STRtree(leaders), shapely.STRtree(shelves)
    mine = [np.flatnonzero(owner == index) for index in range(owner.max() + 1)]
    clashes, grudge = np.zeros(len(owner)), np.zeros(len(owner))
    hindered: dict[int, NDArray[np.intp]] = {}
    chosen: dict[int, int] = {}
    for _ in range(_ROUNDS):
        before = dict(chosen)
        for index, ways in enumerate(mine):
            if index in chosen:
                clashes[hindered[chosen[index]]] -= 1
            way = chosen[index] = int(ways[np.argmin(costs[ways] + _CLASH * clashes[ways] + grudge[ways])])
            if way not in hindered:
                taken = shapely.union(leaders[way].buffer(1.6, 1), shelves[way].buffer(3.5, 1))
                hindered[way] = np.union1d(*(tree.query(taken, "intersects") for tree in trees))
            if clashes[way]:
                grudge[way] += _CLASH / 3
            clashes[hindered[way]] += 1
        if chosen == before and all(clashes[way] <= 1 for way in chosen.values()):
            break
    return list(chosen.values()), all(clashes[way] <= 1 for way in chosen.values())


def _drawn(callout: Callout, spot: complex, knee: complex, shelf: complex, height: float) -> Iterator[Item]:
    length, levels = _length(height), [shelf + 1j * _storey(height) * row for row in range(len(callout.numbers))]
    yield Leader((spot, knee), Pen.MARK)
    yield arrowhead(spot, spot - knee) if callout.arrow else dot(spot, 0.6)
    for number, left in zip(callout.numbers, reversed(levels), strict=True):
        yield line(left, left + length, pen=Pen.MARK)
        squeeze = min(1.0, (length - 3) / text_width(str(number), height))
        yield Text(str(number), left + length / 2 + 1.2j, height, 0.5, squeeze=squeeze, role="item")
    if len(levels) > 1:
        yield line(complex(knee.real, levels[0].imag), complex(knee.real, levels[-1].imag), pen=Pen.MARK)
