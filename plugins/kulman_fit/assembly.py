"""How a press fit is put together: the force of a press, or the temperatures at which the parts slide."""

from __future__ import annotations

from typing import Literal

from kulman.catalogues import limit_deviations
from kulman.formula import PI, Worksheet, maximum
from kulman_fit.joint import contact_pressure

Method = Literal["heating", "heating_and_cooling", "pressing"]

ROOM = 20.0
HOTTEST = 240.0
"""°C; more would alter the structure of a heat-treated steel."""
COLDEST = -190.0
"""°C, in liquid nitrogen."""


def plan_assembly(work: Worksheet) -> Method:
    """Heat the hub; if that is not enough, cool the shaft too; failing both, press. The figures are for steel.

    The parts must pass each other with the least clearance of an H/g fit.
    """
    d, greatest = work["diameter"], work["greatest"]
    formula = contact_pressure(work, greatest)
    pressure = work.define("pressure_max", "p_{max}", formula if formula.evaluate() > 0 else maximum(formula, 0), "MPa")
    friction = work.given("press_friction", "f_{п}", 0.2)
    work.define("press_force", "F_{п}", PI * d * work["length"] * friction * pressure / 1000, "kN")
    room = work.given("room", "t_{0}", ROOM, "°C")
    gap = work.given("gap", "S_{ск}", -limit_deviations(d.value, "g6")[1], "µm")
    expansion = work.given("expansion", "α", 0.012, "µm/(mm·K)")
    heating = work.define("heating", "t", room + (greatest + gap) / (expansion * d), "°C", decimals=0)
    hottest = work.given("hottest", "[t]", HOTTEST, "°C")
    if heating.value <= HOTTEST:
        return "heating"
    contraction = work.given("contraction", "α_{ох}", 0.009, "µm/(mm·K)")
    cooling = work.define("cooling", "t_{ох}", room - (heating - hottest) * expansion / contraction, "°C", decimals=0)
    return "heating_and_cooling" if cooling.value >= COLDEST else "pressing"
