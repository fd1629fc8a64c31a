"""The specification of an assembly (ГОСТ 2.106) as plugins describe it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from kulman.markup import plain

SectionName = Literal["documents", "complexes", "units", "parts", "standard", "other", "materials", "kits"]
SECTIONS: tuple[SectionName, ...] = get_args(SectionName)
"""In the order that the standard sets."""
STANDARD = re.compile(r"\b(?:ГОСТ|ДСТУ|ОСТ|ТУ|GOST|DSTU|ISO|DIN|EN)(?:\s[A-ZА-Я]+)*\s\d[\d.:–-]*")
"""How a name cites a standard."""

_ALPHABET = "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя"


@dataclass(frozen=True)
class Entry:
    """One item of a specification. Strings are markup in the language of the documents."""

    section: SectionName
    number: int
    """The item number. A part's designation ends in it."""
    name: str
    """A line feed starts a new row, as for the material of an undrawn part."""
    count: int
    sheet: tuple[str, str] | None = None
    """The step and the name of its drawing; an empty step is the specification's own. A part with none is undrawn."""
    remark: str = ""
    group: str = ""
    """Of standard items, such as fasteners or bearings. The alphabet starts anew in each group."""


@dataclass(frozen=True)
class Specification:
    """What an assembly consists of. It becomes `sheets/<step>-specification.pdf`, `.csv` and a `.dxf` a sheet.

    The documents are listed by themselves: the step's assembly drawing, the project's schemes and the note.
    """

    title: str
    entries: Sequence[Entry]

    def in_order(self) -> list[Entry]:
        """Return the entries by section, then by number."""
        return sorted(self.entries, key=lambda entry: (SECTIONS.index(entry.section), entry.number))


def standard_order(name: str) -> tuple[list[int], list[float], list[float]]:
    """The key that sorts a group of standard items: by the word that names them, then by standard, then by size.

    >>> sorted(["Гайка М8 ГОСТ 5915-70", "Болт М12×40 ГОСТ 7798-70", "Болт М8×25 ГОСТ 7798-70"], key=standard_order)
    ['Болт М8×25 ГОСТ 7798-70', 'Болт М12×40 ГОСТ 7798-70', 'Гайка М8 ГОСТ 5915-70']
    """
    text = plain(name)
    word = "".join(text.lower().split()[:1])
    letters = [0x400 + _ALPHABET.index(char) if char in _ALPHABET else ord(char) for char in word]
    return letters, _numbers(" ".join(STANDARD.findall(text))), _numbers(STANDARD.sub("", text))


def _numbers(text: str) -> list[float]:
    return [float(number.replace(",", ".")) for number in re.findall(r"\d+(?:[.,]\d+)?", text)]
