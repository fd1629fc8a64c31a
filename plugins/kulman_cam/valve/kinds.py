"""The kinds of valve cam, by their names in a project file."""

from __future__ import annotations

from collections.abc import Callable

from kulman_cam.valve.arcs import arc_lobe
from kulman_cam.valve.inputs import ValveInputs
from kulman_cam.valve.kurz import kurz
from kulman_cam.valve.lobe import Lobe
from kulman_cam.valve.shaped import shaped
from kulman_cam.valve.shockless import shockless

LOBES: dict[str, Callable[[ValveInputs], Lobe]] = {
    "kurz": kurz,
    "shockless": shockless,
    "convex-arc": arc_lobe,
    "concave-arc": arc_lobe,
    "tangential": arc_lobe,
    "shaped": shaped,
}
