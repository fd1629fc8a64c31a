"""The steps `fit` and `press_fit`."""

import math

import numpy as np
import pytest

import kulman

GUIDE = {"diameter": 55, "length": 58, "hub_diameter": 88, "torque": 300, "hub_yield": 800, "shaft_yield": 360}
SLIPPERY = {"diameter": 35, "length": 50, "hub_diameter": 56, "torque": 200, "friction": 0.05}


def press(**changes):
    return kulman.calculate({"press_fit": GUIDE | changes}).steps["press_fit"]


@pytest.mark.parametrize(
    ("name", "kind", "clearance"),
    [
        ("H8/f8", "clearance", [25, 103]),
        ("H7/h6", "clearance", [0, 41]),
        ("\u041d7/\u043a6", "transition", [-18, 23]),
        ("P7/h6", "interference", [-42, -1]),
    ],
)
def test_kinds_of_fit(name, kind, clearance):
    values = kulman.calculate({"fit": {"diameter": 48, "fit": name}}).steps["fit"].values
    assert (values["kind"], values["clearance"]) == (kind, clearance)


def test_the_guides_example():
    values = press().values
    assert (values["fit"], values["interference"]) == ("H8/u8", [41, 133])
    keys = ("pressure", "interference_required", "hub_interference_limit", "shaft_interference_limit")
    assert [values[key] for key in keys] == pytest.approx([18.1425, 30.715, 243, 179.5], rel=1e-3)


def test_interference_equals_the_displacements_of_two_rings():
    def displacement(inner, outer, inside, outside, modulus, poisson, radius):
        """Solve u = A·r + B/r for the pressures on a ring's two faces."""
        stress = [[modulus / (1 - poisson), -modulus / (1 + poisson) / r**2] for r in (inner, outer)]
        return np.linalg.solve(stress, [-inside, -outside]) @ [radius, 1 / radius]

    values = press(
        shaft_bore=20, axial_force=5000, elastic_modulus=[1e5, 2e5], poisson_ratio=[0.25, 0.3], fit="H7/u7"
    ).values
    p = 2 * math.hypot(300e3 / 27.5, 5000) / 0.12 / (math.pi * 55 * 58)
    gap = displacement(27.5, 44, p, 0, 1e5, 0.25, 27.5) - displacement(10, 27.5, 0, p, 2e5, 0.3, 27.5)
    assert values["interference_required"] == pytest.approx(2000 * gap + 15.12)


def test_a_fit_that_overstresses_gives_way_to_the_next():
    assert press(shaft_yield=250).values["fit"] == "H7/u7"


def test_the_key_takes_what_friction_cannot():
    result = press(**SLIPPERY, key_length=45)
    assert (result.values["carried_by"], result.values["fit"]) == ("key", "H7/u7")
    assert result.checks[0].value == pytest.approx(2 * 200e3 / (35 * 3 * 35))
    assert not press(**SLIPPERY, key_length=25).checks[0].passed


def test_a_stated_fit_is_checked():
    assert [check.passed for check in press(fit="H7/p6").checks] == [False, True, True]
    assert [check.passed for check in press(fit="H8/z8").checks] == [True, True, False]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        (SLIPPERY, "length"),
        (SLIPPERY | {"key_length": 60}, "key_length"),
        ({"hub_diameter": 55}, "hub_diameter"),
        ({"shaft_bore": 55}, "shaft_bore"),
        ({"hub_yield": 50}, "hub_yield"),
        ({"torque": 0}, "torque"),
        *(({"fit": name}, "fit") for name in ("H7/k6", "s6/H7", "H7", "H7/w6")),
    ],
)
def test_refusals_name_the_key(changes, key):
    with pytest.raises(kulman.InputError) as refusal:
        press(**changes)
    assert refusal.value.key == f"press_fit.{key}"


@pytest.mark.parametrize("language", ["uk", "en"])
def test_the_note_passes_norm_control(tmp_path, language):
    steps = {
        "uk": {"press_fit": GUIDE | SLIPPERY | {"key_length": 45}, "fit": {"diameter": 48, "fit": "JS7/h6"}},
        "en": {
            "press_fit": GUIDE | {"fit": "H8/zc8", "shaft_bore": 20, "axial_force": 900},
            "fit": {"diameter": 8, "fit": "H7/h6"},
        },
    }[language]
    assert kulman.build({"document": {"language": language}, **steps}, tmp_path, only="note").findings == ()
