"""The pair's share of the gears' sheet."""

from __future__ import annotations

from functools import cache

from kulman.drawing import SCALES
from kulman.eskd.fitting import Part, size_of
from kulman.messages import Words
from kulman_gear_train.mesh import sizes
from kulman_gear_train.mesh.formulas import Work
from kulman_gear_train.mesh.layout import COMPACT, Layout, Spread
from kulman_gear_train.mesh.picture import mesh_picture, skeleton
from kulman_gear_train.mesh.tables import parameter_table
from kulman_gear_train.pair.design import PairDesign

TALLEST_TOOTH = 64.0
"""Millimetres of paper, for a tooth of full depth."""
_LEAST_ON_A2 = 35.0
_STEPS = 3
_LETTERING = ((3.5, 1.4), (5.0, 2.0))
"""The table grows last."""
_PRIORITY = 90.0
"""The depth of tooth that counts as comfortable. It is never reached, so the picture grows before its neighbours."""


def sheet_parts(design: PairDesign, words: Words, spread: Spread) -> list[Part]:
    """The mesh picture, at one of the largest standard scales that suit its teeth, and the table of parameters."""
    depth = max(2.25 * design.pair.module, *(float(wheel.height) for wheel in design.pair.wheels))
    scales = [scale for scale in SCALES if depth * scale <= TALLEST_TOOTH][:_STEPS]
    if spread is COMPACT:
        scales = [scale for scale in scales if depth * scale >= min(_LEAST_ON_A2, depth * scales[0])]

    @cache
    def estimate(scale: float, _shape: int) -> list[complex]:
        layout = Layout.of(design, scale, spread)
        box, ends = skeleton(layout)[0].bounds, sizes.distance_ends(layout)
        left, top = min(box.left, *(end.real for end in ends)), max(box.top, *(end.imag for end in ends))
        return [complex(box.right - left + 5, top - box.bottom + 15)]

    steps = [(scale, depth * scale / _PRIORITY) for scale in reversed(scales)]
    table = cache(lambda size, _shape: [parameter_table(Work(design), words, size)])
    return [
        Part(steps, estimate, lambda scale, _: [mesh_picture(Layout.of(design, scale, spread), words)]),
        Part(_LETTERING, lambda size, shape: [size_of(table(size, shape)[0])], table),
    ]
