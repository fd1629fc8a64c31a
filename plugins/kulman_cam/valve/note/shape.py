"""The profile, and the cam as a part."""

from __future__ import annotations

from collections.abc import Iterator

from kulman.formula import sqrt
from kulman.note import Block, Equation, Formula
from kulman_cam.valve.inputs import ARC_KINDS
from kulman_cam.valve.note.writer import Writer
from kulman_cam.valve.sheets.profile import extent, profile_view


def profile(writer: Writer) -> Iterator[Block]:
    """The profile with its curvature and its pressure angle or the size of its flat face."""
    say, sheet, design, cam, words = writer.say, writer.sheet, writer.design, writer.design.cam, writer.words
    origin = say("profile.stated" if writer.inputs.base_radius else "profile.chosen", base=writer.base)
    yield f"{origin} {say('profile.arcs' if writer.kind in ARC_KINDS else f'profile.{writer.inputs.tip}')}"
    true = extent(design)
    view = profile_view(design, words, min(115 / true.real, 120 / true.imag), 3.5)
    yield writer.figure("profile", view, say("figure.numbers"))
    state, angle = cam.sharpest.state, writer.degrees(cam.sharpest.angle)
    s = sheet.found("lift", "s", state.lift[0], "mm", decimals=2)
    v = sheet.found("velocity", "s′", state.velocity[0], "mm", decimals=2)
    w = sheet.found("acceleration", "s″", state.acceleration[0], "mm", decimals=2)
    if writer.roller.value:
        y = sheet.define("valve_centre", "y", writer.base + writer.roller + s, "mm", decimals=2)
        yield say("profile.bend_roller", angle=angle, lift=s, velocity=v, bend=w)
        yield Formula(y)
        bend = sqrt((y**2 + v**2) ** 3) / (y * (y - w) + 2 * v**2) - writer.roller
    else:
        yield say("profile.bend_flat", angle=angle, lift=s, bend=w)
        bend = writer.base + s + w
    yield Formula(sheet.define("working_bend", "ρ_{min}", bend, "mm"))
    yield from writer.verdict("curvature_radius", "ρ_{min}", "[ρ]")
    if cam.hollowest:
        yield say("profile.hollow", radius=words.amount(cam.hollowest.value, "mm"))
        yield from writer.verdict("concave_radius", "ρ_{у}", "[ρ_{у}]")
    if writer.roller.value:
        steepest = cam.steepest["rise"]
        yield say("profile.pressure")
        yield Equation([say("profile.tangent")])
        yield say("profile.steepest", value=words.amount(steepest.value, "deg"), angle=writer.degrees(steepest.angle))
        yield from writer.verdict("pressure_angle", "ϑ_{max}", "[ϑ]")
    else:
        yield say("profile.face", width=words.amount(cam.face[1] - cam.face[0], "mm"))


def part(writer: Writer) -> Iterator[Block]:
    """The material, the seat on the shaft and the data for cutting."""
    say, words, made = writer.say, writer.words, writer.design.cam.part
    material, native, size = made.material, words.language == "uk", words.size
    width = writer.sheet.given("width", "b", made.width, "mm")
    text = [words("note.part.disc", width=width)]
    if made.hub:
        diameter, length = (words.amount(value, "mm") for value in (made.hub.diameter, made.hub.length))
        text.append(words("note.part.hub", diameter=diameter, length=length))
    treatment = words(
        f"note.part.{material.treatment}",
        grade=material.grade if native else material.latin,
        standard=material.standard if native else material.standard.replace("ДСТУ", "DSTU"),
        depth=f"{size(made.case_depth[0])}…{size(made.case_depth[1])}",
        hardness=material.hardness_text,
    )
    yield " ".join([*text, treatment])
    yield say(
        "part.seat",
        bore=words.amount(made.bore, "mm"),
        key=f"{size(made.key.width)}×{size(made.key.height)}",
        mass=words.amount(made.volume * material.density * 1e-9, "kg"),
    )
    yield from writer.verdict("bore_wall", "Δ", "[Δ]")
    tolerance = words.amount(writer.inputs.arc_tolerance, "mm")
    key = "part.exact" if writer.kind in ARC_KINDS else "part.fitted"
    yield say(key, count=str(len(made.outline.vertices)), tolerance=tolerance)
