"""The data, the scheme and the mobility."""

from __future__ import annotations

from kulman.note import Block, Formula, Section, Table
from kulman_cam.note.writer import Writer


def section(writer: Writer) -> Section:
    """Describe the mechanism, its cycle and its degrees of freedom."""
    say, follower = writer.say, writer.follower
    kind = writer.design.inputs.follower
    place = "offset" if follower.offset else "central"
    described = [
        say("structure.scheme", rotation=say(f"rotation.{writer.design.inputs.rotation}")),
        say(f"structure.{kind}", arm=writer.arm),
        say(f"structure.{writer.path}.{place}", offset=writer.offset),
    ]
    roller = follower.tip == "roller"
    legend = say("structure.legend", follower=say(f"link.{writer.path}")) + (say("structure.roller") if roller else "")
    blocks: list[Block] = [
        " ".join(described),
        writer.figure("scheme", legend),
        say("structure.cycle"),
        _phases(writer),
        say("structure.pairs_roller" if roller else "structure.pairs", pair=say(f"pair.{writer.path}")),
        mobility(writer),
        say("structure.mobility_roller" if roller else "structure.mobility"),
    ]
    return Section(say("structure.title"), blocks)


def mobility(writer: Writer) -> Formula:
    """Apply Chebyshev's formula; a roller is a link."""
    sheet = writer.sheet
    links = sheet.given("links", "n", 3 if writer.follower.tip == "roller" else 2)
    lower, higher = sheet.given("lower_pairs", "p_{5}", links.value), sheet.given("higher_pairs", "p_{4}", 1)
    return Formula(sheet.define("mobility", "W", 3 * links - 2 * lower - higher))


def _phases(writer: Writer) -> Table:
    size = writer.words.size
    rows = [
        [
            writer.phase_name(phase).capitalize(),
            writer.words.show(writer.sheet.given("phase", f"φ_{{{writer.index(phase)}}}", phase.angle, "deg"), "="),
            f"{size(phase.start)}…{size(phase.end)}",
            f"{size(phase.start_lift)}…{size(phase.end_lift)}" if phase.law else size(phase.end_lift),
            writer.say(f"law.{phase.law.name}.name") if phase.law else "",
        ]
        for phase in writer.design.phases
    ]
    return writer.table("phases", ["phase", "phase_angle", "span", "lift", "law"], rows, "lcccl")
