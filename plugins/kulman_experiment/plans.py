"""Plans of experiments in coded factors: a row for each run, a column for each factor."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import Literal

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Order = Literal["guide", "standard"]


@dataclass(frozen=True, eq=False)
class Plan:
    """The runs of an experiment."""

    kind: Literal["factorial", "composite"]
    points: Array
    levels: tuple[int, ...]
    """How many values each factor takes, the centre runs added to a two-level plan aside."""
    centre_runs: int = 0
    star_arm: float | None = None

    @property
    def factors(self) -> int:
        """k."""
        return len(self.levels)

    @property
    def core_runs(self) -> int:
        """The runs that are neither star points nor added at the centre."""
        return len(self.points) - self.centre_runs - (2 * self.factors if self.star_arm else 0)


def _grid(levels: Sequence[Sequence[float]], order: Order) -> Array:
    if order == "guide":
        return np.array(list(product(*(sorted(values, reverse=True) for values in levels))), dtype=float)
    return np.array(list(product(*(sorted(values) for values in reversed(levels)))), dtype=float)[:, ::-1]


def factorial(levels: Sequence[Sequence[float]], centre_runs: int = 0, order: Order = "guide") -> Plan:
    """Every combination of the factors' coded `levels`, and then the runs at the centre."""
    points = np.vstack([_grid(levels, order), np.zeros((centre_runs, len(levels)))])
    return Plan("factorial", points, tuple(map(len, levels)), centre_runs)


def star_arm(core_runs: int, runs: int) -> float:
    """The arm α = √((√(N·N_c) − N_c)/2) that makes the centred squares of a composite plan orthogonal.

    >>> round(star_arm(8, 15), 3)
    1.215
    """
    return math.sqrt((math.sqrt(runs * core_runs) - core_runs) / 2)


def composite(factors: int, centre_runs: int = 1, order: Order = "guide", half: bool = False) -> Plan:
    """The orthogonal central composite plan. `half` keeps the half of the core where the factors' product is +1.

    The guide's order is core, centre, star (+α first); the standard one is core, star (−α first), centre.
    """
    core = _grid([(-1, 1)] * (factors - half), order)
    if half:
        core = np.column_stack([core, core.prod(axis=1)])
    arm = star_arm(len(core), len(core) + 2 * factors + centre_runs)
    star = np.kron(np.eye(factors), [[arm], [-arm]] if order == "guide" else [[-arm], [arm]]) + 0.0
    centre = np.zeros((centre_runs, factors))
    points = np.vstack([core, centre, star] if order == "guide" else [core, star, centre])
    return Plan("composite", points, (3 if math.isclose(arm, 1) else 5,) * factors, centre_runs, arm)
