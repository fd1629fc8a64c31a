"""The cam as a part, described once for its drawing, its solid and its mass. Millimetres."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from kulman.catalogues import ParallelKey, parallel_key, preferred_above
from kulman.errors import InfeasibleError, InputError
from kulman.geometry import Contour, direction, polar
from kulman.keyway import bore_outline
from kulman_cam.dynamics import Loads
from kulman_cam.followers import Follower
from kulman_cam.inputs import CamInputs
from kulman_cam.materials import Material, find_material
from kulman_cam.motion import Motion
from kulman_cam.profile import PolarTable, fit_profile, polar_table

SHAFT_STRESS = 20.0
"""MPa: the reduced torsional stress by which a shaft is first sized, bending left out."""
_BORES = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50, 56, 60, 63, 71, 80, 90, 100, 110, 125)


@dataclass(frozen=True)
class Hub:
    """A boss on one side of the disc."""

    diameter: float
    length: float
    """How far it stands out of the disc."""


@dataclass(frozen=True)
class CamPart:
    """The disc lies from z = 0 to `width` and the hub above it; contours are as at cam angle 0."""

    outline: Contour
    width: float
    bore: float
    key: ParallelKey
    keyway_angle: float
    """The direction of the keyway, degrees from +x. It is the zero ray, through the contact at cam angle 0."""
    hub: Hub | None
    chamfer: float
    """At 45°, on both ends of the bore."""
    wall: float
    """The thinnest: from the keyway's corner to the outside of the hub or, without one, to the base circle."""
    material: Material
    case_depth: tuple[float, float]
    profile_tolerance: float
    """The permitted deviation of a radius, either way."""
    table: PolarTable

    @property
    def length(self) -> float:
        """The length of the bore."""
        return self.width + (self.hub.length if self.hub else 0.0)

    @property
    def bore_outline(self) -> Contour:
        """The bore with its keyway."""
        return bore_outline(self.bore).mapped(polar(1, self.keyway_angle))

    @property
    def volume(self) -> float:
        """mm³."""
        hub = math.pi * self.hub.diameter**2 / 4 * self.hub.length if self.hub else 0.0
        depths = (np.arange(64) + 0.5) / 64 * self.chamfer
        radii = self.bore / 2 + depths
        rings = 2 * radii * (math.pi - np.arcsin(self.key.width / 2 / radii))  # each less the keyway
        chamfers = 2 * float((rings * (self.chamfer - depths)).mean()) * self.chamfer
        return self.outline.area * self.width + hub - self.bore_outline.area * self.length - chamfers

    @property
    def mass(self) -> float:
        """kg."""
        return self.volume * self.material.density * 1e-9


def keyway_reach(bore: float) -> float:
    """Return the distance from the axis to the corner of the keyway."""
    key = parallel_key(bore)
    return math.hypot(bore / 2 + key.hub_depth, key.width / 2)


def least_wall(bore: float) -> float:
    """Return the wall that a hardened cam should keep over its keyway: a fifth of the bore, and 3 mm at least."""
    return max(3.0, bore / 5)


def shaft_diameter(loads: Loads | None) -> float:
    """Return the least diameter for the driving torque: d = ∛(T/(0.2·[τ]))."""
    return math.cbrt(1000 * max(loads.torque.value, 0.0) / (0.2 * SHAFT_STRESS)) if loads else 0.0


def least_bore(inputs: CamInputs, loads: Loads | None) -> float:
    """Return the stated bore, or the smallest that the part would be given by choice."""
    needed = max(10.0, shaft_diameter(loads))
    return inputs.bore or float(next((bore for bore in _BORES if bore >= needed), _BORES[-1]))


def core_radius(inputs: CamInputs, loads: Loads | None) -> float:
    """Return the base radius that the bore, and a hub that the user asks for, need."""
    bore = least_bore(inputs, loads)
    hub = inputs.hub_diameter or (_hub_diameter(bore) if inputs.hub_length else 0.0)
    return max(keyway_reach(bore) + least_wall(bore), hub / 2 + 1)


def design_part(inputs: CamInputs, motion: Motion, follower: Follower, loads: Loads | None) -> CamPart:
    """Choose what the user has not stated of the part."""
    material, base = find_material(inputs.material), follower.base_radius
    bore = inputs.bore or _bore(inputs, base, least_bore(inputs, loads))
    wall = base - keyway_reach(bore)
    if wall < 0.5:
        raise InfeasibleError(
            "bore",
            f"The keyway of a {bore:g} mm bore breaks through a base circle of radius {base:.3g} mm.",
            f"Reduce bore, or make the base radius {math.ceil(keyway_reach(bore) + least_wall(bore))} mm or more.",
        )
    outline = fit_profile(motion, follower, inputs.arc_tolerance)
    outer = motion.greatest(lambda state: np.abs(follower.pose(state).contact)).value
    width = inputs.width or _width(inputs, follower, loads, outer, material)
    depth = (0.5, 0.8) if min(width, 2 * wall) < 10 else (0.8, 1.2)
    hub = _hub(inputs, bore, width, base)
    return CamPart(
        outline=outline,
        width=width,
        bore=bore,
        key=parallel_key(bore),
        keyway_angle=direction(outline.vertices[0]),
        hub=hub,
        chamfer=min(0.5 if bore <= 18 else 1.0 if bore <= 50 else 1.6, width / 4),
        wall=hub.diameter / 2 - keyway_reach(bore) if hub else wall,
        material=material,
        case_depth=depth if material.treatment == "carburised" else (2 * depth[0], 2 * depth[1]),
        profile_tolerance=inputs.profile_tolerance or (0.02 if outer <= 50 else 0.03 if outer <= 120 else 0.05),
        table=polar_table(motion, follower),
    )


def _bore(inputs: CamInputs, base: float, least: float) -> float:
    """Take a bore in proportion to the cam, or a smaller one if only that leaves a wall."""
    room = min(base, (inputs.hub_diameter or math.inf) / 2)
    wanted = max(least, 0.6 * base)
    sound = [bore for bore in _BORES if bore <= wanted and keyway_reach(bore) + least_wall(bore) <= room + 1e-9]
    return float(max(sound, default=_BORES[0]))


def _width(inputs: CamInputs, follower: Follower, loads: Loads | None, outer: float, material: Material) -> float:
    """Take a width in proportion to the cam, and up to three times that if the contact stress needs it."""
    width = min(max(8.0, 0.18 * outer), 80.0)
    if loads and follower.tip != "knife":
        allowed = inputs.allowable_stress or material.allowable_stress
        width = min(max(width, (loads.contact_stress(follower, 1.0).value / allowed) ** 2), 3 * width)
    return preferred_above(width, whole=True)


def _hub_diameter(bore: float) -> float:
    return preferred_above(max(1.6 * bore, 2 * (keyway_reach(bore) + least_wall(bore))), whole=True)


def _hub(inputs: CamInputs, bore: float, width: float, base: float) -> Hub | None:
    """A hub lengthens the bore to about 1.3 diameters. It stays inside the base circle, clear of the follower."""
    diameter = inputs.hub_diameter or _hub_diameter(bore)
    asked = inputs.hub_diameter or inputs.hub_length
    if diameter / 2 > base - 1 and asked:
        cause = f"A hub of {diameter:g} mm does not fit inside the base circle of diameter {2 * base:.4g} mm."
        key = "hub_diameter" if inputs.hub_diameter else "hub_length"
        raise InputError(key, cause, f"Reduce hub_diameter or bore, enlarge the cam, or leave {key} out.")
    if diameter / 2 < keyway_reach(bore) + 1:
        cure = f"Take {_hub_diameter(bore):g} mm, or a smaller bore."
        raise InputError("hub_diameter", f"The keyway of the {bore:g} mm bore leaves it no wall.", cure)
    if not inputs.hub or diameter / 2 > base - 1:
        return None
    return Hub(diameter, inputs.hub_length or preferred_above(max(1.3 * bore, width + 6), whole=True) - width)
