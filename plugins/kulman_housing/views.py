"""Views of the housing without dimensions, in first-angle projection.

On the paper the front view is x + i·z, the side view (from the left) is −y + i·z, and the plan is x + i·y, all times
the scale. The plan shows the split face: the base's from above, or the cover's from below, as x − i·y. The `*_layers`
are in true millimetres, back to front, for `kulman.drawing.layers.stack`.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Literal

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from kulman.drawing import Circle, Drawing, Pen, Stroke, arc, area_of, centre_lines, line
from kulman.drawing.layers import Layer, edges, mapped_shape, outside, shape_of, stack
from kulman.geometry import Contour
from kulman_housing.contours import rounded_box
from kulman_housing.model import Half, Housing, Port, Window

Which = Literal["base", "cover", "both"]
SENSE: dict[Half, int] = {"base": -1, "cover": 1}
"""The sign of z in each half."""
THREAD_CORE = 0.84
"""The minor diameter of a thread as it is drawn, over the major."""
OVERRUN = 3.0


def front(housing: Housing, scale: float, which: Which = "both") -> Drawing:
    """Draw the front view, with the axes of the bores."""
    view = stack(front_layers(housing, which), scale)
    left, _, right, _ = shape_of(housing.flange_outline).bounds
    view.add(line(left * scale - OVERRUN, right * scale + OVERRUN, pen=Pen.AXIS))
    for boss in housing.bosses:
        reach = boss.diameter / 2 * scale + OVERRUN
        low, high = (reach if half in halves(which) else OVERRUN for half in SENSE)
        view.add(line(complex(boss.x * scale, -low), complex(boss.x * scale, high), pen=Pen.AXIS))
    for lug in housing.lugs if which != "base" else ():
        view.add(centre_lines(lug.centre * scale, lug.hole / 2 * scale))
    return view


def side(housing: Housing, scale: float, which: Which = "both") -> Drawing:
    """Draw the view from the left, with its axes."""
    view = stack(side_layers(housing, which), scale)
    box = view.bounds
    view.add(line(1j * (box.bottom - OVERRUN), 1j * (box.top + OVERRUN), pen=Pen.AXIS))
    for port in (port for port in (housing.gauge, housing.plug) if port.side < 0 and which != "cover"):
        view.add(centre_lines(1j * port.z * scale, port.pad_diameter / 2 * scale)[0])
    return view


def plan(housing: Housing, scale: float, which: Which = "both") -> Drawing:
    """Draw the split face with the axes of its bores and holes. For `both` it is the base's, the cover being off."""
    view = stack(plan_layers(housing, which), scale)
    box, reach = view.bounds, housing.face * scale + OVERRUN
    view.add(line(box.left - OVERRUN, box.right + OVERRUN, pen=Pen.AXIS))
    view.add(line(b.x * scale - 1j * reach, b.x * scale + 1j * reach, pen=Pen.AXIS) for b in housing.bosses)
    for point, diameter in split_holes(housing, which):
        view.add(centre_lines(point * scale, diameter / 2 * scale))
    if which != "cover":
        feet, flange = housing.foundation_bolts, shape_of(housing.flange_outline)
        radius = feet.bolt.hole_diameter / 2
        for point in (p for p in feet.points if not flange.contains(Circle(p, radius).disc)):
            view.add(centre_lines(point * scale, radius * scale))
    return view


def silhouette(layers: Sequence[Layer], scale: float = 1.0) -> BaseGeometry:
    """Return all that a view covers, bores included."""
    solid = [layer for layer in layers if layer.pen or layer.lines]
    return shape_of(mapped_shape(shapely.union_all([layer.area for layer in solid]), scale))


def halves(which: Which) -> list[Half]:
    """Return the castings that a view shows."""
    return [half for half in SENSE if which in (half, "both")]


def flange_of(housing: Housing, half: Half) -> float:
    """Return z of the rough face of a split flange."""
    return -housing.flange if half == "base" else housing.cover_flange


def wall_of(housing: Housing, half: Half) -> float:
    """Return the thickness of a casting's walls."""
    return housing.wall if half == "base" else housing.cover_wall


def block(x0: float, y0: float, x1: float, y1: float) -> shapely.Polygon:
    """Return the rectangle with these opposite corners, in any order."""
    return shapely.box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))


def thread_end(centre: complex, diameter: float) -> list[Stroke]:
    """Draw a tapped hole from its end, to ГОСТ 2.311."""
    return [Circle(centre, THREAD_CORE * diameter / 2), arc(centre, diameter / 2, 100, 270, Pen.THIN)]


def split_holes(housing: Housing, which: Which) -> list[tuple[complex, float]]:
    """Return the centre in the plan and the diameter of each hole in the split face."""
    groups = [(group.points, group.bolt.hole_diameter) for group in (housing.boss_bolts, housing.flange_bolts)]
    groups.append((housing.dowels.points, housing.dowels.diameter))
    return [(p.conjugate() if which == "cover" else p, diameter) for points, diameter in groups for p in points]


def front_layers(housing: Housing, which: Which = "both") -> list[Layer]:
    """Return the front view. The tapped holes for the caps are left to whoever leaves the caps off."""
    layers = [layer for half in halves(which) for layer in _front(housing, half)]
    bores = [Layer(Contour.circle(boss.bore / 2, boss.x), pen=None) for boss in housing.bosses]
    arcs = [arc(b.x, b.bore / 2, 0, 180 * SENSE[half]) for b in housing.bosses for half in halves(which)]
    return [*layers, *bores, Layer(shapely.Polygon(), arcs, pen=None)]


def shell_layers(housing: Housing, half: Half) -> list[Layer]:
    """Return what of the front view is as well seen behind the plane y = 0."""
    left, _, right, _ = shape_of(housing.flange_outline).bounds
    flange = Layer(block(left, 0, right, flange_of(housing, half)))
    if half == "cover":
        window = housing.window
        pad = block(-window.pad_length / 2, 0, window.pad_length / 2, -window.pad_height - housing.cover_wall)
        lugs = [Layer(lug.outline, holes=[Contour.circle(lug.hole / 2, lug.centre)]) for lug in housing.lugs]
        return [*lugs, Layer(mapped_shape(pad, window.along, window.centre)), Layer(housing.cover_outer), flange]
    pads = [Layer(_pad(port, port.z)) for port in (housing.gauge, housing.plug)]
    start, _, end, _ = shape_of(*housing.feet).bounds
    foot = block(start, -housing.height, end, housing.foundation_bolts.top)
    return [*pads, Layer(housing.base_outer), Layer(foot), flange]


def _pad(port: Port, middle: float) -> shapely.Polygon:
    return block(
        port.x, middle - port.pad_diameter / 2, port.x - port.side * port.depth, middle + port.pad_diameter / 2
    )


def _front(housing: Housing, half: Half) -> Iterator[Layer]:
    sense, (*shell, flange) = SENSE[half], shell_layers(housing, half)
    yield from shell
    spans = [shape_of(contour).bounds[::2] for contour in housing.bolt_bosses]
    yield Layer(shape_of(flange.area, *(block(a, 0, b, sense * housing.boss_bolts.top) for a, b in spans)))
    for rib in (rib for rib in housing.ribs if rib.half == half):
        _, low, _, high = shape_of(rib.outline).bounds
        yield Layer(block(rib.x - housing.rib / 2, low, rib.x + housing.rib / 2, high))
    radii = [(boss.x, sense * boss.diameter / 2) for boss in housing.bosses]
    discs = [Contour((complex(x + radius), complex(x - radius)), (1.0, 0.0)) for x, radius in radii]
    faces = shape_of(*discs)
    rims = outside([edge for disc in discs for edge in edges(disc)], faces.buffer(-0.05))
    yield Layer(faces.buffer(0.1), rims, pen=None)


def side_layers(housing: Housing, which: Which = "both", beyond: float = -math.inf) -> list[Layer]:
    """Return the view from the left of all that lies at x > `beyond`."""
    return [layer for half in halves(which) for layer in _side(housing, half, beyond)]


def _side(housing: Housing, half: Half, beyond: float) -> Iterator[Layer]:
    sense, outer = SENSE[half], housing.width / 2 + wall_of(housing, half)
    edge, whole = shape_of(housing.flange_outline).bounds[3], beyond < housing.ends[0]
    flange = Layer(block(-edge, 0, edge, flange_of(housing, half)))
    bolt_bosses = Layer(block(-edge, 0, edge, sense * housing.boss_bolts.top))
    yield from () if whole else (bolt_bosses, flange)
    for boss in (boss for boss in reversed(housing.bosses) if boss.x >= beyond):
        for rib in (rib for rib in housing.ribs if (rib.half, rib.x) == (half, boss.x)):
            yield from (
                Layer(Contour.polygon(complex(s * p.real, p.imag) for p in rib.outline.vertices)) for s in (1, -1)
            )
        yield Layer(block(-housing.face, 0, housing.face, sense * boss.diameter / 2))
    yield from (bolt_bosses,) if whole else ()
    if half == "base":
        feet = housing.foundation_bolts
        soles = [block(b[1], feet.bottom, b[3], feet.top) for b in (shape_of(foot).bounds for foot in housing.feet)]
        yield Layer(shape_of(block(-outer, 0, outer, housing.floor - housing.wall), *soles))
        for port in (port for port in (housing.gauge, housing.plug) if port.side < 0 and whole):
            yield Layer(Contour.circle(port.pad_diameter / 2, 1j * port.z), thread_end(1j * port.z, port.thread))
    else:
        yield from _cover_side(housing, outer, beyond)
    yield from (flange,) if whole else ()


def _cover_side(housing: Housing, outer: float, beyond: float) -> Iterator[Layer]:
    """What stands on the cover is seen before it up to the crown, and behind it further on."""
    shell = shape_of(housing.cover_outer).intersection(block(max(beyond, -1e5), 0, 1e5, 1e5))
    points = shapely.get_coordinates(shell)
    crown, top = points[np.argmax(points[:, 1])]
    found = [(crown, [Layer(block(-outer, 0, outer, top))])]
    for lug in (lug for lug in housing.lugs if lug.centre.real > beyond):
        _, low, _, high = shape_of(lug.outline).difference(shell).bounds
        found.append((lug.centre.real, [Layer(block(-lug.thickness / 2, low, lug.thickness / 2, high))]))
    if housing.window.centre.real > beyond:
        found.append((housing.window.centre.real, _pad_side(housing.window)))
    for _, layers in sorted(found, key=lambda pair: -pair[0]):
        yield from layers


def _pad_side(window: Window) -> list[Layer]:
    def seen(length: float, width: float, depth: float) -> BaseGeometry:
        points = rounded_box(-complex(length, width) / 2, complex(length, width) / 2, window.radius).points()
        heights = (window.centre + (points.real - 1j * depth) * window.along).imag
        return shapely.make_valid(area_of(points.imag + 1j * heights))

    face, root = (seen(window.pad_length, window.pad_width, depth) for depth in (0, window.pad_height))
    body = Layer(shapely.GeometryCollection([face, root]).convex_hull)
    return [body, Layer(face, edges(seen(window.length, window.width, 0)))] if window.along.imag > 0.02 else [body]


def plan_layers(housing: Housing, which: Which = "both") -> list[Layer]:
    """Return the split face, and what is seen past it."""
    inner, face, layers = housing.width / 2, housing.face, []
    cavity = block(housing.ends[0], -inner, housing.ends[1], inner)
    if which == "cover":
        for lug in housing.lugs:
            left, _, right, _ = shape_of(lug.outline).bounds
            layers.append(Layer(block(left, -lug.thickness / 2, right, lug.thickness / 2)))
        near, far = (_opening(housing.window, z) for z in (housing.window.pad_height + housing.cover_wall, 0))
        inside = [*edges(near), *edges(shapely.line_merge(far.boundary.intersection(near.buffer(-1))))]
    else:
        feet, inside = housing.foundation_bolts, []
        holes = [Circle(point, feet.bolt.hole_diameter / 2) for point in feet.points]
        layers += [Layer(foot) for foot in housing.feet]
        layers += [Layer(Contour.circle(hole.radius, hole.centre)) for hole in holes]
        for rib in (rib for rib in housing.ribs if rib.half == "base"):
            toe = shape_of(rib.outline).bounds[2]
            layers.append(Layer(block(rib.x - housing.rib / 2, -toe, rib.x + housing.rib / 2, toe)))
    ends = shape_of(*(block(b.x - b.diameter / 2, -face, b.x + b.diameter / 2, face) for b in housing.bosses))
    flange = shape_of(housing.flange_outline)
    rim = [*outside(edges(housing.flange_outline), ends), *outside(edges(ends), flange)]
    holes = [Circle(point, diameter / 2) for point, diameter in split_holes(housing, which)]
    layers.append(Layer(shape_of(flange, ends), [*rim, *holes], pen=None))
    layers += [Layer(block(b.x - b.bore / 2, -face, b.x + b.bore / 2, face)) for b in housing.bosses]
    return [*layers, Layer(cavity, inside)]


def _opening(window: Window, depth: float) -> BaseGeometry:
    """The window's edge at a depth under the face of its pad, seen from below."""
    corner = complex(window.length, window.width) / 2
    points = rounded_box(-corner, corner, window.radius).points()
    along = window.centre + (points.real - 1j * depth) * window.along
    return area_of(along.real + 1j * points.imag)
