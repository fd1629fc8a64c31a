"""The elements of a part as slabs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from kulman.backends.note_pdf.boxes import Box, Link, Picture, Stroke, beside, centred, overlay, rectangle, stacked
from kulman.backends.note_pdf.cover import countersigned
from kulman.backends.note_pdf.lettering import lettered
from kulman.backends.note_pdf.maths import Setter
from kulman.backends.note_pdf.measures import ALERT, BODY, BOLD, BOTTOM, FAILED, INDENT, SMALL, TOP, WIDTH, Style
from kulman.backends.note_pdf.prose import lines, strutted
from kulman.backends.note_pdf.slabs import Slab, kept, of_lines, running_on
from kulman.backends.note_pdf.tables import table_slabs
from kulman.messages import Words
from kulman.note.assembled import (
    Contents,
    Display,
    Element,
    Extent,
    Heading,
    Note,
    NumberedFigure,
    NumberedTable,
    Paragraph,
    Part,
    Signatures,
)
from kulman.note.model import Raster
from kulman.note.style import capitals

_ROUND_FORMULA, _ROUND_FRACTION, _ROUND_FIGURE = 1.8, 2.8, 5.0
_LARGEST_FIGURE = (WIDTH, 205.0)


@dataclass(frozen=True)
class Composer:
    """Sets the parts of a note, given its number of pages and the page of each anchor."""

    note: Note
    total: int
    places: Mapping[str, int]
    prose: Style = BODY

    def slabs(self, part: Part) -> list[Slab]:
        """Set a part. A paragraph stays with the formula or the list that it leads in."""
        elements: list[Element] = [part.heading, *part.elements]
        slabs: list[Slab] = []
        for element, following in zip(elements, [*elements[1:], None], strict=True):
            own = self._element(element)
            leads = isinstance(element, Paragraph) and (
                isinstance(following, Display) or element.text.endswith(":") or element.style == "label"
            )
            if isinstance(element, Display) and _carries_on(following):
                own = running_on(own)
            concluded = isinstance(element, Display) and element.alert
            slabs += kept(own) if leads or concluded or isinstance(following, Signatures) else own
        return slabs

    def _element(self, element: Element) -> list[Slab]:
        words = self.note.words
        match element:
            case Heading():
                return _heading(element)
            case Paragraph():
                return _paragraph(element, self.prose)
            case Display():
                return _display(element, words)
            case NumberedTable():
                return table_slabs(element, words, self.prose)
            case NumberedFigure():
                return [figure_slab(element, words)]
            case Extent():
                return _paragraph(element.paragraph(self.total, words), self.prose)
            case Signatures():
                return [Slab(countersigned(element.people, words), element, 7.0)]
            case Contents():
                return self._contents(element)

    def _contents(self, contents: Contents) -> list[Slab]:
        headings, slabs = self.note.listed(), []
        for heading, following in zip(headings, [*headings[1:], None], strict=True):
            widest = max((other.number for other in headings if other.level == heading.level), key=len)
            entry = _entry(heading, widest, self.places.get(heading.anchor, 0), self.prose)
            own = of_lines(entry, contents, 1.5 * (heading.level == 1), whole=True)
            slabs += kept(own) if following and following.level > heading.level else own
        return slabs


def _carries_on(following: Element | None) -> bool:
    """Tell whether what follows a formula belongs to its run or its sentence."""
    return isinstance(following, Display) or (isinstance(following, Paragraph) and following.style == "sequel")


def _marked(boxes: Sequence[Box], marker: Box, x: float) -> list[Box]:
    """Put a marker before the first line."""
    return [overlay([(x, 0.0, marker), (0.0, 0.0, boxes[0])]), *boxes[1:]]


def _heading(heading: Heading) -> list[Slab]:
    style = replace(BOLD, spacing=1.35)
    if heading.level == 1:
        boxes = lines(capitals(f"{heading.number}\u00a0{heading.title}"), style, WIDTH - INDENT, "c", INDENT, INDENT)
        slabs = of_lines(boxes, heading, after=6.0, whole=True)
    else:
        number = lettered(heading.number, style)
        indent = INDENT + number.width + 2.6
        boxes = _marked(lines(heading.title, style, WIDTH, "l", indent, indent), number, INDENT)
        slabs = of_lines(boxes, heading, 6.5 if heading.level == 2 else 4.5, 3.0, whole=True)
    return kept([replace(slabs[0], anchor=heading.anchor), *slabs[1:]])


def _paragraph(paragraph: Paragraph, prose: Style) -> list[Slab]:
    style = FAILED if paragraph.alert else replace(prose, bold=paragraph.style == "label")
    if paragraph.marker:
        marker = lettered(paragraph.marker, style)
        boxes = _marked(lines(paragraph.text, style, WIDTH, first=INDENT + marker.width + 2.0), marker, INDENT)
    else:
        indent = 0.0 if paragraph.style == "sequel" else INDENT
        boxes = lines(paragraph.text, style, WIDTH, "l" if paragraph.style == "keywords" else "justify", indent)
    return of_lines(boxes, paragraph, {"label": 2.5, "keywords": 4.0}.get(paragraph.style, 0.0))


def _display(display: Display, words: Words) -> list[Slab]:
    """Centre a formula's lines; its number stands at the right margin of the last."""
    style = replace(BODY, colour=ALERT) if display.alert else BODY
    number, mark = lettered(f"({display.number})" if display.number else "", BODY), lettered(display.punctuation, style)
    room = WIDTH - (number.width + 4.0 if display.number else 0.0)
    rows = Setter(style).lines(display.line, room - mark.width - 6.0 * display.alert)
    rows[-1] = beside([rows[-1], mark])
    slabs = []
    for i, row in enumerate(rows, 1):
        box = strutted(_boxed(row) if display.alert else row, Style(spacing=1.2))
        placed = [(max(0.0, min((WIDTH - box.width) / 2, room - box.width)), 0.0, box)]
        if i == len(rows) and display.number:
            placed.append((WIDTH - number.width, 0.0, number))
        gap = _ROUND_FRACTION if row.height > 1.8 * BODY.em else _ROUND_FORMULA
        keep = i < len(rows) or bool(display.legend)
        slabs.append(Slab(overlay(placed), display, gap, gap, keep, anchor=display.anchor if i == 1 else ""))
    return slabs + _legend(display, words)


def _boxed(row: Box) -> Box:
    """Frame a failed check, so that it stands out in a black-and-white print too."""
    box = overlay([(3.0, 0.0, row), (0.0, 0.0, Box(row.width + 6.0, row.ascent + 2.0, row.descent + 2.0))])
    return box.marked(Stroke(rectangle(0, -box.descent, box.width, box.ascent), 0.5, ALERT))


def _legend(display: Display, words: Words) -> list[Slab]:
    where = lettered(words("note.where"), BODY)
    indent, slabs = where.width + 2.0, list[Slab]()
    for i, text in enumerate(display.legend):
        boxes = lines(text, BODY, WIDTH, first=indent, rest=indent)
        own = of_lines(boxes if i else _marked(boxes, where, 0.0), display, after=1.5 * (i == len(display.legend) - 1))
        own = running_on(own) if i < len(display.legend) - 1 else own
        slabs += kept(own) if i == len(display.legend) - 2 else own
    return slabs


def figure_slab(figure: NumberedFigure, words: Words, height: float = TOP - BOTTOM["2a"]) -> Slab:
    """Set a drawing over its key and caption. It is shrunk only if the whole would not fit the width or `height`."""
    key = lines(figure.legend, SMALL, WIDTH - INDENT, "c", INDENT, INDENT) if figure.legend else []
    title = lines(
        words("note.figure", n=figure.number, caption=figure.caption), replace(BODY, spacing=1.25), WIDTH, "c"
    )
    text = stacked([Box(0, 3.0), *key, Box(0, 1.0), *title])
    bounds = figure.drawing if isinstance(figure.drawing, Raster) else figure.drawing.bounds
    tallest = max(1.0, min(_LARGEST_FIGURE[1], height - text.height))
    scale = min(1.0, _LARGEST_FIGURE[0] / max(bounds.width, 1.0), tallest / max(bounds.height, 1.0))
    picture = Box(bounds.width * scale, bounds.height * scale).marked(Picture(figure.drawing, scale))
    return Slab(stacked([centred(picture, WIDTH), text]), figure, _ROUND_FIGURE, _ROUND_FIGURE, anchor=figure.anchor)


def _entry(heading: Heading, widest: str, page: int, prose: Style) -> list[Box]:
    """Set an entry of the contents: number, title, a dotted leader and the page, all one link."""
    style = replace(prose, spacing=min(prose.spacing, 1.35))
    number, folio, dot = (lettered(text, style) for text in (heading.number, str(page), ". "))
    x = (0.0, 5.0, 14.5)[heading.level - 1]
    indent = x + lettered(widest, style).width + 2.4 if heading.number else x
    boxes = _marked(lines(heading.title, style, WIDTH - 14.0, "l", indent, indent), number, x)
    end = WIDTH - 6.5
    count = max(0, int((end - boxes[-1].width - 1.0) / dot.width))
    leader = (end - count * dot.width, 0.0, lettered(". " * count, style))
    boxes[-1] = overlay([(0.0, 0.0, boxes[-1]), leader, (WIDTH - folio.width, 0.0, folio)])
    return [box.marked(Link(heading.anchor, WIDTH, box.ascent, box.descent)) for box in boxes]
