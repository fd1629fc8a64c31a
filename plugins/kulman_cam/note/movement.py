"""The laws of motion, their impacts, and the motion diagrams."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from kulman.formula import PI, Expr, Quantity, degrees
from kulman.messages import NBSP
from kulman.note import Block, Bullets, Equation, Formula, Section, Table
from kulman_cam.design import CamDesign, Position
from kulman_cam.laws import Law
from kulman_cam.motion import Impact, Phase
from kulman_cam.note.law_formulas import PrintedLaw, printed_law
from kulman_cam.note.writer import Writer

_UNIT_SYMBOLS = (("unit_lift", "ζ"), ("unit_velocity", "δ"), ("unit_acceleration", "ξ"))


def worked_position(design: CamDesign) -> Position:
    """Return the position that is worked in full: the last before the middle of the first rise."""
    rise = design.motion.of_kind("rise")[0]
    return [p for p in design.positions if p.phase is rise and p.angle < rise.start + 0.49 * rise.angle][-1]


def parts_of(design: CamDesign) -> int:
    """Return the number of equal parts into which each phase of motion is divided."""
    first, second = design.positions[:2]
    return round(first.phase.angle / (second.angle - first.angle))


def laws(writer: Writer) -> Section:
    """Give each law's equations, each phase's peak analogues, and the impacts."""
    say, sheet, motion = writer.say, writer.sheet, writer.design.motion
    blocks: list[Block] = []
    if writer.follower.oscillating:
        swing = sheet.given("swing", "ψ_{max}", np.degrees(motion.stroke / writer.follower.arm), "deg")
        stroke = sheet.define("stroke", "h", PI * writer.arm * swing / degrees(180), "mm", decimals=2)
        origin = say("laws.arm_stated" if writer.design.inputs.arm else "laws.arm_chosen")
        blocks += [say("laws.arc_flat" if writer.flat else "laws.arc", arm=writer.arm, origin=origin), Formula(stroke)]
    else:
        sheet.given("stroke", "h", motion.stroke, "mm")
    blocks += [say("laws.analogues"), *_general(writer)]
    shown: set[str] = set()
    for phase in motion.phases:
        if phase.law:
            blocks += _phase(writer, phase, phase.law, phase.law.name not in shown)
            shown.add(phase.law.name)
    return Section(say("laws.title"), [*blocks, *_impacts(writer)])


def _general(writer: Writer) -> Iterator[Block]:
    """The motion over any phase, by its law's unit coefficients."""

    def letter(key: str, symbol: str, unit: str = "") -> Quantity:
        return writer.sheet.given(key, symbol, np.nan, unit)

    lift, velocity, acceleration = (letter(*pair) for pair in _UNIT_SYMBOLS)
    start, travel, span = letter("start_lift", "s_{п}", "mm"), letter("travel", "Δs", "mm"), letter("span", "Φ", "rad")
    relations = {"s": start + lift * travel, "s′": travel / span * velocity, "s″": travel / span**2 * acceleration}
    yield from _set(writer, relations, ("lift", "velocity", "acceleration"))
    yield writer.say("laws.share")


def _set(writer: Writer, relations: Mapping[str, Expr], labels: Sequence[str] = ("", "", "")) -> list[Equation]:
    """Set relations one under another or, in a concise chapter, side by side under the first label."""
    sides: list[list[Expr | str]] = [[symbol, "=", formula] for symbol, formula in relations.items()]
    if writer.concise:
        return [Equation([term for side in sides for term in (";" + NBSP * 4, *side)][1:], labels[0])]
    return [Equation(side, label) for side, label in zip(sides, labels, strict=True)]


def _phase(writer: Writer, phase: Phase, law: Law, first: bool) -> Iterator[Block]:
    say, sheet, index = writer.say, writer.sheet, writer.index(phase)
    angle = sheet.given(f"phase_angle:{index}", f"φ_{{{index}}}", phase.angle, "deg")
    span = sheet.define(f"phase_span:{index}", f"Φ_{{{index}}}", PI * angle / degrees(180), "rad", digits=4)
    whole = abs(phase.travel) == writer.design.motion.stroke
    travel = sheet["stroke"] if whole else writer.size(f"phase_travel:{index}", f"h_{{{index}}}", abs(phase.travel))
    sheet[f"phase_travel:{index}"] = travel
    printed = _printed(writer, phase, law, sheet.given("share", "k", np.nan))
    opening = [say("laws.phase", phase=writer.phase_name(phase, "of"), law=say(f"law.{law.name}.by"), travel=travel)]
    if law.name == "uniform-rounded":
        rounding = writer.degrees(law.pieces[0].end * phase.angle)
        opening.append(say("laws.rounding", angle=rounding, share=sheet[f"rounding:{index}"]))
    if law.name == "diagram":
        opening.append(say("law.diagram.about"))
    elif not (writer.concise and first and printed):
        opening.append(say(f"law.{law.name}.about") if first else say("laws.again") if printed else "")
    yield from _equations(writer, " ".join(opening), printed) if first and printed else [" ".join(opening).strip()]

    peaks = _peaks(writer, phase, printed)
    listed = ", ".join(writer.words.show(peak, "=") for peak in peaks)
    yield say("laws.peaks" if len(peaks) > 1 else "laws.peak", peaks=listed, span=span)
    if not writer.concise:
        yield Formula(span)
    fastest = peaks[0] * travel / span
    yield Formula(sheet.define(f"peak_velocity:{index}", f"s′_{{{index} max}}", fastest, "mm"))
    if len(peaks) > 1:
        hardest = peaks[1] * travel / span**2
        yield Formula(sheet.define(f"peak_acceleration:{index}", f"s″_{{{index} max}}", hardest, "mm"))


def _printed(writer: Writer, phase: Phase, law: Law, share: Quantity) -> PrintedLaw | None:
    if law.name in ("table", "diagram"):
        return None
    rounding = writer.sheet.found(f"rounding:{writer.index(phase)}", "u", law.pieces[0].end, digits=4)
    return printed_law(law.name, share, rounding)


def _equations(writer: Writer, opening: str, printed: PrintedLaw) -> Iterator[Block]:
    low = "0"
    for branch in printed.branches:
        lead = writer.say("laws.branch" if low == "0" else "laws.next_branch", low=low, high=branch.bound)
        yield f"{opening} {lead}" if low == "0" else lead
        yield from _set(writer, {"ζ": branch.lift, "δ": branch.velocity, "ξ": branch.acceleration})
        low = branch.bound
    if printed.branches[-1].end < 1:
        yield writer.say("laws.symmetry")


def _peaks(writer: Writer, phase: Phase, printed: PrintedLaw | None) -> list[Quantity]:
    """The greatest δ and, unless it is infinite, the greatest ξ."""
    if printed:
        values = [peak.evaluate() for peak in (printed.peak_velocity, printed.peak_acceleration) if peak]
    else:
        motion, span, travel = writer.design.motion, np.radians(phase.angle), abs(phase.travel)
        values = [
            motion.greatest(lambda state: np.abs(state.velocity), [phase]).value * span / travel,
            motion.greatest(lambda state: np.abs(state.acceleration), [phase]).value * span**2 / travel,
        ]
    names = (("unit_velocity_max", "δ_{max}"), ("unit_acceleration_max", "ξ_{max}"))
    return [writer.sheet.found(*name, value, digits=4) for name, value in zip(names, values, strict=False)]


def _impacts(writer: Writer) -> Iterator[Block]:
    say, impacts = writer.say, writer.design.motion.impacts
    if not impacts:
        yield say("impacts.none")
        return
    if writer.concise:
        angles = {kind: [writer.degrees(i.angle) for i in impacts if i.kind == kind] for kind in ("hard", "soft")}
        yield " ".join(say(f"impacts.{kind}_at", angles=writer.listed(at)) for kind, at in angles.items() if at)
        return

    def place(impact: Impact) -> str:
        if impact.before is impact.after:
            return say("impacts.within", phase=writer.phase_name(impact.after, "of"))
        return f"{writer.phase_name(impact.before).capitalize()} – {writer.phase_name(impact.after)}"

    rows = [
        [writer.words.size(i.angle), place(i), say(f"impacts.{i.kind}"), say(f"impacts.{i.kind}_jump", jump=i.jump)]
        for i in impacts
    ]
    yield say("impacts.some")
    yield writer.table("impacts", ["angle", "place", "impact", "jump"], rows, "clcc")
    yield say("impacts.hard_effect" if any(impact.kind == "hard" for impact in impacts) else "impacts.soft_effect")


def diagrams(writer: Writer) -> Section:
    """Work one position, tabulate all, and give the scale factors."""
    say, design = writer.say, writer.design
    position = worked_position(design)
    table = [say("diagrams.table")]
    table += [say("diagrams.turn")] if writer.follower.oscillating else []
    table += [say("diagrams.jumps")] if design.motion.impacts else []
    blocks: list[Block] = [
        *_worked(writer, position, parts_of(design)),
        " ".join(table),
        _positions(writer),
        say("diagrams.figure"),
        writer.figure("motion"),
        say("diagrams.scales"),
        scale_factors(writer),
    ]
    return Section(say("diagrams.title"), [*blocks, *real_motion(writer)])


def _worked(writer: Writer, position: Position, parts: int) -> Iterator[Block]:
    sheet, phase, index = writer.sheet, position.phase, writer.index(position.phase)
    assert phase.law
    angle = sheet.given("cam_angle", "φ", position.angle, "deg")
    run: Expr = angle - sheet.given("phase_start", "φ_{п}", phase.start, "deg") if phase.start else angle
    share = sheet.define("share", "k", run / sheet[f"phase_angle:{index}"])
    yield writer.say("diagrams.worked", parts=parts, n=str(position.number), angle=angle)
    yield Formula(share)
    if printed := _printed(writer, phase, phase.law, share):
        branch = next(branch for branch in printed.branches if share.value < branch.end - 1e-9)
        formulas = (branch.lift, branch.velocity, branch.acceleration)
        units = [sheet.define(*name, formula, digits=4) for name, formula in zip(_UNIT_SYMBOLS, formulas, strict=True)]
        yield from (Formula(unit, letters=False) for unit in units)
        yield writer.say("diagrams.substitute")
    else:
        values = phase.law(share.value)
        units = [sheet.found(*name, value[0], digits=4) for name, value in zip(_UNIT_SYMBOLS, values, strict=True)]
        found = writer.listed([writer.words.show(unit, "=") for unit in units])
        source = "diagrams.spline" if phase.law.name == "table" else "diagrams.pieces"
        yield writer.say(source, values=found) + " " + writer.say("diagrams.substitute")
    travel, span = sheet[f"phase_travel:{index}"], sheet[f"phase_span:{index}"]
    lift = travel * units[0]
    if phase.start_lift:
        lift = writer.size("start_lift", "s_{п}", phase.start_lift) + lift
    yield Formula(sheet.define("lift:law", "s", lift, "mm", decimals=2))
    yield Formula(sheet.define("velocity:law", "s′", travel / span * units[1], "mm", decimals=2))
    yield Formula(sheet.define("acceleration:law", "s″", travel / span**2 * units[2], "mm", decimals=2))


def _positions(writer: Writer) -> Table:
    """Where a value jumps at a position, its cell holds the values before and after."""
    design, number = writer.design, writer.words.number
    jumps = {round(impact.angle, 6) for impact in design.motion.impacts}
    rows = []
    for position in design.positions:
        sides = [design.motion.at(position.angle, side) for side in ("before", "after")]
        states = sides if round(position.angle % 360, 6) in jumps else [position.state]
        cells = [
            " / ".join(dict.fromkeys(number(float(getattr(state, name)[0]), decimals=2) for state in states))
            for name in ("lift", "velocity", "acceleration")
        ]
        if writer.follower.oscillating:
            cells.insert(0, number(float(np.degrees(position.state.lift[0] / writer.follower.arm)), decimals=2))
        rows.append(
            [str(position.number), writer.phase_name(position.phase), writer.words.size(position.angle, 3), *cells]
        )
    turn = ["turn"] if writer.follower.oscillating else []
    columns = ["position", "phase", "angle", *turn, "lift", "velocity", "acceleration"]
    return writer.table("positions", columns, rows, "cl".ljust(len(columns), "c"))


def scale_factors(writer: Writer) -> Bullets:
    """List the scale factors of the graphs."""
    scales = writer.scales
    factors = {name: getattr(scales, name) / 1000 for name in ("lift", "velocity", "acceleration")}
    named = {"angle": scales.angle} | factors
    return Bullets([writer.say(f"diagrams.scale.{name}", value=value) for name, value in named.items()])


def real_motion(writer: Writer) -> Iterator[Block]:
    """With a speed, the analogues become the follower's speed and acceleration."""
    sheet, motion, speed = writer.sheet, writer.design.motion, writer.design.inputs.speed
    if not speed:
        return
    turns = sheet.given("speed", "n_{1}", speed, "rpm")
    rate = sheet.define("angular_speed", "ω_{1}", PI * turns / 30, "rad/s")
    fastest = motion.greatest(lambda state: np.abs(state.velocity)).value
    hardest = motion.greatest(lambda state: np.abs(state.acceleration)).value
    velocity = sheet.found("velocity_max", "s′_{max}", fastest, "mm").to("m")
    acceleration = sheet.found("acceleration_max", "s″_{max}", hardest, "mm").to("m")
    real = [rate, sheet.define("real_velocity", "v_{max}", velocity * rate, "m/s")]
    if all(impact.kind == "soft" for impact in motion.impacts):
        real.append(sheet.define("real_acceleration", "a_{max}", acceleration * rate**2, "m/s²"))
    yield writer.say("diagrams.real", speed=turns)
    yield from map(Formula, real)
