"""The `[cam_law]` table of a project file."""

from __future__ import annotations

from pydantic import Field

from kulman.inputs import Angle, Inputs, Length, Ratio


class PieceInputs(Inputs):
    """One piece of the acceleration diagram. Heights are relative to others on the same side of the axis."""

    length: Ratio = Field(1.0, ge=0.001, le=1000)
    """Its length at any scale; together the pieces fill the rise."""
    height: Ratio = Field(ge=-1000, le=1000)
    """A constant's height, a line's height at its start, or a sine's amplitude; negative below the axis."""
    to: Ratio | None = Field(None, ge=-1000, le=1000)
    """For a sloping line: its height at the end."""
    sine: tuple[Angle, Angle] | None = None
    """For a sine: its argument at the start and at the end, such as [0, 180] for a half wave."""


class DiagramInputs(Inputs):
    """A rise given by the shape of its acceleration diagram."""

    stroke: Length = Field(ge=0.1, le=2000)
    """The follower's travel."""
    rise: Angle = Field(ge=5, le=360)
    """The cam angle of the rise."""
    pieces: list[PieceInputs] = Field(min_length=1, max_length=12)
    """The pieces of the diagram, in order."""
    angle: Angle | None = Field(None, gt=0)
    """The cam angle at which the lift is wanted; by default, the middle of the rise."""
    parts: int = Field(12, ge=4, le=24, strict=True)
    """About how many parts the chord construction takes; each piece gets a whole number of them."""
