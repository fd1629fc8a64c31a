"""The volume of a casting made of prisms, by its sections across y. No CAD kernel is needed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from kulman.geometry import polar
from kulman.solid import Extrusion, Placed

_SLICE = 4.0
"""The thickest slice, mm."""


class _Prism:
    """An extrusion whose axis is −y, or lies in the x-z plane."""

    def __init__(self, placed: Placed) -> None:
        body, place = placed.body, placed.placement
        if not isinstance(body, Extrusion):
            raise TypeError("only extrusions can be sliced")
        self.points = body.outline.points(0.02) * polar(1, place.angle)
        self.origin, self.ends = complex(place.position[0], place.position[2]), (body.start, body.end)
        self.axis = complex(place.axis[0], place.axis[2])
        if self.axis:
            self.points += 1j * place.position[1]
            self.span = (self.points.imag.min(), self.points.imag.max())
        else:
            self.span = (place.position[1] - body.end, place.position[1] - body.start)
            self.face = _polygon(self.points + self.origin)

    def section(self, y: float) -> list[BaseGeometry]:
        if not self.span[0] < y < self.span[1]:
            return []
        if not self.axis:
            return [self.face]
        after = np.roll(self.points, -1)
        crossing = (self.points.imag < y) != (after.imag < y)
        start, step = self.points[crossing], (after - self.points)[crossing]
        cuts = np.sort(start.real + step.real * (y - start.imag) / step.imag)
        low, high = self.ends
        boxes = ([a + 1j * low, b + 1j * low, b + 1j * high, a + 1j * high] for a, b in cuts.reshape(-1, 2))
        return [_polygon(self.origin - 1j * self.axis * np.array(box)) for box in boxes]


def volume(bodies: Sequence[Placed], cuts: Sequence[Placed]) -> float:
    """Return, in mm³, the union of `bodies` less `cuts`: the midpoint rule between the places where a prism ends."""
    solid, void = [_Prism(body) for body in bodies], [_Prism(cut) for cut in cuts]
    stops = sorted({round(float(y), 1) for prism in solid + void for y in prism.span})
    total = 0.0
    for low, high in pairwise(stops):
        count = math.ceil((high - low) / _SLICE)
        for index in range(count):
            y = low + (high - low) * (index + 0.5) / count
            total += _metal(solid, void, y).area * (high - low) / count
    return total


def section(bodies: Sequence[Placed], cuts: Sequence[Placed], y: float) -> BaseGeometry:
    """Return the metal that the plane at `y` cuts, in x and z."""
    return _metal([_Prism(body) for body in bodies], [_Prism(cut) for cut in cuts], y)


def _metal(solid: Sequence[_Prism], void: Sequence[_Prism], y: float) -> BaseGeometry:
    metal, air = (
        shapely.union_all([shape for prism in group for shape in prism.section(y)]) for group in (solid, void)
    )
    return metal.difference(air)


def _polygon(points: np.typing.NDArray[np.complex128]) -> BaseGeometry:
    return shapely.Polygon(np.column_stack([points.real, points.imag]))
