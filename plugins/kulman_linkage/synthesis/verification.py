"""What a synthesised linkage really does, measured by the general solver and held against the request."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from kulman.formula import Quantity
from kulman.result import Check
from kulman_linkage.angles import inner_angle, steepest
from kulman_linkage.groups import RRP, RRR
from kulman_linkage.inputs import LinkageInputs
from kulman_linkage.linkage import Linkage, analyse
from kulman_linkage.synthesis.draft import Draft
from kulman_linkage.travel import find_travel
from kulman_linkage.words import MESSAGES

SPEED = 60
"""Any speed serves: nothing that is checked depends on it."""
_ASKED = {
    "stroke": "stroke",
    "time_ratio": "time_ratio",
    "swing": "swing",
    "far_angle": "rocker_angle_min",
    "near_angle": "rocker_angle_max",
    "least_transmission": "transmission_angle_min",
    "most_transmission": "transmission_angle_max",
}


@dataclass(frozen=True)
class Comparison:
    """A quantity that was asked for, beside what the linkage gives."""

    asked: Quantity
    achieved: float
    check: Check


@dataclass(frozen=True)
class Design:
    """A finished draft with its analysis."""

    draft: Draft
    linkage: Linkage
    achieved: dict[str, float]
    comparisons: list[Comparison]
    conditions: dict[str, Check]

    @property
    def checks(self) -> list[Check]:
        """The errors against the request, then the conditions of working."""
        return [*(comparison.check for comparison in self.comparisons), *self.conditions.values()]

    @property
    def least_transmission(self) -> float:
        """The least acute angle between coupler and rocker; 90 if there is no such pair."""
        return _acute(self.achieved)


def verify(draft: Draft) -> Design:
    """Analyse what a draft produced."""
    linkage = analyse(LinkageInputs.model_validate({"speed": SPEED, **draft.geometry}))
    achieved = _travels(linkage) | _angles(linkage)
    comparisons = list(_precision(draft, linkage) if draft.precision else _comparisons(draft, achieved))
    return Design(draft, linkage, achieved, comparisons, {check.name: check for check in _conditions(draft, achieved)})


def _travels(linkage: Linkage) -> dict[str, float]:
    output, found = linkage.output, {}
    if output and output.slides:
        found["stroke"] = output.extent
    if output and not linkage.mechanism.span:
        turn = output.working_turn
        found |= {"time_ratio": output.time_ratio, "working_angle": turn, "idle_angle": 360 - turn}
    if rocker := output and (find_travel(linkage.mechanism, 3) if output.slides else output):
        if not rocker.slides:
            found["swing"] = rocker.extent
        if isinstance(linkage.chain.groups[0], RRR):
            found |= {"rocker_angle_min": rocker.low, "rocker_angle_max": rocker.high}
    return found


def _angles(linkage: Linkage) -> dict[str, float]:
    found: dict[str, float] = {}
    for worst in steepest(linkage):
        if isinstance(worst.group, RRR):
            between = inner_angle(worst.group, linkage.at(_along_frame(linkage)).state)
            found |= {"transmission_angle_min": float(between.min()), "transmission_angle_max": float(between.max())}
        elif isinstance(worst.group, RRP):
            found["pressure_angle_max"] = worst.pressure
    return found


def _along_frame(linkage: Linkage) -> list[float]:
    """The turns at which a four-bar's transmission angle can be extreme: crank along the frame, or a range's end."""
    return [turn for turn in (0, linkage.sweep, linkage.turn_at(0), linkage.turn_at(180)) if turn <= linkage.sweep]


def _acute(achieved: dict[str, float]) -> float:
    return min(achieved.get("transmission_angle_min", 90), 180 - achieved.get("transmission_angle_max", 90))


def _check(name: str, value: float, relation: Literal["<=", ">="], limit: float, unit: str) -> Check:
    key, _, n = name.partition(":")
    number = f"_{len(n)}" if n else ""
    return Check(key + number, value, relation, limit, unit, MESSAGES.phrase(f"synthesis.check.{key}", n=n))


def _comparisons(draft: Draft, achieved: dict[str, float]) -> Iterator[Comparison]:
    for key, name in _ASKED.items():
        if key in draft and (asked := draft[key]) in draft.data:
            error = abs(achieved[name] - asked.value)
            if key == name:
                check = _check(f"{name}_error", 100 * error / asked.value, "<=", 100 * draft.inputs.tolerance, "%")
            else:
                check = _check(f"{name}_error", error, "<=", draft.inputs.angle_tolerance, "deg")
            yield Comparison(asked, achieved[name], check)


def _precision(draft: Draft, linkage: Linkage) -> Iterator[Comparison]:
    """Drive the linkage on from the first position, so that a wrong branch or order shows as an error."""
    angles, wanted = np.transpose(draft.precision)
    state = linkage.mechanism.at(angles)
    slides = "rod" in draft
    if slides:
        errors = state.points["C"].position.real - wanted
        limit = draft.inputs.tolerance * float(np.ptp(wanted))
    else:
        errors = np.angle(state.links[3].axis * np.exp(-1j * np.radians(wanted)), deg=True)
        limit = draft.inputs.angle_tolerance
    for n, error in zip(("I", "II", "III"), map(float, errors), strict=True):
        asked = draft[f"slider_position:{n}" if slides else f"rocker_angle:{n}"]
        yield Comparison(asked, asked.value + error, _check(f"position_error:{n}", abs(error), "<=", limit, asked.unit))


def _conditions(draft: Draft, achieved: dict[str, float]) -> Iterator[Check]:
    sizes = {key: size.value for key, size in draft.sizes.items()}
    if "range" not in draft.geometry and "coupler" in sizes:
        lengths = sorted(sizes[key] for key in ("crank", "coupler", "rocker", "centre_distance"))
        yield _check("grashof", lengths[0] + lengths[3], "<=", lengths[1] + lengths[2], "mm")
    elif "range" not in draft.geometry and "arm" not in sizes:
        yield _check("full_turn", sizes["crank"] + abs(sizes.get("offset", 0)), "<=", sizes["rod"], "mm")
    if draft.inputs.transmission_angle:
        yield _check("transmission_angle", _acute(achieved), ">=", draft.inputs.transmission_angle, "deg")
    if limit := draft.pressure_limit or draft.inputs.pressure_angle:
        yield _check("pressure_angle", achieved["pressure_angle_max"], "<=", limit, "deg")
