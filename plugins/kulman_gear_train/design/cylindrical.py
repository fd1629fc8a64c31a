"""Spur, helical and herringbone pairs."""

from __future__ import annotations

import math

from kulman.catalogues import standard_modules
from kulman.formula import PI, asin, cos, tan
from kulman_gear_train.design.inputs import GearDesignInputs
from kulman_gear_train.design.sizing import LEAST_TEETH, Sizing, choose_teeth, load_pair, size_pinion, start
from kulman_gear_train.pair.geometry import GearPair

HELIX_RANGES = {"helical": (8, 20), "herringbone": (23, 30)}
"""The recommended helix angles, in degrees."""


def design_cylindrical(inputs: GearDesignInputs) -> Sizing:
    """Find the diameter, then the width, the nearest standard module to b/25, the helix and the teeth."""
    sizing = start(inputs, inputs.width_factor or (1.4 if inputs.kind == "herringbone" else 1.0))
    work, spur = sizing.work, inputs.kind == "spur"
    diameter, width = size_pinion(sizing, "w1", "w1")
    symbol = "m" if spur else "m_{n}"
    wanted = work.define("wanted_module", "m′", width / work.given("module_factor", "ψ_{m}", 25), "mm").value
    nearest = min(standard_modules(2), key=lambda size: abs(size - wanted))
    module = work.given("module", symbol, inputs.module or nearest, "mm")
    work.define("width:2", "b_{w2}", width - 5, "mm", digits=5)
    if spur:
        work.given("least_teeth", "z_{min}", LEAST_TEETH)
        work.define("wanted_teeth", "z′_{1}", diameter / module, decimals=1)
    else:
        _choose_helix(sizing)
        work.define("least_teeth", "z_{min}", LEAST_TEETH * cos(work["helix"]) ** 3, decimals=1)
        work.define("wanted_teeth", "z′_{1}", diameter * cos(work["helix"]) / module, decimals=1)
    return choose_teeth(sizing, _complete)


def _choose_helix(sizing: Sizing) -> None:
    """Take the least whole overlap ratio whose angle is in the range, or else the top of the range."""
    work, (least, most) = sizing.work, HELIX_RANGES[sizing.inputs.kind]
    module, width = work["module"], work["width:1"]
    sine = math.pi * module.value / width.value
    overlap = math.ceil(math.sin(math.radians(least)) / sine)
    if sizing.inputs.helix_angle or overlap * sine > math.sin(math.radians(most)):
        work.given("helix", "β", sizing.inputs.helix_angle or most, "deg")
    else:
        work.define(
            "helix", "β", asin(PI * module * work.given("overlap", "ε_{β}", overlap) / width), "deg", decimals=2
        )


def pair_of(sizing: Sizing) -> GearPair:
    """Return the involute geometry of the designed pair."""
    work = sizing.work
    teeth = int(work["teeth:1"].value), int(work["teeth:2"].value)
    return GearPair(teeth, work["module"].value, helix_angle=work["helix"].value if "helix" in work else 0.0)


def _complete(sizing: Sizing) -> None:
    work = sizing.work
    module, helix = work["module"], work.get("helix")
    for n in (1, 2):
        size = module * work[f"teeth:{n}"]
        size = size if helix is None else size / cos(helix)
        diameter = work.define(f"diameter:{n}", f"d_{{w{n}}}", size, "mm", decimals=2)
        work.define(f"tip:{n}", f"d_{{a{n}}}", diameter + 2 * module, "mm", decimals=2)
        work.define(f"root:{n}", f"d_{{f{n}}}", diameter - 2.5 * module, "mm", decimals=2)
    work.define("distance", "a_{w}", (work["diameter:1"] + work["diameter:2"]) / 2, "mm", decimals=2)
    work.found("contact_ratio", "ε_{α}", float(pair_of(sizing).contact_ratio))
    force = load_pair(sizing, work["diameter:1"], work["width:2"])
    radial = force * tan(work["pressure_angle"])
    work.define("radial", "F_{r}", radial if helix is None else radial / cos(helix), "N", digits=4)
    if helix is not None and sizing.inputs.kind == "helical":
        work.define("axial", "F_{a}", force * tan(helix), "N", digits=4)
