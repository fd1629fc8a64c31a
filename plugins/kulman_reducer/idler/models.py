"""Size and contact ratio of the train as functions of the teeth z1 and z2. Sizes are in modules; arrays are taken."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from kulman_gear_train.pair.involute import Numbers

PRESSURE_ANGLE = 20.0
FEWEST_TEETH = 17
"""Fewer are undercut by the standard rack."""

LENGTH = (2, 3, 1, 0, 0, 0)
HEIGHT = (15.30547, 0.625, 0.22916, 0.04166, 0.01041, -0.03125)
CONTACT_RATIO = (1.25127, 0.01088, 0.0081, -0.00012, -0.00007, -0.00001)
"""The course guide's coefficients of 1, z1, z2, z1², z2² and z1·z2."""


def polynomial(coefficients: tuple[float, ...], z1: Numbers, z2: Numbers) -> Numbers:
    """Evaluate a model of the second order. Given quantities, it returns the formula."""
    total: Numbers = coefficients[0]
    for factor, powers in zip(coefficients[1:], ((z1,), (z2,), (z1**2,), (z2**2,), (z1, z2)), strict=True):
        if factor:
            term = powers[0] if abs(factor) == 1 else abs(factor) * powers[0]
            term = term * powers[1] if len(powers) > 1 else term
            total = total + term if factor > 0 else total - term
    return total


def contact_ratio(first: Numbers, second: Numbers) -> Numbers:
    """Return ε = Σ z·(tan α_a − tan α) / 2π of unshifted spur wheels, where cos α_a = z·cos α / (z + 2) (ГОСТ 16532).

    >>> round(float(contact_ratio(20, 40)), 3)
    1.635
    """
    alpha = np.radians(PRESSURE_ANGLE)
    shares = (z * (np.tan(np.arccos(z * np.cos(alpha) / (z + 2))) - np.tan(alpha)) for z in (first, second))
    return sum(shares) / (2 * np.pi)


@dataclass(frozen=True)
class Model:
    """The guide's regression models, or else exact geometry."""

    regression: bool
    ratio: float

    def output_teeth(self, z1: Numbers) -> Numbers:
        """Return the whole number nearest to ratio·z1."""
        return np.floor(self.ratio * z1 + 0.5)

    def length(self, z1: Numbers, z2: Numbers, z3: Numbers) -> Numbers:
        """Return A/m, over the tip circles along the line of centres."""
        return polynomial(LENGTH, z1, z2) if self.regression else z1 + z2 + z3 + 2

    def height(self, z1: Numbers, z2: Numbers, z3: Numbers) -> Numbers:
        """Return B/m, the largest tip diameter."""
        return polynomial(HEIGHT, z1, z2) if self.regression else np.maximum(np.maximum(z1, z2), z3) + 2

    def contact_ratio(self, z1: Numbers, z2: Numbers) -> Numbers:
        """Return ε of pinion and idler."""
        return polynomial(CONTACT_RATIO, z1, z2) if self.regression else contact_ratio(z1, z2)
