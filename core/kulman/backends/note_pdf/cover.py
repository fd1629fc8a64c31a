"""The title page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from kulman.backends.note_pdf.boxes import Box, Stroke, beside, centred, overlay, shifted, stacked
from kulman.backends.note_pdf.lettering import lettered
from kulman.backends.note_pdf.measures import BODY, BOTTOM, SMALL, TOP, WIDTH, Style
from kulman.backends.note_pdf.prose import lines, strutted
from kulman.markup import literal
from kulman.messages import Words
from kulman.note.assembled import Note
from kulman.note.style import capitals

_HINT = Style(9.0)
_ROLE, _SIGNATURE, _NAME = 40.0, 32.0, 52.0
_SHARES = (1.25, 0.8, 0.9)
"""How the spare height is shared among the gaps over the title, the signatures and the imprint."""


def cover(note: Note) -> Box:
    """Set the title page as one box that fills the frame."""
    imprint = _centred(note.title_page.imprint, BODY)
    for points in (16.0, 14.0, 12.0):
        blocks = [_school(note), _subject(note, points), _signatures(note), imprint]
        spare = TOP - BOTTOM[None] - sum(block.height for block in blocks)
        if spare > 30:
            break
    gaps = [Box(0.0, max(spare, 0.0) * share / sum(_SHARES)) for share in _SHARES]
    return stacked([box for pair in zip(blocks, [*gaps, Box()], strict=True) for box in pair])


def _centred(markup: str, style: Style) -> Box:
    return stacked(lines(markup, style, WIDTH - 5.0, "c", 5.0, 5.0))


def _blank(width: float, hint: str = "", text: str = "") -> Box:
    """A line to write on, perhaps filled in, with a hint under it."""
    entry = stacked(lines(text, replace(BODY, spacing=1.15), width, "c"))
    entry = shifted(entry, 0.0, entry.descent - 0.325 * BODY.em)
    under = [(0.0, -4.6, centred(lettered(hint, _HINT), width))] if hint else []
    return strutted(overlay([(0.0, 0.0, entry), *under], width), BODY).marked(Stroke(((0, -1.2), (width, -1.2)), 0.18))


def _to_fill(label: str, width: float) -> Box:
    return centred(beside([lettered(f"{label} ", BODY), _blank(width)]), WIDTH)


def _school(note: Note) -> Box:
    page, words = note.title_page, note.words
    blank = stacked([Box(0.0, 2.0), centred(_blank(140.0, words("note.cover.institution")), WIDTH)])
    return stacked(
        [
            _centred(capitals(page.ministry), BODY),
            _centred(capitals(page.institution), BODY) if page.institution else blank,
            Box(0.0, 4.0),
            _centred(page.department, BODY) if page.department else _to_fill(words("note.cover.department"), 100.0),
        ]
    )


def _subject(note: Note, points: float) -> Box:
    words, discipline = note.words, note.title_page.discipline

    def quoted(text: str) -> str:
        return text if text[:1] in '«“"' else words("note.cover.quoted", text=text)

    course = words("note.cover.discipline")
    return stacked(
        [
            _centred(capitals(words("note.name")), Style(22.0, bold=True)),
            _centred(words("note.cover.kind"), Style(16.0)),
            _centred(f"{course} {quoted(discipline)}", BODY) if discipline else _to_fill(course, 90.0),
            Box(0.0, 6.0),
            _centred(words("note.cover.subject"), BODY),
            _centred(quoted(note.title), Style(points, bold=True, spacing=1.35)),
            Box(0.0, 8.0),
            _centred(literal(note.designation), Style(16.0)),
        ]
    )


def _signatures(note: Note) -> Box:
    page, words = note.title_page, note.words
    field = _SIGNATURE + _NAME + 4.0
    group = _entry(words("note.cover.group"), _blank(field, text=page.group))
    grade = _entry(words("note.cover.grade"), _blank(field))
    return stacked([stacked([group, Box(0.0, 2.0)]), _signature_lines(page.people, words), grade], 3.0)


def countersigned(people: Sequence[tuple[str, str]], words: Words) -> Box:
    """Set the roles side by side, each with room to sign and its name under that."""
    share, entries = WIDTH / len(people), []
    for i, (role, name) in enumerate(people):
        label = lettered(f"{role} ", SMALL)
        blank = _blank(share - label.width - 8.0, words("note.cover.signature"))
        named = stacked([blank, *lines(name, SMALL, blank.width, "c")]) if name else blank
        entries.append((i * (share + 8.0 / max(1, len(people) - 1)), 0.0, beside([label, named])))
    return overlay(entries)


def _signature_lines(people: Sequence[tuple[str, str]], words: Words) -> Box:
    """Set a line for each role: room to sign, and the name or room for it."""
    signature, hint = _blank(_SIGNATURE, words("note.cover.signature")), words("note.cover.surname")
    return stacked([_entry(role, signature, Box(4.0), _blank(_NAME, hint, name)) for role, name in people], 3.0)


def _entry(role: str, *blanks: Box) -> Box:
    field = beside(blanks)
    return overlay([(WIDTH - field.width - _ROLE, 0.0, lettered(role, BODY)), (WIDTH - field.width, 0.0, field)])
