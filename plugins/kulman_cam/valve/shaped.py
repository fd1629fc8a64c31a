"""The law shaped by limits: the fullest lift that the grinding wheel, the contact and the valve springs allow."""

from __future__ import annotations

import math

import numpy as np

from kulman.errors import InfeasibleError
from kulman_cam.dynamics import ELASTIC_MODULUS, HERTZ
from kulman_cam.followers import Follower
from kulman_cam.laws import Array, integrate_stages
from kulman_cam.materials import find_material
from kulman_cam.motion import Motion, Phase, State
from kulman_cam.valve.fullest import Margin, Rise, Task, fullest_rise
from kulman_cam.valve.inputs import ValveInputs
from kulman_cam.valve.lobe import Lobe
from kulman_cam.valve.shockless import overshoot, sine_ramp
from kulman_cam.valve.spring import ValveLoads

_CURES = {
    "min_concave_radius": "Reduce it, or enlarge base_radius or roller_radius",
    "min_curvature_radius": "Reduce it, or enlarge base_radius",
    "max_pressure_angle": "Raise it, or enlarge base_radius",
    "allowable_stress": "Raise it, or enlarge width or base_radius",
    "spring_reserve": "Reduce it or speed, or raise spring_preload or spring_stiffness",
}
_TIGHT = 0.02
"""A limit with less margin than this is one that shapes the law."""


def shaped(inputs: ValveInputs) -> Lobe:
    """Follow the sine ramp with the broken line of acceleration that gives the greatest fullness within the limits.

    The figures are `ramp_velocity` and `ramp_acceleration`, the greatest s′ and s″ of the ramp; `positive` and
    `negative`, the magnitudes of the greatest and least s″; and `positive_angle`, `negative_angle` and `knot_step`
    in degrees. Each limit that applies adds `binds_` and its input key: 1 if the law reaches the limit, else 0.
    `negative_angle` is all the rest of the rise, a coast included. Each piece after the ramp is one straight part of
    the acceleration.
    """
    ramp, half, limits = sine_ramp(inputs), inputs.action / 2, _limits(inputs)
    task = Task(half, inputs.clearance, ramp.area, inputs.stroke, limits)
    if math.ceil(inputs.min_positive_angle / task.step - 1e-9) > task.intervals - 2:
        cause = f"It leaves no room to stop the tappet within half of the action angle, {half:g}°."
        raise InfeasibleError("min_positive_angle", cause, "Reduce it, or enlarge action_angle.")
    run = np.linspace(0, ramp.length, 257)
    grinding = limits.get("min_concave_radius")
    if grinding and grinding(State(np.degrees(run), *ramp.integrate(run))).min() < 0:
        cause = "The ramp is too hollow for min_concave_radius."
        raise InfeasibleError("ramp", cause, "Lengthen ramp, or reduce clearance.")
    rise = fullest_rise(task, inputs.min_positive_angle)
    if rise is None:
        raise overshoot()
    if rise.broken:
        raise _refusal(inputs, rise)
    heights, moving = [sum(stage.powers) for stage in rise.stages], len(rise.stages) * task.step
    figures = {"ramp_velocity": ramp.area, "ramp_acceleration": ramp.sine, "knot_step": task.step}
    figures |= {"positive": max(heights), "negative": -min(heights)}
    figures |= {"positive_angle": rise.positive_angle, "negative_angle": moving - rise.positive_angle}
    figures |= {f"binds_{key}": float(margin < _TIGHT) for key, margin in rise.margins.items()}
    dwell = 2 * (task.intervals - len(rise.stages)) * task.step
    return Lobe(integrate_stages([ramp, *rise.stages]), inputs.needed("ramp"), dwell, figures)


def _refusal(inputs: ValveInputs, rise: Rise) -> InfeasibleError:
    key, *others = rise.broken
    cause = f"No law lifts the tappet {inputs.stroke:g} mm in {inputs.action / 2:g}° within this limit and the others."
    cause += f" The nearest also breaks {' and '.join(others)}." if others else ""
    return InfeasibleError(key, cause, f"{_CURES[key]}; or enlarge action_angle, or reduce min_positive_angle.")


def _limits(inputs: ValveInputs) -> dict[str, Margin]:
    """Write each limit, under its input key, in a form that is nearly linear in the acceleration.

    Hertz's σ = 0.418·√(N·E/(b·ρ)) permits a normal force of b·(σ/0.418)²/E for each mm of the reduced radius ρ. For
    a roller of radius r on a pitch curve of curvature κ, ρ = r·(1 − r·κ); for a flat face it is the profile's radius.
    """
    base, roller, loads = inputs.needed("base_radius"), inputs.roller_radius or 0.0, _loads(inputs)
    tappet = Follower(inputs.tip, 1, base + roller, roller_radius=roller)
    allowed = inputs.allowable_stress or find_material(inputs.material).allowable_stress
    bearing = inputs.needed("width") * (allowed / HERTZ) ** 2 / ELASTIC_MODULUS

    def stress(state: State) -> Array:
        pose = tappet.pose(state)
        radius = roller * (1 - roller * pose.pitch_curvature) if roller else pose.curvature_radius
        return (radius - loads.load(state, True) * pose.leverage / bearing) / (roller / 2 or base)

    def convex(state: State) -> Array:
        pose, least = tappet.pose(state), inputs.min_curvature_radius
        return 1 - pose.pitch_curvature * (least + roller) if roller else (pose.curvature_radius - least) / base

    limits: dict[str, Margin] = {
        "spring_reserve": lambda state: 1 - inputs.spring_reserve * loads.inertia(state) / loads.spring(state),
        "allowable_stress": stress,
        "min_curvature_radius": convex,
    }
    if roller:
        limits["max_pressure_angle"] = lambda state: 1 - tappet.pose(state).pressure_angle / inputs.max_pressure_angle
    if roller and (wheel := inputs.min_concave_radius):
        limits["min_concave_radius"] = lambda state: 1 + tappet.pose(state).pitch_curvature * max(wheel - roller, 0)
    return limits


def _loads(inputs: ValveInputs) -> ValveLoads:
    """The stated mass and springs, reduced to the tappet. Forces at a position do not need the whole motion."""
    ratio, mass = inputs.rocker_ratio, inputs.needed("moving_mass")
    preload, stiffness = inputs.needed("spring_preload") * ratio, inputs.needed("spring_stiffness") * ratio**2
    rest = Motion([Phase("dwell", 0.0, 360.0, None, 0.0, 0.0)])
    return ValveLoads(rest, inputs.speed, mass * ratio**2, 0.0, preload, stiffness, inputs.clearance)
