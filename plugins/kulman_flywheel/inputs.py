"""The `[flywheel]` table of a project file."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from kulman.inputs import Inertia, Inputs, Length, Ratio, Speed
from kulman.result import Result


class FlywheelInputs(Inputs):
    """The steady running of a machine whose linkage is known."""

    linkage: Result
    """The linkage with its masses and loads, as "@linkage"."""
    fluctuation: Ratio = Field(ge=1e-4, le=0.5)
    """The permitted δ = (ω_max − ω_min)/ω_mean, such as "1/30"."""
    weights: bool = False
    """Whether the weights of the links count in the reduced torque."""
    efficiency: Ratio = Field(0.9, ge=0.05, le=1)
    """Of the drive from the motor to the crank."""
    synchronous_speed: Speed | None = None
    """Of the motor: 750, 1000, 1500 or 3000; by default 1500, or 3000 for a faster crank."""
    motor: bool | str = True
    """The name of an accepted 4А motor, or false for none; by default the least that suffices. An engine has none."""
    drive_inertia: Inertia = Field(0.0, ge=0, le=1e9)
    """Of gears, couplings and other parts that turn with the crank, reduced to it; the rotor is counted apart."""
    shaft_ratio: Annotated[Ratio, Field(ge=0.1, le=1000)] | Literal["motor"] = 1.0
    """The speed of the flywheel's shaft over the crank's, or "motor" for the motor's shaft."""
    form: Literal["disc", "spokes"] | None = None
    """What joins the rim to the hub; by default spokes for a slow casting over 600 mm, else a disc with holes."""
    material: str | None = None
    """СЧ20, 35Л or 45; by default the first that bears the rim speed."""
    diameter: Length | None = Field(None, ge=60, le=10000)
    """The accepted outer diameter of the rim."""
    inner_diameter: Length | None = Field(None, ge=30, le=10000)
    """The accepted inner diameter of the rim; it needs `diameter`."""
    width: Length | None = Field(None, ge=10, le=3000)
    """The accepted width of the rim."""
    bore: Length | None = Field(None, ge=10)
    """The accepted diameter of the bore."""
