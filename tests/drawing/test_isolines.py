"""An isoline chart puts its curves and its hatching where the function says."""

import math

import numpy as np
import pytest

from kulman.drawing import Text
from kulman.drawing.isolines import IsolineChart, Range


def bowl(x, y):
    return x**2 + y**2


@pytest.fixture
def chart():
    return IsolineChart(Range("x", -2, 2), Range("y", -2, 2), 100, 100)


def test_an_isoline_lies_on_its_level_and_is_labelled_clear_of_it(chart):
    [circle] = chart.isoline(bowl, 1, "R = 1")
    chart.annotate(str)
    [label] = [item for item in chart if isinstance(item, Text) and item.markup == "R = 1"]
    assert np.abs(np.array(circle.points) - chart.at(0, 0)) == pytest.approx(25, abs=0.02)
    assert 0.5 < label.ink.distance(circle.ink) < 4


def test_branches(chart):
    assert chart.isoline(bowl, 9) == []
    assert len(chart.isoline(lambda x, y: x * y, 1)) == 2


def test_forbidden_regions_unite(chart):
    chart.forbid(bowl, 1)
    assert chart.forbidden.area == pytest.approx(100**2 - math.pi * 25**2, rel=1e-3)
    chart.forbid(lambda x, _: x, 0, above=False)
    assert chart.forbidden.area == pytest.approx(100**2 - math.pi * 25**2 / 2, rel=1e-3)
