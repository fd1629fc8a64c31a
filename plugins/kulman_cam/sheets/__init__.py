"""The cam's drawings: the synthesis sheet, the working drawing, and the figures of the note."""

from __future__ import annotations

from kulman.eskd import Sheet
from kulman.result import Context
from kulman_cam.design import CamDesign
from kulman_cam.sheets.synthesis import synthesis_sheet
from kulman_cam.sheets.working import working_drawing
from kulman_cam.words import MESSAGES


def sheets(design: CamDesign, context: Context) -> list[Sheet]:
    """Describe both sheets."""
    words = context.words(MESSAGES)
    return [synthesis_sheet(design, words)[0], working_drawing(design, words)]
