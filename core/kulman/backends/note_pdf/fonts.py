"""The note's type: Liberation Serif, with DejaVu Serif for the mathematical signs that it lacks."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from io import BytesIO
from typing import Any

from fontTools.ttLib import TTFont as FontFile
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

REGULAR = "LiberationSerif-Regular"
_FACES = {
    (False, False): REGULAR,
    (False, True): "LiberationSerif-Italic",
    (True, False): "LiberationSerif-Bold",
    (True, True): "LiberationSerif-BoldItalic",
}
_SIGNS = "DejaVuSerif-Signs"
_STAND_INS = {"⌀": "Ø", "∅": "Ø", "⋅": "·", "\u2011": "-", "\u00a0": " ", "\t": " ", "\n": " ", "\r": " "}


@dataclass(frozen=True)
class Glyph:
    """A character in its font. Lengths are in ems; `overhang` is the ink beyond the advance."""

    char: str
    font: str
    advance: float
    ascent: float
    descent: float
    overhang: float
    underhang: float
    """The ink to the left of the origin."""
    missing: bool


@cache
def _bytes(font: str) -> bytes:
    return (files("kulman_templates") / "fonts" / f"{font}.ttf").read_bytes()


@cache
def _tables(font: str) -> tuple[Any, dict[int, str]]:
    tables = FontFile(BytesIO(_bytes(font)), lazy=True)
    return tables, tables.getBestCmap()


@cache
def registered(font: str) -> str:
    """Make a font known to reportlab and return its name."""
    pdfmetrics.registerFont(TTFont(font, BytesIO(_bytes(font))))
    return font


@cache
def glyph(char: str, bold: bool = False, italic: bool = False) -> Glyph:
    """Find a character. One that no font has is `missing` and prints as a box."""
    char, font = _STAND_INS.get(char, char), _FACES[bold, italic]
    if ord(char) not in _tables(font)[1] and ord(char) in _tables(_SIGNS)[1]:
        font = _SIGNS
    tables, names = _tables(font)
    name, em = names.get(ord(char), ".notdef"), tables["head"].unitsPerEm
    advance, outline = tables["hmtx"][name][0], tables["glyf"][name]
    left, bottom, right, top = (getattr(outline, edge, 0) / em for edge in ("xMin", "yMin", "xMax", "yMax"))
    return Glyph(char, font, advance / em, top, -bottom, max(0, right - advance / em), max(0, -left), name == ".notdef")
