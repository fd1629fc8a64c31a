"""The speeds of a train's members, by Willis's equation for each mesh."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from kulman.errors import InfeasibleError, InputError
from kulman_gear_train.train.linear import Row, System, summed
from kulman_gear_train.train.structure import Mesh, Train


@dataclass(frozen=True)
class Motion:
    """How a train moves."""

    mobility: int
    speeds: Mapping[str, Fraction]
    """By member, in the unit of the given speeds."""
    driven: tuple[str, ...]
    """The members whose given speeds settle the rest."""


def mesh_equation(train: Train, mesh: Mesh, teeth: Mapping[str, int]) -> Row:
    """Return z₁·(ω₁ − ω_H) ± z₂·(ω₂ − ω_H) = 0 by member; the minus is for an internal mesh.

    Seen from the carrier H that holds both axes, any mesh is an ordinary pair. For fixed axes ω_H = 0.
    """
    first, second = teeth[mesh.first], teeth[mesh.second] * (-1 if mesh.internal else 1)
    terms = [(train.member[mesh.first], first), (train.member[mesh.second], second)]
    return summed(terms + ([(mesh.carrier, -first - second)] if mesh.carrier else []))


def solve_speeds(train: Train, teeth: Mapping[str, int], given: Mapping[str, float]) -> Motion:
    """Find every speed. Mobility is the members less the rank of the equations, so a repeated path is harmless."""
    system = System(mesh_equation(train, mesh, teeth) for mesh in train.meshes)
    for member in train.fixed:
        system.give(member, 0)
    mobility = len(train.members) - len(system.pivots)
    if locked := [member for member in train.moving if system.value(member) is not None]:
        cause = f"The train is locked: {', '.join(locked)} cannot turn."
        if train.fixed:
            raise InfeasibleError("fixed", cause, "Release a wheel, or list the planets in `carriers`.")
        raise InfeasibleError("members", cause, "Part two joined wheels, remove a mesh, or list planets in `carriers`.")
    driven = []
    for name, speed in given.items():
        member = train.member[name]
        if (settled := system.value(member)) is None:
            system.give(member, Fraction(str(float(speed))))
            driven.append(member)
        elif not math.isclose(settled, speed, rel_tol=1e-6):
            cause = f"The train has mobility {mobility}, and {name} already turns at {float(settled):.7g} rpm."
            raise InputError(f"speeds.{name}", cause, "Remove this speed, or free a member.")
    speeds = {member: found for member in train.members if (found := system.value(member)) is not None}
    if free := [member for member in train.members if member not in speeds]:
        names = ", ".join([member for member in free if member not in train.carried] or free)
        cause = f"The train has mobility {mobility}, but the given speeds settle {len(driven)} of that."
        cure = f"Give {mobility - len(driven)} more among {names}"
        raise InputError("speeds", cause, cure + (", or hold one in `fixed`." if mobility > 1 else "."))
    return Motion(mobility, speeds, tuple(driven))
