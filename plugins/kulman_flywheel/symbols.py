"""Symbols that the sheet and the note share."""

from __future__ import annotations

from kulman_flywheel.design import FlywheelDesign
from kulman_linkage.loads import Load
from kulman_linkage.note.acting import load_symbols

POLE_DISTANCE = "H_{п}"
TANGENT_ANGLES = ("ψ_{в}", "ψ_{н}")
"""Of the upper and the lower tangent. Plain H and ψ_max are the linkage's stroke and swing."""


def load_symbol(design: FlywheelDesign, load: Load) -> str:
    """Return the symbol of a given load, as the linkage's documents write it."""
    linkage = design.linkage
    return next(symbol for other, symbol in zip(linkage.loads, load_symbols(linkage), strict=True) if other is load)
