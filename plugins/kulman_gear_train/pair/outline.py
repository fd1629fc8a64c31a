"""The transverse outline of a wheel: what the rack leaves of the blank, undercut included.

An outline runs anticlockwise about the origin with a tooth centred on +x. A ring's has a space there; its root is
rounded by an arc, since the true fillet depends on the shaping cutter.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from kulman.geometry import Contour, Points
from kulman.geometry.arcs import Curve, Segment, fit_curve
from kulman_gear_train.pair.involute import Numbers, last_true, roll
from kulman_gear_train.pair.wheel import Wheel

TOLERANCE = 0.001
"""Millimetres by which the arcs may stray from the true curve; below a module of 2 mm, less in proportion."""
_NOTHING = 1e-5
"""Modules. A piece shorter than this is left out."""


@dataclass(frozen=True)
class Flank:
    """The side of the tooth on +x that lies above the axis; for a ring, the side of the space."""

    wheel: Wheel

    def involute(self, curvature_radius: Numbers) -> tuple[Points, Points]:
        """Return points of the involute by their radii of curvature, and unit tangents that point outwards."""
        base = self.wheel.base_diameter / 2
        spoke = np.exp(1j * (self.wheel.base_half_angle - curvature_radius / base))
        return (base + 1j * curvature_radius) * spoke, spoke

    def trochoid(self, angle: Numbers) -> tuple[Points, Points]:
        """Return points of the fillet that the rack's rounding cuts, and tangents that point to the root.

        `angle` is in radians along the rounding, from 0 at the cutter's tip to π/2 − α. A point of the cutter cuts
        when its normal passes through the pitch point. For helical teeth the rounding is stretched by 1/cos β.
        """
        wheel, rack = self.wheel, self.wheel.rack
        radius, cosine = wheel.diameter / 2, wheel.module / wheel.transverse_module
        height = wheel.module * (wheel.shift - rack.dedendum + rack.fillet * (1 - np.cos(angle)))
        across = wheel.transverse_module * (rack.half_flat + rack.fillet * np.sin(angle))
        aside = height * np.tan(angle) * cosine
        turn = np.exp(1j * (math.pi / wheel.teeth - (aside + across) / radius))
        return (radius + height + 1j * aside) * turn, (1j * np.cos(angle) - np.sin(angle) * cosine) * turn

    @cached_property
    def trochoid_end(self) -> float:
        """The `angle` at which the fillet meets the involute: tangentially, or across it if the tooth is undercut."""
        wheel, whole = self.wheel, math.radians(90 - self.wheel.rack.pressure_angle)
        if wheel.limit_curvature >= 0:
            return whole

        def below(angle: float) -> bool:
            point = complex(self.trochoid(angle)[0])
            return 2 * abs(point) < wheel.base_diameter or bool(cmath.phase(point) < wheel.half_angle(2 * abs(point)))

        return float(last_true(below, 0.0, whole))

    @cached_property
    def root_end(self) -> float:
        """The radius of curvature at which the involute really meets the fillet."""
        wheel = self.wheel
        if wheel.limit_curvature >= 0:
            return float(wheel.limit_curvature)
        diameter = 2 * abs(self.trochoid(self.trochoid_end)[0])
        return float(roll(np.maximum(diameter, wheel.base_diameter), wheel.base_diameter))

    @cached_property
    def tip_end(self) -> float:
        """The radius of curvature at the tip, or at the point where the two flanks meet short of it."""
        wheel = self.wheel
        if wheel.tip_thickness >= 0:
            return float(wheel.tip_curvature)
        return float(
            last_true(lambda at: wheel.thickness_at(wheel.diameter_at(at)) > 0, self.root_end, wheel.tip_curvature)
        )

    @property
    def fault(self) -> str:
        """Why no such tooth exists, in words; empty if it does."""
        wheel = self.wheel
        if wheel.height <= 0:
            return "its teeth have no height"
        if not wheel.tip_curvature > 0:
            return "its tip circle lies inside the base circle, where there is no involute"
        if wheel.root_diameter <= 0:
            return "the cutter reaches its axis"
        if wheel.internal and wheel.half_angle(wheel.root_diameter) <= 0:
            return "its spaces close before they reach the root circle"
        if not wheel.internal and np.angle(self.trochoid(np.linspace(0, self.trochoid_end, 200))[0]).min() <= 0:
            return "the undercut severs its teeth"
        if wheel.sign * (self.tip_end - self.root_end) <= 0.01 * wheel.module:
            return "the fillet leaves no involute on its teeth"
        return ""

    def curves(self) -> list[Curve]:
        """Return the smooth pieces, going anticlockwise from the middle of the tooth to the middle of the space."""
        wheel = self.wheel
        outer, inner = sorted((self.tip_end, self.root_end), reverse=True)

        def involute(along: NDArray[np.float64]) -> tuple[Points, Points]:
            points, tangents = self.involute(outer + (inner - outer) * along)
            return points, -tangents

        def trochoid(along: NDArray[np.float64]) -> tuple[Points, Points]:
            return self.trochoid(self.trochoid_end * (1 - along))

        pieces: list[Curve] = [self._ring_fillet(), involute] if wheel.internal else [involute, trochoid]
        return [piece for piece in pieces if abs(_end(piece, 1) - _end(piece, 0)) > _NOTHING * wheel.module]

    def _ring_fillet(self) -> Curve:
        point, tangent = map(complex, self.involute(self.root_end))
        radius = float(self.wheel.ring_fillet)
        centre = point - 1j * tangent * radius
        start, sweep = cmath.phase(centre), cmath.phase(1j * tangent / centre)

        def arc(along: NDArray[np.float64]) -> tuple[Points, Points]:
            spokes = np.exp(1j * (start + sweep * along))
            return centre + radius * spokes, 1j * spokes

        return arc


def outline(wheel: Wheel, tolerance: float | None = None) -> Contour:
    """Return the whole outline as one simple contour of arcs. Raises `ValueError` if no such tooth exists.

    >>> len(outline(Wheel(teeth=8, module=5)).vertices) % 8
    0
    """
    flank = Flank(wheel)
    if fault := flank.fault:
        raise ValueError(f"the wheel cannot be cut: {fault}")
    curves, pitch = flank.curves(), cmath.rect(1, 2 * math.pi / wheel.teeth)
    side = [arc for curve in curves for arc in fit_curve(curve, tolerance or TOLERANCE * min(1, wheel.module / 2))]
    top, bottom = side[0][0], _end(curves[-1], 1)
    ends = [*(start for start, _ in side[1:]), bottom]
    mirrored = [(end.conjugate(), bulge) for end, (_, bulge) in zip(ends, side, strict=True)][::-1]
    least = _NOTHING * wheel.module
    tooth = [*mirrored, *_land(top.conjugate(), top, least), *side, *_land(bottom, bottom.conjugate() * pitch, least)]
    vertices = tuple(start * pitch**number for number in range(wheel.teeth) for start, _ in tooth)
    return Contour(vertices, tuple(bulge for _, bulge in tooth) * wheel.teeth)


def _end(curve: Curve, along: float) -> complex:
    return complex(curve(np.array([along], dtype=float))[0][0])


def _land(start: complex, end: complex, least: float) -> list[Segment]:
    """Return the arc about the axis between two flanks, unless they meet."""
    return [(start, math.tan(cmath.phase(end / start) / 4))] if abs(end - start) > least else []
