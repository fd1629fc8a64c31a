"""The experiment's chapter of the explanatory note."""

from __future__ import annotations

from kulman.messages import Words
from kulman.note import Chapter, Section
from kulman_experiment.note import modelling, planning, statistics, study
from kulman_experiment.note.writer import Writer
from kulman_experiment.result import ExperimentResult


def chapter(result: ExperimentResult, words: Words) -> Chapter:
    """Write the chapter for one experiment."""
    w = Writer(result, words)
    outcome = _outcome(w)
    return Chapter(
        [body(w)],
        subject=w.say("subject"),
        task=[w.say("task")],
        data=_data(w),
        abstract=[outcome],
        introduction=[w.say("introduction")],
        conclusions=[f"{outcome} {study.trends(w)} {study.extremes(w)}" if w.analysis.levels else outcome],
        keywords=w.say("keywords").split(", "),
    )


def body(w: Writer) -> Section:
    """Write the stages in order; each uses the quantities that those before it have put on the worksheet."""
    data = planning.data(w)
    stages = [planning.coding(w), planning.plan(w), *statistics.reproducibility(w), modelling.coefficients(w)]
    stages += [statistics.adequacy(w), modelling.natural(w)]
    return Section(
        w.say("title.chapter"), [data, Section(w.say("title.model"), stages), study.section(w)], "experiment"
    )


def _data(w: Writer) -> list[tuple[str, str, str]]:
    inputs = w.analysis.inputs
    rows = [
        (planning.factor_name(w, i), w.words.show(w.natural[i], "$"), f"{w.exact(low)}…{w.exact(high)}")
        for i, (low, high) in enumerate(inputs.ranges)
    ]
    rows.append((w.say("data.runs"), "$N$", w.words.show(w.runs)))
    if w.analysis.repeats > 1:
        rows.append((w.say("data.repeats"), "$r$", w.words.show(w.repeats)))
    if inputs.multiplier != 1:
        rows.append((w.say("data.multiplier"), "$k$", w.exact(inputs.multiplier)))
    return rows


def _outcome(w: Writer) -> str:
    analysis = w.analysis
    sentences = [w.say(f"outcome.{w.plan.kind}", runs=w.runs)]
    if analysis.deviation is not None:
        sentences.append(w.say("outcome.deviation", deviation=analysis.deviation))
    if check := w.checks.get("fisher"):
        sentences.append(w.say("outcome.adequate" if check.passed else "outcome.inadequate"))
    return " ".join(sentences)
