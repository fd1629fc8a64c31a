"""The flywheel's share of the explanatory note."""

from __future__ import annotations

from kulman.messages import Words
from kulman.note import Chapter, Section
from kulman_flywheel.checks import remarks_of
from kulman_flywheel.design import FlywheelDesign
from kulman_flywheel.note import inertia, law, part, torques
from kulman_flywheel.note.writer import Writer
from kulman_flywheel.sheets import dynamics_sheet
from kulman_flywheel.sheets.scales import choose_scales


def sections(design: FlywheelDesign, words: Words, size: float, sheet: str) -> tuple[list[Section], list[Section]]:
    """Write the subsections that need only velocities, and the one on the true motion. `sheet` has the graphs."""
    writer, scales = Writer(design, words, sheet), choose_scales(design, size)
    first = [torques.section(writer, scales, merged=sheet != "dynamics")]
    first += [inertia.linkage_section(writer, scales), inertia.flywheel_section(writer, scales)]
    return first, [law.section(writer)]


def wheel_in_brief(design: FlywheelDesign, words: Words, step: str) -> list[Section]:
    """Write the subsection that stands for the section on the wheel in a concise note, if one can."""
    if not design.wheel or not part.is_sound(design):
        return []
    return [part.subsection(Writer(design, words), design.wheel, f"[#{step}/sheet:part]")]


def chapter(design: FlywheelDesign, words: Words, merged: bool, concise: bool = False) -> Chapter:
    """Write the section on the wheel, after one on the dynamics unless that is `merged` into the linkage's."""
    writer, found = Writer(design, words), []
    say, drive, wheel = writer.say, design.drive, design.wheel
    if not merged:
        first, last = sections(design, words, dynamics_sheet(design, words)[1], "dynamics")
        found.append(Section(say("title.dynamics"), [*first, *last]))
    if wheel and not (merged and concise and part.is_sound(design)):
        found.append(part.section(writer, wheel))
    outcome = _outcome(writer)
    return Chapter(
        found,
        subject=say("subject") if wheel else "",
        task=[*([say("task.motor")] if drive else []), say("task.inertia"), *([say("task.wheel")] if wheel else [])],
        data=_data(writer),
        abstract=[_in_brief(writer) if concise else " ".join(outcome)],
        introduction=[say("introduction")],
        conclusions=[" ".join([*outcome, *(words.show(remark) for remark in remarks_of(design))])],
        keywords=say("keywords").split(", "),
        heading=say("heading.motor" if drive else "subject"),
        role=(say("role_motor") if drive else "") + say("role" if wheel else "role_needless"),
    )


def _in_brief(writer: Writer) -> str:
    say, drive, wheel = writer.say, writer.design.drive, writer.design.wheel
    motor = [say("brief.motor", name=drive.motor.name, power=drive.motor.power)] if drive else []
    return " ".join([*motor, say("brief.wheel", inertia=wheel.inertia) if wheel else say("brief.needless")])


def _data(writer: Writer) -> list[tuple[str, str, str]]:
    inputs, drive, words = writer.design.inputs, writer.design.drive, writer.words
    inverse = 1 / inputs.fluctuation
    whole = abs(inverse - round(inverse)) < 1e-6
    rows = [("fluctuation", "[δ]", f"1/{round(inverse)}" if whole else words.number(inputs.fluctuation))]
    if drive:
        rows.append(("efficiency", "η", words.number(inputs.efficiency)))
        rows.append(("synchronous", "n_{с}", words.amount(drive.motor.synchronous_speed, "rpm")))
    if inputs.drive_inertia:
        rows.append(("drive_inertia", "J^{зв}_{пр}", words.amount(inputs.drive_inertia, "kg·m²", 6)))
    return [(writer.say(f"data.{name}"), f"${words.symbol(symbol)}$", value) for name, symbol, value in rows]


def _outcome(writer: Writer) -> list[str]:
    design, model, say = writer.design, writer.model, writer.say
    found = [say(f"outcome.{writer.kind}", torque=model.mean_torque, power=model.mean_torque * model.speed / 1000)]
    if drive := design.drive:
        found.append(say("outcome.motor", name=drive.motor.name, power=drive.motor.power, speed=drive.motor.speed))
    if wheel := design.wheel:
        sizes = {"diameter": wheel.diameter, "mass": wheel.mass, "fluctuation": design.fluctuation}
        found.append(say("outcome.wheel", inertia=design.flywheel_inertia, **sizes))
    return found
