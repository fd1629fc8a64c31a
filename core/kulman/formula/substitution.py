"""The numbers of worked formulas: one spelling of each value, as short as lets a reader reach the printed results."""

from __future__ import annotations

import math
from collections.abc import Iterable
from decimal import Decimal

from kulman.formula.expression import Quantity
from kulman.numerals import rounded

_MOST_EXTRA = 9
_ZERO = 1e-3
"""How far from a printed 0 a reader may land; a zero has no significant digit to go by."""
_ONE_UNIT = 1 + 1e-6

_Key = tuple[str, str, str]


def printed(quantity: Quantity, extra: int = 0) -> Decimal:
    """Return a quantity's value as it prints, with `extra` more digits than it asks for."""
    value = quantity.value
    if not math.isfinite(value):
        return Decimal(value)
    if quantity.decimals is not None:
        return rounded(value, decimals=quantity.decimals + extra)
    digits = quantity.digits + extra
    whole = rounded(value, digits)
    return rounded(value, decimals=digits - 1 - whole.adjusted()) if abs(whole) >= 10**6 else whole


class Digits:
    """The digits of every quantity in some formulas, which are given in reading order.

    A quantity has the same digits as a result and in each substitution: those that its most demanding use needs.
    Converted copies are the same quantity, and so is whatever has its symbol, value and unit.
    """

    def __init__(self, results: Iterable[Quantity]) -> None:
        self._models: dict[_Key, Quantity] = {}
        self._uses: dict[_Key, list[Quantity]] = {}
        backwards = list(results)[::-1]
        for result in backwards:
            for quantity in (result, *_operands(result)):
                key, original = _key(quantity), quantity.original or quantity
                self._models[key] = max(self._models.get(key, original), original, key=_places)
                self._uses.setdefault(key, []).append(result)
        self._extra = dict.fromkeys(self._models, 0)
        while sum(map(self._refine, backwards)):
            pass
        while sum(map(self._trim, self._extra)):
            pass

    def number(self, quantity: Quantity) -> Decimal:
        """Return the number that stands for a quantity."""
        return self._number(quantity, self._extra[_key(quantity)])

    def keeps_zeros(self, quantity: Quantity) -> bool:
        """Tell whether the number prints with its trailing zeros."""
        model = self._models[_key(quantity)]
        return model.decimals is not None and model.unit == quantity.unit

    def follows(self, result: Quantity) -> bool:
        """Tell whether the substituted numbers give the printed result to within one unit of its last digit."""
        if result.formula is None or not math.isfinite(result.value):
            return True
        try:
            value = result.formula.evaluate(lambda operand: float(self.number(operand)))
        except (ArithmeticError, ValueError):
            return False
        return self._near(result, value)

    def _near(self, result: Quantity, value: float) -> bool:
        number = self.number(result)
        unit = 10.0 ** int(number.as_tuple().exponent) if number or self.keeps_zeros(result) else _ZERO
        return abs(value - float(number)) <= unit * _ONE_UNIT

    def _number(self, quantity: Quantity, extra: int) -> Decimal:
        model = self._models[_key(quantity)]
        number = printed(model, extra)
        if model.unit == quantity.unit or not model.value or not number.is_finite():
            return number
        shift = math.log10(quantity.value / model.value)
        return number.scaleb(round(shift)) if abs(shift - round(shift)) < 1e-6 else printed(quantity, extra)

    def _refine(self, result: Quantity) -> int:
        """While a result is missed, give a digit to the operand whose rounding harms most. Return how many."""
        gained = 0
        while not self.follows(result) and self._near(result, _value_with(result)):
            rough = [
                operand
                for operand in _operands(result)
                if math.isfinite(operand.value) and self.number(operand) != self._number(operand, _MOST_EXTRA)
            ]
            if not rough:
                break
            self._extra[_key(max(rough, key=lambda operand: self._harm(result, operand)))] += 1
            gained += 1
        return gained

    def _harm(self, result: Quantity, operand: Quantity) -> float:
        """The error that one rounded operand alone brings into a result."""
        return abs(_value_with(result, operand, float(self.number(operand))) - result.value)

    def _trim(self, key: _Key) -> bool:
        """Take back the digits of a quantity that later ones have made needless. Tell whether there were any."""
        extra = self._extra[key]
        sound = [result for result in self._uses[key] if extra and self.follows(result)]
        for fewer in range(extra):
            self._extra[key] = fewer
            if all(map(self.follows, sound)):
                return True
        self._extra[key] = extra
        return False


def _key(quantity: Quantity) -> _Key:
    original = quantity.original or quantity
    return original.symbol, f"{original.value:.9g}", original.unit


def _places(quantity: Quantity) -> int:
    number = printed(quantity)
    return -int(number.as_tuple().exponent) if number.is_finite() else 0


def _operands(result: Quantity) -> list[Quantity]:
    return list(dict.fromkeys(result.formula.quantities())) if result.formula else []


def _value_with(result: Quantity, operand: Quantity | None = None, number: float = 0.0) -> float:
    """Evaluate a formula with exact operands, but for one. Where it has no value, return infinity."""
    assert result.formula is not None
    try:
        return result.formula.evaluate(lambda quantity: number if quantity is operand else quantity.value)
    except (ArithmeticError, ValueError):
        return math.inf
