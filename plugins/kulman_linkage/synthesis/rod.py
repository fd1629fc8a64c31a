"""The rod and slider that follow a rocker or a slotted link, on a guide square to the middle of its swing."""

from __future__ import annotations

from kulman.formula import Expr, Quantity, sin
from kulman_linkage.synthesis.draft import Draft

PRESSURE_ANGLE = 30.0
ROD_RATIO = 0.3


def pressure_limit(draft: Draft) -> Quantity:
    """The permissible pressure angle, where it sizes a rod. A stated one is among the data."""
    draft.pressure_limit = draft.inputs.pressure_angle or PRESSURE_ANGLE
    if draft.inputs.pressure_angle:
        return draft.given("pressure_angle", "[ϑ]", "deg")
    limit = draft.assume("pressure_angle", "[ϑ]", PRESSURE_ANGLE, "deg")
    draft.say("usual_pressure", limit=limit)
    return limit


def size_rod(draft: Draft, symbol: str, arm: Quantity, swing: Quantity, middle: Expr, end: Expr, hinge: str) -> float:
    """Size the rod by l ≥ f/sin[ϑ], and by its ratio to the arm if that asks for more.

    `middle` and `end` are the hinge's distances beyond the guide in the middle of the swing and short of it at the
    ends; f is the greater.
    """
    at_middle = middle.evaluate() >= end.evaluate() - 1e-9
    draft.say("gap_middle" if at_middle else "gap_end", hinge=hinge)
    gap = draft.derive("gap", "f", middle if at_middle else end)
    limit = pressure_limit(draft)
    share = draft.inputs.rod_ratio or ROD_RATIO
    draft.say("rod_pressure")
    if share * arm.value <= (gap / sin(limit)).evaluate() and not draft.inputs.rod_ratio:
        rod = draft.find("rod", symbol, gap / sin(limit), least=True)
    else:
        least = draft.derive("least_rod", "l_{min}", gap / sin(limit))
        ratio = draft.given("rod_ratio", "λ") if draft.inputs.rod_ratio else draft.assume("rod_ratio", "λ", share)
        draft.say("rod_ratio" if draft.inputs.rod_ratio else "rod_usual", ratio=ratio)
        by_ratio = draft.derive("rod", symbol, ratio * arm)
        if by_ratio.value < least.value:
            draft.say("rod_greater")
        rod = draft.accept("rod", symbol, max(least.value, by_ratio.value), least=True)
    draft.require(rod.value > gap.value * 1.0001, "The rod does not reach the guide.")
    in_line = abs(end.evaluate()) / rod.value >= (1 - sin(swing / 2).evaluate() ** 2) ** 0.5
    draft.require(not in_line, "The rod falls into line with its arm, so the slider turns back within the stroke.")
    return rod.value
