"""Graphical integration by chords, carried out in millimetres of paper."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from kulman_cam.diagram.solution import Solution
from kulman_cam.laws import Array

WIDTH = 100.0
"""The length of the rise on paper."""
_ACCELERATION_HEIGHT, _VELOCITY_HEIGHT, _LIFT_HEIGHT = 46.0, 40.0, 46.0


@dataclass(frozen=True, eq=False)
class Integration:
    """One integration: the ordinates at the middles of the parts, the pole distance, and the chords' ends."""

    middles: Array
    pole: float
    ordinates: Array


@dataclass(frozen=True, eq=False)
class Construction:
    """Both integrations over the same `nodes`, and the lift that is read off the last graph."""

    nodes: Array
    angle_factor: float
    acceleration_factor: float
    velocity: Integration
    lift: Integration
    abscissa: float
    reading: float
    """The ordinate at `abscissa`, read to 0.1 mm."""
    top: float
    """The ordinate that stands for the stroke, read to 0.1 mm."""


def construct(solution: Solution) -> Construction:
    """Integrate twice. No part straddles two pieces, for its middle ordinate would then not be its mean."""
    span = math.radians(solution.inputs.rise)
    angles = [0.0]
    for piece, shape in zip(solution.motion.pieces, solution.shapes, strict=True):
        count = max(2 if shape.turn else 1, round(solution.inputs.parts * shape.length / span))
        angles += np.linspace(piece.start, piece.end, count + 1)[1:].tolist()
    nodes = np.array(angles) * WIDTH / span
    factor = float(f"{np.ptp(solution.sampled()[3]) / _ACCELERATION_HEIGHT:.2g}")
    velocity = _integrate(nodes, solution.motion(middles(np.array(angles)))[2] / factor, _VELOCITY_HEIGHT)
    lift = _integrate(nodes, middles(velocity.ordinates), _LIFT_HEIGHT)
    abscissa = WIDTH * solution.angle / solution.inputs.rise
    reading, top = (round(float(np.interp(x, nodes, lift.ordinates)), 1) for x in (abscissa, WIDTH))
    return Construction(nodes, span / WIDTH, factor, velocity, lift, abscissa, reading, top)


def middles(values: Array) -> Array:
    """Return the means of neighbours."""
    return (values[1:] + values[:-1]) / 2


def _integrate(nodes: Array, ordinates: Array, height: float) -> Integration:
    """A chord parallel to the ray from the pole rises by y·Δx/H. The pole makes the graph about `height` tall."""
    areas = np.concatenate([[0.0], np.cumsum(ordinates * np.diff(nodes))])
    pole = float(np.clip(5 * round(areas.max() / height / 5), 10, 50))
    return Integration(ordinates, pole, areas / pole)
