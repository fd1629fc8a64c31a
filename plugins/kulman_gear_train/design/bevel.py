"""Straight bevel pairs with shafts at 90°. At the outer end the addendum is m_te and the dedendum 1.2·m_te."""

from __future__ import annotations

import math

from kulman.catalogues import module_above
from kulman.errors import InfeasibleError
from kulman.formula import atan, cos, degrees, sin, tan
from kulman_gear_train.design.inputs import GearDesignInputs
from kulman_gear_train.design.sizing import LEAST_TEETH, Sizing, choose_teeth, load_pair, size_pinion, start

USUAL_WIDTH_FACTOR = 0.4
_WIDEST = 0.3
"""The greatest b/R_e."""


def design_bevel(inputs: GearDesignInputs) -> Sizing:
    """Find the mean diameter, then the width, the outer diameter, a standard module from b/10 up, and the teeth."""
    sizing = start(inputs, inputs.width_factor or _width_factor(inputs.ratio))
    work = sizing.work
    mean, width = size_pinion(sizing, "m1", "w")
    angle = work.define("wanted_cone", "δ′_{1}", degrees(90) - atan(work["wanted_ratio"]), "deg", decimals=2)
    outer = work.define("wanted_outer", "d′_{e1}", mean + width * sin(angle), "mm")
    least = work.define("wanted_module", "m′", 0.1 * width, "mm").value
    try:
        module = work.given("module", "m_{te}", inputs.module or module_above(least), "mm")
    except LookupError:
        key = "width" if inputs.width else "torque"
        raise InfeasibleError(key, "The pair needs a module over 100 mm.", f"Lower `{key}`.") from None
    work.define("wanted_teeth", "z′_{1}", outer / module, decimals=1)
    choose_teeth(sizing, _complete)
    if work["width:1"].value >= work["cone_distance"].value:
        raise InfeasibleError("teeth", "The face reaches the apex of the cones.", "Take more teeth or a smaller width.")
    return sizing


def _width_factor(ratio: float) -> float:
    """Lower ψ_bd in steps of 0.05 until b/R_e = 2·ψ·sin δ₁/(1 + ψ·sin δ₁) is within its limit."""
    most = _WIDEST / (2 - _WIDEST) * math.hypot(1, ratio)
    return min(USUAL_WIDTH_FACTOR, math.floor(most * 20) / 20)


def _complete(sizing: Sizing) -> None:
    work = sizing.work
    module, width = work["module"], work["width:1"]
    second = work.define("cone:2", "δ_{2}", atan(work["ratio"]), "deg", decimals=2)
    first = work.define("cone:1", "δ_{1}", degrees(90) - second, "deg", decimals=2)
    for n, cone in ((1, first), (2, second)):
        outer = work.define(f"diameter:{n}", f"d_{{e{n}}}", module * work[f"teeth:{n}"], "mm", decimals=2)
        work.define(f"mean:{n}", f"d_{{m{n}}}", outer - width * sin(cone), "mm", decimals=2)
        work.define(f"tip:{n}", f"d_{{ae{n}}}", outer + 2 * module * cos(cone), "mm", decimals=2)
        work.define(f"root:{n}", f"d_{{fe{n}}}", outer - 2.4 * module * cos(cone), "mm", decimals=2)
    work.define("mean_module", "m_{tm}", work["mean:1"] / work["teeth:1"], "mm")
    distance = work.define("cone_distance", "R_{e}", work["diameter:1"] / (2 * sin(first)), "mm", decimals=2)
    work.define("mean_distance", "R_{m}", distance - 0.5 * width, "mm", decimals=2)
    work.define("least_teeth", "z_{min}", LEAST_TEETH * cos(first), decimals=1)
    share = work.define("face", "K_{be}", width / distance)
    sizing.check("face_width", share, "<=", work.given("widest", "[K_{be}]", _WIDEST))
    spread = load_pair(sizing, work["mean:1"], width) * tan(work["pressure_angle"])
    work.define("radial", "F_{r}", spread * cos(first), "N", digits=4)
    work.define("axial", "F_{a}", spread * sin(first), "N", digits=4)
