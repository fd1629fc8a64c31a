"""The follower and the cam's support, in the symbols of a kinematic scheme."""

from __future__ import annotations

import numpy as np
from shapely.geometry.base import BaseGeometry

from kulman.drawing import Circle, Drawing, Option, Pen, Text, arc_arrow, kinematic, line, polygon
from kulman.geometry import Points, polar, unit
from kulman_cam.design import CamDesign
from kulman_cam.followers import Pose


def tip_of(design: CamDesign, pose: Pose) -> Points:
    """Return the trace point, or the far end of a flat rocker's working face, since its arm may be of any length."""
    follower = design.follower
    if follower.tip == "flat" and follower.oscillating:
        return pose.trace + 1j * pose.normal * (1.15 * design.face[1] - follower.arm)
    return pose.trace


def face_ends(design: CamDesign, angle: float) -> tuple[complex, complex]:
    """Return the ends of a flat face at a cam angle, in the fixed frame: what the cam touches, and a margin."""
    follower, pose = design.follower, design.pose(angle)
    low, high = design.face
    margin = 0.08 * (high - low) + 0.04 * follower.base_radius
    if follower.oscillating:
        along = 1j * complex(pose.normal[0])
        root = complex(pose.trace[0]) - along * follower.arm
        return root, root + along * (high + 3 * margin)
    half = max(-low, high) + margin
    return complex(pose.trace[0]) - half, complex(pose.trace[0]) + half


def draw_follower(view: Drawing, design: CamDesign, angle: float, scale: float, stem: float) -> complex:
    """Draw the follower at a cam angle, with `stem` of paper above the cam's reach. Return a point on its body."""
    follower, pose = design.follower, design.pose(angle)
    trace = complex(tip_of(design, pose)[0]) * scale
    face = [end * scale for end in face_ends(design, angle)] if follower.tip == "flat" else []
    if follower.oscillating:
        pivot = complex(follower.centre_distance * scale)
        view.add(line(pivot, *face) if face else line(pivot, trace))
        kinematic.fixed_pivot(view, pivot, -1j)
        body = (face[0] if face else pivot) * 0.55 + 0.45 * trace
        seat, lift = body, unit(trace - (face[0] if face else pivot)) * -1j
        view.add(
            kinematic.spring(seat, seat + 18 * lift),
            kinematic.ground(seat + (18 + 5j) * lift, seat + (18 - 5j) * lift, lift),
        )
    else:
        reach = follower.start_height + max(design.motion.stroke * 0.6, pose.state.lift[0]) + follower.roller_radius
        top = complex(trace.real, reach * scale + stem)
        view.add(line(trace + 5j * (follower.tip == "knife"), top), [line(*face)] if face else [])
        if follower.tip == "knife":
            view.add(polygon((trace, trace + 1.6 + 5j, trace - 1.6 + 5j)))
        view.add(kinematic.guide(top - 8j, 1j), line(top - 3.5, top + 3.5), kinematic.spring(top, top + 12j))
        view.add(kinematic.ground(top + 12j - 5, top + 12j + 5, 1j))
        body = top - 17j
    if follower.tip == "roller":
        view.add(Circle(trace, follower.roller_radius * scale))
        view.joint(trace, min(1.5, follower.roller_radius * scale / 2.5))
    return body


def draw_rotation(
    view: Drawing, text: str, sign: int, radii: list[float], size: float, avoid: BaseGeometry | None = None
) -> None:
    """Put a curved arrow about the origin, with its caption, where there is room."""
    options = []
    for rank, radius in enumerate(radii):
        sweep = sign * min(70.0, float(np.degrees(6 * size / radius)))
        for order, middle in enumerate((135, 45, 225, 315, 160, 20, 200, 340, 112, 68, 250, 290)):
            caption = Text(text, 0j, size, 0.5 + 0.5j)
            out = polar(1, middle)
            clear = 2.5 + abs(out.real) * caption.line.width / 2 + abs(out.imag) * size * 0.7
            strokes = [
                *arc_arrow(0j, radius, middle - sweep / 2, sweep, Pen.MEDIUM),
                caption.moved(out * (radius + clear)),
            ]
            options.append(Option(strokes, rank + 0.3 * order, strokes[0].ink if avoid else None))
    view.choose(sorted(options, key=lambda option: option.cost), avoid)
