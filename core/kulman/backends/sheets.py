"""A finished sheet as DXF and as PDF."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from kulman.backends import dxf
from kulman.backends.painter import paint, sheet_font
from kulman.eskd import IssuedSheet
from kulman.markup import plain
from kulman.messages import COMMON, Words


def write_sheet(issued: IssuedSheet, folder: Path) -> None:
    """Write `<stem>.dxf` and `<stem>.pdf`."""
    folder.mkdir(parents=True, exist_ok=True)
    width, height = issued.size
    document = dxf.sheet_document(issued.drawing, Words(COMMON, issued.language).separator)
    document.paperspace().dxf.limmax = (width, height)
    dxf.save(document, folder / f"{issued.stem}.dxf", 0j, complex(width, height))

    path = str(folder / f"{issued.stem}.pdf")
    font: Any = sheet_font()  # the type stubs take the font's name for a number
    canvas = Canvas(path, (width * mm, height * mm), invariant=True, pageCompression=1, initialFontName=font)
    canvas.setTitle(f"{issued.designation} {plain(issued.title)}")
    canvas.setCreator("Kulman")
    canvas.scale(mm, mm)
    paint(canvas, issued.drawing)
    canvas.save()
