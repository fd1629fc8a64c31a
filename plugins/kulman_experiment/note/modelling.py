"""The coefficients, in coded and in natural factors."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction

import numpy as np

from kulman.formula import Quantity
from kulman.note import Block, Formula, Section
from kulman.numerals import rounded
from kulman_experiment.note import statistics
from kulman_experiment.note.planning import coded_from_natural
from kulman_experiment.note.writer import Writer, signed_sum
from kulman_experiment.plans import Array
from kulman_experiment.regression import Polynomial, Term, columns, term_name, weights

_SHORT_PLAN = 9


def coefficients(w: Writer) -> Section:
    """Stage 3: the polynomial, its coefficients by the plainest method that the plan allows, and their test."""
    full = w.analysis.full
    terms = list(full.coefficients)
    blocks: list[Block] = [
        w.say("model.lead"),
        w.equation("y", _markup(w, terms), "polynomial"),
        *(_by_vectors(w, terms) or _by_columns(w, terms) or _by_matrices(w, terms)),
        *statistics.student(w),
        w.say("model.refitted" if len(w.analysis.model.coefficients) < len(terms) else "model.result"),
        w.equation("y", w.coded_model(w.analysis.model, w.coded), "coded-model"),
    ]
    return Section(w.say("title.coefficients"), blocks)


def _product(term: Term) -> str:
    return f"x_{{{term[0] + 1}}}^{{2}}" if len(set(term)) < len(term) else "".join(f"x_{{{i + 1}}}" for i in term)


def _markup(w: Writer, terms: Sequence[Term]) -> str:
    return " + ".join(w.coefficient(term) + _product(term) for term in terms)


def _whole_weights(row: Array) -> tuple[list[int], int] | None:
    """Write weights as small whole numbers over one divisor, if they are such."""
    divisor = math.lcm(*(Fraction(value).limit_denominator(100).denominator for value in row))
    whole = np.rint(row * divisor)
    return ([int(v) for v in whole], divisor) if divisor <= 100 and np.allclose(whole, row * divisor) else None


def _by_vectors(w: Writer, terms: Sequence[Term]) -> list[Block]:
    """A short plan: each coefficient is a sum of the responses with whole weights."""
    vectors = [found for row in weights(terms, w.plan.points) if (found := _whole_weights(row))]
    if len(w.responses) > _SHORT_PLAN or len(vectors) < len(terms):
        return []
    rows = [[str(j + 1), *(w.exact(vector[j]) for vector, _ in vectors)] for j in range(len(w.responses))]
    rows.append([w.say("column.divisor"), *(str(divisor) for _, divisor in vectors)])
    blocks: list[Block] = [
        w.say("model.vectors"),
        w.equation("a_{i}", w.letter("weighted", f"Σw_{{ij}}{w.y}") / w.letter("divisor", "β_{i}"), "estimate"),
        w.say("model.vectors_table"),
        w.table("vectors", [w.say("column.run"), *(w.maths(w.coefficient(term)) for term in terms)], rows),
        w.say("model.worked"),
    ]
    for term, (vector, divisor) in zip(terms, vectors, strict=True):
        parts = zip(vector, w.responses, strict=True)
        formula = signed_sum((v, y if abs(v) == 1 else abs(v) * y) for v, y in parts) / divisor
        value = w.sheet.define(f"coefficient:{term_name(term)}", w.coefficient(term), formula, decimals=w.decimals + 1)
        blocks.append(Formula(value, letters=False))
    return blocks


def _by_columns(w: Writer, terms: Sequence[Term]) -> list[Block]:
    """An orthogonal plan: each coefficient comes from its own column, the squares being centred."""
    matrix = columns(terms[1:], w.plan.points)
    shifts = matrix.mean(axis=0)
    matrix = matrix - shifts
    gram, sums = matrix.T @ matrix, matrix.T @ w.analysis.means
    squares = [i for i, term in enumerate(terms[1:]) if len(set(term)) < len(term)]
    if not (np.allclose(gram, np.diag(gram.diagonal())) and np.allclose(np.delete(shifts, squares), 0)):
        return []
    rows = [
        [
            w.maths(w.coefficient(term)),
            w.maths(_product(term)) + (f" − {w.words.number(shifts[i], 6)}" if i in squares else ""),
            *(w.computed(sums[i], 1), w.words.number(gram[i, i], 6), w.computed(w.analysis.full[term], 1)),
        ]
        for i, term in enumerate(terms[1:])
    ]
    above, below = f"Σz_{{ij}}{w.y}", "Σz_{ij}^{2}"
    head = [w.say("column.coefficient"), w.maths("z_{i}"), w.maths(above), w.maths(below), w.say("column.value")]
    constant = w.sheet.found("response_sum", f"Σ{w.y}", w.analysis.means.sum(), decimals=w.decimals + 1) / w.runs
    for i in squares:
        term = terms[i + 1]
        key, value = f"square_coefficient:{term[0] + 1}", w.analysis.full[term]
        constant -= w.constant(shifts[i], 6) * w.sheet.found(key, w.coefficient(term), value, decimals=w.decimals + 1)
    return [
        w.say("model.columns"),
        w.equation("a_{i}", w.letter("column_sum", above) / w.letter("column_squares", below), "estimate"),
        w.say("model.column") + (" " + w.say("model.centred") if squares else "") + " " + w.say("model.sums"),
        w.table("sums", head, rows),
        w.say("model.constant_centred" if squares else "model.constant"),
        Formula(w.sheet.define("coefficient:0", "a_{0}", constant, decimals=w.decimals + 1)),
    ]


def _by_matrices(w: Writer, terms: Sequence[Term]) -> list[Block]:
    """Any other plan: the normal equations."""
    rows = [[w.maths(w.coefficient(term)), w.computed(w.analysis.full[term], 1)] for term in terms]
    explain = w.letter("matrix", "X"), w.letter("vector", "Y")
    return [
        w.say("model.matrices"),
        w.equation("(X^{T}X)A", "X^{T}Y", "estimate", *explain),
        w.say("model.solution"),
        w.table("solution", [w.say("column.coefficient"), w.say("column.value")], rows),
    ]


def natural_digits(w: Writer) -> int:
    """The digits that the natural coefficients need: their terms are large and nearly cancel."""
    analysis = w.analysis
    for digits in range(4, 12):
        short = Polynomial({term: float(rounded(b, digits)) for term, b in analysis.natural.coefficients.items()})
        if np.abs(short(analysis.natural_points) - analysis.predicted).max() < 0.5 * 10**-w.decimals:
            return digits
    return 12


def natural(w: Writer) -> Section:
    """Stage 5: the substitution, the natural model and its trial on the plan."""
    analysis, digits = w.analysis, natural_digits(w)
    model = analysis.natural
    first = [
        w.sheet.given(f"natural:{i}", f"q_{{{i}}}", q, digits=9) for i, q in enumerate(analysis.natural_points[0], 1)
    ]
    trial = w.polynomial(model, first, lambda term, b: Quantity(w.coefficient(term, "b"), b, digits=digits))
    table: dict[str, Iterable[str]] = w.natural_columns() | w.response_column()
    table["y_{р j}"] = map(w.computed, model(analysis.natural_points))
    substituted = w.coded_model(analysis.model, [coded_from_natural(w, i) for i in range(w.plan.factors)])
    blocks: list[Block] = [
        w.say("natural.lead", last=f"[#coded-{w.plan.factors}]"),
        w.equation("y", substituted),
        w.say("natural.result"),
        w.equation("y", w.polynomial(model, w.natural, lambda _, b: w.constant(b, digits)), "natural-model"),
        w.say("natural.trial"),
        Formula(w.sheet.define("predicted:natural", "y_{р 1}", trial, decimals=w.decimals), letters=False),
        w.say("natural.agrees"),
        w.by_run("natural", table),
    ]
    return Section(w.say("title.natural"), blocks)
