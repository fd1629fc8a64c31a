"""Smirnov's picture of linear velocities, and the plan of speeds whose rays are parallel to its lines.

Both are constructed from the radii and the input speed alone, as on a drawing board.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from kulman.drawing import Drawing, Pen, arrow, dimensions, dot, line, scale_factor
from kulman.messages import Words
from kulman_gear_train.planetary.scheme import Layout
from kulman_gear_train.planetary.stage import Stage

_FLATTEST = 4.5
"""The greatest tangent of the angle between a line of the picture and the vertical, where there is a choice."""
_CROWDED = 20.0
"""A ray that ends nearer than this to the plan's zero has its name set aside."""


@dataclass(frozen=True)
class Construction:
    """The picture and the plan in millimetres of paper, with the picture's vertical at x = 0."""

    tips: dict[str, complex]
    """For each named point of the vertical: its velocity as x, and its height as y."""
    lines: dict[str, tuple[complex, complex]]
    """The ends of each moving link's line, by the link's name."""
    velocity_factor: float
    """m/s in a millimetre."""
    speed_factor: float
    """rpm in a millimetre."""
    pole: float
    """The height of the plan's pole above its line of speeds."""

    @property
    def segments(self) -> dict[str, float]:
        """Where each link's ray cuts the line of speeds."""
        return {name: -self.pole * (end - start).real / (end - start).imag for name, (start, end) in self.lines.items()}


def links(stage: Stage) -> dict[str, str]:
    """For the first member of each link, the link's name, which lists the members that turn together."""
    names = {"1": "1", "2": "2" if stage.scheme.simple else "2, 3", str(stage.scheme.numbers[3]): "", "H": "H"}
    if stage.pair:
        names[stage.ends[1]] += f", {stage.pair.numbers[0]}"
        names[str(stage.pair.numbers[1])] = ""
    return {member: name or member for member, name in names.items()}


def construct(layout: Layout) -> Construction:
    """Choose the scale factors, and construct both to them."""
    stage, speeds = layout.stage, list(layout.stage.speeds.values())
    omega = stage.speeds[stage.ends[0]] * math.pi / 30
    metres = 1 / (1000 * layout.scale)
    true = [tip.real for tip in _tips(layout, -omega * metres).values()]
    spread, fastest = max(true) - min(true), max(map(abs, speeds)) * math.pi / 30
    width = min(max(70.0, 0.6 * layout.height), max(45.0, _FLATTEST * spread / (fastest * metres)))
    velocity_factor = scale_factor(spread, width)
    speed_factor = scale_factor(max(speeds) - min(speeds), min(240.0, max(160.0, 1.25 * layout.height)))
    pole = velocity_factor / (metres * speed_factor * math.pi / 30)
    if pole > 100:
        speed_factor = scale_factor(speed_factor * pole, 100)
        pole = velocity_factor / (metres * speed_factor * math.pi / 30)
    tips = _tips(layout, -omega * metres / velocity_factor)
    names = links(stage)
    points = {"1": ["O", "A"], "2": ["A", "B", "C"], "H": ["O", "B"]}
    if stage.pair:
        points[stage.ends[1]].append("D")
        points[str(stage.pair.numbers[1])] = ["D", "E"]
    rising = {member: sorted((tips[name] for name in on), key=lambda tip: tip.imag) for member, on in points.items()}
    lines = {names[member]: (on[0], on[-1]) for member, on in rising.items()}
    return Construction(tips, lines, velocity_factor, speed_factor, pole)


def _tips(layout: Layout, slope: float) -> dict[str, complex]:
    """A is the pitch point of wheel 1, B the planet's axis and C its centre of rest; D and E are the pair's."""
    a, b, c, sun = layout.radii[0], layout.arm, layout.radii[3], layout.stage.driver == "sun"
    across = (b - c) / (a - c)
    at_a, at_b = (slope * a, slope * a * across) if sun else (slope * b / across, slope * b)
    tips = {"O": 0j, "A": complex(at_a, a), "B": complex(at_b, b), "C": complex(0, c)}
    if layout.stage.pair:
        radius, _, axis = layout.pair
        tips |= {"D": complex(-radius * (at_b / b if sun else at_a / a), -radius), "E": complex(0, axis)}
    return tips


def draw_picture(view: Drawing, made: Construction, source: float, at: float) -> None:
    """Draw the picture about the vertical x = `at`, in projection with an end view whose centre is at `source`."""
    heights = [tip.imag for tip in made.tips.values()]
    view.add(line(complex(at, min(heights) - 8), complex(at, max(heights) + 8), pen=Pen.MEDIUM))
    for tip in made.tips.values():
        foot = complex(at, tip.imag)
        pen = Pen.THIN if tip.imag else Pen.AXIS
        view.add(line(complex(source + 1.5, tip.imag), foot + min(tip.real, 0), pen=pen), dot(foot, 0.7))
        if abs(tip.real) > 1:
            view.add(arrow(foot, at + tip, Pen.MEDIUM))
    view.add(line(at + start, at + end) for start, end in made.lines.values())


def name_picture(view: Drawing, made: Construction, at: float) -> None:
    """Letter the points and the ends of their vectors, and number the lines."""
    away = -math.copysign(1, made.tips["A"].real)
    for name, tip in made.tips.items():
        view.label(name, complex(at, tip.imag), (-math.copysign(1, tip.real) if tip.real else away) + 0.6j, height=5)
    for name, tip in made.tips.items():
        if tip.real:
            view.label(name.lower(), at + tip, math.copysign(1, tip.real) + 0.6j, height=5)
    for name, (start, end) in made.lines.items():
        view.leader(name, [at + start + (end - start) * share for share in (0.5, 0.65, 0.35, 0.8, 0.2)], height=5)


def plan(made: Construction, words: Words) -> Drawing:
    """The plan of speeds, with its zero at the origin and positive speeds to the right."""
    ends, pole = made.segments, 1j * made.pole
    left, right = min(0.0, *ends.values()), max(0.0, *ends.values())
    view = Drawing(line(left - 8, right + 8, pen=Pen.MEDIUM), line(0j, pole, pen=Pen.THIN))
    view.add((line(pole, end) for end in ends.values()), (dot(at, 0.8) for at in (0j, pole, *ends.values())))
    view.label("P", pole, 1j, height=5)
    for name, end in {"0": 0.0, **ends}.items():
        view.label(name, complex(end), -1j + (math.copysign(0.8, end) if 0 < abs(end) < _CROWDED else 0), height=5)
    side, edge = (1, right) if right < -left else (-1, left)
    dimensions.linear(view, complex(edge + 8 * side), pole, side, made.pole, words.size(made.pole, 1), height=5)
    return view
