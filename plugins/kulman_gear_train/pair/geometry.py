"""Two wheels in mesh without backlash, by ГОСТ 16532 (external) and ГОСТ 19274 (internal).

The pinion's axis is the origin and the pitch point lies on +x, so the mate's axis is at +a_w, or a ring's at −a_w.
The pinion drives anticlockwise. A place on the line of action is given by ρ₁, its distance from the point where that
line touches the pinion's base circle. In a ± the lower sign is for an internal pair.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from kulman_gear_train.pair.involute import Numbers, arcinv, inv
from kulman_gear_train.pair.rack import Rack
from kulman_gear_train.pair.wheel import RING_TIP_RELIEF, Wheel

Both = tuple[Numbers, Numbers]
"""The pinion's value and its mate's."""


@dataclass(frozen=True)
class GearPair:
    """Millimetres and degrees. The shifts may be arrays; what does not exist for some shifts is NaN there.

    >>> pair = GearPair((12, 17), 6.5, (0.48, 0.36))
    >>> print(f"{pair.centre_distance:.2f} {pair.contact_ratio:.3f} {pair.wheels[0].tip_thickness:.2f}")
    98.95 1.194 3.22
    """

    teeth: tuple[int, int]
    module: float
    shifts: Both = (0.0, 0.0)
    helix_angle: float = 0.0
    """β of the pinion, positive for a right hand."""
    internal: bool = False
    """Whether the second wheel is a ring."""
    rack: Rack = Rack()  # noqa: RUF009 (it is frozen)
    tip_diameters: tuple[float, float] | None = None
    """Accepted diameters, in place of the standard's."""

    @property
    def sign(self) -> int:
        """1 for an external pair, −1 for an internal one."""
        return -1 if self.internal else 1

    @cached_property
    def wheels(self) -> tuple[Wheel, Wheel]:
        """The pinion and its mate. External tips are shortened by Δy, which keeps the rack's clearance."""
        cuts = (0.0, RING_TIP_RELIEF) if self.internal else (self.tip_shortening,) * 2
        if self.tip_diameters:
            full = zip(self._unshortened, self.tip_diameters, strict=True)
            first, second = (wheel.sign * (wheel.tip_diameter - tip) / (2 * self.module) for wheel, tip in full)
            cuts = first, second
        return replace(self._unshortened[0], shortening=cuts[0]), replace(self._unshortened[1], shortening=cuts[1])

    @cached_property
    def _unshortened(self) -> tuple[Wheel, Wheel]:
        return (
            Wheel(self.teeth[0], self.module, self.shifts[0], self.helix_angle, False, self.rack),
            Wheel(self.teeth[1], self.module, self.shifts[1], -self.sign * self.helix_angle, self.internal, self.rack),
        )

    @property
    def ratio(self) -> float:
        """u = z₂ / z₁, without a sign."""
        return self.teeth[1] / self.teeth[0]

    @property
    def teeth_sum(self) -> int:
        """z₂ ± z₁."""
        return self.teeth[1] + self.sign * self.teeth[0]

    @property
    def shift_sum(self) -> Numbers:
        """x₂ ± x₁."""
        return self.shifts[1] + self.sign * self.shifts[0]

    @property
    def transverse_pressure_angle(self) -> float:
        """α_t."""
        return self._unshortened[0].transverse_pressure_angle

    @property
    def pitch(self) -> float:
        """The transverse pitch on the reference circles, p = π·m_t."""
        return math.pi * self._unshortened[0].transverse_module

    @property
    def base_pitch(self) -> float:
        """p_b = p·cos α_t."""
        return self.pitch * math.cos(math.radians(self.transverse_pressure_angle))

    @property
    def working_pitch(self) -> Numbers:
        """p_w = p_b / cos α_w."""
        return self.base_pitch / np.cos(self._angle)

    @cached_property
    def _angle(self) -> Numbers:
        slope = math.tan(math.radians(self.rack.pressure_angle))
        return arcinv(inv(math.radians(self.transverse_pressure_angle)) + 2 * self.shift_sum * slope / self.teeth_sum)

    @property
    def working_pressure_angle(self) -> Numbers:
        """inv α_w = inv α_t + 2·(x₂ ± x₁)·tan α / (z₂ ± z₁), in the transverse section."""
        return np.degrees(self._angle)

    @property
    def reference_centre_distance(self) -> float:
        """a = 0.5·m_t·(z₂ ± z₁)."""
        return self._unshortened[0].transverse_module * self.teeth_sum / 2

    @cached_property
    def centre_distance(self) -> Numbers:
        """a_w = a·cos α_t / cos α_w."""
        return self.reference_centre_distance * self.working_pitch / self.pitch

    @property
    def centre_shift(self) -> Numbers:
        """y = (a_w − a) / m."""
        return (self.centre_distance - self.reference_centre_distance) / self.module

    @property
    def tip_shortening(self) -> Numbers:
        """Δy = x₂ ± x₁ − y."""
        return self.shift_sum - self.centre_shift

    @property
    def working_diameters(self) -> Both:
        """d_w = d_b / cos α_w."""
        first, second = (wheel.base_diameter / np.cos(self._angle) for wheel in self.wheels)
        return first, second

    @property
    def working_thicknesses(self) -> Both:
        """s_w, on the working circles."""
        first, second = self.working_diameters
        return self.wheels[0].thickness_at(first), self.wheels[1].thickness_at(second)

    @property
    def clearances(self) -> Both:
        """The radial gap between each wheel's tips and the other's roots."""
        (pinion, mate), span = self.wheels, self.sign * self.centre_distance
        return (
            span - (pinion.tip_diameter + self.sign * mate.root_diameter) / 2,
            span - (pinion.root_diameter + self.sign * mate.tip_diameter) / 2,
        )

    @cached_property
    def line_of_action(self) -> Numbers:
        """The length between the base circles, a_w·sin α_w."""
        return self.centre_distance * np.sin(self._angle)

    def mate_curvature(self, pinion_curvature: Numbers) -> Numbers:
        """Return ρ₂ = a_w·sin α_w ∓ ρ₁."""
        return self.line_of_action - self.sign * pinion_curvature

    def pinion_curvature(self, mate_curvature: Numbers) -> Numbers:
        """Return ρ₁ for a given ρ₂."""
        return self.sign * (self.line_of_action - mate_curvature)

    @cached_property
    def lowest_curvatures(self) -> Both:
        """ρ_p, at the point of each flank that the other wheel's tip touches."""
        pinion, mate = self.wheels
        return self.pinion_curvature(mate.tip_curvature), self.mate_curvature(pinion.tip_curvature)

    @property
    def active_segment(self) -> Both:
        """ρ₁ where contact begins and where it ends, as the tip circles bound it."""
        return self.lowest_curvatures[0], self.wheels[0].tip_curvature

    @cached_property
    def contact_ratio(self) -> Numbers:
        """ε_α, the active segment over the base pitch."""
        start, end = self.active_segment
        return (end - start) / self.base_pitch

    @property
    def overlap_angles(self) -> Both:
        """φ_α = ε_α·τ, each wheel's turn while one pair of teeth is in contact."""
        return self.contact_ratio * 360 / self.teeth[0], self.contact_ratio * 360 / self.teeth[1]

    def overlap_ratio(self, width: float) -> float:
        """Return ε_β = b·sin β / (π·m)."""
        return width * abs(math.sin(math.radians(self.helix_angle))) / (math.pi * self.module)

    def sliding(self, pinion_curvature: Numbers) -> Both:
        """Return ϑ₁ = 1 − ρ₂·z₁/(ρ₁·z₂) and ϑ₂ = 1 − ρ₁·z₂/(ρ₂·z₁); −∞ on a base circle."""
        with np.errstate(divide="ignore", invalid="ignore"):
            speeds = np.divide(self.mate_curvature(pinion_curvature), pinion_curvature * self.ratio)
            return 1 - speeds, 1 - 1 / speeds

    @property
    def root_sliding(self) -> Both:
        """The specific sliding at the lowest active point of each flank, where it is worst."""
        start, end = self.active_segment
        return self.sliding(start)[0], self.sliding(end)[1]

    @property
    def tip_gap(self) -> Numbers:
        """Of an internal pair: the arc by which the tips miss each other where the tip circles cross.

        With γ₁, γ₂ the angles of that crossing from the line of centres, it is
        0.5·d_a2·((γ₁ + inv α_a1 − inv α_w)·z₁/z₂ + inv α_w − inv α_a2 − γ₂). Negative means that the tips collide.
        """
        (inner, outer), span = (wheel.tip_diameter / 2 for wheel in self.wheels), self.centre_distance
        first = np.arccos(np.clip((outer**2 - inner**2 - span**2) / (2 * span * inner), -1, 1))
        second = np.arccos(np.clip((outer**2 - inner**2 + span**2) / (2 * span * outer), -1, 1))
        pinion, ring = (inv(np.radians(wheel.tip_pressure_angle)) - inv(self._angle) for wheel in self.wheels)
        return outer * ((first + pinion) / self.ratio - ring - second)

    @property
    def centres(self) -> tuple[complex, complex]:
        """The two axes."""
        return 0j, complex(self.sign * self.centre_distance)

    def contact_point(self, pinion_curvature: Numbers) -> Numbers:
        """Return the point x + iy of the line of action at ρ₁. Its conjugate serves for the reverse rotation."""
        return (self.wheels[0].base_diameter / 2 + 1j * pinion_curvature) * np.exp(-1j * self._angle)

    def turn_at(self, pinion_curvature: float) -> float:
        """Return the pinion's angle at which its first tooth, that on +x of its outline, touches at ρ₁."""
        pinion = self.wheels[0]
        return math.degrees(2 * pinion_curvature / pinion.base_diameter - self._angle - pinion.base_half_angle)

    def angles(self, turn: float = 0.0) -> tuple[float, float]:
        """Return the angles by which to turn the two outlines so that they mesh with the pinion at `turn`."""
        if self.internal:
            return turn, turn / self.ratio
        return turn, 180 + 180 / self.teeth[1] - turn / self.ratio

    def shift_sum_for(self, centre_distance: float) -> float:
        """Return the x₂ ± x₁ that gives a centre distance, which must exceed a·cos α_t."""
        angle = math.acos(self.reference_centre_distance * self.base_pitch / self.pitch / centre_distance)
        gain = inv(angle) - inv(math.radians(self.transverse_pressure_angle))
        return float(gain * self.teeth_sum / (2 * math.tan(math.radians(self.rack.pressure_angle))))
