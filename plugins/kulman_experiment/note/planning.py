"""The data, the coding of the factors and the plan."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from kulman.formula import Expr, sqrt
from kulman.markup import literal
from kulman.note import Block, Bullets, Figure, Formula, Section
from kulman_experiment.note import figures
from kulman_experiment.note.writer import Writer


def factor_name(w: Writer, factor: int) -> str:
    """What the user calls a factor, or else its number."""
    names = w.analysis.inputs.factor_names
    return literal(names[factor]) if names else w.say("factor", n=factor + 1)


def data(w: Writer) -> Section:
    """The object as a black box, the ranges and the responses."""
    inputs, factors = w.analysis.inputs, ", ".join(w.words.show(q, "$") for q in w.natural)
    ranges = [
        w.say(
            "range",
            name=f" ({factor_name(w, i)})" if inputs.factor_names else "",
            q=w.natural[i],
            low=w.exact(low),
            high=w.exact(high),
        )
        for i, (low, high) in enumerate(inputs.ranges)
    ]
    name = f" ({literal(inputs.response_name)})" if inputs.response_name else ""
    blocks: list[Block] = [
        w.say("black_box", factors=factors, name=name),
        Figure("black-box", w.say("figure.black_box"), figures.black_box(w)),
        w.say("ranges"),
        Bullets(ranges),
    ]
    if inputs.multiplier == 1:
        blocks.append(w.say(f"responses.{w.repeated}", runs=w.runs, repeats=w.repeats))
    else:
        blocks.append(w.say("responses.multiplied", runs=w.runs, k=w.exact(inputs.multiplier)))
        columns: dict[str, Iterable[str]] = {}
        for symbol, divisor in (("y_{б j", inputs.multiplier), ("y_{j", 1)):
            for u, column in enumerate(w.analysis.responses.T / divisor, 1):
                columns[f"{symbol}{u if w.analysis.repeats > 1 else ''}}}"] = map(w.exact, column)
        blocks.append(w.by_run("base", columns))
    return Section(w.say("title.data"), blocks)


def coded_from_natural(w: Writer, factor: int) -> Expr:
    """(q − centre)/step, in numbers."""
    centre, q = float(w.analysis.centres[factor]), w.natural[factor]
    shifted = q - w.constant(centre) if centre > 0 else q + w.constant(-centre) if centre else q
    return shifted / w.constant(float(w.analysis.steps[factor]))


def coding(w: Writer) -> Section:
    """Stage 1: centres, steps and levels."""
    q, centre, step = w.letter("any_natural", "q_{i}"), w.letter("centre", "q_{н i}"), w.letter("step", "Δq_{i}")
    high, low = w.letter("high", "q_{i max}"), w.letter("low", "q_{i min}")
    blocks: list[Block] = [
        w.say("coding.lead"),
        w.equation("x_{i}", (q - centre) / step, "coding"),
        w.say("coding.centre"),
        w.equation("q_{н i}", (high + low) / 2, "centre"),
        w.equation("Δq_{i}", (high - low) / 2, "step"),
        w.say("coding.worked"),
    ]
    for i, ends in enumerate(w.analysis.inputs.ranges, 1):
        low, high = (
            w.sheet.given(f"{key}:{i}", "q", v, digits=9) for key, v in zip(("low", "high"), ends, strict=True)
        )
        middle = w.sheet.define(f"centre:{i}", f"q_{{н {i}}}", (high + low) / 2, digits=9)
        half = w.sheet.define(f"step:{i}", f"Δq_{{{i}}}", (high - low) / 2, digits=9)
        blocks += [Formula(middle, letters=False), Formula(half, letters=False)]
    blocks.append(w.say("coding.result", factors=", ".join(w.words.show(x, "$") for x in w.coded)))
    blocks += [w.equation(f"x_{{{i}}}", coded_from_natural(w, i - 1), f"coded-{i}") for i in w.numbers]
    points = w.plan.points.round(9)
    levels = np.unique(points)
    rows = [
        [w.words.show(w.natural[i], "$")]
        + [w.setting(i, w.analysis.centres[i] + x * w.analysis.steps[i]) if x in points[:, i] else "–" for x in levels]
        for i in range(w.plan.factors)
    ]
    head = [w.say("column.factor"), *(f"$x_{{i}}$ = {w.level(x)}" for x in levels)]
    star = " " + w.say("coding.star") if w.plan.star_arm and len(levels) > 3 else ""
    return Section(w.say("title.coding"), [*blocks, w.say("coding.levels") + star, w.table("levels", head, rows)])


def plan(w: Writer) -> Section:
    """Stage 2: the matrix of the plan and its picture."""
    chosen = w.plan
    blocks: list[Block] = []
    if chosen.star_arm:
        core = w.sheet.given("core", "m_{я}", chosen.core_runs)
        centre = w.sheet.given("centre_runs", "m_{0}", chosen.centre_runs)
        factors = w.sheet.given("factors", "p", chosen.factors)
        kind = "half" if chosen.core_runs < 2**chosen.factors else "whole"
        blocks += [
            w.say("plan.composite", core=w.say(f"plan.{kind}")),
            Formula(w.sheet.define("runs", "N", core + 2 * factors + centre)),
            w.say("plan.arm"),
            Formula(w.sheet.define("arm", "α", sqrt((sqrt(w.runs * core) - core) / 2), digits=4)),
        ]
        if max(chosen.levels) == 3 or chosen.star_arm > 1:
            blocks.append(w.say("plan.three" if max(chosen.levels) == 3 else "plan.five"))
    else:
        centre_runs = " " + w.say("plan.centre", count=chosen.centre_runs) if chosen.centre_runs else ""
        sizes = " · ".join(map(str, chosen.levels))
        blocks.append(w.say("plan.factorial", sizes=sizes, count=chosen.core_runs) + centre_runs)
    columns: dict[str, Iterable[str]] = {f"x_{{{i}}}": map(w.level, x) for i, x in enumerate(chosen.points.T, 1)}
    shown = "flat" if chosen.factors == 2 else "solid" if figures.is_solid(chosen) else "projected"
    blocks += [
        w.say(f"plan.matrix.{w.repeated}") + " " + w.say(f"plan.{shown}"),
        w.by_run("plan", columns | w.natural_columns() | w.response_column()),
        Figure("plan-figure", w.say("figure.plan"), figures.plan_points(w)),
    ]
    return Section(w.say("title.plan"), blocks)
