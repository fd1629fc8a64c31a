"""Standard keys, tolerances and sizes."""

import math
from itertools import pairwise

import pytest

from kulman.catalogues import parallel_key, parallel_keys, preferred_above, preferred_below, standard_tolerance

LIMITS = [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500]


@pytest.mark.parametrize(
    ("diameter", "expected"),
    [
        (6, (2, 2, 1.2, 1.0)),
        (30, (8, 7, 4, 3.3)),
        (30.1, (10, 8, 5, 3.3)),
        (44, (12, 8, 5, 3.3)),
        (48, (14, 9, 5.5, 3.8)),
        (130, (32, 18, 11, 7.4)),
        (131, (36, 20, 12, 8.4)),
        (260, (56, 32, 20, 12.4)),
    ],
)
def test_keys(diameter, expected):
    key = parallel_key(diameter)
    assert (key.width, key.height, key.shaft_depth, key.hub_depth) == expected


def test_key_rows_join_up_and_leave_a_clearance_over_the_key():
    assert all(first.up_to == second.over for first, second in pairwise(parallel_keys()))
    assert all(0.19 < key.shaft_depth + key.hub_depth - key.height < 0.41 for key in parallel_keys())


@pytest.mark.parametrize(
    ("size", "grade", "expected"), [(55, 8, 46), (48, 8, 39), (30, 7, 21), (30.5, 7, 25), (3, 6, 6)]
)
def test_tolerances(size, grade, expected):
    assert standard_tolerance(size, grade) == expected


@pytest.mark.parametrize(("grade", "units"), [(5, 7), (6, 10), (7, 16), (8, 25), (9, 40), (10, 64), (11, 100)])
def test_tolerances_follow_the_standard_tolerance_unit(grade, units):
    for low, high in pairwise(LIMITS):
        mean = math.sqrt(low * high)
        formula = units * (0.45 * math.cbrt(mean) + 0.001 * mean)
        assert standard_tolerance(high, grade) == pytest.approx(formula, rel=0.03, abs=0.9)


def test_five_grades_make_a_tolerance_ten_times_larger():
    for size in LIMITS:
        for grade in range(7, 14):
            assert standard_tolerance(size, grade + 5) == 10 * standard_tolerance(size, grade)


@pytest.mark.parametrize(
    ("size", "below", "above"),
    [(22.3, 22, 24), (24, 24, 24), (0.1 + 0.2, 0.3, 0.3), (97, 95, 100), (112, 110, 120), (11.2, 11, 11.5)],
)
def test_preferred_sizes(size, below, above):
    assert (preferred_below(size), preferred_above(size)) == (below, above)


def test_whole_preferred_sizes():
    assert (preferred_below(6.9, whole=True), preferred_above(6.1, whole=True)) == (6, 8)
    assert preferred_above(0.004, whole=True) == 1


@pytest.mark.parametrize(
    "look_up",
    [
        lambda: parallel_key(5),
        lambda: parallel_key(261),
        lambda: standard_tolerance(501, 7),
        lambda: standard_tolerance(20, 19),
        lambda: preferred_above(0),
        lambda: preferred_below(0.5, whole=True),
    ],
)
def test_a_size_out_of_range_is_refused(look_up):
    with pytest.raises(LookupError):
        look_up()
