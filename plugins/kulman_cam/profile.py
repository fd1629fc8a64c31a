"""The working profile as something to cut: arcs, the cutter's path, the polar table, and what fits against it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from kulman.geometry import Contour, Points
from kulman.geometry.arcs import Curve, fit_arcs
from kulman_cam.followers import Follower, Pose
from kulman_cam.laws import Array
from kulman_cam.motion import Motion, State, Stretch

MOST_ROWS = 72
_STEPS = (1, 2, 3, 5, 6, 10, 15, 30)
_SAMPLES = 4000


def fit_profile(motion: Motion, follower: Follower, tolerance: float, clearance: float = 0.0) -> Contour:
    """Fit tangent arcs to the working profile or, with `clearance`, to the curve that far outside it.

    The contour starts at the contact of cam angle 0 and runs against the rotation. Where the velocity jumps, the
    normal swings at one cam angle: the gap is closed by an arc of the roller or cutter, or a piece of the flat face.
    """

    def traced(pose: Pose) -> tuple[Points, Points]:
        normal = pose.normal * pose.to_cam
        return pose.profile + clearance * normal, -1j * follower.sign * normal

    def along(stretch: Stretch) -> Curve:
        return lambda t: traced(follower.pose(stretch.at(stretch.start + t * (stretch.end - stretch.start))))

    def across(old: State, new: State) -> Curve:
        def curve(t: Array) -> tuple[Points, Points]:
            same, velocity = np.ones_like(t), old.velocity + t * (new.velocity - old.velocity)
            return traced(follower.pose(State(new.angle * same, new.lift * same, velocity, 0 * same)))

        return curve

    curves = []
    for stretch, following in pairwise((*motion.stretches, motion.stretches[0])):
        curves.append(along(stretch))
        bridge = across(stretch.at(stretch.end), following.at(following.start))
        ends, _ = bridge(np.array([0.0, 1.0]))
        if abs(ends[1] - ends[0]) > 1e-3 * tolerance:
            curves.append(bridge)
    return fit_arcs(curves, tolerance)


def largest_circle(points: Points, normals: Points) -> float:
    """Return the largest circle that can touch a closed curve everywhere, on the side of `normals`, without crossing.

    The circle that touches at P and passes through Q has radius |PQ|²/(2·PQ·n). The least of these over all pairs
    finds a narrow neck as well as a sharp bend.
    """
    sharpest = 0.0
    for first in range(0, len(points), 64):
        chords = points - points[first : first + 64, None]
        squares = chords.real**2 + chords.imag**2
        heights = (chords * normals[first : first + 64, None].conj()).real
        sharpest = max(sharpest, float((2 * heights / np.where(squares > 1e-6, squares, np.inf)).max()))
    return 1 / sharpest if sharpest > 1e-9 else math.inf


@dataclass(frozen=True)
class PolarRow:
    """The working profile's radius at a polar angle or, on a dwell, from that angle `until` another."""

    angle: float
    radius: float
    until: float | None = None


@dataclass(frozen=True)
class PolarTable:
    """The working profile from the zero ray. Polar angles grow against the rotation, as the contact travels."""

    step: float
    boundaries: tuple[float, ...]
    """The polar angle at which each phase begins, and 360."""
    rows: tuple[PolarRow, ...]


def polar_table(motion: Motion, follower: Follower) -> PolarTable:
    """Tabulate the true profile at the finest round step that needs no more than `MOST_ROWS` rows."""
    angles = np.concatenate([np.linspace(phase.start, phase.end, _SAMPLES, endpoint=False) for phase in motion.phases])
    angles = np.append(angles, 360.0)
    points = follower.pose(motion.at(angles)).profile
    turned = -follower.sign * np.degrees(np.unwrap(np.angle(points / points[0])))
    boundaries = tuple(round(float(angle), 9) + 0.0 for angle in turned[::_SAMPLES])
    moving = [index for index, phase in enumerate(motion.phases) if phase.law]
    room = MOST_ROWS - len(boundaries)
    step = next(step for step in _STEPS if sum(len(_crossings(turned, index, step)) for index in moving) <= room)
    rows: list[PolarRow] = []
    for index, phase in enumerate(motion.phases):
        radius = float(abs(points[_SAMPLES * index]))
        if phase.law is None:
            rows.append(PolarRow(boundaries[index], radius, boundaries[index + 1]))
            continue
        if not rows or rows[-1].until is None:
            rows.append(PolarRow(boundaries[index], radius))
        for target, sample in _crossings(turned, index, step):
            share = (target - turned[sample]) / (turned[sample + 1] - turned[sample])
            # Between samples this close the polar angle is as good as linear in the cam angle.
            angle = angles[sample] + share * (angles[sample + 1] - angles[sample])
            rows.append(PolarRow(target, float(abs(follower.pose(motion.at(angle)).contact[0]))))
    if rows[-1].until is None:
        rows.append(PolarRow(360.0, float(abs(points[0]))))
    return PolarTable(step, boundaries, tuple(rows))


def _crossings(turned: Array, phase: int, step: float) -> list[tuple[float, int]]:
    """Return the round polar angles well inside a phase, each with the index of the sample before it."""
    first = _SAMPLES * phase
    inside = turned[first : first + _SAMPLES + 1]
    levels = np.floor(inside / step).astype(int)
    return [
        (float(step * level), first + int(index))
        for index in np.flatnonzero(np.diff(levels))
        for level in range(min(levels[index : index + 2]) + 1, max(levels[index : index + 2]) + 1)
        if min(abs(step * level - inside[0]), abs(step * level - inside[-1])) > step / 5
    ]
