"""The cam with its tappet on the nose, the bounds of its segments and, for an arc cam, the centres of its arcs."""

from __future__ import annotations

from kulman.drawing import Circle, Drawing, Pen, centre_lines, curve, dimensions, dot, line, outline
from kulman.geometry import direction, polar
from kulman.messages import Words
from kulman_cam.sheets.mechanism import draw_follower, draw_rotation
from kulman_cam.valve.design import ValveDesign
from kulman_cam.valve.inputs import ARC_KINDS
from kulman_cam.valve.sheets.segments import nose_angle, segments


def extent(design: ValveDesign) -> complex:
    """Return the true width and height of the cam with its roller."""
    follower = design.cam.follower
    height = follower.prime_radius + design.cam.outer_radius + 2 * follower.roller_radius
    return complex(2 * follower.prime_radius + design.inputs.stroke, height)


def profile_view(design: ValveDesign, words: Words, scale: float, size: float) -> Drawing:
    """Draw the cam nose up. The rays are the tappet's axis at the bounds of the segments, by inversion."""
    cam, nose = design.cam, nose_angle(design)
    follower, sign = cam.follower, cam.follower.sign
    turn, base = polar(scale, sign * nose), follower.base_radius
    view = Drawing(outline(cam.profile.mapped(turn)), centre_lines(0j, follower.prime_radius * scale))
    view.add(Circle(0j, base * scale, Pen.THIN))
    if follower.roller_radius:
        view.add(curve(follower.pose(design.motion.sample()).pitch * turn, Pen.AXIS, closed=True))
    draw_follower(view, cam, nose, scale, 0.4 * design.inputs.stroke * scale * (not follower.roller_radius) + 26)
    parts = segments(design)
    pose = cam.pose([0.0, *(part.end for part in parts)])
    for pitch, contact in zip(pose.pitch * turn, pose.profile * turn, strict=True):
        view.add(line(0, pitch, contact, pen=Pen.THIN), dot(contact, 0.7))
    closing = cam.pose([2 * nose - design.lobe.rise_angle, 2 * nose]).pitch * turn
    view.add(line(0, complex(point), pen=Pen.THIN) for point in closing)
    if design.inputs.profile in ARC_KINDS:
        _arcs(view, design, words, scale, size)
    zero, inner = 90 + sign * nose, base * scale
    rise = words.symbol("φ_{в}") + f"={words.size(design.lobe.rise_angle)}°"
    radii = [share * inner for share in (0.55, 0.7, 0.4, 0.85)]
    dimensions.angular(view, 0j, zero - 2 * sign * nose, sign * design.lobe.rise_angle, radii, rise, height=size)
    dimensions.radial(view, "radius", 0j, [-50, -130], base, f"r_{{0}}={words.size(base)}", scale=scale, height=size)
    if roller := follower.roller_radius:
        centre, text = complex(cam.pose(nose).trace[0]) * scale, words("sheet.roller", value=words.size(roller))
        dimensions.radial(view, "radius", centre, [35, 145], roller, text, scale=scale, height=size)
    for part in parts:
        spots = cam.pose([part.start + share * part.angle for share in (0.5, 0.3, 0.7)]).profile * turn
        view.leader(str(part.number), list(spots), complex(spots[0]), height=size)
    draw_rotation(view, "ω", sign, [(cam.outer_radius + follower.roller_radius) * scale + gap for gap in (3, 9)], size)
    view.label("O", 0j, -1 - 1j, height=size, gap=2.4)
    return view


def _arcs(view: Drawing, design: ValveDesign, words: Words, scale: float, size: float) -> None:
    """Dimension the nose and the flank. A centre is drawn only where it is near the cam."""
    inputs, cam, nose = design.inputs, design.cam, nose_angle(design)
    sign = cam.follower.sign
    turn = polar(scale, sign * nose)
    radii = [0.0 if inputs.profile == "tangential" else inputs.needed("flank_radius"), inputs.needed("nose_radius")]
    for part, radius in zip(segments(design), radii, strict=True):
        if not radius:
            continue
        pose = cam.pose([2 * nose - part.start - share * part.angle for share in (0.5, 0.3, 0.7)])
        points, normals = pose.profile * turn, pose.normal * pose.to_cam * turn
        hollow = -1 if part.number == 1 and inputs.profile == "concave-arc" else 1
        centre, text = complex(points[0] - hollow * radius * normals[0]), f"r_{{{part.number}}}={words.size(radius)}"
        if abs(centre) > 1.2 * cam.outer_radius * scale:
            view.leader(text, list(points), complex(normals[0]), height=size, end="arrow")
            continue
        view.add([Circle(centre, radius * scale, Pen.THIN)] if part.number == 2 else [], dot(centre, 0.8))
        angles = [direction(complex(point) - centre) for point in points]
        dimensions.radial(view, "radius", centre, angles, radius, text, scale=scale, height=size)
        view.label(f"O_{{{part.number}}}", centre, sign - 1j, height=size)
