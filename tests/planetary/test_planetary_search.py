"""The search against a plain brute force, and the conditions against their geometry."""

import math
from fractions import Fraction
from itertools import product

import numpy as np
import pytest

from kulman_gear_train.planetary import mechanics
from kulman_gear_train.planetary.mechanics import SCHEMES
from kulman_gear_train.planetary.search import Demand, search


def brute_force(name, ratio, tolerance, planets, fewest, most):
    """Every condition as a textbook states it, in whole numbers and fractions."""
    counts, found = range(fewest, most + 1), {}
    for z1, z2 in product(counts, counts):
        span = z1 - z2 if name == "JJ" else z1 + z2
        for z3 in [z2] if name == "simple" else counts:
            z4 = span - z3 if name == "AA" else span + z3
            sign = 1 if name in ("simple", "AJ") else -1
            if (
                span <= 0
                or z4 not in counts
                or abs(1 + sign * z2 * z4 / z1 / z3 - ratio) > abs(ratio) * (tolerance + 1e-12)
            ):
                continue
            if planets > 1 and span * math.sin(math.pi / planets) < max(z2, z3) + 2 - 1e-9:
                continue
            rings = [(z4, z3)] * (name != "AA") + [(z1, z2)] * (name == "JJ")
            if any(ring < 85 or planet < 20 or ring - planet < 8 for ring, planet in rings):
                continue
            share = z1 * (1 + sign * Fraction(z2 * z4, z1 * z3)) / planets
            turns = (p for p in range(share.denominator) if (1 + planets * p) % share.denominator == 0)
            if (least := next(turns, None)) is not None:
                found[z1, z2, z3, z4] = least
    return found


@pytest.mark.parametrize(
    "case",
    [
        ("simple", 4.5, 0, 3, 17, 200),
        ("simple", 3.7, 0.05, 6, 17, 130),
        ("AA", -6.6, 0, 2, 17, 80),
        ("AA", -0.5, 0.03, 4, 17, 60),
        ("AA", 0.25, 0.01, 5, 17, 60),
        ("AJ", 7, 0, 3, 17, 110),
        ("AJ", 4.2, 0.02, 4, 17, 100),
        ("JJ", 1 / 20, 0.05, 3, 17, 110),
        ("JJ", -1 / 40, 0.02, 1, 40, 110),
    ],
)
def test_search_finds_what_brute_force_finds(case):
    scheme, expected = SCHEMES[case[0]], brute_force(*case)
    teeth = search(Demand(scheme, *case[1:])).teeth
    turns = mechanics.extra_turns(mechanics.assembly_denominator(scheme, teeth.T, case[3]), case[3])
    assert len(teeth) == len(expected) > 0
    assert dict(zip(map(tuple, teeth.tolist()), turns.tolist(), strict=True)) == expected
    sizes = [max(z1 + 2 * z2, 0 if scheme.simple else z4 + 2 * z3) for z1, z2, z3, z4 in teeth.tolist()]
    assert sizes == sorted(sizes)


def test_shaper_has_62_sets_with_the_printed_ones_among_them():
    teeth = search(Demand(SCHEMES["AA"], -6.6)).teeth.tolist()
    assert (len(teeth), teeth[0]) == (62, [21, 56, 20, 57])
    assert all(printed in teeth for printed in ([70, 95, 25, 140], [40, 80, 25, 95], [45, 171, 72, 144]))


@pytest.mark.parametrize("planet", [18, 20, 30, 60])
def test_least_ring_has_its_tips_at_the_end_of_the_line_of_action(planet):
    ring, angle = mechanics.least_ring(planet), math.radians(20)
    assert math.hypot(ring / 2 * math.cos(angle), (ring - planet) / 2 * math.sin(angle)) == pytest.approx(ring / 2 - 1)


def test_tips_pass_with_the_exact_rule_s_difference():
    def involute(angle):
        return np.tan(angle) - angle

    planet, angle = np.arange(30, 392), math.radians(20)
    ring = planet + mechanics.RING_DIFFERENCE["exact"]
    a, small, large = (ring - planet) / 2, planet / 2 + 1, ring / 2 - 1
    tips = (
        involute(np.arccos(planet / 2 * math.cos(angle) / small)),
        involute(np.arccos(ring / 2 * math.cos(angle) / large)),
    )
    first = np.arccos((large**2 - small**2 - a**2) / (2 * a * small)) + tips[0] - involute(angle)
    second = np.arccos((a**2 + large**2 - small**2) / (2 * a * large))
    assert (first * planet / ring + involute(angle) - tips[1] >= second).all()
