"""From the inputs to a designed pair."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from kulman.errors import InputError
from kulman.geometry import Contour, polar
from kulman_gear_train.pair import blanks, refusals
from kulman_gear_train.pair.conditions import Limits, least_margin
from kulman_gear_train.pair.geometry import GearPair
from kulman_gear_train.pair.inputs import GearPairInputs
from kulman_gear_train.pair.inspection import Chord, Pins, Span, constant_chord, over_pins, span
from kulman_gear_train.pair.outline import Flank, outline
from kulman_gear_train.pair.rack import Rack
from kulman_gear_train.pair.shifts import choose_shifts

if TYPE_CHECKING:
    from kulman_gear_train.pair.blocking import BlockingContour

Origin = Literal["none", "stated", "centre_distance", "contact", "bending", "sliding"]


@dataclass(frozen=True)
class PairDesign:
    """A pair with all that its documents show. Every tuple holds the pinion's item first."""

    inputs: GearPairInputs
    pair: GearPair
    """The geometry of the mesh; `pair.wheels` is that of each wheel."""
    limits: Limits
    origin: Origin
    """Where the shifts come from. An aim may have had only to share out the sum that a centre distance fixes."""
    width: float
    bores: tuple[float, float]
    """0 where there is none."""
    rim_diameter: float | None
    """Of a ring."""
    spans: tuple[Span | None, ...]
    chords: tuple[Chord | None, ...]
    pins: tuple[Pins | None, ...]

    @property
    def numbers(self) -> tuple[int, int]:
        """The wheels' numbers in the documents."""
        return self.inputs.numbers

    @cached_property
    def flanks(self) -> tuple[Flank, Flank]:
        """The exact curves of a tooth's side."""
        return Flank(self.pair.wheels[0]), Flank(self.pair.wheels[1])

    @cached_property
    def outlines(self) -> tuple[Contour, Contour]:
        """Each about its own axis, with a tooth (a ring's space) centred on +x."""
        return outline(self.pair.wheels[0]), outline(self.pair.wheels[1])

    def meshed(self, turn: float = 0.0) -> tuple[Contour, Contour]:
        """Return the outlines in mesh, the pinion turned by `turn` degrees; see `GearPair.turn_at`."""
        places = zip(self.outlines, self.pair.angles(turn), self.pair.centres, strict=True)
        first, second = (contour.mapped(polar(1, angle), centre) for contour, angle, centre in places)
        return first, second

    @cached_property
    def true_segment(self) -> tuple[float, float]:
        """The part of `pair.active_segment` on which both involutes exist, despite undercut or a pointed tip."""
        (pinion, mate), along = self.flanks, self.pair.pinion_curvature
        start = max(pinion.root_end, float(along(mate.tip_end)))
        return start, max(start, min(pinion.tip_end, float(along(mate.root_end))))

    @property
    def true_contact_ratio(self) -> float:
        """The contact ratio of `true_segment`."""
        return (self.true_segment[1] - self.true_segment[0]) / self.pair.base_pitch

    @cached_property
    def blocking(self) -> BlockingContour:
        """The blocking contour for these teeth."""
        from kulman_gear_train.pair.blocking import blocking_contour

        return blocking_contour(self.pair, self.limits)


def design_pair(inputs: GearPairInputs) -> PairDesign:
    """Design a pair, or refuse with `InputError`."""
    rack = Rack(inputs.pressure_angle, inputs.addendum, inputs.clearance, inputs.root_radius)
    refusals.check_inputs(inputs, rack)
    helix = inputs.helix_angle if inputs.hand == "right" else -inputs.helix_angle
    pair = GearPair(inputs.teeth, inputs.module, helix_angle=helix + 0.0, internal=inputs.internal, rack=rack)
    usual = 1.0 if helix else 1.2 if inputs.aim and not inputs.shifts else 1.1
    limits = Limits(inputs.least_contact_ratio or usual, inputs.least_tip_thickness)
    shifts, origin = _shifts(inputs, pair, limits)
    pair = replace(pair, shifts=shifts, tip_diameters=inputs.tip_diameters)
    refusals.check_pair(inputs, pair)
    width = inputs.width or blanks.face_width(pair, inputs.herringbone)
    return PairDesign(
        inputs,
        pair,
        limits,
        origin,
        width,
        blanks.bores(pair, inputs.bores),
        blanks.rim_diameter(pair.wheels[1], inputs.rim_diameter),
        spans=tuple(span(wheel, width / 2 if inputs.herringbone else width) for wheel in pair.wheels),
        chords=tuple(map(constant_chord, pair.wheels)),
        pins=_pins(pair, inputs.pin_diameters),
    )


def _shifts(inputs: GearPairInputs, pair: GearPair, limits: Limits) -> tuple[tuple[float, float], Origin]:
    stated, total = inputs.shifts or [], None
    if len(stated) == 2:
        return (stated[0], stated[1]), "stated"
    if inputs.centre_distance:
        refusals.check_centre_distance(pair, inputs.centre_distance)
        total = round(pair.shift_sum_for(inputs.centre_distance), 12) + 0.0
        if stated:
            return (stated[0], total - pair.sign * stated[0]), "centre_distance"
        if not inputs.aim:
            return _shared(pair, limits, total)
    if not inputs.aim:
        return (0.0, 0.0), "none"
    if chosen := choose_shifts(pair, inputs.aim, limits, total):
        return chosen, inputs.aim
    raise refusals.no_shifts(pair, limits, total)


def _shared(pair: GearPair, limits: Limits, total: float) -> tuple[tuple[float, float], Origin]:
    """Share a sum of shifts evenly, or give a difference to the ring; if that breaks a condition, equalise sliding."""
    first = 0.0 if pair.internal else round(total / 2, 2) + 0.0
    plain = first, total - first
    if least_margin(replace(pair, shifts=plain), limits) < 0 and (
        chosen := choose_shifts(pair, "sliding", limits, total)
    ):
        return chosen, "sliding"
    return plain, "centre_distance"


def _pins(pair: GearPair, stated: tuple[float, float] | None) -> tuple[Pins | None, ...]:
    found = tuple(map(over_pins, pair.wheels, stated or (None, None)))
    if stated and None in found:
        index = found.index(None)
        usual = over_pins(pair.wheels[index])
        raise InputError(
            f"pin_diameters[{index + 1}]",
            f"A pin of {stated[index]:g} mm does not rest on the involutes and stand proud of the tips.",
            f"Try {usual.diameter:g} mm." if usual else "Leave the key out.",
        )
    return found
