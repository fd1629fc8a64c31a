"""The heights of an acceleration diagram, found from the end conditions. Angles are in radians, lifts in mm."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from kulman.errors import InputError
from kulman_cam.diagram.inputs import DiagramInputs, PieceInputs
from kulman_cam.laws import Array, Law, Piece, Stage, integrate_stages


@dataclass(frozen=True)
class Shape:
    """A line from `first` to `last`, or with `turn` a sine of amplitude `first` that keeps to one side of the axis."""

    length: float
    first: float
    last: float
    turn: tuple[float, float] | None = None

    def stage(self, above: float, below: float) -> Stage:
        """Give the ordinates above the axis the unit `above`, and those below it the unit `below`."""
        first, last = (value * (above if value > 0 else below) for value in (self.first, self.last))
        if self.turn:
            return Stage(self.length, sine=first, turn=self.turn)
        return Stage(self.length, (first, last - first))


@dataclass(frozen=True, eq=False)
class Solution:
    """A diagram with its two heights, and the motion that it gives."""

    inputs: DiagramInputs
    shapes: tuple[Shape, ...]
    influence: Array
    """By piece, by lift or velocity at its end, and by height: the coefficient of that height."""
    above: float
    below: float
    motion: Law
    """s, s′ and s″ against the cam angle."""

    @property
    def angle(self) -> float:
        """The cam angle at which the lift is wanted, in degrees."""
        return self.inputs.angle or self.inputs.rise / 2

    @cached_property
    def law(self) -> Law:
        """The same motion in unit form."""
        span, stroke = math.radians(self.inputs.rise), self.inputs.stroke
        stages = [shape.stage(self.above, self.below).scaled(span**2 / stroke, 1 / span) for shape in self.shapes]
        return Law("diagram", integrate_stages(stages))

    def sampled(self, count: int = 721) -> Array:
        """Return rows of φ, s, s′ and s″ at `count` points of each piece, with both sides of every jump."""
        runs = [(piece, np.linspace(piece.start, piece.end, count)) for piece in self.motion.pieces]
        return np.hstack([np.vstack([angles, *piece.evaluate(angles)]) for piece, angles in runs])


def solve(inputs: DiagramInputs) -> Solution:
    """Find the heights. The motion is linear in both, so s′(Φ) = 0 and s(Φ) = h are two linear equations."""
    if inputs.angle and inputs.angle > inputs.rise:
        raise InputError("angle", "It lies beyond the rise.", f"Keep it within {inputs.rise:g}°.")
    unit = math.radians(inputs.rise) / sum(piece.length for piece in inputs.pieces)
    shapes = tuple(s for i, piece in enumerate(inputs.pieces, 1) for s in _shapes(piece, f"pieces[{i}]", unit))
    ordinates = [value for shape in shapes for value in (shape.first, shape.last)]
    if not min(ordinates) < 0 < max(ordinates):
        cause = "The diagram must lie both above and below its axis, for the follower starts and ends at rest."
        raise InputError("pieces", cause, "Begin with a positive height and end with a negative one.")
    influence = np.stack([_ends(_integrated(shapes, 1, 0)), _ends(_integrated(shapes, 0, 1))], axis=-1)
    backwards = InputError(
        "pieces",
        "With this diagram the follower would move backwards during the rise.",
        "Put the pieces above the axis before those below it.",
    )
    if np.linalg.cond(influence[-1]) > 1e12:
        raise backwards
    above, below = map(float, np.linalg.solve(influence[-1], [inputs.stroke, 0.0]))
    solution = Solution(inputs, shapes, influence, above, below, Law("diagram", _integrated(shapes, above, below)))
    velocity = solution.sampled()[2]
    if min(above, below) <= 0 or velocity.min() < -1e-9 * velocity.max():
        raise backwards
    return solution


def _integrated(shapes: Sequence[Shape], above: float, below: float) -> tuple[Piece, ...]:
    return integrate_stages([shape.stage(above, below) for shape in shapes])


def _ends(pieces: Sequence[Piece]) -> Array:
    return np.array([piece.evaluate(np.array(piece.end))[:2] for piece in pieces])


def _shapes(piece: PieceInputs, key: str, unit: float) -> Iterator[Shape]:
    """A sine is cut where it crosses the axis, so that each half wave takes the height of its side."""
    if piece.sine is None:
        yield Shape(piece.length * unit, piece.height, piece.height if piece.to is None else piece.to)
        return
    if piece.to is not None:
        raise InputError(f"{key}.to", "A piece is either a line or a sine.", "Remove to or sine.")
    start, end = piece.sine
    if not 1 <= end - start <= 720 or abs(start) > 720:
        cause = "The argument must start within ±720° and grow by 1° to 720°."
        raise InputError(f"{key}.sine", cause, "Write it like [0, 180].")
    zeros = [180.0 * n for n in range(-4, 9) if start + 1e-6 < 180 * n < end - 1e-6]
    for low, high in pairwise([start, *zeros, end]):
        wave = math.floor((low + high) / 360)
        height = -piece.height if wave % 2 else piece.height
        length = piece.length * unit * (high - low) / (end - start)
        yield Shape(length, height, height, (low - 180 * wave, high - 180 * wave))
