"""A plugin for the host's tests, with every shape of input that a real one may use."""

import math
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np
from pydantic import Discriminator, Field, Tag, field_validator

from kulman import Calculation, Check, InfeasibleError, Inputs, Result, Template, hookimpl
from kulman.inputs import Angle, DataFile, Length, Ratio, Speed, Unit
from kulman.tables import read_numbers


class DiscInputs(Inputs):
    radius: Length = Field(gt=0)
    """The outer radius."""
    limit: Length = 100


@dataclass(kw_only=True, eq=False)
class Disc(Result):
    secret: int = 42


def disc(inputs):
    if inputs.radius > 1000:
        raise InfeasibleError("radius", "No lathe takes it.", "Give at most 1000 mm.")
    return Disc(
        values={"diameter": np.float64(2 * inputs.radius), "holes": np.int64(6), "turn": math.pi, "grade": "45"},
        tables={"rim": {"x_1": np.array([inputs.radius, -0.0]), "angle": [0, 90]}},
        checks=[Check("size", np.float64(inputs.radius), "<=", inputs.limit, "mm", "радіус $r_{0}$")],
        remarks=["Keep $r_{0}$ ≤ 5 [/bold] µm"],
    )


class Rise(Inputs):
    rise: Angle = Field(gt=0)
    law: Literal["cycloidal", "harmonic"]


class Return(Inputs):
    return_: Angle = Field(alias="return", gt=0)
    law: Literal["cycloidal", "harmonic"]


class Dwell(Inputs):
    dwell: Angle


class Pin(Inputs):
    kind: Literal["pin"]
    diameter: Length


class Slot(Inputs):
    kind: Literal["slot"]
    width: Length


def _phase_tag(value):
    return next((key for key in ("rise", "dwell") if isinstance(value, dict) and key in value), None)


Tagged = Annotated[Annotated[Rise, Tag("rise")] | Annotated[Dwell, Tag("dwell")], Discriminator(_phase_tag)]


class EchoInputs(Inputs):
    length: Length | None = Field(None, gt=0)
    angle: Angle | tuple[Angle, Angle] = 0
    speed: Speed = 1
    velocity: Annotated[float, Unit("m/s")] = 0
    share: Ratio = 1
    count: int = 1
    counts: list[int] = Field([], max_length=3)
    side: Literal["left", "right"] = "left"
    name: str = ""
    sizes: list[Annotated[Length, Field(le=500)]] = Field(default_factory=list)
    points: dict[str, tuple[Length, Length]] = Field(default_factory=dict)
    phases: list[Rise | Return | Dwell] = Field(default_factory=list)
    tagged: list[Tagged] = Field(default_factory=list)
    joint: Annotated[Pin | Slot, Field(discriminator="kind")] | None = None
    table: DataFile | None = None
    disc: Disc | None = None

    @field_validator("count")
    @classmethod
    def _lucky(cls, count):
        if count == 13:
            raise ValueError("It is unlucky. Take 12.")
        return count


@dataclass(kw_only=True, eq=False)
class Echo(Result):
    inputs: EchoInputs


def echo(inputs):
    values = {"length": inputs.length, "inverse": 1 / inputs.count, "huge": inputs.share * 1e300}
    if inputs.table:
        values["rows"] = read_numbers(inputs.table, "table", 2)
    return Echo(values=values, inputs=inputs)


@hookimpl
def kulman_calculations():
    outputs = {
        "diameter": ("mm", "Twice the radius."),
        "holes": ("", "How many holes."),
        "turn": ("rad", "Half a turn."),
        "rim.*": ("deg", "Anything else on the rim."),
        "rim.x_*": ("mm", "Abscissas."),
    }
    return [
        Calculation("disc", "A plain disc.", DiscInputs, disc, outputs, ["diameter"]),
        Calculation("echo", "Returns its inputs.", EchoInputs, echo, {"length": ("mm", "As given.")}),
    ]


@hookimpl
def kulman_templates():
    return [
        Template("disc", "A disc.", "# Диск\n[disc]\nradius = 5\n"),
        Template("discs", "Discs.", "[disc]\nradius = 1\n", lambda number: f"[disc]\nradius = {int(number)}\n"),
    ]
