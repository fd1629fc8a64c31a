"""The numbers of an experiment, against the guide, printed tables and other solvers."""

import numpy as np
import pytest
from scipy import stats

import kulman
from kulman.errors import InputError
from kulman_experiment import criteria
from kulman_experiment.calculation import calculate
from kulman_experiment.inputs import ExperimentInputs
from kulman_experiment.plans import composite, factorial
from kulman_experiment.regression import columns, model_terms

RANGES = [[10, 30], [90, 120], [-1, 4], [0.1, 0.3], [500, 900]]
RESPONSES = [12.04, 6.832, 14.192, 7.616, 9.94, 8.68, 10.56, 13.328, 7.14]
GUIDE = {"ranges": RANGES[:2], "responses": RESPONSES}
SETTINGS = [[30, 120], [30, 90], [10, 120], [10, 90], [20, 105], [30, 105], [10, 105], [20, 120], [20, 90]]
ROWS = [[*q, y] for q, y in zip(SETTINGS, RESPONSES, strict=True)]
CODED = [9.82622, -0.80267, 2.99533, -0.14933, 0.46467, -0.342]


def run(**inputs):
    return calculate(ExperimentInputs(**inputs))


def test_the_guides_example():
    result = run(**GUIDE)
    assert result.values["coded_coefficients"] == pytest.approx(CODED, abs=1e-5)
    natural = [7.8476, 0.2189, -0.1884, -0.00149, 0.00207, -0.00228]
    assert result.values["natural_coefficients"] == pytest.approx(natural, rel=3e-3)
    assert result.values["standard_deviation"] == pytest.approx(0.19572, abs=1e-5)
    assert result.values["isoline_levels"] == pytest.approx([8.585, 10.484, 12.383], abs=1e-3)
    assert result.tables["isolines"]["x2"][10:] == pytest.approx([0.53, 0.63, 0.76, 0.92, 1.108], abs=0.01)


@pytest.mark.parametrize(("factors", "half", "arm"), [(2, 0, 1), (3, 0, 1.215), (4, 0, 1.414), (5, 1, 1.547)])
def test_composite_plans_are_orthogonal(factors, half, arm):
    plan = composite(factors, half=bool(half))
    gram = np.cov(columns(model_terms(plan.levels, "quadratic")[1:], plan.points).T)
    assert plan.star_arm == pytest.approx(arm, abs=1e-3)
    assert gram == pytest.approx(np.diag(gram.diagonal()), abs=1e-12)


def test_the_standard_order_changes_the_first_factor_fastest():
    assert factorial([(-1, 1)] * 2, order="standard").points.tolist() == [[-1, -1], [1, -1], [-1, 1], [1, 1]]


@pytest.mark.parametrize(
    ("function", "arguments", "printed"),
    [
        (criteria.student, (0.05, 2), 4.303),
        (criteria.student, (0.05, 16), 2.120),
        (criteria.student, (0.01, 10), 3.169),
        (criteria.fisher, (0.05, 3, 8), 4.066),
        (criteria.fisher, (0.05, 5, 30), 2.534),
        (criteria.fisher, (0.01, 4, 10), 5.994),
        (criteria.cochran, (0.05, 4, 1), 0.9065),
        (criteria.cochran, (0.05, 8, 2), 0.5157),
        (criteria.cochran, (0.05, 9, 2), 0.4775),
        (criteria.cochran, (0.05, 15, 2), 0.3346),
    ],
)
def test_critical_values_equal_the_tables(function, arguments, printed):
    assert function(*arguments) == pytest.approx(printed, rel=3e-4)


PLANS = [
    *(composite(k) for k in range(2, 6)),
    *(factorial([(-1, 1)] * k) for k in range(2, 6)),
    composite(5, half=True),
    composite(3, 4),
    factorial([(-1, 1)] * 3, 3),
    factorial([(-1, 0, 1)] * 3),
    factorial([(-1, 1), (-1, -0.5, 0.2, 1)]),
]


@pytest.mark.parametrize("plan", PLANS)
@pytest.mark.parametrize("repeats", [1, 3])
def test_shuffled_rows_give_the_least_squares_model_and_its_tests(plan, repeats):
    random, ranges = np.random.default_rng(repeats), np.array(RANGES[: plan.factors], dtype=float)
    x = random.permutation(np.repeat(plan.points, repeats, axis=0))
    q = ranges.mean(axis=1) + x * np.ptp(ranges, axis=1) / 2
    y = 20 + 3 * x[:, 0] - 2 * x[:, 0] * x[:, 1] + x[:, 1] ** 2 + random.normal(0, 0.2, len(x))
    analysis = run(ranges=ranges.tolist(), runs=np.column_stack([q, y]).tolist()).analysis
    matrix = columns(list(analysis.model.coefficients), x)
    expected = np.linalg.lstsq(matrix, y)[0]
    assert list(analysis.model.coefficients.values()) == pytest.approx(expected)
    assert analysis.natural(q) == pytest.approx(matrix @ expected)
    for point in (point for isoline in analysis.isolines for point in isoline):
        assert analysis.section(*np.array(point.coded)) == pytest.approx(point.level)
    groups = np.unique(x, axis=0, return_inverse=True)[1]
    freedom = len(y) - groups.max() - 1
    assert bool(analysis.scatter) == bool(freedom)
    if not freedom:
        return
    error = ((y - (np.bincount(groups, y) / np.bincount(groups))[groups]) ** 2).sum() / freedom
    if repeats > 1 and plan.centre_runs > 1:  # the variances are pooled within runs, not between the centre runs
        error, freedom = analysis.responses.var(axis=1, ddof=1).mean(), len(plan.points) * (repeats - 1)
    full = columns(list(analysis.full.coefficients), x)
    t = np.abs(np.linalg.lstsq(full, y)[0]) / np.sqrt(error * np.linalg.inv(full.T @ full).diagonal())
    assert list(analysis.scatter.student.values()) == pytest.approx(t)
    assert matrix.shape[1] == (t > stats.t.ppf(0.975, freedom)).sum()
    spare = len(y) - matrix.shape[1] - freedom
    lack = (((y - matrix @ expected) ** 2).sum() - error * freedom) / spare
    assert analysis.fisher.value == pytest.approx(lack / error)
    assert analysis.fisher.critical == pytest.approx(stats.f.ppf(0.95, spare, freedom))


def test_checks_can_fail():
    repeats = [[y - 0.01, y + 0.01] for y in RESPONSES[:-1]] + [[7, 7.3]]
    checks = run(ranges=RANGES[:2], responses=repeats, model="linear", allowable_deviation=0.1).checks
    assert {check.name for check in checks if not check.passed} == {"cochran", "fisher", "standard_deviation"}


@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("runs", "q1;q2;y\n" + "\n".join(";".join(map(str, row)).replace(".", ",") for row in ROWS[::-1])),
        ("responses", "y\n" + "\n".join(str(y).replace(".", ",") for y in RESPONSES)),
        ("responses", "\n".join(f"{y},{y}" for y in RESPONSES)),
    ],
)
def test_data_from_a_file(tmp_path, key, text):
    (tmp_path / "data.csv").write_text(text, encoding="utf-8")
    result = run(ranges=RANGES[:2], **{key: tmp_path / "data.csv"})
    assert result.values["coded_coefficients"] == pytest.approx(CODED, abs=1e-5)


@pytest.mark.parametrize(
    ("change", "key", "words"),
    [
        ({"responses": RESPONSES[:8]}, "responses", "9 (composite)"),
        ({"responses": [5] * 9}, "responses", "the same"),
        ({"responses": [[1, 2], [1], [2, 3], [3, 4]]}, "responses[2]", "1 instead of 2"),
        ({"responses": "absent.csv"}, "responses", "no file"),
        ({"responses": [1, 2, "x", 4]}, "responses[3]", "x"),
        ({"ranges": [[30, 10], [1, 2]]}, "ranges[1]", "not less"),
        ({"responses": [1, 2, 3, 5], "model": "quadratic"}, "model", "Two levels"),
        ({"chart_factors": [1, 3]}, "chart_factors", "1 to 2"),
        ({"responses": None, "runs": ROWS[1:]}, "runs", "(30, 120) is missing"),
        ({"responses": None, "runs": [*ROWS[1:], [31, 120, 12]]}, "runs", "Row 9"),
    ],
)
def test_refusals(change, key, words):
    table = {name: value for name, value in (GUIDE | change).items() if value is not None}
    with pytest.raises(InputError) as caught:
        kulman.calculate({"experiment": table})
    assert caught.value.key.endswith(key)
    assert words in caught.value.cause + caught.value.cure


def test_without_repeats_scipy_is_not_loaded(python):
    done = python("-c", "import sys, kulman; kulman.calculate('experiment'); print('scipy' in sys.modules)")
    assert done.stdout.strip() == "False"
