"""The `gear_design` step, checked by Hertz's formula, statics and the involute geometry."""

import math

import pytest

import kulman
from kulman.errors import InputError
from kulman_gear_train.design.calculation import calculate
from kulman_gear_train.design.inputs import GearDesignInputs
from kulman_gear_train.pair.geometry import GearPair

KINDS = ("spur", "helical", "herringbone", "bevel")
DUTIES = [(40, 1, 450), (120, 4, 500), (300, 2.24, 600), (5000, 6.3, 900)]
ALPHA = math.radians(20)


def design(kind="spur", torque=120, ratio=4, stress=500, **more):
    return calculate(GearDesignInputs(kind=kind, torque=torque, ratio=ratio, allowable_stress=stress, **more))


def hertz(kind, values):
    """Two steel cylinders with the flanks' radii at the pitch point, under the normal force."""
    helix = math.radians(values.get("helix_angle", 0))
    transverse = math.atan(math.tan(ALPHA) / math.cos(helix))
    base_helix = math.asin(math.sin(helix) * math.cos(ALPHA))
    diameters, length = values["reference_diameters"], values["widths"][1]
    if kind == "bevel":
        cones = zip(values["mean_diameters"], values["cone_angles"], strict=True)
        diameters, length = [size / math.cos(math.radians(cone)) for size, cone in cones], 0.85 * length
    elif helix:
        length *= values["contact_ratio"] / math.cos(base_helix) / 1.1  # Pairs of teeth share the load unevenly.
    curvature = sum(2 * math.cos(base_helix) / (size * math.sin(transverse)) for size in diameters)
    force = 1.05 * values["tangential_force"] / (math.cos(ALPHA) * math.cos(helix))
    return math.sqrt(force / length * curvature * 210_000 / (2 * math.pi * (1 - 0.3**2)))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("torque", "ratio", "stress"), DUTIES)
def test_hertz_stress_is_near_the_allowable(kind, torque, ratio, stress):
    result = design(kind, torque, ratio, stress)
    assert all(check.passed for check in result.checks)
    found = hertz(kind, result.values)
    assert 0.8 * stress < found < 1.02 * stress
    if kind in ("spur", "bevel"):
        assert found == pytest.approx(result.values["contact_stress"], rel=0.01)


@pytest.mark.parametrize("kind", KINDS)
def test_forces_balance_both_torques_and_lie_along_the_normal(kind):
    values = design(kind, ratio=3.15).values
    force, diameters = values["tangential_force"], values.get("mean_diameters", values["reference_diameters"])
    assert [force * size / 2000 for size in diameters] == pytest.approx([120, values["wheel_torque"]])
    helix = math.radians(values.get("helix_angle", 0))
    axial = force * math.tan(helix) if kind == "herringbone" else values["axial_force"]
    assert math.hypot(force, values["radial_force"], axial) * math.cos(ALPHA) * math.cos(helix) == pytest.approx(force)


@pytest.mark.parametrize("kind", KINDS[:3])
def test_sizes_are_those_of_the_involute_pair(kind):
    values = design(kind).values
    pair = GearPair(tuple(values["teeth"]), values["module"], helix_angle=values.get("helix_angle", 0))
    assert values["centre_distance"] == pytest.approx(pair.centre_distance)
    assert values["tip_diameters"] == pytest.approx([wheel.tip_diameter for wheel in pair.wheels])
    assert values["root_diameters"] == pytest.approx([wheel.root_diameter for wheel in pair.wheels])


@pytest.mark.parametrize("kind", KINDS)
def test_accepted_values_win_and_fail_their_checks(kind):
    result = design(kind, module=2, teeth=(10, 50), width=30)
    assert (result.values["module"], result.values["teeth"], result.values["widths"][0]) == (2, [10, 50], 30)
    failed = {check.name for check in result.checks if not check.passed}
    assert failed == {"ratio_error", "undercut", "diameter", "contact_stress", *(["face_width"] * (kind == "bevel"))}


@pytest.mark.parametrize("more", [{"helix_angle": 12}, {"teeth": (40, 20)}])
def test_contradictions_are_refused(more):
    with pytest.raises(InputError, match=next(iter(more))):
        design(**more)


@pytest.mark.parametrize(("language", "kind", "ratio"), [("uk", "helical", 4), ("en", "bevel", 6.3)])
def test_the_note_passes_norm_control(tmp_path, language, kind, ratio):
    project = tmp_path / "pair.toml"
    step = f'[gear_design]\nkind = "{kind}"\ntorque = 200\nratio = {ratio}\nallowable_stress = 550\n'
    project.write_text(f'[document]\nlanguage = "{language}"\n{step}', encoding="utf-8")
    assert not kulman.build(project, tmp_path / "out", only=["note"]).findings
