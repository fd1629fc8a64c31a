"""Cycles of phases."""

import math

import numpy as np
import pytest

from kulman_cam.cycle import build_motion
from kulman_cam.inputs import CamInputs


def motion(phases, stroke=30):
    return build_motion(CamInputs.model_validate({"follower": "translating-knife", "stroke": stroke, "phases": phases}))


@pytest.mark.parametrize(
    ("phases", "stroke", "lifts"),
    [
        ([{"rise": 90, "lift": 10}, {"dwell": 90}, {"rise": 90}, {"return": 90}], 30, [0, 10, 10, 30]),
        ([{"rise": 90}, {"rise": 90, "lift": 10}, {"return": 60}, {"return": 120}], 30, [0, 20, 30, 20]),
        ([{"return": 100}, {"dwell": 160}, {"rise": 100}], 30, [30, 0, 0]),
        ([{"rise": 90}, {"return": 90, "lift": 12}, {"rise": 90}, {"return": 90}], 30, [0, 30, 18, 30]),
        ([{"rise": 90, "lift": 8}, {"return": 90}, {"rise": 90}, {"return": 90}], 30, [0, 8, 0, 30]),
        ([{"rise": 90, "lift": 5}, {"return": 180, "lift": 12}, {"rise": 90, "lift": 7}], None, [7, 12, 0]),
        ([{"rise": 180}, {"dwell": 0}, {"return": 180}], 30, [0, 30]),
    ],
)
def test_lifts_at_the_start_of_each_phase(phases, stroke, lifts):
    found = motion(phases, stroke)
    assert [phase.start_lift for phase in found.phases] == pytest.approx(lifts)
    assert found.phases[-1].end_lift == found.phases[0].start_lift


def test_both_sides_of_a_jump_and_any_turn():
    found = motion([{"rise": 90, "law": "parabolic"}, {"dwell": 180}, {"return": 90, "law": "harmonic"}])
    step = 4 * 30 / (math.pi / 2) ** 2
    assert found.at([0, 45, 90, 405], "before").acceleration == pytest.approx([60, step, -step, step])
    assert found.at([360, 45, 90, -315], "after").acceleration == pytest.approx([step, -step, 0, -step])


@pytest.mark.parametrize(
    ("rise", "expected"),
    [
        ({"law": "cycloidal"}, []),
        ({"law": "modified-trapezoid"}, []),
        ({"law": "parabolic"}, [("soft", 0), ("soft", 50), ("soft", 100)]),
        ({"law": "uniform"}, [("hard", 0), ("hard", 100)]),
        ({"law": "uniform", "rounding": 10}, [("soft", 0), ("soft", 10), ("soft", 90), ("soft", 100)]),
    ],
)
def test_impacts(rise, expected):
    found = motion([{"rise": 100, **rise}, {"dwell": 160}, {"return": 100}])
    assert [(impact.kind, round(impact.angle, 6)) for impact in found.impacts] == expected


def test_impacts_belong_to_junctions_not_to_laws():
    assert not motion([{"rise": 180, "law": "harmonic"}, {"return": 180, "law": "harmonic"}]).impacts


def test_extremes_are_not_limited_by_a_grid():
    found = motion([{"rise": 100, "law": "polynomial-345"}, {"return": 260}]).greatest(lambda state: state.acceleration)
    assert found.value == pytest.approx(10 / math.sqrt(3) * 30 / math.radians(100) ** 2, rel=1e-10)
    assert found.angle == pytest.approx(100 * (3 - math.sqrt(3)) / 6, abs=1e-3)


def test_a_table_is_read_from_its_file(tmp_path):
    rows = [
        f"{angle};{15 * (1 - math.cos(math.radians(2 * angle))):.4f}".replace(".", ",") for angle in range(0, 91, 5)
    ]
    (tmp_path / "law.csv").write_text("\n".join(["кут;хід", *rows]), encoding="utf-8")
    found = motion([{"rise": 90, "table": tmp_path / "law.csv"}, {"dwell": 170}, {"return": 100}])
    angles = np.arange(0, 90, 0.7)
    assert found.at(angles).lift == pytest.approx(15 * (1 - np.cos(np.radians(2 * angles))), abs=5e-4)
    assert [(impact.kind, impact.angle) for impact in found.impacts] == [("soft", 0), ("soft", 90)]
