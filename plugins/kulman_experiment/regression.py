"""Polynomial models, fitted by least squares."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, product

import numpy as np

from kulman_experiment.plans import Array

Term = tuple[int, ...]
"""The factors that a term multiplies, counted from 0: () is the constant, (0, 0) is x1², (0, 1) is x1·x2."""


def model_terms(levels: Sequence[int], model: str) -> list[Term]:
    """The constant, the factors, their squares and their products. A factor on two levels has no square."""
    factors = range(len(levels))
    squares = [(i, i) for i in factors if model == "quadratic" and levels[i] > 2]
    longest = {"linear": 1, "interactions": len(levels)}.get(model, 2)
    products = [term for size in range(2, longest + 1) for term in combinations(factors, size)]
    return [(), *((i,) for i in factors), *squares, *products]


def term_name(term: Term) -> str:
    """The index of a term's coefficient: 0, 1, 11, 12."""
    return "".join(str(factor + 1) for factor in term) or "0"


def columns(terms: Sequence[Term], points: Array) -> Array:
    """The matrix X: each term's value at each point. The last axis of `points` runs over the factors."""
    return np.stack([points[..., list(term)].prod(axis=-1) for term in terms], axis=-1)


@dataclass(frozen=True)
class Polynomial:
    """A model: the coefficient of each term."""

    coefficients: dict[Term, float]

    def __call__(self, points: Array) -> Array:
        return np.asarray(columns(list(self.coefficients), points) @ list(self.coefficients.values()))

    def __getitem__(self, term: Term) -> float:
        return self.coefficients.get(tuple(sorted(term)), 0.0)

    def decoded(self, centres: Array, steps: Array) -> Polynomial:
        """The same model in natural factors: put x = (q − centre)/step and open the brackets."""
        shares: dict[Term, list[float]] = {}
        for term, value in self.coefficients.items():
            for kept in product((True, False), repeat=len(term)):
                parts = [(1 if keep else -centres[i]) / steps[i] for i, keep in zip(term, kept, strict=True)]
                rest = tuple(i for i, keep in zip(term, kept, strict=True) if keep)
                shares.setdefault(rest, []).append(float(value * math.prod(parts)))
        order = sorted(shares, key=lambda term: (len(term), len(set(term)), term))
        sums = {term: math.fsum(shares[term]) for term in order}
        return Polynomial({t: s if abs(s) > 1e-13 * max(map(abs, shares[t])) else 0.0 for t, s in sums.items()})


def weights(terms: Sequence[Term], points: Array) -> Array:
    """(XᵀX)⁻¹Xᵀ: row i holds the weight of each run's response in coefficient i."""
    matrix = columns(terms, points)
    return np.asarray(np.linalg.solve(matrix.T @ matrix, matrix.T), dtype=float)


def fit(terms: Sequence[Term], points: Array, responses: Array) -> Polynomial:
    """The least-squares model. A coefficient that is only rounding noise becomes 0."""
    values = weights(terms, points) @ responses
    values[np.abs(values) < 1e-13 * np.abs(responses).max()] = 0.0
    return Polynomial(dict(zip(terms, values.tolist(), strict=True)))
