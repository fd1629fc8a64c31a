"""Tables of numbers, in CSV as spreadsheets save it."""

from __future__ import annotations

import csv
import re
from dataclasses import dataclass
from pathlib import Path

from kulman.errors import InputError
from kulman.host.text import read_text
from kulman.host.wording import quoted
from kulman.units import parse_number

__all__ = ["read_numbers"]

_DELIMITERS = (";", "\t", ",", " ")
_SAMPLE = 200
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_COMMENT = re.compile(r"\s*#( |$)")  # without the space it is a spreadsheet's #N/A
_SEMICOLONS = "Save the table with semicolons between the columns."


@dataclass(frozen=True)
class _Row:
    line: int
    cells: list[str]
    numbers: list[float | None]

    def holds(self, columns: int) -> bool:
        return len(self.numbers) == columns and None not in self.numbers


def read_numbers(path: Path, key: str, columns: int) -> list[tuple[float, ...]]:
    """Read a table with exactly `columns` numbers in each row. Errors name `key`, the file and the line.

    Commas, semicolons, tabs or spaces part the columns; numbers may have a decimal comma. A title and a header
    above the numbers, empty rows, empty columns at either side and `# comments` are passed over.
    """
    try:
        return _numbers(read_text(path), columns)
    except InputError as error:
        raise InputError(key, f"{path.name}: {error.cause}", error.cure) from None


def _numbers(text: str, columns: int) -> list[tuple[float, ...]]:
    lines = [
        (number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip() and not _COMMENT.match(line)
    ]
    delimiter = _delimiter(lines[:_SAMPLE], columns)
    rows = _body(_split(lines, delimiter))
    if not rows:
        raise InputError("", "There is no row of numbers.", f"Give {columns} numbers in each row.")
    for row in rows:
        _check_row(row, columns, delimiter)
    _check_decimal_marks(rows, delimiter)
    return [tuple(number for number in row.numbers if number is not None) for row in rows]


def _split(lines: list[tuple[int, str]], delimiter: str) -> list[_Row]:
    rows = []
    for number, line in lines:
        try:
            [cells] = csv.reader([line], delimiter=delimiter, skipinitialspace=delimiter != "\t")
        except csv.Error:
            raise InputError("", f"Line {number} is not a row of a table.", "Save the table as CSV.") from None
        cells = [cell.strip() for cell in cells]
        if filled := [index for index, cell in enumerate(cells) if cell]:
            cells = cells[filled[0] : filled[-1] + 1]
            rows.append(_Row(number, cells, [parse_number(cell) for cell in cells]))
    return rows


def _delimiter(lines: list[tuple[int, str]], columns: int) -> str:
    """Choose the delimiter that gives the most whole rows, and then the most numbers."""
    readings = {delimiter: _split(lines, delimiter) for delimiter in _DELIMITERS}
    whole = {delimiter: [row for row in rows if row.holds(columns)] for delimiter, rows in readings.items()}

    def score(delimiter: str) -> tuple[int, int]:
        return len(whole[delimiter]), sum(n is not None for row in readings[delimiter] for n in row.numbers)

    best = max(_DELIMITERS, key=score)
    for rival in whole.values():
        if len(rival) == len(whole[best]):
            for ours, theirs in zip(whole[best], rival, strict=True):
                if ours.line == theirs.line and ours.numbers != theirs.numbers:
                    cause = f"Line {ours.line} reads both as {ours.numbers} and as {theirs.numbers}."
                    raise InputError("", cause, _SEMICOLONS)
    return best


def _body(rows: list[_Row]) -> list[_Row]:
    """Drop the title and the header. A mistyped first row is no header: it still has a number in it."""
    first = next((index for index, row in enumerate(rows) if None not in row.numbers and len(row.cells) > 1), None)
    if first is None:
        first = next((i for i, row in enumerate(rows) if any(n is not None for n in row.numbers)), len(rows))
    while first and any(number is not None for number in rows[first - 1].numbers):
        first -= 1
    return rows[first:]


def _check_row(row: _Row, columns: int, delimiter: str) -> None:
    if None in row.numbers:
        cell = row.cells[row.numbers.index(None)]
        cause = (
            f"In line {row.line}, {quoted(cell)} is not a number." if cell else f"Line {row.line} has an empty cell."
        )
        raise InputError("", cause, f"Below the header, give {columns} plain numbers in each row and nothing else.")
    if len(row.cells) != columns:
        cause = f"Line {row.line} has {len(row.cells)} value{'s' * (len(row.cells) > 1)} instead of {columns}."
        if delimiter == "," and len(row.cells) > columns:
            raise InputError("", cause, f"Remove the extra columns. If a comma is also the decimal mark: {_SEMICOLONS}")
        raise InputError("", cause, f"Give {columns} numbers in each row.")


def _check_decimal_marks(rows: list[_Row], delimiter: str) -> None:
    """Refuse `1,250` where the rest of the table suggests that its mark parts thousands."""
    cells = [(row.line, cell) for row in rows for cell in row.cells]
    for mark, other in (",.", ".,"):
        marked = [(line, cell) for line, cell in cells if mark in cell]
        rivalled = mark == delimiter or any(other in cell for _, cell in cells)
        doubtful = [(line, cell) for line, cell in marked if _THOUSANDS.fullmatch(cell)]
        if doubtful and rivalled and len(doubtful) == len(marked):
            line, cell = doubtful[0]
            cause = f"In line {line}, {quoted(cell)} may be {cell.replace(mark, '.')} or {cell.replace(mark, '')}."
            raise InputError("", cause, f"Use one decimal mark and no separator of thousands. {_SEMICOLONS}")
