"""The motion of points and links over an array of crank angles.

A vector is a complex number. Lengths are in mm; rates are derivatives by the crank angle in radians, so they hold for
any speed. `Kinematics` scales them to a real one.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kulman.geometry import Points

Array = NDArray[np.float64]


def cross(first: Points | complex, second: Points | complex) -> Array:
    """The z component of the vector product."""
    return np.asarray(first.real * second.imag - first.imag * second.real)


def dot(first: Points | complex, second: Points | complex) -> Array:
    """The scalar product."""
    return np.asarray(first.real * second.real + first.imag * second.imag)


@dataclass(frozen=True)
class PointMotion:
    """A point's position and its first two derivatives. For a fixed point each has one element."""

    position: Points
    velocity: Points
    acceleration: Points

    @classmethod
    def fixed(cls, at: complex) -> PointMotion:
        """A point of the frame."""
        return cls(np.array([at], dtype=complex), np.zeros(1, complex), np.zeros(1, complex))


@dataclass(frozen=True)
class LinkMotion:
    """A rigid link: one of its points, the unit vector of its own x axis, and the first two rates of its turn."""

    origin: PointMotion
    axis: Points
    omega: Array
    epsilon: Array

    def carried(self, arm: Points) -> PointMotion:
        """The link's point that lies at the vector `arm` from its origin: v = v₀ + iω·r, a = a₀ + (iε − ω²)·r."""
        origin = self.origin
        return PointMotion(
            origin.position + arm,
            origin.velocity + 1j * self.omega * arm,
            origin.acceleration + (1j * self.epsilon - self.omega**2) * arm,
        )

    def under(self, position: Points) -> PointMotion:
        """The link's point that momentarily coincides with `position`."""
        return self.carried(position - self.origin.position)


FRAME = LinkMotion(PointMotion.fixed(0j), np.ones(1, complex), np.zeros(1), np.zeros(1))


@dataclass
class State:
    """The whole mechanism at some crank angles. `links[0]` is the frame."""

    angles: Array
    """Degrees from +x."""
    points: dict[str, PointMotion]
    links: list[LinkMotion]
