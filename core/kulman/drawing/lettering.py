"""Measuring and setting text in the font of the sheets (ГОСТ 2.304, type Б, slanted)."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

from kulman.markup import parse

HEIGHTS = (1.8, 2.5, 3.5, 5.0, 7.0, 10.0, 14.0, 20.0, 28.0, 40.0)
"""The series of capital heights."""
SLANT = 15.0
"""Degrees from the vertical."""
SHEAR = math.tan(math.radians(SLANT))
CAPITAL = 9 / 14
"""The capital height as a share of the font's em."""
FONT_FILE = files("kulman_templates") / "fonts" / "KulmanGost.ttf"

_SIDE_BEARING = 0.1


@cache
def _font() -> Any:
    from fontTools.ttLib import TTFont

    return TTFont(str(FONT_FILE))


@cache
def _names() -> dict[int, str]:
    return dict(_font().getBestCmap())


@cache
def _metrics(char: str) -> tuple[float, float, float]:
    """The advance, and the bottom and top of the ink, in capital heights."""
    name = _names().get(ord(char), ".notdef")
    glyph, size = _font()["glyf"][name], _font()["OS/2"].sCapHeight
    return _font()["hmtx"][name][0] / size, getattr(glyph, "yMin", 0) / size, getattr(glyph, "yMax", 0) / size


def missing_glyphs(text: str) -> set[str]:
    """Return the characters that the font cannot draw."""
    return {char for char in text if ord(char) not in _names()}


def smaller(height: float) -> float:
    """The next height down the series."""
    return max((size for size in HEIGHTS if size < height - 1e-6), default=height * 0.72)


@dataclass(frozen=True)
class Piece:
    """Characters of one size, placed upright with the start of the line at the origin."""

    text: str
    x: float
    y: float
    height: float
    width: float

    def ink_span(self) -> tuple[float, float]:
        """Where the first and the last visible character begin and end."""
        margin, space = _SIDE_BEARING * self.height, _metrics(" ")[0] * self.height
        before, after = (len(self.text) - len(strip(self.text, " \u00a0")) for strip in (str.lstrip, str.rstrip))
        return self.x + margin + before * space, self.x + self.width - margin - after * space


@dataclass(frozen=True)
class SetLine:
    """A line of markup after setting. `bottom` and `top` bound its ink."""

    pieces: tuple[Piece, ...]
    bars: tuple[tuple[float, float, float], ...]
    """Vector signs: from x, to x, at y."""
    width: float
    bottom: float
    top: float


def _level(script: str, height: float) -> tuple[float, float]:
    """The base line and the height of an index."""
    y = 0.0
    for step in script:
        y += 0.62 * height if step == "^" else -0.32 * height
        height = smaller(height)
    return y, height


@lru_cache(maxsize=8192)
def set_line(markup: str, height: float) -> SetLine:
    """Place the runs of `markup`. A lower index and an upper one that touch are stacked."""
    pieces: list[Piece] = []
    bars: list[tuple[float, float, float]] = []
    end = index_start = -_SIDE_BEARING * height
    cursor, side = end, ""
    bottom, top = 0.0, 0.0
    for run in parse(markup):
        if run.script[:1] != side:
            cursor = index_start if side and run.script else end
            index_start, side = cursor, run.script[:1]
        y, size = _level(run.script, height)
        advances, bottoms, tops = zip(*map(_metrics, run.text), strict=True)
        width = sum(advances) * size
        pieces.append(Piece(run.text, cursor, y, size, width))
        bottom, top = min(bottom, y + min(bottoms) * size), max(top, y + max(tops) * size)
        if run.vector and not run.script:
            bars.append((cursor + 0.1 * size, cursor + width - 0.05 * size, (max(tops) + 0.25) * size))
            top = max(top, bars[-1][2])
        cursor += width
        end = max(end, cursor)
    return SetLine(tuple(pieces), tuple(bars), max(0.0, end - _SIDE_BEARING * height), bottom, top)


def text_width(markup: str, height: float) -> float:
    """The length of a line along its base."""
    return set_line(markup, height).width


def wrap(markup: str, height: float, width: float) -> list[str]:
    """Break markup at spaces, and at line feeds, into lines no longer than `width` where the words allow it."""
    lines: list[str] = []
    for paragraph in markup.split("\n"):
        line = ""
        for word in re.findall(r"(?:\\.|[_^~]\{[^{}]*\}|[^ ])+", paragraph):
            if line and text_width(f"{line} {word}", height) > width:
                lines.append(line)
                line = word
            else:
                line = f"{line} {word}" if line else word
        lines.append(line)
    return lines
