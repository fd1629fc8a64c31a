"""The places that a label or a leader may take."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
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


def label_options(
    markup: str, points: Sequence[complex], height: float, toward: complex, gap: float
) -> Iterator[Option]:
    """Yield places beside any of `points`, the first preferred; then places on a short leader."""
    plans = [
        (1.5 * extra + abs(turn) / 45 + 0.7 * rank, point, unit(toward) * polar(1, turn), gap + extra, False)
        for rank, point in enumerate(points)
        for extra in (0.0, 1.2, 2.6)
        for turn in _TURNS
    ]
    plans += [
        (7 + 0.4 * length + abs(turn) / 45, points[0], unit(toward) * polar(1, turn + 10), gap + length, True)
        for length in _LEADER_LENGTHS
        for turn in _TURNS
    ]
    for cost, point, heading, distance, led in sorted(plans, key=lambda plan: plan[0]):
        text = _beside(markup, point, height, heading, distance)
        tail = (
            [line(point + heading * max(0, gap - 1.4), point + heading * (distance - 1), pen=Pen.MARK)] if led else []
        )
        yield Option([text, *tail], cost)


def shelf(markup: str, knee: complex, rightwards: bool, height: float, under: str = "") -> list[Stroke]:
    """A horizontal shelf from `knee`, with text above it and perhaps below."""
    above, below = set_line(markup, height), set_line(under, min(height, 3.5))
    length = max(above.width + 3, below.width + 3, 7)
    end = knee + (length if rightwards else -length)
    text = Text(markup, (knee + end) / 2 + 1j * max(1.0, 0.75 - above.bottom), height, 0.5)
    strokes: list[Stroke] = [line(knee, end, pen=Pen.MARK), text]
    if under:
        strokes.append(replace(text, markup=under, at=(knee + end) / 2 - 1j * (below.top + 1), height=min(height, 3.5)))
    return strokes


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
