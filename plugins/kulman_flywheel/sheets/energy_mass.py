"""Wittenbauer's energy-mass diagram, in projection with the graphs of ΔT to its left and of J above it."""

from __future__ import annotations

import math

import numpy as np

from kulman.drawing import Axis, Drawing, Option, Pen, Text, arrow, curve, dimensions, dot, line, text_width
from kulman.geometry import Points, direction, unit
from kulman_flywheel.sheets.plot import Plotter
from kulman_flywheel.sheets.scales import extent
from kulman_flywheel.symbols import TANGENT_ANGLES
from kulman_linkage.motion import Array

_SEAM = 19.0
"""From the end of the ΔT graph to where the diagram takes over its lines of projection."""
_APRON = 20.0
"""From there to the diagram's own axis."""


def energy_mass(plotter: Plotter, above: Drawing) -> Drawing:
    """Return the three graphs as one view, with `above` over the ΔT graph and sharing its vertical axis."""
    scales, whole = plotter.scales, plotter.whole
    intercepts = [tangent.energy(scales.inertia_origin) for tangent in plotter.design.tangents]
    energy = extent(whole.energy, *intercepts)
    ceiling = energy[1] / scales.energy + 19
    left, inertia = _energy(plotter), _inertia(plotter)
    above = above.moved(1j * (left.bounds.top + 7 - above.bounds.bottom))
    shift = plotter.length + _SEAM + _APRON
    rise = max(ceiling + plotter.length + 14, above.bounds.top - inertia.bounds.top)
    across = (plotter.marked.inertia - scales.inertia_origin) / scales.inertia
    drops = across[_projected(plotter, across)]
    joins = [line(complex(x, ceiling), complex(x, rise - plotter.length - 14), pen=Pen.THIN) for x in drops]
    right = Drawing(inertia.moved(1j * rise), (join for join in joins if join.ink.length > 0.1))
    return _diagram(plotter, Drawing(Drawing(above, left).moved(-shift), right), energy, ceiling)


def _energy(plotter: Plotter) -> Drawing:
    scales, marked = plotter.scales, plotter.marked
    graph = plotter.graph("energy", scales.energy, plotter.whole.energy)
    points = graph.points(marked.turns, marked.energy)
    projected = points[_projected(plotter, points.imag)]
    graph.add(line(at, complex(plotter.length + _SEAM, at.imag), pen=Pen.THIN) for at in projected)
    plotter.plot(graph, plotter.whole.energy, marked.energy)
    plotter.annotate(graph)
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
    view.add(line(1j * at.imag, at, pen=Pen.THIN) for at in points if at.real > 0.5 and at.imag)
    view.add(line(at, at.real + bottom, pen=Pen.THIN) for at in points[_projected(plotter, points.real)])
    view.add(curve(places(plotter.whole.turns, plotter.whole.inertia)), (dot(at, 0.7) for at in points))
    for value, text in _inertia_marks(plotter):
        at = complex(value / axis.factor)
        view.add(line(at, at + 1.5j, pen=Pen.MARK), Text(text, at + 2.8j, 3.5, 0.5))
    view.label(axis.caption, tip, -0.2 - 1j, gap=2)
    view.label("φ_{1}", bottom + 5j, -1, gap=2)
    for turn, label in plotter.marks[1:]:
        at = -1j * math.radians(turn) / scales.angle
        view.add(line(at - 1, at, pen=Pen.MARK))
        texts = [Text(label, at - 2 - aside, 3.5, 1 + 0.5j) for aside in (0, 7)]
        view.choose([Option(texts[:1]), Option(texts[1:], 3), Option([], 100)])
    return plotter.titled(view, "inertia", tip / 2, inertia=scales.inertia, angle=scales.angle)


def _diagram(plotter: Plotter, graphs: Drawing, energy: tuple[float, float], ceiling: float) -> Drawing:
    """Add the diagram at the origin of `graphs`. It has no scales of its own, but takes theirs by projection."""
    scales, origin, tangents = plotter.scales, plotter.scales.inertia_origin, plotter.design.tangents

    def place(inertia: Array | float, change: Array | float) -> Points:
        return np.asarray((inertia - origin) / scales.inertia + 1j * change / scales.energy)

    loop, points = (place(at.inertia, at.energy) for at in (plotter.whole, plotter.marked))
    width, top = _inertia_axis(plotter).high / scales.inertia, 1j * (ceiling - 8)
    bottom = 1j * (energy[0] / scales.energy - 3)
    view = Drawing(graphs, arrow(0j, width + 10, Pen.MEDIUM), arrow(bottom, top, Pen.MEDIUM))
    view.add(line(complex(-_APRON, at.imag), at, pen=Pen.THIN) for at in points[_projected(plotter, points.imag)])
    view.add(line(at, complex(at.real, ceiling), pen=Pen.THIN) for at in points[_projected(plotter, points.real)])
    view.add(curve(loop), (dot(at, 0.8) for at in points))
    rays = []
    for tangent in tangents:
        foot = complex(place(origin, tangent.energy(origin)))
        heading = unit(complex(place(origin + 1, tangent.speed**2 / 2)))
        room = min((ceiling + 8 - foot.imag) / heading.imag, width / heading.real)
        rays.append((foot, heading * max(abs(loop[tangent.index] - foot) + 6, room)))
    view.add(stroke for foot, ray in rays for stroke in (line(foot, foot + ray, pen=Pen.MEDIUM), dot(foot, 0.8)))
    _annotate_tangents(plotter, view, rays)
    view.label("ΔT", top - 2j, -1, gap=2)
    view.label(plotter.words.symbol("J^{зв}_{л}"), width + 10, 1)
    _number(plotter, view, points, complex(loop.mean()))
    title = plotter.heading("diagram", width / 2, energy=scales.energy, inertia=scales.inertia)
    return Drawing(view, title.moved(1j * (view.bounds.bottom - 4 - title.bounds.top)))


def _annotate_tangents(plotter: Plotter, view: Drawing, rays: list[tuple[complex, complex]]) -> None:
    """Give the intercept and the angles. Each ray is a tangent's point on the axis and its run from there."""
    (upper, _), (lower, _) = rays
    if (span := abs(upper - lower)) > 1:
        dimensions.linear(view, upper, lower, -1, span, f"ab={plotter.words.size(span, 1)}", outside=False)
    for symbol, (foot, ray) in zip(TANGENT_ANGLES, rays, strict=True):
        angle = direction(ray)
        text = f"{plotter.words.symbol(symbol)}={plotter.words.amount(angle, 'deg')}"
        radii = [share * abs(ray) for share in ((0.92, 0.8, 0.65, 0.5) if angle < 30 else (0.3, 0.4, 0.2, 0.5, 0.7))]
        if angle > 0.3 and min(radii) > 3:
            dimensions.angular(view, foot, 0, angle, radii, text, legs=(0, abs(ray)))
        else:
            view.leader(text, [foot + unit(ray) * radius for radius in radii])
    for letter, foot, side in (("a", upper, 1j), ("b", lower, -1j)):
        view.label(letter, foot, -1 + side * (1 if upper.imag >= lower.imag else -1), height=5)


def _projected(plotter: Plotter, levels: Array) -> list[int]:
    """Pick the positions whose lines of projection are drawn: every other of many, and none that crowds another."""
    picked: list[int] = []
    for index in range(0, len(levels), 1 if len(plotter.design.positions) <= 16 else 2):
        if min(abs(levels[index] - level) for level in (0, *levels[picked])) > 1.2:
            picked.append(index)
    return picked


def _number(plotter: Plotter, view: Drawing, points: Points, middle: complex) -> None:
    """Number the points; those that coincide share a label."""
    labels: dict[complex, list[str]] = {}
    for position, point in zip(plotter.design.positions, points, strict=True):
        labels.setdefault(next((at for at in labels if abs(at - point) < 1.2), point), []).append(position.label)
    for at, names in labels.items():
        text = ", ".join(names) if len(names) < 5 else f"{names[0]}, …, {names[-1]}"
        view.label(text, at, at - middle + 0.01, optional=len(labels) > 14)
