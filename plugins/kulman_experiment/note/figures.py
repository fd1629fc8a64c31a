"""The chapter's figures."""

from __future__ import annotations

from itertools import combinations, product

import numpy as np

from kulman.drawing import Circle, Drawing, Pen, Text, arrow, line, rectangle
from kulman.drawing.isolines import IsolineChart, Range
from kulman_experiment.note.writer import Writer
from kulman_experiment.plans import Plan
from kulman_experiment.section import STATIONS

_UNIT = 27.0
"""Millimetres of paper in one coded unit of a plan."""


def black_box(w: Writer) -> Drawing:
    """The object with its factors and its response."""
    half = 3.5 * w.plan.factors + 2
    view = Drawing(rectangle(-1j * half, 56 + 1j * half), Text(w.say("object"), 28 + 0j, 3.5, 0.5 + 0.5j))
    for i, factor in enumerate(w.natural):
        at = 1j * (half - 5.5 - 7 * i)
        view.add(arrow(at - 20, at, Pen.MEDIUM), Text(factor.symbol, at - 22, 3.5, 1 + 0.5j))
    view.add(arrow(56 + 0j, 76 + 0j, Pen.MEDIUM), Text("y", 78 + 0j, 3.5, 0.5j))
    return view


def is_solid(plan: Plan) -> bool:
    """Whether the plan is drawn as a cube: it has three factors, and few enough points to tell apart."""
    return plan.factors == 3 and plan.core_runs == 8


def plan_points(w: Writer) -> Drawing:
    """The runs in coded factors: on a square, on a cube, or projected on the plane of the first two factors."""
    solid = is_solid(w.plan)
    axes = np.array([36, 19 + 10j, 36j] if solid else [_UNIT, _UNIT * 1j])
    corners = [np.array(corner) for corner in product((-1, 1), repeat=len(axes))]
    edges = [(a, b) for a, b in combinations(corners, 2) if (a != b).sum() == 1]
    view = Drawing(line(a @ axes, b @ axes, pen=Pen.MEDIUM) for a, b in edges)
    reach = max(1.0, w.plan.star_arm or 1.0)
    tips = [complex(axis * (reach + (22 if solid else 14) / abs(axis))) for axis in axes]
    for axis, tip in zip(axes, tips, strict=True):
        view.add(arrow(complex(-axis * (reach + 5 / abs(axis))), tip, Pen.THIN))
    runs: dict[complex, list[int]] = {}
    for number, point in enumerate(w.plan.points, 1):
        runs.setdefault(complex(np.round(point[: len(axes)] @ axes, 6)), []).append(number)
    view.add(Circle(at, 1.1, Pen.MARK, filled=True) for at in runs)
    for factor, tip in zip(w.coded, tips, strict=False):
        view.label(factor.symbol, tip, tip, height=5)
    for at, numbers in runs.items():
        if w.plan.factors == 2 or solid:
            text = f"{numbers[0]}–{numbers[-1]}" if len(numbers) > 1 else str(numbers[0])
        else:
            text = f"({len(numbers)})"
        toward = complex(np.sign(at.real) or -1, np.sign(at.imag) or 1)
        view.label(text, at, toward, gap=1.8)
    if not solid:
        for x in (-1, 1):
            view.label(w.level(x), x * _UNIT + 0j, x - 1j, height=2.5, gap=1.8)
            view.label(w.level(x), x * _UNIT * 1j, 1 + x * 1j, height=2.5, gap=1.8)
    return view


def chart(w: Writer) -> Drawing:
    """The isolines, with the coded factors below and on the left and the natural ones opposite."""
    analysis = w.analysis
    section = analysis.section
    x, y = (Range(w.coded[i].symbol, -1, 1, STATIONS) for i in section.pair)
    view = IsolineChart(x, y, 110, 100)
    for number, (level, points) in enumerate(zip(analysis.levels, analysis.isolines, strict=True), 1):
        value = w.exact(level) if analysis.inputs.isoline_levels else w.computed(level)
        view.isoline(section, level, f"Y_{{{number}}} = {value}")
        for point in points:
            if max(map(abs, point.coded)) <= 1:
                view.point(*point.coded)
    top, right = (_natural_range(w, i) for i in section.pair)
    view.annotate(lambda value: w.words.number(value, 7), (top, right))
    return view


def _natural_range(w: Writer, factor: int) -> Range:
    low, high = w.analysis.inputs.ranges[factor]
    return Range(w.natural[factor].symbol, low, high, np.linspace(low, high, len(STATIONS)).tolist())
