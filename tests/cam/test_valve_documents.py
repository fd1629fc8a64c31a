"""The valve cam's note prints the law that was designed, in both languages."""

from __future__ import annotations

from functools import cache
from typing import Any

import pytest

from kulman.messages import Words
from kulman_cam.valve.design import ValveDesign, design_valve_cam
from kulman_cam.valve.inputs import ValveInputs
from kulman_cam.valve.note import body
from kulman_cam.valve.note.law import printed_lobe, worked
from kulman_cam.valve.note.writer import Writer
from kulman_cam.valve.sheets.segments import segments
from kulman_cam.words import MESSAGES

SMALL: dict[str, Any] = {
    "stroke": 8.3,
    "clearance": 0.3,
    "ramp": 27,
    "segments": [17, 3, 37],
    "speed": 1050,
    "rocker_ratio": 1.6,
}
LARGE: dict[str, Any] = {
    "stroke": 21.1,
    "clearance": 0.8,
    "base_radius": 39.5,
    "nose_radius": 18,
    "action_angle": 137.5,
    "speed": 500,
}
ROLLER = LARGE | {"roller_radius": 28, "flank_radius": 400}
CAMS: dict[str, dict[str, Any]] = {
    "kurz": SMALL,
    "shockless": SMALL | {"roller_radius": 10},
    "shaped": ROLLER | {"ramp": 20, "width": 30, "spring_preload": 900, "spring_stiffness": 50},
    "convex-arc": ROLLER,
    "convex-arc flat": LARGE | {"flank_radius": 200},
    "concave-arc": ROLLER,
    "tangential": ROLLER,
}


@cache
def designed(name: str) -> ValveDesign:
    return design_valve_cam(ValveInputs.model_validate(CAMS[name] | {"profile": name.split()[0], "moving_mass": 2}))


@pytest.mark.parametrize("name", CAMS)
def test_printed_law_is_the_designed_one(name: str) -> None:
    design = designed(name)
    writer = Writer(design, Words(MESSAGES, "uk"))
    lobe = printed_lobe(writer)
    for index, part in enumerate(segments(design)[: len(lobe.branches)]):
        for share in (0.05, 0.5, 0.95):
            state = design.motion.at(part.start + share * part.angle)
            printed = [quantity.value for quantity in worked(writer, lobe, index, share * part.angle)[1:]]
            assert printed == pytest.approx([state.lift[0], state.velocity[0], state.acceleration[0]], abs=1e-6)


@pytest.mark.parametrize(("name", "language"), list(zip(CAMS, ["en", "uk"] * 4, strict=False)))
def test_printed_results_are_the_designed_ones(name: str, language: str) -> None:
    design = designed(name)
    writer = Writer(design, Words(MESSAGES, language))
    body(writer)
    expected = {
        "valve_fullness": design.fullness,
        "valve_time_area": design.time_area,
        "valve_seating": design.seating_speed,
        "separation": design.separation_speed,
        "working_bend": writer.checks["curvature_radius"].value,
        "stress": writer.checks["contact_stress"].value,
    }
    assert {key: writer.sheet[key].value for key in expected} == pytest.approx(expected, rel=1e-6)
