"""How the documents name a steel and its heat treatment."""

from __future__ import annotations

from kulman.catalogues import Steel
from kulman.messages import Words

_LEAST_HARDNESS_RANGE = 40
"""HB; no furnace holds a single figure."""


def designation(steel: Steel, words: Words) -> str:
    """Name the grade with its standard."""
    return words("steel.name", grade=steel.name, standard=steel.standard)


def treatment(steel: Steel, module: float, words: Words) -> str:
    """State the treatment and the hardness. A carburised case is 0.2·m to 0.3·m deep, and at most 2 mm."""
    single = steel.hardness_min == steel.hardness_max
    hardness = {"least": steel.hardness_min, "most": steel.hardness_max + _LEAST_HARDNESS_RANGE * single}
    shallow, deep = (words.size(depth, 1) for depth in (min(0.2 * module, 1.6), min(0.3 * module, 2)))
    return words(f"steel.{steel.treatment}", shallow=shallow, deep=deep, **hardness)
