"""Conventions of wording and lettering that every back end shares."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from kulman.markup import Run
from kulman.note.assembled import Paragraph

_NAMES = "max|min|const|lim|(?:arc)?(?:sin|cos|c?tg|tan)|inv|ln|lg|exp"
_LETTERS = re.compile(rf"((?<![A-Za-z])(?:{_NAMES})(?![a-z])|(?:max|min)$)|([A-Za-zα-ωϑϕ])|(.)", re.DOTALL)
_MARKUP_OR_LETTER = re.compile(r"(\b[A-Za-z]{1,2}\d+\b|\\.|\$[^$]*\$|[_^~]\{[^{}]*\}|\[[#@][^\]\s]+\])|(.)", re.DOTALL)


def slanted(run: Run) -> Iterator[tuple[str, bool]]:
    """Split a run into pieces, each with whether it is italic.

    In mathematics Latin and small Greek letters are; digits, signs, names such as `max` and Cyrillic are not.
    """
    if not run.maths or run.link:
        yield run.text, False
        return
    for name, letter, other in _LETTERS.findall(run.text):
        yield name or letter or other, bool(letter)


def capitals(markup: str) -> str:
    """Put words in capitals, leaving alone mathematics, indices, links, and classes such as f8, which F8 is not."""
    return _MARKUP_OR_LETTER.sub(lambda match: match[1] or match[2].upper(), markup)


def capitalised(markup: str) -> str:
    """Begin with a capital."""
    return markup[:1].upper() + markup[1:]


def closed(markup: str, mark: str) -> str:
    """End a phrase with a punctuation mark, which an abbreviation's own full stop may already be."""
    markup = markup.rstrip(" ;,")
    return markup if markup.endswith(mark) else markup + mark


def dashed(items: Sequence[str]) -> list[Paragraph]:
    """Return a dashed list: semicolons between the items and a full stop after the last."""
    return [Paragraph(closed(item, ";" if i < len(items) else "."), "–") for i, item in enumerate(items, 1)]
