"""The forces and couples on the links in the worked position, and the sums that the equations make of them."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from kulman.formula import Expr, Number, Quantity
from kulman.markup import plain
from kulman_linkage.forces import applied_loads
from kulman_linkage.linkage import Linkage
from kulman_linkage.note.writer import Writer, single


@dataclass(frozen=True)
class Acting:
    """A force in N at `point` of a link or, without a point, a couple in N·m, positive anticlockwise."""

    symbol: str
    link: int
    point: str | None
    value: complex

    @property
    def index(self) -> str:
        """The symbol on one line, to be the index of its arm or angle: `G3`."""
        return plain(self.symbol)

    @property
    def angle(self) -> float:
        """A force's direction from +x, from 0 to 360°."""
        return round(math.degrees(cmath.phase(self.value)), 9) % 360

    def size(self, writer: Writer) -> Quantity:
        """Its magnitude."""
        return writer.found(f"acting:{self.symbol}", self.symbol, abs(self.value), "N" if self.point else "N·m")


@dataclass(frozen=True)
class Term:
    """One term of a sum: its sign, its letters, and its magnitude."""

    sign: float
    letters: str
    size: Expr


def in_letters(terms: Iterable[Term]) -> str:
    """Write a sum in letters."""
    text = "".join(f" {'+' if term.sign > 0 else '−'} {term.letters}" for term in terms)
    return text[3:] if text.startswith(" +") else "−" + text[3:]


def total(terms: Sequence[Term], sign: float = 1) -> Expr:
    """Add up terms, each taken with its own sign times `sign`."""
    if not terms:
        return Number(0)
    first, *rest = terms
    result = first.size if first.sign * sign > 0 else -first.size
    for term in rest:
        result = result + term.size if term.sign * sign > 0 else result - term.size
    return result


def load_symbols(linkage: Linkage) -> list[str]:
    """Return the symbol of each working load: a resistance or a gas force. Several are numbered in their order."""
    return [f"{'F' if load.point else 'M'}_{{{linkage.load_index(n)}}}" for n, load in enumerate(linkage.loads, 1)]


def outer_loads(writer: Writer) -> list[Acting]:
    """Return the working loads, weights and inertia loads that are not zero."""
    return [acting for acting in _outer_loads(writer) if acting.value]


def _outer_loads(writer: Writer) -> Iterator[Acting]:
    symbols = iter(load_symbols(writer.linkage))
    for load in applied_loads(writer.linkage, writer.at):
        force, torque, link = single(load.force), single(load.torque), load.link
        if load.kind == "load":
            yield Acting(writer.words.symbol(next(symbols)), link, load.point, force if load.point else torque)
        elif load.kind == "weight":
            yield Acting(f"G_{{{link}}}", link, load.point, force)
        else:
            yield Acting(f"Ф_{{{link}}}", link, load.point, force)
            yield Acting(f"M_{{Ф{link}}}", link, None, torque)
