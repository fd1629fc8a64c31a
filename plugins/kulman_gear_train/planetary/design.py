"""From a step's inputs to a stage: the ratio to aim at, the teeth, and the worked quantities."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from kulman.errors import InputError
from kulman.formula import Worksheet
from kulman_gear_train.planetary import mechanics, working
from kulman_gear_train.planetary.advice import refusal
from kulman_gear_train.planetary.inputs import PlanetaryInputs
from kulman_gear_train.planetary.mechanics import SCHEMES, Scheme
from kulman_gear_train.planetary.search import Demand, Found, search
from kulman_gear_train.planetary.stage import TOTAL_TOLERANCE, Pair, Stage


@dataclass(frozen=True)
class PlanetaryDesign:
    """A stage, the search that led to it, and its quantities with their formulas."""

    stage: Stage
    found: Found
    work: Worksheet


def design_stage(inputs: PlanetaryInputs) -> PlanetaryDesign:
    """Search for teeth, take the stated ones or the best, and work out the rest."""
    scheme, pair = SCHEMES[inputs.scheme], _pair(inputs)
    _validate(inputs)
    stated = _stated_teeth(inputs, scheme)
    known = inputs.ratio or (stated and mechanics.ratio(scheme, stated))
    driver = inputs.driver or _driver(inputs, known)
    rule = inputs.ring_rule or ("exact" if stated else "handbook")
    ratios = [known] if known else _rounded_ratios(inputs, scheme, driver, pair)
    limits = (inputs.tolerance, inputs.planets, inputs.min_teeth, inputs.max_teeth, rule, inputs.rank)
    nearest = Demand(scheme, ratios[0], *limits)
    for ratio in ratios:
        found = search(demand := replace(nearest, ratio=ratio))
        if stated or len(found.teeth):
            z1, z2, z3, z4 = stated or found.teeth[0].tolist()
            stage = Stage(inputs, demand, (z1, z2, z3, z4), driver, pair)
            return PlanetaryDesign(stage, found, working.worksheet(stage))
    raise refusal(nearest, search(nearest), "ratio" if known else "total_ratio")


def _validate(inputs: PlanetaryInputs) -> None:
    if inputs.ratio is not None and abs(inputs.ratio) < 1e-6:
        raise InputError("ratio", "With a ratio of 0 the sun stands still.", "Give the sun's speed over the carrier's.")
    if inputs.ratio is None and inputs.total_ratio is None and inputs.teeth is None:
        raise InputError("ratio", "Nothing says what ratio is wanted.", "Give ratio, total_ratio or teeth.")
    if inputs.min_teeth > inputs.max_teeth:
        cause = f"It is less than min_teeth, which is {inputs.min_teeth}."
        raise InputError("max_teeth", cause, "Raise it, or lower min_teeth.")
    if inputs.input_speed is not None and abs(inputs.input_speed) < 1e-3:
        raise InputError("input_speed", "The stage stands still.", "Give the speed of the input, or leave it out.")


def _stated_teeth(inputs: PlanetaryInputs, scheme: Scheme) -> tuple[int, int, int, int] | None:
    if (listed := inputs.teeth) is None:
        return None
    if scheme.simple and len(listed) == 3:
        listed = [listed[0], listed[1], listed[1], listed[2]]
    if len(listed) != 4 or (scheme.simple and listed[1] != listed[2]):
        cure = "Write [sun, planet, ring], or name another scheme." if scheme.simple else "Write [z1, z2, z3, z4]."
        raise InputError("teeth", f"The {scheme.name} scheme has {len(scheme.wheels)} numbers of teeth.", cure)
    teeth = (listed[0], listed[1], listed[2], listed[3])
    if min(mechanics.spans(scheme, teeth)) <= 0:
        cure = "Check the scheme and the order: z1 and the last are the central wheels."
        raise InputError("teeth", "A ring has no more teeth than the planet inside it.", cure)
    if mechanics.ratio(scheme, teeth) == 0:
        raise InputError("teeth", "With z1·z3 = z2·z4 the sun cannot turn.", "Change a number of teeth.")
    return teeth


def _driver(inputs: PlanetaryInputs, ratio: float | None) -> str:
    if inputs.total_ratio and ratio:
        return "carrier" if (abs(ratio) < 1) == (inputs.total_ratio > 1) else "sun"
    if ratio:
        return "carrier" if abs(ratio) < 1 and inputs.input_speed is None else "sun"
    return "carrier" if inputs.scheme == "JJ" else "sun"


def _rounded_ratios(inputs: PlanetaryInputs, scheme: Scheme, driver: str, pair: Pair | None) -> list[float]:
    """The ratios of one decimal that are within 5 % of the required one, the nearest first, with the scheme's sign."""
    required = (inputs.total_ratio or 1) / (pair.ratio if pair else 1)
    scale = 10 ** (1 if required >= 1 else 1 - math.floor(math.log10(required)))
    steps = sorted(
        range(round(required * scale) - 20, round(required * scale) + 21), key=lambda n: abs(n / scale - required)
    )
    sizes = [step / scale for step in steps if abs(step / scale / required - 1) <= TOTAL_TOLERANCE] or [required]
    ratios = sizes if driver == "sun" else [1 / size for size in sizes]
    return [-ratio if scheme.first == scheme.second and ratio >= 1 else ratio for ratio in ratios]


def _pair(inputs: PlanetaryInputs) -> Pair | None:
    if inputs.gear_pair is None:
        return None
    from kulman_gear_train.pair.result import GearPairResult

    if not isinstance(inputs.gear_pair, GearPairResult):
        raise InputError("gear_pair", "That step is not a gear pair.", 'Refer to a gear_pair step, as "@gear_pair".')
    return Pair.of(inputs.gear_pair, SCHEMES[inputs.scheme].numbers)
