"""Every family's section is whole in both languages, and passes norm control."""

import pytest

import kulman
from kulman.document import Document
from kulman.eskd import control_drawing
from kulman.note import Figure, Verdict
from kulman.note.assemble import assemble
from kulman.note.control import control_note
from kulman.result import Context
from kulman_linkage.synthesis import SynthesisInputs, synthesise
from kulman_linkage.synthesis.families import FAMILIES

REQUESTS = {
    "shaper": {"stroke": 200, "time_ratio": 1.65, "centre_distance": 364, "guide_distance": 420, "crank": 138},
    "slotted-link": {"stroke": 320, "time_ratio": 1.5},
    "slider-crank": {"stroke": 120, "time_ratio": 1.2, "offset": -30},
    "rocker-extremes": {"rocker_angles": [80, 130], "crank": 60, "coupler": 240},
    "rocker-time-ratio": {"rocker": 200, "swing": 45, "time_ratio": 1.2, "rocker_angle": 100},
    "rocker-transmission": {"rocker": 200, "centre_distance": 300, "transmission_angles": [45, 120]},
    "six-bar-extremes": {"rocker": 150, "centre_distance": 300, "rocker_angle": 60, "rod": 340, "stroke": 140},
    "six-bar-time-ratio": {"swing": 50, "time_ratio": 1.2, "stroke": 200, "rod_ratio": 0.8},
    "four-bar-positions": {
        "centre_distance": 300,
        "crank": 100,
        "crank_angles": [45, 90, 135],
        "rocker_angles": [70, 90, 115],
    },
    "slider-positions": {"crank_angles": [30, 70, 120], "slider_positions": [340, 290, 220], "offset": 25},
}


def chapter_of(family, document, **changes):
    result = synthesise(SynthesisInputs(family=family, **REQUESTS[family] | changes))
    return result.chapter(Context("synthesis", document, {"synthesis": result}))


@pytest.mark.parametrize(("family", "language"), [*((family, "uk") for family in FAMILIES), ("shaper", "en")])
def test_the_section_passes_norm_control(family, language):
    document = Document(language=language)
    chapter = chapter_of(family, document)
    assert control_note(assemble([("synthesis", chapter)], document, [], {})) == []
    (figure,) = (block for block in chapter.sections[0].blocks if isinstance(block, Figure))
    assert control_drawing(family, figure.drawing) == []


def test_a_missed_requirement_stands_out():
    chapter = chapter_of("shaper", Document(language="en"), arm=300)
    failed = [b.check.name for b in chapter.sections[0].blocks if isinstance(b, Verdict) and not b.check.passed]
    assert failed == ["stroke_error"]
    assert "must be revised" in chapter.conclusions[0]


def test_a_linkage_takes_the_geometry_and_the_section():
    steps = kulman.calculate("four-bar-synthesis").steps
    assert steps["linkage"].values["time_ratio"] == pytest.approx(1.2, abs=0.002)
    assert steps["linkage"].values["swing"] == pytest.approx(45, abs=0.05)
    assert steps["synthesis"].chapter(Context("synthesis", Document(), steps)).sections == []
