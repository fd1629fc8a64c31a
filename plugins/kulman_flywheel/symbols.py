"""Symbols that the sheet and the note share."""

from __future__ import annotations

from kulman_flywheel.design import FlywheelDesign
from kulman_linkage.loads import Load


def load_symbol(design: FlywheelDesign, load: Load) -> str:
    """Return the symbol of a given load, as the linkage's documents write it."""
    index = "ко" if len(design.linkage.loads) == 1 else f"ко{load.link}"
    return f"{'F' if load.point else 'M'}_{{{index}}}"
