"""The technical characteristic and requirements."""

from __future__ import annotations

import math

from kulman.messages import Catalogue, Words
from kulman_reducer.assembly.model import SPLASH_SPEED, Assembly, Kind

MESSAGES = Catalogue("kulman_reducer.drawing")


def characteristic(assembly: Assembly, words: Words) -> list[str]:
    """Return the entries; the power is P = T·π·n / 30 000 kW."""
    power = assembly.output_torque * math.pi * assembly.output_speed / 30_000
    gears = [gear.teeth for unit in assembly.shafts for gear in unit.gears]
    teeth = "; ".join(f"z_{{{number}}}\u00a0=\u00a0{gear.teeth}" for number, gear in enumerate(gears, 1))
    modules = "; ".join(words.size(module) for module in dict.fromkeys(float(gear.module) for gear in gears))
    return [
        words("data.ratio", value=assembly.ratio),
        words("data.torque", value=assembly.output_torque),
        words("data.speeds", input=assembly.input_speed, output=assembly.output_speed),
        words("data.power", value=power),
        words("data.efficiency", value=assembly.efficiency),
        words("data.teeth", module=modules, teeth=teeth),
    ]


def requirements(assembly: Assembly, words: Words) -> list[str]:
    """Return the requirements in the order of ГОСТ 2.316."""

    def numbers(kind: Kind) -> str:
        return ", ".join(str(item.number) for item in assembly.of_kind(kind))

    speed = math.pi * float(assembly.shafts[-1].gears[0].teeth.diameter) * assembly.output_speed / 60_000
    return [
        words("need.reference"),
        words("need.paint"),
        words("need.sealant"),
        words("need.play", shims=numbers("shim")),
        words("need.turning"),
        *([words("need.grease")] if speed < SPLASH_SPEED else []),
        words("need.oil", volume=assembly.housing.oil.volume, gauge=numbers("gauge")),
        words("need.trial"),
    ]
