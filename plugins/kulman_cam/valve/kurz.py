"""Kurz's shockless law: a cosine ramp, half a sine wave, a quarter of one, and a parabola of acceleration."""

from __future__ import annotations

import math

import numpy as np

from kulman.errors import InfeasibleError
from kulman_cam.laws import Stage, integrate_stages
from kulman_cam.valve.inputs import ValveInputs
from kulman_cam.valve.lobe import Lobe


def kurz(inputs: ValveInputs) -> Lobe:
    """Find the two heights of the acceleration diagram from s = stroke and s′ = 0 at the nose.

    With φ in radians from the start of each segment, and lifts in mm:

    - ramp: s = S0·(1 − cos(πφ/2Φ0));
    - Φ1: s = S0 + c11·φ − c12·sin(πφ/Φ1);
    - Φ2: s = S1 + c21·φ + c22·sin(πφ/2Φ2);
    - Φ3: s = S2 + c31·(Φ3 − φ)⁴ − c32·(Φ3 − φ)² + c33.

    The figures are `c11` to `c33`; `ramp_velocity`, s′ at the end of the ramp; `lift_1` and `lift_2`, which are S1
    and S2; and `positive` and `negative`, the magnitudes of the greatest and least s″.
    """
    ramp_angle, (first, second, third), z = inputs.needed("ramp"), inputs.spans, inputs.negative_ratio
    span = math.radians(ramp_angle)
    ramp = Stage(span, sine=inputs.clearance * (math.pi / 2 / span) ** 2, turn=(90, 180))

    def stages(up: float, down: float) -> list[Stage]:
        parabola = Stage(third, (-z, -2 * (1 - z), 1 - z)).scaled(down)
        return [ramp, Stage(first, sine=up), Stage(second, sine=-z * down, turn=(0, 90)), parabola]

    def nose(up: float, down: float) -> list[float]:
        last = integrate_stages(stages(up, down))[-1]
        return [float(value) for value in last.evaluate(np.array(last.end))[:2]]

    free = np.array(nose(0, 0))
    effects = np.column_stack([nose(1, 0) - free, nose(0, 1) - free])
    up, down = map(float, np.linalg.solve(effects, np.array([inputs.stroke, 0]) - free))
    if up <= 0:
        cause = "The tappet leaves the ramp so fast that it overshoots the stroke with no further acceleration."
        raise InfeasibleError("ramp", cause, "Lengthen ramp, or reduce clearance.")
    pieces = integrate_stages(stages(up, down))
    lift_1, lift_2 = (float(piece.evaluate(np.array(piece.end))[0]) for piece in pieces[1:3])
    figures = {
        "ramp_velocity": ramp.area,
        "positive": up,
        "negative": down,
        "lift_1": lift_1,
        "lift_2": lift_2,
        "c11": ramp.area + up * first / math.pi,
        "c12": up * (first / math.pi) ** 2,
        "c21": ramp.area + 2 * (up * first - z * down * second) / math.pi,
        "c22": z * down * (2 * second / math.pi) ** 2,
        "c31": (1 - z) * down / (12 * third**2),
        "c32": down / 2,
        "c33": inputs.stroke - lift_2,
    }
    return Lobe(pieces, ramp_angle, figures=figures)
