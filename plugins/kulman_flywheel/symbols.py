"""Symbols that the sheet and the note share."""

from __future__ import annotations

from kulman_flywheel.design import FlywheelDesign
from kulman_linkage.loads import Load


def load_symbol(design: FlywheelDesign, load: Load) -> str:
    """Return the symbol of a given load."""
    return "F_{ко}" if load.point else "M_{ко}"
