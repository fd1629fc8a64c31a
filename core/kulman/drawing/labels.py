"""The places that a label or a leader may take."""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Sequence
from typing import Literal

from kulman.drawing.items import Pen, Stroke, Text
from kulman.drawing.lettering import set_line
from kulman.drawing.room import Option
from kulman.drawing.shapes import arrowhead, dot, line
from kulman.geometry import polar, unit

End = Literal["arrow", "dot", "none"]

_TURNS = (0, 22.5, -22.5, 45, -45, 67.5, -67.5, 90, -90, 112.5, -112.5, 135, -135, 157.5, -157.5, 180)
_LEADER_ANGLES = (45, 135, -45, -135, 60, 120, -60, -120, 30, 150, -30, -150, 75, 105, -75, -105, 15, 165, -15, -165)
_LEADER_LENGTHS = (8, 12, 16, 21, 27, 34, 42, 52, 64, 80, 100)


def _beside(markup: str, point: complex, height: float, heading: complex, gap: float) -> Text:
    """Set text so that its box keeps `gap` from `point` in the direction `heading`."""
    box = set_line(markup, height)
    half_width, half_height = box.width / 2 + 0.15 * height, (box.top - box.bottom) / 2
    corner = max(abs(heading.real), abs(heading.imag))
    centre = point + heading * gap + complex(heading.real * half_width, heading.imag * half_height) / corner
    return Text(markup, centre - 0.5j * (box.top + box.bottom), height, 0.5)


def _label_plans() -> list[tuple[float, complex, float, bool]]:
    """The cost, turn and distance of each place for a label, and whether a leader runs to it."""
    near = [
        (1.5 * extra + abs(turn) / 45, polar(1, turn), extra, False) for extra in (0.0, 1.2, 2.6) for turn in _TURNS
    ]
    led = [
        (7 + 0.4 * size + abs(turn) / 45, polar(1, turn + 10), size, True)
        for size in _LEADER_LENGTHS
        for turn in _TURNS
    ]
    return sorted([*near, *led], key=lambda plan: plan[0])


_LABEL_PLANS = _label_plans()


def label_options(
    markup: str, points: Sequence[complex], height: float, toward: complex, gap: float
) -> Iterator[Option]:
    """Yield places beside any of `points`, the first preferred; then places on a short leader."""

    def around(point: complex, rank: int) -> Iterator[Option]:
        for cost, turn, extra, led in _LABEL_PLANS:
            heading = unit(toward) * turn
            strokes: list[Stroke] = [_beside(markup, point, height, heading, gap + extra)]
            if led:
                strokes.append(
                    line(point + heading * max(0, gap - 1.4), point + heading * (gap + extra - 1), pen=Pen.MARK)
                )
            yield Option(strokes, cost + 0.7 * rank)

    return heapq.merge(*(around(point, rank) for rank, point in enumerate(points)), key=lambda option: option.cost)


def shelf(
    markup: str, knee: complex, rightwards: bool, height: float, under: str = ""
) -> tuple[Text, *tuple[Stroke, ...]]:
    """The text, then the horizontal shelf from `knee` on which it stands, and perhaps text below that."""
    small = min(height, 3.5)
    above, below = set_line(markup, height), set_line(under, small)
    length = max(above.width + 3, below.width + 3, 7)
    middle = knee + (length if rightwards else -length) / 2
    text = Text(markup, middle + 1j * max(1.0, 0.75 - above.bottom), height, 0.5)
    lower: list[Stroke] = [Text(under, middle - 1j * (below.top + 1), small, 0.5)] if under else []
    lower.insert(0, line(knee, 2 * middle - knee, pen=Pen.MARK))
    return text, *lower


def leader_paths(points: Sequence[complex], toward: complex | None) -> Iterator[tuple[float, complex, complex]]:
    """Yield the cost, the start and the knee of possible leaders, cheapest first. None runs level or plumb."""
    plans = []
    for rank, point in enumerate(points):
        for order, angle in enumerate(_LEADER_ANGLES):
            heading = polar(1, angle)
            astray = 0.0 if toward is None else 12 * (1 - (heading / unit(toward)).real)
            plans += [
                (0.3 * size + 0.15 * order + astray + rank, point, point + heading * size) for size in _LEADER_LENGTHS
            ]
    return iter(sorted(plans, key=lambda plan: plan[0]))


def leader_options(
    markup: str, points: Sequence[complex], height: float, toward: complex | None, end: End, under: str
) -> Iterator[Option]:
    """Yield leaders with a shelf from any of `points`."""
    for cost, point, knee in leader_paths(points, toward):
        strokes = [line(point, knee, pen=Pen.MARK), *shelf(markup, knee, knee.real > point.real, height, under)]
        if end != "none":
            strokes.append(arrowhead(point, point - knee) if end == "arrow" else dot(point, 0.5))
        yield Option(strokes, cost)
