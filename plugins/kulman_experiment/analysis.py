"""An experiment worked through: the fit, the tests of significance and the isolines."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from kulman.errors import InputError
from kulman_experiment import criteria
from kulman_experiment.data import coding, read_data
from kulman_experiment.inputs import ExperimentInputs
from kulman_experiment.plans import Array, Plan
from kulman_experiment.regression import Polynomial, Term, fit, model_terms, weights
from kulman_experiment.section import IsolinePoint, ModelSection, strongest_pair


@dataclass(frozen=True)
class Criterion:
    """A statistic and its critical value."""

    value: float
    critical: float


@dataclass(frozen=True, eq=False)
class Scatter:
    """What the repeats tell about the error of one measurement, and Student's test of the full model."""

    variance: float
    freedom: int
    cochran: Criterion | None
    """None if only the centre run is repeated."""
    diagonal: dict[Term, float]
    """The diagonal of (XᵀX)⁻¹."""
    errors: dict[Term, float]
    student: dict[Term, float]
    student_critical: float

    def significant(self, term: Term) -> bool:
        """Whether a coefficient stands out from the error."""
        return self.student[term] > self.student_critical


@dataclass(frozen=True, eq=False)
class Analysis:
    """Everything that is known about an experiment. `responses` has a row for each run."""

    inputs: ExperimentInputs
    plan: Plan
    centres: Array
    steps: Array
    responses: Array
    full: Polynomial
    model: Polynomial
    """The coded model, refitted without its insignificant terms."""
    scatter: Scatter | None

    @property
    def repeats(self) -> int:
        """How many times each run was made."""
        return int(self.responses.shape[1])

    @property
    def means(self) -> Array:
        """The mean response of each run."""
        return np.asarray(self.responses.mean(axis=1))

    @property
    def natural_points(self) -> Array:
        """The plan in natural factors."""
        return self.centres + self.plan.points * self.steps

    @property
    def natural(self) -> Polynomial:
        """The model in natural factors."""
        return self.model.decoded(self.centres, self.steps)

    @property
    def predicted(self) -> Array:
        """The model's response at each run."""
        return self.model(self.plan.points)

    @property
    def residual_sum(self) -> float:
        """Σ(ȳ − ŷ)² over the runs."""
        return float(((self.means - self.predicted) ** 2).sum())

    @property
    def freedom(self) -> int:
        """Runs less coefficients."""
        return len(self.means) - len(self.model.coefficients)

    @property
    def deviation(self) -> float | None:
        """σ = √(Σ(ȳ − ŷ)²/(N − n)); None if there are as many coefficients as runs."""
        return math.sqrt(self.residual_sum / self.freedom) if self.freedom else None

    @property
    def determination(self) -> float:
        """R²: the share of the variation between the runs that the model explains."""
        total = float(((self.means - self.means.mean()) ** 2).sum())
        return 1 - self.residual_sum / total if total else 1.0

    @property
    def lack_of_fit(self) -> tuple[float, int] | None:
        """The variance of adequacy and its degrees of freedom. The scatter of centre runs is no fault of the model."""
        if not self.scatter:
            return None
        within = 0 if self.repeats > 1 else self.scatter.freedom
        freedom = self.freedom - within
        squares = max(0.0, self.repeats * self.residual_sum - within * self.scatter.variance)
        return (squares / freedom, freedom) if freedom else None

    @property
    def fisher(self) -> Criterion | None:
        """Fisher's test of adequacy, if there are repeats and spare runs."""
        if not (self.scatter and self.lack_of_fit):
            return None
        variance, freedom = self.lack_of_fit
        critical = criteria.fisher(self.inputs.significance, freedom, self.scatter.freedom)
        return Criterion(variance / self.scatter.variance, critical)

    @property
    def section(self) -> ModelSection:
        """The model over the chart's two factors."""
        stated, count = self.inputs.chart_factors, self.plan.factors
        pair = (stated[0] - 1, stated[1] - 1) if stated else strongest_pair(self.model, count)
        return ModelSection(self.model, count, pair)

    @property
    def levels(self) -> list[float]:
        """The responses of the isolines: as stated, or the quarters of the span. A flat section has none."""
        low, high = self.section.span()
        if low == high:
            return []
        return sorted(set(self.inputs.isoline_levels or [low + (high - low) * share for share in (0.25, 0.5, 0.75)]))

    @property
    def isolines(self) -> list[list[IsolinePoint]]:
        """The points of each isoline."""
        section = self.section
        return [section.isoline(level) for level in self.levels]


def analyse(inputs: ExperimentInputs) -> Analysis:
    """Fit the model and, where runs are repeated, drop its insignificant terms and fit it again."""
    _check_factors(inputs)
    centres, steps = coding(inputs)
    plan, responses = read_data(inputs)
    means = responses.mean(axis=1)
    full = model = fit(_terms(inputs, plan), plan.points, means)
    scatter = _scatter(plan, responses, full, inputs.significance)
    if scatter and inputs.drop_insignificant:
        model = fit([term for term in full.coefficients if not term or scatter.significant(term)], plan.points, means)
    return Analysis(inputs, plan, centres, steps, responses, full, model, scatter)


def _check_factors(inputs: ExperimentInputs) -> None:
    count, pair = len(inputs.ranges), inputs.chart_factors
    if inputs.factor_names is not None and len(inputs.factor_names) != count:
        raise InputError("factor_names", f"There are {count} factors.", "Give one name for each range.")
    if pair and (pair[0] == pair[1] or not all(1 <= number <= count for number in pair)):
        raise InputError("chart_factors", "These are not two of the factors.", f"Give two numbers from 1 to {count}.")


def _terms(inputs: ExperimentInputs, plan: Plan) -> list[Term]:
    if inputs.model == "quadratic" and max(plan.levels) == 2:
        cure = 'Use a composite plan, or model = "pairs".'
        raise InputError("model", "Two levels cannot show the squares of the factors.", cure)
    if inputs.model == "interactions" and plan.core_runs < 2**plan.factors:
        cure = 'Use model = "quadratic", or the whole core.'
        raise InputError("model", "Half a core cannot tell all the interactions apart.", cure)
    return model_terms(plan.levels, inputs.model or "quadratic")


def _scatter(plan: Plan, responses: Array, full: Polynomial, significance: float) -> Scatter | None:
    """Pool the variances of the repeated runs. Repeats that agree exactly give no estimate of the error."""
    repeats = responses.shape[1]
    groups = responses if repeats > 1 else responses[~plan.points.any(axis=1)].T
    if groups.shape[1] < 2 or not np.ptp(groups, axis=1).any():
        return None
    variances, each = groups.var(axis=1, ddof=1), groups.shape[1] - 1
    variance, freedom, cochran = float(variances.mean()), len(groups) * each, None
    if repeats > 1:
        cochran = Criterion(float(variances.max() / variances.sum()), criteria.cochran(significance, len(groups), each))
    terms = list(full.coefficients)
    diagonal = dict(zip(terms, (weights(terms, plan.points) ** 2).sum(axis=1).tolist(), strict=True))
    errors = {term: math.sqrt(diagonal[term] * variance / repeats) for term in terms}
    student = {term: abs(full[term]) / errors[term] for term in terms}
    return Scatter(variance, freedom, cochran, diagonal, errors, student, criteria.student(significance, freedom))
