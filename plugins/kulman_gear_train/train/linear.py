"""Linear equations in exact fractions."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction

Row = Mapping[str, Fraction]
"""Coefficients by unknown, whose sum of products is zero."""
ONE = ""
"""The key of a row's constant term."""


def summed(terms: Iterable[tuple[str, Fraction | int]]) -> dict[str, Fraction]:
    """Gather like terms, and drop those that cancel."""
    row: dict[str, Fraction] = {}
    for name, factor in terms:
        row[name] = row.get(name, Fraction()) + factor
    return {name: factor for name, factor in row.items() if factor}


def _without(row: Row, name: str, pivot: Row) -> Row:
    if name not in row:
        return row
    return summed([*row.items(), *((other, -row[name] * factor) for other, factor in pivot.items())])


class System:
    """Equations kept in reduced echelon form by Gauss-Jordan elimination."""

    def __init__(self, rows: Iterable[Row] = ()) -> None:
        self.pivots: dict[str, Row] = {}
        for row in rows:
            self.add(row)

    def add(self, row: Row) -> bool:
        """Add an equation. One that repeats or contradicts the others is left out, and gives False."""
        for name, pivot in self.pivots.items():
            row = _without(row, name, pivot)
        lead = next((name for name in row if name != ONE), None)
        if lead is None:
            return False
        scaled = {name: factor / row[lead] for name, factor in row.items()}
        self.pivots = {name: _without(pivot, lead, scaled) for name, pivot in self.pivots.items()} | {lead: scaled}
        return True

    def give(self, name: str, value: Fraction | int) -> bool:
        """Add the equation `name = value`."""
        return self.add(summed([(name, 1), (ONE, -value)]))

    def value(self, name: str) -> Fraction | None:
        """Return an unknown if the equations settle it."""
        row = self.pivots.get(name)
        return None if row is None or set(row) - {name, ONE} else -row.get(ONE, Fraction())
