"""The heights of axes and the radii of wheels on paper.

A scheme has no scale. Radii stay as near to proportion as they can while all axes lie in one plane, mates touch,
and every wheel leaves room for the sleeves that pass through it.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, product

import numpy as np
from scipy.optimize import linprog

from kulman.drawing.gears import RIM
from kulman_gear_train.train.coaxiality import centre_distance
from kulman_gear_train.train.design import TrainDesign
from kulman_gear_train.train.linear import summed
from kulman_gear_train.train.structure import Mesh, Train

SLEEVE = 2.6
"""The step between nested sleeves, in mm."""
_LEAST_RADIUS = 6.0
_HEIGHT = 84.0
_Terms = list[tuple[str, int]]


@dataclass(frozen=True)
class Heights:
    """In mm of paper. A planet is drawn on both sides of its carrier's axis, and `y` is the upper one."""

    y: Mapping[str, float]
    """By axis."""
    radius: Mapping[str, float]
    apart: Sequence[Mesh]
    """Meshes whose wheels cannot touch in one plane."""
    distortion: float

    def centres(self, train: Train, wheel: str) -> list[float]:
        """Return the heights at which a wheel's centre is drawn."""
        own, carrier = self.y[train.axis[wheel]], train.carrier_of(wheel)
        return [own, 2 * self.y[train.axis[carrier]] - own] if carrier else [own]

    def extents(self, train: Train, wheel: str) -> list[tuple[float, float]]:
        """Return the ranges of height that a wheel's symbol fills."""
        radius = self.radius[wheel]
        reach = [(radius, radius + RIM), (-radius - RIM, -radius)] if wheel in train.rings else [(-radius, radius)]
        return [(y + low, y + high) for y in self.centres(train, wheel) for low, high in reach]


def sleeves(train: Train, axis: str) -> int:
    """Return how many sleeves may be nested round the shaft of an axis."""
    inner = [m for m in train.members if m not in train.fixed or not train.rings.issuperset(train.parts(m))]
    return min(3, max(0, sum(train.axis[member] == axis for member in inner) - 1))


def arrangements(design: TrainDesign) -> list[Heights]:
    """Return ways to stack the axes, the truest first."""
    found = [_fitted(design, y, tree) for y, tree in islice(_stackings(design), 8)]
    return sorted(found, key=lambda heights: (len(heights.apart), round(heights.distortion, 1)))


def _stackings(design: TrainDesign) -> Iterator[tuple[dict[str, float], list[Mesh]]]:
    """Yield true heights along a spanning tree of the meshes, for each choice of sides. Planets always go up."""
    train = design.train
    root = train.axis[train.carrier_of(design.input) or design.input]
    reached = {root}
    steps: list[tuple[Mesh, str, str]] = []
    for _ in range(len(set(train.axis.values())) - 1):
        ways = [(mesh, train.axis[wheel], mesh.mate(wheel)) for mesh in train.meshes for wheel in mesh.wheels]
        ways = [way for way in ways if way[1] in reached and train.axis[way[2]] not in reached]
        mesh, start, wheel = min(ways, key=lambda way: (way[0].internal, -train.meshes.index(way[0]) * bool(steps)))
        steps.append((mesh, start, train.axis[wheel]))
        reached.add(train.axis[wheel])
    sides = (1, -1) if sleeves(train, root) else (-1, 1)
    choices = [(1,) if mesh.carrier else sides for mesh, _, _ in steps]
    for signs in product(*choices):
        y = {root: 0.0}
        for (mesh, start, end), sign in zip(steps, signs, strict=True):
            y[end] = y[start] + sign * float(centre_distance(mesh, design.teeth, design.modules))
        yield y, [mesh for mesh, _, _ in steps]


def _fitted(design: TrainDesign, y: Mapping[str, float], tree: list[Mesh]) -> Heights:
    train = design.train
    true = {wheel: float(design.modules[wheel]) * design.teeth[wheel] / 2 for wheel in train.wheels}
    plain = Heights(y, true, (), 0)
    ends = [end for wheel in true for extent in plain.extents(train, wheel) for end in extent]
    least = min(_least_radius(train, wheel) / true[wheel] for wheel in true if true[wheel] == min(true.values()))
    scale = float(np.clip(least, _HEIGHT / np.ptp(ends), 1.3 * _HEIGHT / np.ptp(ends)))
    wanted = {wheel: radius * scale for wheel, radius in true.items()}
    heights = _programme(train, y, wanted, train.meshes) or _programme(train, y, wanted, tree)
    apart = [mesh for mesh in train.meshes if mesh not in tree]
    return heights or Heights({axis: height * scale for axis, height in y.items()}, wanted, apart, np.inf)


def _least_radius(train: Train, wheel: str) -> float:
    return _LEAST_RADIUS + SLEEVE * sleeves(train, train.axis[wheel])


def _programme(
    train: Train, y: Mapping[str, float], wanted: Mapping[str, float], touching: Sequence[Mesh]
) -> Heights | None:
    """Minimise the sum of relative changes of the radii; None if the `touching` meshes cannot all close."""
    names = [*(f"y{axis}" for axis in y), *(kind + wheel for kind in "re" for wheel in wanted)]
    equal: list[_Terms] = [[(names[0], 1)]]
    at_least: list[tuple[_Terms, float]] = []
    for mesh in touching:
        low, high = sorted((train.axis[wheel] for wheel in mesh.wheels), key=lambda a: (y[a], a in train.carried))
        distance = [(f"r{mesh.second}", 1), (f"r{mesh.first}", -1 if mesh.internal else 1)]
        equal.append([*distance, (f"y{low}", 1), (f"y{high}", -1)])
        at_least.append((distance, 2 * _LEAST_RADIUS))
    for wheel, radius in wanted.items():
        size, error = f"r{wheel}", f"e{wheel}"
        at_least += [([(error, 1), (size, side)], side * radius) for side in (1, -1)]
        at_least.append(([(size, 1)], _least_radius(train, wheel)))
        if carrier := train.carrier_of(wheel):
            gap = [(f"y{train.axis[wheel]}", 1), (f"y{train.axis[carrier]}", -1), (size, -1)]
            at_least.append((gap, _least_radius(train, carrier)))
    for mesh in (mesh for mesh in touching if mesh.internal and not mesh.carrier):
        if sleeves(train, train.axis[mesh.second]):
            at_least.append(([(f"r{mesh.second}", 1), (f"r{mesh.first}", -2)], _least_radius(train, mesh.second)))

    def matrix(rows: list[_Terms]) -> list[list[float]]:
        return [[float(row.get(name, 0)) for name in names] for row in map(summed, rows)]

    cost = [1 / wanted[name[1:]] if name[0] == "e" else 0 for name in names]
    bounds = -np.array(matrix([terms for terms, _ in at_least])), [-least for _, least in at_least]
    solved = linprog(cost, *bounds, matrix(equal), np.zeros(len(equal)), bounds=(None, None))
    if solved.x is None or solved.fun is None:
        return None
    value = dict(zip(names, map(float, solved.x), strict=True))
    apart = [mesh for mesh in train.meshes if mesh not in touching]
    return Heights({a: value[f"y{a}"] for a in y}, {wheel: value[f"r{wheel}"] for wheel in wanted}, apart, solved.fun)
