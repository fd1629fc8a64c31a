"""The tangent-arc fit, measured with Shapely."""

import cmath
import math

import numpy as np
import pytest
import shapely

from kulman.geometry.arcs import fit_arcs, fit_curve


def ellipse(t):
    turn = 2 * np.pi * t
    return 60 * np.cos(turn) + 20j * np.sin(turn), -60 * np.sin(turn) + 20j * np.cos(turn)


def flower(t):
    turn = 2 * np.pi * t
    radius, slope = 40 + 9 * np.cos(5 * turn), -45 * np.sin(5 * turn)
    return radius * np.exp(1j * turn), (slope + 1j * radius) * np.exp(1j * turn)


def straight(start, end):
    return lambda t: (start + (end - start) * t, np.full(t.shape, end - start, dtype=complex))


def worst_distance(points, contour):
    corners = contour.points(1e-6)
    xy = np.c_[corners.real, corners.imag]
    tree = shapely.STRtree(shapely.linestrings(np.stack([xy, np.roll(xy, -1, axis=0)], axis=1)))
    return tree.query_nearest(shapely.points(points.real, points.imag), return_distance=True)[1].max()


def kinks(contour):
    turns = [(cmath.phase(end - start), 2 * math.atan(bulge)) for start, end, bulge in contour.segments()]
    pairs = zip(turns[-1:] + turns[:-1], turns, strict=True)
    return [
        abs(math.remainder(new - new_half - old - old_half, math.tau)) for (old, old_half), (new, new_half) in pairs
    ]


@pytest.mark.parametrize("curve", [ellipse, flower])
@pytest.mark.parametrize("tolerance", [0.05, 0.001, 0.0001])
def test_arcs_are_tangent_and_use_the_tolerance_without_exceeding_it(curve, tolerance):
    contour = fit_arcs([curve], tolerance)
    assert tolerance / 2 < worst_distance(curve(np.linspace(0, 1, 5001))[0], contour) <= tolerance
    assert max(kinks(contour)) < 1e-8


def test_lines_and_arcs_come_out_as_they_are_and_corners_stay():
    def half_circle(t):
        return 10 * np.exp(1j * np.pi * t), 1j * np.exp(1j * np.pi * t)

    contour = fit_arcs([half_circle, straight(-10, -10j), straight(-10j, 10)], 0.001)
    assert contour.bulges == pytest.approx((1, 0, 0))
    assert contour.area == pytest.approx(50 * math.pi + 100)


def test_an_involute_is_fitted_from_its_cusp():
    def involute(t):
        return 50 * (1 - 0.7j * t) * np.exp(0.7j * t), np.exp(0.7j * t)

    end = complex(involute(np.array([1.0]))[0][0])
    contour = fit_arcs([involute, straight(end, 0j), straight(0j, 50)], 0.001)
    assert worst_distance(involute(np.linspace(0, 1, 999))[0], contour) <= 0.001
    assert len(contour.vertices) < 20


def test_a_gap_or_a_bad_tolerance_is_refused():
    with pytest.raises(ValueError, match="not smooth"):
        fit_curve(lambda t: (10 * t + 1j * (t > 0.4), np.ones_like(t, dtype=complex)), 0.001)
    with pytest.raises(ValueError, match="positive"):
        fit_curve(ellipse, 0)
