"""A specification as one PDF, a DXF for each sheet, and CSV."""

from __future__ import annotations

import csv
from pathlib import Path

from kulman.backends.sheets import write_dxf, write_pdf
from kulman.eskd import FORMATS
from kulman.eskd.listing import COLUMNS, IssuedSpecification
from kulman.markup import plain
from kulman.messages import COMMON, Words


def write_specification(issued: IssuedSpecification, folder: Path) -> None:
    """Write `<stem>.pdf`, `<stem>.csv` and `<stem>-<sheet>.dxf`."""
    title = f"{issued.designation} {plain(issued.specification.title)}"
    write_pdf(issued.pages, FORMATS["A4"], title, folder / f"{issued.stem}.pdf")
    for number, page in enumerate(issued.pages, 1):
        write_dxf(page, FORMATS["A4"], issued.language, folder / f"{issued.stem}-{number}.dxf")
    _write_csv(issued, folder / f"{issued.stem}.csv")


def _write_csv(issued: IssuedSpecification, path: Path) -> None:
    """Excel needs the byte-order mark for Cyrillic, and semicolons where the decimal separator is a comma."""
    words = Words(COMMON, issued.language)
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=";" if words.separator == "," else ",", quoting=csv.QUOTE_ALL)
        writer.writerow(words(f"specification.column.{column}") for column in ("section", *COLUMNS))
        for line in issued.lines:
            cells = (_inert(getattr(line, column)) for column in COLUMNS)
            writer.writerow([words(f"specification.section.{line.section}"), *cells])


def _inert(markup: str) -> str:
    """One line of text that a spreadsheet will not take for a formula."""
    text = " ".join(plain(markup).split())
    return f"'{text}" if text.startswith(("=", "+", "-", "@")) else text
