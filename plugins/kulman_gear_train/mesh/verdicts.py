"""The seven checks of a pair, each with what it concludes."""

from __future__ import annotations

from dataclasses import replace

from kulman.messages import NBSP, Words
from kulman.note import Formula, Verdict
from kulman.note.formulas import compared
from kulman.note.model import Block
from kulman_gear_train.mesh.writer import Writer


def verdicts(writer: Writer) -> list[Block]:
    """Return the checks in the customary order."""
    work, say, limits = writer.work, writer.say, writer.design.limits
    tighter = int(work["clearance", 1].value < work["clearance", 0].value - 1e-9)
    thickness = "s_{na#}" if work.helical else "s_{a#}"
    least = f"{writer.words.number(limits.tip_thickness)}m"
    return [
        *_identity(writer, "centre_distance", "distance_again", "distance"),
        say("check.clearance.intro"),
        Formula(work["clearance", tighter]),
        *_condition(writer, "clearance", work["clearance", tighter].symbol, "c^{*}m", "compared"),
        *_identity(writer, "working_pitch", "pitch_again", "working_pitch"),
        *_condition(writer, "undercut", "ρ_{l#}", ""),
        *_condition(writer, "tip_thickness", thickness, least, "normal" if work.helical else "intro"),
        *_condition(writer, "interference", "ρ_{p#}", "ρ_{l#}", "internal" if work.pair.internal else "intro"),
        *(_condition(writer, "tip_interference", "δ", "") if work.pair.internal else []),
        *_condition(writer, "contact_ratio", "ε_{α}", "[ε_{α}]"),
    ]


def _identity(writer: Writer, name: str, again: str, first: str) -> list[Block]:
    """A length found by a second route. Agreement needs no verdict of its own."""
    check, work = writer.checks[name], writer.work
    blocks: list[Block] = [writer.say(f"check.{name}.intro"), Formula(work[again])]
    if check.passed:
        return [*blocks, writer.say(f"check.{name}.passed", first=work[first])]
    return [*blocks, Verdict(check, "Δ", "[Δ]", writer.say(f"check.{name}.failed"))]


def _condition(writer: Writer, kind: str, symbol: str, limit: str, intro: str = "intro") -> list[Block]:
    """A condition of the pair or of each wheel, whose number replaces `#`. If it holds, one paragraph says so."""
    numbers = {"": "", "_1": str(writer.design.numbers[0]), "_2": str(writer.design.numbers[1])}
    found = [
        Verdict(check, symbol.replace("#", n), limit.replace("#", n), writer.say(f"check.{kind}.failed", n=n))
        for end, n in numbers.items()
        if (check := writer.checks.get(kind + end))
    ]
    lead = writer.say(f"check.{kind}.{intro}")
    if all(each.check.passed for each in found):
        relations = "; ".join(_relation(each, writer.words) for each in found)
        return [f"{lead} {relations}. {writer.say(f'check.{kind}.passed')}"]
    return [lead, *(replace(each, conclusion="") if each.check.passed else each for each in found)]


def _relation(verdict: Verdict, words: Words) -> str:
    sides = zip((verdict.symbol, verdict.limit_symbol), compared(verdict.check, words), strict=True)
    sign = "≥" if verdict.check.relation == ">=" else "≤"
    return f"{NBSP}{sign} ".join(f"${symbol}${NBSP}={NBSP}{number}" if symbol else number for symbol, number in sides)
