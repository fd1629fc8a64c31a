"""The reduced torques, their works, the power and the motor."""

from __future__ import annotations

import numpy as np

from kulman.formula import PI, Expr, cos
from kulman.note import Block, Figure, Formula, Section, Table
from kulman_flywheel.drive import Drive
from kulman_flywheel.note.writer import Writer, total
from kulman_flywheel.sheets.figures import dynamic_model
from kulman_flywheel.sheets.scales import Scales, loads_by_kind
from kulman_flywheel.symbols import POLE_DISTANCE, load_symbol
from kulman_linkage.forces import applied_loads
from kulman_linkage.relations import point_symbol


def section(writer: Writer, scales: Scales, merged: bool) -> Section:
    """Write the subsection. One `merged` into the linkage's chapter takes the crank's speed from there."""
    design, say = writer.design, writer.say
    speed: list[Block] = [] if merged else [say("mean_speed"), Formula(writer.speed)]
    blocks: list[Block] = [
        say("model", cycle=writer.model.cycle) + (" " + say("same_speed", speed=writer.speed) if merged else ""),
        Figure("flywheel-model", say("figure.model"), dynamic_model(design, writer.words)),
        *speed,
        *_reduction(writer),
        *_works(writer, scales),
        *(_motor(writer, design.drive) if design.drive else []),
    ]
    return Section(say(f"title.torques.{'motor' if design.drive else writer.kind}"), blocks, "flywheel-torques")


def _powers(writer: Writer) -> list[Expr]:
    """The power of each load that acts in the worked position."""
    linkage, at, terms = writer.design.linkage, writer.motion, []
    symbols = [load_symbol(writer.design, load) for load in linkage.loads]
    for index, load in enumerate(applied_loads(linkage, at)):
        if load.kind == "inertia" or (load.kind == "weight" and not writer.model.weights):
            continue
        symbol = symbols[index] if load.kind == "load" else f"G_{{{load.link}}}"
        if load.point and abs(load.force[0] * at.velocity(load.point)[0]) > 1e-9:
            name, velocity = point_symbol(load.point), at.velocity(load.point)
            force = writer.found(f"{load.kind}:{load.link}", symbol, np.abs(load.force), "N")
            speed = writer.found(f"velocity:${name}$", f"v_{{{name}}}", np.abs(velocity), "m/s")
            between = np.abs(np.angle(load.force / velocity, deg=True))
            lower = symbol[3:-1] if load.kind == "load" else load.link
            angle = writer.found(f"angle:${writer.words.symbol(symbol)}$", f"α_{{{lower}}}", between, "deg")
            terms.append(force * speed * cos(angle))
        elif not load.point and abs(load.power(at)[0]) > 1e-9:
            torque = writer.found(f"load_torque:{load.link}", symbol, load.torque, "N·m")
            terms.append(
                torque * writer.found(f"omega:{load.link}", f"ω_{{{load.link}}}", at.omega(load.link), "rad/s")
            )
    return terms


def _reduction(writer: Writer) -> list[Block]:
    say, kind, terms = writer.say, writer.kind, _powers(writer)
    letters = [("any_load", "F_{i}, M_{i}"), ("any_velocity", "v_{i}"), ("any_angle", "α_{i}"), ("any_omega", "ω_{i}")]
    explain = [writer.letter(*letter) for letter in letters]
    blocks: list[Block] = [
        " ".join([say(f"loads.{kind}"), say("weights.in" if writer.model.weights else "weights.out"), say("powers")]),
        writer.equation(f"reduction.{kind}", "reduction", explain),
    ]
    if not terms:
        return [*blocks, say("unloaded")]
    if writer.model.engine:
        torque = writer.sheet.define("driving_torque", "M^{зв}_{р}", total(terms) / writer.speed, "N·m")
    else:
        torque = writer.sheet.define("resisting_torque", "M^{зв}_{о}", -(total(terms) / writer.speed), "N·m")
    return [*blocks, say("worked"), Formula(torque, letters=False)]


def _works(writer: Writer, scales: Scales) -> list[Block]:
    say, sheet, model, kind = writer.say, writer.sheet, writer.model, writer.kind
    torque = sheet.given("torque_factor", "μ_{M}", scales.torque, say("unit.torque"))
    angle = sheet.given("angle_factor", "μ_{φ}", scales.angle, say("unit.angle"))
    pole = sheet.found("pole", POLE_DISTANCE, scales.pole, "mm")
    work = sheet.define("work_factor", "μ_{A}", torque * angle * pole, say("unit.work"))
    whole = writer.found("cycle_work", "A_{ц}", model.cycle_work, "J")
    symbol = "M^{зв}_{о}" if model.engine else "M^{зв}_{р}"
    constant = sheet.define("constant_torque", symbol, whole / (round(model.cycle / 180) * PI), "N·m")
    power = sheet.define("crank_power", "P_{1}", constant * writer.speed / 1000, "kW")
    return [
        say(f"integration.{kind}", torque=torque, angle=angle),
        Formula(work),
        say(f"constant.{kind}", work=whole),
        Formula(constant),
        *_energy(writer, scales, constant.value / scales.torque),
        say(f"power.{kind}"),
        Formula(power),
        *([] if model.mean_torque else [writer.words("remark.no_work")]),
    ]


def _energy(writer: Writer, scales: Scales, ordinate: float) -> list[Block]:
    say, sheet, worked = writer.say, writer.sheet, writer.worked
    driving = writer.found("driving_work", "A_{р}", worked.driving_work, "J")
    resisting = writer.found("resisting_work", "A_{о}", worked.resisting_work, "J")
    factor = sheet.given("energy_factor", "μ_{T}", scales.energy, say("unit.work"))
    return [
        say("ordinate", ordinate=writer.words.size(ordinate, 1)) + " " + say("energy"),
        Formula(sheet.define("energy", "ΔT", driving - resisting, "J")),
        say("energy_graph", factor=factor),
        _energy_table(writer),
    ]


def _energy_table(writer: Writer) -> Table:
    design, marked = writer.design, writer.design.at_positions
    at = design.linkage.at(marked.turns)
    loads = [
        (load_symbol(design, load), "N" if kind == "force" else "N·m", load.size(at), 3)
        for kind, found in loads_by_kind(design).items()
        for load in found
    ]
    torque = ("M^{зв}_{р}", marked.driving_torque) if writer.model.engine else ("M^{зв}_{о}", marked.resisting_torque)
    works = (("A_{о}", marked.resisting_work), ("A_{р}", marked.driving_work), ("ΔT", marked.energy))
    return writer.table("energies", [*loads, (torque[0], "N·m", torque[1], 3), *((s, "J", v, 3) for s, v in works)])


def _motor(writer: Writer, drive: Drive) -> list[Block]:
    say, sheet, motor, inputs = writer.say, writer.sheet, drive.motor, writer.design.inputs
    efficiency = sheet.given("efficiency", "η", inputs.efficiency)
    required = sheet.define("required_power", "P_{потр}", sheet["crank_power"] / efficiency, "kW")
    speed = sheet.given("motor_speed", "n_{дв}", motor.speed, "rpm")
    moment = sheet.given("flywheel_moment", "GD^{2}", motor.flywheel_moment, "kg·m²")
    return [
        say("required_power"),
        Formula(required),
        say(
            "motor.stated" if isinstance(inputs.motor, str) else "motor.chosen",
            name=motor.name,
            synchronous=writer.words.amount(motor.synchronous_speed, "rpm"),
            power=sheet.given("motor_power", "P_{дв}", motor.power, "kW"),
            speed=speed,
            moment=moment,
        ),
        writer.verdict("motor_power", "P_{дв}", "P_{потр}"),
        say("rotor"),
        Formula(sheet.define("rotor", "J_{рот}", moment / 4, "kg·m²")),
        Formula(sheet.define("ratio", "u", speed / writer.rpm)),
    ]
