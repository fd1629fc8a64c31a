"""Tangent arcs that follow a curve within a tolerance: what a machine tool wants in place of a spline."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Iterable
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from kulman.geometry.contour import Contour, Points

Curve = Callable[[NDArray[np.float64]], tuple[Points, Points]]
"""A smooth curve: for parameters from 0 to 1, its points and its non-zero tangents in the sense of travel."""
Segment = tuple[complex, float]
"""The start of a line or an arc, and its bulge."""

_PROBES = np.linspace(0.0, 1.0, 49)
_MARGIN = 0.95  # the greatest error may lie between two probes
_SHORTEST = 1e-9


def fit_arcs(curves: Iterable[Curve], tolerance: float) -> Contour:
    """Fit a closed chain of smooth curves, each of which begins where the one before it ends.

    The arcs are tangent to one another along each curve and have the curve's own tangent at its ends, so the contour
    has a corner only where the chain has one. A stretch that is a line or an arc comes out as that line or arc.

    >>> circle = lambda t: (5 * np.exp(2j * np.pi * t), 1j * np.exp(2j * np.pi * t))
    >>> round(fit_arcs([circle], 0.001).area, 6)
    78.539816
    """
    segments = [segment for curve in curves for segment in fit_curve(curve, tolerance)]
    return Contour(tuple(start for start, _ in segments), tuple(bulge for _, bulge in segments))


def fit_curve(curve: Curve, tolerance: float) -> list[Segment]:
    """Fit one smooth curve with biarcs, each as long as the tolerance allows. Its end point is not returned.

    Raises `ValueError` if the curve has a gap, or tangents that do not belong to its points.
    """
    if tolerance <= 0:
        raise ValueError("the tolerance must be positive")
    knots = [0.0]
    while knots[-1] < 1:
        knots.append(_reach(curve, knots[-1], tolerance))
    if len(knots) > 2:
        middle = (knots[-3] + 1) / 2  # share the last two spans, or the last may be a sliver
        if _span(curve, knots[-3], middle, tolerance) and _span(curve, middle, 1.0, tolerance):
            knots[-2] = middle
    return [segment for start, end in pairwise(knots) for segment in _span(curve, start, end, tolerance)]


def _reach(curve: Curve, start: float, tolerance: float) -> float:
    """Return, within a few per cent, the furthest parameter that one span from `start` can reach."""
    if _span(curve, start, 1.0, tolerance):
        return 1.0
    good, bad = start, 1.0
    while bad - good > 0.04 * (good - start):
        if bad - start < _SHORTEST:
            raise ValueError(f"the curve is not smooth at parameter {start:.6f}")
        middle = (good + bad) / 2
        good, bad = (middle, bad) if _span(curve, start, middle, tolerance) else (good, middle)
    return good


def _span(curve: Curve, start: float, end: float, tolerance: float) -> list[Segment]:
    """Return one arc or a biarc from `start` to `end`, or nothing if neither is close enough."""
    points, tangents = curve(start + (end - start) * _PROBES)
    first, last = complex(points[0]), complex(points[-1])
    chord = last - first
    if abs(chord) < 1e-12:
        return []
    leaving, arriving = cmath.phase(chord / tangents[0]), cmath.phase(tangents[-1] / chord)
    single = abs(leaving - arriving) < 1e-9
    if max(abs(leaving), abs(arriving)) > (math.pi / 2 + 1e-9 if single else math.pi / 3):
        return []
    # Every joint of a biarc lies on one circle through the ends; take the one midway between them.
    joint = first + chord / 2 * (1 - 1j * math.tan((leaving + arriving) / 4))
    halves = cmath.phase((joint - first) / tangents[0]), cmath.phase(tangents[-1] / (last - joint))
    local = (points - joint) * cmath.exp(-1j * (cmath.phase(joint - first) + halves[0]))
    curvature = 2 * np.sin(np.where(local.real < 0, *halves)) / abs(joint - first)
    error = (curvature * np.abs(local) ** 2 - 2 * local.imag) / (1 + np.abs(curvature * local - 1j))
    if not np.abs(error).max() <= _MARGIN * tolerance:
        return []
    if single:
        return [(first, _bulge(leaving))]
    return [(first, _bulge(halves[0])), (joint, _bulge(halves[1]))]


def _bulge(half_sweep: float) -> float:
    return math.tan(half_sweep / 2) if abs(half_sweep) > 1e-10 else 0.0
