"""What a train is made of: members, axes and meshes, read from the inputs and checked."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from kulman.errors import InputError
from kulman_gear_train.train.inputs import TrainInputs

MOST_MESHES = 16


@dataclass(frozen=True)
class Mesh:
    """Two wheels in mesh. In an internal mesh the second is the ring."""

    first: str
    second: str
    internal: bool
    carrier: str | None
    """The member that holds both axes; None for the frame."""

    @property
    def wheels(self) -> tuple[str, str]:
        """Both wheels."""
        return self.first, self.second

    def mate(self, wheel: str) -> str:
        """Return the other wheel."""
        return self.second if wheel == self.first else self.first


@dataclass(frozen=True)
class Train:
    """The structure of a train. A member bears the name of its carrier, or else of its first wheel."""

    wheels: Sequence[str]
    carriers: Sequence[str]
    member: Mapping[str, str]
    """The member of each wheel and carrier."""
    carried: Mapping[str, str]
    """For each member that is a planet, the carrier that holds it."""
    axis: Mapping[str, str]
    """The axis of each wheel and carrier, named after one of its members."""
    fixed: frozenset[str]
    meshes: Sequence[Mesh]

    @property
    def members(self) -> list[str]:
        """Every member, the fixed ones included."""
        return list(dict.fromkeys(self.member.values()))

    @property
    def moving(self) -> list[str]:
        """The members that the frame does not hold."""
        return [member for member in self.members if member not in self.fixed]

    @property
    def rings(self) -> set[str]:
        """The wheels with internal teeth."""
        return {mesh.second for mesh in self.meshes if mesh.internal}

    def parts(self, member: str) -> list[str]:
        """Return a member's wheels and carriers."""
        return [name for name, owner in self.member.items() if owner == member]

    def carrier_of(self, name: str) -> str | None:
        """Return the carrier that holds a wheel or member, if that is a planet."""
        return self.carried.get(self.member[name])

    def spans(self) -> list[list[Mesh]]:
        """Group the meshes by the two axes that they join; those of one group share a centre distance."""
        groups: dict[frozenset[str], list[Mesh]] = {}
        for mesh in self.meshes:
            groups.setdefault(frozenset(self.axis[wheel] for wheel in mesh.wheels), []).append(mesh)
        return list(groups.values())


def grouped(names: Sequence[str], links: Iterable[Sequence[str]]) -> dict[str, str]:
    """Map each name to the earliest one that the links join it to."""
    leader = {name: name for name in names}
    for link in links:
        joined = {leader[name] for name in link}
        first = min(joined, key=names.index)
        leader = {name: first if old in joined else old for name, old in leader.items()}
    return leader


def _in_order(names: Iterable[str]) -> list[str]:
    return sorted(set(names), key=lambda name: re.sub(r"\d+", lambda number: number[0].zfill(2), name))


def read_train(inputs: TrainInputs) -> Train:
    """Build the structure, refusing a description that is not one train."""
    pairs = [(*pair, False) for pair in inputs.external] + [(*pair, True) for pair in inputs.internal]
    wheels, carriers = _in_order(name for pair in pairs for name in pair[:2]), _in_order(inputs.carriers)
    _check_meshes(inputs)
    _check_names(inputs, wheels, carriers)
    leader = grouped([*carriers, *wheels], inputs.members)
    member = {name: leader[name] for name in [*wheels, *carriers]}
    carried = _planets(inputs, member)
    meshes, coaxial = [], [*inputs.members, *inputs.coaxial]
    for first, second, internal in sorted(pairs, key=lambda pair: sorted(map(wheels.index, pair[:2]))):
        holders = _in_order(carried[member[wheel]] for wheel in (first, second) if member[wheel] in carried)
        if len({member[holder] for holder in holders}) > 1:
            cause = f"Wheels {first} and {second} mesh, but ride on different carriers."
            raise InputError("carriers", cause, "Put both on one carrier.")
        meshes.append(Mesh(first, second, internal, member[holders[0]] if holders else None))
        coaxial += [[wheel, *holders] for wheel in (first, second) if member[wheel] not in carried]
    axis = {name: member[first] for name, first in grouped(list(member), coaxial).items()}
    train = Train(wheels, carriers, member, carried, axis, frozenset(member[name] for name in inputs.fixed), meshes)
    _check_whole(train, inputs)
    return train


def _check_meshes(inputs: TrainInputs) -> None:
    count = len(inputs.external) + len(inputs.internal)
    if not count:
        raise InputError("external", "The train has no mesh.", "List them in `external` or `internal`: [[1, 2]].")
    if count > MOST_MESHES:
        cause = f"The train has {count} meshes, and one scheme holds {MOST_MESHES}."
        raise InputError("external", cause, 'Split it into steps joined by "@step.output_speed".')
    rings, seen = {ring for _, ring in inputs.internal}, set()
    for kind, pairs in (("external", inputs.external), ("internal", inputs.internal)):
        for index, pair in enumerate(pairs, 1):
            if frozenset(pair) in seen:
                raise InputError(f"{kind}[{index}]", f"Mesh {pair[0]}-{pair[1]} is listed twice.", "Remove one.")
            seen.add(frozenset(pair))
            for wheel in rings.intersection(pair if kind == "external" else pair[:1]):
                cause = f"Wheel {wheel} has external teeth here, but stands second, as the ring, in `internal`."
                cure = "Name the ring second there; give a second rim its own name and join the two in `members`."
                raise InputError(f"{kind}[{index}]", cause, cure)


def _check_names(inputs: TrainInputs, wheels: list[str], carriers: list[str]) -> None:
    for name in (name for name in carriers if name in wheels):
        raise InputError(f"carriers.{name}", f"{name} is a wheel.", 'Give the carrier a name of its own, such as "H".')
    of_wheels = {
        "teeth": list(inputs.teeth),
        "modules": list(inputs.modules),
        "carriers": [name for planets in inputs.carriers.values() for name in planets],
    }
    of_any = {
        "members": [name for group in inputs.members for name in group],
        "coaxial": [name for group in inputs.coaxial for name in group],
        "fixed": inputs.fixed,
        "speeds": list(inputs.speeds),
        "input": [inputs.input] if inputs.input else [],
        "output": [inputs.output],
    }
    for key, names in (of_wheels | of_any).items():
        known = wheels if key in of_wheels else wheels + carriers
        for name in (name for name in names if name not in known):
            cause = f"{name} is in no mesh" + ("." if key in of_wheels else ", and is not a carrier.")
            raise InputError(key, cause, f"Add it to the train, or use one of {', '.join(known)}.")


def _planets(inputs: TrainInputs, member: Mapping[str, str]) -> dict[str, str]:
    carried: dict[str, str] = {}
    for carrier, planets in inputs.carriers.items():
        for planet in planets:
            if carried.setdefault(member[planet], carrier) != carrier:
                raise InputError(f"carriers.{carrier}", f"Planet {planet} has two carriers.", "List it under one.")
    rings = [ring for _, ring in inputs.internal]
    barred = [
        ("carriers", inputs.carriers, "carry planets", "Take it off the planet in `members`."),
        ("internal", rings, "have internal teeth", "Name the central ring second in its mesh."),
        ("fixed", inputs.fixed, "be held by the frame", "Fix a central wheel or a carrier."),
        ("coaxial", [name for group in inputs.coaxial for name in group], "share an axis", "Remove it here."),
    ]
    for key, names, what, cure in barred:
        for name in (name for name in names if member[name] in carried):
            raise InputError(key, f"{name} is part of a planet, and a planet cannot {what}.", cure)
    return carried


def _check_whole(train: Train, inputs: TrainInputs) -> None:
    for mesh in train.meshes:
        if train.axis[mesh.first] == train.axis[mesh.second]:
            cause = f"Wheels {mesh.first} and {mesh.second} lie on one axis, so they cannot mesh."
            raise InputError("internal" if mesh.internal else "external", cause, "Check `members` and `carriers`.")
    links = [*(mesh.wheels for mesh in train.meshes), *inputs.members]
    links += [(mesh.first, mesh.carrier) for mesh in train.meshes if mesh.carrier]
    piece = grouped(list(train.member), links)
    if apart := [name for name in piece if piece[name] != train.wheels[0]]:
        cause = f"Nothing joins {', '.join(apart)} to wheel {train.wheels[0]}."
        raise InputError("members", cause, "List the wheels that share a shaft, as in [[2, 3]], or add a mesh.")
    placed = grouped(list(train.member), [(m.first, m.second) for m in train.meshes if m.carrier] + [*inputs.members])
    central = {placed[wheel] for wheel in train.wheels if not train.carrier_of(wheel)}
    for planet in (planet for planet in train.carried if placed[planet] not in central):
        cause = f"Planet {planet} reaches no central wheel."
        raise InputError("carriers", cause, "Add its mesh with a sun or a ring, or take it off the carrier.")
