"""Issuing a project's sheets: numbers, designations, frames and title blocks."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from kulman.document import Document
from kulman.drawing import Drawing, scale_text
from kulman.eskd.sheet import FORMATS, Sheet
from kulman.eskd.stamp import framed
from kulman.markup import literal
from kulman.messages import COMMON, Words


@dataclass(frozen=True)
class IssuedSheet:
    """A finished sheet. `drawing` is all of it, with the lower-left corner of the paper at the origin."""

    step: str
    sheet: Sheet
    number: int
    designation: str
    """Plain text."""
    language: str
    drawing: Drawing

    @property
    def name(self) -> str:
        """The sheet's name within its step."""
        return self.sheet.name

    @property
    def stem(self) -> str:
        """The name of its files."""
        return f"{self.step}-{self.sheet.name}"

    @property
    def title(self) -> str:
        """The title, as markup."""
        return self.sheet.title

    @property
    def format(self) -> str:
        """Such as `A1`."""
        return self.sheet.format

    @property
    def size(self) -> tuple[int, int]:
        """The width and height of the paper."""
        return FORMATS[self.sheet.format]


def _designation(project: str, kind: str, serial: int, words: Words) -> str:
    """Studies count in the unit group (`….01.000`) and parts in the last (`….00.001`); others add their code."""
    root = re.sub(r"\.00\.000$|\.000$", "", project)
    middle = "" if project.endswith(".000") and not project.endswith(".00.000") else ".00"
    if kind == "part":
        return f"{root}{middle}.{serial:03d}"
    if kind == "study":
        return f"{root}.{serial:02d}.000"
    base = project if serial == 1 else f"{root}.{serial:02d}.000"
    return f"{base} {words(f'stamp.code.{kind}')}"


def issue_sheets(sheets: Sequence[tuple[str, Sheet]], document: Document) -> list[IssuedSheet]:
    """Number and frame the sheets, given with their steps' ids. Studies come first, as sheets 1, 2, 3."""
    words = Words(COMMON, document.language)
    serials: Counter[str] = Counter()
    issued = []
    for number, (step, sheet) in enumerate(sorted(sheets, key=lambda pair: pair[1].kind != "study"), 1):
        serials[sheet.kind] += 1
        designation = _designation(document.designation, sheet.kind, serials[sheet.kind], words)
        subtitle = words(f"stamp.name.{sheet.kind}") if sheet.kind in ("assembly", "scheme") else ""
        fields = {
            "designation": literal(designation),
            "named_title" if subtitle else "title": sheet.title,
            "document_name": subtitle,
            "material": sheet.material,
            "mass": "" if sheet.mass is None else words.number(sheet.mass, 3 if sheet.mass >= 1 else 2),
            "scale": "" if sheet.scale is None else scale_text(sheet.scale, words.separator),
            "pages": "1",
        }
        drawing = Drawing(framed(sheet.format, "1", document, fields), *sheet.furniture(), sheet.views)
        issued.append(IssuedSheet(step, sheet, number, designation, document.language, drawing))
    return issued
