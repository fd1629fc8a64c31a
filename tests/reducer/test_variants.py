"""The template `idler-reducer`."""

import tomllib

import pytest

import kulman
from kulman_reducer.variants import digits_of, project


def test_the_guides_own_example_of_a_code():
    tables = tomllib.loads(project("2008 - ТЕ - 348"))
    experiment, train = tables["experiment"], tables["idler_train"]
    assert experiment["ranges"] == [[48, 60], [160, 200]]
    responses = [experiment["multiplier"] * y for y in experiment["responses"]]
    assert responses == [376, 360, 516, 476, 384, 366, 500, 394, 374]
    assert [train[key] for key in ("module", "output_torque", "max_length", "max_height")] == [4, 420, 560, 252]
    assert train["contact_ratio_levels"] == [1.65, 1.67, 1.68, 1.69]
    assert tables["shaft"]["allowable_shear"] == 20


@pytest.mark.parametrize(
    ("code", "digits"), [("00", (0, 0)), ("7", (0, 7)), ("2012 - ТЕ – 976", (7, 6)), ("2008-TE-348", (4, 8))]
)
def test_a_code_gives_its_last_two_digits(code, digits):
    assert digits_of(code) == digits


@pytest.mark.parametrize("code", ["", "100", "-5", "4.8", "4.85", "abc", "2008-ТЕ", "2008-ТЕ-8", "²³"])
def test_anything_else_is_refused(code):
    with pytest.raises(kulman.InputError, match="last two digits"):
        digits_of(code)


@pytest.mark.parametrize("code", [f"{number:02d}" for number in range(100)])
def test_every_variant_passes_every_check(code):
    steps = kulman.calculate(tomllib.loads(project(code))).steps
    assert list(steps) == ["experiment", "idler_train", "shaft", "wheel", "press_fit"]
    assert [(name, check.name) for name, step in steps.items() for check in step.checks if not check.passed] == []
