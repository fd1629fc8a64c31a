"""Modules, centre distances, and the teeth that coaxiality settles."""

from __future__ import annotations

import math
from collections.abc import Mapping
from fractions import Fraction
from itertools import product

from kulman.errors import InfeasibleError, InputError
from kulman_gear_train.train.linear import System, summed
from kulman_gear_train.train.structure import Mesh, Train, grouped

FEWEST_TEETH = 5


def modules_of(train: Train, common: float | None, stated: Mapping[str, float]) -> dict[str, Fraction]:
    """Give each wheel its module, in mm. With nothing stated all are 1, which serves for ratios of sizes."""
    plane = grouped(train.wheels, (mesh.wheels for mesh in train.meshes))
    named: dict[str, str] = {}
    for wheel, module in stated.items():
        other = named.setdefault(plane[wheel], wheel)
        if stated[other] != module:
            cause = f"Wheels {other} and {wheel} are linked by meshes, so their modules cannot differ."
            raise InputError(f"modules.{wheel}", cause, "Give one of them.")
    if stated and common is None and (bare := [wheel for wheel in train.wheels if plane[wheel] not in named]):
        raise InputError("module", f"Wheels {', '.join(bare)} have no module.", "Give `module` for them.")
    return {w: Fraction(str(float(stated[named[plane[w]]] if plane[w] in named else common or 1))) for w in plane}


def _distance_terms(mesh: Mesh, modules: Mapping[str, Fraction]) -> list[tuple[str, Fraction]]:
    half = modules[mesh.first] / 2
    return [(mesh.second, half), (mesh.first, -half if mesh.internal else half)]


def centre_distance(mesh: Mesh, teeth: Mapping[str, int], modules: Mapping[str, Fraction]) -> Fraction:
    """Return a = m·(z₂ ± z₁)/2 of unshifted wheels, in mm; the minus is for an internal mesh."""
    return sum((teeth[wheel] * factor for wheel, factor in _distance_terms(mesh, modules)), Fraction())


def complete_teeth(train: Train, given: Mapping[str, int], modules: Mapping[str, Fraction]) -> dict[str, int]:
    """Find the missing teeth from the equality of centre distances between the same two axes."""
    system = System()
    for wheel, count in given.items():
        system.give(wheel, count)
    for first, *others in train.spans():
        for other in others:
            opposed = [(wheel, -factor) for wheel, factor in _distance_terms(other, modules)]
            system.add(summed(_distance_terms(first, modules) + opposed))
    found = {wheel: system.value(wheel) for wheel in train.wheels}
    if free := [wheel for wheel, count in found.items() if count is None]:
        needed = [wheel for wheel in free if system.give(wheel, 1)]
        cause = f"Coaxiality does not settle the teeth of {', '.join(free)}."
        raise InputError("teeth", cause, f"Give those of {', '.join(needed)}, or name shared axes in `coaxial`.")
    teeth = {wheel: _whole(wheel, count) for wheel, count in found.items() if count is not None}
    for mesh in train.meshes:
        if mesh.internal and teeth[mesh.second] <= teeth[mesh.first]:
            cause = f"Ring {mesh.second} has {teeth[mesh.second]} teeth, and wheel {mesh.first} inside it has"
            cure = "Name the ring second, and give it more teeth than its mate."
            raise InputError("internal", f"{cause} {teeth[mesh.first]}.", cure)
    _check_reach(train, teeth, modules)
    return teeth


def _whole(wheel: str, count: Fraction) -> int:
    cause = f"Coaxiality gives wheel {wheel} {float(count):g} teeth."
    if count < FEWEST_TEETH:
        raise InfeasibleError("teeth", cause, f"Change the other teeth or the modules to leave it {FEWEST_TEETH}.")
    if count.denominator != 1:
        cure = f"Change a neighbour's teeth, or give it {round(count)} and allow shifts by `coaxiality_tolerance`."
        raise InfeasibleError("teeth", cause, cure)
    return int(count)


def _check_reach(train: Train, teeth: Mapping[str, int], modules: Mapping[str, Fraction]) -> None:
    """Axes that form a polygon need no equality, but no side may be longer than the way round the others."""
    axes = set(train.axis.values())
    sides = [(span[0], [centre_distance(mesh, teeth, modules) for mesh in span]) for span in train.spans()]
    way = dict.fromkeys(product(axes, axes), math.inf)
    for mesh, lengths in sides:
        one, other = (train.axis[wheel] for wheel in mesh.wheels)
        way[one, other] = way[other, one] = float(max(lengths))
    for via, one, other in product(axes, repeat=3):
        way[one, other] = min(way[one, other], way[one, via] + way[via, other])
    for mesh, lengths in sides:
        if min(lengths) > way[train.axis[mesh.first], train.axis[mesh.second]] + 1e-9:
            cause = f"The other meshes cannot span the centre distance of wheels {mesh.first} and {mesh.second}."
            raise InfeasibleError("teeth", cause, "Shorten that distance, or give the wheels between more teeth.")


def mismatch(span: list[Mesh], teeth: Mapping[str, int], modules: Mapping[str, Fraction]) -> Fraction:
    """Return (a_max − a_min)/a_max for meshes between the same two axes."""
    distances = [centre_distance(mesh, teeth, modules) for mesh in span]
    return 1 - min(distances) / max(distances)
