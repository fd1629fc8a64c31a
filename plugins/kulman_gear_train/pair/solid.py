"""The wheels as cutting profiles and as solids."""

from __future__ import annotations

import math

from kulman.geometry import Contour
from kulman.messages import Words
from kulman.result import Profile
from kulman.solid import Extrusion, Part, Placement
from kulman_gear_train.pair.blanks import bore_contour
from kulman_gear_train.pair.design import PairDesign
from kulman_gear_train.pair.outline import outline
from kulman_gear_train.pair.wheel import Wheel

_OVERRUN = 0.5  # a cutting body that ends exactly on a face can leave a film behind
_COLOURS = ((0.8, 0.66, 0.35), (0.62, 0.65, 0.69))


def toothed_body(
    wheel: Wheel, width: float, *, start: float = 0.0, herringbone: bool = False, rim_diameter: float | None = None
) -> Extrusion:
    """Describe a toothed disc, or a ring of `rim_diameter`. Its section at z = `start` is `outline(wheel)`.

    The section turns by 2·b·tan β / d radians over a length b.
    """
    length = width / 2 if herringbone else width
    twist = math.degrees(2 * length * math.tan(math.radians(wheel.helix_angle)) / wheel.diameter)
    teeth = outline(wheel)
    outer, holes = (Contour.circle(rim_diameter / 2), [teeth]) if rim_diameter else (teeth, [])
    return Extrusion(outer, start, start + width, holes, twist, herringbone, smooth=True)


def parts(design: PairDesign, words: Words) -> list[Part]:
    """Describe both wheels, placed in mesh."""
    pair, found = design.pair, []
    for index, (wheel, bore) in enumerate(zip(pair.wheels, design.bores, strict=True)):
        rim, name = design.rim_diameter if wheel.internal else None, _name(design, index)
        body = toothed_body(wheel, design.width, herringbone=design.inputs.herringbone, rim_diameter=rim)
        cuts = [Extrusion(bore_contour(bore), -_OVERRUN, design.width + _OVERRUN)] if bore else []
        place = Placement((pair.centres[index].real, 0.0, 0.0), pair.angles()[index])
        title = words(f"pair.solid.{name}", number=str(design.numbers[index]))
        found.append(Part(title, [body], cuts, name, [place], _COLOURS[index]))
    return found


def profiles(design: PairDesign) -> list[Profile]:
    """Describe each wheel's transverse section. The teeth are on PROFILE; a ring's outer circle is on RIM."""
    found = []
    for index, (teeth, bore) in enumerate(zip(design.outlines, design.bores, strict=True)):
        layers = {"PROFILE": [teeth]}
        if bore:
            layers["BORE"] = [bore_contour(bore)]
        if index and design.rim_diameter:
            layers["RIM"] = [Contour.circle(design.rim_diameter / 2)]
        found.append(Profile(layers, _name(design, index)))
    return found


def _name(design: PairDesign, index: int) -> str:
    return ("pinion", "ring" if design.pair.internal else "wheel")[index]
