"""The `[gear_design]` table of a project file."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from kulman.inputs import Angle, Inputs, Length, Ratio, Stress, Torque

Teeth = Annotated[int, Field(ge=6, le=5000)]


class GearDesignInputs(Inputs):
    """A closed pair of unshifted steel wheels. In each list the pinion, which drives, comes first."""

    kind: Literal["spur", "helical", "herringbone", "bevel"] = "spur"
    """A bevel pair has straight teeth and shafts at 90°."""
    torque: Torque = Field(ge=0.1, le=1e6)
    """On the pinion."""
    ratio: Ratio = Field(ge=1, le=12.5)
    """The wanted z2/z1."""
    allowable_stress: Stress = Field(ge=100, le=2500)
    """The allowable contact stress of the pair."""
    width_factor: Ratio | None = Field(None, ge=0.1, le=2.5)
    """The pinion's width over its diameter: by default 1, herringbone 1.4, bevel 0.4 or as much as the cone allows."""
    load_factor: Ratio | None = Field(None, ge=1, le=3)
    """K_Hβ, for the uneven load along a tooth: by default 1.05, herringbone 1.08."""
    ratio_tolerance: float = Field(4.0, ge=0, le=20)
    """The allowed error of the ratio, in per cent."""
    width: Length | None = Field(None, ge=6, le=5000)
    """An accepted face width of the pinion."""
    module: Length | None = Field(None, ge=0.5, le=100)
    """An accepted module: the normal one, or the outer one of a bevel pair."""
    helix_angle: Angle | None = Field(None, ge=1, le=45)
    """An accepted helix angle."""
    teeth: tuple[Teeth, Teeth] | None = None
    """Accepted numbers of teeth, as [25, 100]."""
