"""The reduced inertia of the linkage, and that of the flywheel by Wittenbauer's method."""

from __future__ import annotations

import numpy as np

from kulman.formula import Expr, Quantity, atan
from kulman.note import Block, Equation, Formula, Section
from kulman_flywheel.note.writer import Writer, total
from kulman_flywheel.sheets.scales import Scales
from kulman_flywheel.symbols import TANGENT_ANGLES
from kulman_linkage.forces import reduced_inertias
from kulman_linkage.masses import Body
from kulman_linkage.relations import point_symbol

_INERTIA = "kg·m²"


def linkage_section(writer: Writer, scales: Scales) -> Section:
    """Write the subsection on the linkage's own inertia."""
    say, sheet, design = writer.say, writer.sheet, writer.design
    factor = sheet.given("inertia_factor", "μ_{J}", scales.inertia, say("unit.inertia"))
    shares = [share for body in design.linkage.bodies if (share := _share(writer, body))]
    if not shares:
        writer.found("linkage_inertia", "J^{зв}_{л}", 0.0, _INERTIA)
        return Section(say("title.inertia"), [say("massless")], "flywheel-inertia")
    letters = [("any_mass", "m_{i}"), ("any_centre", "v_{Si}"), ("any_inertia", "J_{Si}"), ("any_omega", "ω_{i}")]
    mass, centre, own, omega = (writer.letter(*letter) for letter in letters)
    general = mass * (centre / writer.speed) ** 2 + own * (omega / writer.speed) ** 2
    marked = writer.model.at([p.turn for p in design.positions if p.turn < design.linkage.sweep])
    links = reduced_inertias(design.linkage, design.linkage.at(marked.turns))
    columns = [(f"J^{{зв}}_{{{link}}}", _INERTIA, values, 3) for link, values in links.items() if values.any()]
    blocks: list[Block] = [
        say("energies"),
        Equation([writer.words.symbol("J^{зв}_{i}"), "=", general], "flywheel-share"),
        say("shares"),
        *(Formula(share, letters=False) for share in shares),
        Formula(sheet.define("linkage_inertia", "J^{зв}_{л}", total(shares), _INERTIA), letters=False),
        say("inertia_graph", factor=factor),
        writer.table("inertias", [*columns, ("J^{зв}_{л}", _INERTIA, marked.inertia, 3)]),
    ]
    return Section(say("title.inertia"), blocks, "flywheel-inertia")


def _share(writer: Writer, body: Body) -> Quantity | None:
    """One link's share in the worked position; None if it has no kinetic energy there."""
    at, link, centre = writer.motion, body.link, point_symbol(body.centre)
    terms: list[Expr] = []
    if body.mass * abs(at.velocity(body.centre)[0]) > 1e-9:
        speed = writer.found(f"velocity:${centre}$", f"v_{{{centre}}}", np.abs(at.velocity(body.centre)), "m/s")
        terms.append(writer.found(f"mass:{link}", f"m_{{{link}}}", body.mass, "kg") * (speed / writer.speed) ** 2)
    if body.inertia * abs(at.omega(link)[0]) > 1e-9:
        own = writer.found(f"own_inertia:{link}", f"J_{{S{link}}}", body.inertia, _INERTIA)
        omega = writer.found(f"omega:{link}", f"ω_{{{link}}}", np.abs(at.omega(link)), "rad/s")
        terms.append(own * ((writer.speed if link == 1 else omega) / writer.speed) ** 2)
    return writer.sheet.define(f"share:{link}", f"J^{{зв}}_{{{link}}}", total(terms), _INERTIA) if terms else None


def flywheel_section(writer: Writer, scales: Scales) -> Section:
    """Write the subsection on the energy-mass diagram."""
    blocks = [*_tangents(writer, scales), *_remainder(writer)]
    return Section(writer.say("title.flywheel"), blocks, "flywheel-diagram")


def _tangents(writer: Writer, scales: Scales) -> list[Block]:
    say, sheet, mean, delta = writer.say, writer.sheet, writer.speed, writer.fluctuation
    speeds = [
        sheet.define("speed_max", "ω_{max}", mean * (1 + delta / 2), "rad/s", digits=4),
        sheet.define("speed_min", "ω_{min}", mean * (1 - delta / 2), "rad/s", digits=4),
    ]
    ratio = [sheet["inertia_factor"] * speed**2 / (2 * sheet["energy_factor"]) for speed in speeds]
    angles = [
        sheet.define(f"slope_{end}", symbol, atan(slope), "deg")
        for end, symbol, slope in zip(("max", "min"), TANGENT_ANGLES, ratio, strict=True)
    ]
    upper, lower = (
        sheet.found(f"ordinate_{end}", f"y_{{{end}}}", line.energy(scales.inertia_origin) / scales.energy, "mm")
        for end, line in zip("ab", writer.design.tangents, strict=True)
    )
    intercept = sheet.define("intercept", "(ab)", upper - lower, "mm")
    added = sheet["energy_factor"] * intercept / (delta * mean**2)
    origin = sheet.given("inertia_origin", "J_{0}", scales.inertia_origin, _INERTIA)
    return [
        " ".join([say("diagram"), *([say("shifted", origin=origin)] if origin.value else []), say("extremes")]),
        *(Formula(speed) for speed in speeds),
        say("slopes"),
        *(Formula(angle) for angle in angles),
        say("intercept"),
        Formula(intercept),
        say("added"),
        Formula(sheet.define("added", "J^{зв}_{дод}", added - origin if origin.value else added, _INERTIA)),
    ]


def _remainder(writer: Writer) -> list[Block]:
    """Take away what the machine has already."""
    say, sheet, design = writer.say, writer.sheet, writer.design
    blocks: list[Block] = []
    present = []
    if design.drive:
        present.append(sheet.define("rotor_reduced", "J^{зв}_{рот}", sheet["rotor"] * sheet["ratio"] ** 2, _INERTIA))
        blocks += [say("rotor_reduced"), Formula(present[0])]
    if design.inputs.drive_inertia:
        present.append(sheet.given("drive_inertia", "J^{зв}_{пр}", design.inputs.drive_inertia, _INERTIA))
    if not design.flywheel_inertia:
        have = writer.found("present", "J^{зв}_{п}", design.present_inertia, _INERTIA)
        found = writer.found("actual", "δ", design.fluctuation)
        text = say("needless.drive" if present else "needless.links", have=have) + " " + say("solved", found=found)
        return [*blocks, text, writer.verdict("fluctuation", "δ", "[δ]")]
    left: Expr = sheet["added"]
    for share in present:
        left = left - share
    own = sheet.define("flywheel_reduced", "J^{зв}_{м}", left, _INERTIA)
    return [*blocks, say("remainder.all" if design.inputs.drive_inertia else "remainder.neglected"), Formula(own)]
