"""The whole-number optimum, by trying every pair of teeth."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from kulman.errors import InfeasibleError, InputError
from kulman_reducer.idler.inputs import GUIDE_RANGES, GUIDE_RATIO, IdlerInputs
from kulman_reducer.idler.models import FEWEST_TEETH, Model


@dataclass(frozen=True)
class Point:
    """A set of teeth with its sizes in mm and its contact ratio, by one model."""

    teeth: tuple[int, int, int]
    length: float
    height: float
    contact_ratio: float


def models_hold(inputs: IdlerInputs) -> bool:
    """Whether the ratio and both ranges are among those for which the regression models were fitted."""
    ranges = zip((inputs.input_teeth_range, inputs.idler_teeth_range), GUIDE_RANGES, strict=True)
    return inputs.ratio == GUIDE_RATIO and all(low <= asked[0] and asked[1] <= high for asked, (low, high) in ranges)


def model_of(inputs: IdlerInputs) -> Model:
    """Return the model that the search is to use."""
    if inputs.model == "regression" and not models_hold(inputs):
        cause = (
            "The regression models hold only for ratio 2, with 18 to 34 teeth on the pinion and 20 to 52 on the idler."
        )
        raise InputError("model", cause, 'Write model = "exact", or leave it out.')
    return Model(inputs.model != "exact" and models_hold(inputs), inputs.ratio)


def every_point(inputs: IdlerInputs, model: Model) -> list[Point]:
    """Return all sets in the ranges: the greatest contact ratio first and, among equals, the shortest."""
    ranges = {"input_teeth_range": inputs.input_teeth_range, "idler_teeth_range": inputs.idler_teeth_range}
    for key, (low, _) in ranges.items():
        if low < FEWEST_TEETH:
            cause = f"A wheel of {low} teeth is undercut without profile shift."
            raise InputError(key, cause, f"Begin the range at {FEWEST_TEETH} or more.")
    z1, z2 = (grid.ravel() for grid in np.meshgrid(*(np.arange(low, high + 1) for low, high in ranges.values())))
    z3 = model.output_teeth(z1).astype(int)
    sizes = (inputs.module * size(z1, z2, z3) for size in (model.length, model.height))
    rows = zip(*(column.tolist() for column in (z1, z2, z3, *sizes, model.contact_ratio(z1, z2))), strict=True)
    points = [Point(row[:3], *row[3:]) for row in rows]
    return sorted(points, key=lambda point: (-round(point.contact_ratio, 12), point.length))


def feasible(inputs: IdlerInputs, points: list[Point]) -> list[Point]:
    """Keep the sets that are within both limits."""
    length, height = inputs.max_length * (1 + 1e-9), inputs.max_height * (1 + 1e-9)
    return [point for point in points if point.length <= length and point.height <= height]


def refusal(inputs: IdlerInputs, points: list[Point]) -> InfeasibleError:
    """Name the least relaxation of the limits that admits one of `points`."""
    limits = {"max_length": inputs.max_length, "max_height": inputs.max_height}

    def excess(point: Point) -> float:
        return max(point.length / inputs.max_length, 1) + max(point.height / inputs.max_height, 1)

    nearest = min(points, key=excess)
    sizes = dict(zip(limits, (nearest.length, nearest.height), strict=True))
    needed = {key: math.ceil(size - 1e-9) for key, size in sizes.items() if size > limits[key]}
    cause = (
        f"No teeth in the ranges fit within {inputs.max_length:g} by {inputs.max_height:g} mm: the nearest set, "
        f"{'/'.join(map(str, nearest.teeth))}, takes {nearest.length:.1f} by {nearest.height:.1f} mm."
    )
    cure = "Raise " + " and ".join(f"{key} to {size}" for key, size in needed.items())
    module = inputs.module * min(limits[key] / sizes[key] for key in needed)
    if module >= 0.5:
        cure += f", or take a module of at most {math.floor(module * 100) / 100:g}"
    return InfeasibleError(next(iter(needed)), cause, cure + ".")
