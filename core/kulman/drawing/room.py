"""Finding free room: what it costs to put an annotation here, given what is already drawn."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from kulman.drawing.items import Circle, Dimension, Fill, Hatch, Item, Path, Pen, Stroke, Text, coordinates, strokes_of

CLEARANCE = 0.7
"""Between text and the centre of any line."""
TEXT_CLEARANCE = 1.2
FORBIDDEN = 1000.0
"""The cost of a collision that norm control would report. Costs are in millimetres of detour."""
_THROUGH_TEXT = 200.0
_BREAK = 5.0
_CROSS_MARK = 12.0
_CROSS_OUTLINE = 2.0


@dataclass(frozen=True)
class Option:
    """One way to draw an annotation, and how much worse it is than the ideal one."""

    items: Sequence[Item]
    cost: float = 0.0


def breakable(stroke: Item) -> bool:
    """Tell whether a stroke may be broken round text."""
    return isinstance(stroke, Path | Circle) and stroke.pen.yields and not _is_reserved(stroke)


def _is_reserved(stroke: Item) -> bool:
    return isinstance(stroke, Text) or (isinstance(stroke, Path) and stroke.reserved)


def footprint(stroke: Stroke) -> BaseGeometry:
    """The ink of a stroke, or the whole area that it reserves."""
    if isinstance(stroke, Path) and stroke.reserved:
        return shapely.Polygon(coordinates(stroke.points))
    return stroke.ink


class Room:
    """An index of the items drawn so far."""

    def __init__(self, items: Sequence[Item], avoid: BaseGeometry | None = None) -> None:
        self._strokes = list(strokes_of(items))
        self._tree = shapely.STRtree([footprint(stroke) for stroke in self._strokes])
        self._dimensions = [item for item in items if isinstance(item, Dimension)]
        self._avoid = avoid

    def near(self, geometry: BaseGeometry, distance: float) -> list[Stroke]:
        """Return the strokes within `distance` of a shape."""
        return [self._strokes[index] for index in self._tree.query(geometry, "dwithin", distance)]

    def cost(self, items: Sequence[Item]) -> float:
        """Return the cost of adding `items`."""
        total = sum(
            self._area_cost(footprint(stroke)) if _is_reserved(stroke) else self._line_cost(stroke)
            for stroke in strokes_of(items)
        )
        for item in items:
            if isinstance(item, Dimension):
                total += FORBIDDEN * sum(clash(item, other) for other in self._dimensions)
        return total

    def best(self, options: Iterable[Option]) -> Option:
        """Return the cheapest option. They must come in rising order of their own cost."""
        chosen, least = Option(()), float("inf")
        for option in options:
            if option.cost >= least:
                break
            total = option.cost + self.cost(option.items)
            if total < least:
                chosen, least = option, total
        return Option(chosen.items, least)

    def _area_cost(self, area: BaseGeometry) -> float:
        total = 50.0 if self._avoid is not None and self._avoid.intersects(area) else 0.0
        for other in self.near(area, TEXT_CLEARANCE):
            if _is_reserved(other):
                total += FORBIDDEN
            elif other.ink.dwithin(area, CLEARANCE + (0.2 if getattr(other, "pen", None) is Pen.MAIN else 0.0)):
                total += _BREAK if breakable(other) else FORBIDDEN
        return total

    def _line_cost(self, stroke: Stroke) -> float:
        total = 0.0
        for other in self.near(stroke.ink, 0.5):
            if _is_reserved(other):
                total += _THROUGH_TEXT
            elif isinstance(other, Fill) or (isinstance(other, Path) and other.pen in (Pen.MARK, Pen.CUT)):
                total += _CROSS_MARK
            elif isinstance(other, Hatch) or (other.pen is Pen.MAIN and stroke.ink.crosses(other.ink)):  # type: ignore[union-attr]
                total += _CROSS_OUTLINE
        return total


def clash(first: Dimension, second: Dimension) -> bool:
    """Tell whether two dimension lines cross, or run side by side less than 7 apart. A chain is no clash."""
    one, other = first.line.ink, second.line.ink
    if first.kind == second.kind == "linear" and (first.angle - second.angle) % 180 == 0:
        turn = first.line.points[-1] - first.line.points[0]
        turn /= abs(turn)
        mine, theirs = ([point / turn for point in item.line.points] for item in (first, second))
        shared = min(max(p.real for p in ends) for ends in (mine, theirs)) - max(
            min(p.real for p in ends) for ends in (mine, theirs)
        )
        return shared > 0.01 and abs(mine[0].imag - theirs[0].imag) < 7 - 1e-6
    meeting = one.intersection(other)
    if meeting.is_empty:
        return False
    ends = shapely.MultiPoint([*shapely.get_parts(one.boundary), *shapely.get_parts(other.boundary)])
    return not ends.buffer(0.1).contains(meeting)
