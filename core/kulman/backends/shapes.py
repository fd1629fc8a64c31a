"""The solids of `kulman.solid` as CadQuery shapes."""

from __future__ import annotations

from collections.abc import Callable, Iterable

import cadquery as cq

from kulman.backends.twisted import Arc, chains, spline_edge, twisted_solid
from kulman.geometry import Contour
from kulman.solid import Body, Extrusion, Part, Placement

_STRAIGHT = 1e-7
"""An arc that rises less than this above its chord, in millimetres, is a line to the kernel."""


def shape_of(part: Part) -> cq.Shape:
    """Unite the bodies of a part and take its cuts away."""
    shape: cq.Shape
    shape, *others = (_solid(body) for body in part.bodies)
    if others:
        shape = shape.fuse(*others).clean()
    if part.cuts:
        shape = shape.cut(*(_solid(body) for body in part.cuts)).clean()
    solids = shape.Solids()
    if not solids or not shape.isValid():
        raise ValueError(f"the part {part.title!r} is not a valid solid")
    return solids[0] if len(solids) == 1 else shape


def location_of(placement: Placement) -> cq.Location:
    return cq.Location(cq.Vector(*placement.position), cq.Vector(0, 0, 1), placement.angle)


def _solid(body: Body) -> cq.Solid:
    if isinstance(body, Extrusion):
        if body.twist:
            return twisted_solid(body)
        outline, *holes = (_section(contour, body) for contour in (body.outline, *body.holes))
        return cq.Solid.extrudeLinear(outline, holes, cq.Vector(0, 0, body.end - body.start))
    section = _wire(body.section, lambda point: cq.Vector(point.imag, 0, point.real))
    return cq.Solid.revolve(section, [], 360, cq.Vector(0, 0, 0), cq.Vector(0, 0, 1))


def _section(contour: Contour, body: Extrusion) -> cq.Wire:
    def place(point: complex) -> cq.Vector:
        return cq.Vector(point.real, point.imag, body.start)

    if not body.smooth:
        return _wire(contour, place)
    edges = []
    for run, spline in chains(contour):
        edges += [spline_edge(spline, body.start)] if len(run) > 1 else _edges(run, place)
    return cq.Wire.assembleEdges(edges)


def _wire(contour: Contour, place: Callable[[complex], cq.Vector]) -> cq.Wire:
    return cq.Wire.assembleEdges(_edges(contour.segments(), place))


def _edges(segments: Iterable[Arc], place: Callable[[complex], cq.Vector]) -> list[cq.Edge]:
    edges = []
    for start, end, bulge in segments:
        rise = -0.5j * bulge * (end - start)
        if abs(rise) > _STRAIGHT:
            edges.append(cq.Edge.makeThreePointArc(place(start), place((start + end) / 2 + rise), place(end)))
        elif abs(end - start) > _STRAIGHT:
            edges.append(cq.Edge.makeLine(place(start), place(end)))
    return edges
