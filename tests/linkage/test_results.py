"""What the `linkage` step reports, for the shipped machines and for mechanisms with closed-form answers."""

import json
import math
import re
import tomllib
from fnmatch import fnmatchcase
from pathlib import Path

import numpy as np
import pytest

import kulman
from kulman.errors import InputError
from kulman_linkage.calculation import OUTPUTS
from kulman_linkage.result import LinkageResult
from linkage_samples import four_bar, random_linkage, slider_crank, solved
from project_samples import machine

MACHINES = ("shaper", "slotter", "press", "conveyor", "compressor", "engine-d80", "engine-d49", "compressor-kt7")


def result(table, **changes):
    return LinkageResult.of(solved(table, **changes))


def template(name):
    return kulman.calculate(name).steps["linkage"]


def assert_declared(found):
    columns = [f"{name}.{column}" for name, table in found.tables.items() for column in table]
    assert [key for key in [*found.values, *columns] if not any(fnmatchcase(key, known) for known in OUTPUTS)] == []
    json.dumps([found.values, found.tables], allow_nan=False)


@pytest.mark.parametrize("name", MACHINES)
def test_a_shipped_machine_passes_without_a_remark(name):
    found = template(name)
    assert_declared(found)
    assert all(check.passed for check in found.checks)
    assert found.remarks == []


def test_the_shaper_of_the_guide():
    found = kulman.calculate(machine("shaper", synthesis={"arm": 266, "rod": 420})).steps["linkage"]
    values, positions = found.values, found.tables["positions"]
    assert (values["links"], values["pairs"], values["mobility"]) == (5, 7, 1)
    assert values["structural_formula"] == "I(0, 1) → II(2, 3) → II(4, 5)"
    assert found.tables["groups"]["kind"] == [3, 2]
    assert (values["stroke"], values["time_ratio"]) == pytest.approx((201.69231, 1.65797), abs=1e-5)
    speeds = [0, 0.4696, 0.59062, 0.52155, 0.33526, 0.00486, 0.83813, 1.0626]
    assert positions["v_C"] == pytest.approx(speeds, abs=1e-5)
    inertias = [0.5637, 1.09188, 1.46115, 1.39017, 0.99005, 0.5638, 2.97064, 3.32113]
    assert positions["reduced_inertia"] == pytest.approx(inertias, abs=1e-3)
    torques = [39.96166, 330.01096, 354.44406, 263.564, 123.50643, -38.93429, 206.15482, -216.61859]
    assert positions["balancing_torque"] == pytest.approx(torques, abs=0.05)
    assert found.tables["extremes"]["travel"] == pytest.approx([0, values["stroke"]])
    assert [position.label for position in found.linkage.positions] == [*"01234", "4′", *"567"]


def test_link_rods_shift_the_dead_centres():
    diesel, compressor = (template(name).tables["dead_centres"] for name in ("engine-d49", "compressor-kt7"))
    assert diesel["top"] == pytest.approx([710, 712.5658], abs=1e-4)
    assert diesel["stroke"] == pytest.approx([260, 262.43238], abs=1e-5)
    assert compressor["top"][:2] == pytest.approx([422, 421.424], abs=1e-3)


def test_an_engine_is_tabulated_over_both_turns():
    found = template("engine-d80")
    torques = found.tables["load_cycle"]["balancing_torque"]
    assert len(torques) == 24
    assert torques[:12] == found.tables["positions"]["balancing_torque"] != torques[12:]
    assert found.values["balancing_torque_mean"] < 0


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
def test_a_crank_rocker_by_the_law_of_cosines(rotation):
    def opposite(side, one, other):
        return math.degrees(math.acos((one**2 + other**2 - side**2) / (2 * one * other)))

    found = result(four_bar(60, 220, 150, 200), rotation=rotation, min_transmission_angle=40)
    values, overlap = found.values, abs(opposite(150, 160, 200) - opposite(150, 280, 200))
    assert values["swing"] == pytest.approx(opposite(280, 150, 200) - opposite(160, 150, 200))
    assert values["time_ratio"] == pytest.approx((180 + overlap) / (180 - overlap))
    assert values["transmission_angle_min"] == pytest.approx(opposite(140, 220, 150))
    assert found.tables["extremes"]["omega_3"] == pytest.approx([0, 0], abs=1e-8)
    assert [(check.name, check.passed) for check in found.checks] == [("transmission_angle", False)]


def test_an_offset_slider_crank_has_the_lesser_pressure_angle_on_its_working_stroke():
    found = result(slider_crank(offset=30), max_pressure_angle=20, max_pressure_angle_working=20)
    assert found.values["stroke"] == pytest.approx(math.sqrt(250**2 - 30**2) - math.sqrt(150**2 - 30**2))
    assert found.values["pressure_angle_max"] == pytest.approx(math.degrees(math.asin(80 / 200)))
    assert found.values["pressure_angle_working"] == pytest.approx(math.degrees(math.asin(30 / 150)))
    assert [check.passed for check in found.checks] == [False, True]


def test_a_change_point_is_remarked_and_its_reactions_are_null():
    loads = [{"link": 3, "torque": 25, "during": "always"}]
    found = result(four_bar(50, 200, 50, 200), loads=loads)
    assert_declared(found)
    assert "0°; 180°" in found.remarks[0].render("en")
    positions = found.tables["positions"]
    assert positions["balancing_torque"] == pytest.approx([25] * 8)
    assert [force is None for force in positions["reaction_2_3"]] == [True, False, False, False] * 2
    assert found.values["reaction_max"] is None
    assert found.checks[0].passed


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (four_bar(100, 125, 120, 200) | {"range": [-104, 104]}, "jam"),
        (four_bar(60, 150, 150, 60), "720°"),
        (slider_crank() | {"loads": [{"point": "B", "bore": 80, "diagram": [[0.5, 0], [0, 100]]}]}, "first column"),
    ],
)
def test_an_unusual_motion_is_remarked(table, words):
    found = result(table)
    assert_declared(found)
    assert all(remark.render("uk") for remark in found.remarks)
    assert words in found.remarks[-1].render("en")


def test_an_output_that_strokes_twice_still_starts_from_an_extreme():
    table = slider_crank()
    table["chain"].append({"group": "RRP", "joints": ["A", "C"], "length": 90, "guide": {"through": "O", "angle": 90}})
    toggle = {"group": "RRP", "joints": ["B", "D"], "length": 120, "guide": {"through": [200, 0], "angle": 90}}
    found = result(table, chain=[*table["chain"], toggle])
    assert found.tables["positions"]["travel"][0] == pytest.approx(0)
    assert "4 times" in found.remarks[0].render("en")


@pytest.mark.parametrize("count", [4, 7, 13, 36, 360])
@pytest.mark.parametrize("changes", [{}, {"start_angle": 17}, {"range": [20, 140]}])
def test_the_table_has_every_position_and_the_documents_a_few_with_both_extremes(count, changes):
    found = result(slider_crank(offset=30), positions=count, **changes)
    assert np.diff(found.tables["positions"]["turn"]) == pytest.approx(
        [found.tables["positions"]["turn"][1]] * (count - 1)
    )
    drawn = found.linkage.positions
    assert len(drawn) <= 14
    assert sorted(position.turn for position in drawn if position.extreme) == pytest.approx(
        sorted(found.tables["extremes"]["turn"])
    )


def test_the_two_torques_are_really_compared(monkeypatch):
    monkeypatch.setattr("kulman_linkage.forces.Applied.power", lambda load, at: 0 * at.turns + 1)
    assert not result(random_linkage(1)).checks[0].passed


def test_a_traced_path_is_written_as_coordinates():
    (path,) = result(slider_crank(), trace=["A"]).profiles(None)
    assert np.hypot(path.columns["x_A"], path.columns["y_A"]) == pytest.approx([50] * 721)
    assert list(result(slider_crank()).profiles(None)) == []


def test_the_examples_of_the_manual(capsys):
    page = (Path(__file__).parents[2] / "docs" / "linkage.md").read_text(encoding="utf-8")
    project, script = re.findall(r"```\w+\n(.*?)```", page, re.DOTALL)
    values = kulman.calculate(tomllib.loads(project)).steps["linkage"].values
    assert values["balancing_torque_mean"] == pytest.approx(40 * values["swing"] / 360, rel=1e-5)
    exec(script, {})
    assert float(capsys.readouterr().out.split()[0]) > 1.0626


def test_a_linkage_adds_to_the_geometry_of_its_synthesis():
    synthesis = {"family": "shaper", "stroke": 320, "time_ratio": 1.5, "centre_distance": 400}
    point = {"point": "E", "on": ["B", "C"], "distance": 50}
    linkage = {"geometry": "@synthesis", "speed": 60, "chain": [point]}
    steps = kulman.calculate({"synthesis": synthesis, "linkage": linkage}).steps
    assert steps["linkage"].synthesis is steps["synthesis"]
    assert steps["linkage"].values["stroke"] == pytest.approx(320, rel=0.02)
    assert "x_E" in steps["linkage"].tables["positions"]
    with pytest.raises(InputError, match=r"chain\[1\]\.on"):
        kulman.calculate({"synthesis": synthesis, "linkage": linkage | {"chain": [point | {"on": ["B", "Z"]}]}})
