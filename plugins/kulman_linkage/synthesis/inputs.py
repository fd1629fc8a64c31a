"""The `[synthesis]` table of a project file."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from kulman.inputs import Angle, Inputs, Length, Ratio

Size = Annotated[Length, Field(ge=0.1, le=2e4)]
Distance = Annotated[Length, Field(ge=-2e4, le=2e4)]
Opening = Annotated[Angle, Field(ge=1, le=179)]
Acute = Annotated[Angle, Field(ge=1, le=89)]
Turn = Annotated[Angle, Field(ge=-360, le=360)]


class SynthesisInputs(Inputs):
    """What a linkage must do. Each family takes some of these keys; a length that it would find may be stated."""

    family: Literal[
        "shaper",
        "slotted-link",
        "slider-crank",
        "rocker-extremes",
        "rocker-time-ratio",
        "rocker-transmission",
        "six-bar-extremes",
        "six-bar-time-ratio",
        "four-bar-positions",
        "slider-positions",
    ]
    """The mechanism, and what is asked of it."""
    stroke: Size | None = None
    """The stroke of the slider."""
    time_ratio: Ratio | None = Field(None, ge=1, le=10)
    """The time of the working stroke over that of the idle one."""
    swing: Opening | None = None
    """The angle between the rocker's extreme positions."""
    rocker_angle: Opening | None = None
    """The rocker's angle from +x in the extreme position farthest from the crank's pivot."""
    rocker_angles: list[Turn] | None = Field(None, min_length=2, max_length=3)
    """The rocker's angles from +x: in its two extreme positions, or in three precision positions."""
    crank_angles: tuple[Turn, Turn, Turn] | None = None
    """The crank's angles in three precision positions, in the order in which it passes them."""
    slider_positions: tuple[Distance, Distance, Distance] | None = None
    """The slider's x from the crank's pivot in three precision positions."""
    slider_distance: Distance | None = None
    """The slider's x from the rocker's pivot when the rocker is at `rocker_angle`."""
    transmission_angles: tuple[Opening, Opening] | None = None
    """The least and the greatest angle between coupler and rocker that the linkage must have."""
    transmission_angle: Acute | None = None
    """The least permissible acute angle between coupler and rocker."""
    pressure_angle: Acute | None = None
    """The greatest permissible angle between rod and guide; where it sizes the rod, 30 by default."""
    centre_distance: Size | None = None
    """Between the two fixed pivots."""
    crank: Size | None = None
    """The length of the crank."""
    coupler: Size | None = None
    """The length of the link between crank and rocker."""
    rocker: Size | None = None
    """The length of the rocker."""
    rod: Size | None = None
    """The length of the link that drives the slider."""
    rod_ratio: Ratio | None = Field(None, ge=0.05, le=50)
    """The rod over the crank, rocker or arm that drives it; after a rocker or an arm, at least 0.3 by default."""
    arm: Size | None = None
    """From the slotted link's pivot to the hinge of the rod."""
    slotted_link: Size | None = None
    """The whole length of the shaper's slotted link."""
    overhang: Size | None = None
    """How far that link runs on beyond the block's farthest position; by default 0.45 of the crank."""
    guide_distance: Size | None = None
    """To the guide from the crank's pivot (in a six-bar, the rocker's); by default it halves the rise of the arc."""
    offset: Distance | None = None
    """The y of a guide that runs along x."""
    rotation: Literal["ccw", "cw"] | None = None
    """The crank's sense of rotation: ccw by default. Precision positions fix it by their order."""
    rounding: Length | None = Field(None, ge=0.001, le=100)
    """The step to which lengths are rounded; by default the largest of 1, 0.5, 0.1 and 0.01 that passes the checks."""
    tolerance: Ratio = Field(0.02, gt=0, le=0.5)
    """The permissible relative error of the stroke, the swing, the time ratio and the slider's positions."""
    angle_tolerance: Angle = Field(0.5, gt=0, le=30)
    """The permissible error of an angle that was asked for."""
