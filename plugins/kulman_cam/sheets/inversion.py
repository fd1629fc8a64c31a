"""The pitch and working profiles, built by inversion: the cam stands still and the follower goes round it."""

from __future__ import annotations

import numpy as np
import shapely

from kulman.drawing import Circle, Drawing, Pen, centre_lines, coordinates, curve, dimensions, dot, line, outline
from kulman.drawing import kinematic as symbols
from kulman.geometry import Points, direction, polar
from kulman.messages import Words
from kulman_cam.design import CamDesign, Position
from kulman_cam.sheets.mechanism import draw_follower, draw_rotation, face_ends
from kulman_cam.sheets.names import is_even, phase_symbols, radius_text


def _outermost(design: CamDesign) -> Points:
    """Return points along the outer edge of the construction, in true size."""
    follower, pose = design.follower, design.follower.pose(design.motion.sample(2.0))
    points = [
        pose.profile + 2 * follower.roller_radius * pose.normal * pose.to_cam,
        follower.centre_distance * pose.to_cam,
    ]
    for position in design.positions if follower.tip == "flat" else ():
        points.append(np.array(_face(design, position)) * follower.pose(position.state).to_cam)
    return np.concatenate(points)


def extent(design: CamDesign) -> tuple[float, float]:
    """Return the true width and height of the construction."""
    points = _outermost(design)
    return float(np.ptp(points.real)), float(np.ptp(points.imag))


def _face(design: CamDesign, position: Position) -> tuple[complex, complex]:
    """As much of a flat face as one inverted position needs: to just beyond the contact."""
    pose = design.follower.pose(position.state)
    contact, root = complex(pose.contact[0]), complex(pose.trace[0])
    along, spare = 1j * complex(pose.normal[0]), 0.16 * design.follower.base_radius
    if design.follower.oscillating:
        return face_ends(design, position.angle)[0], contact + along * spare
    return complex(min(contact.real, root.real) - spare, root.imag), complex(
        max(contact.real, root.real) + spare, root.imag
    )


def inversion(design: CamDesign, words: Words, scale: float, size: float) -> Drawing:
    """Draw the profiles at `scale`, as at cam angle 0. `size` is the height of the captions; with the smallest,
    every other position is left out."""
    follower = design.follower
    pose = follower.pose(design.motion.sample())
    view = Drawing(outline(design.profile.mapped(scale)), centre_lines(0j, follower.prime_radius * scale))
    radii = {follower.prime_radius, follower.centre_distance, 0.0 if follower.oscillating else abs(follower.offset)}
    view.add(Circle(0j, radius * scale, Pen.THIN) for radius in sorted(radii) if radius * scale > 2)
    if follower.tip == "roller":
        view.add(curve(pose.pitch * scale, Pen.ZONE, closed=True))
    positions = design.positions if size > 3.5 else [p for p in design.positions if is_even(design, p)]
    places = [_position(view, design, position, scale) for position in positions]
    ray = polar(max(follower.prime_radius, follower.centre_distance) * scale, _first_ray(design))
    view.add(line(0, ray * polar(1, -follower.sign * phase.start), pen=Pen.THIN) for phase in design.phases)
    draw_follower(view, design, 0.0, scale, 5 * size + 10)
    symbols.fixed_pivot(view, 0j, size=min(7.0, 0.3 * follower.base_radius * scale))
    if follower.tip != "flat" and size > 3.5:
        _pressure_angle(view, design, words, scale)
    _phases(view, design, words, scale, size)
    _radii(view, design, words, scale, size)
    inner = follower.base_radius * scale
    draw_rotation(
        view, "ω_{1}", follower.sign, [max(11, share * inner) for share in (0.4, 0.55, 0.25, 0.7, 1.5, 2.0, 2.6)], size
    )
    edge = _outermost(design) * scale
    outside = shapely.MultiPoint(coordinates(edge)).convex_hull.buffer(
        size * (1 if phases_inside(design, scale) else 4)
    )
    rings = np.linspace(np.abs(edge[np.abs(edge) > 0]).mean() + 3 * size, np.abs(edge).max() + 7 * size, 6)
    draw_rotation(view, "−ω_{1}", -follower.sign, list(rings), size, outside)
    view.label("O", 0j, -1 + 1j, height=size, gap=2.4)
    letter = "A" if follower.tip == "flat" and follower.oscillating else "B"
    for position, (trace, pivot) in zip(positions, places, strict=True):
        ring = follower.roller_radius * scale
        view.label(
            f"{letter}_{{{position.number}}}",
            trace,
            trace * polar(1, 40),
            gap=1.8 if ring > 8 else ring + 1.2,
            optional=position.number > 0,
        )
        if follower.oscillating:
            view.label(f"C_{{{position.number}}}", pivot, pivot, gap=2.0, optional=position.number > 0)
    roomy = sorted(design.phases, key=lambda phase: (phase.law is not None or phase.angle < 25, -phase.end_lift))[:2]
    spots = design.pose([phase.start + share * phase.angle for phase in roomy for share in (0.56, 0.31, 0.8)])
    for name, points in (("working", spots.profile), ("pitch", spots.pitch))[: 1 + (follower.tip == "roller")]:
        view.leader(words(f"sheet.profile.{name}"), list(points * scale), height=size)
    return view


def _position(view: Drawing, design: CamDesign, position: Position, scale: float) -> tuple[complex, complex]:
    """Draw one inverted position in thin lines. Return its trace point and its pivot."""
    follower, pose = design.follower, design.follower.pose(position.state)
    turn = complex(pose.to_cam[0]) * scale
    trace, pivot = complex(pose.trace[0]) * turn, follower.centre_distance * turn
    if follower.tip == "flat":
        ends = [end * turn for end in _face(design, position)]
        view.add(line(*([pivot] * follower.oscillating), *ends, pen=Pen.THIN))
        if follower.oscillating:
            trace = complex(pose.contact[0]) * turn
        else:
            view.add(dot(complex(pose.contact[0]) * turn, 0.7))
    elif follower.oscillating:
        view.add(line(pivot, trace, pen=Pen.THIN))
    if follower.oscillating:
        view.add(dot(pivot, 0.8))
    else:
        view.add(line(follower.offset * turn, trace, pen=Pen.THIN))
    if follower.tip == "roller":
        view.add(Circle(trace, follower.roller_radius * scale, Pen.THIN))
    view.add(dot(trace, 0.7))
    return trace, pivot


def _first_ray(design: CamDesign) -> float:
    """The direction from which the phases are laid off: to a rocker's pivot, or to the lowest trace point."""
    follower = design.follower
    return 0.0 if follower.oscillating else direction(complex(follower.offset, follower.start_height))


def phases_inside(design: CamDesign, scale: float) -> bool:
    """Tell whether the base circle has room for the phase angles; around an eccentric cam they would waste paper."""
    follower = design.follower
    return not follower.oscillating and (follower.base_radius - abs(follower.offset)) * scale >= 38


def _phases(view: Drawing, design: CamDesign, words: Words, scale: float, size: float) -> None:
    """Dimension the phases between rays that turn with the follower's support."""
    follower = design.follower
    first, inner = _first_ray(design), max(follower.prime_radius, follower.centre_distance) * scale
    drawn = _outermost(design) * scale
    travelled = (follower.sign * (first - np.angle(drawn, deg=True))) % 360
    named = zip(design.phases, phase_symbols(design, words), strict=True)
    for phase, symbol in sorted(named, key=lambda pair: -pair[0].angle):
        rim = np.abs(drawn[(travelled - phase.start + 4) % 360 <= phase.angle + 8]).max(initial=inner)
        text = f"{symbol}={words.amount(phase.angle, 'deg', 5)}"
        start, sweep = first - follower.sign * phase.start, -follower.sign * phase.angle
        radii = [rim + 3.2 * size + 8 * lane for lane in range(3)]
        if phases_inside(design, scale):
            radii = [follower.base_radius * scale - 2.6 * size - 7 * lane for lane in range(2)]
        dimensions.angular(view, 0j, start, sweep, radii, text, legs=(inner, inner), height=size)


def _pressure_angle(view: Drawing, design: CamDesign, words: Words, scale: float) -> None:
    """Show the greatest pressure angle: between the normal and the velocity of the trace point."""
    extreme = max(design.steepest.values(), key=lambda found: found.value)
    pose = design.follower.pose(extreme.state)
    turn = complex(pose.to_cam[0])
    trace, normal = complex(pose.pitch[0]) * scale, complex(pose.normal[0]) * turn
    sweep = -design.follower.sign * float(pose.pressure_angle[0])
    length = design.follower.roller_radius * scale + 24
    inner = complex(pose.profile[0]) * scale - 12 * normal
    view.add(
        line(inner, trace + normal * length, pen=Pen.MEDIUM),
        line(trace, trace + normal * polar(length, sweep), pen=Pen.MEDIUM),
    )
    text = words("sheet.peak.pressure", value=extreme.value)
    dimensions.angular(view, trace, direction(normal), sweep, [length - 3, length - 9], text)
    view.label("n", inner, -normal)
    view.label("n", trace + normal * length, normal)


def _radii(view: Drawing, design: CamDesign, words: Words, scale: float, size: float) -> None:
    """Dimension the circles, preferring the directions in which no position is drawn."""
    follower = design.follower
    zero = direction(complex(design.pose(0.0).trace[0]))
    lowest = sorted(design.phases, key=lambda phase: (phase.law is not None, phase.start_lift, -phase.angle))
    angles = [
        zero - follower.sign * (phase.start + share * phase.angle)
        for phase in lowest
        for share in (0.35, 0.65, 0.5, 0.2, 0.8)
    ]
    sizes = [(follower.prime_radius, radius_text(design, words))]
    if follower.oscillating:
        sizes.append(
            (follower.centre_distance, words("sheet.centre_distance", value=words.size(follower.centre_distance)))
        )
    elif abs(follower.offset) * scale > 2:
        sizes.append((abs(follower.offset), words("sheet.offset", value=words.size(abs(follower.offset)))))
    for radius, text in sizes:
        dimensions.radial(
            view,
            "radius",
            0j,
            angles,
            radius,
            text,
            scale=scale,
            height=size,
            from_centre=not phases_inside(design, scale),
        )
    if follower.tip == "roller":
        centre = complex(design.pose(0.0).trace[0]) * scale
        text = words("sheet.roller", value=words.size(follower.roller_radius))
        angles = [direction(centre) + follower.sign * turn for turn in (50, 70, 30, 90, -50, -30)]
        dimensions.radial(view, "radius", centre, angles, follower.roller_radius, text, scale=scale, height=size)
