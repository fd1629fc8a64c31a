"""A hub's bore with its keyway, as geometry. `kulman.eskd.keyway` draws it."""

from __future__ import annotations

import math

from kulman.catalogues import parallel_key
from kulman.geometry import Contour
from kulman.solid import Body, Extrusion, Revolution

_OVERRUN = 0.5  # a cutting body that ends exactly on a face can leave a film behind


def bore_outline(bore: float) -> Contour:
    """Return a bore of `bore` mm about the origin, with the keyway of its parallel key along +x."""
    key = parallel_key(bore)
    radius, half = bore / 2, key.width / 2
    edge, bottom = complex(math.sqrt(radius**2 - half**2), half), complex(radius + key.hub_depth, half)
    bulge = math.tan((math.pi - math.asin(half / radius)) / 4)
    vertices = (edge, complex(-radius), edge.conjugate(), bottom.conjugate(), bottom)
    return Contour(vertices, (bulge, bulge, 0.0, 0.0, 0.0))


def bore_cuts(bore: float, keyway: complex, length: float, chamfer: float) -> list[Body]:
    """Return the bodies that cut a chamfered bore from z = 0 to `length`, its keyway along the unit vector `keyway`."""
    corner, leg = complex(-_OVERRUN, bore / 2 - _OVERRUN), chamfer + 2 * _OVERRUN
    near = [corner, corner + leg, corner + 1j * leg]
    far = [length - point.conjugate() for point in near]
    through = Extrusion(bore_outline(bore).mapped(keyway), -_OVERRUN, length + _OVERRUN)
    return [through, Revolution(Contour.polygon(near)), Revolution(Contour.polygon(far))]
