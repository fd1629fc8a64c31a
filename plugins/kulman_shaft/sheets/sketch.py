"""The note's sketch: the shaft with its sizes in letters, and the parts that it carries."""

from __future__ import annotations

from itertools import pairwise

import shapely

from kulman.catalogues import cover_for
from kulman.drawing import Circle, Drawing, Hatch, Pen, dimensions, line, outline, rectangle, wavy
from kulman.drawing.dimensions import DOWN, RIGHT
from kulman.geometry import Contour
from kulman_shaft.mounting import Mounting
from kulman_shaft.part import Shaft
from kulman_shaft.sheets.outline import side_view


def sketch(shaft: Shaft, mounting: Mounting | None) -> Drawing:
    """Draw the shaft about 160 mm long, with `d` and `l` of each section; with a `mounting`, its parts above it."""
    scale = min(160 / shaft.length, 80 / max(section.diameter for section in shaft.sections))
    view, xs = side_view(shaft, scale), [x * scale for x in shaft.stations]
    radii = [section.diameter / 2 * scale for section in shaft.sections]
    items = _carried(view, mounting, scale) if mounting else []
    edges = [complex(x, -max(radii[max(index - 1, 0) : index + 1])) for index, x in enumerate(xs)]
    for index, section in enumerate(shaft.sections):
        x, radius = (xs[index] + xs[index + 1]) / 2 + 2.2, radii[index]
        ends = complex(x, radius), complex(x, -radius)
        dimensions.linear(view, *ends, RIGHT, section.diameter, f"d_{{{index + 1}}}", scale=scale, level=x)
    tight = [end - start < 6 for start, end in pairwise(xs)]
    level = max(radii) + 10
    for index, section in enumerate(shaft.sections):
        row = level + 8 * tight[index] * (1 + index % 2)
        _length(view, edges[index], edges[index + 1], f"l_{{{index + 1}}}", row, section.length, scale)
    _length(view, edges[0], edges[-1], "l", level + (24 if any(tight) else 8), shaft.length, scale)
    if mounting:
        _arms(view, mounting, scale)
    drawn = shapely.convex_hull(shapely.union_all([item.ink for item in view if isinstance(item, Hatch)]))
    for number, point in items:
        view.leader(str(number), point, 1 + 3j if number in (2, 3) else -1 + 3j, end="dot", height=5, avoid=drawn)
    return view


def _length(view: Drawing, first: complex, second: complex, text: str, level: float, size: float, scale: float) -> None:
    """A short link keeps to its own stretch of the chain, with strokes in place of arrows."""
    if not 6 <= second.real - first.real < 13:
        dimensions.linear(view, first, second, DOWN, size, text, scale=scale, level=level)
        return
    tips = [complex(point.real, -level) for point in (first, second)]
    view.add(
        line(*tips, pen=Pen.MARK), (line(p, t - 2j, pen=Pen.MARK) for p, t in zip((first, second), tips, strict=True))
    )
    view.add(line(tip - 1 - 1j, tip + 1 + 1j, pen=Pen.MARK) for tip in tips)
    view.label(text, sum(tips) / 2, 1j, gap=1.0)


def _carried(view: Drawing, mounting: Mounting, scale: float) -> list[tuple[int, complex]]:
    """Draw the upper halves of the parts in section, and return their item numbers with a point on each."""
    bearing, (end, _, seat, *_), seal = mounting.bearing, mounting.shaft.sections, mounting.seal
    assert seal and mounting.spacer
    cover, bore, outer = cover_for(bearing.outer_diameter, "sealed"), bearing.bore / 2, bearing.outer_diameter / 2

    def block(left: float, right: float, low: float, high: float, angle: float | None) -> complex:
        corners = (complex(left, low), complex(right, low), complex(right, high), complex(left, high))
        shape = Contour.polygon(corners).mapped(scale)
        view.add(outline(shape, Pen.MEDIUM), [Hatch(shape, angle, 2.0)] if angle else [])
        return sum(shape.vertices) / 4

    items = [(1, block(0, end.length, end.diameter / 2, 0.8 * end.diameter, 45))]
    for plane in mounting.planes:
        left, right, ring = plane - bearing.width / 2, plane + bearing.width / 2, (outer - bore) / 4
        block(left, right, bore, bore + ring, 135)
        on_ring = block(left, right, outer - ring, outer, 135)
        view.add(rectangle(complex(left, bore) * scale, complex(right, outer) * scale, Pen.MEDIUM))
        view.add(
            Circle(complex(plane, (bore + outer) / 2) * scale, min(ring, 0.45 * bearing.width) * scale, Pen.MEDIUM)
        )
    items.append((2, on_ring))
    left, top = mounting.wheel_centre - mounting.hub_length / 2, outer + 6 / scale
    hub = Contour.polygon(
        complex(left + mounting.hub_length * dx, y) * scale
        for dx, y in ((0, top), (0, seat.diameter / 2), (1, seat.diameter / 2), (1, top))
    )
    view.add(line(*hub.vertices, pen=Pen.MEDIUM), Hatch(hub, 45, 3.0), wavy(hub.vertices[0], hub.vertices[-1]))
    items.append((3, complex(mounting.wheel_centre + mounting.hub_length / 4, top - 3 / scale) * scale))
    face = mounting.planes[0] - bearing.width / 2 - cover.height
    lip, rim, flange = face + cover.wall + seal.width, seal.outer_diameter / 2, cover.flange_diameter / 2
    back, spigot = face + cover.flange_thickness, max(cover.spigot_bore / 2, rim + 1)
    corners = [(face, bore + 1), (face, flange), (back, flange), (back, outer), (face + cover.height, outer)]
    corners += [(face + cover.height, spigot), (lip, spigot), (lip, rim), (face + cover.wall, rim)]
    shape = Contour.polygon(complex(*corner) * scale for corner in [*corners, (face + cover.wall, bore + 1)])
    view.add(outline(shape, Pen.MEDIUM), Hatch(shape, 45, 1.5))
    items += [(4, complex((face + back) / 2, flange - 3) * scale), (5, block(face + cover.wall, lip, bore, rim, None))]
    view.add(line(*(complex(*p) * scale for p in ((face + cover.wall, rim), (lip, bore))), pen=Pen.THIN))
    view.add(line(*(complex(*p) * scale for p in ((face + cover.wall, bore), (lip, rim))), pen=Pen.THIN))
    return [*items, (6, block(*mounting.spacer, bore, bearing.shaft_shoulder / 2 + 1, 45))]


def _arms(view: Drawing, mounting: Mounting, scale: float) -> None:
    """The distances between the loads and the supports A and B."""
    end, outer = mounting.shaft.sections[0], mounting.bearing.outer_diameter / 2 * scale
    xs = (end.length / 2, mounting.planes[0], mounting.wheel_centre, mounting.planes[1])
    points = [
        complex(x * scale, y) for x, y in zip(xs, (0.8 * end.diameter * scale, outer, outer + 6, outer), strict=True)
    ]
    level = view.bounds.top + 16
    for index in range(3):
        size = xs[index + 1] - xs[index]
        dimensions.linear(view, points[index], points[index + 1], 1j, size, f"a_{{{index}}}", scale=scale, level=level)
    for name, point in (("A", points[1]), ("B", points[3])):
        view.label(name, complex(point.real, level + 2), 1j, height=5)
