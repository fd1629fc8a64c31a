"""Filling pages with slabs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from kulman.backends.note_pdf.blocks import Composer, figure_slab
from kulman.backends.note_pdf.cover import cover
from kulman.backends.note_pdf.measures import BOTTOM, TOP
from kulman.backends.note_pdf.slabs import LEADING, Slab
from kulman.messages import Words
from kulman.note.assembled import Note, NumberedFigure, Paragraph, Part

Form = Literal["2", "2a"] | None

_SPILL = 45.0
"""A part's last page with less than this on it is saved, if tighter spacing can do it."""
_LAST_RESORT = 0.8
"""A figure with no text after it to fill the page may shrink to this share of its height."""


@dataclass
class Page:
    """A page with the form of its title block, and the slabs on it with the y of their tops."""

    form: Form
    slabs: list[tuple[float, Slab]] = field(default_factory=list)

    @property
    def level(self) -> float:
        """The y of the lower edge of the last slab."""
        return self.slabs[-1][0] - self.slabs[-1][1].box.height if self.slabs else TOP


def lay_out(note: Note) -> list[Page]:
    """Return every page, the title page first. The abstract and the contents are set until their numbers are true."""
    parts: dict[int, list[Page]] = {}
    composer, first = Composer(note, 1, {}), Page(None, [(TOP, Slab(cover(note), Paragraph("")))])
    for _ in range(5):
        for i, part in enumerate(note.parts):
            if i not in parts or part.kind in ("abstract", "contents"):
                parts[i] = _part_pages(part, composer.slabs(part), note.words)
        pages = [first, *(page for own in parts.values() for page in own)]
        settled = Composer(note, len(pages), places(pages))
        if (settled.total, settled.places) == (composer.total, composer.places):
            break
        composer = settled
    return pages


def places(pages: Sequence[Page]) -> dict[str, int]:
    """Return the page of each anchor."""
    return {slab.anchor: number for number, page in enumerate(pages, 1) for _, slab in page.slabs if slab.anchor}


def _part_pages(part: Part, slabs: Sequence[Slab], words: Words) -> list[Page]:
    form: Form = "2" if part.full_title_block else "2a"
    pages = _Filler([Page(form)], words).fill(slabs)
    if len(pages) > 1 and TOP - pages[-1].level < _SPILL:
        tighter = _Filler([Page(form)], words, tight=True).fill(slabs)
        pages = min(pages, tighter, key=len)
    _end_tables(pages)
    return pages


def _end_tables(pages: Sequence[Page]) -> None:
    """Label the last part of each table as its end."""
    last = {
        id(slab.element): (page, i)
        for page in pages
        for i, (_, slab) in enumerate(page.slabs)
        if slab.role == "continuation"
    }
    for page, i in last.values():
        top, slab = page.slabs[i]
        assert slab.continuation
        page.slabs[i] = top, replace(slab, box=slab.continuation.ended)


def _chains(slabs: Sequence[Slab]) -> Iterator[list[Slab]]:
    chain: list[Slab] = []
    for slab in slabs:
        chain.append(slab)
        if not slab.keep:
            yield chain
            chain = []
    if chain:
        yield chain


@dataclass
class _Filler:
    """A figure that does not fit waits for the next page while the text after it fills this one."""

    pages: list[Page]
    words: Words
    tight: bool = False
    waiting: list[Slab] = field(default_factory=list)

    def fill(self, slabs: Sequence[Slab]) -> list[Page]:
        for chain in _chains(slabs):
            if len(chain) == 1 and isinstance(chain[0].element, NumberedFigure):
                self.waiting += chain
            else:
                self._add(chain)
            if chain[-1].role != "row" or chain[-1].after:
                self._release()
        while self.waiting:
            self._squeeze_in()
            if self.waiting:
                self._turn(None)
        return self.pages

    def _add(self, chain: Sequence[Slab]) -> None:
        if isinstance(chain[-1].element, NumberedFigure):
            while self.waiting:  # a figure tied to its heading must not overtake earlier ones
                self._turn(None)
        if not self._fits(chain) and self.pages[-1].slabs:
            self._turn(chain[0])
            while not self._fits(chain) and isinstance(self.pages[-1].slabs and self._last().element, NumberedFigure):
                self._turn(chain[0])
        for slab in chain:
            if not self._fits([slab]) and self.pages[-1].slabs and self._last().role != "continuation":
                self._turn(slab)
            self._put(slab)

    def _turn(self, following: Slab | None) -> None:
        """Open a page, with the head of a table that goes on, or else with the figures that wait."""
        self.pages.append(Page("2a"))
        if following and following.role == "row" and following.continuation:
            self._put(replace(following, box=following.continuation.continued, role="continuation", after=0.0))
        elif self.waiting and not (following and following.role == "continuation"):
            self._put(self.waiting.pop(0))
            self._release()

    def _release(self) -> None:
        while self.waiting and self._fits(self.waiting[:1]):
            self._put(self.waiting.pop(0))

    def _squeeze_in(self) -> None:
        slab, page = self.waiting[0], self.pages[-1]
        room = page.level - self._gap(self._last(), slab) - BOTTOM[page.form]
        if room >= _LAST_RESORT * slab.box.height and isinstance(slab.element, NumberedFigure):
            self.waiting[0] = figure_slab(slab.element, self.words, room)
            self._release()

    def _last(self) -> Slab:
        return self.pages[-1].slabs[-1][1]

    def _gap(self, above: Slab, below: Slab) -> float:
        gap = max(above.after, below.before)
        return max(0.0, 0.75 * (gap - LEADING)) if self.tight else gap

    def _fits(self, chain: Sequence[Slab]) -> bool:
        page = self.pages[-1]
        run = [self._last(), *chain] if page.slabs else chain
        need = sum(slab.box.height for slab in chain) + sum(map(self._gap, run, run[1:]))
        return page.level - need >= BOTTOM[page.form] - 1e-6

    def _put(self, slab: Slab) -> None:
        page = self.pages[-1]
        page.slabs.append((page.level - self._gap(self._last(), slab) if page.slabs else TOP, slab))
