"""The solids: the cam, and its roller as at cam angle 0."""

from __future__ import annotations

from kulman.geometry import Contour, polar
from kulman.keyway import bore_cuts
from kulman.messages import Words
from kulman.solid import Extrusion, Part, Placement
from kulman_cam.design import CamDesign
from kulman_cam.part import CamPart

_PIN_TO_ROLLER = 0.4


def parts(design: CamDesign, words: Words) -> list[Part]:
    """Describe the cam and, if the follower has one, the roller."""
    found = [cam_solid(design.part, words("solid.cam"))]
    if radius := design.follower.roller_radius:
        centre = complex(design.pose(0.0).trace[0])
        body = Extrusion(Contour.circle(radius), 0.0, design.part.width, [Contour.circle(_PIN_TO_ROLLER * radius)])
        place = Placement((centre.real, centre.imag, 0.0))
        found.append(Part(words("solid.roller"), [body], name="roller", placements=[place], colour=(0.8, 0.66, 0.35)))
    return found


def cam_solid(part: CamPart, title: str) -> Part:
    """Describe the disc with its hub, bore, keyway and chamfers."""
    bodies = [Extrusion(part.outline, 0.0, part.width)]
    if part.hub:
        bodies.append(Extrusion(Contour.circle(part.hub.diameter / 2), part.width, part.length))
    return Part(title, bodies, bore_cuts(part.bore, polar(1, part.keyway_angle), part.length, part.chamfer))
