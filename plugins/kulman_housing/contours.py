"""Outlines of lines and arcs for the castings."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence

import numpy as np

from kulman.geometry import Contour

Disc = tuple[float, float]
"""x of a centre in the split plane, and a radius."""
_QUARTER = math.tan(math.pi / 8)


def rounded_box(low: complex, high: complex, radius: float | Sequence[float]) -> Contour:
    """Return a rectangle with round corners. Four radii run anticlockwise from the corner `low`."""
    radii = radius if isinstance(radius, Sequence) else [radius] * 4
    corners = (low, complex(high.real, low.imag), high, complex(low.real, high.imag))
    vertices: list[complex] = []
    bulges: list[float] = []
    for corner, size, onward in zip(corners, radii, (1, 1j, -1, -1j), strict=True):
        vertices += [corner + 1j * onward * size, corner + onward * size] if size else [corner]
        bulges += [_QUARTER, 0.0] if size else [0.0]
    return Contour(tuple(vertices), tuple(bulges))


def arch(discs: Sequence[Disc], offset: float = 0.0) -> Contour:
    """Return the upper half of the discs' convex hull, grown by `offset`: arcs and their common tangents, from +x.

    The tangent from a disc to one on its left has its normal at θ, where cos θ = (r₂ − r₁)/(x₁ − x₂).
    """
    x, radius = max(discs, key=lambda disc: (disc[0] + disc[1], disc[1]))
    angle = 0.0
    vertices: list[complex] = []
    bulges: list[float] = []
    while True:
        beyond = [disc for disc in discs if disc[0] < x and disc[0] - disc[1] < x - radius - 1e-9]
        turns = [(round(math.acos(min((size - radius) / (x - at), 1)), 12), at, size) for at, size in beyond]
        end, next_x, next_radius = min(turns, default=(math.pi, x, radius))
        vertices += [x + cmath.rect(radius + offset, turn) for turn in (angle, end)]
        bulges += [math.tan((end - angle) / 4), 0.0]
        if not turns:
            return Contour((*vertices[:-1], complex(vertices[-1].real)), tuple(bulges))
        angle, x, radius = end, next_x, next_radius


def top_at(contour: Contour, x: float) -> float:
    """Return the height of an `arch` above a point of the split plane."""
    points = contour.points(0.02)[::-1]
    return float(np.interp(x, points.real, points.imag))
