"""Text fitted into cells, and tables."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from kulman.drawing.drawing import Box, Drawing
from kulman.drawing.items import Pen, Text
from kulman.drawing.lettering import HEIGHTS, set_line, text_width, wrap
from kulman.drawing.shapes import line, rectangle

_LINE_PITCH = 1.7
_LEAST_SQUEEZE = 0.7
_ANCHORS = {"l": 0.0, "c": 0.5, "r": 1.0}


def fit_text(markup: str, cell: Box, height: float = 3.5, align: str = "c", upright: bool = False) -> list[Text]:
    """Set text inside a cell: wrapped, then narrowed, then smaller, until it fits. `upright` reads bottom to top."""
    if not markup.strip():
        return []
    length, depth = (cell.height, cell.width) if upright else (cell.width, cell.height)
    lines, size, room = _fitting(markup, length, depth, height)
    squeeze = min(1.0, room / max(text_width(text, size) for text in lines))
    ink_top, ink_bottom = max(size, set_line(lines[0], size).top), set_line(lines[-1], size).bottom
    block = (len(lines) - 1) * _LINE_PITCH * size
    base = (block - size) / 2
    base = min(base + max(0.0, 0.65 - (depth / 2 + base - block + ink_bottom)), depth / 2 - 0.55 - ink_top)
    turn, anchor = (1j if upright else 1), _ANCHORS[align]
    starts = (complex((anchor - 0.5) * room, base - index * _LINE_PITCH * size) for index in range(len(lines)))
    return [
        Text(text, cell.at(0.5, 0.5) + start * turn, size, anchor, 90.0 * upright, squeeze)
        for text, start in zip(lines, starts, strict=True)
        if text
    ]


def _fitting(markup: str, length: float, depth: float, height: float) -> tuple[list[str], float, float]:
    """The lines, their height and the length that they may take."""
    for size in sorted((size for size in HEIGHTS if size <= height), reverse=True):
        room = length - 1.2 - 0.45 * size
        for squeeze in (1.0, 0.85, _LEAST_SQUEEZE):
            lines = wrap(markup, size, room / squeeze)
            ink = max(size, set_line(lines[0], size).top) - set_line(lines[-1], size).bottom
            short = max(text_width(text, size) for text in lines) * squeeze <= room
            if short and (len(lines) - 1) * _LINE_PITCH * size + ink <= depth - 1.1:
                return lines, size, room
    count = max(1, int((depth - 1.1 - 1.4 * size) / (_LINE_PITCH * size)) + 1)
    reach = room
    while len(lines := wrap(markup.replace("\n", " "), size, reach)) > count:
        reach *= 1.1
    return lines, size, room


def table(
    rows: Sequence[Sequence[str]],
    widths: Sequence[float] | None = None,
    *,
    row_height: float = 8.0,
    head_height: float | None = None,
    height: float = 3.5,
    align: str = "",
    breaks: Sequence[int] = (1,),
) -> Drawing:
    """A table with its upper-left corner at the origin.

    Columns take the width of their text unless `widths` are given. `align` has one of `l`, `c`, `r` for each
    column. A main line runs above each row numbered in `breaks`; by default, under the head.
    """
    if widths is None:
        widths = [
            round(max(text_width(cell, height) for cell in column) + 1.8 * height) for column in zip(*rows, strict=True)
        ]
    xs = [0.0, *accumulate(widths)]
    ys = [0.0, *accumulate(-(head_height or row_height) if index == 0 else -row_height for index in range(len(rows)))]
    result = Drawing(rectangle(0j, complex(xs[-1], ys[-1])))
    result.add(line(x, complex(x, ys[-1])) for x in xs[1:-1])
    for index, row in enumerate(rows):
        if index:
            pen = Pen.MAIN if index in breaks else Pen.MARK
            result.add(line(1j * ys[index], complex(xs[-1], ys[index]), pen=pen))
        for column, markup in enumerate(row):
            side = "c" if not align or (index == 0 and 1 in breaks) else align[column]
            inset = 0.0 if side == "c" else 1.0
            cell = Box(xs[column] + inset, ys[index + 1], xs[column + 1] - inset, ys[index])
            result.add(fit_text(markup, cell, height, side))
    return result
