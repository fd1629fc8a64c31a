"""The tables of a pair: its parameters on the sheet, and its results and sliding in the note."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from kulman.drawing import Drawing, table
from kulman.drawing.dimensions import degrees_and_minutes
from kulman.formula import Quantity
from kulman.messages import Words
from kulman.note import Table
from kulman_gear_train.mesh.formulas import Work, sliding_symbol

_CIRCLES = ("diameter", "base", "working", "root", "tip")
_RESULTS = (
    *(*_CIRCLES, "thickness", "base_thickness", "working_thickness", "tip_angle", "tip_thickness"),
    *("tip_curvature", "lowest", "limit", "angular_pitch", "overlap_angle"),
    *("span_teeth", "span", "chord", "chord_height", "pin", "over_pins"),
)
_OF_WHEELS = ("teeth", "shift", *_CIRCLES, "thickness", "working_thickness", "tip_thickness")
_OF_PAIR = (
    *("module", "normal_module", "helix", "angle", "distance", "working_angle"),
    *("pitch", "base_pitch", "contact_ratio", "overlap_ratio"),
)


def _number(quantity: Quantity, words: Words, minutes: bool) -> str:
    if quantity.unit == "deg" and minutes:
        return degrees_and_minutes(quantity.value)
    return words.number(quantity.value, quantity.digits, quantity.decimals) + "°" * (quantity.unit == "deg")


def _name(name: str, quantity: Quantity, words: Words) -> str:
    return words(f"mesh.row.{name}") + (f", {words.unit('mm')}" if quantity.unit == "mm" else "")


def _wheel_rows(work: Work, words: Words, names: Iterable[str], minutes: bool) -> list[list[str]]:
    """A name, a symbol without a wheel's number, and both wheels' values; a dash where a wheel has none."""
    rows = []
    for name in names:
        if known := [index for index in (0, 1) if (name, index) in work]:
            quantity, number = work[name, known[0]], work.design.numbers[known[0]]
            symbol = quantity.symbol.replace(f"{number}}}", "}").replace("_{}", "")
            values = [_number(work[name, index], words, minutes) if index in known else "–" for index in (0, 1)]
            rows.append([_name(name, quantity, words), symbol, *values])
    return rows


def _head(work: Work, words: Words) -> list[str]:
    wheels = zip(("pinion", "wheel"), work.design.numbers, strict=True)
    return [
        words("mesh.column.name"),
        words("mesh.column.symbol"),
        *(words(f"mesh.column.{k}", n=n) for k, n in wheels),
    ]


def parameter_table(work: Work, words: Words, lettering: float) -> Drawing:
    """The sheet's table: each wheel's sizes, then the pair's across both columns."""
    own = _wheel_rows(work, words, _OF_WHEELS, minutes=True)
    common = [
        [_name(name, work[name], words), work[name].symbol, _number(work[name], words, minutes=True)]
        for name in _OF_PAIR
        if name in work
    ]
    if work.shortened:
        common.append([words("mesh.row.true_ratio"), "ε′_{α}", words.number(work.design.true_contact_ratio)])
    name, column, row = 26 * lettering, 8.5 * lettering, 2 * lettering + 1
    upper = table([_head(work, words), *own], (name, *[column] * 3), row_height=row, height=lettering, align="lccc")
    lower = table(common, (name, column, 2 * column), row_height=row, height=lettering, align="lcc", breaks=())
    return Drawing(upper, lower.moved(1j * upper.bounds.bottom)).titled(words("mesh.sheet.table"), height=7)


def results_table(work: Work, words: Words) -> Table:
    """Both wheels' results."""
    rows = [[name, f"${symbol}$", *values] for name, symbol, *values in _wheel_rows(work, words, _RESULTS, False)]
    return Table("mesh-results", words("mesh.table.results"), _head(work, words), rows, "lccc")


def sliding_table(work: Work, words: Words) -> Table:
    """Sliding at the tenths of the line of action or, for an internal pair, of the active segment."""
    pair, numbers = work.pair, work.design.numbers
    first, last = work.design.true_segment if pair.internal else (0.0, float(pair.line_of_action))
    places = np.linspace(first, last, 11)

    def cell(value: float) -> str:
        return (
            words.number(value, decimals=2 if value > -10 else 1) if math.isfinite(value) and abs(value) < 1e6 else "−∞"
        )

    rows = [[f"$ρ_{{{numbers[0]}}}$, {words.unit('mm')}", *(words.number(place, decimals=1) for place in places)]]
    rows += [[f"${sliding_symbol(numbers, i)}$", *map(cell, pair.sliding(places)[i])] for i in (0, 1)]
    return Table("mesh-sliding", words("mesh.table.sliding"), [words("mesh.column.point"), *map(str, range(11))], rows)
