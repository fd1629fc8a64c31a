"""What the train adds to the standing parts of the note; with a shaft and a wheel, it speaks for the reducer."""

from __future__ import annotations

from dataclasses import replace

from kulman.note import Chapter
from kulman.result import Context
from kulman_reducer.assembly.model import Assembly
from kulman_reducer.idler.design import IdlerDesign
from kulman_reducer.idler.note import Writer
from kulman_reducer.words import MESSAGES
from kulman_shaft.result import ShaftResult
from kulman_wheel.result import WheelResult


def chapter(design: IdlerDesign, context: Context) -> Chapter:
    """Return the section with its share of the assignment, abstract, introduction and conclusions."""
    words = context.words(MESSAGES)
    writer, work = Writer(design, words), design.work
    say, contact = writer.say, work["contact:1–2"]
    given = ("module", "asked_ratio", "max_length", "max_height", "output_torque", "output_speed")
    data = [(words(f"symbol.{key}"), work[key].symbol, words.show(work[key])) for key in given if key in work]
    data += [(words("symbol.teeth", n=n), f"z_{{{n}}}", writer.span(n)) for n in (1, 2)]
    teeth = say("summary.stated" if design.inputs.teeth else "summary.found", contact=contact)
    fits = design.checks["length"].passed and design.checks["height"].passed
    sizes = say("summary.fits" if fits else "summary.exceeds", first=work["centres:1–2"], second=work["centres:2–3"])
    own = Chapter(
        [writer.section()],
        subject=say("summary.subject"),
        task=[say("summary.task")],
        data=data,
        abstract=[teeth],
        introduction=[say("summary.introduction")],
        conclusions=[teeth, sizes],
        keywords=say("summary.keywords").split(", "),
    )
    if not _is_reducer(context):
        return own
    scope = "whole" if _is_assembled(context) else "project"
    return replace(
        own,
        machine=say("project.machine"),
        aim=say(f"{scope}.aim"),
        outcome=say("project.outcome"),
        introduction=[*own.introduction, say(f"{scope}.introduction")],
    )


def _is_assembled(context: Context) -> bool:
    """Whether the project goes on to the housing and the assembly."""
    return any(isinstance(getattr(step, "assembly", None), Assembly) for step in context.steps.values())


def _is_reducer(context: Context) -> bool:
    """Whether the project goes on to design the output shaft and its wheel."""
    return all(any(isinstance(step, kind) for step in context.steps.values()) for kind in (ShaftResult, WheelResult))
