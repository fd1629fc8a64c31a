"""The construction of the least radius: the permitted zone, and the axis that was taken."""

from __future__ import annotations

import math

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from kulman.drawing import (
    Drawing,
    Option,
    Pen,
    arc,
    area_of,
    arrow,
    curve,
    dimensions,
    dot,
    hatched,
    line,
    points_of,
)
from kulman.drawing import kinematic as symbols
from kulman.geometry import Points, direction, polar, unit
from kulman.messages import Words
from kulman_cam.design import CamDesign
from kulman_cam.motion import State
from kulman_cam.sheets.mechanism import tip_of
from kulman_cam.sheets.names import radius_text
from kulman_cam.sheets.zone import all_bounds, bounds, diagram, heading_of, least_axis, permitted_zone


def extent(design: CamDesign) -> tuple[float, float]:
    """Return the true width and height of the construction."""
    points = np.append(diagram(design, design.motion.sample(2.0)), [design.follower.centre_distance, 0])
    margin = 0.35 * design.follower.prime_radius
    return float(np.ptp(np.append(points.real, [-margin, margin]))), float(np.ptp(np.append(points.imag, -margin)))


def construction(design: CamDesign, words: Words, scale: float, size: float) -> Drawing:
    """Draw the construction at `scale`, with the cam axis at the origin. `size` is the height of its captions."""
    follower, view = design.follower, Drawing()
    reach = max(0.35 * follower.prime_radius * scale, 5 * size)
    states = [position.state for position in design.positions]
    if follower.tip == "flat" and follower.oscillating:
        states = [find(lambda state: state.lift).state for find in (design.motion.least, design.motion.greatest)]
    marked = State.joined(states)
    tips, least = diagram(design, marked) * scale, least_axis(design) * scale
    view.add([dot(least, 0.9)] if abs(least) > 4 else [])
    start = complex(tip_of(design, follower.pose(design.motion.least(lambda state: state.lift).state))[0]) * scale
    if follower.tip == "flat" and not follower.oscillating:
        start = 1j * start.imag
        _skeleton(view, design, scale, marked, tips, start)
        shown = _convexity(view, design, words, scale, reach, size)
    else:
        shown = _zone(view, design, scale, reach, start)
        _skeleton(view, design, scale, marked, tips, start)
    view.joint(0j)
    angles = _tangents(view, design, scale, reach) if follower.tip != "flat" else []
    _sizes(view, design, words, scale, start, size)
    for point, back, turn, radii in angles:
        text = words("sheet.limit.pressure", value=abs(turn))
        if follower.oscillating:  # measured from the arm, as the angle of transmission
            back, turn, text = back + turn, math.copysign(90, turn) - turn, f"90°−{text.partition('=')[0]}"
        dimensions.angular(view, point, back, turn, radii, text, legs=(0, 0), either_side=True)
    view.label("O", 0j, -1 - 0.4j, height=size, gap=2.4)
    if abs(least) > 4:
        view.label("O_{min}", least, -1 + 0.3j, height=size)
    if follower.tip != "flat" or not follower.oscillating:
        view.label("B_{0}", start, -1 - 1j if follower.oscillating else 1 - 1j, height=size)
        _numbers(view, design, tips, start)
    elif not shown.is_empty:
        edge = sorted(points_of(shown.boundary.segmentize(4)), key=lambda point: abs(abs(point) - 0.6 * reach))
        limit = permitted_zone(design).boundary
        on_limit = [p for p in edge if limit.dwithin(shapely.Point(p.real / scale, p.imag / scale), 0.05 / scale)]
        view.leader("ρ=[ρ]", on_limit[:4] or edge[:1], start, height=size)
    if not shown.is_empty:
        inside = shown.buffer(-2) if not shown.buffer(-2).is_empty else shown
        spots = sorted(points_of(inside), key=lambda point: point.imag)[:: max(1, len(points_of(inside)) // 6)][:3]
        view.leader(words("sheet.zone"), spots, -1j, end="dot", height=size)
    return view


def _zone(view: Drawing, design: CamDesign, scale: float, reach: float, start: complex) -> BaseGeometry:
    """Hatch the zone from its apex to a little beyond the axis. A rocker's nearest bounding lines are drawn too."""
    follower = design.follower
    zone = shapely.transform(permitted_zone(design), lambda xy: xy * scale)
    if zone.is_empty:
        return zone
    away = -unit(start) if follower.oscillating else -1j
    if follower.tip == "flat":
        away = -polar(1, 90 - follower.initial_angle)
    depth = max(0.0, min((point / away).real for point in points_of(zone))) + 0.7 * reach
    back, side = max(follower.prime_radius * scale, reach), (1.0 if follower.tip == "flat" else 1.6) * reach
    window = area_of(
        [away * corner for corner in (-back - 1j * side, depth - 1j * side, depth + 1j * side, -back + 1j * side)]
    )
    shown = zone.intersection(window)
    view.add(
        hatched(
            shown,
            135 if follower.oscillating and follower.tip != "flat" else 30 if 40 < design.limits.rise < 50 else 45,
            3,
        )
    )
    edges = shapely.line_merge(zone.boundary.intersection(window))
    view.add(curve(points_of(edge), Pen.MEDIUM) for edge in shapely.get_parts(edges) if edge.length > 0.5)
    families = [
        family
        for position in (design.positions if follower.oscillating else ())
        for family in bounds(design, position.state, design.limits.pressure(position.phase.kind))
    ]
    feet: list[complex] = []
    for family in sorted(families, key=lambda family: family.spare()[0])[:5]:
        point, along = complex(family.points[0]) * scale, 1j * complex(family.normals[0])
        foot = point - along * (point / along).real
        if follower.tip != "flat":
            view.add(line(point, foot + unit(foot - point) * reach * 0.7, pen=Pen.THIN))
        elif abs(foot) < side and all(abs(foot - other) > 4 for other in feet):
            feet.append(foot)
            view.add(line(foot - along * side, foot + along * side, pen=Pen.THIN))
    return shown


def _cranked(share: float) -> complex:
    """The foot of an offset face, in terms of the vector from the pivot to a point of it, e being `share` of that."""
    return share * complex(share, -math.sqrt(1 - share**2))


def _skeleton(view: Drawing, design: CamDesign, scale: float, marked: State, tips: Points, start: complex) -> None:
    """The follower's positions, and the diagram through the points K."""
    follower = design.follower
    traces = tip_of(design, follower.pose(marked)) * scale
    if follower.oscillating:
        pivot = complex(follower.centre_distance * scale)
        swing = np.degrees(design.motion.stroke / follower.arm)
        view.add(arc(pivot, abs(start - pivot), direction(start - pivot), -swing, Pen.AXIS))
        ends = [max(trace, tip, key=lambda p: abs(p - pivot)) for trace, tip in zip(traces, tips, strict=True)]
        rays = {round(direction(pivot - end) / 1.2): end for end in sorted(ends, key=lambda end: abs(end - pivot))}
        roots = {
            end: pivot + (end - pivot) * _cranked(follower.offset * scale / abs(end - pivot)) for end in (*ends, start)
        }
        view.add(
            line(pivot, roots[end], end, pen=Pen.THIN) for end in rays.values()
        )  # closer rays would merge into a blot
        view.add(line(0, pivot, pen=Pen.AXIS), line(pivot, roots[start], start))
        symbols.fixed_pivot(view, pivot, 1)
    elif follower.tip != "flat":
        top = start + 1j * design.motion.stroke * scale
        view.add(line(complex(start.real, -8), top + 6j, pen=Pen.AXIS), line(start, top, pen=Pen.MEDIUM))
        view.add(
            line(trace, tip, pen=Pen.THIN) for trace, tip in zip(traces, tips, strict=True) if abs(tip - trace) > 0.1
        )
    if follower.tip != "flat" or not follower.oscillating:
        view.add(curve(diagram(design, design.motion.sample()) * scale, closed=True))
    view.add(dot(tip, 0.7) for tip in tips)
    view.add(dot(trace, 0.5) for trace in (traces if follower.oscillating else ()))


def _tangents(
    view: Drawing, design: CamDesign, scale: float, reach: float
) -> list[tuple[complex, float, float, list[float]]]:
    """Draw on each side the ray that comes nearest to the axis. Return its angle: vertex, start, sweep and radii."""
    families, angles = all_bounds(design), []
    for side in (0, 1):
        limit, family = min(families[side::2], key=lambda pair: pair[1].spare().min())
        index = int(family.spare().argmin())
        point = complex(family.points[index]) * scale
        back = -complex(heading_of(design, family.state)[index])
        turn = limit if side == 0 else -limit
        ray = back * polar(1, turn)
        length = (
            max(abs(point) * 0.5, (point.imag + 0.7 * reach) / -ray.imag)
            if not design.follower.oscillating
            else (-point / ray).real + 0.7 * reach
        )
        length = min(length, (-point / ray).real + 1.6 * reach)
        view.add(line(point - 8 * ray, point + length * ray, pen=Pen.MEDIUM))
        radii = [max(16.0, share * abs(point)) for share in (0.4, 0.5, 0.3, 0.2)] + [10.0]
        angles.append((point, direction(back), turn, radii))
    return angles


def _convexity(view: Drawing, design: CamDesign, words: Words, scale: float, reach: float, size: float) -> BaseGeometry:
    """The diagram of s against d²s/dφ², and its tangent at 45°. The axis lies [ρ] or more below their crossing."""
    loop = diagram(design, design.motion.sample()) * scale
    start, touch = 1j * loop.imag.min(), complex(diagram(design, design.sharpest.state)[0]) * scale
    crossing = 1j * (touch.real + touch.imag)
    edge = crossing - 1j * design.limits.curvature_radius * scale
    right, top = start + loop.real.max() + 12, 1j * (loop.imag.max() + 12)
    view.add(arrow(start + loop.real.min() - 5, right, Pen.MEDIUM), arrow(start, top, Pen.MEDIUM))
    low = min(edge.imag, 0) - reach / 2
    view.add(line(start, 1j * (low - 3), pen=Pen.AXIS), line(touch - 8 + 8j, crossing + 5 - 5j, pen=Pen.MEDIUM))
    marked = diagram(design, State.joined(position.state for position in design.positions)) * scale
    view.add(line(1j * tip.imag, tip, pen=Pen.THIN) for tip in marked if abs(tip.real) > 0.1)
    shown = shapely.box(-0.7 * reach, low, 0.7 * reach, edge.imag)
    view.add(hatched(shown), line(edge - 0.7 * reach, edge + 0.7 * reach, pen=Pen.MEDIUM))
    span = abs(start - crossing)
    dimensions.angular(
        view, crossing, 90, 45, [max(14, share * span) for share in (0.55, 0.4, 0.7)], "45°", height=size
    )
    least = design.limits.curvature_radius
    text = words("sheet.limit.curvature_size", value=least)
    dimensions.linear(view, crossing, edge - 0.7 * reach, -1, least, text, scale=scale, height=size, outside=False)
    view.label(words("sheet.axis.acceleration"), right, 1 - 1j, height=size)
    view.label(words("sheet.axis.lift"), top, 1, height=size)
    return shown


def _sizes(view: Drawing, design: CamDesign, words: Words, scale: float, start: complex, size: float) -> None:
    follower = design.follower
    radius, text = follower.prime_radius, radius_text(design, words)
    if follower.tip == "flat" and not follower.oscillating:
        corner = max(0.35 * radius * scale, 5 * size) * 0.7
        view.add(line(0, corner, pen=Pen.THIN))
        dimensions.linear(view, corner, start, 1, radius, text, scale=scale, height=size, outside=False)
        return
    towards = 90 - follower.initial_angle if follower.tip == "flat" else direction(start)
    if follower.tip == "flat":
        view.add(line(start, polar(radius * scale, towards), pen=Pen.THIN))
    if follower.oscillating or follower.offset:
        spoke = polar(radius * scale, towards)
        view.add(arrow(spoke * 1.5 / abs(spoke), spoke, Pen.MEDIUM))
        view.label(text, [spoke * share for share in (0.5, 0.35, 0.65)], 1j * spoke, height=size)
    else:
        dimensions.linear(view, 0j, start, [1, -1], radius, text, scale=scale, height=size)
    if follower.oscillating:
        pivot, distance = complex(follower.centre_distance * scale), follower.centre_distance
        radii = [abs(start - pivot) * share for share in (0.4, 0.3, 0.5, 0.2)]
        text = words("sheet.initial_angle", value=words.size(follower.initial_angle))
        legs = (max(radii) + 1, 0.0) if follower.offset else None
        dimensions.angular(view, pivot, 180, -follower.initial_angle, radii, text, legs=legs, height=size)
        text = words("sheet.centre_distance", value=words.size(distance))
        dimensions.linear(
            view, -1j * max(0.35 * radius * scale, 5 * size), pivot, -1j, distance, text, scale=scale, height=size
        )
        view.choose([Option([line(0, -1j * max(0.35 * radius * scale, 5 * size), pen=Pen.THIN)])])
        swing = design.inputs.swing or 0.0
        rings = [abs(start - pivot) * share for share in ((0.75, 0.6) if follower.tip == "flat" else ())]
        if rings:
            text = words("sheet.swing", value=words.size(swing))
            dimensions.angular(view, pivot, direction(start - pivot), -swing, rings, text, height=size)
        view.label("C", pivot, 1j, height=size, gap=2.4)
    elif follower.offset:
        text = words("sheet.offset", value=words.size(abs(follower.offset)))
        below = -1j * max(0.35 * radius * scale, 5 * size)
        view.add(line(0, below, pen=Pen.THIN), line(complex(start.real, -8), start.real + below, pen=Pen.THIN))
        dimensions.linear(view, below, start.real + below, -1j, abs(follower.offset), text, scale=scale, height=size)


def _numbers(view: Drawing, design: CamDesign, tips: Points, start: complex) -> None:
    """Number the points; those that coincide share a label."""
    middle = complex(tips.mean())
    groups: dict[complex, list[int]] = {}
    for position, tip in zip(design.positions, tips, strict=True):
        groups.setdefault(next((other for other in groups if abs(other - tip) < 1.5), complex(tip)), []).append(
            position.number
        )
    for tip, numbers in groups.items():
        if abs(tip - start) > 1.5:
            view.label(f"K_{{{','.join(map(str, numbers))}}}", tip, tip - middle, gap=1.6, optional=True)
