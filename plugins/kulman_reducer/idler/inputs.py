"""What an `idler_train` step takes."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field, StrictInt, field_validator

from kulman.inputs import Inputs, Length, Ratio, Speed, Torque

GUIDE_RATIO = 2
GUIDE_RANGES = ((18, 34), (20, 52))
"""The ratio, and the teeth of pinion and idler, for which the regression models were fitted."""

Teeth = Annotated[StrictInt, Field(ge=8, le=400)]


class IdlerInputs(Inputs):
    """An input pinion, an idler and an output wheel in a row, cut without profile shift."""

    module: Length = Field(ge=0.5, le=50)
    """Module of all three wheels."""
    ratio: Ratio = Field(GUIDE_RATIO, ge=1, le=10)
    """Speed of the input shaft over that of the output shaft."""
    max_length: Length = Field(gt=0, le=1e5)
    """Greatest size A over the tip circles, along the line of centres."""
    max_height: Length = Field(gt=0, le=1e5)
    """Greatest size B across the line of centres: the largest tip diameter."""
    input_teeth_range: tuple[Teeth, Teeth] = GUIDE_RANGES[0]
    """Fewest and most teeth of the pinion in the search."""
    idler_teeth_range: tuple[Teeth, Teeth] = GUIDE_RANGES[1]
    """Fewest and most teeth of the idler in the search."""
    model: Literal["regression", "exact"] | None = None
    """What the search uses: the guide's regression models (the default wherever they hold), or exact geometry."""
    teeth: tuple[Teeth, Teeth, Teeth] | None = None
    """Accepted teeth of pinion, idler and output wheel, which are checked."""
    contact_ratio_levels: list[Annotated[Ratio, Field(ge=1, le=2)]] | None = Field(None, min_length=1, max_length=8)
    """Contact ratios whose isolines the chart shows. By default, round ones near the optimum."""
    wheel_width: Length | None = Field(None, ge=1, le=5000)
    """Accepted face width of the output wheel. By default a quarter of its pitch diameter, rounded up."""
    output_torque: Torque | None = Field(None, gt=0, le=1e8)
    """Torque on the output shaft."""
    output_speed: Speed | None = Field(None, gt=0, le=1e5)
    """Speed of the output shaft."""
    mesh_efficiency: Ratio = Field(0.97, ge=0.5, le=1)
    """Efficiency of one mesh with its bearings."""

    @field_validator("input_teeth_range", "idler_teeth_range")
    @classmethod
    def _rising(cls, ends: tuple[int, int]) -> tuple[int, int]:
        if ends[0] >= ends[1]:
            raise ValueError("The range does not rise. Give the fewest teeth first, then a greater number.")
        return ends
