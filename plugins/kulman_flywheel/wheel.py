"""The flywheel as a part, described once for its drawing, its solid, its mass and its inertia. Millimetres.

The wheel is a half section turned about z, less the openings in its web and the bore. The keyway lies along +y.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kulman.catalogues import ParallelKey, parallel_key
from kulman.geometry import Contour, direction, polar
from kulman.keyway import bore_cuts, bore_outline
from kulman.solid import Extrusion, Part, Revolution
from kulman_flywheel.materials import Material

OPENINGS = 6
"""How many holes or spokes there are."""
_QUARTER = math.tan(math.pi / 8)


@dataclass(frozen=True)
class Holes:
    """Round holes in a disc; one lies over the keyway."""

    diameter: float
    circle: float
    """The diameter on which their centres lie."""

    @property
    def reach(self) -> tuple[float, float]:
        """The least and the greatest radius of an opening."""
        return (self.circle - self.diameter) / 2, (self.circle + self.diameter) / 2

    @property
    def opening(self) -> Contour:
        """One of the openings."""
        return Contour.circle(self.diameter / 2, 0.5j * self.circle)


@dataclass(frozen=True)
class Spokes:
    """Straight spokes of rectangular section, left between windows in the web; one lies over the keyway."""

    width: float
    reach: tuple[float, float]
    """The least and the greatest radius of a window."""
    corner: float
    """The radius of a window's corners."""

    @property
    def corners(self) -> tuple[complex, complex]:
        """The centres of the inner and the outer corner beside the spoke along +y."""
        aside = self.width / 2 + self.corner
        inner, outer = self.reach[0] + self.corner, self.reach[1] - self.corner
        return complex(-aside, math.sqrt(inner**2 - aside**2)), complex(-aside, math.sqrt(outer**2 - aside**2))

    @property
    def opening(self) -> Contour:
        """The window to the left of that spoke."""
        near, far = self.corners
        side = [near * self.reach[0] / abs(near), near + self.corner, far + self.corner, far * self.reach[1] / abs(far)]
        mirrored = [point.conjugate() * polar(1, 180 + 360 / OPENINGS) for point in reversed(side)]
        lean = direction(near) - 90, direction(far) - 90
        inner, outer = 90 - lean[0], 90 + lean[1]
        sweeps = (inner, 0, outer, 360 / OPENINGS - 2 * lean[1], outer, 0, inner, 2 * lean[0] - 360 / OPENINGS)
        return Contour((*side, *mirrored), tuple(math.tan(math.radians(sweep) / 4) for sweep in sweeps))


@dataclass(frozen=True)
class Wheel:
    """A rim, a web and a hub, symmetrical about the middle of the hub, which runs from z = 0 to `hub_length`."""

    material: Material
    diameter: float
    inner_diameter: float
    width: float
    web: float
    """The thickness of the disc or the spokes."""
    lightening: Holes | Spokes
    hub_diameter: float
    hub_length: float
    bore: float
    key_length: float
    fillet: float
    chamfer: float
    """At 45°, on both edges of the rim and both ends of the bore."""

    @property
    def key(self) -> ParallelKey:
        """The key's section."""
        return parallel_key(self.bore)

    @property
    def form(self) -> str:
        """`disc` or `spokes`."""
        return "disc" if isinstance(self.lightening, Holes) else "spokes"

    def section(self, floor: float = 0.0, chamfer: float = 0.0) -> Contour:
        """Return the half section outside the radius `floor`, as z + i·radius. A drawing may enlarge the `chamfer`."""
        face, web, fillet = (self.hub_length - self.width) / 2, (self.hub_length - self.web) / 2, self.fillet
        hub, inner, outer, edge = self.hub_diameter / 2, self.inner_diameter / 2, self.diameter / 2, self.chamfer
        edge = max(edge, chamfer)
        side = [(0, floor), (0, hub), (web - fillet, hub), (web, hub + fillet), (web, inner - fillet)]
        side += [(web - fillet, inner), (face, inner), (face, outer - edge), (face + edge, outer)]
        near = [complex(*point) for point in side]
        far = [self.hub_length - point.conjugate() for point in reversed(near)]
        bulges = (0.0, 0.0, _QUARTER, 0.0, _QUARTER, 0.0, 0.0, 0.0)
        return Contour((*near, *far), (*bulges, 0.0, *reversed(bulges), 0.0))

    @property
    def openings(self) -> list[Contour]:
        """The holes or windows in the web."""
        return [self.lightening.opening.mapped(polar(1, 360 * index / OPENINGS)) for index in range(OPENINGS)]

    def solid(self, title: str) -> Part:
        """Describe the solid."""
        openings = [Extrusion(opening, 0.0, self.hub_length) for opening in self.openings]
        cuts = [*openings, *bore_cuts(self.bore, 1j, self.hub_length, self.chamfer)]
        return Part(title, [Revolution(self.section(self.bore / 4))], cuts)

    @cached_property
    def _turned(self) -> tuple[float, float]:
        """∫dV and ∫r²·dV of the turned section less the bore and its chamfers, by Green's theorem."""
        points = self.section().points(self.diameter * 1e-6)
        steps = np.roll(points, -1) - points
        nodes, weights = np.polynomial.legendre.leggauss(3)
        radii = points.imag + np.outer((nodes + 1) / 2, steps.imag)
        volume, moment = (math.pi * abs(float(weights @ radii**power @ steps.real)) / power for power in (2, 4))
        area, polar_moment = _plane_moments(bore_outline(self.bore))
        radius = self.bore / 2 + self.chamfer / 3
        bevels = self.chamfer**2 * (2 * math.pi * radius - self.key.width)
        return volume - area * self.hub_length - bevels, moment - polar_moment * self.hub_length - bevels * radius**2

    @property
    def removed(self) -> tuple[float, float]:
        """The mass in kg and the inertia in kg·m² that the openings take out of the web."""
        area, moment = _plane_moments(self.lightening.opening)
        layer = OPENINGS * self.web * self.material.density
        return area * layer * 1e-9, moment * layer * 1e-15

    @property
    def mass(self) -> float:
        """kg."""
        return self._turned[0] * self.material.density * 1e-9 - self.removed[0]

    @property
    def inertia(self) -> float:
        """About the axis, in kg·m²."""
        return self._turned[1] * self.material.density * 1e-15 - self.removed[1]


def _plane_moments(contour: Contour) -> tuple[float, float]:
    """Return a contour's area and its polar moment about the origin, summed over triangles from there."""
    start = contour.points(math.sqrt(contour.area) * 1e-5)
    end = np.roll(start, -1)
    products = start.conjugate() * end
    return contour.area, abs(float(products.imag @ (np.abs(start) ** 2 + products.real + np.abs(end) ** 2))) / 12
