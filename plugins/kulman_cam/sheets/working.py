"""The working drawing of the cam, on A3."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cache
from itertools import pairwise, product

import numpy as np
import shapely

from kulman.drawing import (
    Circle,
    Drawing,
    Hatch,
    Pen,
    arc,
    column,
    coordinates,
    dimensions,
    line,
    marks,
    outline,
    points_of,
    row,
    scale_text,
    scales_up_to,
)
from kulman.eskd import Sheet
from kulman.eskd.keyway import bore_view, geometric_tolerance
from kulman.geometry import Contour, arc_of, direction, polar, unit
from kulman.messages import Words
from kulman_cam.design import CamDesign
from kulman_cam.part import CamPart, keyway_reach
from kulman_cam.sheets import tables
from kulman_cam.sheets.mechanism import draw_rotation

_FORM_GRADE, _RUNOUT_GRADE = 6, 7


def working_drawing(design: CamDesign, words: Words, true_arcs: bool = False) -> Sheet:
    """Lay the drawing out at the largest standard scale: the section in projection if it fits so, else apart.

    With `true_arcs` the profile is made of a few arcs by design, and their radii are shown.
    """
    part, steel = design.part, design.part.material
    material = words("sheet.part.material", uk=steel.grade, en=steel.latin, standard=steel.standard)
    blank = Sheet(
        "part", words("sheet.part.title"), "A3", "part", None, material, part.mass, _requirements(design, words)
    )
    blanks = [
        replace(blank, roughness="Ra " + words.number(6.3), corner=tables.polar(design, words, rows))
        for rows in (19, 21, 15)
    ]

    @cache
    def bore(scale: float, up: complex) -> Drawing:
        return bore_view(part.bore, words("sheet.letter.datum"), words, scale, up)

    for scale in scales_up_to(min(5, 175 / (design.outer_radius + design.follower.base_radius))):
        drawn = {
            up: [_profile_view(design, words, scale, up, true_arcs), _section(part, words, scale, up)] for up in (1j, 1)
        }
        linked = [(up, [(row if up == 1j else column)(views, 5, None)]) for up, views in drawn.items()]
        details = [size for size in scales_up_to(64 / part.bore)[:3] if size * part.bore >= 24]
        for (up, views), detail, blank in product([*linked, *drawn.items()], details, blanks):
            titled = Drawing(bore(detail, up))
            stated = scale_text(detail, words.separator) if detail != scale else ""
            marks.view_title(titled, words("sheet.letter.detail"), 0, stated)
            if sheet := replace(blank, scale=scale).holding([*views, titled], 4):
                return sheet
    raise AssertionError("the smallest scale always fits")


def _requirements(design: CamDesign, words: Words) -> list[str]:
    part = design.part
    depth = "…".join(words.number(value, decimals=1) for value in part.case_depth)
    return [
        words(f"sheet.part.{part.material.treatment}", depth=depth, hardness=part.material.hardness_text),
        words("sheet.part.reference"),
        words("sheet.part.radii", tolerance=words.size(part.profile_tolerance, 3)),
        words(f"sheet.part.follower.{design.follower.tip}", diameter=words.size(2 * design.follower.roller_radius)),
        words("sheet.part.general"),
        words("sheet.part.edges"),
    ]


def _bore(part: CamPart, turn: complex) -> Drawing:
    """The bore, its keyway and its chamfer. `turn` scales and turns the part; a tiny chamfer is drawn larger."""
    radius = part.bore / 2 + max(part.chamfer, 1.1 / abs(turn))
    gap = math.degrees(math.asin(part.key.width / 2 / radius))
    start = part.keyway_angle + direction(turn) + gap
    chamfer = arc(0j, radius * abs(turn), start, 360 - 2 * gap)
    return Drawing(outline(part.bore_outline.mapped(turn)), chamfer)


def _profile_view(design: CamDesign, words: Words, scale: float, up: complex, true_arcs: bool) -> Drawing:
    """The cam from the side of its hub, with the keyway and the zero ray along `up`."""
    part, sign = design.part, design.follower.sign
    turn, zero = up * polar(scale, -part.keyway_angle), direction(up)
    contour = part.outline.mapped(turn)
    body = shapely.Polygon(coordinates(contour.points()))
    view = Drawing(outline(contour), _bore(part, turn))
    if part.hub:
        view.add(Circle(0j, part.hub.diameter / 2 * scale))

    def edge(angle: float) -> complex:
        """The point of the profile on a ray."""
        ray = shapely.LineString(coordinates([0, polar(1e4, angle)]))
        return max(points_of(body.exterior.intersection(ray)), key=abs)

    view.add(
        line(*(edge(angle + half) + polar(3, angle + half) for half in (0, 180)), pen=Pen.AXIS) for angle in (0, 90)
    )
    limits = [zero - sign * angle for angle in part.table.boundaries]
    view.add(line(0, edge(angle), pen=Pen.THIN) for angle in limits[1:-1] if abs((angle + 0.2) % 90) > 0.4)
    spans = [np.linspace(start, end, 13) for start, end in pairwise(limits)]
    core = (part.hub.diameter / 2 if part.hub else keyway_reach(part.bore)) * scale
    base = design.follower.base_radius * scale
    within = base - core >= 14
    around = not within and design.outer_radius * scale < base + 35
    if not within:
        view.add(line(edge(angle), edge(angle) + polar(10, angle), pen=Pen.THIN) for angle in limits[:-1])
    rounds = [
        (
            float(abs(design.pose(phase.start + phase.angle / 2).contact[0])),
            [float(span[i]) for i in (6, 5, 7, 4, 8, 3, 9, 2, 10)],
        )
        for phase, span in zip(design.phases, spans, strict=True)
        if phase.law is None and abs(span[-1] - span[0]) > 4
    ]
    if not any(phase.law is None and phase.start_lift < 1e-9 for phase in design.phases):
        view.add(Circle(0j, base, Pen.THIN))
        rounds.append((design.follower.base_radius, list(range(20, 360, 25))))
    for radius, angles in rounds:
        dimensions.radial(
            view, "radius", 0j, angles, radius, f"R{words.size(radius)}*", scale=scale, from_centre=around
        )
    if true_arcs:
        _arc_radii(view, contour, words, scale)
    for span in sorted(spans, key=lambda span: -abs(span[-1] - span[0])):  # narrow ones yield to their neighbours
        sweep = float(span[-1] - span[0])
        if abs(sweep) > 0.5:
            nearest = core + max(7, 0.45 * (base - core)) if within else max(abs(edge(angle)) for angle in span) + 10
            nearest = base + 16 if not around and nearest > base + 45 else nearest
            radii = [nearest + 7 * lane for lane in range(1 if within else 5)]
            text = dimensions.degrees_and_minutes(abs(sweep)) + "*"
            dimensions.angular(view, 0j, span[0], sweep, radii, text, legs=(abs(edge(span[0])), abs(edge(span[-1]))))
    marks.cutting_plane(view, words("sheet.letter.section"), edge(zero) + 4 * up, edge(zero + 180) - 4 * up, -1j * up)
    rim = design.outer_radius * scale
    draw_rotation(view, "ω", sign, [core + 5, *(base + (rim + 20 - base) * share / 5 for share in range(1, 7))], 5)
    normals = [
        (edge(angle), unit(edge(angle + 1) - edge(angle - 1)) * -1j) for angle in (120, 135, 105, 150, 70, 60, 165)
    ]
    marks.roughness(view, "Ra " + words.number(0.8), normals, body)
    view.label("β=0°", [edge(zero) + up * step for step in (5, -5)], up * 1j * sign)
    return view


def _arc_radii(view: Drawing, contour: Contour, words: Words, scale: float) -> None:
    """Dimension each radius whose centre is off the axis, once."""
    shown = set()
    for start, end, bulge in reversed(list(contour.segments())):
        if not bulge:
            continue
        centre, sweep = arc_of(start, end, bulge)
        radius = abs(start - centre) / scale
        if abs(centre) > 1e-3 and (text := f"R{words.size(radius)}*") not in shown:
            shown.add(text)
            angles = [direction(start - centre) + share * math.degrees(sweep) for share in (0.5, 0.35, 0.65, 0.2, 0.8)]
            dimensions.radial(view, "radius", centre, angles, radius, text, scale=scale, from_centre=False)


def _section(part: CamPart, words: Words, scale: float, up: complex) -> Drawing:
    """The axial section through the keyway, in projection with the profile view."""
    axis = -1j * up
    ray = shapely.LineString(coordinates([polar(1e5, part.keyway_angle), -polar(1e5, part.keyway_angle)]))
    points = part.outline.points()
    cut = np.array(points_of(shapely.LinearRing(coordinates(points)).intersection(ray))) / polar(1, part.keyway_angle)
    turned = points / polar(1, part.keyway_angle)
    behind = np.append(turned[turned.imag < 0].real, cut.real)
    top, bottom, bore, chamfer = (
        float(cut.real.max()),
        float(cut.real.min()),
        part.bore / 2,
        max(part.chamfer, 0.9 / scale),
    )
    width, length, groove = part.width, part.length, bore + part.key.hub_depth

    def at(along: float, across: float) -> complex:
        return (axis * along + up * across) * scale

    def outer(rim: float) -> list[complex]:
        hub = math.copysign(part.hub.diameter / 2, rim) if part.hub else 0.0
        return [at(0, rim), at(width, rim), *([at(width, hub), at(length, hub)] if part.hub else [])]

    upper = Contour.polygon([at(0, groove), *outer(top), at(length, groove)])
    inner = [at(length, -bore - chamfer), at(length - chamfer, -bore), at(chamfer, -bore), at(0, -bore - chamfer)]
    lower = Contour.polygon([*outer(bottom), *inner])
    pitch = 2.0 if width * scale < 15 else 3.0
    view = Drawing(outline(upper), outline(lower), (Hatch(wall, pitch=pitch, part="cam") for wall in (upper, lower)))
    view.add(line(at(0, 0) - 3 * axis, at(length, 0) + 3 * axis, pen=Pen.AXIS))
    view.add(line(at(end, -bore - chamfer), at(end, groove)) for end in (0, length))
    side, mouth = (math.sqrt(radius**2 - (part.key.width / 2) ** 2) for radius in (bore, bore + chamfer))
    view.add(line(at(0, mouth), at(chamfer, side), at(length - chamfer, side), at(length, mouth)))
    view.add(line(at(end, -bore), at(end, side)) for end in (chamfer, length - chamfer))
    high, low = float(behind.max()), float(behind.min())
    for rim, seen in ((top, high), (bottom, low)):
        if abs(seen - rim) * scale > 0.8:
            view.add(line(at(0, rim), at(0, seen), at(width, seen), at(width, rim)))

    size = words.size
    dimensions.linear(view, at(0, low), at(width, low), -up, width, size(width), scale=scale)
    if part.hub:
        hub = part.hub.diameter / 2
        dimensions.linear(view, at(0, low), at(length, -hub), -up, length, size(length), scale=scale)
        dimensions.linear(view, at(length, -hub), at(length, hub), axis, 2 * hub, f"⌀{size(2 * hub)}", scale=scale)
    body = shapely.box(*shapely.MultiPoint(coordinates([at(0, low), at(length, high)])).bounds)
    datum = [words("sheet.letter.datum")]
    faces = [(at(width, share * top), axis) for share in (0.9, 0.8)] + [
        (at(0, share * top), -axis) for share in (0.85, 0.7)
    ]
    marks.tolerance_frame(
        view, "parallelism", geometric_tolerance(width, _FORM_GRADE, words), datum, [(at(width * 0.5, high), up)], body
    )
    marks.tolerance_frame(
        view, "runout", geometric_tolerance(2 * max(high, -low), _RUNOUT_GRADE, words), datum, faces[2:], body
    )
    marks.roughness(view, "Ra " + words.number(1.6), [(at(0, share * low), -axis) for share in (0.8, 0.6, 0.9)], body)
    bevels = [at(chamfer / 2, -bore - chamfer / 2), at(length - chamfer / 2, -bore - chamfer / 2)]
    view.leader(f"{size(part.chamfer)}×45°", bevels, up - axis, under=words("sheet.part.chamfers"), avoid=body)
    marks.view_arrow(
        view,
        words("sheet.letter.detail"),
        [at(length + bool(part.hub) * 10 / scale, share * bore) for share in (0, -0.5, -1)],
        -axis,
    )
    letter = words("sheet.letter.section")
    marks.view_title(view, f"{letter}–{letter}", at(length / 2, 0).real)
    return view
