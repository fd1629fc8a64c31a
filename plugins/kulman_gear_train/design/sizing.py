"""What cylindrical and bevel pairs share: the data, standard sizes, the choice of teeth and the checks."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from kulman.catalogues import preferred_above, preferred_below
from kulman.errors import InfeasibleError, InputError
from kulman.formula import Expr, Quantity, Worksheet, cbrt, sqrt
from kulman.result import Check
from kulman_gear_train.design.inputs import GearDesignInputs
from kulman_gear_train.design.words import MESSAGES

LEAST_TEETH = 17
"""Of an unshifted spur wheel that a 20° rack does not undercut."""
_MOST_TEETH = 400
_LEAST_WIDTH = 10.0


@dataclass
class Sizing:
    """A pair's worksheet and its checks, each with the symbols of its two sides."""

    inputs: GearDesignInputs
    work: Worksheet = field(default_factory=lambda: Worksheet(MESSAGES))
    checks: dict[str, tuple[Check, str, str]] = field(default_factory=dict)

    def check(self, name: str, value: Quantity, relation: Literal["<=", ">="], limit: Quantity) -> None:
        """Record a condition."""
        check = Check(name, value.value, relation, limit.value, value.unit, MESSAGES.phrase(f"check.{name}.title"))
        self.checks[name] = check, value.symbol, limit.symbol


def start(inputs: GearDesignInputs, width_factor: float) -> Sizing:
    """Record the data. K_d, in MPa^⅓ for a torque in N·m, is that of two steel wheels."""
    straight = inputs.kind in ("spur", "bevel")
    if straight and inputs.helix_angle:
        cause = f"A {inputs.kind} pair has straight teeth."
        raise InputError("helix_angle", cause, 'Remove the angle, or write kind = "helical".')
    if inputs.teeth and inputs.teeth[0] > inputs.teeth[1]:
        raise InputError("teeth", "The pinion has more teeth than the wheel.", "Put the smaller number first.")
    sizing = Sizing(inputs)
    work = sizing.work
    work.given("torque", "T_{1}", inputs.torque, "N·m")
    work.given("wanted_ratio", "u", inputs.ratio)
    work.given("allowable", "σ_{HP}", inputs.allowable_stress, "MPa")
    work.given("factor", "K_{d}", 770 if straight else 675)
    work.given("load", "K_{Hβ}", inputs.load_factor or (1.08 if inputs.kind == "herringbone" else 1.05))
    work.given("width_factor", "ψ_{bd}", width_factor)
    work.given("pressure_angle", "α", 20, "deg")
    return sizing


def _loading(sizing: Sizing, ratio: Quantity, size: Expr) -> Expr:
    """T₁·K_Hβ·(u + 1)/(size·u). A bevel pair has √(u² + 1) and bears 0.85 of its equivalent spur pair's load."""
    load = sizing.work["torque"] * sizing.work["load"]
    if sizing.inputs.kind == "bevel":
        return load * sqrt(ratio**2 + 1) / (0.85 * size * ratio)
    return load * (ratio + 1) / (size * ratio)


def size_pinion(sizing: Sizing, diameter_symbol: str, width_symbol: str) -> tuple[Quantity, Quantity]:
    """Return the diameter that contact strength asks for, and the width: the nearest preferred size to ψ_bd·d."""
    work = sizing.work
    loading = _loading(sizing, work["wanted_ratio"], work["width_factor"] * work["allowable"] ** 2)
    diameter = work.define("required", f"d′_{{{diameter_symbol}}}", work["factor"] * cbrt(loading), "mm")
    wanted = work.define("wanted_width", f"b′_{{{width_symbol}}}", work["width_factor"] * diameter, "mm").value
    size = max(wanted, _LEAST_WIDTH)
    nearest = min(preferred_above(size, whole=True), preferred_below(size, whole=True), key=lambda b: abs(b - size))
    return diameter, work.given("width:1", f"b_{{{width_symbol}}}", sizing.inputs.width or nearest, "mm")


def choose_teeth(sizing: Sizing, complete: Callable[[Sizing], None]) -> Sizing:
    """Complete the design with the stated teeth, or with the fewest from the estimate up that pass the checks.

    The ratio's error takes no part in the choice, so that a tight tolerance cannot inflate the pair.
    """
    inputs, work = sizing.inputs, sizing.work
    for pinion in range(math.ceil(work["wanted_teeth"].value - 1e-9), _MOST_TEETH + 1):
        _set_teeth(sizing, inputs.teeth or (pinion, math.floor(pinion * inputs.ratio + 0.5)))
        complete(sizing)
        if inputs.teeth or all(check.passed for name, (check, *_) in sizing.checks.items() if name != "ratio_error"):
            return sizing
    if inputs.teeth:
        _set_teeth(sizing, inputs.teeth)
        complete(sizing)
        return sizing
    key = "module" if inputs.module else "width" if inputs.width else "width_factor"
    raise InfeasibleError(key, f"The pinion would need over {_MOST_TEETH} teeth.", f"Change or remove `{key}`.")


def _set_teeth(sizing: Sizing, teeth: tuple[int, int]) -> None:
    work = sizing.work
    first, second = (work.given(f"teeth:{n}", f"z_{{{n}}}", teeth[n - 1]) for n in (1, 2))
    wanted = work["wanted_ratio"]
    work.define("wanted_mate", "z′_{2}", first * wanted, decimals=1)
    ratio = work.define("ratio", "u_{w}", second / first, digits=4)
    error = work.define("ratio_error", "Δu", abs(ratio - wanted) / wanted * 100, "%", decimals=2)
    sizing.check("ratio_error", error, "<=", work.given("tolerance", "[Δu]", sizing.inputs.ratio_tolerance, "%"))


def load_pair(sizing: Sizing, diameter: Quantity, width: Quantity) -> Quantity:
    """Check the diameter, the teeth and the stress, which is the design formula solved for σ_H. Return F_t."""
    work = sizing.work
    loading = _loading(sizing, work["ratio"], width * diameter**2)
    stress = work.define("stress", "σ_{H}", sqrt(work["factor"] ** 3 * loading), "MPa")
    sizing.check("undercut", work["teeth:1"], ">=", work["least_teeth"])
    sizing.check("diameter", diameter, ">=", work["required"])
    sizing.check("contact_stress", stress, "<=", work["allowable"])
    work.define("wheel_torque", "T_{2}", work["torque"] * work["ratio"], "N·m", digits=4)
    return work.define("tangential", "F_{t}", 2000 * work["torque"] / diameter, "N", digits=4)
