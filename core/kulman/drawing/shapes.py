"""Short ways to make common strokes."""

from __future__ import annotations

import math
from collections.abc import Iterable

import shapely

from kulman.drawing.items import Circle, Fill, Path, Pen, Stroke, coordinates, points_of
from kulman.geometry import Contour, polar, unit

ARROW = 4.0
"""The length of every dimension arrow."""


def line(*points: complex, pen: Pen = Pen.MAIN) -> Path:
    """Straight lines through the points."""
    return Path(tuple(complex(point) for point in points), pen)


def polygon(points: Iterable[complex], pen: Pen = Pen.MAIN) -> Path:
    """A closed chain of straight lines."""
    return Path(tuple(complex(point) for point in points), pen, closed=True)


def curve(points: Iterable[complex], pen: Pen = Pen.MAIN, closed: bool = False) -> Path:
    """A densely sampled curve, thinned to the points that the eye needs."""
    thinned = shapely.LineString(coordinates(list(points))).simplify(0.01, preserve_topology=False)
    return Path(points_of(thinned), pen, closed)


def outline(contour: Contour, pen: Pen = Pen.MAIN) -> Path:
    """A contour with its true arcs."""
    return Path(contour.vertices, pen, True, contour.bulges)


def rectangle(corner: complex, opposite: complex, pen: Pen = Pen.MAIN) -> Path:
    """An upright rectangle by two opposite corners."""
    return polygon((corner, complex(opposite.real, corner.imag), opposite, complex(corner.real, opposite.imag)), pen)


def arc(centre: complex, radius: float, start: float, sweep: float, pen: Pen = Pen.MAIN) -> Path:
    """An arc from the angle `start`, anticlockwise for a positive `sweep`."""
    count = 1 if abs(sweep) <= 180 else 2
    points = tuple(centre + polar(radius, start + sweep * index / count) for index in range(count + 1))
    return Path(points, pen, bulges=(math.tan(math.radians(sweep / count) / 4),) * count + (0.0,))


def arrowhead(tip: complex, heading: complex, length: float = ARROW) -> Fill:
    """A filled arrowhead with 20° at its tip, pointing along `heading`."""
    back = -unit(heading) * length
    return Fill((tip, tip + back * (1 + 0.175j), tip + back * (1 - 0.175j)))


def arrow(start: complex, tip: complex, pen: Pen = Pen.MARK, head: float = ARROW) -> list[Stroke]:
    """A vector. The head shrinks on a short one, and the shaft stops inside it so that the tip stays sharp."""
    head = min(head, 0.7 * abs(tip - start))
    return [line(start, tip - unit(tip - start) * head * 0.8, pen=pen), arrowhead(tip, tip - start, head)]


def arc_arrow(centre: complex, radius: float, start: float, sweep: float, pen: Pen = Pen.MEDIUM) -> list[Stroke]:
    """A curved arrow, for a rotation or a torque."""
    head = math.copysign(math.degrees(ARROW / radius), sweep)
    tip, neck = (centre + polar(radius, start + sweep - back) for back in (0, head))
    return [arc(centre, radius, start, sweep - 0.8 * head, pen), arrowhead(tip, tip - neck)]


def centre_lines(centre: complex, radius: float) -> list[Stroke]:
    """The two axes of a circle, overrunning it by 3; solid for a circle under ⌀12."""
    pen = Pen.AXIS if radius >= 6 else Pen.THIN
    return [line(centre - reach, centre + reach, pen=pen) for reach in (radius + 3, 1j * (radius + 3))]


def dot(at: complex, radius: float = 0.6) -> Circle:
    """A marked point."""
    return Circle(complex(at), radius, Pen.MARK, filled=True)


def wavy(start: complex, end: complex) -> Path:
    """The freehand line of a break."""
    count = max(12, int(abs(end - start) * 2))
    waves = max(1, round(abs(end - start) / 14))
    sway = 1j * unit(end - start) * min(1.0, abs(end - start) / 10)
    shares = [index / count for index in range(count + 1)]
    return line(*(start + (end - start) * t + sway * math.sin(2 * math.pi * waves * t) for t in shares), pen=Pen.WAVY)
