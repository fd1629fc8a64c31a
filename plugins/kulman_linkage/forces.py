"""Kinetostatics at a constant crank speed, without friction: reactions group by group, and Zhukovsky's lever.

Forces are complex, in N; torques are in N·m, positive anticlockwise unless a docstring says otherwise.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from kulman.geometry import Points
from kulman_linkage.chain import Pair
from kulman_linkage.kinematics import Kinematics
from kulman_linkage.linkage import SINGULAR, Linkage
from kulman_linkage.motion import Array, cross, dot

GRAVITY = 9.81
LARGE_FORCE = 20e3
"""From this many newtons on, documents may state forces in kN."""
_SURVEY_STEP = 0.1


@dataclass(frozen=True)
class Applied:
    """One outer load on a link: a force at `point`, a torque, or for inertia both."""

    kind: Literal["load", "weight", "inertia"]
    link: int
    point: str | None
    force: Points
    torque: Array

    def power(self, at: Kinematics) -> Array:
        """Its power in W."""
        return self.torque * at.omega(self.link) + (dot(self.force, at.velocity(self.point)) if self.point else 0.0)


@dataclass(frozen=True)
class Reaction:
    """What the pair's earlier link exerts on its later one: a force at the pair's point and, if it slides, a couple."""

    pair: Pair
    force: Points
    couple: Array


def applied_loads(linkage: Linkage, at: Kinematics) -> list[Applied]:
    """Return the working loads, the weights G = m·g, and the inertia loads −m·a and −J·ε."""
    found = [Applied("load", load.link, load.point, load.force(at), load.torque(at)) for load in linkage.loads]
    none = np.zeros(at.turns.shape)
    for body in linkage.bodies if linkage.inputs.gravity else ():
        found.append(Applied("weight", body.link, body.centre, np.full(none.shape, -1j * GRAVITY * body.mass), none))
    for body in linkage.bodies:
        force, torque = -body.mass * at.acceleration(body.centre), -body.inertia * at.epsilon(body.link)
        found.append(Applied("inertia", body.link, body.centre, force, torque))
    return found


def reduced_torque(loads: list[Applied], at: Kinematics) -> Array:
    """Return the crank torque with the same power as these loads, positive when it resists the rotation."""
    return np.asarray(-sum((load.power(at) for load in loads), np.zeros(at.turns.shape)) / abs(at.rate))


def lever_torque(linkage: Linkage, at: Kinematics) -> Array:
    """Return the balancing torque by Zhukovsky's lever, that is by virtual power; positive when it drives."""
    return reduced_torque(applied_loads(linkage, at), at)


def reduced_inertias(linkage: Linkage, at: Kinematics) -> dict[int, Array]:
    """Return each body's moment of inertia reduced to the crank, (m·v² + J·ω²)/ω₁², in kg·m²."""
    return {
        body.link: (body.mass * np.abs(at.velocity(body.centre)) ** 2 + body.inertia * at.omega(body.link) ** 2)
        / at.rate**2
        for body in linkage.bodies
    }


def reactions(linkage: Linkage, at: Kinematics) -> tuple[list[Reaction], Array]:
    """Return the reaction in each of the chain's pairs, and the balancing torque, positive when it drives.

    Each group, from the last, is six equations of equilibrium in six unknowns; what it passes back loads the links
    to which it is joined. At a change point the reactions are indeterminate, and are NaN.
    """
    chain = linkage.chain
    wrenches = np.zeros((len(chain.links), len(at.turns), 3))
    for load in applied_loads(linkage, at):
        wrenches[load.link] += _wrench(load.force, at.position(load.point) if load.point else 0j, load.torque)
    singular = linkage.mechanism.clearance(at.turns) < SINGULAR
    found: list[Reaction] = []
    for group in reversed(chain.groups):
        pairs = chain.pairs_of(group)
        units = [_unit_reactions(pair, at) for pair in pairs]
        matrix = np.zeros((len(at.turns), 6, 6))
        for column, (pair, unit) in enumerate(
            (pair, unit) for pair, both in zip(pairs, units, strict=True) for unit in both
        ):
            for link, sign in zip(pair.links, (-1, 1), strict=True):
                if link in group.links:
                    row = 3 * (link - group.first)
                    matrix[:, row : row + 3, column] = sign * _wrench(unit[0], at.position(pair.point), unit[1])
        known = np.hstack([wrenches[link] for link in group.links])
        matrix[singular], known[singular] = np.eye(6), np.nan
        sizes = np.linalg.solve(matrix, -known[..., None])[..., 0].T.reshape(3, 2, -1)
        for pair, (one, other), (first, second) in reversed(list(zip(pairs, units, sizes, strict=True))):
            reaction = Reaction(pair, first * one[0] + second * other[0], first * one[1] + second * other[1])
            wrenches[pair.links[0]] -= _wrench(reaction.force, at.position(pair.point), reaction.couple)
            found.insert(0, reaction)
    force = wrenches[1, :, 0] + 1j * wrenches[1, :, 1]
    torque = wrenches[1, :, 2] - cross(at.position(chain.crank.pivot), force) / 1000
    return [Reaction(chain.pairs[0], -force, np.zeros(at.turns.shape)), *found], -torque * linkage.mechanism.sense


@dataclass(frozen=True)
class CycleForces:
    """The balancing torque's extremes and mean over a cycle, and each pair's greatest reaction."""

    greatest: float
    least: float
    mean: float
    reactions: list[float]
    disagreement: float
    """The greatest difference between the torques from the reactions and from the lever, as a share of the greatest."""


def over_cycle(linkage: Linkage) -> CycleForces:
    """Survey the cycle every 0.1°. Reactions within 1° of a change point, where they are unbounded, are left out."""
    count = round(linkage.cycle / _SURVEY_STEP)
    middles = (np.arange(count) + 0.5) * linkage.cycle / count
    at = linkage.at(np.concatenate([middles, linkage.spaced(min(linkage.inputs.positions, count))]))
    lever, (found, torque) = lever_torque(linkage, at), reactions(linkage, at)
    sound = linkage.mechanism.clearance(at.turns) >= min(1.0, linkage.sweep / 4)
    largest = [float(np.abs(reaction.force[sound]).max()) for reaction in found]
    floor = 1e-6 * max(largest) * linkage.chain.crank.length / 1000 or 1.0
    disagreement = np.abs(torque - lever)[sound].max() / max(np.abs(lever).max(), floor)
    mean = round(float(lever[:count].mean()), 9) + 0.0
    return CycleForces(float(lever.max()), float(lever.min()), mean, largest, float(disagreement))


def _wrench(force: Points, position: Points | complex, couple: Array) -> Array:
    """Return rows of Fx, Fy and the moment about the origin."""
    return np.stack([force.real, force.imag, cross(position, force) / 1000 + couple], axis=-1)


def _unit_reactions(pair: Pair, at: Kinematics) -> list[tuple[Points, Array]]:
    """A pair's two unknowns, each as a force and a couple: x and y for a hinge, the normal and a couple for a guide."""
    none, one = np.zeros_like(at.turns), np.ones_like(at.turns)
    along_x = one.astype(np.complex128)
    if pair.guide is None:
        return [(along_x, none), (1j * along_x, none)]
    return [(1j * at.axis(pair.guide.link) * pair.guide.direction, none), (0j * along_x, one)]
