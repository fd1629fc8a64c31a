"""A worksheet: the given and derived quantities of one calculation, by key."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kulman.formula.expression import Expr, Quantity

if TYPE_CHECKING:
    from kulman.messages import Catalogue


class Worksheet(dict[str, Quantity]):
    """The calculation fills it, and the note prints from it.

    The meaning of a quantity is the catalogue's message `symbol.<key>`. Quantities that share a message have keys
    like `speed:2`; what follows the colon fills the message's `{n}`.
    """

    def __init__(self, catalogue: Catalogue) -> None:
        super().__init__()
        self.catalogue = catalogue

    def given(
        self, key: str, symbol: str, value: float, unit: str = "", *, digits: int = 6, decimals: int | None = None
    ) -> Quantity:
        """Record an input or an accepted value. It prints in full."""
        return self._record(key, symbol, float(value), unit, None, digits, decimals)

    def found(
        self, key: str, symbol: str, value: float, unit: str = "", *, digits: int = 3, decimals: int | None = None
    ) -> Quantity:
        """Record what a numerical solver found."""
        return self._record(key, symbol, float(value), unit, None, digits, decimals)

    def define(
        self, key: str, symbol: str, formula: Expr, unit: str = "", *, digits: int = 3, decimals: int | None = None
    ) -> Quantity:
        """Evaluate a formula and record it with its value."""
        return self._record(key, symbol, formula.evaluate(), unit, formula, digits, decimals)

    def _record(
        self, key: str, symbol: str, value: float, unit: str, formula: Expr | None, digits: int, decimals: int | None
    ) -> Quantity:
        name, _, n = key.partition(":")
        meaning = self.catalogue.phrase(f"symbol.{name}", n=n)
        self[key] = Quantity(symbol, value, unit, meaning, formula, digits, decimals)
        return self[key]
