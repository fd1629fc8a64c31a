"""Why a search found nothing, and which single change is known to cure it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from kulman.errors import InfeasibleError
from kulman_gear_train.planetary.inputs import MOST_TEETH
from kulman_gear_train.planetary.mechanics import SCHEMES
from kulman_gear_train.planetary.search import Demand, Found, search

_NAMES = {"neighbourhood": "neighbourhood", "assembly": "assembly", "jamming": "no jamming"}


def refusal(demand: Demand, found: Found, key: str) -> InfeasibleError:
    """Name the condition that ruled out the most, and the changes with which a new search succeeds."""
    scheme = demand.scheme
    cause = (
        f"No {scheme.name} stage with planets = {demand.planets} and {demand.min_teeth} to {demand.max_teeth} teeth "
        f"gives the ratio {demand.ratio:.10g}. "
    )
    if found.tried:
        (name, most), *others = sorted(found.rejected.items(), key=lambda item: -item[1])
        rest = ", ".join(f"{_NAMES[other]} {count}" for other, count in others)
        cause += f"Of {found.tried} coaxial sets with that ratio, {_NAMES[name]} ruled out the most: {most} ({rest})."
    else:
        cause += "The ratio condition ruled out every coaxial set."
        if scheme.first != scheme.second and demand.ratio <= 1 + scheme.simple:
            cause += f" This scheme gives only ratios above {1 + scheme.simple}."
        elif scheme.first == scheme.second and demand.ratio >= 1:
            cause += " This scheme gives only ratios below 1; its reducers have negative ones, or a driving carrier."
    cures = [cure for group in _changes(demand) if (cure := _first_working(demand, group))]
    cure = f"Any one of these finds teeth: {'; '.join(cures)}." if cures else "Split the ratio between two stages."
    return InfeasibleError(key, cause, cure)


def _changes(demand: Demand) -> Iterator[list[tuple[str, Demand]]]:
    """For each input, its relaxations, the mildest first."""
    counts = sorted(range(2, max(demand.planets, 5) + 1), key=lambda count: abs(count - demand.planets))
    yield [(f"planets = {count}", replace(demand, planets=count)) for count in (*counts, 1)]
    shares = (share for share in (0.001, 0.01, 0.02, 0.05) if share > demand.tolerance)
    yield [(f"tolerance = {share}", replace(demand, tolerance=share)) for share in shares]
    limits = (most for most in (100, 150, 200, 300, MOST_TEETH) if most > demand.max_teeth)
    yield [(f"max_teeth = {most}", replace(demand, max_teeth=most)) for most in limits]
    yield [("min_teeth = 17", replace(demand, min_teeth=17))] if demand.min_teeth > 17 else []
    yield [('ring_rule = "exact"', replace(demand, ring_rule="exact"))]
    yield [(f'scheme = "{name}"', replace(demand, scheme=scheme)) for name, scheme in SCHEMES.items()]
    yield [(f"ratio = {-demand.ratio:.10g}", replace(demand, ratio=-demand.ratio))]


def _first_working(demand: Demand, changes: list[tuple[str, Demand]]) -> str:
    return next((text for text, changed in changes if changed != demand and len(search(changed).teeth)), "")
