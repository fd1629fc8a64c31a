"""Stage 6: the model studied on its isolines."""

from __future__ import annotations

from itertools import zip_longest

import numpy as np

from kulman.formula import sqrt
from kulman.note import Block, Equation, Figure, Formula, Section
from kulman_experiment.note import figures
from kulman_experiment.note.writer import Writer, signed_sum
from kulman_experiment.plans import Array
from kulman_experiment.regression import Polynomial
from kulman_experiment.section import REACH, IsolinePoint


def section(w: Writer) -> Section:
    """The levels, the equation of an isoline, its points, the chart and what it shows."""
    analysis = w.analysis
    first, second = (w.coded[i] for i in analysis.section.pair)
    lead = w.say("study.lead") + (" " + w.say("study.cut", a=first, b=second) if w.plan.factors > 2 else "")
    if not analysis.levels:
        return Section(w.say("title.study"), [lead, w.words("remark.flat")])
    blocks: list[Block] = [lead, *_levels(w), *_points(w), w.say("study.chart")]
    blocks += [Figure("chart", w.say("figure.chart"), figures.chart(w)), trends(w), extremes(w)]
    return Section(w.say("title.study"), blocks)


def _levels(w: Writer) -> list[Block]:
    analysis, sheet, places = w.analysis, w.sheet, w.decimals
    if analysis.inputs.isoline_levels:
        listed = "; ".join(f"$Y_{{{i}}}$ = {w.exact(level)}" for i, level in enumerate(analysis.levels, 1))
        return [w.say("study.stated", levels=listed)]
    least, greatest = analysis.section.span()
    low = sheet.found("least", "y_{р min}", least, decimals=places)
    high = sheet.found("greatest", "y_{р max}", greatest, decimals=places)
    middle = sheet.define("level:2", "Y_{2}", (low + high) / 2, decimals=places)
    lower = sheet.define("level:1", "Y_{1}", (low + middle) / 2, decimals=places)
    upper = sheet.define("level:3", "Y_{3}", (middle + high) / 2, decimals=places)
    return [w.say("study.levels", low=low, high=high), Formula(middle), Formula(lower), Formula(upper)]


def _points(w: Writer) -> list[Block]:
    isolines = w.analysis.isolines
    points = [point for isoline in isolines for point in isoline]
    blocks: list[Block] = [] if all(isolines) else [w.words("remark.unreached")]
    if not points:
        return blocks
    main = max(point.solved for point in points)
    sample = next(point for point in points if point.solved == main)
    pair = w.analysis.section.pair
    solved, given = w.coded[pair[main]], w.coded[pair[1 - main]]
    text = w.say("study.table", given=given)
    if any(point.solved != main for point in points):
        text += " " + w.say("study.swapped", solved=solved, given=given)
    if any(abs(x) > 1 + 1e-9 for point in points for x in point.coded):
        text += " " + w.say("study.outside", reach=REACH)
    head, columns = [], []
    for number, isoline in enumerate(isolines, 1):
        for side in (0, 1) if isoline else ():
            head.append(w.say("column.isoline", x=w.coded[pair[side]], level=f"$Y_{{{number}}}$"))
            columns.append([w.words.size(point.coded[side], 3) for point in isoline])
    return [*blocks, *_equation(w, sample), text, w.table("isolines", head, zip_longest(*columns, fillvalue="–"))]


def _equation(w: Writer, sample: IsolinePoint) -> list[Block]:
    """The model as an equation in one factor, solved for one point."""
    model, pair, sheet, places = w.analysis.model, w.analysis.section.pair, w.sheet, w.decimals + 1
    i, j = pair[sample.solved], pair[1 - sample.solved]
    x, other = w.coded[i], sheet.given("coded:given", f"x_{{{j + 1}}}", sample.coded[1 - sample.solved])
    level = sheet.found("any_level", "Y", sample.level, decimals=w.decimals)

    linear = w.coded_model(Polynomial({(): model[(i,)], (0,): model[i, j]}), [other])
    free = w.coded_model(Polynomial({(): model[()], (0,): model[(j,)], (0, 0): model[j, j]}), [other])
    a = sheet.found("square", "A", model[i, i], decimals=places)
    b = sheet.define("linear", "B", linear, decimals=places)
    c = sheet.define("free", "C", free - level, decimals=w.decimals)
    if a.value:
        roots = [signed_sum([(-1, b), (sign, sqrt(b**2 - 4 * a * c))]) / (2 * a) for sign in (1, -1)]
        root = min(roots, key=lambda found: abs(found.evaluate() - sample.coded[sample.solved]))
    else:
        root = -(c / b)
    kind, power = ("quadratic", f"A{x.symbol}^{{2}} + ") if a.value else ("linear", "")
    return [
        w.say(f"study.{kind}", solved=x, given=other),
        Equation([f"{power}B{x.symbol} + C", "=", "0"], "isoline"),
        w.say(f"study.worked_{kind}", a=a, level=level, given=other),
        Formula(b),
        Formula(c),
        w.say(f"study.root_{kind}"),
        Formula(sheet.define(f"coded:{i + 1}", x.symbol, root, decimals=3)),
    ]


def _surface(w: Writer) -> tuple[Array, Array]:
    grid = np.linspace(-1, 1, 201)
    return grid, w.analysis.section(*np.meshgrid(grid, grid, indexing="ij"))


def trends(w: Writer) -> str:
    """Say how the response follows each factor of the chart."""
    _, values = _surface(w)
    noise, clauses, kinds = 1e-9 * np.ptp(values), [], set()
    for axis, factor in enumerate(w.analysis.section.pair):
        change = np.diff(values, axis=axis)
        rises, falls = change.max() > noise, change.min() < -noise
        trend = "mixed" if rises and falls else "rises" if rises else "falls" if falls else "flat"
        kinds.add(trend)
        clauses.append(w.say(f"trend.{trend}", q=w.natural[factor]))
    if kinds == {"mixed"}:
        return w.say("study.both_mixed")
    return w.say("study.trends", first=clauses[0], second=clauses[1])


def extremes(w: Writer) -> str:
    """Say where on the chart the response is greatest and least."""
    grid, values = _surface(w)
    analysis = w.analysis
    found: dict[str, str] = {}
    for name, index in (("high", values.argmax()), ("low", values.argmin())):
        place = zip(analysis.section.pair, np.unravel_index(index, values.shape), strict=True)
        settings = [
            f"$q_{{{i + 1}}}$ = {w.setting(i, analysis.centres[i] + grid[k] * analysis.steps[i])}" for i, k in place
        ]
        found |= {name: w.computed(values.flat[index]), f"at_{name}": "; ".join(settings)}
    return w.say("study.extremes", **found)
