"""The mesh picture: three teeth of each wheel, the lines of action and all that the course project marks on them."""

from __future__ import annotations

import math

import numpy as np

from kulman.drawing import (
    Box,
    Circle,
    Drawing,
    Option,
    Pen,
    Text,
    arc,
    arc_arrow,
    area_of,
    curve,
    dot,
    line,
    scale_text,
)
from kulman.geometry import polar, unit
from kulman.messages import Words
from kulman_gear_train.mesh import sizes
from kulman_gear_train.mesh.layout import Layout, Wheel
from kulman_gear_train.mesh.sliding import Diagram, flank_diagram, symbol

_CIRCLE_PENS = {"a": Pen.THIN, "w": Pen.AXIS, "": Pen.AXIS, "b": Pen.THIN, "f": Pen.THIN}
_STRIPE = 1.6
"""From an active flank to the line that marks it."""


def mesh_picture(layout: Layout, words: Words) -> Drawing:
    """Draw the picture with its diagrams and title."""
    drawing, diagram = skeleton(layout)
    sizes.centre_distance(drawing, layout, words)
    for wheel in layout.wheels:
        sizes.radii(drawing, layout, wheel, words)
    _name_points(drawing, layout)
    for wheel in layout.wheels:
        sizes.angles(drawing, layout, wheel)
    sizes.working_angle(drawing, layout)
    for index, wheel in enumerate(layout.wheels):
        marks = flank_diagram(layout, index)[1]
        for sign, at in marks:
            drawing.label(sign, at, -1 if index == 0 else 1, height=5, gap=0.8, optional=True)
        teeth = area_of(wheel.rim).convex_hull
        drawing.leader(symbol(layout, index), marks[0][1], (-1 - 2j, 1 + 2j)[index], height=5, avoid=teeth)
        _rotation(drawing, layout, wheel, diagram)
    diagram.annotate(drawing, words)
    return _titled(drawing, layout, words)


def skeleton(layout: Layout) -> tuple[Drawing, Diagram]:
    """Draw all the lines, and nothing that needs free room."""
    drawing = Drawing()
    for index, wheel in enumerate(layout.wheels):
        _wheel(drawing, layout, wheel)
        _contact(drawing, layout, wheel)
        drawing.add(flank_diagram(layout, index)[0])
    _lines_of_action(drawing, layout)
    lowest = min(drawing.bounds.bottom, *(end.imag for end in sizes.distance_ends(layout)))
    if (ring := layout.wheel).internal:
        base = ring.at(ring.radii["b"] - sizes.FIGURE_DEPTH, sizes.radius_angles(layout, ring)["b"])
        lowest = min(lowest, base.imag + 8)
    diagram = Diagram(layout, lowest - 13)
    diagram.draw(drawing)
    for wheel in layout.wheels:
        x = layout.shown_tangency(wheel)
        if x != wheel.centre.real:
            sizes.zigzag(drawing, x - math.copysign(8, x), 1)
            if not wheel.internal:
                sizes.zigzag(drawing, diagram.at(x - math.copysign(10, x), 0), 1)
        if not layout.whole(wheel):
            out = unit(wheel.centre)
            sizes.zigzag(drawing, layout.shown_centre(wheel) - 18 * out, out)
    return drawing, diagram


def _wheel(drawing: Drawing, layout: Layout, wheel: Wheel) -> None:
    """The teeth, the five circles, the centre and the radius to the point N."""
    drawing.add(curve(wheel.rim))
    arrows, margin = sizes.radius_angles(layout, wheel), math.degrees(4 / wheel.radii["w"])
    for name, radius in wheel.radii.items():
        if name not in arrows:  # the reference circle is the working one
            continue
        angles = [wheel.edge(-1), wheel.edge(1), arrows[name]]
        if name == "b" and layout.shown_tangency(wheel) == wheel.centre.real:
            angles.append(wheel.angle_of(wheel.centre.real))
        if name == "b" and abs(wheel.centre.real) <= _second_reach(layout):
            angles.append(-wheel.angle_of(wheel.centre.real))
        first, last = min(angles) - margin, max(angles) + margin
        drawing.add(arc(wheel.centre, radius, wheel.toward + first, last - first, _CIRCLE_PENS[name]))
    centre = layout.shown_centre(wheel)
    nearest = wheel.at(wheel.deep(8), 0) if wheel.internal else 0j
    drawing.add(line(nearest, centre + 5 * unit(centre), pen=Pen.AXIS), Circle(centre, 1.5, Pen.MEDIUM))
    if layout.whole(wheel):
        drawing.add(line(centre + 1.5 * unit(centre.real - centre), centre.real, pen=Pen.THIN))


def _contact(drawing: Drawing, layout: Layout, wheel: Wheel) -> None:
    """The active flank, the flank at the start and the end of contact, and the arc of action between them."""
    first, last = (abs(x - wheel.centre) for x in (layout.start, layout.end))
    radii = np.linspace(first, last, 40)
    stripe = [wheel.flank_point(0, radius, _STRIPE) for radius in radii]
    drawing.add(curve([wheel.flank_point(0, first), *stripe, wheel.flank_point(0, last)], Pen.MEDIUM))
    turns = [wheel.turn_to(x) for x in (layout.start, layout.end)]
    for x, turn in zip((layout.start, layout.end), turns, strict=True):
        flank = wheel.side(wheel.axis(0) + turn, wheel.facing, lands=False)
        drawing.add(curve(flank, Pen.HIDDEN), dot(wheel.at(wheel.radii["w"], turn), 0.8))
        radius, here = abs(x - wheel.centre), wheel.angle_of(x)
        if abs(radius - wheel.radii["a"]) > 0.1:
            there = wheel.angle_of(wheel.flank_point(0, radius))
            drawing.add(arc(wheel.centre, radius, wheel.toward + here, there - here or 1e-6, Pen.THIN))
    drawing.add(arc(wheel.centre, wheel.radii["w"], wheel.toward + turns[0], turns[1] - turns[0], Pen.MAIN))


def _second_reach(layout: Layout) -> float:
    """How far the line for the other direction of rotation may run; it is steep, and must not stretch the picture."""
    return min(layout.reach, 0.63 * layout.spread.line / max(0.1, math.sin(math.radians(2 * layout.angle))))


def _line_ends(layout: Layout) -> list[tuple[complex, complex]]:
    """The ends of the line of action, and of the one for the other direction of rotation."""
    xs = [layout.start - 45, layout.end + 45, *(layout.shown_tangency(wheel) for wheel in layout.wheels)]
    near = [x for x in xs if abs(x) <= _second_reach(layout)] + [layout.start - 20, layout.end + 20]
    left, right = min(*xs, layout.pinion.rim.real.min()), max(*xs, sizes.past_teeth(layout) - 4)
    mirrored = -polar(1, -2 * layout.angle)
    return [(complex(left - 14), complex(right + 14)), ((min(near) - 12) * mirrored, (max(near) + 12) * mirrored)]


def _lines_of_action(drawing: Drawing, layout: Layout) -> None:
    first, second = _line_ends(layout)
    drawing.add(
        line(*first, pen=Pen.MEDIUM), line(*second, pen=Pen.MEDIUM), line(*sizes.tangent_ends(layout), pen=Pen.THIN)
    )
    drawing.add(line(layout.start, layout.end, pen=Pen.CUT))
    drawing.add(dot(x, 1.0) for x in (layout.start, 0, layout.end, *map(layout.shown_tangency, layout.wheels)))


def _name_points(drawing: Drawing, layout: Layout) -> None:
    for name, x, toward in (("P", 0.0, 1 + 0.6j), ("a", layout.start, -1 + 1j), ("b", layout.end, 1 + 1j)):
        drawing.label(name, x, toward, height=5)
    for wheel in layout.wheels:
        centre, x = layout.shown_centre(wheel), layout.shown_tangency(wheel)
        drawing.label(f"O_{{{wheel.number}}}", centre, -1 - 0.5j if centre.imag < 0 else 1, height=5, gap=3)
        drawing.label(f"N_{{{wheel.number}}}", x, -1j * wheel.right, height=5, gap=2)
        for name, place in (("c", layout.start), ("d", layout.end)):
            at = wheel.at(wheel.radii["w"], wheel.turn_to(place))
            drawing.label(f"{name}_{{{wheel.number}}}", at, unit(wheel.at(wheel.deep(0), wheel.turn_to(place)) - at))
    for name, ends in zip(("n", "n′", "t"), [*_line_ends(layout), sizes.tangent_ends(layout)], strict=True):
        for end in ends:
            drawing.label(name, end - 2 * unit(end), 1j * unit(end) * math.copysign(1, end.real), height=5)


def _rotation(drawing: Drawing, layout: Layout, wheel: Wheel, diagram: Diagram) -> None:
    """An arrow about the centre, with the name of the angular speed."""
    centre = layout.shown_centre(wheel)
    plans = [
        (0.4 * rank + abs(turn) / 30, radius, turn)
        for rank, radius in enumerate((26, 34, 42, 20, 52))
        for turn in (0, 45, -45, 90, -90, 135)
    ]
    options = []
    for cost, radius, turn in sorted(plans):
        middle = wheel.toward + turn
        name = Text(f"ω_{{{wheel.number}}}", centre + polar(radius + 6, middle + 25 * wheel.right), 5, 0.5 + 0.5j)
        options.append(Option([*arc_arrow(centre, radius, middle - 35 * wheel.right, 70 * wheel.right), name], cost))
    drawing.choose(options, Box(diagram.left - 12, -1e4, diagram.right, diagram.at(0, diagram.high).imag + 12).shape)


def _titled(drawing: Drawing, layout: Layout, words: Words) -> Drawing:
    """A tall picture takes its title into a free corner, or its sheet would not hold it."""
    title = words("mesh.sheet.picture", scale=scale_text(layout.scale, words.separator))
    factor = words("mesh.sheet.length_factor", factor=words.size(0.001 / layout.scale, 8))
    box = drawing.bounds
    heading = Drawing(Text(title, 0j, 7, 0.5), Text(factor, -10j, 5, 0.5))
    corner = heading.moved(box.at(0, 1) - heading.bounds.at(0, 1))
    tall = box.height > layout.spread.radii + layout.spread.diagram + 65
    room = corner.bounds.shape.buffer(5)
    if tall and not any(room.intersects(stroke.ink) for stroke in drawing.strokes()):
        return Drawing(drawing, corner)
    return Drawing(drawing, heading.moved(box.at(0.5, 1) + 4j - heading.bounds.at(0.5, 0)))
