"""The chart from which the teeth are chosen."""

from __future__ import annotations

import math

from kulman.drawing import Drawing, Pen, round_step
from kulman.drawing.isolines import IsolineChart, Range
from kulman.messages import Words
from kulman_gear_train.pair.involute import Numbers
from kulman_reducer.idler.design import IdlerDesign

_SIDE = 150.0


def levels(design: IdlerDesign) -> list[float]:
    """Return the stated contact ratios, or round ones spread over the chart."""
    inputs = design.inputs
    if inputs.contact_ratio_levels:
        return sorted(set(inputs.contact_ratio_levels))
    corners = zip(inputs.input_teeth_range, inputs.idler_teeth_range, strict=True)
    low, high = (float(design.model.contact_ratio(*corner)) for corner in corners)
    step = max(round_step((high - low) / 8), 0.001)
    return [round(index * step, 4) for index in range(math.floor(low / step) + 1, math.ceil(high / step))]


def _range(caption: str, ends: tuple[int, int]) -> Range:
    low, high = ends
    return Range(caption, low, high, range(low, high + 1, math.ceil((high - low) / 8)))


def chart(design: IdlerDesign, words: Words) -> Drawing:
    """Draw the isolines of both limits and of the contact ratio, the forbidden region and the optimum."""
    inputs, model = design.inputs, design.model
    drawn = IsolineChart(
        _range("z_{1}", inputs.input_teeth_range), _range("z_{2}", inputs.idler_teeth_range), _SIDE, _SIDE
    )

    def length(z1: Numbers, z2: Numbers) -> Numbers:
        return inputs.module * model.length(z1, z2, inputs.ratio * z1)

    def height(z1: Numbers, z2: Numbers) -> Numbers:
        return inputs.module * model.height(z1, z2, inputs.ratio * z1)

    for symbol, size, limit in (("A", length, inputs.max_length), ("B", height, inputs.max_height)):
        drawn.forbid(size, limit)
        drawn.isoline(size, limit, f"{symbol}={words.size(limit)}")
    for level in levels(design):
        drawn.isoline(model.contact_ratio, level, f"ε={words.size(level, 3)}", Pen.MEDIUM)
    if design.candidates:
        z1, z2, _ = design.candidates[0].teeth
        drawn.point(z1, z2, "H")
    drawn.annotate(words.size)
    return drawn
