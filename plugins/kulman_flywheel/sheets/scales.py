"""The scale factors of the graphs, which the sheet draws by and the note states."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from kulman.drawing import round_step, scale_factor
from kulman_flywheel.design import FlywheelDesign
from kulman_linkage.loads import Load
from kulman_linkage.motion import Array

_POLES = (25.0, 50.0)
"""The range of the pole distance, in mm."""


@dataclass(frozen=True)
class Scales:
    """Units per millimetre of paper: rad, N·m, J, kg·m² and rad/s."""

    angle: float
    loads: dict[str, float]
    """For the graph of the given forces (`force`), and for that of the given torques (`torque`)."""
    torque: float
    work: float
    energy: float
    inertia: float
    inertia_origin: float
    """The J at which the ΔT axis of the energy-mass diagram stands; not 0 only if J varies little."""
    speed: float

    @property
    def pole(self) -> float:
        """The pole distance H of graphical integration, from μ_A = μ_M·μ_φ·H."""
        return self.work / (self.torque * self.angle)


def loads_by_kind(design: FlywheelDesign) -> dict[str, list[Load]]:
    """Return the given loads under `force` and `torque`; a kind that has none is left out."""
    loads = design.linkage.loads
    kinds = {"force": [load for load in loads if load.point], "torque": [load for load in loads if not load.point]}
    return {kind: found for kind, found in kinds.items() if found}


def extent(*values: Array | float) -> tuple[float, float]:
    """Return the range that an axis must cover; it includes 0."""
    together = np.hstack([0.0, *values])
    return float(together.min()), float(together.max())


def choose_scales(design: FlywheelDesign, size: float) -> Scales:
    """Take handy factors for graphs whose lengths are in proportion to `size`."""
    whole = design.model.whole

    def factor(length: float, *values: Array | float) -> float:
        low, high = extent(*values)
        return scale_factor(high - low if high - low > 1e-9 else 0.0, length * size)

    angle = _fine_factor(math.radians(design.model.cycle) / (160 * size))
    torque, work = _tied(
        factor(72, whole.driving_torque, whole.resisting_torque),
        factor(78, whole.driving_work, whole.resisting_work),
        angle,
    )
    least, spread = float(whole.inertia.min()), float(np.ptp(whole.inertia))
    step = round_step(spread / 4)
    origin = step * math.floor(least / step - 0.5) if 1e-6 * least < spread < 0.7 * least else 0.0
    at = design.linkage.at(whole.turns[::5])
    return Scales(
        angle=angle,
        loads={kind: factor(55, *(load.size(at) for load in loads)) for kind, loads in loads_by_kind(design).items()},
        torque=torque,
        work=work,
        energy=factor(105, whole.energy, *(tangent.energy(origin) for tangent in design.tangents)),
        inertia=factor(112, whole.inertia - origin),
        inertia_origin=origin,
        speed=factor(48, design.running.fluctuation * design.model.speed),
    )


def _fine_factor(least: float) -> float:
    """The least number of one significant digit, or of two ending in 5, that is not under `least`."""
    step = 10.0 ** math.floor(math.log10(least)) / 2
    return float(f"{math.ceil(least / step - 1e-9) * step:.2g}")


def _tied(torque: float, work: float, angle: float) -> tuple[float, float]:
    """Coarsen the two factors as little as gives a pole distance that is handy to draw, in whole mm if possible."""

    def onwards(first: float) -> list[float]:
        series = [first]
        while series[-1] < 30 * first:
            series.append(_fine_factor(1.01 * series[-1]))
        return series

    def cost(pair: tuple[float, float]) -> float:
        pole = pair[1] / (pair[0] * angle)
        outside = not _POLES[0] <= round(pole, 6) <= _POLES[1]
        return math.log(pair[0] * pair[1]) + 0.6 * (abs(pole - round(pole)) > 1e-6) + 100 * outside

    return min(product(onwards(torque), onwards(work)), key=cost)
