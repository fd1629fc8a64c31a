"""The two castings as prisms, in the axes of the reducer."""

from __future__ import annotations

from collections.abc import Iterator

from kulman.geometry import Contour
from kulman.messages import Words
from kulman.solid import Extrusion, Part, Placed, Placement
from kulman_housing.contours import rounded_box
from kulman_housing.model import Half, Housing
from kulman_housing.words import MESSAGES

COLOURS = {"base": (0.36, 0.5, 0.6), "cover": (0.45, 0.59, 0.68)}
_OVERRUN = 1.0


def parts(housing: Housing, words: Words) -> tuple[Part, Part]:
    """Describe the base and the cover, in place. Only the language of `words` matters."""

    def part(half: Half) -> Part:
        title = Words(MESSAGES, words.language)(f"housing.{half}")
        return Part(title, *prisms(housing, half), name=half, colour=COLOURS[half])

    return part("base"), part("cover")


def prisms(housing: Housing, half: Half) -> tuple[list[Placed], list[Placed]]:
    """Return the bodies of one casting, and what is cut from their union."""
    bodies, cuts = _base(housing) if half == "base" else _cover(housing)
    sense = -1 if half == "base" else 1
    flange = housing.flange if half == "base" else housing.cover_flange
    inner, face, rise = housing.width / 2, housing.face, housing.boss_bolts.top
    bodies.append(_upright(housing.flange_outline, 0, sense * flange))
    bodies += [_upright(block, 0, sense * rise) for block in housing.bolt_bosses]
    for boss in housing.bosses:
        radius = sense * boss.diameter / 2
        half_disc = Contour((complex(boss.x + radius), complex(boss.x - radius)), (1.0, 0.0))
        bodies += [_across(half_disc, side * inner, side * face) for side in (-1, 1)]
        cuts.append(_across(Contour.circle(boss.bore / 2, boss.x), -face - _OVERRUN, face + _OVERRUN))
    for rib in (rib for rib in housing.ribs if rib.half == half):
        plate = Extrusion(rib.outline, -housing.rib / 2, housing.rib / 2)
        bodies += [Placed(plate, Placement((rib.x, 0, 0), 90 * side, (side, 0, 0))) for side in (-1, 1)]
    return bodies, [*cuts, *_holes(housing, sense, flange)]


def _upright(plan: Contour, start: float, end: float) -> Placed:
    return Placed(Extrusion(plan, min(start, end), max(start, end)), Placement())


def _across(front: Contour, start: float, end: float) -> Placed:
    """A contour in front, swept between two values of y."""
    return Placed(Extrusion(front, min(-start, -end), max(-start, -end)), Placement(axis=(0, -1, 0)))


def _holes(housing: Housing, sense: int, flange: float) -> Iterator[Placed]:
    for diameter, points, depth in (
        (housing.boss_bolts.bolt.hole_diameter, housing.boss_bolts.points, housing.boss_bolts.top),
        (housing.flange_bolts.bolt.hole_diameter, housing.flange_bolts.points, flange),
        (housing.dowels.diameter, housing.dowels.points, flange),
    ):
        for point in points:
            yield _upright(Contour.circle(diameter / 2, point), -sense * _OVERRUN, sense * (depth + _OVERRUN))
    for seat in (seat for boss in housing.bosses for seat in boss.seats):
        start, end = seat.side * (housing.face - seat.depth), seat.side * (housing.face + _OVERRUN)
        for screw in (screw for screw in seat.screws if sense * screw.imag > 0):
            yield _across(Contour.circle(seat.cap.screw_diameter / 2, screw), start, end)


def _base(housing: Housing) -> tuple[list[Placed], list[Placed]]:
    inner, feet = housing.width / 2, housing.foundation_bolts
    bodies = [_across(housing.base_outer, -inner - housing.wall, inner + housing.wall)]
    bodies += [_upright(foot, feet.bottom, feet.top) for foot in housing.feet]
    cuts = [_across(housing.base_inner, -inner, inner)]
    for point in feet.points:
        hole = Contour.circle(feet.bolt.hole_diameter / 2, point)
        cuts.append(_upright(hole, feet.bottom - _OVERRUN, feet.top + _OVERRUN))
    for port in (housing.gauge, housing.plug):
        pad = Extrusion(Contour.circle(port.pad_diameter / 2), _OVERRUN - port.depth, 0)
        bodies.append(Placed(pad, port.placement))
        cuts.append(Placed(Extrusion(Contour.circle(port.thread / 2), -port.depth - 5, _OVERRUN), port.placement))
    return bodies, cuts


def _cover(housing: Housing) -> tuple[list[Placed], list[Placed]]:
    inner, window = housing.width / 2, housing.window
    bodies = [_across(housing.cover_outer, -inner - housing.cover_wall, inner + housing.cover_wall)]
    cuts = [_across(housing.cover_inner, -inner, inner)]
    for lug in housing.lugs:
        reach = lug.thickness / 2
        bodies.append(_across(lug.outline, -reach, reach))
        cuts.append(_across(Contour.circle(lug.hole / 2, lug.centre), -reach - _OVERRUN, reach + _OVERRUN))
    pad, opening = complex(window.pad_length, window.pad_width) / 2, complex(window.length, window.width) / 2
    through, place = window.pad_height + housing.cover_wall, window.placement()
    bodies.append(Placed(Extrusion(rounded_box(-pad, pad, window.radius), _OVERRUN - through, 0), place))
    cuts.append(Placed(Extrusion(rounded_box(-opening, opening, window.radius), -through - 5, _OVERRUN), place))
    for screw in window.screws:
        cuts.append(Placed(Extrusion(Contour.circle(window.screw.diameter / 2, screw), -window.depth, _OVERRUN), place))
    return bodies, cuts
