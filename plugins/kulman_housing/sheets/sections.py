"""Sections of a casting, without dimensions: along the row, across it, and pieces broken out of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import shapely
from shapely.geometry.base import BaseGeometry

from kulman.drawing import Drawing, Pen, area_of, wavy
from kulman.drawing.layers import Layer, edges, inside, shape_of, stack
from kulman.geometry import Contour
from kulman_housing.contours import top_at
from kulman_housing.cuts import cut
from kulman_housing.model import Boss, CapSeat, Half, Housing
from kulman_housing.sheets.board import metal, tapped
from kulman_housing.views import SENSE, block, shell_layers, side_layers, thread_end


def lengthwise(housing: Housing, half: Half) -> list[Layer]:
    """Return the section by y = 0, bores left out. The lugs, cut lengthwise as ribs are, stay unhatched."""
    shape, behind = cut(housing, half, "y", 0), shell_layers(housing, half)
    if half == "cover":
        shell, window = behind[-2].area, housing.window
        shape = shape.difference(shape_of(*(lug.outline for lug in housing.lugs)).difference(shell).buffer(0.01))
        shape = shape.buffer(-0.05, join_style="mitre").buffer(0.05, join_style="mitre")
        rims = [window.centre + s * window.length / 2 * window.along for s in (-1, 1)]
        depth = 1j * window.along * (window.pad_height + housing.cover_wall)
        opening = Layer(area_of([*rims, rims[1] - depth, rims[0] - depth]))
        return [*behind, Layer(housing.cover_inner), opening, metal(shape)]
    holes = [tapped(complex(p.x, p.z), -p.side, p.thread, p.depth) for p in (housing.gauge, housing.plug)]
    cavity = shape_of(housing.base_inner)
    reach = [tapped(complex(p.x, p.z), -p.side, p.thread, p.depth + 5)[0] for p in (housing.gauge, housing.plug)]
    threads = shapely.union_all(reach).difference(cavity).buffer(0.001, join_style="mitre")
    face = metal(shape_of(shape, threads), [stroke for _, _, lines in holes for stroke in lines])
    return [*behind, Layer(housing.base_inner), face, *(hole for _, hole, _ in holes)]


def crosswise(housing: Housing, half: Half, boss: Boss) -> list[Layer]:
    """Return the section through a bore's axis, seen from the left. The ribs stay unhatched."""
    sense, inner = SENSE[half], housing.width / 2
    shape = cut(replace(housing, ribs=(), lugs=()), half, "x", boss.x)
    floor = housing.floor if half == "base" else top_at(housing.cover_inner, boss.x)
    layers = [*side_layers(housing, half, boss.x), Layer(block(-housing.face, 0, housing.face, sense * boss.bore / 2))]
    layers.append(Layer(block(-inner, 0, inner, floor)))
    for port in (port for port in (housing.gauge, housing.plug) if port.side > 0 and half == "base"):
        layers.append(
            Layer(Contour.circle(port.thread / 2, 1j * port.z), thread_end(1j * port.z, port.thread), pen=None)
        )
    holes = [
        tapped(complex(-seat.side * housing.face, screw.imag), seat.side, seat.cap.screw_diameter, seat.depth)
        for seat in boss.seats
        for screw in cut_screws(seat, half)
    ]
    threads = [area.buffer(0.001, join_style="mitre") for area, _, _ in holes]
    face = metal(shape_of(shape, *threads), [stroke for _, _, lines in holes for stroke in lines])
    return [*layers, face, *(hole for _, hole, _ in holes)]


def cut_screws(seat: CapSeat, half: Half) -> list[complex]:
    """Return the tapped holes of a face that lie in the vertical plane of the bore's axis."""
    return [screw for screw in seat.screws if abs(screw.real - seat.x) < 1e-6 and SENSE[half] * screw.imag > 0]


def torn(corners: Sequence[complex]) -> BaseGeometry:
    """Return the polygon with these corners, on paper, its sides drawn freehand."""
    sides = zip(corners, [*corners[1:], corners[0]], strict=True)
    return shapely.make_valid(area_of([point for start, end in sides for point in wavy(start, end).points[:-1]]))


def torn_box(low: complex, high: complex, scale: float) -> BaseGeometry:
    """Return a freehand window on paper, by two corners in true millimetres."""
    return torn([c * scale for c in (low, complex(high.real, low.imag), high, complex(low.real, high.imag))])


def piece(layers: Sequence[Layer], scale: float, window: BaseGeometry) -> Drawing:
    """Draw what of the layers lies in a window on paper, with a break line where the window's edge crosses them."""
    whole = shapely.union_all([layer.mapped(scale).area for layer in layers])
    breaks = shapely.line_merge(window.boundary.intersection(whole))
    return Drawing(inside(stack(layers, scale).strokes(), window), edges(breaks, Pen.WAVY))
