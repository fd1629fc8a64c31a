"""One unbroken stretch of markup as a box: italics, indices, vector signs and links."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby

from kulman.backends.note_pdf.boxes import Box, Glyphs, Link, Stroke, beside, overlay, polygon
from kulman.backends.note_pdf.fonts import Glyph, glyph
from kulman.backends.note_pdf.measures import Style
from kulman.markup import Run, parse
from kulman.note.links import spelt, target_of
from kulman.note.style import slanted

SCRIPT = 0.7
"""The size of an index, as a share of its base's."""


def lettered(markup: str, style: Style) -> Box:
    """Set markup on one line."""
    return set_runs(parse(markup), style)


@lru_cache(maxsize=16384)
def set_runs(runs: tuple[Run, ...], style: Style) -> Box:
    """Set runs on one line. The box's ascent and descent are those of the ink."""
    return _level(runs, 0, style.em, style)


def scripts(base: Box, lower: Box | None, upper: Box | None, em: float, tuck: float = 0.0) -> Box:
    """Return the indices that follow `base`, one above the other. The lower one may `tuck` under the base."""
    drop = 0.2 * em
    rise = max(0.4 * em, base.ascent - 0.42 * em, upper.descent + 0.2 * em if upper else 0.0)
    if lower and upper:
        drop = max(0.26 * em, lower.ascent + upper.descent + 0.12 * em - rise)
    placed = [(x, y, box) for x, y, box in ((-tuck, -drop, lower), (0.03 * em, rise, upper)) if box]
    return overlay(placed, max(0.0, *(x + box.width for x, _, box in placed)) + 0.03 * em)


def _level(runs: Sequence[Run], depth: int, em: float, style: Style) -> Box:
    boxes: list[Box] = []
    tuck = 0.0
    for is_index, group in groupby(runs, lambda run: len(run.script) > depth):
        if is_index:
            members = list(group)
            ways = ([run for run in members if run.script[depth] == way] for way in "_^")
            size = em * (0.8 if depth else SCRIPT)
            lower, upper = (_level(way, depth + 1, size, style) if way else None for way in ways)
            boxes.append(scripts(boxes[-1] if boxes else Box(), lower, upper, em, tuck))
            continue
        for run in group:
            glyphs = [glyph(char, style.bold, italic) for text, italic in slanted(spelt(run)) for char in text]
            box = _glyphs(glyphs, em, style, run.maths)
            if run.link:
                box = box.marked(Link(target_of(run), box.width, 0.8 * em, 0.2 * em))
            boxes.append(_with_arrow(box, em, style) if run.vector and not depth else box)
            tuck = em * _tuck(glyphs, run.maths)
    return beside(boxes)


def _tuck(glyphs: Sequence[Glyph], maths: bool) -> float:
    """A lower index goes under the overhang of an italic letter, and under a prime."""
    if not glyphs or not maths:
        return 0.0
    return 0.85 * glyphs[-1].advance if glyphs[-1].char in "′″" else glyphs[-1].overhang


def _glyphs(glyphs: Sequence[Glyph], em: float, style: Style, maths: bool) -> Box:
    """In mathematics, ink that leans out of its letter is given room."""
    boxes = []
    for font, group in groupby(glyphs, lambda item: item.font):
        same = list(group)
        before, after = (same[0].underhang * 0.7, same[-1].overhang) if maths else (0.0, 0.0)
        if maths and same[0].char in "′″":
            before += 0.06
        text = Glyphs("".join(item.char for item in same), font, em, style.colour)
        width = before + sum(item.advance for item in same) + after
        ascent, descent = max(item.ascent for item in same), max(item.descent for item in same)
        boxes.append(Box(width * em, ascent * em, descent * em, ((before * em, 0.0, text),)))
    return beside(boxes)


def _with_arrow(box: Box, em: float, style: Style) -> Box:
    y, left = box.ascent + 0.16 * em, 0.07 * em
    right = max(box.width + 0.08 * em, left + 0.42 * em)
    shaft = Stroke(((left, y), (right - 0.1 * em, y)), 0.04 * em, style.colour)
    back, half = right - 0.2 * em, 0.075 * em
    head = polygon([(right, y), (back, y + half), (back + 0.05 * em, y), (back, y - half)], style.colour)
    return Box(box.width + 0.03 * em, y + half, box.descent, box.content).marked(shaft, head)
