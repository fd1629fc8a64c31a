"""The reducer with its cover cut open."""

from __future__ import annotations

from dataclasses import replace

from kulman.messages import Words
from kulman.note import Shaded
from kulman.solid import Scene
from kulman_reducer.assembly.model import Assembly

_FAR = 1e4
_OPENED = ("lid", "gasket", "vent")
_FASTENERS = ("screw", "bolt", "nut", "washer", "dowel")


def scene(assembly: Assembly, words: Words) -> Scene:
    """Look from the output shaft's end. The cover loses its near side, and the bolts that stood in it go too."""
    side, housing = assembly.shafts[-1].end_side or -1, assembly.housing
    window = (-_FAR, min(0, side * _FAR), 0.0), (_FAR, max(0, side * _FAR), _FAR)
    whole, opened = [], []
    for item in assembly.items:
        part = item.solid(words)
        if item.kind == "cover" or (item.kind in _OPENED and part.placements[0].position[2] > 0):
            opened.append(part)
        elif item.kind in _FASTENERS:
            kept = [at for at in part.placements if not 0 < side * at.position[1] < housing.face or at.axis[1]]
            whole.append(replace(part, placements=kept))
        else:
            whole.append(part)
    return Scene(whole, azimuth=90 * side + 28, elevation=32, opened=opened, window=window)


def figure(assembly: Assembly, words: Words) -> Shaded:
    """Describe the picture with its words."""
    return Shaded("model", words("picture.caption"), scene(assembly, words), words("picture.lead"))
