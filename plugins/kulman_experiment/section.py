"""The model over two of its factors, with the others at the centre, and the points of its isolines."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from kulman_experiment.plans import Array
from kulman_experiment.regression import Polynomial

STATIONS = (-1.0, -0.5, 0.0, 0.5, 1.0)
REACH = 1.2
"""Points a little outside the ranges are kept: they show where an isoline leaves the chart."""


@dataclass(frozen=True)
class IsolinePoint:
    """A point of an isoline in the chart's two coded factors."""

    level: float
    coded: tuple[float, float]
    solved: int
    """Which of the two was found from the equation: 0 or 1."""


@dataclass(frozen=True)
class ModelSection:
    """A coded model as a function of the factors `pair`."""

    model: Polynomial
    factors: int
    pair: tuple[int, int]

    def __call__(self, first: Array, second: Array) -> Array:
        points = np.zeros((*first.shape, self.factors))
        points[..., self.pair[0]], points[..., self.pair[1]] = first, second
        return self.model(points)

    def span(self) -> tuple[float, float]:
        """The least and greatest response at the nine points with levels −1, 0 and +1."""
        values = self(*np.meshgrid([-1.0, 0.0, 1.0], [-1.0, 0.0, 1.0]))
        return float(values.min()), float(values.max())

    def roots(self, level: float, solved: int, other: float) -> list[float]:
        """Solve A·x² + B·x + C = 0 for one factor of the pair, given the other."""
        i, j, model = self.pair[solved], self.pair[1 - solved], self.model
        a, b = model[i, i], model[(i,)] + model[i, j] * other
        c = model[()] + model[(j,)] * other + model[j, j] * other**2 - level
        if not a:
            return [-c / b] if b else []
        if (discriminant := b * b - 4 * a * c) < 0:
            return []
        stable = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
        return sorted({stable / a, c / stable}) if stable and discriminant else [stable / a]

    def isoline(self, level: float) -> list[IsolinePoint]:
        """Solve for the second factor at five values of the first; if that gives few points, the other way too."""
        points: dict[tuple[float, float], IsolinePoint] = {}
        for solved in (1, 0):
            for other in STATIONS:
                for root in self.roots(level, solved, other):
                    x, y = (other, root) if solved else (root, other)
                    if abs(root) <= REACH:
                        points.setdefault((round(x, 6), round(y, 6)), IsolinePoint(level, (x, y), solved))
            if len({x for x, _ in points}) == len(STATIONS):
                break
        return [points[place] for place in sorted(points)]


def strongest_pair(model: Polynomial, factors: int) -> tuple[int, int]:
    """The two factors over which the response changes most."""
    pairs = [(i, j) for i in range(factors) for j in range(i + 1, factors)]
    return max(pairs, key=lambda pair: round(float(np.ptp(ModelSection(model, factors, pair).span())), 12))
