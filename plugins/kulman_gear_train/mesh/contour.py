"""The figure of the blocking contour: its numbered lines, the hatched permitted area and the accepted shifts."""

from __future__ import annotations

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from kulman.drawing import Circle, Drawing, Pen, Text, area_of, curve, dot, hatched, line, rectangle, round_step
from kulman.geometry import Points
from kulman.messages import NBSP, Words
from kulman.note import Figure
from kulman_gear_train.pair.blocking import BlockingContour, Line
from kulman_gear_train.pair.design import PairDesign

_SIZE = 135 + 88j
_GUIDES = ("equal_sliding", "equal_bending")


def contour_figure(design: PairDesign, words: Words) -> Figure:
    """Draw the contour. Each axis has its own scale, so that the window fills the figure."""
    contour = design.blocking
    span = contour.high - contour.low

    def paper(points: Points | complex) -> Points:
        shifted = np.atleast_1d(points) - contour.low
        return np.asarray(shifted.real * _SIZE.real / span.real + 1j * shifted.imag * _SIZE.imag / span.imag)

    point, origin = complex(paper(contour.point)[0]), complex(paper(0j)[0])
    rings = [shapely.make_valid(area_of(paper(ring))) for ring in contour.region if len(ring) > 3]
    area: BaseGeometry = shapely.Polygon()
    for inner in rings:
        area = area.symmetric_difference(inner)
    drawing = Drawing(hatched(area, pitch=2), (curve(paper(ring)) for ring in contour.region))
    lines = [each for each in contour.lines if _shown(each, design)]
    for each in lines:
        drawing.add(curve(paper(piece), _pen(each, design)) for piece in each.pieces)
    drawing.add(line(origin.real, origin.real + 1j * _SIZE.imag, pen=Pen.THIN))
    drawing.add(line(1j * origin.imag, _SIZE.real + 1j * origin.imag, pen=Pen.THIN))
    _frame(drawing, contour, design.numbers, words)
    drawing.erase(Circle(point, 1.8).disc)
    drawing.add(dot(point, 1.1))
    outside = shapely.box(-99, -99, 999, 999).difference(shapely.box(0, 0, _SIZE.real, _SIZE.imag))
    shifts = "; ".join(words.size(shift, 3) for shift in design.pair.shifts)
    drawing.leader(f"A ({shifts})", point, 1 + 1j, end="none", avoid=outside)
    for number, each in enumerate(lines, 1):
        others = [paper(piece) for other in lines if other is not each for piece in other.pieces]
        places = _clear_places(paper(max(each.pieces, key=lambda piece: np.abs(np.diff(piece)).sum())), others)
        drawing.leader(str(number), places, end="none", avoid=outside)
    legend = "; ".join(f"{number}{NBSP}–{NBSP}{_name(each, design, words)}" for number, each in enumerate(lines, 1))
    return Figure("mesh-contour", words("mesh.figure.contour"), drawing, legend)


def _shown(each: Line, design: PairDesign) -> bool:
    """Leave out the lines that neither bound the area nor served the choice: pointed teeth, and unused guides."""
    if each.kind == "equal_bending":
        return design.origin == "bending"
    return each.kind != "tip_thickness" or each.level == design.limits.tip_thickness


def _pen(each: Line, design: PairDesign) -> Pen:
    if each.kind in _GUIDES:
        return Pen.HIDDEN
    return Pen.DASHED if each.kind == "contact_ratio" and each.level != design.limits.contact_ratio else Pen.MEDIUM


def _name(each: Line, design: PairDesign, words: Words) -> str:
    number = "" if each.wheel is None else str(design.numbers[each.wheel])
    return words(f"mesh.line.{each.kind}", n=number, level=each.level or 0)


def _spread(points: Points, count: int) -> Points:
    along = np.concatenate([[0], np.cumsum(np.abs(np.diff(points)))])
    return np.asarray(np.interp(np.linspace(0, along[-1], count), along, points))


def _clear_places(points: Points, others: list[Points]) -> list[complex]:
    """The points of a line that are farthest from the other lines, where a leader cannot be misread."""
    places = _spread(points, 14)[1:-1]
    crowd = np.concatenate([_spread(other, 120) for other in others] or [np.array([1e6 + 0j])])
    room = np.minimum(12, np.abs(places[:, None] - crowd).min(axis=1))
    return [complex(place) for place in places[np.argsort(-room, kind="stable")[:4]]]


def _frame(drawing: Drawing, contour: BlockingContour, numbers: tuple[int, int], words: Words) -> None:
    drawing.add(rectangle(0j, _SIZE, Pen.MEDIUM))
    axes = ((1 + 0j, _SIZE.real, 0.5 + 1j, -2.5j), (1j, _SIZE.imag, 1 + 0.5j, -2.5 + 0j))
    for number, (along, length, anchor, off) in zip(numbers, axes, strict=True):
        low, high = ((corner / along).real for corner in (contour.low, contour.high))
        step = max(0.25, round_step(10 * (high - low) / length))
        for value in np.arange(np.ceil(low / step + 0.01 * along.imag), high / step - 0.01) * step:
            at = along * (value - low) * length / (high - low)
            drawing.add(line(at, at + 0.6 * off, pen=Pen.MARK), Text(words.size(value), at + off, 3.5, anchor))
        drawing.add(Text(f"x_{{{number}}}", along * length + off, 5, anchor))
