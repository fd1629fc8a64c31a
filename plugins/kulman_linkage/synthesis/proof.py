"""What the accepted lengths give, as the formulas that the note prints. The checks come from the general solver."""

from __future__ import annotations

from dataclasses import replace

from kulman.formula import Expr, Quantity, Worksheet, acos, asin, degrees, sin, sqrt
from kulman_linkage.synthesis.draft import Draft
from kulman_linkage.words import MESSAGES


def proof(draft: Draft) -> Draft:
    """Return a draft whose script works the mechanism back. Its keys are those of the result's values."""
    sheet = replace(draft, work=Worksheet(MESSAGES), script=[])
    if "arm" in draft:
        _slotted(draft, sheet)
    elif "coupler" in draft and not draft.precision:
        _rocker(draft, sheet)
    elif not draft.precision:
        _slider(draft, sheet)
    return sheet


def _actual(draft: Draft, key: str, letter: str) -> str:
    """A quantity that has a required value too is told from it by an index."""
    if key not in draft:
        return letter
    return f"{letter[:-1]}\u00a0ф}}" if letter.endswith("}") else f"{letter}_{{ф}}"


def _times(draft: Draft, sheet: Draft, overlap: Quantity) -> None:
    sheet.say("proof.turns")
    working = sheet.derive("working_angle", "φ_{рх}", degrees(180) + overlap, "deg")
    idle = sheet.derive("idle_angle", "φ_{хх}", degrees(180) - overlap, "deg")
    sheet.say("proof.ratio")
    sheet.derive("actual_time_ratio", _actual(draft, "time_ratio", "K"), working / idle, "")


def _slotted(draft: Draft, sheet: Draft) -> None:
    swing = draft["slotted_swing"]
    sheet.say("proof.stroke")
    sheet.derive("actual_stroke", "H_{ф}", 2 * draft["arm"] * sin(swing / 2))
    _times(draft, sheet, swing)
    sheet.say("proof.pressure")
    sheet.derive("pressure_angle_max", "ϑ_{max}", asin(draft["gap"] / draft["rod"]), "deg")


def _slider(draft: Draft, sheet: Draft) -> None:
    crank, rod = draft["crank"], draft["rod"]
    reach: Expr = crank
    sheet.say("proof.stroke")
    if "offset" in draft:
        offset = draft["offset"]
        height = offset if offset.value >= 0 else abs(offset)
        ends = sqrt((rod + crank) ** 2 - offset**2) - sqrt((rod - crank) ** 2 - offset**2)
        sheet.derive("actual_stroke", "H_{ф}", ends)
        sheet.say("proof.overlap")
        between = asin(height / (rod - crank)) - asin(height / (rod + crank))
        _times(draft, sheet, sheet.derive("actual_overlap", "θ_{ф}", between, "deg"))
        reach = crank + height
    else:
        sheet.derive("actual_stroke", "H_{ф}", 2 * crank)
    sheet.say("proof.slider_pressure")
    sheet.derive("pressure_angle_max", "ϑ_{max}", asin(reach / rod), "deg")


def _rocker(draft: Draft, sheet: Draft) -> None:
    crank, coupler, rocker, frame = (draft[key] for key in ("crank", "coupler", "rocker", "centre_distance"))
    sides = coupler + crank, coupler - crank
    sheet.say("proof.extremes")
    far, near = (
        sheet.derive(
            f"actual_{key}",
            _actual(draft, key, letter),
            acos((side**2 - frame**2 - rocker**2) / (2 * frame * rocker)),
            "deg",
        )
        for key, letter, side in zip(("far_angle", "near_angle"), ("ψ′", "ψ″"), sides, strict=True)
    )
    sheet.say("proof.swing")
    sheet.derive("actual_swing", _actual(draft, "swing", "ψ_{max}"), near - far, "deg")
    sheet.say("proof.overlap")
    outer, inner = (asin(rocker * sin(angle) / side) for angle, side in zip((far, near), sides, strict=True))
    if rocker.value**2 > sides[1].evaluate() ** 2 + frame.value**2:  # the angle at A is obtuse
        inner = degrees(180) - inner
    if rocker.value**2 > sides[0].evaluate() ** 2 + frame.value**2:
        outer = degrees(180) - outer
    between = inner - outer if inner.evaluate() >= outer.evaluate() else outer - inner
    _times(draft, sheet, sheet.derive("actual_overlap", _actual(draft, "overlap", "θ"), between, "deg"))
    sheet.say("proof.transmission")
    for key, diagonal in (("min", frame - crank), ("max", frame + crank)):
        angle = acos((coupler**2 + rocker**2 - diagonal**2) / (2 * coupler * rocker))
        symbol = f"γ_{{{key}{' ф' * ('least_transmission' in draft)}}}"
        sheet.derive(f"transmission_angle_{key}", symbol, angle, "deg")
