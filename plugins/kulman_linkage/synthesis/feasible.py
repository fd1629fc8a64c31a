"""For a request that no mechanism meets: which key to change, and to what."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from itertools import groupby

import numpy as np

from kulman.errors import InfeasibleError, InputError
from kulman_linkage.synthesis.draft import Draft, NoSolutionError
from kulman_linkage.synthesis.families import Family
from kulman_linkage.synthesis.inputs import SynthesisInputs

FINEST = 0.01
_SAMPLES = 240
_NEVER_AT_FAULT = ("rotation", "overhang")


def drafts(family: Family, inputs: SynthesisInputs, step: float) -> Iterator[Draft | NoSolutionError]:
    """Yield each of the family's solutions at one step of rounding, or why it does not exist."""
    for root in range(family.roots):
        draft = Draft(inputs, step, root)
        try:
            family.solve(draft)
        except NoSolutionError as failure:
            yield failure
        else:
            yield draft


def refusal(family: Family, inputs: SynthesisInputs, cause: str) -> InfeasibleError:
    """Blame the first key that can mend the request alone, and find its range by trying the synthesis itself.

    Lengths that were merely accepted are suspected first, then the data in the family's order.
    """

    def solved(**changes: object) -> Draft | None:
        trial = inputs.model_copy(update=changes)
        try:
            return next((found for found in drafts(family, trial, FINEST) if isinstance(found, Draft)), None)
        except InputError:
            return None

    if inputs.rounding and solved():
        return InfeasibleError("rounding", cause, "Take a finer step, or leave it out.")
    keys = [key for key in family.keys if getattr(inputs, key) is not None and key not in _NEVER_AT_FAULT]
    spare = [key for key in keys if any(set(needs.split()) <= set(keys) - {key} for needs in family.needs)]
    free = {key: draft for key in spare if (draft := solved(**{key: None}))}
    accepted = {key for draft in free.values() for key in draft.exact if getattr(draft.inputs, key) is not None}
    for key in sorted(keys, key=lambda key: (key not in accepted) if key in free else 2 + (key in spare)):
        value = getattr(inputs, key)
        listed = isinstance(value, list | tuple)

        def works(trial: float, key: str = key, head: tuple[float, ...] = tuple(value[:-1]) if listed else ()) -> bool:
            return solved(**{key: (*head, trial) if head else trial}) is not None

        hint = [free[key].sizes[key].value] if key in free and key in free[key].sizes else []
        if spans := _spans(works, sorted([*_trials(inputs, key), *hint])):
            cure = f"With the other keys as they are, take {'its last value ' * listed}{' or '.join(spans)}"
            return InfeasibleError(key, cause, cure + ", or leave it out" * (key in free) + ".")
    needed = family.needs[0].split()
    return InfeasibleError(needed[0], cause, f"No single key mends it: change several of {', '.join(keys)}.")


def _trials(inputs: SynthesisInputs, key: str) -> list[float]:
    """Values that cover what the key may sensibly be."""
    lengths = (inputs.stroke, inputs.centre_distance, inputs.rocker, inputs.crank, *(inputs.slider_positions or ()))
    size = max(abs(length or 1) for length in lengths)
    if key == "time_ratio":
        values = np.concatenate([[1], 1 + np.geomspace(0.001, 9, _SAMPLES)])
    elif key == "rod_ratio":
        values = np.geomspace(0.05, 50, _SAMPLES)
    elif key in ("offset", "slider_distance", "slider_positions"):
        values = np.arange(-_SAMPLES, _SAMPLES + 1) * size / 40
    elif key == "crank_angles" or (key == "rocker_angles" and inputs.crank_angles):
        values = np.linspace(-180, 360, 2 * _SAMPLES + 1)
    elif "angle" in key or key == "swing":
        values = np.linspace(1, 89 if key in ("pressure_angle", "transmission_angle") else 179, _SAMPLES)
    else:
        values = np.geomspace(max(size / 200, 0.1), min(size * 50, 2e4), 2 * _SAMPLES)
    return [float(value) for value in values]


def _spans(works: Callable[[float], bool], trials: list[float]) -> list[str]:
    """Word the ranges in which `works` holds; at most the three that hold the most trials."""

    def edge(index: int, way: int) -> float:
        good, bad = trials[index], trials[min(max(index + way, 0), len(trials) - 1)]
        for _ in range(12):
            middle = (good + bad) / 2
            good, bad = (middle, bad) if works(middle) else (good, middle)
        unit = 10.0 ** (math.floor(math.log10(max(abs(good), 0.1))) - 2)
        return (math.floor(good / unit + 1e-9) if way > 0 else math.ceil(good / unit - 1e-9)) * unit

    runs = [list(run) for good, run in groupby(range(len(trials)), lambda index: works(trials[index])) if good]
    ends = [(edge(run[0], -1), edge(run[-1], 1)) for run in sorted(sorted(runs, key=len)[-3:])]
    endless = 0.99 * trials[-1] if trials[-1] > 360 else math.inf  # a length that works as far as it was tried
    return [
        f"from {low:g} upwards" if high >= endless else f"from {low:g} to {high:g}" if low < high else f"{low:g}"
        for low, high in ends
        if low <= high
    ]
