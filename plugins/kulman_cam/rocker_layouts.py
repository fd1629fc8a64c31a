"""Placing a roller rocker.

Seen from the pivot, with the lowest arm along x, the cam axis is the point a·exp(iψ₀). Each position of the arm
confines it to two half-planes, a·cos(ψ + [α]) ≤ w·cos[α] ≤ a·cos(ψ − [α]) with w = l + σ·s′. They are the rays of the
graphical construction, and their common part is the permitted zone.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable
from functools import cached_property

import numpy as np

from kulman.errors import InfeasibleError
from kulman.geometry import Points, direction, polar
from kulman_cam.followers import Follower
from kulman_cam.laws import Array
from kulman_cam.layouts import Layouts, best_of
from kulman_cam.limits import MOVING, tightest
from kulman_cam.motion import PhaseKind, State


class RollerRockerLayouts(Layouts):
    """A roller rocker with its initial angle fixed, its centre distance fixed, or both free."""

    def at(self, radius: float) -> Follower | None:
        angle, distance = self.inputs.initial_angle, self.inputs.centre_distance
        if angle:
            foot = polar(self.arm, angle)
            if radius < foot.imag:
                return None
            half = math.sqrt(radius**2 - foot.imag**2)
            return max((self._place(foot.real + half, angle), self._place(foot.real - half, angle)), key=self.spare)
        if distance:
            return self._triangle(radius, distance)
        trials = np.linspace(abs(radius - self.arm), radius + self.arm, 26)[1:-1]
        best = best_of(lambda trial: self._rough_spare(self._triangle(radius, trial)), trials)
        rounded = [self._triangle(radius, round(best, places)) for places in (0, 1, 2)]
        return next((layout for layout in rounded if self.spare(layout) >= 0), rounded[1])

    def least(self) -> Follower | None:
        angle, distance = self.inputs.initial_angle, self.inputs.centre_distance
        if angle:
            low, high = self._distances(angle)
            nearest = min(max(polar(self.arm, angle).real, low), high)
            return self._place(nearest, angle) if low <= high else None
        if distance:
            return self.first_fit(lambda trial: self._place(distance, trial), np.linspace(0.01, self._highest, 37))
        return self._nearest()

    def refusal(self) -> InfeasibleError:
        angle, distance, free = self.inputs.initial_angle, self.inputs.centre_distance, self._nearest()
        relief = "raise max_pressure_angle, lengthen the rises and returns, or reduce swing"
        if free is None:
            cause = "No position of the cam axis keeps the pressure angle within its limit."
            return InfeasibleError("max_pressure_angle", cause, f"{relief.capitalize()}.")
        if angle:
            trials = self.arm * np.geomspace(0.02, 100, 60)
            best = self._place(best_of(lambda trial: self.spare(self._place(trial, angle)), trials), angle)
            key, cause = "initial_angle", f"At {angle:g}° no centre distance keeps the pressure angle"
            works = [trial for trial in range(1, math.ceil(self._highest)) if np.less(*self._distances(trial))]
            advice = "Leave initial_angle out to have it chosen"
            if works:
                advice += f", or take {min(works, key=lambda trial: abs(trial - angle))}°, the nearest that works"
        else:
            trials, length = np.linspace(0.01, self._highest, 37), distance or self.arm
            best = self._place(length, best_of(lambda trial: self.spare(self._place(length, trial)), trials))
            key, cause = "centre_distance", f"At {length:g} mm no initial angle keeps the pressure angle"
            advice = (
                f"The smallest cam has centre_distance = {free.centre_distance:.1f}: move towards it or leave it out"
            )
        worst = tightest(self.motion, best or free, self.limits)
        limit = self.limits.pressure(worst.phase.kind)
        cause += f" within {limit:g}°: the best is {worst.value:.1f}°, on the {worst.phase.kind}."
        return InfeasibleError(key, cause, f"{advice}; or {relief}.")

    @property
    def _highest(self) -> float:
        """The greatest initial angle: the roller must stay above the line of centres."""
        return 179.0 - math.degrees(self.motion.stroke / self.arm)

    @cached_property
    def _samples(self) -> list[tuple[float, State]]:
        return [(self.limits.pressure(kind), self.motion.sample(1.0, self.motion.of_kind(kind))) for kind in MOVING]

    def _rough_spare(self, follower: Follower | None) -> float:
        """The margin at sampled positions alone: quick, and close enough to choose between layouts."""
        if follower is None:
            return self.spare(None)
        return min(limit - float(np.abs(follower.pose(state).pressure_angle).max()) for limit, state in self._samples)

    def _place(self, distance: float, angle: float) -> Follower | None:
        if distance <= 0 or not 0 < angle <= self._highest:
            return None
        return Follower.rocker("roller", self.inputs.sign, self.arm, float(distance), float(angle))

    def _triangle(self, radius: float, distance: float) -> Follower | None:
        if not abs(radius - self.arm) < distance < radius + self.arm:
            return None
        cosine = (distance**2 + self.arm**2 - radius**2) / (2 * distance * self.arm)
        return self._place(distance, math.degrees(math.acos(cosine)))

    def _half_planes(self, states: Iterable[tuple[PhaseKind, State]]) -> tuple[Points, Array]:
        """Return n and c of the conditions Re(n·z) ≥ c on the cam axis z."""
        normals, bounds = [], []
        for kind, state in states:
            limit, turned = math.radians(self.limits.pressure(kind)), state.lift / self.arm
            reach = (self.arm + self.inputs.sign * state.velocity) * math.cos(limit)
            normals += [np.exp(1j * (turned - limit)), -np.exp(1j * (turned + limit))]
            bounds += [reach, -reach]
        return np.concatenate(normals), np.concatenate(bounds)

    @cached_property
    def _zone(self) -> tuple[Points, Array]:
        """The permitted zone, from positions so close that it is right to about a millionth of the arm."""
        moving = [stretch for stretch in self.motion.stretches if stretch.phase.kind in MOVING]
        return self._half_planes((stretch.phase.kind, stretch.sample(2001)) for stretch in moving)

    def _distances(self, angle: float) -> tuple[float, float]:
        """Return the centre distances between which the ray at this initial angle is in the zone."""
        normals, bounds = self._zone
        slopes = (normals * cmath.exp(1j * math.radians(angle))).real
        slopes[np.abs(slopes) < 1e-12] = 1e-12
        ratios = bounds / slopes
        return float(ratios[slopes > 0].max(initial=0.0)), float(ratios[slopes < 0].min(initial=1e3 * self.arm))

    def _nearest(self) -> Follower | None:
        """Find the zone's point nearest to the lowest roller centre: Lawson and Hanson's least-distance problem."""
        from scipy.optimize import nnls

        normals, bounds = self._zone
        matrix = np.array([normals.real, -normals.imag, bounds / self.arm - normals.real])
        weights, distance = nnls(matrix, np.array([0.0, 0.0, 1.0]))
        if distance < 1e-3:
            return None
        x, y, scale = matrix @ weights - (0.0, 0.0, 1.0)
        axis = self.arm * (1 - complex(x, y) / scale)
        return self._place(abs(axis), direction(axis))
