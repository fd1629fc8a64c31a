"""The seven checks of a pair, each with what it concludes."""

from __future__ import annotations

from collections.abc import Iterator

from kulman.note import Formula, Verdict
from kulman.note.model import Block
from kulman_gear_train.mesh.writer import Writer


def verdicts(writer: Writer) -> list[Block]:
    """Return the checks in the customary order."""
    work, say, limits = writer.work, writer.say, writer.design.limits
    tighter = int(work["clearance", 1].value < work["clearance", 0].value - 1e-9)
    thickness = "s_{na#}" if work.helical else "s_{a#}"
    return [
        *_identity(writer, "centre_distance", "distance_again", "distance"),
        say("check.clearance.intro"),
        Formula(work["clearance", tighter]),
        *_verdicts(writer, "clearance", work["clearance", tighter].symbol, "c^{*}m"),
        *_identity(writer, "working_pitch", "pitch_again", "working_pitch"),
        say("check.undercut.intro"),
        *_verdicts(writer, "undercut", "ρ_{l#}", ""),
        say("check.tip_thickness.normal" if work.helical else "check.tip_thickness.intro"),
        *_verdicts(writer, "tip_thickness", thickness, f"{writer.words.number(limits.tip_thickness)}m"),
        say("check.interference.internal" if work.pair.internal else "check.interference.intro"),
        *_verdicts(writer, "interference", "ρ_{p#}", "ρ_{l#}"),
        *([say("check.tip_interference.intro")] if work.pair.internal else []),
        *_verdicts(writer, "tip_interference", "δ", ""),
        say("check.contact_ratio.intro"),
        *_verdicts(writer, "contact_ratio", "ε_{α}", "[ε_{α}]"),
    ]


def _identity(writer: Writer, name: str, again: str, first: str) -> list[Block]:
    """A length found by a second route. Agreement needs no verdict of its own."""
    check, work = writer.checks[name], writer.work
    blocks: list[Block] = [writer.say(f"check.{name}.intro"), Formula(work[again])]
    if check.passed:
        return [*blocks, writer.say(f"check.{name}.passed", first=work[first])]
    return [*blocks, Verdict(check, "Δ", "[Δ]", writer.say(f"check.{name}.failed"))]


def _verdicts(writer: Writer, kind: str, symbol: str, limit: str) -> Iterator[Verdict]:
    """One verdict for the pair, or one for each wheel; wheels that all pass share their conclusion."""
    numbers = {"": "", "_1": str(writer.design.numbers[0]), "_2": str(writer.design.numbers[1])}
    found = [(writer.checks[kind + end], n) for end, n in numbers.items() if kind + end in writer.checks]
    sound = all(check.passed for check, _ in found)
    for place, (check, n) in enumerate(found, 1):
        said = not check.passed or (sound and place == len(found))
        conclusion = writer.say(f"check.{kind}.{'passed' if sound else 'failed'}", n=n) if said else ""
        yield Verdict(check, symbol.replace("#", n), limit.replace("#", n), conclusion)
