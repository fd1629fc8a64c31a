"""What a `planetary` step takes."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field, StrictInt, field_validator

from kulman.inputs import Inputs, Length, Ratio, Speed, Stress, Torque
from kulman.result import Result

MOST_TEETH = 400
_LATIN = str.maketrans("АДЙЈИ", "AJJJJ")


class PlanetaryInputs(Inputs):
    """A planetary stage with one fixed central wheel."""

    scheme: Literal["simple", "AA", "AJ", "JJ"] = "simple"
    """Sun, planets and ring; or double planets whose two meshes are each external (A) or internal (J)."""
    ratio: Ratio | None = Field(None, ge=-1e6, le=1e6)
    """Speed of the sun (wheel 1) over that of the carrier; negative if they turn opposite ways."""
    total_ratio: Ratio | None = Field(None, ge=1e-6, le=1e6)
    """Ratio of the whole drive, with gear_pair. Without ratio, that is derived and rounded to one decimal."""
    tolerance: Ratio = Field(0, ge=0, le=0.2)
    """How far the teeth may miss the ratio, as a share of it: 0.02 is 2 %. With 0 they give it exactly."""
    planets: StrictInt = Field(3, ge=1, le=12)
    """Number of equally spaced planets."""
    min_teeth: StrictInt = Field(17, ge=8, le=MOST_TEETH)
    """Fewest teeth of any wheel."""
    max_teeth: StrictInt = Field(200, ge=8, le=MOST_TEETH)
    """Most teeth of any wheel in the search."""
    ring_rule: Literal["handbook", "exact"] | None = None
    """No jamming in a ring: handbook (20 teeth in 85, 8 apart), or exact geometry, the default for stated teeth."""
    rank: Literal["teeth", "diameter"] = "teeth"
    """What the best candidate has least of: max(z1 + 2·z2, z4 + 2·z3), or the diameter round all pitch circles."""
    teeth: list[Annotated[StrictInt, Field(ge=5, le=2000)]] | None = None
    """Accepted teeth, which are checked: z1, z2, z3, z4, or sun, planet and ring for the simple scheme."""
    module: Length | None = Field(None, ge=0.05, le=100)
    """Accepted module of all wheels. By default the least standard one that carries output_torque."""
    driver: Literal["sun", "carrier"] | None = None
    """The input member. By default the one that suits total_ratio, else the sun if it is faster or has input_speed."""
    input_speed: Speed | None = Field(None, ge=-1e6, le=1e6)
    """Speed of the input member, positive anticlockwise."""
    output_torque: Torque | None = Field(None, gt=0, le=1e9)
    """Greatest torque at the end of the drive: after gear_pair, if there is one."""
    gear_pair: Result | None = None
    """The fixed-axis pair that the stage drives, as "@gear_pair"."""
    inverted_efficiency: Ratio = Field(0.92, ge=0.5, le=1)
    """Efficiency of the same wheels with the carrier held."""
    allowable_stress: Stress = Field(200, ge=1, le=2000)
    """Allowable bending stress of the teeth."""
    width_factor: Ratio = Field(10, ge=2, le=50)
    """Face width over module."""
    load_factor: Ratio = Field(1.5, ge=1, le=10)
    """Allows for dynamic load and for uneven sharing along the teeth and between the planets."""

    @field_validator("scheme", mode="before")
    @classmethod
    def _either_alphabet(cls, name: object) -> object:
        if not isinstance(name, str):
            return name
        if name.strip().lower() in ("simple", "проста", "простий"):
            return "simple"
        latin = name.strip().upper().translate(_LATIN)
        return latin if latin in ("AA", "AJ", "JJ") else name
