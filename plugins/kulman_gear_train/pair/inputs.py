"""The `[gear_pair]` table of a project file."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from kulman.inputs import Angle, Inputs, Length, Ratio

Teeth = Annotated[int, Field(ge=3, le=1000)]
Shift = Annotated[Ratio, Field(ge=-5, le=5)]
Size = Annotated[Length, Field(gt=0, le=200_000)]
Bore = Annotated[Length, Field(ge=0, le=200_000)]
Number = Annotated[int, Field(ge=1, le=99)]


class GearPairInputs(Inputs):
    """Two cylindrical wheels in mesh. In each list the pinion, which drives, comes first."""

    teeth: tuple[Teeth, Teeth]
    """The numbers of teeth, as [12, 17]."""
    module: Length = Field(ge=0.05, le=100)
    """The normal module."""
    shifts: Annotated[list[Shift], Field(min_length=1, max_length=2)] | None = None
    """Accepted shifts on the normal module; with `centre_distance` the first is enough. By default none."""
    centre_distance: Size | None = None
    """The centre distance that the shifts must give."""
    aim: Literal["contact", "bending", "sliding"] | None = None
    """What to choose the shifts for: contact strength, bending strength or equal specific sliding."""
    least_contact_ratio: Ratio | None = Field(None, ge=1, le=3)
    """The least transverse contact ratio: by default 1.1, or 1.2 if `aim` chooses the shifts; 1 for helical teeth."""
    least_tip_thickness: Ratio = Field(0.3, ge=0, le=1)
    """The least normal thickness of a tip, in modules."""
    internal: bool = False
    """Whether the second wheel is a ring."""
    helix_angle: Angle = Field(0.0, ge=0, le=50)
    """On the reference cylinder; 0 for spur teeth."""
    hand: Literal["right", "left"] = "right"
    """Of the pinion's helix."""
    herringbone: bool = False
    """Whether the helix reverses in the middle of the face."""
    width: Size | None = None
    """The face width; by default 10 modules, or for helical teeth enough for an overlap ratio of 1."""
    bores: tuple[Bore, Bore] | None = None
    """Diameters of the bores, 0 for none; by default about 0.4 of the root diameter. A ring has none."""
    rim_diameter: Size | None = None
    """The outer diameter of a ring; by default 6 modules more than its root diameter."""
    tip_diameters: tuple[Size, Size] | None = None
    """Accepted tip diameters."""
    pin_diameters: tuple[Size, Size] | None = None
    """Of the measuring pins or balls; by default about 1.7 modules, or 1.5 for a ring."""
    pressure_angle: Angle = Field(20.0, ge=10, le=45)
    """Of the basic rack."""
    addendum: Ratio = Field(1.0, ge=0.3, le=1.6)
    """Of the basic rack, in modules."""
    clearance: Ratio = Field(0.25, ge=0, le=0.6)
    """Of the basic rack, in modules."""
    root_radius: Ratio | None = Field(None, ge=0, le=1)
    """Of the basic rack, in modules; by default the greatest that fits, which is 0.38 for the standard rack."""
    numbers: tuple[Number, Number] = (1, 2)
    """The numbers that the wheels bear in the documents."""
