"""The linkage's chapter of the explanatory note: structure, positions, and motion with forces."""

from __future__ import annotations

from kulman.note import Block, Chapter, Section
from kulman.result import Context
from kulman_linkage.companions import dynamics_of
from kulman_linkage.note import accelerations, lever, loading, masses, positions, reactions, structure, velocities
from kulman_linkage.note.summary import summarised
from kulman_linkage.note.writer import Writer
from kulman_linkage.result import LinkageResult


def chapter(result: LinkageResult, context: Context) -> Chapter:
    """Write the sections in order; each uses the quantities that those before it have put on the worksheet."""
    writer = Writer(result.linkage, context)
    sections = [structure.section(writer), positions.section(writer, result), _analysis(writer, result)]
    return summarised(writer, result, sections)


def _analysis(writer: Writer, result: LinkageResult) -> Section:
    """Section 3. With a flywheel it is a course project's, which leaves the plans to the sheet to keep its length."""
    linkage, context = writer.linkage, writer.context
    dynamics = dynamics_of(linkage, context)
    early, late = dynamics.sections(context, writer.scales.size) if dynamics else ((), ())
    kind, illustrated = "dynamic" if dynamics else "forces" if writer.dynamic else "kinematic", dynamics is None
    blocks: list[Block] = [
        writer.say(f"analysis.{kind}.opening"),
        *masses.blocks(writer),
        *velocities.crank_speed(writer),
    ]
    blocks += [velocities.section(writer, illustrated), *early, accelerations.section(writer, illustrated)]
    if linkage.output and (illustrated or "piston" in writer.kinds):
        graphs: list[Block] = [writer.say("graphs.text"), writer.figure("output_graphs")]
        blocks.append(Section(writer.say("graphs.title"), graphs, "graphs"))
    if writer.dynamic:
        greatest = result.tables["pairs"].get("reaction_max", ())
        blocks += [
            loading.section(writer),
            reactions.section(writer, greatest),
            lever.section(writer, result, illustrated),
        ]
    return Section(writer.say(f"analysis.{kind}.title"), [*blocks, *late], "analysis")
