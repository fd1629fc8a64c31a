"""One wheel's circles and tooth thicknesses, by ГОСТ 16532 (external teeth) and ГОСТ 19274 (a ring)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kulman_gear_train.pair.involute import Numbers, inv, last_true, roll, unwound
from kulman_gear_train.pair.rack import Rack

RING_TIP_RELIEF = 0.2
"""Modules by which a ring's addendum is shortened, so that its tips clear the pinion's fillets."""


@dataclass(frozen=True)
class Wheel:
    """A wheel by itself. Millimetres and degrees; thicknesses are arcs in the transverse section.

    `shift` may be an array, and then so is all that depends on it.
    """

    teeth: int
    module: float
    """The normal module."""
    shift: Numbers = 0.0
    """x, on the normal module. A positive shift moves the teeth away from the axis, on a ring too."""
    helix_angle: float = 0.0
    """β, positive for a right hand."""
    internal: bool = False
    rack: Rack = Rack()  # noqa: RUF009 (it is frozen)
    shortening: Numbers = 0.0
    """Modules taken off the addendum."""

    @property
    def sign(self) -> int:
        """1 for external teeth, −1 for a ring."""
        return -1 if self.internal else 1

    @property
    def transverse_module(self) -> float:
        """m_t = m / cos β."""
        return self.module / math.cos(math.radians(self.helix_angle))

    @property
    def transverse_pressure_angle(self) -> float:
        """tan α_t = tan α / cos β."""
        slope = math.tan(math.radians(self.rack.pressure_angle))
        return math.degrees(math.atan(slope * self.transverse_module / self.module))

    @property
    def base_helix_angle(self) -> float:
        """sin β_b = sin β·cos α."""
        sine = math.sin(math.radians(self.helix_angle)) * math.cos(math.radians(self.rack.pressure_angle))
        return math.degrees(math.asin(sine))

    @property
    def angular_pitch(self) -> float:
        """τ = 360° / z."""
        return 360 / self.teeth

    @property
    def diameter(self) -> float:
        """The reference diameter, d = m_t·z."""
        return self.transverse_module * self.teeth

    @property
    def base_diameter(self) -> float:
        """d_b = d·cos α_t."""
        return self.diameter * math.cos(math.radians(self.transverse_pressure_angle))

    @property
    def tip_diameter(self) -> Numbers:
        """d_a = d + 2·m·(x ± (h_a* − shortening))."""
        return self.diameter + 2 * self.module * (self.shift + self.sign * (self.rack.addendum - self.shortening))

    @property
    def root_diameter(self) -> Numbers:
        """d_f = d + 2·m·(x ∓ (h_a* + c*))."""
        return self.diameter + 2 * self.module * (self.shift - self.sign * self.rack.dedendum)

    @property
    def height(self) -> Numbers:
        """The whole depth of a tooth."""
        return self.sign * (self.tip_diameter - self.root_diameter) / 2

    @property
    def thickness(self) -> Numbers:
        """On the reference circle, s = m_t·(π/2 ± 2·x·tan α)."""
        return self.thickness_at(self.diameter)

    @property
    def base_thickness(self) -> Numbers:
        """s_b, between the involutes at their origins."""
        return self.thickness_at(self.base_diameter)

    @cached_property
    def tip_thickness(self) -> Numbers:
        """s_a; negative if the flanks meet below the tip circle."""
        return self.thickness_at(self.tip_diameter)

    @property
    def normal_tip_thickness(self) -> Numbers:
        """s_na = s_a·cos β_a, where tan β_a = tan β·d_a / d."""
        slope = math.tan(math.radians(self.helix_angle)) * self.tip_diameter / self.diameter
        return self.tip_thickness / np.hypot(1, slope)

    @property
    def tip_pressure_angle(self) -> Numbers:
        """cos α_a = d_b / d_a."""
        return np.degrees(np.arctan(2 * self.tip_curvature / self.base_diameter))

    @cached_property
    def tip_curvature(self) -> Numbers:
        """ρ_a = 0.5·d_b·tan α_a, the flank's radius of curvature at the tip."""
        return roll(self.tip_diameter, self.base_diameter)

    @cached_property
    def limit_curvature(self) -> Numbers:
        """ρ_l = 0.5·d·sin α_t − m·(h_l* − h_a* − x) / sin α_t, where the fillet begins; negative means undercut.

        On a ring it is where the flank meets the rounding of `ring_fillet`.
        """
        if self.internal:
            return roll(self.root_diameter - 2 * self.ring_fillet, self.base_diameter) + self.ring_fillet
        sine = math.sin(math.radians(self.transverse_pressure_angle))
        return self.module * (self.shift - self.least_shift) / sine

    @property
    def least_shift(self) -> float:
        """x_min = h_l* − h_a* − z·sin² α_t / (2·cos β): less than this, and the rack undercuts the tooth."""
        sine = math.sin(math.radians(self.transverse_pressure_angle))
        return self.rack.limit_height - self.rack.addendum - self.diameter * sine**2 / (2 * self.module)

    @cached_property
    def ring_fillet(self) -> Numbers:
        """The radius that rounds a ring's root: the rack's, or less if the space is too narrow for it."""

        def fits(radius: Numbers) -> Numbers:
            return self.half_angle(self.root_diameter - 2 * radius) >= 2 * radius / self.base_diameter

        return last_true(fits, 0.0, self.rack.fillet * self.module)

    @property
    def base_half_angle(self) -> Numbers:
        """Radians from the middle of a tooth (of a ring's space) to the origin of its involute."""
        widening = 2 * self.shift * math.tan(math.radians(self.rack.pressure_angle))
        return (math.pi / 2 + widening) / self.teeth + inv(math.radians(self.transverse_pressure_angle))

    def half_angle(self, diameter: Numbers) -> Numbers:
        """Return the radians from the middle of a tooth (of a ring's space) to its involute on a circle."""
        return self.base_half_angle - unwound(roll(diameter, self.base_diameter), self.base_diameter)

    def thickness_at(self, diameter: Numbers) -> Numbers:
        """Return s_y = d_y·(s/d ± inv α_t ∓ inv α_y)."""
        half = self.half_angle(diameter)
        return diameter * (math.pi / self.teeth - half if self.internal else half)

    def diameter_at(self, curvature_radius: Numbers) -> Numbers:
        """Return the diameter on which the involute has this radius of curvature."""
        return np.hypot(self.base_diameter, 2 * curvature_radius)
