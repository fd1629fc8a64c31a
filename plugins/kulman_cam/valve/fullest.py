"""The fullest rise that keeps given limits, found by sequential linear programming.

The acceleration is a broken line through evenly spaced knots, so it is continuous, and the lift, the velocity and the
area under the lift are all linear in its heights. Only the limits are not: they are linearised afresh at each step.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.optimize import linprog

from kulman_cam.laws import Array, Stage
from kulman_cam.motion import State

Margin = Callable[[State], Array]
"""How far a limit is from being broken at each position: of the order of 1, and negative where it is broken."""

KNOT_STEP = 2.0
"""Degrees between knots, about. No change of acceleration is quicker than this."""
_PENALTY = 100.0
_ALLOWANCES = (2e-4, 2e-3, 1e-2)
"""Margins kept at the points of the programme so that the limits hold between them; the least that serves is used."""


@dataclass(frozen=True)
class Rise:
    """The best rise found."""

    stages: tuple[Stage, ...]
    """The acceleration analogue in mm against radians, without the top dwell."""
    positive_angle: float
    """Degrees of positive acceleration."""
    fullness: float
    margins: dict[str, float]
    """The least margin of each limit on a fine grid."""

    @property
    def broken(self) -> list[str]:
        """The limits that it breaks, the worst first."""
        return sorted((name for name, margin in self.margins.items() if margin < 0), key=self.margins.__getitem__)


@dataclass(frozen=True)
class Task:
    """To go from `lift` and `velocity` (mm, mm/rad) to rest at `stroke` within `angle` degrees."""

    angle: float
    lift: float
    velocity: float
    stroke: float
    limits: Mapping[str, Margin]

    @property
    def intervals(self) -> int:
        """The number of straight parts of the acceleration."""
        return max(8, round(self.angle / KNOT_STEP))

    @property
    def step(self) -> float:
        """Degrees between knots, exactly."""
        return self.angle / self.intervals


class _Grid:
    """The lift, velocity and acceleration at even points as `free + matrix @ heights`."""

    def __init__(self, task: Task, density: int) -> None:
        count, step = task.intervals, math.radians(task.step)
        self.angle = np.linspace(0, task.angle, count * density + 1)
        run = np.radians(self.angle)
        past = np.maximum(run[:, None] - step * np.arange(count + 2), 0)
        # The unit peak at knot k is the second difference of the ramps that start at knots k − 1, k and k + 1.
        self.matrix = np.array([np.diff(ramp, 2) / step for ramp in (past**3 / 6, past**2 / 2, past)])
        self.free = np.array([task.lift + task.velocity * run, np.full_like(run, task.velocity), 0 * run])
        weights = np.r_[0.5, np.ones(len(run) - 2), 0.5] / (len(run) - 1) / (task.stroke - task.lift)
        self.fullness = weights @ self.matrix[0]
        self.free_fullness = float(weights @ (self.free[0] - task.lift))

    def margin(self, limit: Margin, heights: Array) -> Array:
        return limit(State(self.angle, *(self.free + self.matrix @ heights)))

    def linearised(self, limit: Margin, heights: Array) -> tuple[Array, Array]:
        """Return `rows` and `rest` such that the margin is about `rest + rows @ x` for x near `heights`."""
        motion, nudge = self.free + self.matrix @ heights, 1e-5
        margin = limit(State(self.angle, *motion))
        slopes = [(limit(State(self.angle, *(motion + nudge * unit[:, None]))) - margin) / nudge for unit in np.eye(3)]
        rows = np.einsum("kp,kph->ph", slopes, self.matrix)
        return rows, margin - rows @ heights


def fullest_rise(task: Task, least_positive: float) -> Rise | None:
    """Maximise the mean lift, trying each length of the positive phase from `least_positive` degrees up.

    If no rise keeps the limits, return the one that breaks them least. None if no rise meets even the end conditions.
    """
    coarse, fine = _Grid(task, 4), _Grid(task, 64)
    best: Rise | None = None
    heights = np.zeros(task.intervals)
    for turn in range(max(2, math.ceil(least_positive / task.step - 1e-9)), task.intervals - 1):
        for allowance in _ALLOWANCES:
            found = _solve(task, coarse, turn, heights, allowance)
            if found is None:
                break
            heights, kept = found
            rise = _rise(task, fine, turn, heights)
            if best is None or _merit(rise) > _merit(best):
                best = rise
            if not (kept and rise.broken):
                break
        if best and not best.broken and (turn + 1) * task.step > best.positive_angle + 3.5 * task.step:
            break  # past the best length, a longer positive phase only delays the lift
    return best and _without_notch(task, coarse, fine, best)


def _without_notch(task: Task, coarse: _Grid, fine: _Grid, best: Rise) -> Rise:
    """With no room for a top dwell, the optimum lets go of the braking just at the nose: a jolt for next to no gain."""
    if best.broken or len(best.stages) < task.intervals:
        return best
    turn, heights = round(best.positive_angle / task.step), np.array([sum(stage.powers) for stage in best.stages])
    for allowance in _ALLOWANCES:
        found = _solve(task, coarse, turn, heights, allowance, level=min(3, task.intervals - turn - 1))
        if found and not (rise := _rise(task, fine, turn, found[0])).broken:
            return rise
    return best


def _merit(rise: Rise) -> tuple[float, float]:
    return sum(min(margin, 0.0) for margin in rise.margins.values()), rise.fullness


def _solve(
    task: Task, grid: _Grid, turn: int, heights: Array, allowance: float, level: int = 0
) -> tuple[Array, bool] | None:
    """Find the heights when the acceleration changes sign at knot `turn`, and whether they keep the limits.

    Each limit has a penalised slack, so a programme is solvable even when the limits are not. The positive phase is
    one concave pulse; otherwise a short blow and a coast would pass for a long phase. Over the last `level`
    intervals the braking may not weaken.
    """
    count, slacks = task.intervals, len(task.limits)
    cost = np.r_[-grid.fullness, np.full(slacks, _PENALTY)]
    bounds = [(0, None)] * (turn - 1) + [(0, 0)] + [(None, 0)] * (count - turn) + [(0, None)] * slacks
    ends = np.pad(grid.matrix[:2, -1], ((0, 0), (0, slacks)))
    targets = np.array([task.stroke, 0.0]) - grid.free[:2, -1]
    concave = np.diff(np.eye(count + slacks + 1)[: turn + 1, 1:], 2, axis=0)
    falling = np.diff(np.eye(count + slacks)[count - level - 1 : count], axis=0)
    for _ in range(12):
        rows, rests = [concave, falling], [np.zeros(turn - 1 + level)]
        for slack, limit in zip(np.eye(slacks), task.limits.values(), strict=True):
            slopes, rest = grid.linearised(limit, heights)
            rows.append(-np.hstack([slopes, np.tile(slack, (len(rest), 1))]))
            rests.append(rest - allowance)
        found = linprog(cost, np.vstack(rows), np.concatenate(rests), ends, targets, bounds)
        if not found.success or found.x is None:
            return None
        before, heights, slack_left = heights, found.x[:count], found.x[count:].max()
        if np.abs(heights - before).max() < 2e-3 * np.abs(heights).max():
            break
    return heights, bool(slack_left < 1e-9)


def _rise(task: Task, grid: _Grid, turn: int, heights: Array) -> Rise:
    knots = np.r_[0.0, np.where(np.abs(heights) > 1e-10 * np.abs(heights).max(), heights, 0.0)]
    moving = knots[: np.flatnonzero(knots)[-1] + 2].tolist()
    stages = tuple(Stage(math.radians(task.step), (first, last - first)) for first, last in pairwise(moving))
    margins = {name: float(grid.margin(limit, heights).min()) for name, limit in task.limits.items()}
    return Rise(stages, turn * task.step, grid.free_fullness + float(grid.fullness @ heights), margins)
