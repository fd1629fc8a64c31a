"""The elements of a chain, each solved in closed form: the crank, a point of a link, and the five groups of class II.

`solve` adds an element's points and links to a state. A group that can be assembled in two ways has a `margin`, the
square of the root that tells them apart, relative to its size; `sign` picks the root.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from kulman.geometry import Points
from kulman_linkage.motion import Array, LinkMotion, PointMotion, State, cross, dot

_STEEPEST_GUIDES = 0.02
"""The sine of the angle under which two guides count as parallel."""


def _split(vector: Points, first: Points, second: Points, area: Array) -> tuple[Array, Array]:
    """Solve x·first + y·second = vector, where `area` is cross(first, second)."""
    return cross(vector, second) / area, cross(first, vector) / area


@dataclass(frozen=True)
class Guide:
    """A line fixed in a link (0 for the frame): a point and a unit direction in the link's own axes."""

    link: int
    point: complex
    direction: complex

    def line(self, state: State) -> tuple[Points, Points]:
        """Return its point and its direction in the fixed axes."""
        carrier = state.links[self.link]
        return carrier.origin.position + carrier.axis * self.point, carrier.axis * self.direction


@dataclass(frozen=True)
class Crank:
    """Link 1."""

    pivot: str
    pin: str
    length: float

    def solve(self, state: State) -> None:
        """Add the crank and its pin."""
        radians = np.radians(state.angles)
        axis: Points = np.empty(radians.shape, complex)
        axis.real, axis.imag = np.cos(radians), np.sin(radians)
        pivot, arm = state.points[self.pivot], self.length * axis
        state.links.append(LinkMotion(pivot, axis, np.ones(1), np.zeros(1)))
        state.points[self.pin] = PointMotion(pivot.position + arm, 1j * arm, -arm)


@dataclass(frozen=True)
class LinkPoint:
    """A point at `place` in the own axes of a link."""

    name: str
    link: int
    place: complex

    def solve(self, state: State) -> None:
        """Add the point."""
        link = state.links[self.link]
        state.points[self.name] = link.carried(link.axis * self.place)


@dataclass(frozen=True)
class Group:
    """Two links, numbered `first` and `first + 1`, with three lower pairs."""

    code: ClassVar[str]
    kind: ClassVar[int]
    """The number of the kind in Artobolevsky's classification."""
    first: int

    @property
    def links(self) -> tuple[int, int]:
        """The numbers of both links."""
        return self.first, self.first + 1

    def margin(self, state: State) -> Array:
        """Positive where the group can be assembled, zero where its two assemblies meet."""
        return np.ones_like(state.angles)

    def solve(self, state: State, sign: Array | float) -> None:
        """Add both links and the new point, if any."""
        raise NotImplementedError


@dataclass(frozen=True)
class RRR(Group):
    """Hinges P, M, Q. The links' axes run from P and from Q to M."""

    code, kind = "RRR", 1
    joints: tuple[str, str, str]
    lengths: tuple[float, float]

    def _chord(self, state: State) -> tuple[Points, Array, Array]:
        """The vector PQ, its square, and (2·|PQ|·h)² for the height h of M over it."""
        chord = state.points[self.joints[2]].position - state.points[self.joints[0]].position
        square, (one, other) = dot(chord, chord), self.lengths
        return chord, square, ((one + other) ** 2 - square) * (square - (one - other) ** 2)

    def margin(self, state: State) -> Array:
        return self._chord(state)[2] / (2 * self.lengths[0] * self.lengths[1]) ** 2 + 0 * state.angles

    def solve(self, state: State, sign: Array | float) -> None:
        start, end = state.points[self.joints[0]], state.points[self.joints[2]]
        (chord, square, spread), (one, other) = self._chord(state), self.lengths
        area = sign * np.sqrt(spread) / 2
        first = chord * (((square + one**2 - other**2) / 2 + 1j * area) / square)
        second = first - chord
        relative = end.velocity - start.velocity
        omega1, omega2 = dot(relative, second) / area, dot(relative, first) / area
        inward = omega1**2 * first
        rest = end.acceleration - start.acceleration + inward - omega2**2 * second
        epsilon1, epsilon2 = dot(rest, second) / area, dot(rest, first) / area
        state.links += [
            LinkMotion(start, first * (1 / one), omega1, epsilon1),
            LinkMotion(end, second * (1 / other), omega2, epsilon2),
        ]
        across = 1j * first
        state.points[self.joints[1]] = PointMotion(
            start.position + first, start.velocity + omega1 * across, start.acceleration + epsilon1 * across - inward
        )


@dataclass(frozen=True)
class RRP(Group):
    """A rod from P to M, and a slider at M whose axis is its guide."""

    code, kind = "RRP", 2
    joints: tuple[str, str]
    length: float
    guide: Guide

    def margin(self, state: State) -> Array:
        through, along = self.guide.line(state)
        return 1 - (cross(along, through - state.points[self.joints[0]].position) / self.length) ** 2 + 0 * state.angles

    def solve(self, state: State, sign: Array | float) -> None:
        start, carrier = state.points[self.joints[0]], state.links[self.guide.link]
        through, along = self.guide.line(state)
        height = cross(along, through - start.position)
        run = sign * np.sqrt(self.length**2 - height**2)
        rod = along * (run + 1j * height)
        position, across = start.position + rod, 1j * rod
        under = carrier.under(position) if self.guide.link else carrier.origin
        omega = cross(along, under.velocity - start.velocity) / run
        velocity = start.velocity + omega * across
        known = start.acceleration - omega**2 * rod
        dragged = under.acceleration + 2j * carrier.omega * (velocity - under.velocity) if self.guide.link else 0j
        epsilon = cross(along, dragged - known) / run
        hinge = state.points[self.joints[1]] = PointMotion(position, velocity, known + epsilon * across)
        state.links += [
            LinkMotion(start, rod * (1 / self.length), omega, epsilon),
            LinkMotion(hinge, along, carrier.omega, carrier.epsilon),
        ]


@dataclass(frozen=True)
class RPR(Group):
    """A block hinged at P in the slot of a link hinged at Q. Both axes are the slot, which passes `offset` from Q."""

    code, kind = "RPR", 3
    joints: tuple[str, str]
    offset: float
    size: float
    """A length typical of the mechanism."""

    def margin(self, state: State) -> Array:
        chord = state.points[self.joints[0]].position - state.points[self.joints[1]].position
        return (dot(chord, chord) - self.offset**2) / self.size**2 + 0 * state.angles

    def solve(self, state: State, sign: Array | float) -> None:
        block, pivot = (state.points[name] for name in self.joints)
        chord = block.position - pivot.position
        square = dot(chord, chord)
        reach = sign * np.sqrt(square - self.offset**2)
        slot = chord * ((reach - 1j * self.offset) / square)
        relative = block.velocity - pivot.velocity
        omega = cross(slot, relative) / reach
        sliding = dot(chord, relative) / reach
        rest = block.acceleration - pivot.acceleration
        epsilon = (cross(slot, rest) + omega * (omega * self.offset - 2 * sliding)) / reach
        state.links += [LinkMotion(block, slot, omega, epsilon), LinkMotion(pivot, slot, omega, epsilon)]


@dataclass(frozen=True)
class PRP(Group):
    """Two sliders hinged at M, where their guides cross."""

    code, kind = "PRP", 4
    joints: tuple[str]
    guides: tuple[Guide, Guide]

    def margin(self, state: State) -> Array:
        (_, one), (_, other) = (guide.line(state) for guide in self.guides)
        return cross(one, other) ** 2 - _STEEPEST_GUIDES**2 + 0 * state.angles

    def solve(self, state: State, sign: Array | float) -> None:
        (point, one), (through, other) = (guide.line(state) for guide in self.guides)
        area = cross(one, other)
        position = point + one * (cross(through - point, other) / area)
        carrier, second = (state.links[guide.link] for guide in self.guides)
        under, beneath = carrier.under(position), second.under(position)
        slide, back = _split(beneath.velocity - under.velocity, one, other, area)
        known = under.acceleration + 2j * carrier.omega * slide * one
        gain, _ = _split(beneath.acceleration - 2j * second.omega * back * other - known, one, other, area)
        hinge = state.points[self.joints[0]] = PointMotion(position, under.velocity + slide * one, known + gain * one)
        state.links += [
            LinkMotion(hinge, one, carrier.omega, carrier.epsilon),
            LinkMotion(hinge, other, second.omega, second.epsilon),
        ]


@dataclass(frozen=True)
class RPP(Group):
    """A block hinged at P in the slot of a yoke. The block's axis is the slot, and the yoke's its guide."""

    code, kind = "RPP", 5
    joints: tuple[str, str]
    guide: Guide
    slot: complex
    """The slot's unit direction in the yoke's axes."""

    def solve(self, state: State, sign: Array | float) -> None:
        block, carrier = state.points[self.joints[0]], state.links[self.guide.link]
        through, along = self.guide.line(state)
        slot, area = along * self.slot, np.array([self.slot.imag])
        position = through + along * (cross(block.position - through, slot) / area)
        at_block, under = carrier.under(block.position), carrier.under(position)
        relative = block.velocity - at_block.velocity
        slide, _ = _split(relative, along, slot, area)
        gain, _ = _split(block.acceleration - at_block.acceleration - 2j * carrier.omega * relative, along, slot, area)
        acceleration = under.acceleration + (gain + 2j * carrier.omega * slide) * along
        yoke = state.points[self.joints[1]] = PointMotion(position, under.velocity + slide * along, acceleration)
        state.links += [
            LinkMotion(block, slot, carrier.omega, carrier.epsilon),
            LinkMotion(yoke, along, carrier.omega, carrier.epsilon),
        ]


Element = Crank | LinkPoint | Group
