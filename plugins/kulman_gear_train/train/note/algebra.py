"""Elimination in letters, so that the note shows how each speed follows from the ratios."""

from __future__ import annotations

import math
import operator
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import reduce

from kulman.formula import Expr, Number, Quantity

Polynomial = dict[tuple[Quantity, ...], int]
"""A sum of products of ratios: the whole factor of each product."""
Relation = dict[str, Polynomial]
"""Coefficients of members' angular speeds, whose sum of products is zero."""


def relation(terms: Iterable[tuple[str, tuple[Quantity, ...], int]]) -> Relation:
    """Gather like terms, dropping each member whose coefficient comes to zero."""
    gathered: dict[str, Counter[tuple[Quantity, ...]]] = {}
    for member, ratios, factor in terms:
        gathered.setdefault(member, Counter())[tuple(sorted(ratios, key=lambda ratio: ratio.symbol))] += factor
    found = {}
    for member, polynomial in gathered.items():
        values = [factor * math.prod(ratio.value for ratio in ratios) for ratios, factor in polynomial.items()]
        if abs(sum(values)) > 1e-12 * sum(map(abs, values)):
            found[member] = {ratios: factor for ratios, factor in polynomial.items() if factor}
    return found


def _eliminated(one: Relation, other: Relation, unknown: str) -> Relation:
    return relation(
        (member, ratios + more, sign * factor * scale)
        for row, by, sign in ((one, other[unknown], 1), (other, one[unknown], -1))
        for member, polynomial in row.items()
        for ratios, factor in polynomial.items()
        for more, scale in by.items()
    )


def next_step(
    relations: Mapping[int, Relation], known: Iterable[str], last: str
) -> tuple[str, Relation, list[int]] | None:
    """Find an unknown, a relation that holds no other, and the numbers of the relations that gave it.

    If unknowns must be eliminated, `last` is kept to the end.
    """
    given = set(known)
    rows = [(row, {number}) for number, row in relations.items()]
    while rows := [(row, used) for row, used in rows if set(row) - given]:
        rows.sort(key=lambda entry: (len(set(entry[0]) - given), len(entry[0])))
        pivot, sources = rows.pop(0)
        unknown, *others = sorted((name for name in pivot if name not in given), key=lambda name: name == last)
        if not others:
            return unknown, pivot, sorted(sources)
        rows = [
            (_eliminated(row, pivot, unknown), used | sources) if unknown in row else (row, used) for row, used in rows
        ]
    return None


def signed_sum(terms: Sequence[tuple[int, Sequence[Expr]]]) -> Expr:
    """Write whole multiples of products as a sum that begins with a positive term if there is one."""
    total: Expr | None = None
    for factor, factors in sorted(terms, key=lambda term: term[0] < 0):
        parts = [*([Number(abs(factor))] if abs(factor) != 1 or not factors else []), *factors]
        term = reduce(operator.mul, parts)
        if total is None:
            total = term if factor > 0 else -term
        elif factor > 0:
            total += term
        else:
            total -= term
    return total or Number(0)


def solved_for(unknown: str, row: Relation, speeds: Mapping[str, Quantity]) -> Expr:
    """Write the unknown of a relation through the speeds that are known."""
    above = [(-f, [*ratios, speeds[m]]) for m, terms in row.items() if m != unknown for ratios, f in terms.items()]
    below = [(factor, list(ratios)) for ratios, factor in row[unknown].items()]
    sign = -1 if all(f < 0 for f, _ in below) or (all(f < 0 for f, _ in above) and min(f for f, _ in below) < 0) else 1
    numerator = signed_sum([(sign * factor, factors) for factor, factors in above])
    if below == [(sign, [])] or not above:
        return numerator
    return numerator / signed_sum([(sign * factor, factors) for factor, factors in below])
