"""The dynamic model of a machine in steady running, and Wittenbauer's method.

Everything is reduced to the crank, and is positive in the sense of its rotation. Turns are degrees from position 0;
torques are in N·m, works in J, inertias in kg·m² and speeds in rad/s.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from kulman_linkage.forces import applied_loads, reduced_inertias, reduced_torque
from kulman_linkage.linkage import Linkage
from kulman_linkage.motion import Array

STEP = 0.1
"""Degrees of one step of the integration."""


@dataclass(frozen=True)
class Reduced:
    """The dynamic model at some turns of the crank."""

    turns: Array
    driving_torque: Array
    resisting_torque: Array
    driving_work: Array
    resisting_work: Array
    inertia: Array
    """Of the linkage alone."""
    inertia_slope: Array
    """dJ/dφ."""

    @property
    def energy(self) -> Array:
        """ΔT, the kinetic energy gained since position 0."""
        return self.driving_work - self.resisting_work


class Model:
    """A machine over one cycle. Its loads give one of the two torques; the other is constant and does equal work.

    Loads that do net work on the crank make it an `engine`, and the resisting torque is then the constant one.
    """

    def __init__(self, linkage: Linkage, weights: bool = False) -> None:
        self.linkage = linkage
        self.weights = weights and linkage.inputs.gravity and any(body.mass for body in linkage.bodies)
        self.cycle, self.speed = linkage.cycle, abs(linkage.rate)
        self._turns = np.linspace(0, self.cycle, round(self.cycle / STEP) + 1)
        torques = self._load_torque(self._turns[1:] - STEP / 2)  # midpoints, so that a jump at a node costs nothing
        self._work = np.append(0.0, np.cumsum(torques) * math.radians(STEP))
        mean = float(torques.mean())
        self._mean = mean if abs(mean) > 1e-5 * np.abs(torques).max() else 0.0
        self.engine = self._mean < 0
        self.mean_torque = abs(self._mean)
        self.cycle_work = self.mean_torque * math.radians(self.cycle)

    def _load_torque(self, turns: Array) -> Array:
        at, kinds = self.linkage.at(turns), ("load", "weight") if self.weights else ("load",)
        return reduced_torque([load for load in applied_loads(self.linkage, at) if load.kind in kinds], at)

    def _inertia(self, turns: Array) -> Array:
        return np.asarray(sum(reduced_inertias(self.linkage, self.linkage.at(turns)).values(), np.zeros(turns.shape)))

    def at(self, turns: ArrayLike) -> Reduced:
        """Reduce the machine at turns within the cycle. The links' inertia loads reduce to ½·ω²·dJ/dφ."""
        turned = np.atleast_1d(np.asarray(turns, dtype=float))
        at = self.linkage.at(turned)
        inertial = reduced_torque([load for load in applied_loads(self.linkage, at) if load.kind == "inertia"], at)
        torques = np.full(turned.shape, self._mean), self._load_torque(turned)
        works = self._mean * np.radians(turned), np.interp(turned, self._turns, self._work)
        if self.engine:
            torques, works = (-torques[1], -torques[0]), (-works[1], -works[0])
        return Reduced(turned, *torques, *works, self._inertia(turned), 2 * inertial / self.speed**2)

    @cached_property
    def whole(self) -> Reduced:
        """The model at every step of the cycle, both ends included."""
        return self.at(self._turns)


@dataclass(frozen=True)
class Tangent:
    """A tangent to the energy-mass diagram ΔT(J): the line of one constant speed."""

    speed: float
    intercept: float
    """Its ΔT at J = 0."""
    index: int
    """The point at which it touches."""

    def energy(self, inertia: float) -> float:
        """Return its ΔT at this J."""
        return self.intercept + inertia * self.speed**2 / 2


def tangents(whole: Reduced, speed: float, fluctuation: float) -> tuple[Tangent, Tangent]:
    """Return the upper tangent, for ω·(1 + δ/2), and the lower one, for ω·(1 − δ/2). Each has the slope ω²/2."""

    def tangent(side: int) -> Tangent:
        extreme = speed * (1 + side * fluctuation / 2)
        intercepts = whole.energy - whole.inertia * extreme**2 / 2
        index = int(np.argmax(side * intercepts))
        return Tangent(extreme, float(intercepts[index]), index)

    return tangent(1), tangent(-1)


def added_inertia(whole: Reduced, speed: float, fluctuation: float) -> float:
    """Return the constant inertia that gives this fluctuation: the tangents' intercept over δ·ω².

    It is exact for a mean speed that is the mean of the extremes, and negative if the linkage alone has enough.
    """
    upper, lower = tangents(whole, speed, fluctuation)
    return (upper.intercept - lower.intercept) / (fluctuation * speed**2)


@dataclass(frozen=True)
class Running:
    """The true motion of the crank with a constant inertia added to the linkage's."""

    inertia: float
    fluctuation: float
    initial_energy: float
    """The whole kinetic energy in position 0."""

    def omega(self, at: Reduced) -> Array:
        """ω = √(2·(T₀ + ΔT)/J), from the equation of motion in its energy form."""
        return np.asarray(np.sqrt(2 * np.maximum(self.initial_energy + at.energy, 0) / (self.inertia + at.inertia)))

    def epsilon(self, at: Reduced) -> Array:
        """ε = (M_driving − M_resisting − ½·ω²·dJ/dφ)/J, from its differential form; positive when speeding up."""
        excess = at.driving_torque - at.resisting_torque - self.omega(at) ** 2 * at.inertia_slope / 2
        return np.asarray(excess / (self.inertia + at.inertia))


def running(whole: Reduced, speed: float, inertia: float) -> Running:
    """Find the steady motion with this added inertia, by bisection on δ. At δ = 2 the crank comes to a stop."""
    low, high = 0.0, 2.0
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (middle, high) if added_inertia(whole, speed, middle) > inertia else (low, middle)
    upper = tangents(whole, speed, high)[0]
    return Running(inertia, high, inertia * upper.speed**2 / 2 - upper.intercept)
