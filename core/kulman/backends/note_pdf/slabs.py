"""Slabs: the strips, as wide as the text, that pages are filled with."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from kulman.backends.note_pdf.boxes import Box
from kulman.note.assembled import Element

LEADING = 0.5
"""The part of a line's pitch that a page may give up, so that a part does not spill a few lines onto another."""


@dataclass(frozen=True)
class Continuation:
    """What opens a later part of a table: its head, under one label or, in the last part, the other."""

    continued: Box
    ended: Box


@dataclass(frozen=True)
class Slab:
    """A strip that no page break cuts. The larger of the spaces `after` one and `before` the next parts them."""

    box: Box
    element: Element
    before: float = 0.0
    after: float = 0.0
    keep: bool = False
    """The next slab must be on the same page."""
    unfinished: bool = False
    """Its sentence or its table goes on in the next slab, so a figure should not come between them."""
    anchor: str = ""
    role: Literal["", "row", "continuation"] = ""
    continuation: Continuation | None = None


def of_lines(
    lines: Sequence[Box], element: Element, before: float = 0.0, after: float = 0.0, *, whole: bool = False
) -> list[Slab]:
    """Make a slab of each line. Neither the first line nor the last is left alone on a page."""
    last = len(lines) - 1
    return [
        Slab(
            replace(line, ascent=line.ascent - LEADING),
            element,
            before=LEADING + before * (i == 0),
            after=LEADING + after * (i == last),
            keep=i < last and (whole or i in (0, last - 1)),
            unfinished=i < last,
        )
        for i, line in enumerate(lines)
    ]


def kept(slabs: Sequence[Slab]) -> list[Slab]:
    """Tie slabs to whatever follows them."""
    return [*slabs[:-1], replace(slabs[-1], keep=True)]


def running_on(slabs: Sequence[Slab]) -> list[Slab]:
    """Mark slabs as a sentence that the next slab carries on."""
    return [replace(slab, unfinished=True) for slab in slabs]
