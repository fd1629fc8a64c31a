"""The sheet of a valve cam's graphs, profile and results."""

from __future__ import annotations

from functools import cache

from kulman.drawing import Drawing, Graph, column, row, scale_text, scales_up_to, table
from kulman.eskd import Sheet
from kulman.messages import Words
from kulman_cam.valve.design import ValveDesign
from kulman_cam.valve.sheets import graphs
from kulman_cam.valve.sheets.profile import extent, profile_view
from kulman_cam.valve.sheets.tables import Rows, result_rows, segment_rows

_CAPTION, _TITLE, _GAP = 5.0, 7.0, 10.0
_ALONE = ((400, 5.0, 0), (330, 5.0, 0), (260, 5.0, 0), (260, 3.5, 0))
_COMPARED = ((330, 5.0, 110), (330, 5.0, 80), (330, 3.5, 110), (330, 3.5, 80), (260, 3.5, 80), (200, 3.5, 60))
"""The width of the graphs, the lettering of the tables and the height of the comparison, best first."""


def graphs_sheet(design: ValveDesign, words: Words) -> Sheet:
    """Lay out an A1 sheet: the graphs on the left, and the profile as large as the tables and the comparison allow."""

    @cache
    def profile(scale: float) -> Drawing:
        view, stated = profile_view(design, words, scale, _CAPTION), scale_text(scale, words.separator)
        return view.titled(words("valvedoc.sheet.profile", scale=stated), height=_TITLE)

    @cache
    def diagrams(width: float) -> Drawing:
        return _diagrams(design, words, width)

    @cache
    def tables(size: float) -> list[Drawing]:
        contents = (("results", result_rows(design, words)), ("segments", segment_rows(design, words)))
        return [_table(rows, words(f"valvedoc.table.{name}"), size) for name, rows in contents]

    @cache
    def compared(height: float) -> list[Drawing]:
        return [_comparison(design, words, height)] if design.rivals else []

    blank, true = Sheet("graphs", words("valvedoc.sheet.title"), "A1"), extent(design)
    for scale in scales_up_to(min(340 / true.real, (290 if design.rivals else 400) / true.imag)):
        for width, size, height in _COMPARED if design.rivals else _ALONE:
            for data in ([column(tables(size), 18)], tables(size)):
                if sheet := blank.holding([diagrams(width), profile(scale), *compared(height), *data], _GAP):
                    return sheet
    raise AssertionError("the smallest plan always fits")


def _table(rows: Rows, title: str, size: float) -> Drawing:
    cells = [[cell.replace("$", "") for cell in cells] for cells in rows]
    align = "l" + "c" * (len(rows[0]) - 1)
    return table(cells, align=align, row_height=2.1 * size, height=size).titled(title, height=_TITLE)


def _captioned(graph: Graph, words: Words, subject: str) -> Drawing:
    factor = words(f"valvedoc.factor.{subject}", factor=graph.y.factor)
    return graph.titled(f"{words(f'valvedoc.graph.{subject}')}, {factor}", height=_CAPTION)


def _diagrams(design: ValveDesign, words: Words, width: float) -> Drawing:
    """The graphs one under another, on one scale of the cam angle."""
    room = complex(width, 98 if design.loads else 140)
    drawn = {subject: graphs.motion_graph(design, words, subject, room, _CAPTION) for subject in graphs.MOTION}
    if design.loads:
        drawn["forces"] = graphs.forces_graph(design, words, complex(width, 80), _CAPTION)
    spare = 535 - sum(graph.bounds.height + 12 for graph in drawn.values())
    stack = [_captioned(graph, words, subject) for subject, graph in drawn.items()]
    stated = words("sheet.factor.angle", factor=drawn["lift"].x.factor)
    gap = min(max(4.0, (spare - 15) / len(stack)), 25.0)
    return column(stack, gap, align=None).titled(words("valvedoc.sheet.graphs"), stated, height=_TITLE)


def _comparison(design: ValveDesign, words: Words, height: float) -> Drawing:
    laws = (design, *design.rivals)
    pair = [
        _captioned(graphs.comparison_graph(laws, words, subject, complex(175, height), _CAPTION), words, subject)
        for subject in ("lift", "acceleration")
    ]
    view = column([row(pair, 12), graphs.legend(laws, words, _CAPTION)], 6)
    return view.titled(words("valvedoc.sheet.comparison"), height=_TITLE)
