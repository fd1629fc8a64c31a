"""The given diagram, and the chord construction: three graphs in projection, with poles and rays."""

from __future__ import annotations

import numpy as np

from kulman.drawing import Drawing, Pen, Text, arrow, curve, dot, line
from kulman.messages import Words
from kulman_cam.diagram.chords import WIDTH, Construction, Integration, middles
from kulman_cam.diagram.solution import Solution
from kulman_cam.laws import Array

_GAP = 22.0


def given_diagram(solution: Solution, drawn: Construction, words: Words) -> Drawing:
    """The acceleration diagram with the bounds of its pieces and the levels of the two unknown heights."""
    points, view = _acceleration(solution, drawn, 1.3), Drawing()
    heights = np.array([point.imag for point in points])
    bounds = [1.3 * piece.end / drawn.angle_factor for piece in solution.motion.pieces]
    base = heights.min() - 5
    _axes(view, 0, heights, 0, 1.3 * WIDTH)
    view.add(curve(points), (line(x, complex(x, base), pen=Pen.THIN) for x in bounds))
    levels = {"a_{1}": heights.max(), "a_{2}": heights.min()}
    for level in levels.values():
        view.add(line(complex(-1.5, level), complex(points[int(np.argmax(heights == level))]), pen=Pen.THIN))
    for (symbol, level), unit in zip(levels.items(), (solution.above, solution.below), strict=True):
        times = words.size(level * drawn.acceleration_factor / unit, 3)
        view.write(Text({"1": "", "−1": "−"}.get(times, times) + symbol, complex(-2.5, level), 3.5, 1 + 0.5j))
    _captions(view, "s″", 0, heights, 1.3 * WIDTH)
    for x, piece in reversed(list(zip(bounds, solution.motion.pieces, strict=True))):
        view.label(words.size(float(np.degrees(piece.end)), 1) + "°", complex(x, base), -1j, optional=True)
    return view


def chord_construction(solution: Solution, drawn: Construction, words: Words) -> Drawing:
    """Stack the graphs of s″, s′ and s on common lines of division."""
    points, view = _acceleration(solution, drawn), Drawing()
    heights = [np.array([point.imag for point in points]), drawn.velocity.ordinates, drawn.lift.ordinates]
    middle = heights[0].min() - _GAP - heights[1].max()
    bottom = middle - _GAP - heights[2].max()
    levels = (0.0, middle, bottom)
    tops = np.maximum(np.interp(drawn.nodes - 1e-6, [p.real for p in points], heights[0]), 0)
    view.add(line(complex(x, y), complex(x, bottom), pen=Pen.THIN) for x, y in zip(drawn.nodes, tops, strict=True))
    view.add(curve(points))
    for level, source, step in zip(levels[1:], levels, (drawn.velocity, drawn.lift), strict=False):
        _rays(view, source, drawn.nodes, step)
        ends = drawn.nodes + 1j * (level + step.ordinates)
        view.add(line(*ends))
    for level, ordinates, reach in zip(levels, heights, (drawn.velocity.pole, drawn.lift.pole, 0), strict=True):
        _axes(view, level, ordinates, reach, WIDTH)
    point = complex(drawn.abscissa, bottom + drawn.reading)
    view.add(line(complex(point.real, bottom), point, complex(0, point.imag), pen=Pen.DASHED))
    view.joint(point, 0.9)

    for symbol, level, ordinates in zip(("s″", "s′", "s"), levels, heights, strict=True):
        _captions(view, symbol, level, ordinates, WIDTH)
    for number, (level, step) in enumerate(zip(levels, (drawn.velocity, drawn.lift), strict=False), 1):
        pole = complex(-step.pole, level)
        view.joint(pole, 0.9)
        view.label(f"P_{{{number}}}", pole, -1 + 1j)
        under = level + min(step.middles.min(), 0) - 7
        view.add(line(pole - 1j, complex(pole.real, under - 1.5), pen=Pen.MARK))
        view.add(line(1j * level, 1j * (under - 1.5), pen=Pen.MARK))
        view.add(*(arrow(complex(pole.real / 2, under), complex(x, under), Pen.MARK) for x in (pole.real, 0)))
        view.write(Text(f"H_{{{number}}}", complex(pole.real / 2, under + 1.8), 3.5, 0.5))
    view.label("K", point, -1 + 1j)
    view.label(f"y_{{K}} = {words.size(drawn.reading, 1)}", complex(0, point.imag), -1)
    view.label(f"y_{{h}} = {words.size(drawn.top, 1)}", complex(WIDTH, bottom + drawn.top), 1)
    for number, x in enumerate(drawn.nodes):
        view.label(str(number), complex(x, bottom), -1j, optional=True)
    return view


def _acceleration(solution: Solution, drawn: Construction, stretch: float = 1.0) -> list[complex]:
    angles, _, _, values = solution.sampled(61)
    points = stretch * angles / drawn.angle_factor + 1j * values / drawn.acceleration_factor
    return [*map(complex, points), complex(stretch * WIDTH)]


def _axes(view: Drawing, level: float, ordinates: Array, reach: float, width: float) -> None:
    view.add(arrow(complex(-reach, level), complex(width + 10, level), Pen.MEDIUM))
    view.add(arrow(1j * (level + min(ordinates.min(), 0)), 1j * (level + ordinates.max() + 9), Pen.MEDIUM))


def _captions(view: Drawing, symbol: str, level: float, ordinates: Array, width: float) -> None:
    view.label(symbol, 1j * (level + ordinates.max() + 7), -1, height=5, gap=2.2)
    view.label("φ", complex(width + 8, level), 1j, height=5, gap=2)


def _rays(view: Drawing, level: float, nodes: Array, step: Integration) -> None:
    """Carry each middle ordinate to the axis and join it to the pole. Equal ordinates share their lines."""
    points = middles(nodes) + 1j * (level + step.middles)
    view.add(*(dot(point, 0.6) for point in points))
    for height, reach in {round(point.imag, 2): point.real for point in points}.items():
        if abs(height - level) > 0.05:
            view.add(line(complex(reach, height), 1j * height, complex(-step.pole, level), pen=Pen.THIN))
