"""A train taken apart as a textbook does: chains of meshes between its principal members."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from kulman_gear_train.train.design import TrainDesign
from kulman_gear_train.train.structure import Mesh, Train, grouped

Step = tuple[str, Mesh]
"""A mesh, with the wheel by which a chain enters it."""


@dataclass(frozen=True)
class Chain:
    """Meshes in series, all with their axes in one carrier or all in the frame."""

    steps: tuple[Step, ...]

    @property
    def first(self) -> str:
        """The wheel at which it begins."""
        return self.steps[0][0]

    @property
    def last(self) -> str:
        """The wheel at which it ends."""
        wheel, mesh = self.steps[-1]
        return mesh.mate(wheel)

    @property
    def carrier(self) -> str | None:
        """The member that holds its axes; None for the frame."""
        return self.steps[0][1].carrier

    @property
    def wheels(self) -> list[str]:
        """Its wheels in order."""
        return list(dict.fromkeys(name for wheel, mesh in self.steps for name in (wheel, mesh.mate(wheel))))

    def backwards(self) -> Chain:
        """Return the same chain from its other end."""
        return Chain(tuple((mesh.mate(wheel), mesh) for wheel, mesh in reversed(self.steps)))


def chains_of(design: TrainDesign) -> list[Chain]:
    """Split the train at its principal members: carriers, central wheels, and those with a given or wanted speed.

    Chains that branch are traced from a fixed wheel if there is one, so that each becomes a planetary stage.
    """
    train = design.train
    principal = {design.input, design.output, *design.motion.driven, *train.fixed}
    principal |= {train.member[name] for name in train.carriers}
    principal |= {train.member[w] for m in train.meshes if m.carrier for w in m.wheels if not train.carrier_of(w)}
    entries = [(wheel, mesh) for mesh in train.meshes for wheel in mesh.wheels if train.member[wheel] in principal]
    entries.sort(
        key=lambda e: (
            train.member[e[0]] not in train.fixed,
            train.member[e[0]] != design.input,
            train.wheels.index(e[0]),
        )
    )
    walked: set[Mesh] = set()

    def walk(steps: tuple[Step, ...]) -> Iterator[Chain]:
        chain = Chain(steps)
        walked.add(steps[-1][1])
        reached = train.member[chain.last]
        if reached in principal:
            yield chain
            return
        for mesh in train.meshes:
            for wheel in mesh.wheels:
                if train.member[wheel] == reached and mesh not in walked:
                    yield from walk((*steps, (wheel, mesh)))

    found = [chain for entry in entries if entry[1] not in walked for chain in walk((entry,))]
    found = [chain.backwards() if train.member[chain.first] in train.fixed else chain for chain in found]
    return sorted(found, key=lambda chain: min(map(train.wheels.index, chain.wheels)))


def stage_kind(train: Train, chain: Chain) -> str:
    """Tell whether a chain is `ordinary`, `planetary` or `differential`."""
    if not chain.carrier or chain.carrier in train.fixed:
        return "ordinary"
    return "planetary" if {train.member[chain.first], train.member[chain.last]} & train.fixed else "differential"


def closing_chains(design: TrainDesign, chains: list[Chain]) -> list[Chain]:
    """Return the chains that tie two principal members of a differential to one another."""
    train = design.train

    def joined(chain: Chain) -> list[str]:
        ends = [train.member[name] for name in (chain.first, chain.last, chain.carrier) if name]
        return [member for member in ends if member not in train.fixed]

    others = [chain for chain in chains if stage_kind(train, chain) != "differential"]

    def ties(kept: list[Chain]) -> int:
        piece = grouped(train.members, filter(None, map(joined, kept)))
        return sum(len({piece[member] for member in joined(chain)}) for chain in chains if chain not in others)

    return [chain for chain in others if ties([other for other in others if other is not chain]) > ties(others)]
