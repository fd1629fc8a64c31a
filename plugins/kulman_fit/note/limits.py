"""The limits of a fit, worked out for the note."""

from __future__ import annotations

from kulman.catalogues import standard_tolerance
from kulman.catalogues.deviations import fundamental_is_lower
from kulman.formula import Quantity, Worksheet
from kulman.messages import Words
from kulman.note import Block, Chapter, Figure, Formula, Section
from kulman.result import Context
from kulman_fit.limits import Fit, Zone
from kulman_fit.note.diagram import signed, zone_diagram
from kulman_fit.words import MESSAGES


def designation(fit: Fit, words: Words) -> str:
    """Such as `Ø55 H8/u8`."""
    return f"Ø{words.size(fit.diameter, 4)}\u00a0{fit.name}"


def fit_chapter(fit: Fit, context: Context) -> Chapter:
    """The whole section of a `fit` step."""
    words = context.words(MESSAGES)
    name = designation(fit, words)
    summary = words(f"fit.summary.{fit.kind}", fit=name, **_extremes(fit, words))
    return Chapter(
        [Section(words("fit.title", fit=name), [*limit_blocks(fit, words), summary])],
        subject=words("fit.subject", fit=name),
        task=[words("fit.task", fit=name)],
        data=[(words("symbol.diameter"), "$d$", words.amount(fit.diameter, "mm", 7)), (words("fit.fit"), "", fit.name)],
        abstract=[summary],
        conclusions=[summary],
        keywords=words("fit.keywords").split(", "),
        sources={"iso286": words("source.iso286")},
    )


def limit_blocks(fit: Fit, words: Words) -> list[Block]:
    """Tolerances, deviations, limits of size, the extremes of the fit and its diagram."""
    work = Worksheet(MESSAGES)
    size = work.given("diameter", "d", fit.diameter, "mm", digits=7)
    blocks: list[Block] = [words("limits.lead", fit=designation(fit, words), system=words(f"system.{fit.system}"))]
    blocks += _deviations(work, fit.hole, "hole", words) + _deviations(work, fit.shaft, "shaft", words)
    blocks.append(words("limits.sizes"))
    for key, symbol in (
        ("hole_upper", "D_{max}"),
        ("hole_lower", "D_{min}"),
        ("shaft_upper", "d_{max}"),
        ("shaft_lower", "d_{min}"),
    ):
        limit = size + work[key] / 1000
        places = max(3, len(f"{limit.evaluate():.5f}".rstrip("0").partition(".")[2]))
        blocks.append(Formula(work.define(f"{key}_size", symbol, limit, "mm", decimals=places)))
    tolerance = work.define("fit_tolerance", "T_{п}", work["hole_tolerance"] + work["shaft_tolerance"], "µm", digits=6)
    return [
        *blocks,
        words(f"limits.{fit.kind}"),
        *map(Formula, _fit_formulas(work, fit)),
        words("limits.tolerance"),
        Formula(tolerance),
        words("limits.figure"),
        Figure("zones", words("limits.caption", fit=designation(fit, words)), zone_diagram(fit, words)),
    ]


def _deviations(work: Worksheet, zone: Zone, part: str, words: Words) -> list[Block]:
    """One deviation is read from the standard, and the other follows from the tolerance."""
    letter, low, high = ("D", "EI", "ES") if part == "hole" else ("d", "ei", "es")
    grade = standard_tolerance(work["diameter"].value, zone.grade)
    tolerance = work.given(f"{part}_tolerance", f"T_{{{letter}}}", grade, "µm")
    lead = words(f"limits.{part}", name=zone.name, grade=str(zone.grade), tolerance=tolerance)
    if zone.letters.lower() == "js":
        upper = work.define(f"{part}_upper", high, tolerance / 2, "µm", digits=6)
        lower = work.define(f"{part}_lower", low, -upper, "µm", digits=6)
        return [f"{lead} {words('limits.symmetric')}", Formula(upper), Formula(lower)]
    if fundamental_is_lower(zone.letters):
        side, known = "lower", work.given(f"{part}_lower", low, zone.lower, "µm")
        other = work.define(f"{part}_upper", high, known + tolerance, "µm", digits=6)
    else:
        side, known = "upper", work.given(f"{part}_upper", high, zone.upper, "µm")
        other = work.define(f"{part}_lower", low, known - tolerance, "µm", digits=6)
    return [f"{lead} {words(f'limits.{side}', known=known, value=signed(known.value, words))}", Formula(other)]


def _fit_formulas(work: Worksheet, fit: Fit) -> list[Quantity]:
    formulas = {
        "clearance_min": ("S_{min}", work["hole_lower"] - work["shaft_upper"]),
        "clearance_max": ("S_{max}", work["hole_upper"] - work["shaft_lower"]),
        "least": ("N_{min}", work["shaft_lower"] - work["hole_upper"]),
        "greatest": ("N_{max}", work["shaft_upper"] - work["hole_lower"]),
    }
    keys = {"clearance": ("clearance_min", "clearance_max"), "interference": ("least", "greatest")}.get(
        fit.kind, ("clearance_max", "greatest")
    )
    return [work.define(key, *formulas[key], "µm", digits=6) for key in keys]


def _extremes(fit: Fit, words: Words) -> dict[str, str]:
    pairs = {"clearance": fit.clearance, "interference": fit.interference}
    first, second = pairs.get(fit.kind, (fit.clearance[1], fit.interference[1]))
    return {"first": words.size(first), "second": words.size(second)}
