"""Formulas as the note prints them: their lines, their "де" lists and the verdicts of checks."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from kulman.formula import Expr, Quantity
from kulman.formula.display import amount, from_markup, in_letters, worked
from kulman.formula.expression import Call, Operation
from kulman.formula.substitution import Digits, printed
from kulman.formula.tree import Atom, Node, Operator, row
from kulman.markup import plain
from kulman.messages import NBSP, Words, symbol_of
from kulman.note.model import Equation, Formula, Verdict
from kulman.note.style import closed
from kulman.result import Check

_RELATIONS = {("<=", True): "≤", ("<=", False): ">", (">=", True): "≥", (">=", False): "<"}
_REACH = 7
"""Words before a symbol among which its name is looked for."""
_SENTENCE_END = re.compile(r"[.;!?]\s")
_WORD = re.compile(r"[^\W\d_]{3,}")


def line_of(block: Formula | Equation, words: Words, digits: Digits) -> Node:
    """Return what a formula or an equation prints."""
    if isinstance(block, Formula):
        return worked(block.quantity, words.language, letters=block.letters, digits=digits)
    return row(*(from_markup(t) if isinstance(t, str) else in_letters(t, words.language) for t in block.terms))


def compared(check: Check, words: Words) -> tuple[str, str]:
    """Print a check's value and limit with enough digits to show the relation that holds between them."""
    for digits in range(3, 13):
        value = printed(Quantity("", check.value, digits=digits))
        limit, stated = (printed(Quantity("", check.limit, digits=count)) for count in (digits, 12))
        if stated.is_finite() and len(stated.normalize().as_tuple().digits) <= 5 and value != limit:
            limit = stated
        if value.is_nan() or limit.is_nan():
            break
        if (value <= limit if check.relation == "<=" else value >= limit) == check.passed:
            break
    return amount(value, check.unit, words), amount(limit, check.unit, words)


def verdict_line(verdict: Verdict, words: Words) -> Node:
    """Return `symbol = value ≤ limit symbol = limit`, with the relation that really holds."""
    sides = [
        row(from_markup(symbol), Operator("="), Atom(number)) if symbol else Atom(number)
        for symbol, number in zip((verdict.symbol, verdict.limit_symbol), compared(verdict.check, words), strict=True)
    ]
    return row(sides[0], Operator(_RELATIONS[verdict.check.relation, verdict.check.passed]), sides[1])


def faults_of(quantity: Quantity, digits: Digits | None = None) -> list[tuple[int, str]]:
    """Check that a result has its unit and follows from the numbers printed before it."""
    faults, name = [], plain(quantity.symbol)
    if quantity.formula is not None and not quantity.unit and _dimensional(quantity.formula):
        faults.append((37, f"the result {name} has no unit"))
    if printed(quantity).is_nan() or not (digits or Digits([quantity])).follows(quantity):
        faults.append(
            (40, f"the numbers in the formula of {name} do not give its result to one unit of the last digit")
        )
    return faults


def _dimensional(expression: Expr) -> bool:
    """Tell whether an expression surely has a unit. There is no unit algebra, so a doubtful one has none."""
    if isinstance(expression, Quantity):
        return expression.unit not in ("", "rad")
    parts = [_dimensional(operand) for operand in expression.operands]
    if isinstance(expression, Call):
        return expression.name in ("neg", "abs", "max", "min") and any(parts)
    if isinstance(expression, Operation) and expression.sign in "*/":
        bare = [not any(q.unit for q in operand.quantities()) for operand in expression.operands]
        angle = any(q.unit == "deg" for q in expression.quantities())
        return not angle and ((parts[0] and bare[1]) or (parts[1] and bare[0]))
    return isinstance(expression, Operation) and expression.sign in "+-" and any(parts)


def _names(paragraph: str, symbol: str, meaning: str) -> bool:
    """Tell whether a sentence leads up to a symbol with the first two words of its meaning, in any grammatical case."""
    stems = [word[: max(3, len(word) - 3)] for word in _WORD.findall(meaning.lower())[:2]]
    for before in paragraph.split(f"${symbol}$")[:-1]:
        words = _WORD.findall(_SENTENCE_END.split(before)[-1].lower())[-_REACH:]
        if stems and all(any(word.startswith(stem) for word in words) for stem in stems):
            return True
    return False


@dataclass
class Glossary:
    """The symbols that one chapter has explained so far."""

    words: Words
    faults: list[tuple[int, str]]
    known: set[tuple[str, str]] = field(default_factory=set)
    prose: list[str] = field(default_factory=list)
    """The paragraphs of the chapter so far. A symbol that one of them names needs no entry."""

    def introduce(self, block: Formula | Equation, lead_in: str, first: bool) -> list[Quantity]:
        """Return the symbols of a block that need explaining, and count them as known.

        The paragraph `lead_in` is taken to name the quantity that the `first` formula after it defines, and any
        later one whose symbol it prints.
        """
        if isinstance(block, Equation):
            used = [q for term in block.terms if isinstance(term, Expr) for q in term.quantities()]
            return self._new([*used, *block.explain])
        quantity = block.quantity
        named = (first and bool(lead_in)) or f"${symbol_of(quantity, self.words.language)}$" in lead_in
        if named or not block.letters:
            self.known.add(self._key(quantity))
        used = list(quantity.formula.quantities()) if quantity.formula and block.letters else []
        return self._new([quantity, *used])

    def legend(self, quantities: Iterable[Quantity]) -> tuple[str, ...]:
        """Return the lines of a "де" list: `h – хід штовхача, мм;`."""
        lines = []
        for quantity in quantities:
            symbol, meaning = self._key(quantity)
            if not meaning:
                self.faults.append((37, f"the symbol {plain(symbol)} is not explained"))
                continue
            unit = self.words("note.degrees") if quantity.unit == "deg" else self.words.unit(quantity.unit)
            lines.append(f"${symbol}${NBSP}– {meaning}" + (f",{NBSP}{unit}" if unit else ""))
        return tuple(closed(line, ";" if i < len(lines) else ".") for i, line in enumerate(lines, 1))

    def _new(self, quantities: Iterable[Quantity]) -> list[Quantity]:
        new = []
        for quantity in quantities:
            if self._key(quantity) not in self.known:
                self.known.add(self._key(quantity))
                if not any(_names(paragraph, *self._key(quantity)) for paragraph in self.prose):
                    new.append(quantity)
        return new

    def _key(self, quantity: Quantity) -> tuple[str, str]:
        """A symbol that comes back with another meaning is a new one."""
        try:
            meaning = self.words.show(quantity.meaning)
        except KeyError:
            meaning = ""
        return symbol_of(quantity, self.words.language), meaning
