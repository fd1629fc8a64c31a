"""A designed pair's numbers, and its section of the note."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from kulman.result import Context, Result
from kulman_gear_train.design.sizing import Sizing

if TYPE_CHECKING:
    from kulman.note import Chapter

_OF_PAIR = {
    "required_diameter": "required",
    "module": "module",
    "ratio": "ratio",
    "helix_angle": "helix",
    "centre_distance": "distance",
    "contact_ratio": "contact_ratio",
    "mean_module": "mean_module",
    "cone_distance": "cone_distance",
    "mean_cone_distance": "mean_distance",
    "contact_stress": "stress",
    "tangential_force": "tangential",
    "radial_force": "radial",
    "axial_force": "axial",
    "wheel_torque": "wheel_torque",
}
_OF_WHEELS = {
    "reference_diameters": "diameter",
    "tip_diameters": "tip",
    "root_diameters": "root",
    "cone_angles": "cone",
    "mean_diameters": "mean",
}


@dataclass(kw_only=True, eq=False)
class GearDesignResult(Result):
    """The result of a `gear_design` step."""

    sizing: Sizing

    @classmethod
    def of(cls, sizing: Sizing) -> GearDesignResult:
        """Gather the numbers of a design."""
        found = {key: quantity.value for key, quantity in sizing.work.items()}
        values: dict[str, Any] = {name: found[key] for name, key in _OF_PAIR.items() if key in found}
        values |= {
            name: [found[f"{key}:1"], found[f"{key}:2"]] for name, key in _OF_WHEELS.items() if f"{key}:1" in found
        }
        values["teeth"] = [int(found["teeth:1"]), int(found["teeth:2"])]
        values["widths"] = [found["width:1"], found.get("width:2", found["width:1"])]
        values.setdefault("axial_force", 0.0)
        return cls(sizing=sizing, values=values, checks=[check for check, *_ in sizing.checks.values()])

    def chapter(self, context: Context) -> Chapter:
        from kulman_gear_train.design.note import chapter

        return chapter(self.sizing, context)
