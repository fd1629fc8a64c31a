"""The five conditions of synthesis, each shown with the accepted teeth."""

from __future__ import annotations

from kulman.note import Block, Formula
from kulman_gear_train.planetary import mechanics
from kulman_gear_train.planetary.writer import Writer

_OTHER_CHECKS = ("total_ratio", "module", "self_locking")


def all_met(writer: Writer) -> bool:
    """Tell whether the teeth meet every condition of synthesis."""
    return all(check.passed for name, check in writer.checks.items() if name not in _OTHER_CHECKS)


def blocks(writer: Writer) -> list[Block]:
    """Ratio, coaxiality, neighbourhood, assembly and no jamming."""
    work, say = writer.work, writer.say
    found = [*_ratio(writer), say("conditions.coaxiality"), Formula(work["span:1"]), Formula(work["span:2"])]
    found.append(_outcome(writer, "coaxiality", "|z_{Σ1} − z_{Σ2}|"))
    if writer.stage.demand.planets > 1:
        found += [say("conditions.neighbourhood"), Formula(work["distance"]), Formula(work["tips"])]
        found.append(writer.verdict("neighbourhood", "L", "L_{min}"))
        found += [say("conditions.assembly"), Formula(work["whole"]), _outcome(writer, "assembly", "δ_{N}")]
    else:
        found.append(say("conditions.single"))
    return [*found, *_jamming(writer), say("conditions.passed" if all_met(writer) else "conditions.failed")]


def _outcome(writer: Writer, name: str, symbol: str) -> Block:
    """An equality that holds needs only a sentence; one that fails must stand out."""
    return writer.say(f"verdict.{name}.passed") if writer.checks[name].passed else writer.verdict(name, symbol)


def _ratio(writer: Writer) -> list[Block]:
    work, say = writer.work, writer.say
    found: list[Block] = [say("conditions.ratio"), Formula(work["held"]), Formula(work["ratio"])]
    if writer.stage.driver == "carrier":
        found.append(Formula(work["reduction"]))
    if writer.checks["ratio"].value:
        found += [say("conditions.miss"), Formula(work["miss"]), writer.verdict("ratio", "Δ", "[Δ]")]
    else:
        found.append(say("conditions.exact"))
    if "total_ratio" in writer.checks:
        lead = say("conditions.total")
        if isinstance(found[-1], str):
            lead = f"{found.pop()} {lead}"
        found += [lead, Formula(work["total_miss"]), writer.verdict("total_ratio", "Δu", "[Δu]")]
    return found


def _jamming(writer: Writer) -> list[Block]:
    stage, say = writer.stage, writer.say
    scheme, exact = stage.scheme, stage.demand.ring_rule == "exact"
    rims = {centre: scheme.numbers[rim] for centre, rim, _ in scheme.meshes}
    lines: dict[str, list[str]] = {}
    for kind, place, value, least in mechanics.jamming_limits(
        scheme, stage.teeth, stage.demand.ring_rule, stage.demand.min_teeth
    ):
        symbol = f"z_{{{scheme.numbers[place]}}}" + (f" − z_{{{rims[place]}}}" if kind == "difference" else "")
        sign = "≥" if value >= least else "<"
        lines.setdefault(kind, []).append(
            f"${symbol}$\u00a0=\u00a0{value}\u00a0{sign}\u00a0{writer.words.number(float(least))}"
        )
    listed = "; ".join(say(f"jamming.{kind}", numbers=", ".join(shown)) for kind, shown in lines.items())
    found: list[Block] = [say("conditions.jamming", limits=listed)]
    if exact and (rings := [Formula(value) for key, value in writer.work.items() if key.startswith("least_ring")]):
        found = [say("conditions.ring"), *rings, *found]
    failed = [kind for kind in lines if not writer.checks[f"jamming_{kind}"].passed]
    return found + [
        writer.verdict(f"jamming_{kind}", "Δz" if kind == "difference" else "z", "", "jamming") for kind in failed
    ]
