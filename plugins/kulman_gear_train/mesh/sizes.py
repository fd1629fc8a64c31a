"""The dimensions of the mesh picture. A radius is drawn from its arc only as far as its figure needs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from kulman.drawing import Circle, Dimension, Drawing, Option, Pen, Text, arrowhead, dimensions, line, text_width
from kulman.drawing.dimensions import degrees_and_minutes
from kulman.geometry import direction, polar, unit
from kulman.messages import Words
from kulman_gear_train.mesh.layout import Layout, Wheel

HEIGHT = 5.0
FIGURE_DEPTH = 48.0
"""How far beyond the root circle the figure of a radius reaches."""


def zigzag(drawing: Drawing, at: complex, along: complex) -> None:
    """Break the line that runs through `at`."""
    drawing.erase(Circle(complex(at), 2.5).disc)
    drawing.add(line(*(at + unit(along) * step for step in (-2.5, -1.2 + 3j, 1.2 - 3j, 2.5)), pen=Pen.MARK))


def _written(markup: str, middle: complex, along: complex) -> Text:
    """A figure above the point `middle` of a dimension line."""
    along = unit(along if (along / polar(1, 12)).real > 0 else -along)  # an upright one reads from the right
    return Text(markup, middle + 2.6j * along, HEIGHT, 0.5, direction(along))


def radius_angles(layout: Layout, wheel: Wheel) -> dict[str, float]:
    """Where each circle is dimensioned: in a fan on both sides of the teeth, the large circles towards the mate's N.

    A working circle that is also the reference circle has one dimension.
    """
    same = math.isclose(wheel.radii["w"], wheel.radii[""], abs_tol=0.002 * layout.scale)
    inner = ["w", "a"] if same else ["", "w", "a"]
    side = 1 if wheel is layout.pinion else -1
    step = math.degrees(11 / max(45.0, min(wheel.radii["f"], wheel.deep(FIGURE_DEPTH))))
    fans = {side: inner, -side: ["f", "b"]}
    ends = {-1: wheel.turn_to(layout.start), 1: wheel.turn_to(layout.end)}
    clear = {hand: max(hand * wheel.right * angle for angle in (wheel.edge(hand), ends[hand])) for hand in fans}
    return {
        name: hand * wheel.right * (clear[hand] + step * (place + 0.5))
        for hand, names in fans.items()
        for place, name in enumerate(names)
    }


def radii(drawing: Drawing, layout: Layout, wheel: Wheel, words: Words) -> None:
    """Dimension the circles of a wheel."""
    angles, n = radius_angles(layout, wheel), wheel.number
    for name, angle in angles.items():
        also = f"r_{{{n}}} = " if name == "w" and "" not in angles else ""
        markup = f"{also}r_{{{name}{n}}} = {words.number(wheel.radii[name] / layout.scale, decimals=2)}"
        drawing.choose(sorted(_radius_options(layout, wheel, name, angle, markup), key=lambda option: option.cost))


def _radius_options(layout: Layout, wheel: Wheel, name: str, angle: float, markup: str) -> Iterator[Option]:
    """The figure stands clear of the teeth: best in the wheel's body, and for a ring's base circle within it."""
    radius, width = wheel.radii[name], text_width(markup, HEIGHT)
    tip, outer = wheel.at(radius, angle), wheel.internal and name != "b"
    inner_gap = radius - min(wheel.radii["a"], wheel.radii["f"])
    outer_gap = max(wheel.radii["a"], wheel.radii["f"]) - radius
    for outside, clear in ((False, max(6.0, inner_gap + 3)), (True, max(6.0, outer_gap + 3))):
        back = unit(tip - wheel.centre) * (1 if outside else -1)
        for rank, gap in enumerate((clear, 6.0, clear + 10, clear + 22, clear + 36, clear + 55)):
            if not outside and gap + width > radius - 6:
                continue
            joined = layout.whole(wheel) and not wheel.internal
            far = tip + back * (gap + width + 2)
            start = wheel.at(1.5, angle) if joined else tip if outside else far
            rule = line(start, far if outside else tip, pen=Pen.MARK)
            figure = _written(markup, tip + back * (gap + width / 2), back)
            strokes = (rule, arrowhead(tip, -back))
            size = Dimension("radius", (wheel.centre, tip), radius / layout.scale, layout.scale, rule, figure, strokes)
            yield Option([size], 4 * rank + 40 * (outside != outer))


def distance_ends(layout: Layout) -> list[complex]:
    """The ends of the dimension line of the centre distance: to the left, clear of the teeth and their radii."""
    left = polar(1, 180 - layout.angle)
    points = [point for wheel in layout.wheels for point in wheel.rim[:: len(wheel.rim) // 40 or 1]]
    for wheel in layout.wheels:
        points += [wheel.at(wheel.radii[name], angle) for name, angle in radius_angles(layout, wheel).items()]
    offset = max((point / left).real for point in points) + 12
    if layout.wheel.internal:
        offset = 40.0
    return [layout.shown_centre(wheel) + left * offset for wheel in layout.wheels]


def centre_distance(drawing: Drawing, layout: Layout, words: Words) -> None:
    """Dimension the centre distance; with a broken radius the dimension line is broken too."""
    value = layout.distance / layout.scale
    markup = f"a_{{w}} = {words.number(value, decimals=2)}"
    centres, ends = [layout.shown_centre(wheel) for wheel in layout.wheels], distance_ends(layout)
    out, along, length = unit(ends[0] - centres[0]), unit(ends[1] - ends[0]), abs(ends[1] - ends[0])
    width, whole = text_width(markup, HEIGHT), all(map(layout.whole, layout.wheels))
    inside = 1 if length > 12 else -1
    strokes = [line(centre + 1.5 * out, end + 2 * out, pen=Pen.MARK) for centre, end in zip(centres, ends, strict=True)]
    heads = [arrowhead(ends[0], -along * inside), arrowhead(ends[1], along * inside)]
    plans = [(share * length, 0.0, length) for share in (0.5, 0.7, 0.3, 0.8) if length > width + 45]
    plans += [(length + gap + width / 2, 3 * inside - 3, length + gap + width + 2) for gap in (7, 20)]
    plans += [(-gap - width / 2, -gap - width - 2, length + 3 - 3 * inside) for gap in (7, 20, 40)]
    options = []
    for cost, (middle, first, last) in enumerate(plans):
        rule = line(ends[0] + along * first, ends[0] + along * last, pen=Pen.MARK)
        figure = _written(markup, ends[0] + along * middle, along)
        size = Dimension(
            "linear", (centres[0], centres[1]), value, layout.scale, rule, figure, (rule, *strokes, *heads)
        )
        true = replace(size, angle=direction(along))
        options.append(Option([true] if whole else [figure, *size.strokes], 3 * cost))
    drawing.choose(options)
    for wheel, end, inward in zip(layout.wheels, ends, (along, -along), strict=True):
        if not layout.whole(wheel) and (wheel.internal or not layout.wheel.internal):
            zigzag(drawing, end + 18 * inward, along)


def angles(drawing: Drawing, layout: Layout, wheel: Wheel) -> None:
    """Dimension the angular pitch and the overlap angle, in the body of the wheel."""
    turns = [wheel.turn_to(x) for x in (layout.start, layout.end)]
    axes = [wheel.axis(tooth) for tooth in (0, 1 if wheel is layout.pinion else -1)]
    plans = (("τ_{", axes, wheel.radii["a"], 16, Pen.AXIS), ("φ_{α", turns, wheel.radii["w"], 34, Pen.THIN))
    for name, (first, last), start, depth, pen in plans:
        places = [radius for extra in (0, 6, -6, 12, 20, 28) if (radius := wheel.deep(depth + extra)) > 12]
        sweep = last - first
        markup = f"{name}{wheel.number}}} = {degrees_and_minutes(abs(sweep))}"
        places = places or [wheel.radii["f"] / 2]
        size = dimensions.angular(drawing, wheel.centre, wheel.toward + first, sweep, places, markup, height=HEIGHT)
        reached = abs(size.points[1] - wheel.centre) + (2 if wheel.internal else -2)
        legs = Drawing(line(wheel.at(start, turn), wheel.at(reached, turn), pen=pen) for turn in (first, last))
        for text in (stroke for stroke in drawing.strokes() if isinstance(stroke, Text)):
            legs.erase(text.ink.buffer(0.6))
        drawing.add(legs)


def past_teeth(layout: Layout) -> float:
    """The distance from P at which an arc on the right clears the teeth."""
    return max(float(abs(wheel.rim[wheel.rim.real > 0]).max(initial=0)) for wheel in layout.wheels) + 7


def tangent_ends(layout: Layout) -> tuple[complex, complex]:
    """The ends of the common tangent of the working circles; the left one stops short of the centre distance."""
    along, reach = polar(1, -layout.angle), past_teeth(layout) + 12
    left = reach if layout.wheel.internal else min(reach, -(distance_ends(layout)[0] / along).real - 7)
    return -left * along, reach * along


def working_angle(drawing: Drawing, layout: Layout) -> None:
    """Dimension the angle between the line of action and the common tangent."""
    markup = f"α_{{w}} = {degrees_and_minutes(layout.angle)}"
    places = [past_teeth(layout) + extra for extra in (0, 4, 8, -4, -12, -20, -30, -40)]
    places = [radius for radius in places if radius > 15]
    dimensions.angular(drawing, 0j, 0, -layout.angle, places, markup, height=HEIGHT)
