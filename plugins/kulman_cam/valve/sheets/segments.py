"""How the documents divide the rise into numbered segments."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from kulman_cam.motion import State
from kulman_cam.valve.design import ValveDesign
from kulman_cam.valve.inputs import ARC_KINDS


@dataclass(frozen=True)
class Segment:
    """A part of the rise between two cam angles. The ramp, if there is one, has the number 0."""

    number: int
    start: float
    end: float

    @property
    def angle(self) -> float:
        """Its length in degrees."""
        return self.end - self.start


def segments(design: ValveDesign) -> list[Segment]:
    """Return the law's pieces; the many pieces of a shaped law are grouped by the sign of the acceleration."""
    ends = [stretch.end for stretch in design.motion.stretches if stretch.phase.kind == "rise"]
    if design.inputs.profile == "shaped":
        turn = next(end for end in ends[1:] if design.motion.at(end + 1e-3).acceleration[0] <= 1e-9)
        ends = [ends[0], turn, ends[-1]]
    first = int(design.inputs.profile in ARC_KINDS)
    return [Segment(number, *bounds) for number, bounds in enumerate(pairwise([0.0, *ends]), first)]


def nose_angle(design: ValveDesign) -> float:
    """Return the cam angle about which the lobe is symmetric."""
    return design.lobe.rise_angle + design.lobe.top_dwell / 2


def lobe_state(design: ValveDesign) -> State:
    """Sample the motion while the tappet is off the base circle."""
    stretches = [stretch for stretch in design.motion.stretches if stretch.phase is not design.motion.phases[-1]]
    return State.joined(stretch.sample(49 if len(stretches) < 20 else 9) for stretch in stretches)
