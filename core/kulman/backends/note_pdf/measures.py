"""The page and the type of the note, in millimetres (ГОСТ 2.105 for the margins, ДСТУ 3008:2015 for the type)."""

from __future__ import annotations

from dataclasses import dataclass

from kulman.backends.note_pdf.boxes import BLACK, Colour

POINT = 25.4 / 72
PAGE = (210.0, 297.0)
LEFT, WIDTH, TOP = 25.0, 175.0, 282.0
BOTTOM = {"2": 55.0, "2a": 30.0, None: 15.0}
"""The lowest that text may reach, by the form of the title block: 10 above it."""
INDENT = 12.5
ALERT: Colour = (0.65, 0.0, 0.0)
ALERT_GROUND: Colour = (0.99, 0.91, 0.9)


@dataclass(frozen=True)
class Style:
    """A size of type in points, with its weight, its colour and its line pitch in ems."""

    points: float = 14.0
    bold: bool = False
    colour: Colour = BLACK
    spacing: float = 1.5

    @property
    def em(self) -> float:
        """The size in millimetres."""
        return self.points * POINT

    @property
    def pitch(self) -> float:
        """From one base line to the next."""
        return self.em * self.spacing


BODY = Style()
BOLD = Style(bold=True)
FAILED = Style(bold=True, colour=ALERT)
SMALL = Style(12.0, spacing=1.25)
