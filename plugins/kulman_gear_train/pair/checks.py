"""The design conditions, and what else the user should know."""

from __future__ import annotations

from collections.abc import Iterator

from kulman.catalogues import standard_modules
from kulman.messages import Phrase
from kulman.result import Check
from kulman_gear_train.pair.conditions import conditions
from kulman_gear_train.pair.design import PairDesign
from kulman_gear_train.words import MESSAGES

_AGREEMENT = 0.01
"""Modules by which two routes to one length may differ: what rounding both shifts to 0.01 can cause."""


def checks_of(design: PairDesign) -> Iterator[Check]:
    """Yield the seven customary checks; those of one wheel end in _1 for the pinion and _2 for its mate."""
    pair, inputs = design.pair, design.inputs
    slack, (first, second) = _AGREEMENT * pair.module, pair.working_diameters
    distance = abs((second + pair.sign * first) / 2 - (inputs.centre_distance or pair.centre_distance))
    backlash = abs(pair.working_pitch - sum(pair.working_thicknesses))
    clearance = pair.rack.clearance * pair.module
    yield Check("centre_distance", round(float(distance), 9), "<=", slack, "mm", _title("centre_distance"))
    yield Check("clearance", float(min(pair.clearances)), ">=", clearance, "mm", _title("clearance"))
    yield Check("working_pitch", round(float(backlash), 9), "<=", slack, "mm", _title("working_pitch"))
    for kind, wheel, value, relation, limit, unit in conditions(pair, design.limits):
        name = kind if wheel is None else f"{kind}_{wheel + 1}"
        title = _title(kind) if wheel is None else _title(kind, number=str(design.numbers[wheel]))
        yield Check(name, float(value), relation, float(limit), unit, title)


def remarks_of(design: PairDesign) -> Iterator[Phrase]:
    """Yield the remarks."""
    pair = design.pair
    if pair.module >= 1 and pair.module not in standard_modules(series=3):
        yield MESSAGES.phrase("pair.remark.module", module=pair.module)
    if design.true_contact_ratio < pair.contact_ratio - 0.005:
        yield MESSAGES.phrase("pair.remark.short_involute", ratio=design.true_contact_ratio)
    if pair.helix_angle and (overlap := pair.overlap_ratio(design.width)) < 1:
        yield MESSAGES.phrase("pair.remark.narrow", ratio=overlap)


def _title(kind: str, **fields: str) -> Phrase:
    return MESSAGES.phrase(f"pair.check.{kind}", **fields)
