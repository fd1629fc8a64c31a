"""Graphs drawn to scale factors, as a course project wants them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from kulman.drawing.drawing import Drawing
from kulman.drawing.items import Pen, Text
from kulman.drawing.lettering import text_width
from kulman.drawing.room import Option
from kulman.drawing.scales import round_step
from kulman.drawing.shapes import arrow, curve, line
from kulman.geometry import Points


@dataclass(frozen=True)
class Axis:
    """An axis: its caption, the range that it must cover, and its scale factor in units per millimetre of paper."""

    caption: str
    low: float
    high: float
    factor: float

    def ticks(self, spacing: float) -> list[float]:
        """Round values within the range, at least `spacing` apart on paper."""
        step = round_step(spacing * self.factor)
        first, last = math.ceil(self.low / step - 0.25), math.floor(self.high / step + 0.25)
        return [index * step for index in range(first, last + 1)]


class Graph(Drawing):
    """A drawing with axes that cross at its origin. Plot first, then call `annotate`."""

    def __init__(self, x: Axis, y: Axis, height: float = 3.5) -> None:
        super().__init__()
        self.x, self.y, self.height = x, y, height
        self._y_ticks = y.ticks(2.2 * height)
        low, high = min(y.low, 0, *self._y_ticks), max(y.high, 0, *self._y_ticks)
        self._x_tip, self._y_tip = self.at(max(x.high, 0), 0) + 10, self.at(0, high) + 9j
        self.add(arrow(self.at(min(x.low, 0), 0), self._x_tip, Pen.MEDIUM))
        self.add(arrow(self.at(0, low) - 2j * (low < 0), self._y_tip, Pen.MEDIUM))

    def at(self, x: float, y: float) -> complex:
        """The place of a point on the paper."""
        return complex(x / self.x.factor, y / self.y.factor)

    def points(self, x: ArrayLike, y: ArrayLike) -> Points:
        """The places of many points."""
        return np.asarray(np.asarray(x) / self.x.factor + 1j * np.asarray(y) / self.y.factor, dtype=complex)

    def plot(self, x: ArrayLike, y: ArrayLike, pen: Pen = Pen.MAIN) -> None:
        """Draw a curve through densely sampled points."""
        self.add(curve(self.points(x, y), pen))

    def ordinates(self, x: ArrayLike, y: ArrayLike) -> None:
        """Draw the ordinates of the calculated positions."""
        self.add(line(tip.real, tip, pen=Pen.THIN) for tip in self.points(x, y) if abs(tip.imag) > 0.3 and tip.real)

    def annotate(self, number: Callable[[float], str], marks: Iterable[tuple[float, str]] | None = None) -> None:
        """Write the captions and the values along both axes.

        `marks` replace the round values along x, such as by the numbers of positions; the most needed come first.
        A mark that finds no room beside its tick is left out, as on any crowded scale.
        """
        size = self.height
        for value in self._y_ticks:
            at = self.at(0, value)
            self.choose([Option([line(at - 1.5, at, pen=Pen.MARK)])])
            if value or self.x.low >= 0:
                self.write(Text(number(value), at - 2.8, 3.5, 1 + 0.5j))
        self.label(self.y.caption, self._y_tip - 2j, 1, height=size, gap=2.2)
        self.label(self.x.caption, self._x_tip, 1, height=size, gap=1.5)
        if marks is None:
            marks = [(value, number(value)) for value in self.x.ticks(5 * size)]
        places = [(self.at(value, 0), markup) for value, markup in marks if value]
        self.choose([Option([line(at - 1j, at + 1j, pen=Pen.MARK) for at, _ in places])])
        for at, markup in places:
            self.choose(self._mark_options(markup, at))

    def _mark_options(self, markup: str, at: complex) -> Sequence[Option]:
        def option(shift: complex, cost: float) -> Option:
            rise = 2.0 if shift.imag > 0 else -2.0 - 3.5
            return Option([Text(markup, at + complex(shift.real, rise), 3.5, 0.5)], cost)

        nudge = text_width(markup, 3.5) / 2 + 0.8
        beside = [option(complex(x, y), 2 + (y > 0)) for y in (-1, 1) for x in (nudge, -nudge)]
        return [option(-1j, 0), option(1j, 1), *beside, Option([], 100)]
