"""The cross-section through a keyway, and the enlarged detail of a relief groove."""

from __future__ import annotations

import math

import shapely

from kulman.catalogues import toleranced
from kulman.drawing import Drawing, Hatch, Path, Pen, centre_lines, dimensions, line, marks, outline, wavy
from kulman.drawing.dimensions import DOWN, LEFT, RIGHT, UP
from kulman.eskd.keyway import geometric_tolerance
from kulman.geometry import Contour, arc_of
from kulman.messages import Words
from kulman_shaft import profile
from kulman_shaft.part import Section
from kulman_shaft.sheets.tolerances import Row, diameter_text


def keyed_contour(section: Section) -> Contour:
    """Return the cross-section of a keyed section, with the first keyway towards +x."""
    assert section.keyway
    radius, half = section.diameter / 2, section.key.width / 2
    edge, floor = complex(math.sqrt(radius**2 - half**2), half), complex(radius - section.key.shaft_depth, half)
    notch, lost = (edge.conjugate(), floor.conjugate(), floor, edge), math.asin(half / radius)
    if section.keyway.count == 2:
        return Contour((*notch, *(-point for point in notch)), (0.0, 0.0, 0.0, math.tan((math.pi - 2 * lost) / 4)) * 2)
    bulge = math.tan((math.pi - lost) / 4)
    return Contour((*notch, complex(-radius)), (0.0, 0.0, 0.0, bulge, bulge))


def cross_section(section: Section, axis: list[str], words: Words, scale: float, *, diameter: bool) -> Drawing:
    """Draw the section with its N9 keyway fully specified, and with its `diameter` if the main view lacks that."""
    assert section.keyway
    key, radius, contour = section.key, section.diameter / 2 * scale, keyed_contour(section).mapped(scale)
    view = Drawing(outline(contour), Hatch(contour, part="shaft"), centre_lines(0j, radius))
    inside, (lower, _, floor, upper) = shapely.Point(0, 0).buffer(radius), contour.vertices[:4]
    x, text = radius + 13, toleranced(key.width, "N9", words.separator)
    foot = complex(x, lower.imag - 20)
    view.add(
        line(complex(x, lower.imag), foot - 2j, pen=Pen.MARK),
        marks.roughness_sign("Ra " + words.number(3.2), foot, LEFT),
    )
    dimensions.linear(view, upper, lower, RIGHT, key.width, text, scale=scale, level=x)
    text = words.size(key.shaft_depth) + dimensions.deviations(1000 * key.depth_tolerance, 0, words.separator)
    under = words("sheet.keyways") if section.keyway.count == 2 else ""
    dimensions.linear(
        view,
        floor,
        radius,
        UP,
        key.shaft_depth,
        text,
        scale=scale,
        under=under,
        level=max(radius + (10 if under else 6), upper.imag + 10),
    )
    if diameter:
        dimensions.linear(
            view,
            1j * radius,
            -1j * radius,
            LEFT,
            section.diameter,
            diameter_text(section, words),
            scale=scale,
            level=radius + 10,
        )
    rows: list[Row] = [
        ("parallelism", geometric_tolerance(key.width, 8, words), axis),
        ("symmetry", "T " + geometric_tolerance(key.width, 10, words), axis),
    ]
    taken = shapely.union_all([inside, shapely.box(x + 3, -1e3, 1e3, 1e3), shapely.box(-1e3, foot.imag + 1, 1e3, 1e3)])
    marks.tolerance_frames(view, rows, [(complex(x, lower.imag), DOWN)], taken)
    return view


def groove_detail(groove: profile.Groove, side: int, words: Words, scale: float) -> Drawing:
    """Draw a groove on the lower outline of the shaft, whose seat lies to `side` of the shoulder."""
    height, run, back = groove.radius + 5 / scale, groove.width + 7 / scale, 7 / scale
    corners = [(1j * height, 0.0), *profile.groove_corners(groove, side), (complex(side * run), 0.0)]
    edge = profile.rounded([(point.conjugate(), radius) for point, radius in corners]).mapped(scale)
    foot, lip, end = edge.vertices[0], edge.vertices[-2], edge.vertices[-1]
    roof, behind = 1j * (groove.depth * scale + 12), -side * back * scale
    view = Drawing(Path(edge.vertices, bulges=edge.bulges), Path((edge.vertices[1], roof)), Path((lip, lip + roof)))
    view.add(wavy(foot, foot + behind), wavy(foot + behind, roof + behind), wavy(roof + behind, roof + end))
    view.add(wavy(roof + end, end))
    floor = edge.vertices[3]
    dimensions.linear(view, foot, lip, DOWN, groove.width, words.size(groove.width), scale=scale, level=10 - foot.imag)
    for index, radius, angles in ((1, groove.radius, (135, 150, 120)), (3, groove.rounding, (68, 75, 60))):
        centre, _ = arc_of(edge.vertices[index], edge.vertices[index + 1], edge.bulges[index])
        turned = [angle if side > 0 else 180 - angle for angle in angles]
        dimensions.radial(
            view, "radius", centre, turned, radius, f"R{words.size(radius)}", scale=scale, from_centre=False
        )
    start = -45 if side > 0 else 180
    dimensions.angular(view, lip, start, 45, [14, 18, 22], "45°", legs=(0, 7) if side > 0 else (7, 0))
    dimensions.linear(view, floor, end, complex(side), groove.depth, words.size(groove.depth), scale=scale)
    return view
