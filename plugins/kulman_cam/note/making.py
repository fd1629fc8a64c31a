"""The cam as a part, and the data for cutting it."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from kulman.drawing.dimensions import degrees_and_minutes
from kulman.formula import Expr, Number, cbrt, sqrt
from kulman.geometry import direction
from kulman.note import Block, Formula, Section, Table
from kulman_cam.note.writer import Writer
from kulman_cam.part import SHAFT_STRESS


def section(writer: Writer) -> Section:
    """Describe the material, the seat on the shaft, the mass and the cutting data."""
    say, part, size = writer.say, writer.design.part, writer.words.size
    material = part.material
    treatment = say(
        f"part.{material.treatment}",
        grade=grade(writer),
        standard=material.standard if writer.words.language == "uk" else material.standard.replace("ДСТУ", "DSTU"),
        depth=f"{size(part.case_depth[0])}…{size(part.case_depth[1])}",
        hardness=material.hardness_text,
    )
    width = writer.sheet.given("width", "b", part.width, "mm")
    hub = say("part.no_hub")
    if part.hub:
        hub = say(
            "part.hub", diameter=writer.millimetres(part.hub.diameter), length=writer.millimetres(part.hub.length)
        )
    volume = writer.sheet.found("volume", "V", part.volume, "mm³")
    density = writer.sheet.given("density", "ρ_{ст}", material.density, "kg/m³")
    mass = writer.sheet.define("cam_mass", "m_{к}", density * volume * Number(1e-9), "kg")
    blocks: list[Block] = [f"{say('part.disc', width=width)} {hub} {treatment}", *_seat(writer)]
    if not writer.concise:
        blocks += [say("part.mass"), Formula(mass), *_polar(writer), _cutting(writer)]
        blocks += [say("part.summary"), _sizes(writer)]
    return Section(say("part.title"), blocks)


def grade(writer: Writer) -> str:
    """Return the steel's grade in the alphabet of the document."""
    material = writer.design.part.material
    return material.grade if writer.words.language == "uk" else material.latin


def _seat(writer: Writer) -> Iterator[Block]:
    say, sheet, part = writer.say, writer.sheet, writer.design.part
    bore = sheet.given("bore", "d", part.bore, "mm")
    key, depth = (
        sheet.given("key_width", "b_{ш}", part.key.width, "mm"),
        sheet.given("key_depth", "t_{2}", part.key.hub_depth, "mm"),
    )
    if writer.design.loads:
        allowed = sheet.given("shaft_stress", "[τ]", SHAFT_STRESS, "MPa")
        torque = sheet["torque"].to("N·mm")
        yield say("part.shaft", allowed=allowed)
        yield Formula(sheet.define("least_bore", "d_{min}", cbrt(torque / (0.2 * allowed)), "mm"))
        yield (
            say("part.bore_stated" if writer.design.inputs.bore else "part.bore_chosen", bore=bore)
            + " "
            + say("part.compare")
        )
        yield writer.verdict("shaft_diameter", "d", "d_{min}")
        opening = ""
    else:
        opening = say("part.bore_stated" if writer.design.inputs.bore else "part.bore_chosen", bore=bore) + " "
    section = f"{writer.words.size(part.key.width)}×{writer.words.size(part.key.height)}"
    keyed = say("part.key", section=section, depth=depth, chamfer=writer.words.size(part.chamfer))
    yield f"{opening}{keyed} {say('part.wall_hub' if part.hub else 'part.wall_disc')}"
    base: Expr = sheet["base_radius"] if writer.follower.tip == "roller" else writer.radius
    if part.hub:
        base = sheet.given("hub_diameter", "d_{м}", part.hub.diameter, "mm") / 2
    wall = sheet.define("wall", "Δ", base - sqrt((bore / 2 + depth) ** 2 + (key / 2) ** 2), "mm")
    if not writer.concise:
        yield from (Formula(wall), say("part.wall"))
    yield writer.verdict("bore_wall", "Δ", "[Δ]")


def _polar(writer: Writer) -> Iterator[Block]:
    part, follower = writer.design.part, writer.follower
    tolerance = writer.words.amount(part.profile_tolerance, "mm")
    text = writer.say("part.table", step=writer.degrees(part.table.step), tolerance=tolerance)
    yield text
    if follower.tip != "knife" or follower.offset:
        start = degrees_and_minutes(direction(complex(writer.design.pose(0.0).contact[0])))
        yield writer.say("part.polar", sign="−" if follower.sign > 0 else "+", start=start)
        yield _profile_angles(writer)


def _profile_angles(writer: Writer) -> Table:
    """Each phase's angle beside the angle that its part of the profile takes on the working drawing."""
    design, rows = writer.design, []
    for phase, (start, end) in zip(design.phases, pairwise(design.part.table.boundaries), strict=True):
        contact = direction(complex(design.pose(phase.end).contact[0]))
        angles = (phase.end, contact, end, phase.angle, end - start)
        rows.append([writer.phase_name(phase).capitalize(), *map(degrees_and_minutes, angles)])
    columns = ["phase", "end_angle", "end_contact", "end_polar", "phase_angle", "profile_angle"]
    return writer.table("profile_angles", columns, rows, "lccccc")


def _cutting(writer: Writer) -> str:
    inputs = writer.design.inputs
    tolerance = writer.words.amount(inputs.arc_tolerance, "mm")
    text = writer.say("part.cutting", count=len(writer.design.profile.vertices), tolerance=tolerance)
    if inputs.cutter_radius:
        text += " " + writer.say("part.cutter", radius=writer.millimetres(inputs.cutter_radius))
    return text


def _sizes(writer: Writer) -> Table:
    sheet, follower = writer.sheet, writer.follower
    shown = [writer.radius]
    shown += [writer.roller, sheet["base_radius"]] if follower.tip == "roller" else []
    shown += [sheet["outer_radius"]]
    shown += [writer.distance, writer.initial] if follower.oscillating else []
    shown += [sheet["face_width"], sheet["face_size"]] if writer.flat else [sheet["pressure_max"]]
    shown += [sheet[key] for key in ("least_bend", "width", "bore", "cam_mass", "preload", "stiffness") if key in sheet]
    return writer.table("sizes", ["quantity", "symbol", "value"], [writer.row(quantity) for quantity in shown], "lcc")
