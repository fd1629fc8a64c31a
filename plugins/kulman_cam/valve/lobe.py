"""Half of a valve cam's lobe, and the tappet's motion over the whole turn that follows from it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from kulman.errors import InfeasibleError
from kulman_cam.laws import Array, Derivatives, Law, Piece
from kulman_cam.motion import Motion, Phase


@dataclass(frozen=True)
class Lobe:
    """The rise from the base circle to the full stroke. The return is its mirror image."""

    pieces: tuple[Piece, ...]
    """End to end from 0, over the cam angle in radians; each gives s, ds/dφ and d²s/dφ² in mm. `integrate_stages`
    makes them from stages whose lengths are in radians."""
    opening: float
    """The cam angle in degrees at which the clearance is taken up."""
    top_dwell: float = 0.0
    """The whole dwell at full lift, degrees."""
    figures: Mapping[str, float] = field(default_factory=dict)
    """The law's own constants by name, for the note; the function that makes the lobe lists them."""

    @property
    def rise_angle(self) -> float:
        """From the base circle to the full stroke, degrees."""
        return math.degrees(self.pieces[-1].end)

    def motion(self, name: str, stroke: float) -> Motion:
        """Return the rise from cam angle 0, the top dwell if there is one, the return and the base circle."""
        rise, top, span = self.rise_angle, self.top_dwell, self.pieces[-1].end
        end = 2 * rise + top
        if end > 355:
            cause = f"With its ramps the lobe takes {end:.4g}°, which leaves no base circle."
            raise InfeasibleError("action_angle", cause, "Shorten the action angle or the ramp.")
        up = tuple(_unit(piece, span, stroke) for piece in self.pieces)
        down = tuple(_mirrored(piece) for piece in reversed(up))
        phases = (
            Phase("rise", 0.0, rise, Law(name, up), 0.0, stroke),
            Phase("dwell", rise, top, None, stroke, stroke),
            Phase("return", rise + top, rise, Law(name, down), stroke, 0.0),
            Phase("dwell", end, 360 - end, None, 0.0, 0.0),
        )
        return Motion([phase for phase in phases if phase.angle > 1e-9])


def _unit(piece: Piece, span: float, stroke: float) -> Piece:
    def evaluate(share: Array) -> Derivatives:
        lift, velocity, acceleration = piece.evaluate(share * span)
        return lift / stroke, velocity * span / stroke, acceleration * span**2 / stroke

    return Piece(piece.start / span, piece.end / span, evaluate)


def _mirrored(piece: Piece) -> Piece:
    def evaluate(share: Array) -> Derivatives:
        f, slope, bend = piece.evaluate(1 - share)
        return 1 - f, slope, -bend

    return Piece(1 - piece.end, 1 - piece.start, evaluate)
