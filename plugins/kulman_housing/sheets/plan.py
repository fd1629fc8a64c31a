"""The split face of a casting, with its bores and holes dimensioned."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from kulman.catalogues import toleranced
from kulman.drawing import Dimension, Drawing, marks, text_width
from kulman.drawing.dimensions import DOWN, LEFT, RIGHT, UP
from kulman.drawing.layers import shape_of
from kulman.eskd.keyway import geometric_tolerance
from kulman.geometry import arc_of
from kulman.messages import Words
from kulman_housing import views
from kulman_housing.model import Half, Housing
from kulman_housing.sheets import limits
from kulman_housing.sheets.board import Board, Letters


def plan_view(housing: Housing, half: Half, scale: float, words: Words, letters: Letters) -> Drawing:
    """Draw the base from above or the cover from below. Bores are sized on the lower side, holes on the upper."""
    board = Board(views.plan(housing, scale, half), scale, words)
    box = board.view.bounds
    _along(board, housing, box.top + 8)
    _across(board, housing, half)
    sizes = _bores(board, housing, -box.bottom + 10)
    _bore_tolerances(board, housing, letters, sizes)
    cuts = [(letters.bolt, bolt_place(housing), RIGHT if half == "base" else LEFT)]
    for letter, place, looking in [*cuts, (letters.extra, foot_place(housing), LEFT)] if half == "base" else cuts:
        inner = 1j * min(-housing.width / 2 * scale + 2, -12)
        marks.cutting_plane(
            board.view, letter, place.real * scale + inner, complex(place.real * scale, box.bottom), looking
        )
    _axes(board, housing, letters)
    _holes(board, housing, half)
    return board.view


def bolt_place(housing: Housing) -> complex:
    """Return the bolt of the near side whose boss is shown in section: the last."""
    return max(housing.boss_bolts.points, key=lambda point: (point.real, -point.imag))


def foot_place(housing: Housing) -> complex:
    """Return the foundation bolt whose hole is shown in section: the first of the near side."""
    return min(housing.foundation_bolts.points, key=lambda point: (point.real, point.imag))


def _along(board: Board, housing: Housing, level: float) -> None:
    """A chain that ties each hole to the nearest bore, then the centre distances, then the whole length."""
    left, _, right, edge = shape_of(housing.flange_outline).bounds
    points = sorted([*housing.boss_bolts.points, *housing.flange_bolts.points], key=lambda point: point.imag)
    axes = [complex(boss.x, housing.face) for boss in housing.bosses]
    stations = sorted({point.real: point for point in [*points, *axes]}.values(), key=lambda point: point.real)
    links = list(pairwise(stations))
    for first, second in pairwise(axes):
        between = [link for link in links if first.real <= link[0].real < second.real]
        links.remove(between[len(between) // 2])
    level = board.chain(links, UP, level)
    for first, second in pairwise(axes):
        board.size(first, second, UP, "{}" + limits.centre_distance(abs(second - first), board.words), level=level)
    corner = 1j * (edge - _corner(housing)[1])
    board.size(left + corner, axes[0], UP, level=level)
    board.size(left + corner, right + corner, UP, level=level + 8)


def _corner(housing: Housing) -> tuple[complex, float]:
    """The centre and the radius of the flange's lower right corner."""
    arcs = [(arc_of(start, end, bulge)[0], start) for start, end, bulge in housing.flange_outline.segments() if bulge]
    centre, start = max(arcs, key=lambda arc: arc[0].real - arc[0].imag)
    return centre, round(abs(start - centre), 6)


def _across(board: Board, housing: Housing, half: Half) -> None:
    left, _, right, edge = shape_of(housing.flange_outline).bounds
    first = min(point.real for point in housing.flange_bolts.points)
    ends = sorted((point for point in housing.flange_bolts.points if point.real == first), key=lambda point: point.imag)
    level = board.chain(list(pairwise(ends)), LEFT, -left * board.scale + 12)
    bolt = min(housing.boss_bolts.points, key=lambda point: (point.real, point.imag))
    board.size(bolt, bolt.conjugate(), LEFT, level=level)
    inner, corner = complex(housing.ends[1], housing.width / 2), complex(_corner(housing)[0].real, edge)
    board.size(inner, inner.conjugate(), RIGHT, level=right * board.scale + 12)
    board.size(corner, corner.conjugate(), RIGHT, level=right * board.scale + 21)
    pin = min((p.conjugate() if half == "cover" else p for p in housing.dowels.points), key=lambda point: point.imag)
    end = min(left, right, key=lambda x: abs(x - pin.real))
    board.size(complex(end, _corner(housing)[0].imag), pin, DOWN)


def _bores(board: Board, housing: Housing, level: float) -> list[Dimension]:
    """Size the bores in one row, or in two by turns if a figure is longer than its bore."""
    words, sizes = board.words, []
    texts = ["⌀" + toleranced(boss.bore, "H7", words.separator) for boss in housing.bosses]
    tight = any(text_width(text, 3.5) + 5 > b.bore * board.scale for text, b in zip(texts, housing.bosses, strict=True))
    for index, (boss, text) in enumerate(zip(housing.bosses, texts, strict=True)):
        left, right = (complex(boss.x + side * boss.bore / 2, -housing.face) for side in (-1, 1))
        sizes.append(
            board.size(left, right, DOWN, text, level=level + 24 * tight * (index % 2), under=words("sheet.twice"))
        )
    return sizes


def _bore_tolerances(board: Board, housing: Housing, letters: Letters, sizes: Sequence[Dimension]) -> None:
    """The two bores of a shaft are coaxial, and their axis lies in the split plane."""
    words = board.words
    for boss, letter, size in zip(housing.bosses, letters.axes, sizes, strict=False):
        tips = [complex((boss.x + s * boss.bore / 2) * board.scale, size.line.points[0].imag) for s in (1, -1)]
        value = "⌀" + geometric_tolerance(boss.bore, 7, words)
        position = words.size(limits.AXIS_POSITION)
        ends = [(tips[0], RIGHT), (tips[1], LEFT)]
        marks.tolerance_frames(
            board.view, [("coaxiality", value, [letter]), ("position", position, [letters.split])], ends
        )


def _axes(board: Board, housing: Housing, letters: Letters) -> None:
    """The common axis of each pair of bores is a datum, and is parallel to the one before it."""
    middle = (housing.width / 2 + housing.face) / 2
    for index, (boss, letter) in enumerate(zip(housing.bosses, letters.axes, strict=False)):
        heights = [housing.width * share for share in (0.25, -0.25, 0.15, -0.15)]
        spots = [(complex(boss.x, y), side) for y in heights for side in (RIGHT, LEFT)]
        if index:
            value = geometric_tolerance(2 * housing.face, 6, board.words)
            marks.tolerance_frame(
                board.view, "parallelism", value, [letters.axes[index - 1]], board.on_paper(spots[1:])
            )
        marks.datum(board.view, letter, board.on_paper(spots))
    for boss in housing.bosses:
        ys = [s * middle + step / board.scale for s in (1, -1) for step in (-6, -9, 0)]
        board.rough(1.6, [(complex(boss.x + boss.bore / 2, y), LEFT) for y in ys])


def _holes(board: Board, housing: Housing, half: Half) -> None:
    words, pins = board.words, housing.dowels
    centre, radius = _corner(housing)
    points = [point.conjugate() if half == "cover" else point for point in pins.points]
    text = words("sheet.holes", count=len(points), size=f"⌀{words.size(pins.diameter)}H7")
    board.note(text, points, pins.diameter / 2, words("sheet.dowels"))
    group = housing.flange_bolts
    text = words("sheet.holes", count=len(group.points), size="⌀" + words.size(group.bolt.hole_diameter))
    board.note(text, group.points, group.bolt.hole_diameter / 2)
    board.radius(centre, radius, (-45, -30, -60, -20))
    for start, end, bulge in housing.feet[0].segments() if half == "base" else ():
        middle = arc_of(start, end, bulge)[0] if bulge else 0j
        if middle.real > 0:
            board.radius(middle, round(abs(start - middle), 6), (-60, -70, -45, -80))
