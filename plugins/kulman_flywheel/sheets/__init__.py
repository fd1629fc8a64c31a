"""The flywheel's sheets."""

from __future__ import annotations

from kulman.eskd import Sheet
from kulman.messages import Words
from kulman_flywheel.design import FlywheelDesign


def sheets(design: FlywheelDesign, words: Words, merged: bool) -> list[Sheet]:
    """Return the working drawing, after a sheet of graphs unless those are `merged` into the linkage's."""
    from kulman_flywheel.sheets.working import working_drawing

    found = [] if merged else [dynamics_sheet(design, words)[0]]
    return found + ([working_drawing(design, design.wheel, words)] if design.wheel else [])


def dynamics_sheet(design: FlywheelDesign, words: Words) -> tuple[Sheet, float]:
    """Return a sheet of the graphs alone, and the size that they took."""
    from kulman_flywheel.sheets.graphs import views

    for size in (1.6, 1.35, 1.0, 0.7):
        if sheet := Sheet("dynamics", words("sheet.title"), "A1").holding(views(design, words, size)):
            return sheet, size
    raise AssertionError("the smallest graphs always fit")
