"""A view of one casting on the board: it is annotated in true millimetres."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from shapely.geometry.base import BaseGeometry

from kulman.drawing import Circle, Dimension, Drawing, Option, Pen, Stroke, Text, arrowhead, dimensions, line, marks
from kulman.drawing.labels import leader_options, shelf
from kulman.drawing.layers import Layer, mapped_shape, shape_of
from kulman.geometry import polar
from kulman.messages import Words
from kulman_housing.views import THREAD_CORE, block

HATCH = (45.0, 2.5)
_SHORT = 12.0
Sides = complex | Sequence[complex]


@dataclass(frozen=True)
class Letters:
    """Views and sections come first in the alphabet, then the datums."""

    section: str
    bolt: str
    extra: str
    """The foot of the base, or the window of the cover."""
    gauge: str
    plug: str
    split: str
    axes: str

    @classmethod
    def of(cls, words: Words, ports: bool) -> Letters:
        """Deal the letters out; only a base has `ports`."""
        letters = list(words("sheet.letters"))
        views = letters[:5] if ports else [*letters[:3], "", ""]
        split, *axes = letters[5 if ports else 3 :]
        return cls(views[0], views[1], views[2], views[3], views[4], split, "".join(axes))


@dataclass(frozen=True)
class Board:
    """A drawing, its scale and its language."""

    view: Drawing
    scale: float
    words: Words

    def size(
        self,
        first: complex,
        second: complex,
        sides: Sides,
        text: str = "{}",
        *,
        outside: bool = True,
        level: float | None = None,
        under: str = "",
    ) -> Dimension:
        """Dimension two points across the first of `sides`. `{}` in the text stands for the measured size."""
        value = abs(((second - first) / (sides[0] if isinstance(sides, Sequence) else sides)).imag)
        text, scale = text.replace("{}", self.words.size(value, 1 if value % 0.25 else 2)), self.scale
        ends = first * scale, second * scale
        return dimensions.linear(
            self.view, *ends, sides, value, text, scale=scale, outside=outside, level=level, under=under
        )

    def chain(self, links: Sequence[tuple[complex, complex]], side: complex, level: float) -> float:
        """Dimension links in a row, those too short for their figures nearer the part; return the next free level."""

        def span(link: tuple[complex, complex]) -> list[float]:
            return sorted((point / side).imag * self.scale for point in link)

        lanes: list[list[tuple[complex, complex]]] = []
        short = [link for link in links if span(link)[1] - span(link)[0] < _SHORT]
        for link in short:
            free = [lane for lane in lanes if all(abs(sum(span(link)) - sum(span(o))) > 6 * _SHORT for o in lane)]
            if free:
                free[0].append(link)
            else:
                lanes.append([link])
        for lane in filter(None, [*lanes, [link for link in links if link not in short]]):
            for first, second in sorted(lane, key=lambda link: span(link)[0] - span(link)[1]):
                self.size(first, second, side, level=level)
            level += dimensions.NEXT_GAP
        return level

    def radius(self, centre: complex, radius: float, angles: Sequence[float], from_centre: bool = False) -> None:
        """Dimension an arc."""
        text, at = f"R{self.words.size(radius)}", centre * self.scale
        dimensions.radial(self.view, "radius", at, angles, radius, text, scale=self.scale, from_centre=from_centre)

    def note(
        self, text: str, centres: Iterable[complex], radius: float, under: str = "", avoid: BaseGeometry | None = None
    ) -> None:
        """Write on a leader that points at the rim of any of several like holes."""
        rims = [
            (c * self.scale, polar(1, angle)) for c in centres for angle in (65, 115, -65, -115, 20, 160, -20, -160)
        ]

        def options() -> Iterable[Option]:
            for reach in (8, 13, 19, 26, 34, 44, 56, 70, 90):
                for centre, out in rims:
                    tip = centre + out * radius * self.scale
                    knee = tip + out * reach
                    ledge = shelf(text, knee, out.real > 0, 3.5, under)
                    yield Option([*ledge, line(tip, knee, pen=Pen.MARK), arrowhead(tip, -out)], 0.3 * reach)

        self.view.choose(options(), avoid and self.area(avoid))

    def rough(self, value: float, surfaces: Iterable[marks.Surface]) -> None:
        """Give a surface its Ra, in µm."""
        marks.roughness(self.view, "Ra " + self.words.size(value), self.on_paper(surfaces))

    def on_paper(self, surfaces: Iterable[marks.Surface]) -> list[marks.Surface]:
        """Scale the points of surfaces."""
        return [(point * self.scale, normal) for point, normal in surfaces]

    def area(self, shape: BaseGeometry) -> BaseGeometry:
        """Scale a shape."""
        return shape_of(mapped_shape(shape, self.scale))

    def axis(self, start: complex, end: complex) -> None:
        """Draw an axis, overrunning both ends by 3."""
        over = 3 * (end - start) / abs(end - start)
        pen = Pen.AXIS if abs(end - start) * self.scale > 12 else Pen.THIN
        self.view.add(line(start * self.scale - over, end * self.scale + over, pen=pen))

    def ring(self, letter: str, centre: complex, radius: float, toward: complex) -> None:
        """Ring a place that is drawn again at a larger scale, and letter it."""
        at, reach = centre * self.scale, radius * self.scale
        self.view.add(Circle(at, reach, Pen.THIN))
        points = [at + reach * toward * polar(1, turn) for turn in (0, 30, -30, 60, -60)]

        def lettered(option: Option) -> Option:
            items = [replace(item, role="cut") if isinstance(item, Text) else item for item in option.items]
            return replace(option, items=items)

        self.view.choose(map(lettered, leader_options(letter, points, 7, toward, "none", "")))


def metal(shape: BaseGeometry, lines: Sequence[Stroke] = ()) -> Layer:
    """Return a cut face of the casting."""
    return Layer(shape, lines, HATCH, "casting")


def tapped(mouth: complex, inward: complex, diameter: float, depth: float) -> tuple[BaseGeometry, Layer, list[Stroke]]:
    """Return a tapped hole cut lengthwise: the metal of its thread, the hole within it, and the thread's thin lines."""
    whole, core = (block(0, -size / 2, depth, size / 2) for size in (diameter, THREAD_CORE * diameter))
    crests = [mouth + 0.5j * side * diameter * inward for side in (-1, 1)]
    lines: list[Stroke] = [line(crest, crest + depth * inward, pen=Pen.THIN) for crest in crests]
    hole = shape_of(mapped_shape(core, inward, mouth))
    return shape_of(mapped_shape(whole, inward, mouth)), Layer(hole), lines


def thread_text(diameter: float, words: Words, fine_pitch: float = 0.0) -> str:
    """Print an inner thread, such as `M16×1,5-7H`."""
    return f"M{words.size(diameter)}" + (f"×{words.size(fine_pitch)}" if fine_pitch else "") + "-7H"
