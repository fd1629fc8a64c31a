"""The slider-crank from its stroke and time ratio. The crank's pivot A is the origin, and the guide is y = offset.

The triangle AC′C″ of the extreme positions has the sides rod ± crank and the angle θ at A. Its cosine law gives
H² = 4·crank²·cos²(θ/2) + 4·rod²·sin²(θ/2), and its area H·e = (rod² − crank²)·sin θ.
"""

from __future__ import annotations

import numpy as np

from kulman.errors import InputError
from kulman.formula import Quantity, cos, sin, sqrt, tan
from kulman_linkage.synthesis.draft import Draft
from kulman_linkage.synthesis.rod import pressure_limit

CRANK, ROD = "l_{AB}", "l_{BC}"


def slider_crank(draft: Draft) -> None:
    """Size it from the offset, the rod ratio or the rod; with none of them, for the least pressure angle."""
    stroke, ratio = draft.given("stroke", "H", "mm"), draft.given("time_ratio", "K")
    if (draft.inputs.rod_ratio or 2) <= 1:
        raise InputError("rod_ratio", "The rod must be longer than the crank.", "Take more than 1; 3 to 5 is usual.")
    if ratio.value == 1:
        _central(draft, stroke)
    else:
        _offset(draft, stroke, draft.overlap(ratio))
    crank, rod = draft["crank"].value, draft["rod"].value
    offset = draft["offset"].value if "offset" in draft else 0.0
    draft.require(rod > (crank + abs(offset)) * 1.00001, "The rod is too short for the crank to turn fully.")
    build_slider_crank(draft, offset, "forward")


def build_slider_crank(draft: Draft, offset: float, branch: str) -> None:
    """Record the chain ABC."""
    guide = {"through": [0, offset], "angle": 0}
    rod = {"group": "RRP", "joints": ["B", "C"], "length": draft["rod"].value, "guide": guide, "branch": branch}
    draft.build({"A": [0, 0]}, [{"crank": ["A", "B"], "length": draft["crank"].value}, rod], "C")


def _central(draft: Draft, stroke: Quantity) -> None:
    draft.require(not draft.inputs.offset, "With an offset guide the two strokes take unequal times.")
    draft.say("slider.central")
    crank = draft.find("crank", CRANK, stroke / 2)
    if draft.inputs.rod_ratio:
        draft.say("slider.rod_ratio")
        draft.find("rod", ROD, draft.given("rod_ratio", "λ") * crank)
    else:
        limit = pressure_limit(draft)
        draft.say("slider.rod_pressure")
        draft.find("rod", ROD, crank / sin(limit), least=True)


def _offset(draft: Draft, stroke: Quantity, overlap: Quantity) -> None:
    stated, half = draft.inputs, overlap / 2
    draft.require(overlap.value < 90, "A slider-crank cannot have a time ratio of 3 or more.")
    draft.say("slider.triangle")
    if stated.offset is not None and not stated.rod_ratio:
        offset = draft.size("offset", "e")
        draft.require(offset.value != 0, "Without an offset the two strokes take equal times.")
        height = offset if offset.value > 0 else abs(offset)
        draft.say("slider.crank_by_offset")
        crank = draft.find("crank", CRANK, sqrt(stroke**2 - 2 * stroke * height * tan(half)) / 2)
        draft.say("slider.rod_by_area")
        rod = draft.find("rod", ROD, sqrt(crank**2 + stroke * height / sin(overlap)))
    else:
        crank, rod = _lengths(draft, stroke, overlap)
        draft.say("slider.offset")
        draft.find("offset", "e", (rod**2 - crank**2) * sin(overlap) / stroke)
    beside = (rod.value + crank.value) * cos(overlap).evaluate() > rod.value - crank.value
    draft.require(beside, "The two extreme positions belong to different assemblies of the rod.")


def _lengths(draft: Draft, stroke: Quantity, overlap: Quantity) -> tuple[Quantity, Quantity]:
    stated, half = draft.inputs, overlap / 2
    if stated.rod and not stated.rod_ratio:
        rod = draft.size("rod", ROD)
        draft.say("crank_by_cosines")
        return draft.find("crank", CRANK, sqrt(stroke**2 - (2 * rod * sin(half)) ** 2) / (2 * cos(half))), rod
    if stated.crank and not stated.rod_ratio:
        crank = draft.size("crank", CRANK)
        draft.say("coupler_by_cosines")
        return crank, draft.find("rod", ROD, sqrt(stroke**2 - (2 * crank * cos(half)) ** 2) / (2 * sin(half)))
    if stated.rod_ratio:
        share = draft.given("rod_ratio", "λ")
    else:
        share = draft.assume("rod_ratio", "λ", _best_ratio(overlap.value))
        draft.say("slider.best", ratio=share)
    draft.say("slider.crank_by_ratio")
    crank = draft.find("crank", CRANK, stroke / (2 * sqrt(cos(half) ** 2 + (share * sin(half)) ** 2)))
    draft.say("slider.rod_ratio")
    return crank, draft.find("rod", ROD, share * crank)


def _best_ratio(overlap: float) -> float:
    """The ratio rod/crank, to 0.01, at which sin ϑ_max = (crank + e)/rod is least."""
    half = np.radians(overlap) / 2
    ratios = np.arange(1.01, min(max(1 / np.tan(half) ** 2, 1.02), 50), 0.01)
    offsets = (ratios**2 - 1) * np.sin(2 * half) / (2 * np.hypot(np.cos(half), ratios * np.sin(half)))
    return round(float(ratios[((1 + offsets) / ratios).argmin()]), 2)
