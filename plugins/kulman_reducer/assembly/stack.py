"""The axial stack of a shaft: where its bearings, shims, caps and seal stand between the two walls."""

from __future__ import annotations

import math
from dataclasses import replace

from kulman.catalogues import Cover, cover_for
from kulman_reducer.assembly.model import ShaftUnit, Support
from kulman_shaft.mounting import Mounting

BEARING_INSET = 3.0
"""From the inner wall to a bearing's face; the course guide allows 3 to 5."""
SHIM = 1.0
"""A set of steel shims under each cap, by which the axial play is set."""
END_CLEARANCE = 8.0
"""From the heads of a cap's screws to the shoulder of the shaft's end; the guide allows 8 to 12."""


def bearing_face(mounting: Mounting) -> float:
    """Return the distance from the middle of the cavity to the inner face of each bearing."""
    return (mounting.span - mounting.bearing.width) / 2


def caps_of(mounting: Mounting) -> tuple[Cover, Cover]:
    """Return the catalogue's caps for the left and the right bearing: sealed where the shaft has an end."""
    ends, size = (mounting.shaft.sections[0], mounting.shaft.sections[-1]), mounting.bearing.outer_diameter
    left, right = (cover_for(size, "sealed" if section.role == "end" else "blind") for section in ends)
    return left, right


def least_depth(mounting: Mounting) -> float:
    """Return the depth of bore that takes the bearing and the catalogue's spigot."""
    return BEARING_INSET + mounting.bearing.width + max(cap.spigot_length for cap in caps_of(mounting)) - SHIM


def supports_of(mounting: Mounting, wall_at: float) -> tuple[Support, Support]:
    """Stack both bores. Each spigot is made long enough to reach the outer ring, and a seal lies against its lip."""

    def support(side: int, cap: Cover) -> Support:
        face = bearing_face(mounting)
        spigot = wall_at + SHIM - face - mounting.bearing.width
        found = Support(side, face, wall_at, SHIM, replace(cap, height=round(cap.flange_thickness + spigot, 6)))
        if cap.kind == "blind" or not mounting.seal:
            return found
        return replace(found, seal=mounting.seal, seal_at=found.cap_at - cap.wall - mounting.seal.width)

    left, right = caps_of(mounting)
    return support(-1, left), support(1, right)


def start_of(mounting: Mounting) -> float:
    """Return the y of the shaft's left end."""
    return -sum(mounting.planes) / 2


def shoulder_at(unit: ShaftUnit) -> float:
    """Return the |y| of the shoulder against which a coupling sits on the shaft's end."""
    return abs(unit.y(unit.shaft.stations[1 if unit.end_side * unit.sense < 0 else -2]))


def reaching(mounting: Mounting, shoulder: float) -> Mounting:
    """Return a shaft whose end is on the right, with its journal just long enough to put the shoulder at `shoulder`."""
    *rest, journal, end = mounting.shaft.sections
    length = math.ceil(shoulder - start_of(mounting) - mounting.shaft.stations[-3] - 1e-6)
    return replace(mounting, shaft=replace(mounting.shaft, sections=(*rest, replace(journal, length=length), end)))
