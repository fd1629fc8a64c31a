"""Wittenbauer's energy-mass diagram, in projection with the graphs of ΔT to its left and of J above it."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from kulman.drawing import Axis, Drawing, Graph, Option, Pen, Text, arrow, curve, dimensions, dot, line, text_width
from kulman.geometry import Points, direction, unit
from kulman_flywheel.sheets.plot import Plotter
from kulman_flywheel.sheets.scales import extent
from kulman_linkage.motion import Array

_SEAM = 20.0
"""From the end of the ΔT graph to where the diagram takes over its lines of projection."""
_APRON = 30.0
"""From there to the diagram's own axis."""


def energy_mass(plotter: Plotter, above: Drawing) -> Drawing:
    """Return the three graphs as one view, with `above` over the ΔT graph and sharing its vertical axis."""
    scales, whole = plotter.scales, plotter.whole
    intercepts = [tangent.energy(scales.inertia_origin) for tangent in plotter.design.tangents]
    energy = Axis(plotter.say("axis.energy"), *extent(whole.energy, *intercepts), scales.energy)
    ceiling = energy.high / scales.energy + 17
    left, diagram, inertia = _energy(plotter), _diagram(plotter, energy, ceiling), _inertia(plotter)
    above = above.moved(1j * (left.bounds.top + 7 - above.bounds.bottom))
    shift = plotter.length + _SEAM + _APRON
    rise = max(ceiling + plotter.length + 14, above.bounds.top - inertia.bounds.top)
    drops = [x for x in (plotter.marked.inertia - scales.inertia_origin) / scales.inertia if x > 0.5]
    joins = [line(complex(x, ceiling), complex(x, rise - plotter.length - 14), pen=Pen.THIN) for x in drops]
    right = Drawing(diagram, inertia.moved(1j * rise), (join for join in joins if join.ink.length > 0.1))
    return Drawing(above, left, right.moved(shift))


def _energy(plotter: Plotter) -> Drawing:
    scales, marked = plotter.scales, plotter.marked
    graph = plotter.graph(plotter.say("axis.energy"), scales.energy, plotter.whole.energy)
    points = graph.points(marked.turns, marked.energy)
    graph.add(line(at, complex(plotter.length + _SEAM, at.imag), pen=Pen.THIN) for at in points if abs(at.imag) > 0.5)
    plotter.plot(graph, plotter.whole.energy, marked.energy)
    graph.annotate(plotter.tick, plotter.marks)
    return plotter.titled(graph, "energy", plotter.length / 2, energy=scales.energy, angle=scales.angle)


def _inertia_axis(plotter: Plotter) -> Axis:
    scales = plotter.scales
    reach = max(float(plotter.whole.inertia.max()) - scales.inertia_origin, 40 * scales.inertia)
    return Axis(plotter.say("axis.inertia"), 0, reach, scales.inertia)


def _inertia_marks(plotter: Plotter) -> list[tuple[float, str]]:
    axis, origin = _inertia_axis(plotter), plotter.scales.inertia_origin
    widest = max(text_width(plotter.tick(origin + value), 3.5) for value in axis.ticks(14))
    return [(value, plotter.tick(origin + value)) for value in axis.ticks(max(14, widest + 5)) if value <= axis.high]


def _inertia(plotter: Plotter) -> Drawing:
    """The graph of J turned through 90°: J runs to the right and the turn downwards."""
    scales, axis, bottom = plotter.scales, _inertia_axis(plotter), -1j * (plotter.length + 14)

    def places(turns: Array, inertias: Array) -> Points:
        return np.asarray((inertias - scales.inertia_origin) / scales.inertia - 1j * np.radians(turns) / scales.angle)

    points, tip = places(plotter.marked.turns, plotter.marked.inertia), axis.high / axis.factor + 10
    view = Drawing(arrow(0j, tip, Pen.MEDIUM), arrow(0j, bottom + 4j, Pen.MEDIUM))
    view.add(line(1j * at.imag, at, at.real + bottom, pen=Pen.THIN) for at in points if at.real > 0.5)
    view.add(curve(places(plotter.whole.turns, plotter.whole.inertia)), (dot(at, 0.7) for at in points))
    for value, text in _inertia_marks(plotter):
        at = value / axis.factor
        view.add(line(at, at + 1.5j, pen=Pen.MARK), Text(text, at + 2.8j, 3.5, 0.5))
    view.label(axis.caption, tip, -0.2 - 1j, gap=2)
    view.label("φ_{1}", bottom + 5j, -1, gap=2)
    for turn, label in plotter.marks[1:]:
        at = -1j * math.radians(turn) / scales.angle
        view.add(line(at - 1, at, pen=Pen.MARK))
        texts = [Text(label, at - 2 - aside, 3.5, 1 + 0.5j) for aside in (0, 7)]
        view.choose([Option(texts[:1]), Option(texts[1:], 3), Option([], 100)])
    return plotter.titled(view, "inertia", tip / 2, inertia=scales.inertia, angle=scales.angle)


def _diagram(plotter: Plotter, energy: Axis, ceiling: float) -> Drawing:
    whole, marked, origin = plotter.whole, plotter.marked, plotter.scales.inertia_origin
    graph = Graph(replace(_inertia_axis(plotter), caption=plotter.words.symbol("J^{зв}_{л}")), energy)
    loop, points = (graph.points(at.inertia - origin, at.energy) for at in (whole, marked))
    graph.add(line(complex(-_APRON, at.imag), at, pen=Pen.THIN) for at in points if abs(at.imag) > 0.5)
    graph.add(line(at, complex(at.real, ceiling), pen=Pen.THIN) for at in points if at.real > 0.5)
    graph.add(curve(loop), (dot(at, 0.8) for at in points))
    feet = [graph.at(0, tangent.energy(origin)) for tangent in plotter.design.tangents]
    headings = [unit(graph.at(1, tangent.speed**2 / 2)) for tangent in plotter.design.tangents]
    lengths = []
    for tangent, foot, heading in zip(plotter.design.tangents, feet, headings, strict=True):
        room = min((ceiling - 6 - foot.imag) / heading.imag, graph.x.high / graph.x.factor / heading.real)
        lengths.append(max(abs(loop[tangent.index] - foot) + 6, room))
        graph.add(line(foot, foot + heading * lengths[-1], pen=Pen.MEDIUM), dot(foot, 0.8))
    graph.annotate(plotter.tick, _inertia_marks(plotter))
    for letter, foot, side in zip("ab", feet, (1j, -1j), strict=True):
        graph.label(letter, foot, 0.8 + side, height=5)
    if (span := abs(feet[0] - feet[1])) > 1:
        aside = max(text_width(plotter.tick(value), 3.5) for value in energy.ticks(7.7)) - 2
        graph.add(line(foot - aside, foot, pen=Pen.THIN) for foot in feet)
        text = f"ab={plotter.words.size(span, 1)}"
        dimensions.linear(graph, feet[0] - aside, feet[1] - aside, -1, span, text, outside=False)
    _number(plotter, graph, points, complex(loop.mean()))
    for index, foot, heading, length in zip(("max", "min"), feet, headings, lengths, strict=True):
        text = f"ψ_{{{index}}}={dimensions.degrees_and_minutes(direction(heading))}"
        radii = [share * length for share in ((0.9, 0.75, 0.6, 0.45) if heading.imag < 0.4 else (0.3, 0.4, 0.2, 0.5))]
        if direction(heading) > 0.3:
            dimensions.angular(graph, foot, 0, direction(heading), radii, text, legs=(0, length))
        else:
            graph.leader(text, [foot + heading * radius for radius in radii])
    return _titled_below(plotter, graph)


def _number(plotter: Plotter, graph: Graph, points: Points, middle: complex) -> None:
    """Number the points; those that coincide share a label."""
    labels: dict[complex, list[str]] = {}
    for position, point in zip(plotter.design.positions, points, strict=True):
        labels.setdefault(next((at for at in labels if abs(at - point) < 1.2), point), []).append(position.label)
    for at, names in labels.items():
        text = ", ".join(names) if len(names) < 5 else f"{names[0]}, …, {names[-1]}"
        graph.label(text, at, at - middle + 0.01, optional=len(labels) > 14)


def _titled_below(plotter: Plotter, graph: Graph) -> Drawing:
    """The lines of projection come in from above, so the title stands underneath."""
    scales, centre = plotter.scales, graph.x.high / graph.x.factor / 2
    title = plotter.titled(Drawing(dot(0j)), "diagram", centre, energy=scales.energy, inertia=scales.inertia)
    texts = Drawing(title.items[1:])
    return Drawing(graph, texts.moved(1j * (graph.bounds.bottom - 4 - texts.bounds.top)))
