"""Bearings, seals and keys. Each function gives the item for one place; `listing.numbered` gathers the like ones."""

from __future__ import annotations

import math
from dataclasses import replace

from kulman.catalogues import Bearing, ParallelKey, Seal
from kulman.geometry import Contour, polar
from kulman.solid import Extrusion, Part, Placed, Placement, Revolution
from kulman_reducer.assembly.figures import RUBBER, STEEL, both_sides, stepped, turned_volume
from kulman_reducer.assembly.model import Cut, Item, Kind
from kulman_reducer.assembly.words import MESSAGES
from kulman_shaft.profile import slot

STANDARDS: dict[Kind, str] = {
    "bearing": "ГОСТ 8338-75",
    "seal": "ГОСТ 8752-79",
    "key": "ГОСТ 23360-78",
    "screw": "ГОСТ 7798-70",
    "bolt": "ГОСТ 7798-70",
    "nut": "ГОСТ 5915-70",
    "washer": "ГОСТ 6402-70",
    "dowel": "ГОСТ 3129-70",
}
_PLAY = 0.02
"""Between a ball and each raceway, so that the solids do not touch."""


def bought(kind: Kind, sizes: dict[str, float | str], part: Part, mass: float, cuts: tuple[Cut, ...] = ()) -> Item:
    """Make a standard item that stands where `part` does."""
    shown = {name: size if isinstance(size, str) else f"{size:g}" for name, size in sizes.items()}
    name = MESSAGES.phrase(f"item.{kind}", standard=STANDARDS[kind], **shown)
    key = f"{'bolt' if kind == 'screw' else kind}_{'x'.join(shown.values())}"  # a screw is the same article as a bolt
    return Item(key, kind, "standard", name, tuple(part.placements), mass, lambda: part, cuts, standard=STANDARDS[kind])


def bearing_item(bearing: Bearing, placement: Placement) -> Item:
    """Two rings and the balls, from z = 0 to the width; the cage is left out.

    The catalogue has no inner sizes, so they are in the usual proportions: balls of 0.32·(D − d), rings 0.3·(D − d)/2
    thick, and about 2.9·(D + d)/(D − d) balls. Their number is made even, for the split plane to cut two.
    """
    bore, outer, width = bearing.bore, bearing.outer_diameter, bearing.width
    ball, centre = min(0.16 * (outer - bore), 0.38 * width), complex(width / 2, (outer + bore) / 4)
    rings = [_ring(bearing, size / 2, centre, ball + _PLAY) for size in (bore, outer)]
    count = 2 * round(1.45 * (outer + bore) / (outer - bore))
    sphere = Revolution(Contour((-ball + 0j, ball + 0j), (0.0, 1.0)))
    places = [polar(centre.imag, 360 * index / count) for index in range(count)]
    loose = [Placed(Revolution(rings[1]), Placement())]
    loose += [Placed(sphere, Placement((place.real, place.imag, centre.real))) for place in places]
    part = Part("", [Revolution(rings[0])], placements=[placement], colour=(0.78, 0.8, 0.84), loose=loose)
    cuts = [Cut(figure, "ring", True) for section in rings for figure in both_sides(section, placement)]
    cuts += [Cut(figure, "ball", False) for figure in both_sides(Contour.circle(ball, centre), placement)]
    volume = sum(map(turned_volume, rings)) + count * 4 / 3 * math.pi * ball**3
    return bought("bearing", {"designation": bearing.designation}, part, volume * STEEL, tuple(cuts))


def _ring(bearing: Bearing, seat: float, centre: complex, raceway: float) -> Contour:
    """The ring whose seat has the radius `seat`."""
    inward, width, chamfer = math.copysign(1, centre.imag - seat), bearing.width, bearing.chamfer / 2
    gap = 0.62 * raceway
    land, half = centre.imag - inward * gap, math.sqrt(raceway**2 - gap**2)
    near = [complex(width / 2 - half, land), 1j * land, 1j * (seat + inward * chamfer), complex(chamfer, seat)]
    far = [width - point.conjugate() for point in reversed(near)]
    return Contour((*near, *far), (*[0.0] * 7, -inward * math.tan(math.acos(gap / raceway) / 2)))


def seal_item(seal: Seal, placement: Placement) -> Item:
    """A lip seal with its open side at z = 0, towards the oil."""
    bore, outer, width = seal.diameter, seal.outer_diameter, seal.width
    wall, span = 0.22 * width, outer - bore
    section = stepped(
        (0, outer), (width, outer), (width, bore + 0.25 * span), (0.5 * width, bore + 0.15 * span), (0.3 * width, bore),
        (0.1 * width, bore + 0.15 * span), (0.1 * width, bore + 0.38 * span), (width - wall, bore + 0.45 * span),
        (width - wall, outer - 0.25 * span), (0, outer - 0.25 * span),
    )  # fmt: skip
    part = Part("", [Revolution(section)], placements=[placement], colour=(0.12, 0.12, 0.13))
    cuts = tuple(Cut(figure, "seal", True) for figure in both_sides(section, placement))
    return bought("seal", {"bore": bore, "outer": outer}, part, turned_volume(section) * RUBBER, cuts)


def key_item(key: ParallelKey, length: float, floor: float, shaft: Placement, cut: Contour) -> Item:
    """A round-ended key that begins at the origin of `shaft`, `floor` from its axis, towards its +x."""
    outline = slot(length, key.width)
    body = Placed(Extrusion(outline, 0, key.height), Placement(angle=180, axis=(1, 0, 0)))
    (x, y, z), away = shaft.position, polar(floor, -shaft.axis[1] * shaft.angle)
    placement = Placement((x + away.real, y, z + away.imag), shaft.angle, shaft.axis)
    part = Part("", [body], placements=[placement], colour=(0.35, 0.37, 0.4))
    sizes: dict[str, float | str] = {"width": key.width, "height": key.height, "length": length}
    return replace(
        bought("key", sizes, part, outline.area * key.height * STEEL, (Cut(cut, "key", False),)), length=length
    )
