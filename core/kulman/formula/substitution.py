"""The numbers of a worked formula: as few digits as let a reader with a calculator reach the printed result."""

from __future__ import annotations

import math
from collections.abc import Mapping
from decimal import Decimal

from kulman.formula.expression import Quantity
from kulman.numerals import rounded

_MOST_EXTRA = 9
_ZERO = 5e-4
"""How far from a printed 0 a reader may land; a zero has no significant digit to go by."""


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


def miss(quantity: Quantity, numbers: Mapping[Quantity, Decimal]) -> float:
    """Return how far `numbers` lead from the printed result, in halves of its last digit: up to 1 is a match."""
    if quantity.formula is None or not math.isfinite(quantity.value):
        return 0.0
    try:
        value = quantity.formula.evaluate(lambda operand: float(numbers[operand]))
    except (ArithmeticError, ValueError):
        return math.inf
    result = printed(quantity)
    if not result and quantity.decimals is None:
        return abs(value) / _ZERO
    distance = abs(value - float(result)) / (0.5 * 10.0 ** int(result.as_tuple().exponent))
    if math.isnan(distance):
        return math.inf
    # A reader rounds a half away from zero, so a tie matches on one side only.
    return distance * (1 + 1e-7 if abs(value) > abs(result) else 1 - 1e-7)


def substitution(quantity: Quantity) -> dict[Quantity, Decimal]:
    """Return the number to print for each operand of a defined quantity.

    Each starts with its own digits. While the result is missed, the operand whose rounding harms most gains one.
    """
    extra = dict.fromkeys(quantity.formula.quantities() if quantity.formula else (), 0)
    exact = {operand: Decimal(operand.value) for operand in extra}
    while True:
        numbers = {operand: printed(operand, more) for operand, more in extra.items()}
        rough = [q for q, more in extra.items() if more < _MOST_EXTRA and numbers[q] != printed(q, _MOST_EXTRA)]
        if miss(quantity, numbers) <= 1:
            return _trimmed(quantity, numbers, extra)
        if not rough or miss(quantity, exact) > 1.001:
            return numbers
        harm = {operand: _harm(quantity, operand, numbers[operand]) for operand in rough}
        extra[max(rough, key=harm.__getitem__)] += 1


def _trimmed(
    quantity: Quantity, numbers: dict[Quantity, Decimal], extra: Mapping[Quantity, int]
) -> dict[Quantity, Decimal]:
    """Take back the digits that later ones have made needless."""
    for operand, more in extra.items():
        trials = (numbers | {operand: printed(operand, fewer)} for fewer in range(more))
        numbers = next((trial for trial in trials if miss(quantity, trial) <= 1), numbers)
    return numbers


def _harm(quantity: Quantity, operand: Quantity, number: Decimal) -> float:
    """The error that one rounded operand alone brings into the result."""
    assert quantity.formula is not None
    try:
        return abs(quantity.formula.evaluate(lambda q: float(number) if q is operand else q.value) - quantity.value)
    except (ArithmeticError, ValueError):
        return math.inf
