"""The base of every step's inputs, and the field types that carry a unit."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

from pydantic import BaseModel, ConfigDict


class Inputs(BaseModel):
    """A table of a project file. A docstring under a field is its description in `kulman describe`."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        arbitrary_types_allowed=True,
        use_attribute_docstrings=True,
        defer_build=True,
    )


Length = Annotated[float, "mm"]
Angle = Annotated[float, "deg"]
Speed = Annotated[float, "rpm"]
Force = Annotated[float, "N"]
Torque = Annotated[float, "N·m"]
Stress = Annotated[float, "MPa"]
Mass = Annotated[float, "kg"]
Inertia = Annotated[float, "kg·m²"]
Power = Annotated[float, "kW"]
Roughness = Annotated[float, "µm"]
Stiffness = Annotated[float, "N/mm"]
Ratio = Annotated[float, ""]
DataFile = Annotated[Path, "relative to the project file"]
