"""The exhaustive search for teeth."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kulman_gear_train.planetary import mechanics
from kulman_gear_train.planetary.mechanics import Scheme, Teeth

Counts = NDArray[np.int64]
EXACT = 1e-10
"""The relative difference within which two ratios are the same number."""


@dataclass(frozen=True)
class Demand:
    """What the teeth must meet. The fields are those of the step's inputs."""

    scheme: Scheme
    ratio: float
    tolerance: float = 0.0
    planets: int = 3
    min_teeth: int = 17
    max_teeth: int = 200
    ring_rule: str = "handbook"
    rank: str = "teeth"


@dataclass(frozen=True)
class Found:
    """The outcome of a search."""

    teeth: Counts
    """A row of z1, z2, z3, z4 for each candidate: the smallest first, then the truest, then the fewest teeth."""
    tried: int
    """How many coaxial sets give the ratio."""
    rejected: dict[str, int]
    """How many of those fail each further condition. A set may fail several."""


def search(demand: Demand) -> Found:
    """Find every set of teeth that meets all five conditions.

    >>> search(Demand(mechanics.SCHEMES["AA"], -6.6)).teeth[0].tolist()
    [21, 56, 20, 57]
    """
    scheme, sets = demand.scheme, coaxial_sets(demand)
    met = _conditions(demand, sets)
    kept = np.flatnonzero(np.logical_and.reduce(list(met.values())))
    z1, z2, z3, z4 = teeth = (sets[0][kept], sets[1][kept], sets[2][kept], sets[3][kept])
    error = np.abs(mechanics.ratio(scheme, teeth) / demand.ratio - 1).round(9)
    sizes = mechanics.size(scheme, teeth, demand.rank).astype(np.int16)
    order = np.lexsort(((z1 + z2 + z3 + z4).astype(np.int16), error, sizes))
    rejected = {name: int(np.count_nonzero(~passed)) for name, passed in met.items()}
    return Found(np.column_stack(teeth)[order].astype(np.int64), len(sets[0]), rejected)


def coaxial_sets(demand: Demand) -> Teeth:
    """Return every coaxial set within the limits of teeth that gives the ratio, as four arrays."""
    scheme, counts = demand.scheme, np.arange(demand.min_teeth, demand.max_teeth + 1, dtype=np.int32)
    z1, z2 = np.repeat(counts, len(counts)), np.tile(counts, len(counts))
    span = z1 + scheme.first * z2
    z1, z2, span = z1[span > 0], z2[span > 0], span[span > 0]
    slack = abs(demand.ratio) * (demand.tolerance + EXACT)
    z3 = z2
    if not scheme.simple:
        first, last = _rim_range(demand, z1 / z2, span, slack)
        many = np.maximum(last - first + 1, 0)
        z3 = np.repeat(first - np.cumsum(many, dtype=np.int32) + many, many) + np.arange(many.sum(), dtype=np.int32)
        z1, z2, span = (np.repeat(column, many) for column in (z1, z2, span))
    z4 = span - scheme.second * z3
    kept = (np.abs(mechanics.ratio(scheme, (z1, z2, z3, z4)) - demand.ratio) <= slack) & (z4 <= demand.max_teeth)
    return z1[kept], z2[kept], z3[kept], z4[kept]


def _rim_range(
    demand: Demand, quotient: NDArray[np.float64], span: NDArray[np.int32], slack: float
) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """The first and last z3 for each z1 and z2: the ratio bounds z4/z3, and coaxiality gives z3 = span/(z4/z3 ± 1)."""
    scheme, fewest, most = demand.scheme, demand.min_teeth, demand.max_teeth
    held = scheme.first * scheme.second * (1 - demand.ratio)
    low, high = (span / np.maximum((held + side) * quotient + scheme.second, 1e-6) for side in (slack, -slack))
    floor, ceiling = (span - most, span - fewest) if scheme.second > 0 else (fewest - span, most - span)
    first = np.maximum(np.ceil(low - 1e-6), np.maximum(floor, fewest))
    last = np.minimum(np.floor(high + 1e-6), np.minimum(ceiling, most))
    return first.astype(np.int32), last.astype(np.int32)


def _conditions(demand: Demand, teeth: Teeth) -> dict[str, NDArray[np.bool_]]:
    scheme, planets = demand.scheme, demand.planets
    distance, diameter = mechanics.neighbourhood(scheme, teeth, planets)
    limits = mechanics.jamming_limits(scheme, teeth, demand.ring_rule, demand.min_teeth)
    return {
        "neighbourhood": (distance >= diameter - 1e-9) | (planets == 1),
        "assembly": np.gcd(mechanics.assembly_denominator(scheme, teeth, planets), planets) == 1,
        "jamming": np.logical_and.reduce([value >= least for _, _, value, least in limits]),
    }
