"""The true motion of the crank."""

from __future__ import annotations

import math

from kulman.formula import Expr, sqrt
from kulman.note import Block, Formula, Section
from kulman_flywheel.note.writer import Writer


def section(writer: Writer) -> Section:
    """Write the subsection; it uses the quantities of those before it."""
    say, sheet, design, worked = writer.say, writer.sheet, writer.design, writer.worked
    constant = sheet["added" if design.flywheel_inertia else "present"]
    blocks = _initial_energy(writer)
    inertia = sheet.define("whole_inertia", "J^{зв}", constant + sheet["linkage_inertia"], "kg·m²")
    omega = sheet.define("true_speed", "ω_{1}", sqrt(2 * (sheet["initial"] + sheet["energy"]) / inertia), "rad/s")
    driving = resisting = sheet["constant_torque"]
    if writer.model.engine:
        driving = writer.found("driving_torque", "M^{зв}_{р}", worked.driving_torque, "N·m")
    else:
        resisting = writer.found("resisting_torque", "M^{зв}_{о}", worked.resisting_torque, "N·m")
    slope = writer.found("inertia_slope", "J′", worked.inertia_slope, "kg·m²")
    epsilon = sheet.define("epsilon", "ε_{1}", (driving - resisting - omega**2 * slope / 2) / inertia, "rad/s²")
    marked, running = design.at_positions, design.running
    speeds, digits = running.omega(writer.model.whole), 2 - math.floor(math.log10(max(running.fluctuation, 1e-4)))
    extremes = {
        end: writer.words.amount(speeds[index], "rad/s", digits)
        for end, index in (("fastest", speeds.argmax()), ("slowest", speeds.argmin()))
    }
    turns = writer.model.whole.turns
    blocks += [
        say("true_speed"),
        Formula(inertia),
        Formula(omega),
        say("true_acceleration"),
        Formula(epsilon),
        " ".join(
            [
                say("speeding" if epsilon.value > 1e-9 else "slowing" if epsilon.value < -1e-9 else "steady"),
                say("law", early=round(turns[speeds.argmax()]), late=round(turns[speeds.argmin()]), **extremes),
            ]
        ),
        writer.table(
            "law", [("ω_{1}", "rad/s", running.omega(marked), digits), ("ε_{1}", "rad/s²", running.epsilon(marked), 3)]
        ),
    ]
    return Section(say("title.law"), blocks, "flywheel-motion")


def _initial_energy(writer: Writer) -> list[Block]:
    sheet = writer.sheet
    if not writer.design.flywheel_inertia:
        energy = writer.found("initial", "T_{0}", writer.design.running.initial_energy, "J")
        return [writer.say("initial.found", energy=energy)]
    inertia: Expr = sheet["added"] + sheet["inertia_origin"] if sheet["inertia_origin"].value else sheet["added"]
    formula = inertia * sheet["speed_max"] ** 2 / 2 - sheet["energy_factor"] * sheet["ordinate_a"]
    return [writer.say("initial.tangent"), Formula(sheet.define("initial", "T_{0}", formula, "J"))]
