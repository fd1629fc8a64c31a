"""The mechanics of a 2K-H stage with unshifted wheels of one module.

Wheel 1 (the sun) meshes with rim 2 of a planet, and rim 3 of that planet with the fixed wheel 4; H is the carrier.
The simple scheme is AJ with z2 = z3. Teeth may be numbers or arrays.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

Teeth = tuple[Any, Any, Any, Any]

UNDERCUT_TEETH = 17
"""The fewest teeth that a standard rack cuts without undercut."""
PRESSURE_ANGLE = 20.0
HANDBOOK_PLANET, HANDBOOK_RING = 20, 85
RING_DIFFERENCE = {"handbook": 8, "exact": 9}
"""By how many teeth a ring must exceed its planet for their tips to pass."""


@dataclass(frozen=True)
class Scheme:
    """The kinds of the two meshes: +1 is external and −1 internal."""

    name: str
    first: int
    second: int

    @property
    def simple(self) -> bool:
        """Whether a planet has one rim."""
        return self.name == "simple"

    @property
    def numbers(self) -> tuple[int, int, int, int]:
        """What documents call the four wheels."""
        return (1, 2, 2, 3) if self.simple else (1, 2, 3, 4)

    @property
    def wheels(self) -> tuple[int, ...]:
        """The places of the distinct wheels among the four."""
        return (0, 1, 3) if self.simple else (0, 1, 2, 3)

    @property
    def meshes(self) -> tuple[tuple[int, int, int], tuple[int, int, int]]:
        """For each mesh: the places of its central wheel and its planet rim, and its kind."""
        return (0, 1, self.first), (3, 2, self.second)


SCHEMES = {
    scheme.name: scheme
    for scheme in (Scheme("simple", 1, -1), Scheme("AA", 1, 1), Scheme("AJ", 1, -1), Scheme("JJ", -1, -1))
}


def ratio(scheme: Scheme, teeth: Teeth) -> Any:
    """Willis's formula: u_1H = 1 − u_14 with the carrier held, and that is ±z2·z4/(z1·z3).

    >>> ratio(SCHEMES["AA"], (21, 56, 20, 57))
    -6.6
    """
    z1, z2, z3, z4 = teeth
    return (z1 * z3 - scheme.first * scheme.second * z2 * z4) / (z1 * z3)


def spans(scheme: Scheme, teeth: Teeth) -> tuple[Any, Any]:
    """Twice the centre distance of each mesh, in modules: z1 ± z2 and z4 ± z3. Coaxial wheels have them equal."""
    z1, z2, z3, z4 = teeth
    return z1 + scheme.first * z2, z4 + scheme.second * z3


def neighbourhood(scheme: Scheme, teeth: Teeth, planets: int) -> tuple[Any, Any]:
    """The distance between neighbouring planets, (z1 ± z2)·sin(π/k), and their tip diameter z + 2, in modules."""
    return spans(scheme, teeth)[0] * math.sin(math.pi / planets), np.maximum(teeth[1], teeth[2]) + 2


def assembly_denominator(scheme: Scheme, teeth: Teeth, planets: int) -> Any:
    """The denominator of z1·u_1H/k in its lowest terms.

    The planets go in if z1·u_1H·(1 + k·p)/k is whole for some number p of extra turns of the carrier. This
    denominator must then divide 1 + k·p, and for some p it does just when it has no factor in common with k.
    """
    z1, z2, z3, z4 = teeth
    return planets * z3 // np.gcd(z1 * z3 - scheme.first * scheme.second * z2 * z4, planets * z3)


def extra_turns(denominator: Any, planets: int) -> Any:
    """The least p for which `denominator` divides 1 + k·p; −1 if there is none."""
    multiple = np.array([pow(rest, -1, planets) if math.gcd(rest, planets) == 1 else 0 for rest in range(planets)])
    turns = (multiple[denominator % planets] * denominator - 1) // planets if planets > 1 else denominator - 1
    return np.where(np.gcd(denominator, planets) == 1, turns, -1)


def least_ring(planet: Any) -> Any:
    """The teeth that keep a ring's tips on the planet's involute: (z²·sin²α − 4)/(2·z·sin²α − 4), for z ≥ 18."""
    square = math.sin(math.radians(PRESSURE_ANGLE)) ** 2
    return (planet**2 * square - 4) / (2 * planet * square - 4)


def jamming_limits(scheme: Scheme, teeth: Teeth, rule: str, fewest: int) -> list[tuple[str, int, Any, Any]]:
    """Each condition of no jamming: its kind, the place of its wheel, a number of teeth and the least allowed."""
    found: list[tuple[str, int, Any, Any]] = []
    for centre, rim, kind in scheme.meshes:
        wheel, planet = teeth[centre], teeth[rim]
        if kind > 0:
            found += [("undercut", place, teeth[place], min(fewest, UNDERCUT_TEETH)) for place in (centre, rim)]
            continue
        handbook = rule == "handbook"
        ring = HANDBOOK_RING if handbook else least_ring(np.maximum(planet, UNDERCUT_TEETH + 1))
        found.append(("planet", rim, planet, HANDBOOK_PLANET if handbook else UNDERCUT_TEETH + 1))
        found += [("ring", centre, wheel, ring), ("difference", centre, wheel - planet, RING_DIFFERENCE[rule])]
    return found


def size(scheme: Scheme, teeth: Teeth, rank: str = "diameter") -> Any:
    """In modules: the diameter round all pitch circles, or by `teeth` the index max(z1 + 2·z2, z4 + 2·z3)."""
    both = rank == "teeth" and not scheme.simple
    return np.maximum(*(teeth[centre] + 2 * teeth[rim] * (both or kind > 0) for centre, rim, kind in scheme.meshes))


def speeds(scheme: Scheme, teeth: Teeth, sun: float) -> tuple[float, float]:
    """The absolute speeds of the carrier and of a planet, n_H + u_21·(n_1 − n_H), in the unit of the sun's."""
    carrier = sun / ratio(scheme, teeth)
    return carrier, carrier - scheme.first * teeth[0] / teeth[1] * (sun - carrier)
