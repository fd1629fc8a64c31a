"""Norm control of the note's pages. It reads what was placed on them, not what was meant to be."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from kulman.backends.note_pdf.boxes import Glyphs, Link
from kulman.backends.note_pdf.fonts import glyph
from kulman.backends.note_pdf.measures import BOTTOM, TOP, WIDTH
from kulman.backends.note_pdf.pages import Page, places
from kulman.note.assembled import Contents, Extent, Heading, Note, Paragraph
from kulman.note.control import Breach

_SLACK = 0.05


def control_pages(note: Note, pages: Sequence[Page]) -> list[Breach]:
    """Return every breach, each once."""
    breaches = [*_forms(note, pages), *_contents(note, pages), *_extent(note, pages)]
    for number, page in enumerate(pages, 1):
        found = (*_margins(page), *_glyphs(page), *_ends(page))
        breaches += [(rule, f"page {number}: {message}") for rule, message in found]
    return list(dict.fromkeys(breaches))


def _forms(note: Note, pages: Sequence[Page]) -> Iterator[Breach]:
    anchors = places(pages)
    full = {anchors.get(part.heading.anchor) for part in note.parts if part.full_title_block}
    for number, page in enumerate(pages, 1):
        due = None if number == 1 else "2" if number in full else "2a"
        if page.form != due:
            yield 33, f"page {number} has title block {page.form}, not {due}"


def _margins(page: Page) -> Iterator[Breach]:
    for top, slab in page.slabs:
        if slab.box.width > WIDTH + _SLACK or top > TOP + _SLACK or top - slab.box.height < BOTTOM[page.form] - _SLACK:
            yield 34, f"{slab.box.text()[:40]!r} leaves the margins"
    for (top, slab), (below, _) in pairwise(page.slabs):
        if below > top - slab.box.height + _SLACK:
            yield 34, f"{slab.box.text()[:40]!r} overlaps what follows it"


def _glyphs(page: Page) -> Iterator[Breach]:
    for char in sorted({char for _, slab in page.slabs for char in slab.box.text()}):
        if glyph(char).missing:
            yield 6, f"the font has no glyph for U+{ord(char):04X}"


def _ends(page: Page) -> Iterator[Breach]:
    if page.slabs and isinstance(last := page.slabs[-1][1].element, Heading):
        yield 36, f"heading {last.number or last.anchor} ends the page"
    if page.slabs and page.slabs[0][1].role == "row":
        yield 38, "a table continues without its label and head"


def _contents(note: Note, pages: Sequence[Page]) -> Iterator[Breach]:
    listed = {}
    for slab in (slab for page in pages for _, slab in page.slabs if isinstance(slab.element, Contents)):
        marks = [mark for _, _, mark in slab.box.marks()]
        texts = [mark.text for mark in marks if isinstance(mark, Glyphs)]
        listed[next(mark.anchor for mark in marks if isinstance(mark, Link))] = texts[-1]
    anchors = places(pages)
    for heading in note.listed():
        if listed.get(heading.anchor) != str(anchors.get(heading.anchor)):
            yield 35, f"the contents do not give the true page of {heading.number or heading.anchor}"


def _extent(note: Note, pages: Sequence[Page]) -> Iterator[Breach]:
    printed = [slab.element for page in pages for _, slab in page.slabs if isinstance(slab.element, Paragraph)]
    for element in note.elements():
        if isinstance(element, Extent) and element.paragraph(len(pages), note.words) not in printed:
            yield 35, f"the abstract does not give the true number of pages, {len(pages)}"
