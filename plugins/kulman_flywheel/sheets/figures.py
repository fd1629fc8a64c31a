"""Figures for the note."""

from __future__ import annotations

from kulman.drawing import Circle, Drawing, Pen, arc_arrow, area_of, dimensions, hatched, kinematic, line, polygon
from kulman.geometry import polar
from kulman.messages import Words
from kulman_flywheel.design import FlywheelDesign
from kulman_flywheel.wheel import Wheel
from kulman_linkage.relations import point_symbol


def dynamic_model(design: FlywheelDesign, words: Words) -> Drawing:
    """The crank alone, with the reduced inertia as a disc and the two reduced torques."""
    crank, sense = design.linkage.chain.crank, design.linkage.mechanism.sense
    pin = polar(27, 90 - 30 * sense)
    view = Drawing(Circle(0j, 13, Pen.MEDIUM), line(0, pin))
    kinematic.fixed_pivot(view, 0j)
    view.joint(pin)
    arrows = (("M^{зв}_{р}", 20, 155, 1), ("M^{зв}_{о}", 20, 0, -1), ("ω_{1}", 24, 103, 1))
    for _, radius, middle, way in arrows:
        sweep = (50 if radius == 20 else 30) * way * sense
        view.add(arc_arrow(0j, radius, 90 + (middle - 90) * sense - sweep / 2, sweep))
    for symbol, radius, middle, _ in arrows:
        out = polar(1, 90 + (middle - 90) * sense)
        view.label(words.symbol(symbol), radius * out, out)
    view.label(point_symbol(crank.pivot), 0j, -sense + 0.4j, gap=2.5)
    view.label(point_symbol(crank.pin), pin, sense, gap=2.5)
    spot = polar(11, 90 + 115 * sense)
    view.leader(words.symbol("J^{зв}_{л}+J^{зв}_{дод}"), spot, spot, end="dot")
    return view


def wheel_scheme(wheel: Wheel, words: Words) -> Drawing:
    """The axial section with its sizes in letters, lying on its side to spare the page."""
    scale = 130 / wheel.diameter

    def at(along: float, across: float) -> complex:
        return complex(across, along) * scale

    half = wheel.section(wheel.bore / 2).points(0.02 / scale)
    view, length = Drawing(), wheel.hub_length
    face, web = (length - wheel.width) / 2, (length - wheel.web) / 2
    for side in (1, -1):
        points = [at(point.real, side * point.imag) for point in half]
        opening = area_of([at(x, side * r) for x, r in _corners(length, wheel.lightening.reach)])
        view.add(polygon(points), hatched(area_of(points).difference(opening), pitch=2, part="flywheel"))
        view.add(line(at(web, side * r), at(length - web, side * r)) for r in wheel.lightening.reach)
        view.add(
            line(at(x, side * wheel.hub_diameter / 2), at(x, side * wheel.inner_diameter / 2))
            for x in (face, length - face)
        )
    view.add(line(at(x, -wheel.bore / 2), at(x, wheel.bore / 2)) for x in (0, length))
    view.add(line(-3j, at(length, 0) + 3j, pen=Pen.AXIS))
    across = (
        ("d", wheel.bore, 0.0, -1j),
        ("d_{мат}", wheel.hub_diameter, length, 1j),
        ("D_{1}", wheel.inner_diameter, length - face, 1j),
        ("D", wheel.diameter, face, -1j),
    )
    for symbol, size, along, towards in across:
        ends = at(along, -size / 2), at(along, size / 2)
        dimensions.linear(view, *ends, towards, size, words.symbol(symbol), scale=scale)
    rim, middle = wheel.diameter / 2, sum(wheel.lightening.reach) / 2
    dimensions.linear(view, at(face, rim), at(length - face, rim), 1, wheel.width, "B", scale=scale)
    ends = at(web, middle - 10 / scale), at(length - web, middle - 10 / scale)
    dimensions.linear(view, *ends, 1, wheel.web, "s", scale=scale, outside=False)
    ends = at(0, -wheel.hub_diameter / 2), at(length, -wheel.hub_diameter / 2)
    dimensions.linear(view, *ends, -1, length, words.symbol("l_{мат}"), scale=scale)
    return view


def _corners(length: float, reach: tuple[float, float]) -> list[tuple[float, float]]:
    return [(0, reach[0]), (length, reach[0]), (length, reach[1]), (0, reach[1])]
