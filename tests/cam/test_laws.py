"""Laws of motion, in unit form."""

import math

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid

from kulman.errors import InputError
from kulman_cam.laws import LAWS, SYNONYMS, Stage, law_from_diagram, law_name, rounded_uniform
from kulman_cam.table_law import table_law

X = np.linspace(0, 1, 48001)
PEAKS = {
    "uniform": (1, 0),
    "parabolic": (2, 4),
    "falling-acceleration": (1.5, 6),
    "triangular": (2, 8),
    "harmonic": (1.5708, 4.9348),
    "cycloidal": (2, 6.2832),
    "modified-sine": (1.7596, 5.5280),
    "modified-trapezoid": (2, 4.8881),
    "polynomial-345": (1.875, 5.7735),
    "polynomial-4567": (2.1875, 7.5132),
}


@pytest.mark.parametrize("name", LAWS)
def test_peaks_are_the_textbook_ones(name):
    _, velocity, acceleration = LAWS[name](X)
    assert (velocity.max(), np.abs(acceleration).max()) == pytest.approx(PEAKS[name], abs=1e-4)


@pytest.mark.parametrize("law", [*LAWS.values(), rounded_uniform(0.2)], ids=lambda law: law.name)
def test_derivatives_integrate_to_the_lift(law):
    lift, velocity, acceleration = law(X)
    assert (lift[0], lift[-1]) == pytest.approx((0, 1), abs=1e-12)
    assert np.abs(cumulative_trapezoid(velocity, X, initial=0) - lift).max() < 1e-7
    assert np.abs(velocity[0] + cumulative_trapezoid(acceleration, X, initial=0) - velocity).max() < 2e-4


def test_heights_of_a_diagram_follow_from_the_end_conditions():
    # a·0.2 = b·0.5 and a·0.2·(0.1 + 0.3 + 0.25) = 1
    law = law_from_diagram("steps", [Stage(20, (3,)), Stage(30), Stage(50, (-7,))])
    assert law([0.1, 0.3, 0.8])[2] == pytest.approx([1 / 0.13, 0, -0.4 / 0.13])
    assert [value[0] for value in law(1.0)[:2]] == pytest.approx([1, 0])


@pytest.mark.parametrize("stages", [[Stage(1, (1,))], [Stage(1, (-1,)), Stage(1, (1,))]])
def test_a_diagram_that_cannot_close_is_refused(stages):
    with pytest.raises(ValueError, match="diagram must"):
        law_from_diagram("bad", stages)


def test_names():
    assert law_name("Синусоїдальний") == "cycloidal"
    assert law_name("косинусоїдальний закон") == "harmonic"
    assert law_name("Modified Sine") == "modified-sine"
    assert law_name("polynomial-3-4-5") == "polynomial-345"
    assert law_name("sine") is None  # cycloidal to some readers, harmonic to others
    assert all(law_name(other) == name for name, others in SYNONYMS.items() for other in others)


@pytest.mark.parametrize(("rows", "decimals", "error"), [(13, 6, 0.02), (25, 2, 0.08), (121, 3, 0.03), (241, 2, 0.08)])
@pytest.mark.parametrize("falling", [False, True])
def test_a_rounded_table_recovers_its_acceleration(rows, decimals, error, falling):
    x = np.linspace(0, 1, rows)
    lift = 20 * (x - np.sin(2 * math.pi * x) / (2 * math.pi))
    found = table_law(np.c_[30 + 120 * x, np.round(20 - lift if falling else lift, decimals)].tolist())(X)
    true = LAWS["cycloidal"](X)
    assert np.abs(found[0] - true[0]).max() < 4e-4
    assert np.abs(found[2] - true[2]).max() < error * 2 * math.pi


def test_a_rough_table_is_met_without_turning_back():
    points = [(0, 0), (10, 0), (20, 5), (30, 5), (45, 9), (60, 10)]
    law = table_law(points)
    assert law([angle / 60 for angle, _ in points])[0] == pytest.approx([lift / 10 for _, lift in points], abs=1e-3)
    assert law(X)[1].min() >= -1e-9
    assert law([0, 1])[1] == pytest.approx([0, 0], abs=1e-9)


@pytest.mark.parametrize(
    ("points", "cause"),
    [
        ([(0, 0), (1, 1)], "2 rows"),
        ([(0, 0), (1, 1), (1, 2), (3, 3), (4, 4)], "stop growing at 1"),
        ([(0, 0), (1, 2), (2, 1), (3, 3), (4, 4)], "turns back at angle 2"),
        ([(0, 0), (1, 1), (2, 2), (3, 1), (4, 0)], "ends where it begins"),
    ],
)
def test_bad_tables(points, cause):
    with pytest.raises(InputError, match=cause):
        table_law(points)
