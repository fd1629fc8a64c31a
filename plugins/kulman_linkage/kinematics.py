"""Real velocities and accelerations, at a constant crank speed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from kulman.geometry import Points
from kulman_linkage.motion import Array, PointMotion, State


@dataclass(frozen=True)
class Kinematics:
    """The mechanism at some turns of its crank. Every array has one element for each.

    Positions are in mm, velocities in m/s, accelerations in m/s², and a link's rates in rad/s and rad/s². With `link`,
    a point means that link's point which momentarily lies under the named one, such as A₃ under A.
    """

    turns: Array
    """Degrees from position 0, in the sense of rotation."""
    state: State
    rate: float
    """The crank's angular speed, positive anticlockwise."""

    def _motion(self, point: str, link: int | None) -> PointMotion:
        motion = self.state.points[point]
        return motion if link is None else self.state.links[link].under(motion.position)

    def position(self, point: str) -> Points:
        """Where a point is."""
        return np.broadcast_to(self.state.points[point].position, self.turns.shape)

    def velocity(self, point: str, link: int | None = None) -> Points:
        """A point's velocity."""
        return np.broadcast_to(self._motion(point, link).velocity * (self.rate / 1000), self.turns.shape)

    def acceleration(self, point: str, link: int | None = None) -> Points:
        """A point's acceleration."""
        return np.broadcast_to(self._motion(point, link).acceleration * (self.rate**2 / 1000), self.turns.shape)

    def axis(self, link: int) -> Points:
        """The unit vector of a link's own x axis."""
        return np.broadcast_to(self.state.links[link].axis, self.turns.shape)

    def place(self, link: int, local: complex) -> Points:
        """Where the point of a link with these own coordinates is."""
        return self.state.links[link].origin.position + self.axis(link) * local

    def omega(self, link: int) -> Array:
        """A link's angular speed."""
        return np.broadcast_to(self.state.links[link].omega * self.rate, self.turns.shape)

    def epsilon(self, link: int) -> Array:
        """A link's angular acceleration."""
        return np.broadcast_to(self.state.links[link].epsilon * self.rate**2, self.turns.shape)
