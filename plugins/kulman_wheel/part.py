"""A gear wheel as a part: the one description from which its drawing, solid and mass come. Millimetres."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from kulman.catalogues import ParallelKey, parallel_key
from kulman.geometry import Contour, polar
from kulman.keyway import bore_outline
from kulman.solid import Body, Extrusion, Part, Revolution, Teeth
from kulman_gear_train.pair.outline import outline
from kulman_gear_train.pair.solid import toothed_body
from kulman_gear_train.pair.wheel import Wheel

Form = Literal["webbed", "disc", "pinion_shaft"]
DENSITY = 7850e-9
"""Of steel, kg/mm³."""
_OVERRUN = 0.5  # a cutting body that ends exactly on a face can leave a film behind
_QUARTER = math.tan(math.pi / 8)


@dataclass(frozen=True)
class Holes:
    """Equally spaced holes through the web; the first is in line with the keyway."""

    count: int
    diameter: float
    circle: float

    @property
    def centres(self) -> list[complex]:
        """With the keyway along +x."""
        return [polar(self.circle / 2, 360 * index / self.count) for index in range(self.count)]


@dataclass(frozen=True)
class Web:
    """What two equal recesses leave between the hub and the rim."""

    thickness: float
    rim_diameter: float
    """The inner diameter of the rim."""
    fillet: float
    holes: Holes | None = None


@dataclass(frozen=True)
class GearWheel:
    """A keyed wheel, symmetric about its middle plane. The hub runs from x = 0 to `hub_length`."""

    gear: Wheel
    """The teeth: module, number, shift, helix and every circle."""
    width: float
    tip_chamfer: float
    bore: float
    bore_chamfer: float
    hub_diameter: float
    """The root diameter, if the wheel is a flat disc."""
    hub_length: float
    web: Web | None = None

    @property
    def key(self) -> ParallelKey:
        """The key that the bore takes."""
        return parallel_key(self.bore)

    @property
    def face(self) -> float:
        """The x at which the rim begins."""
        return (self.hub_length - self.width) / 2

    def section(self, *, teeth: bool = True, keyway: bool = False) -> Contour:
        """Return the axial half-section, x + i·radius: up to the tips or only to the roots, and over the keyway or not.

        The holes of the web are not taken out.
        """
        bore, chamfer = self.bore / 2, self.bore_chamfer
        floor = bore + self.key.hub_depth if keyway else bore
        sunk = bore + chamfer - floor
        side = [(complex(sunk, floor), 0.0), (1j * (bore + chamfer), 0.0)] if sunk > 0 else [(1j * floor, 0.0)]
        if self.web:
            side += self._recess(self.web)
        elif self.face:
            side += [(complex(x, self.hub_diameter / 2), 0.0) for x in (0, self.face)]
        top = complex(self.face, (self.gear.tip_diameter if teeth else self.gear.root_diameter) / 2)
        side += [(top - 1j * self.tip_chamfer, 0.0), (top + self.tip_chamfer, 0.0)] if teeth else [(top, 0.0)]
        points, bulges = zip(*side, strict=True)
        mirrored = (self.hub_length - point.conjugate() for point in reversed(points))
        return Contour((*points, *mirrored), (*bulges, *bulges[-2::-1], 0.0))

    def _recess(self, web: Web) -> list[tuple[complex, float]]:
        """The near recess from the hub's face to the rim's: points, and the bulges that leave them."""
        floor, hub, rim = (self.hub_length - web.thickness) / 2, self.hub_diameter / 2, web.rim_diameter / 2
        return [
            (1j * hub, 0.0),
            (complex(floor - web.fillet, hub), _QUARTER),
            (complex(floor, hub + web.fillet), 0.0),
            (complex(floor, rim - web.fillet), _QUARTER),
            (complex(floor - web.fillet, rim), 0.0),
            (complex(self.face, rim), 0.0),
        ]

    @cached_property
    def volume(self) -> float:
        """In mm³: the turned body by Pappus's theorem, plus the teeth, less the holes and the keyway."""
        start = self.section(teeth=False).points(1e-4)
        end = np.roll(start, -1)
        body = abs(np.sum((end - start).real * (start.imag**2 + start.imag * end.imag + end.imag**2))) * math.pi / 3
        holes = self.web and self.web.holes
        drilled = holes.count * math.pi * holes.diameter**2 / 4 * self.web.thickness if self.web and holes else 0.0
        return float(body + self._teeth_volume() - drilled - self._keyway_volume())

    @property
    def mass(self) -> float:
        """In kg."""
        return self.volume * DENSITY

    def _teeth_volume(self) -> float:
        gear, depths = self.gear, _midpoints(self.tip_chamfer)
        thicknesses = gear.thickness_at(gear.tip_diameter - 2 * (self.tip_chamfer - depths))
        bevelled = 2 * gear.teeth * np.mean(np.maximum(thicknesses, 0) * depths) * self.tip_chamfer
        return float((outline(gear).area - math.pi * gear.root_diameter**2 / 4) * self.width - bevelled)

    def _keyway_volume(self) -> float:
        steps = _midpoints(min(self.bore_chamfer, self.key.hub_depth))
        radii = self.bore / 2 + steps
        arcs = 2 * radii * np.arcsin(self.key.width / 2 / radii)
        bevelled = 2 * np.sum(arcs * (self.bore_chamfer - steps)) * 2 * steps[0]
        return float((bore_outline(self.bore).area - math.pi * self.bore**2 / 4) * self.hub_length - bevelled)

    def solid(self, title: str) -> Part:
        """Describe the solid with true teeth: the hub from z = 0, the keyway and the near end of a tooth on +x."""
        length, blank = self.hub_length, Revolution(self.section(teeth=False))
        cuts: list[Body] = [Extrusion(self._slot(), -_OVERRUN, length + _OVERRUN)]
        if self.web and (holes := self.web.holes):
            cuts += [Extrusion(Contour.circle(holes.diameter / 2, centre), 0, length) for centre in holes.centres]
        teeth = Teeth(toothed_body(self.gear, self.width, start=self.face), self.gear.teeth, self.tip_chamfer)
        return Part(title, [blank], cuts, colour=(0.8, 0.66, 0.35), teeth=teeth)

    def _slot(self) -> Contour:
        corner = complex(self.bore / 2 + self.key.hub_depth, self.key.width / 2)
        return Contour.polygon([corner, 1j * corner.imag, -1j * corner.imag, corner.conjugate()])


def _midpoints(length: float) -> np.ndarray:
    return (np.arange(40) + 0.5) * length / 40
