"""From an expression to its printed shape, in letters and in numbers."""

from __future__ import annotations

import fractions
import math
import re
from dataclasses import dataclass
from decimal import Decimal

from kulman.formula.expression import Call, Expr, Number, Operation, Quantity
from kulman.formula.substitution import Digits, printed
from kulman.formula.tree import (
    RELATIONS,
    SIGNS,
    Atom,
    Fenced,
    Fraction,
    Function,
    Node,
    Operator,
    Power,
    Root,
    Row,
    items_of,
    row,
)
from kulman.markup import parse, plain
from kulman.messages import COMMON, NBSP, Words, symbol_of

_MINUS = Atom("−")
_SPACED_SIGN = re.compile(rf"(?:^| )([{''.join(sorted(RELATIONS | SIGNS))}])(?: |$)(?![^{{]*\}})")


def in_letters(expression: Expr, language: str) -> Node:
    """Return an expression with its quantities as symbols."""
    return _Printer(Words(COMMON, language), None).node(expression)


def worked(quantity: Quantity, language: str, *, letters: bool = True, digits: Digits | None = None) -> Node:
    """Return `symbol = letters = numbers = result unit`, without any stage that repeats its neighbour.

    `digits` are those of the formulas among which it stands; without them it is taken alone.
    """
    words, digits = Words(COMMON, language), digits or Digits([quantity])
    number, keep_zeros = digits.number(quantity), digits.keeps_zeros(quantity)
    stages: list[Node] = [Atom(f"${symbol_of(quantity, language)}$")]
    if quantity.formula is not None:
        if letters:
            stages.append(in_letters(quantity.formula, language))
        stages.append(_Printer(words, digits).node(quantity.formula))
    bare = _signed(numeral(number, words, keep_zeros) + ("°" if quantity.unit == "deg" else ""))
    distinct = [stage for stage in dict.fromkeys(stages) if stage != bare]
    result = Atom(amount(number, quantity.unit, words, keep_zeros))
    return row(*(node for stage in distinct for node in (stage, Operator("="))), result)


def from_markup(markup: str) -> Node:
    """Read a term that has no value. It is mathematics unless it has dollars; a sign between spaces is an operator."""
    if any(run.maths for run in parse(markup)):
        return Atom(markup)
    pieces = _SPACED_SIGN.split(markup)
    return row(*(Operator(text) if i % 2 else Atom(f"${text}$") for i, text in enumerate(pieces) if text))


def numeral(number: Decimal, words: Words, keep_zeros: bool = False) -> str:
    """Print a rounded number; a very large or very small one takes a power of ten."""
    if not number.is_finite():
        return "?" if number.is_nan() else words.number(float(number))
    power, short = number.adjusted(), len(number.normalize().as_tuple().digits) <= 3
    if number and not keep_zeros and (power >= 6 or power < -4 or (power == 5 and short)):
        mantissa = words.number(float(number.scaleb(-power)), digits=12)
        ten = f"10^{{{words.number(power)}}}"
        return ten if mantissa == "1" else mantissa + words("formula.times") + ten
    return words.number(float(number), 12, max(0, -int(number.as_tuple().exponent)) if keep_zeros else None)


def amount(number: Decimal, unit: str, words: Words, keep_zeros: bool = False) -> str:
    """Print a rounded number with its unit."""
    return numeral(number, words, keep_zeros) + ("" if unit in ("", "deg") else NBSP) + words.unit(unit)


def _signed(text: str) -> Node:
    return row(_MINUS, Atom(text[1:])) if text.startswith("−") else Atom(text)


def _negative(node: Node) -> bool:
    return items_of(node)[0] == _MINUS


def _is_sum(node: Node) -> bool:
    return any(isinstance(item, Operator) and item.sign in ("+", "−") for item in items_of(node))


def _is_numeral(node: Node) -> bool:
    node = node.base if isinstance(node, Power) else node
    return isinstance(node, Atom) and node.markup[:1].isdigit()


def _is_word(node: Node) -> bool:
    """Tell a symbol of several letters, such as `AB`, which would run into its neighbour."""
    node = node.base if isinstance(node, Power) else node
    base = "".join(run.text for run in parse(node.markup) if not run.script) if isinstance(node, Atom) else ""
    return sum(letter.isalpha() and letter != "Δ" for letter in base) > 1


def _takes_power(node: Node) -> bool:
    """Tell whether an exponent can follow a base with no brackets round it."""
    if isinstance(node, Atom):
        return not any(run.script[:1] == "^" for run in parse(node.markup)) and plain(node.markup)[-1:] not in "°′″'*"
    return isinstance(node, Fenced)


def _bracket_if(needed: bool, node: Node) -> Node:
    return Fenced(node) if needed else node


@dataclass(frozen=True)
class _Printer:
    words: Words
    digits: Digits | None

    def node(self, expression: Expr, leading: bool = True) -> Node:
        """Print an expression. Only a `leading` one may begin with a bare minus."""
        if isinstance(expression, Operation):
            return self._operation(expression, leading)
        if isinstance(expression, Call):
            node = self._call(expression)
        elif isinstance(expression, Number):
            node = self._constant(expression)
        elif isinstance(expression, Quantity):
            node = self._quantity(expression)
        else:
            raise TypeError(f"{type(expression).__name__} has no printed form")
        return _bracket_if(not leading and _negative(node), node)

    def _quantity(self, quantity: Quantity) -> Node:
        if self.digits is None:
            return Atom(f"${symbol_of(quantity, self.words.language)}$")
        text = numeral(self.digits.number(quantity), self.words, self.digits.keeps_zeros(quantity))
        return _signed(text + ("°" if quantity.unit == "deg" else ""))

    def _constant(self, constant: Number) -> Node:
        if constant.text:
            return Atom(f"${constant.text}$")
        number = printed(Quantity("", constant.value, digits=7))
        if number.is_finite() and not constant.unit and not math.isclose(float(number), constant.value):
            ratio = fractions.Fraction(abs(constant.value)).limit_denominator(100)
            if math.isclose(ratio, abs(constant.value)):
                fraction = Fraction(Atom(str(ratio.numerator)), Atom(str(ratio.denominator)))
                return row(_MINUS, fraction) if constant.value < 0 else fraction
        return _signed(numeral(number, self.words) + ("°" if constant.unit == "deg" else ""))

    def _operation(self, operation: Operation, leading: bool) -> Node:
        sign, left, right = operation.sign, operation.left, operation.right
        if sign == "^":
            return self._power(left, right)
        if sign == "/":
            if isinstance(left, Operation) and left.sign == "/":
                return self.node(left.left / (left.right * right))
            return Fraction(self.node(left), self.node(right))
        if sign == "*":
            first, second = self._factor(left, leading), self._factor(right, False)
            return row(first, Operator(self._times(items_of(first)[-1], items_of(second)[0])), second)
        term = self._factor(right, False) if sign == "-" else self.node(right, False)
        return row(self.node(left, leading), Operator("+" if sign == "+" else "−"), term)

    def _factor(self, expression: Expr, leading: bool) -> Node:
        if isinstance(expression, Operation) and expression.sign in "+-":
            return Fenced(self.node(expression))
        return self.node(expression, leading)

    def _times(self, before: Node, after: Node) -> str:
        """Choose between a dot and juxtaposition."""
        if self.digits is not None:
            return "" if after == Atom("$π$") and isinstance(before, Atom) and before.markup.isdigit() else "·"
        open_ended = isinstance(before, Function) and not isinstance(before.argument, Fenced)
        unclear = (
            _is_numeral(after)
            or _is_word(before)
            or _is_word(after)
            or isinstance(before, Root)
            or (open_ended and not isinstance(after, Function))
            or (isinstance(after, Fraction) and (_is_numeral(before) or isinstance(before, Fraction)))
            or (_is_numeral(before) and isinstance(before, Atom) and before.markup[-1] in "°}")
            or (isinstance(after, Root) and bool(after.index))
        )
        return "·" if unclear else ""

    def _power(self, base: Expr, exponent: Expr) -> Node:
        below, above = self.node(base), self.node(exponent)
        whole = isinstance(exponent, Number) and isinstance(above, Atom) and above.markup.isdigit()
        if isinstance(above, Fraction):
            top, bottom = above.numerator, above.denominator
            above = row(_bracket_if(_is_sum(top), top), Atom("/"), _bracket_if(isinstance(bottom, Row), bottom))
        if whole and isinstance(below, Function) and isinstance(base, Call) and base.name in ("sin", "cos", "tan"):
            return Function(Power(below.name, above), below.argument)
        return Power(_bracket_if(not _takes_power(below), below), above)

    def _call(self, call: Call) -> Node:
        if call.name == "neg":
            return row(_MINUS, self._factor(call.arguments[0], False))
        arguments = [self.node(argument) for argument in call.arguments]
        first = arguments[0]
        if call.name == "abs":
            return Fenced(first, "||")
        if call.name in ("sqrt", "cbrt"):
            return Root(first, "3" if call.name == "cbrt" else "")
        name = Atom(COMMON.entries(self.words.language).get(f"formula.{call.name}", call.name))
        if call.name in ("max", "min"):
            comma = Atom(self.words("formula.comma") + NBSP)
            return Function(name, Fenced(row(*[node for item in arguments for node in (comma, item)][1:])))
        short_product = isinstance(first, Row) and len(first.items) == 3 and first.items[1] == Operator("")
        simple = isinstance(first, Atom | Fraction | Root | Fenced) or (
            short_product and all(isinstance(item, Atom | Operator) for item in items_of(first))
        )
        return Function(name, _bracket_if(not simple, first))
