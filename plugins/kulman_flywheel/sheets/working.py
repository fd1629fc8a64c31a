"""The working drawing of the flywheel: an axial section, an end view, and the bore enlarged."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cache

import shapely

from kulman.drawing import (
    Circle,
    Drawing,
    Pen,
    arc,
    area_of,
    centre_lines,
    dimensions,
    hatched,
    line,
    marks,
    outline,
    points_of,
    polygon,
    row,
    scale_text,
    scales_up_to,
)
from kulman.eskd import FORMATS, Sheet
from kulman.eskd.keyway import bore_view, geometric_tolerance
from kulman.geometry import polar
from kulman.keyway import bore_outline
from kulman.messages import Words
from kulman_flywheel.design import FlywheelDesign
from kulman_flywheel.wheel import OPENINGS, Holes, Spokes, Wheel

_DRAWN_DIAMETERS = {"A3": (115, 150), "A2": (0, 310)}
"""The range of the wheel's size on paper that is worth trying on each format."""
_LEAST_CHAMFER = 1.0
"""Millimetres of paper; a smaller chamfer is drawn at this size."""


def working_drawing(design: FlywheelDesign, wheel: Wheel, words: Words) -> Sheet:
    """Lay the drawing out on A3 or A2, whichever the wheel fills better at a standard scale."""
    grade, requirements = wheel.material, _requirements(design, wheel, words)
    material = words(f"sheet.material.{grade.kind}", uk=grade.grade, en=grade.latin, standard=grade.standard)
    rest = "Ra " + words.number(12.5 if grade.kind == "forged_steel" else 50)
    blank = Sheet("part", words("sheet.part.title"), "A2", "part", None, material, wheel.mass, requirements, rest)

    @cache
    def bore(scale: float) -> Drawing:
        return bore_view(wheel.bore, words("sheet.letter.datum"), words, scale)

    choices = [
        (scale / FORMATS[format_][1], format_, scale)
        for format_, (least, most) in _DRAWN_DIAMETERS.items()
        for scale in scales_up_to(most / wheel.diameter)
        if scale * wheel.diameter >= least
    ]
    for _, format_, scale in sorted(choices, reverse=True):
        views = [_section(wheel, words, scale), _end_view(wheel, words, scale)]
        for detail in [size for size in scales_up_to(70 / wheel.bore)[:3] if size * wheel.bore >= 24]:
            titled = Drawing(bore(detail))
            stated = scale_text(detail, words.separator) if detail != scale else ""
            marks.view_title(titled, words("sheet.letter.detail"), 0, stated)
            for gap in (30, 8):
                sized = replace(blank, format=format_, scale=scale)
                if sheet := sized.holding([row(views, gap, None), titled], 5):
                    return sheet
    raise AssertionError("the smallest scale always fits")


def _requirements(design: FlywheelDesign, wheel: Wheel, words: Words) -> list[str]:
    speed = design.linkage.inputs.speed * design.shaft_ratio
    manner = "dynamic" if wheel.width > 0.2 * wheel.diameter else "static"
    return [
        words(f"sheet.part.{wheel.material.kind}"),
        words("sheet.part.radii", radius=wheel.fillet),
        words("sheet.part.general"),
        words(f"sheet.part.{manner}", unbalance=words.number(design.duty.unbalance(wheel.mass), 2)),
        words("sheet.part.duty", inertia=wheel.inertia, speed=speed),
    ]


def _section(wheel: Wheel, words: Words, scale: float) -> Drawing:
    """The section through the keyway. A spoke is not hatched, since it is cut along its length."""
    chamfer, length, bore = max(wheel.chamfer, _LEAST_CHAMFER / scale), wheel.hub_length, wheel.bore / 2
    near, far = (radius * scale for radius in wheel.lightening.reach)

    def at(along: float, across: float) -> complex:
        return complex(along, across) * scale

    upper = wheel.section(bore + wheel.key.hub_depth, chamfer).points(0.02 / scale) * scale
    mouth = [at(length, -bore - chamfer), at(length - chamfer, -bore), at(chamfer, -bore), at(0, -bore - chamfer)]
    halves = [list(upper), [*upper[1:-1].conjugate(), *mouth]]
    view = Drawing(polygon(half) for half in halves)
    for half, side in zip(halves, (1, -1), strict=True):
        band = shapely.box(0, side * near, length * scale, side * far)
        view.add(hatched(area_of(half).difference(band), pitch=2.5, part="flywheel"))
        for level in (near, far):
            edge = shapely.LineString([(0, side * level), (length * scale, side * level)])
            view.add(line(*points_of(area_of(half).intersection(edge))))
    face, web, inner = (length - wheel.width) / 2, (length - wheel.web) / 2, wheel.inner_diameter / 2
    hub = wheel.hub_diameter / 2
    for x in (face, length - face):
        view.add(line(at(x, side * hub), at(x, side * inner)) for side in (1, -1))
    view.add(line(at(end, -bore - chamfer), at(end, bore + wheel.key.hub_depth)) for end in (0, length))
    cheek, lip = (math.sqrt(radius**2 - (wheel.key.width / 2) ** 2) for radius in (bore, bore + chamfer))
    view.add(line(at(0, lip), at(chamfer, cheek), at(length - chamfer, cheek), at(length, lip)))
    view.add(line(at(end, -bore), at(end, cheek)) for end in (chamfer, length - chamfer))
    view.add(line(-3, at(length, 0) + 3, pen=Pen.AXIS))
    if isinstance(wheel.lightening, Holes):
        for y in (wheel.lightening.circle / 2, -wheel.lightening.circle / 2):
            view.add(line(at(web, y) - 3, at(length - web, y) + 3, pen=Pen.THIN))
    _annotate_section(view, wheel, words, scale, chamfer)
    return view


def _annotate_section(view: Drawing, wheel: Wheel, words: Words, scale: float, chamfer: float) -> None:
    length, outer, inner = wheel.hub_length, wheel.diameter / 2, wheel.inner_diameter / 2
    face, web, hub, rim = (length - wheel.width) / 2, (length - wheel.web) / 2, wheel.hub_diameter / 2, outer - chamfer

    def at(along: float, across: float) -> complex:
        return complex(along, across) * scale

    def size(first: complex, second: complex, side: complex, value: float, form: str = "{}", out: bool = True) -> None:
        dimensions.linear(view, first, second, side, value, form.format(words.size(value)), scale=scale, outside=out)

    body = shapely.box(0, -outer * scale, length * scale, outer * scale)
    rim_face = [(at(length - face, inner + share * (rim - inner)), 1 + 0j) for share in (0.5, 0.3, 0.7)]
    hub_face = [(at(length, wheel.bore / 2 + share * (hub - wheel.bore / 2)), 1 + 0j) for share in (0.65, 0.8, 0.5)]
    finish, rough = ("Ra " + words.number(value) for value in (3.2, 6.3))
    for text, spots in ((finish, hub_face), (rough, rim_face)):  # first, so that the diameters leave them room
        marks.roughness(view, text, [(length * scale - point, -normal) for point, normal in spots], body)
    size(at(0, -hub), at(0, hub), -1, 2 * hub, "⌀{}")
    size(at(face, -inner), at(face, inner), -1, 2 * inner, "⌀{}")
    size(at(face + chamfer, -outer), at(face + chamfer, outer), -1, 2 * outer, "⌀{}h11")
    size(at(face, -rim), at(length - face, -rim), -1j, wheel.width, "{}h12" if not face else "{}")
    if face:
        size(at(0, -hub), at(length, -hub), -1j, length, "{}h12")
    level = wheel.lightening.reach[0] + 0.3 * (wheel.lightening.reach[1] - wheel.lightening.reach[0]) - 10 / scale
    size(at(web, -level), at(length - web, -level), -1j, wheel.web, out=False)
    datum, bevel, two = [words("sheet.letter.datum")], f"{words.size(wheel.chamfer)}×45°", words("sheet.part.chamfers")
    top = [(at(length / 2 + share * wheel.width, outer), 1j) for share in (0.2, 0, 0.3)]
    marks.tolerance_frame(view, "runout", geometric_tolerance(2 * outer, 9, words), datum, top, body)
    marks.tolerance_frame(view, "runout", geometric_tolerance(2 * outer, 10, words), datum, rim_face, body)
    marks.tolerance_frame(view, "runout", geometric_tolerance(2 * hub, 7, words), datum, hub_face, body)
    view.leader(bevel, at(length - face - chamfer / 2, chamfer / 2 - outer), 1 - 1j, under=two, avoid=body)
    view.leader(bevel, at(length - chamfer / 2, -(wheel.bore + chamfer) / 2), 1 + 0.5j, under=two, avoid=body)
    crown = [(at(length / 2 - share * wheel.width, outer), 1j) for share in (0.3, 0.2, 0.4)]
    marks.roughness(view, finish, crown, body)
    marks.roughness(view, finish, [(point.conjugate(), normal) for point, normal in hub_face], body)
    cheeks = [(point.conjugate(), normal) for point, normal in rim_face]
    marks.roughness(view, rough, cheeks, body)
    marks.view_arrow(view, words("sheet.letter.detail"), [at(length, 0) + 6, at(length, hub / 4) + 6], -1)
    letter = words("sheet.letter.section")
    marks.view_title(view, f"{letter}–{letter}", at(length / 2, 0).real)


def _end_view(wheel: Wheel, words: Words, scale: float) -> Drawing:
    chamfer, outer = max(wheel.chamfer * scale, 1.2 * _LEAST_CHAMFER), wheel.diameter / 2 * scale
    radii = (outer, outer - chamfer, wheel.inner_diameter / 2 * scale, wheel.hub_diameter / 2 * scale)
    view = Drawing((Circle(0j, radius) for radius in radii), outline(bore_outline(wheel.bore).mapped(1j * scale)))
    mouth = wheel.bore / 2 * scale + chamfer
    gap = math.degrees(math.asin(wheel.key.width / 2 * scale / mouth))
    view.add(arc(0j, mouth, 90 + gap, 360 - 2 * gap), centre_lines(0j, outer))
    view.add(outline(opening.mapped(scale)) for opening in wheel.openings)
    near, far = (radius * scale for radius in wheel.lightening.reach)
    angles = [90 + 360 * index / OPENINGS for index in range(OPENINGS) if 360 * index / OPENINGS % 90]
    view.add(line(polar(near - 3, angle), polar(far + 3, angle), pen=Pen.AXIS) for angle in angles)
    if isinstance(wheel.lightening, Holes):
        _annotate_holes(view, wheel.lightening, words, scale)
    else:
        _annotate_spokes(view, wheel.lightening, words, scale)
    marks.cutting_plane(view, words("sheet.letter.section"), 1j * (outer + 5), -1j * (outer + 5), -1)
    return view


def _annotate_holes(view: Drawing, holes: Holes, words: Words, scale: float) -> None:
    view.add(Circle(0j, holes.circle / 2 * scale, Pen.AXIS))
    dimensions.radial(view, "diameter", 0j, [120, 60, 115], holes.circle, f"⌀{words.size(holes.circle)}", scale=scale)
    text = words("sheet.part.holes", count=OPENINGS, diameter=words.size(holes.diameter))
    rim = shapely.Point(0, 0).buffer(holes.reach[1] * scale)
    centre = polar(holes.circle / 2 * scale, 30)
    dimensions.radial(view, "diameter", centre, [50, 60, 40, 15], holes.diameter, text, scale=scale, avoid=rim)


def _annotate_spokes(view: Drawing, spokes: Spokes, words: Words, scale: float) -> None:
    for radius, angles in zip(spokes.reach, ([60, 58, 62], [120, 112, 128]), strict=True):
        text = f"R{words.size(radius)}"
        dimensions.radial(view, "radius", 0j, angles, radius, text, scale=scale, from_centre=radius > spokes.reach[0])
    middle, half = -1j * sum(spokes.reach) / 2 * scale, spokes.width / 2 * scale
    text, count = words.size(spokes.width), words("sheet.part.spokes", count=OPENINGS)
    turn = polar(1, 360 / OPENINGS)
    ends = (middle - half) * turn, (middle + half) * turn
    dimensions.linear(view, *ends, -1j * turn, spokes.width, text, scale=scale, outside=False, under=count)
    corner, text = spokes.corners[1] * scale * turn, f"R{words.size(spokes.corner)}"
    dimensions.radial(view, "radius", corner, [110, 100, 120], spokes.corner, text, scale=scale, from_centre=False)
