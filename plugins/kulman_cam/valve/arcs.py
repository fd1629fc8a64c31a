"""Cams drawn with compasses: a convex, concave or straight flank between the base circle and a round nose.

Here the flank leaves the base circle on the +x axis, and the tappet's axis is the ray at the cam angle.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable

import numpy as np
from scipy.optimize import brentq

from kulman.errors import InfeasibleError, InputError
from kulman.geometry import Contour
from kulman_cam.followers import Follower
from kulman_cam.laws import Array, Derivatives, Piece
from kulman_cam.motion import Motion
from kulman_cam.valve.inputs import ValveInputs
from kulman_cam.valve.lobe import Lobe


def arc_lobe(inputs: ValveInputs) -> Lobe:
    """Join the flank to the nose, and fill what is left of the action angle with a top dwell.

    The figures are `flank_angle` and `nose_angle`, the cam angles in degrees that the tappet spends on each arc;
    `nose_distance`, from the cam axis to the centre of the nose; and `flank_distance` likewise, for a curved flank.
    """
    base, nose, roller = inputs.needed("base_radius"), inputs.needed("nose_radius"), inputs.roller_radius
    if not roller and inputs.profile != "convex-arc":
        cause = f'A flat tappet cannot follow the flank of a "{inputs.profile}" cam.'
        raise InputError("roller_radius", cause, 'Add roller_radius, or take "convex-arc".')
    distance, flank = base + inputs.stroke - nose, _flank_radius(inputs)
    if nose >= base + inputs.stroke / 2:
        cause = "So large a nose leaves no room for a flank."
        raise InfeasibleError("nose_radius", cause, f"Take less than the base radius, {base:g} mm.")
    cosine = (base - nose) / distance
    if flank:  # the triangle of the cam axis and the two centres
        cosine = (distance**2 + (base - flank) ** 2 - (flank - nose) ** 2) / (2 * distance * (base - flank))
    if abs(cosine) >= 1:
        cause = "No flank of this radius touches both the base circle and the nose."
        raise InfeasibleError("flank_radius", cause, "Enlarge flank_radius.")
    rise = math.acos(cosine)
    centre = cmath.rect(distance, rise)
    normal = (centre - (base - flank)) / (flank - nose) if flank else 1 + 0j
    joint = centre + (nose + roller) * normal if roller else normal
    if (joint / normal).real <= 1e-3 * abs(joint):
        cause = "The flank is so hollow that the pressure angle reaches 90°."
        raise InfeasibleError("flank_radius", cause, "Enlarge flank_radius or nose_radius.")
    turn = cmath.phase(joint)
    on_flank = _on_circle(base - flank, 0.0, flank, base, roller) if flank else _on_line(base + (roller or 0.0))
    pieces = Piece(0.0, turn, on_flank), Piece(turn, rise, _on_circle(distance, rise, nose, base, roller))

    def gap(angle: float) -> float:
        return float(pieces[angle > turn].evaluate(np.array(angle))[0]) - inputs.clearance

    opening = math.degrees(brentq(gap, 0.0, rise, xtol=1e-14))
    least = 2 * (math.degrees(rise) - opening)
    if least > inputs.action + 1e-9:
        cause = f"These arcs keep the valve open for {least:.2f}° with no top dwell, more than {inputs.action:g}°."
        raise InfeasibleError("action_angle", cause, "Enlarge it or base_radius, or reduce nose_radius or stroke.")
    figures = {"flank_angle": math.degrees(turn), "nose_angle": math.degrees(rise - turn), "nose_distance": distance}
    if flank:
        figures["flank_distance"] = abs(base - flank)
    return Lobe(pieces, opening, max(inputs.action - least, 0.0), figures)


def true_outline(motion: Motion, follower: Follower) -> Contour:
    """Return an arc cam's profile with one arc or line for each stretch. An arc sweeps as far as its normal turns."""
    vertices, bulges = [], []
    for stretch in motion.stretches:
        pose = follower.pose(stretch.sample(17))
        normals = np.unwrap(np.angle(pose.normal * pose.to_cam))
        sweep = float(normals[-1] - normals[0])
        vertices.append(complex(pose.profile[0]))
        bulges.append(math.tan(sweep / 4) if abs(sweep) > 1e-10 else 0.0)
    return Contour(tuple(vertices), tuple(bulges))


def _flank_radius(inputs: ValveInputs) -> float | None:
    """Negative for a concave flank, None for a straight one."""
    if inputs.profile == "tangential":
        return None
    radius, convex = inputs.needed("flank_radius"), inputs.profile == "convex-arc"
    least = inputs.needed("base_radius") + inputs.stroke / 2 if convex else inputs.needed("roller_radius")
    if radius <= least:
        cause = "So tight a flank cannot reach the nose." if convex else "The roller does not fit into the flank."
        raise InfeasibleError("flank_radius", cause, f"Take well over {least:g} mm.")
    return radius if convex else -radius


def _on_circle(
    distance: float, bearing: float, radius: float, base: float, roller: float | None
) -> Callable[[Array], Derivatives]:
    """The tappet on an arc of radius R whose centre is at d from the axis, with t = φ − `bearing`.

    A flat face stands at d·cos t + R. A roller's centre stands at d·cos t ± √((R + ρ)² − d²·sin² t), as the slider
    of a crank mechanism does; the root has the sign of R + ρ.
    """

    def evaluate(angle: Array) -> Derivatives:
        along, across = distance * np.cos(angle - bearing), distance * np.sin(angle - bearing)
        if not roller:
            return along + radius - base, -across, -along
        root = np.copysign(np.sqrt((radius + roller) ** 2 - across**2), radius + roller)
        slope = -across * along / root
        return along + root - base - roller, slope - across, (across**2 - along**2 - slope**2) / root - along

    return evaluate


def _on_line(prime: float) -> Callable[[Array], Derivatives]:
    """A roller on a tangent to the base circle: its centre stands at (r0 + ρ)/cos φ."""

    def evaluate(angle: Array) -> Derivatives:
        height, slope = prime / np.cos(angle), np.tan(angle)
        return height - prime, height * slope, height * (1 + 2 * slope**2)

    return evaluate
