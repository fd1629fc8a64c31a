"""The stage's views for the gears' sheet, and its figure for the note."""

from __future__ import annotations

import math

from kulman.drawing import SCALES, Drawing, Text, scale_text, table, text_width
from kulman.eskd.fitting import Part
from kulman.messages import Words
from kulman_gear_train.planetary import velocities
from kulman_gear_train.planetary.design import PlanetaryDesign
from kulman_gear_train.planetary.scheme import Layout, annotate, end_view, side_view

_COMFORTABLE, _LEAST, _MOST = 190.0, 70.0, 420.0
"""Heights of the scheme on the sheet."""
_GAP = 18.0
_ROW = 10.0
_COLUMNS = (30.0, 30.0, 35.0, 35.0)


def sheet_parts(design: PlanetaryDesign, words: Words) -> list[Part]:
    """One part, since the plan's rays follow the picture: its value is the standard scale of the scheme."""
    height = Layout.of(design, 1).height
    scales = sorted(scale for scale in SCALES if _LEAST <= scale * height <= _MOST)
    scales = scales or [min(SCALES, key=lambda scale: abs(scale * height - _LEAST))]
    return [
        Part(
            [(scale, scale * height / _COMFORTABLE) for scale in scales],
            lambda scale, _: _sizes(Layout.of(design, scale)),
            lambda scale, _: views(Layout.of(design, scale), words),
        )
    ]


def views(layout: Layout, words: Words) -> list[Drawing]:
    """The scheme with the picture of velocities, the plan and the table. Wheels that are not coaxial have no plan."""
    view, marks = side_view(layout, _pitch(layout), words("view.motor"))
    left, radius = view.bounds.left, max(layout.reach, layout.pair[1])
    centre = view.bounds.right + _GAP + radius
    end, end_marks = end_view(layout, centre)
    view.add(end)
    scale = scale_text(layout.scale, words.separator)
    length = _factor(words, "l", 1 / (1000 * layout.scale), "length")
    titles = [((left + centre + radius) / 2, [words("view.scheme", scale=scale)], length)]
    others = [speed_table(layout, words)]
    if layout.stage.coaxial:
        made = velocities.construct(layout)
        xs = [tip.real for tip in made.tips.values()]
        at = centre + radius + _GAP - min(xs)
        velocities.draw_picture(view, made, centre, at)
        velocities.name_picture(view, made, at)
        factor = _factor(words, "v", made.velocity_factor, "velocity")
        titles.append((at + (min(xs) + max(xs)) / 2, words("view.picture").split(" | "), factor))
        speed = _factor(words, "n", made.speed_factor, "speed")
        omega = _factor(words, "ω", made.speed_factor * math.pi / 30, "omega")
        others.insert(0, velocities.plan(made, words).titled(words("view.plan"), f"{speed};  {omega}", height=7))
    annotate(view, marks + end_marks, 5)
    top, free = view.bounds.top + 32, -math.inf
    for middle, lines, factor in titles:
        half = max(text_width(text, 7) for text in lines) / 2
        middle = max(middle, free + half)
        free = middle + half + 12
        view.add(Text(text, complex(middle, top - 11 * (index + 1) + 5), 7, 0.5) for index, text in enumerate(lines))
        view.add(Text(factor, complex(middle, top - 11 * len(lines) - 5), 5, 0.5))
    return [view, *others]


def speed_table(layout: Layout, words: Words) -> Drawing:
    """The teeth and the speeds of every link."""
    head = [words("view.link"), "z", f"n, {words.unit('rpm')}", f"ω, {words.unit('rad/s')}"]
    stage, rows = layout.stage, []
    teeth = dict(zip(map(str, stage.scheme.numbers), stage.teeth, strict=True))
    if stage.pair:
        teeth |= dict(zip(map(str, stage.pair.numbers), stage.pair.teeth, strict=True))
    for member, name in velocities.links(stage).items():
        counts = "; ".join(str(teeth.get(part, "–")) for part in name.split(", "))
        speed = stage.speeds[member]
        rows.append([name, counts, words.number(speed), words.number(speed * math.pi / 30)])
    drawn = table([head, *rows], _COLUMNS, row_height=_ROW, head_height=14, height=5)
    return drawn.titled(words("view.table"), height=7)


def drive_figure(design: PlanetaryDesign, words: Words) -> Drawing:
    """The side view alone, of a size for the note and to no standard scale."""
    whole = Layout.of(design, 1)
    top = max(whole.reach, whole.pair[2] + whole.pair[1])
    bottom = max(*whole.radii[::3], whole.pair[1] - whole.pair[2])
    view, marks = side_view(Layout.of(design, 68 / (top + bottom)), 16, words("view.motor"))
    annotate(view, marks, 3.5)
    return view


def _factor(words: Words, index: str, value: float, unit: str) -> str:
    return f"μ_{{{index}}} = {words.number(value, 4)} {words(f'factor.{unit}')}"


def _pitch(layout: Layout) -> float:
    return min(24.0, max(14.0, 0.09 * layout.height))


def _sizes(layout: Layout) -> list[complex]:
    stage = layout.stage
    planes = 4.5 + (not stage.scheme.simple) + 1.5 * bool(stage.pair) + 0.6 * (stage.scheme.first < 0)
    width = 26 + planes * _pitch(layout) + _GAP + 2 * max(layout.reach, layout.pair[1])
    listed = complex(sum(_COLUMNS), 27 + _ROW * len(velocities.links(stage)))
    if not stage.coaxial:
        return [complex(width, layout.height + 40), listed]
    made = velocities.construct(layout)
    xs, ends = [tip.real for tip in made.tips.values()], [0.0, *made.segments.values()]
    whole = complex(width + _GAP + max(xs) - min(xs) + 12, layout.height + 40)
    return [whole, complex(max(ends) - min(ends) + 32, made.pole + 42), listed]
