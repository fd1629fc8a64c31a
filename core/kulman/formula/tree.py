"""The shape of a printed formula. It knows no font and no page, so every back end sets the same tree."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

RELATIONS = frozenset("=≈≠≡<>≤≥→⇒⊥∥")
SIGNS = frozenset("+−±∓·×")


@dataclass(frozen=True)
class Atom:
    """A symbol, a number or a word, as `kulman.markup`."""

    markup: str


@dataclass(frozen=True)
class Operator:
    """A sign between two operands, where a long formula may break. An empty one is a product by juxtaposition."""

    sign: str


@dataclass(frozen=True)
class Row:
    """Nodes side by side. Build it with `row`, which keeps it flat."""

    items: tuple[Node, ...]


@dataclass(frozen=True)
class Fraction:
    """A fraction with a horizontal bar."""

    numerator: Node
    denominator: Node


@dataclass(frozen=True)
class Root:
    """A radical; a square root has no `index`."""

    body: Node
    index: str = ""


@dataclass(frozen=True)
class Power:
    """A base, already bracketed if it must be, with its exponent."""

    base: Node
    exponent: Node


@dataclass(frozen=True)
class Fenced:
    """A body between brackets that grow with it: `()` or `||`."""

    body: Node
    fences: str = "()"


@dataclass(frozen=True)
class Function:
    """An upright name, perhaps with a power, applied to an argument."""

    name: Node
    argument: Node


Node = Atom | Operator | Row | Fraction | Root | Power | Fenced | Function


def items_of(node: Node) -> tuple[Node, ...]:
    """Return a row's items, or any other node alone."""
    return node.items if isinstance(node, Row) else (node,)


def row(*nodes: Node) -> Node:
    """Put nodes side by side."""
    items = tuple(item for node in nodes for item in items_of(node))
    return items[0] if len(items) == 1 else Row(items)


def walk(node: Node) -> Iterator[Node]:
    """Yield a node and all below it, in reading order."""
    yield node
    for child in node.items if isinstance(node, Row) else vars(node).values():
        if not isinstance(child, str):
            yield from walk(child)


def linear(node: Node) -> str:
    """Return the formula as one line of markup, for a message or a search: `{a + b}/{2}`."""
    match node:
        case Atom(markup):
            return markup
        case Operator(sign):
            return sign if sign in ("", "·") else f" {sign} "
        case Row(items):
            return "".join(map(linear, items))
        case Fraction(numerator, denominator):
            return f"{{{linear(numerator)}}}/{{{linear(denominator)}}}"
        case Root(body, index):
            return f"{f'^{{{index}}}' if index else ''}√({linear(body)})"
        case Power(base, exponent):
            return f"{linear(base)}^{{{linear(exponent)}}}"
        case Fenced(body, fences):
            return fences[0] + linear(body) + fences[1]
        case Function(name, argument):
            return linear(name) + ("" if isinstance(argument, Fenced) else " ") + linear(argument)
