"""The five-segment shockless law: a sine ramp, powers 3, 12 and 3, and a parabola of acceleration."""

from __future__ import annotations

import math

import numpy as np

from kulman.errors import InfeasibleError, InputError
from kulman_cam.laws import Piece, Stage, integrate_stages
from kulman_cam.valve.inputs import ValveInputs
from kulman_cam.valve.lobe import Lobe

_CUBIC = (0.0, 3.0, -3.0, 1.0)
"""1 − (1 − u)³."""
_TWELFTH = (1.0, *[0.0] * 11, -1.0)
"""1 − u¹²."""


def sine_ramp(inputs: ValveInputs) -> Stage:
    """Take up the clearance with s″ = (π·S0/Φ0²)·sin(πφ/Φ0), which ends at s′ = 2·S0/Φ0 and no acceleration."""
    span = math.radians(inputs.needed("ramp"))
    return Stage(span, sine=math.pi * inputs.clearance / span**2)


def shockless(inputs: ValveInputs) -> Lobe:
    """Find the heights A and B of the acceleration diagram from s = stroke and s′ = 0 at the nose.

    After the sine ramp, with u from 0 to 1 over each segment, Φ12 + Φ23 = Φ1 and m = `nose_ratio`:

    - Φ12: s″ = A·(1 − (1 − u)³);
    - Φ23: s″ = A·(1 − u¹²);
    - Φ2: s″ = −(B/m)·(1 − (1 − u)³);
    - Φ3: s″ = −B·(1 − (1 − 1/m)·(1 − u)²).

    The figures are `positive` (A) and `negative` (B); `ramp_velocity` and `ramp_acceleration`, the greatest s′ and s″
    of the ramp; `angle_12` and `angle_23` in degrees; and s and s′ at the ends of Φ12, Φ23 and Φ2, which are
    `lift_12`, `velocity_12`, `lift_23`, `velocity_23`, `lift_34` and `velocity_34`.
    """
    ramp, (first, second, third), share = sine_ramp(inputs), inputs.spans, 1 / inputs.nose_ratio
    growth = math.radians(inputs.peak_angle) if inputs.peak_angle else first / 2
    if growth >= first - 1e-9:
        cure = f"Take less than the first of the segments, {math.degrees(first):g}°."
        raise InputError("peak_angle", "The peak must lie within the positive acceleration.", cure)

    def pieces(up: float, down: float) -> tuple[Piece, ...]:
        positive = Stage(growth, _CUBIC), Stage(first - growth, _TWELFTH)
        negative = Stage(second, _CUBIC).scaled(share), Stage(third, (share, 2 * (1 - share), share - 1))
        return integrate_stages([ramp, *(s.scaled(up) for s in positive), *(s.scaled(-down) for s in negative)])

    free = np.array(_end(pieces(0, 0)[-1]))
    effects = np.column_stack([_end(pieces(1, 0)[-1]) - free, _end(pieces(0, 1)[-1]) - free])
    up, down = map(float, np.linalg.solve(effects, np.array([inputs.stroke, 0]) - free))
    if up <= 0:
        raise overshoot()
    found = pieces(up, down)
    figures = {"ramp_velocity": ramp.area, "ramp_acceleration": ramp.sine, "positive": up, "negative": down}
    figures |= {"angle_12": math.degrees(growth), "angle_23": math.degrees(first - growth)}
    for name, piece in zip(("12", "23", "34"), found[1:4], strict=True):
        figures[f"lift_{name}"], figures[f"velocity_{name}"] = _end(piece)
    return Lobe(found, inputs.needed("ramp"), figures=figures)


def overshoot() -> InfeasibleError:
    """The refusal of a ramp that is too steep for the stroke."""
    cause = "The tappet leaves the ramp so fast that it overshoots the stroke with no further acceleration."
    return InfeasibleError("ramp", cause, "Lengthen ramp, or reduce clearance.")


def _end(piece: Piece) -> list[float]:
    return [float(value) for value in piece.evaluate(np.array(piece.end))[:2]]
