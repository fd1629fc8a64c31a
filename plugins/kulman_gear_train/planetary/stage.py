"""A planetary stage with known teeth, and the fixed-axis pair that it drives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from kulman.errors import InputError
from kulman_gear_train.planetary import mechanics
from kulman_gear_train.planetary.inputs import PlanetaryInputs
from kulman_gear_train.planetary.mechanics import Scheme
from kulman_gear_train.planetary.search import Demand

if TYPE_CHECKING:
    from kulman_gear_train.pair.result import GearPairResult

TOTAL_TOLERANCE = 0.05
"""How far the ratio of the whole drive may miss the required one."""
NOMINAL_SPEED, NOMINAL_MODULE = 1000.0, 2.0
"""What documents are drawn with when the inputs give no speed, or neither a module nor a torque."""


@dataclass(frozen=True)
class Pair:
    """What the stage needs to know of the pair. Its first wheel sits on the stage's output shaft."""

    numbers: tuple[int, int]
    teeth: tuple[int, int]
    centre_distance: float
    internal: bool

    @classmethod
    def of(cls, result: GearPairResult, taken: Sequence[int]) -> Pair:
        """Read a `gear_pair` step, whose wheels may not have any of the numbers `taken`."""
        inputs = result.design.inputs
        if set(inputs.numbers) & set(taken):
            cure = f"In the pair's step write numbers = [{max(taken) + 1}, {max(taken) + 2}]."
            raise InputError("gear_pair", f"The stage's own wheels are numbered 1 to {max(taken)}.", cure)
        first, second = inputs.numbers
        z1, z2 = inputs.teeth
        return cls((first, second), (z1, z2), result.values["centre_distance"], inputs.internal)

    @property
    def ratio(self) -> float:
        """The size of its ratio."""
        return self.teeth[1] / self.teeth[0]

    @property
    def radii(self) -> tuple[float, float]:
        """Those of the circles that roll on each other, mm."""
        first = self.centre_distance / (self.ratio + (-1 if self.internal else 1))
        return first, first * self.ratio


@dataclass(frozen=True)
class Stage:
    """The accepted teeth, and what they were to meet."""

    inputs: PlanetaryInputs
    demand: Demand
    teeth: tuple[int, int, int, int]
    driver: str
    pair: Pair | None

    @property
    def scheme(self) -> Scheme:
        """The kinds of its meshes."""
        return self.demand.scheme

    @property
    def ratio(self) -> float:
        """Sun to carrier."""
        return float(mechanics.ratio(self.scheme, self.teeth))

    @property
    def coaxial(self) -> bool:
        """Whether both meshes have the same centre distance. Only stated teeth can fail."""
        return len(set(mechanics.spans(self.scheme, self.teeth))) == 1

    @property
    def extra_turns(self) -> int | None:
        """The least p of the assembly condition; None if there is none."""
        planets = self.demand.planets
        turns = int(mechanics.extra_turns(mechanics.assembly_denominator(self.scheme, self.teeth, planets), planets))
        return turns if turns >= 0 else None

    @property
    def ends(self) -> tuple[str, str]:
        """The names of the input and the output member."""
        return ("1", "H") if self.driver == "sun" else ("H", "1")

    @property
    def speeds(self) -> dict[str, float]:
        """The speed in rpm of each wheel by its number, and of the carrier H."""
        sun = (self.inputs.input_speed or NOMINAL_SPEED) * (1 if self.driver == "sun" else self.ratio)
        carrier, planet = mechanics.speeds(self.scheme, self.teeth, sun)
        found = dict(zip(map(str, self.scheme.numbers), (sun, planet, planet, 0.0), strict=True)) | {"H": carrier}
        if pair := self.pair:
            output = found[self.ends[1]]
            found[str(pair.numbers[0])] = output
            found[str(pair.numbers[1])] = output / pair.ratio * (1 if pair.internal else -1)
        return found
