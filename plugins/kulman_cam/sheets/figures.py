"""The figures of the cam's chapter, sized for the page of the note."""

from __future__ import annotations

from collections.abc import Callable

import shapely

from kulman.drawing import Drawing, Option, Pen, arrow, column, coordinates, curve, dimensions, dot, kinematic, outline
from kulman.geometry import polar
from kulman.messages import Words
from kulman_cam.design import CamDesign
from kulman_cam.sheets import graphs, radius
from kulman_cam.sheets.inversion import extent, inversion
from kulman_cam.sheets.mechanism import draw_follower, draw_rotation

_SIZE = 3.5
_PER_DEGREE = 360 / 140


def _fitted(draw: Callable[[float], Drawing], scale: float) -> Drawing:
    """Shrink the geometry, not the lettering, until the figure is no wider than the text."""
    view = draw(scale)
    for _ in range(3):
        if view.bounds.width <= 170:
            break
        scale *= 160 / view.bounds.width
        view = draw(scale)
    return view


def scheme(design: CamDesign, words: Words) -> Drawing:
    """The kinematic scheme in the middle of the first rise: 0 frame, 1 cam, 2 follower, 3 roller."""
    follower = design.follower
    rise = design.motion.of_kind("rise")[0]
    angle = rise.start + rise.angle / 2
    scale = min(38 / design.outer_radius, 125 / (design.outer_radius + follower.centre_distance))
    turn = polar(scale, follower.sign * angle)
    cam = design.profile.mapped(turn)
    view = Drawing(outline(cam))
    if follower.tip == "roller":
        view.add(curve(follower.pose(design.motion.sample()).pitch * turn, Pen.AXIS, closed=True))
    body = draw_follower(view, design, angle, scale, 20)
    size = min(7.0, 0.4 * follower.base_radius * scale)
    kinematic.fixed_pivot(view, 0j, size=size)
    outside = shapely.Polygon(coordinates(cam.points())).buffer(1)
    inner = follower.base_radius * scale
    draw_rotation(view, "ω_{1}", follower.sign, [max(6.0, 0.45 * inner), design.outer_radius * scale + 9], _SIZE)
    trace = complex(design.pose(angle).trace[0]) * scale
    _coordinates(view, design, angle, scale)
    items = [
        [size * (side - 1j) for side in (-0.8, 0.8)],
        [polar(0.85 * inner, side) for side in (200, 340, 160)],
        [body],
    ]
    if follower.tip == "roller":
        items.append([trace + polar(0.75 * follower.roller_radius * scale, side) for side in (135, 45)])
    for number, points in enumerate(items):
        view.leader(str(number), points, height=5, end="dot" if number % 2 else "none", avoid=outside)
    view.label("O", 0j, 1 + 1j, gap=2.4)
    if follower.tip != "flat" or not follower.oscillating:
        view.label("B", trace, -1 + 1j, gap=2.4)
    if follower.oscillating:
        view.label("C", follower.centre_distance * scale, 1 + 1j, gap=2.4)
    return view


def _coordinates(view: Drawing, design: CamDesign, angle: float, scale: float) -> None:
    """Show the fixed axes, the contact, and the sizes that the formulas use."""
    follower, pose = design.follower, design.pose(angle)
    contact, pivot = complex(pose.contact[0]) * scale, complex(follower.centre_distance * scale)
    across = max(design.outer_radius, follower.centre_distance) * scale + 16
    upward = 1j * (design.outer_radius * scale + 14 if follower.oscillating else 0.7 * follower.base_radius * scale)
    view.choose([Option([*arrow(1.5, across, Pen.THIN), *arrow(1.5j, upward, Pen.THIN), dot(contact, 0.8)])])
    if follower.oscillating:
        arm = float(pose.arm_angle[0])
        dimensions.angular(view, pivot, 180, -arm, [20, 27, 14], "ψ", legs=(30, 0))
        dimensions.linear(view, 0j, pivot, dimensions.DOWN, follower.centre_distance, "a", scale=scale)
        if follower.tip == "roller":
            view.label("l", [pivot + polar(share * follower.arm * scale, 180 - arm) for share in (0.25, 0.35)], 1 + 1j)
    elif follower.offset:
        trace = complex(pose.trace[0]) * scale
        dimensions.linear(view, 0j, trace, dimensions.DOWN, abs(follower.offset), "e", scale=scale)
    view.label("x", across, 1j)
    view.label("y", upward, -1)
    if follower.tip != "knife":
        view.label("A", contact, -contact)


def _graph(design: CamDesign, words: Words, subject: str, height: float) -> Drawing:
    return graphs.graph(design, words, subject, _PER_DEGREE, graphs.factor(design, subject, height), _SIZE)


def motion(design: CamDesign, words: Words) -> Drawing:
    """The lift and its two derivatives."""
    return column([_graph(design, words, subject, 38) for subject in graphs.MOTION], 3, align=None)


def pressure_angle(design: CamDesign, words: Words) -> Drawing:
    """The pressure angle over a turn."""
    return _graph(design, words, "pressure", 55)


def curvature(design: CamDesign, words: Words) -> Drawing:
    """The radius of curvature of a profile under a flat face."""
    return _graph(design, words, "curvature", 55)


def least_radius(design: CamDesign, words: Words) -> Drawing:
    """The construction of the least radius."""
    width, height = radius.extent(design)
    return _fitted(lambda scale: radius.construction(design, words, scale, _SIZE), min(135 / width, 105 / height))


def profile(design: CamDesign, words: Words) -> Drawing:
    """The profiles by inversion."""
    return _fitted(lambda scale: inversion(design, words, scale, _SIZE), 116 / max(extent(design)))
