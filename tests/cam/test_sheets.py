import numpy as np
import pytest
import shapely

from cam_samples import FOLLOWERS, designed, random_cam
from kulman.document import Document
from kulman.drawing import Dimension, Text
from kulman.eskd import control, control_drawing, issue_sheets
from kulman.geometry import polar
from kulman.markup import plain
from kulman.result import Context
from kulman_cam.sheets import figures, sheets, zone
from kulman_cam.sheets.working import working_drawing
from kulman_cam.words import MESSAGES

ROLLER = {
    "follower": "translating-roller",
    "stroke": 30,
    "offset": 8,
    "prime_radius": 65,
    "roller_radius": 15,
    "phases": [{"rise": 120}, {"dwell": 40}, {"return": 100, "law": "harmonic"}, {"dwell": 100}],
}


def drawn(design, language="uk"):
    document = Document(language=language)
    return issue_sheets([("cam", sheet) for sheet in sheets(design, Context("cam", document, {}))], document)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("follower", FOLLOWERS)
def test_random_cams_have_no_finding(follower, seed):
    design, language = designed(random_cam(follower, seed)), "uk" if seed else "en"
    assert control(drawn(design, language)) == []
    words = Context("cam", Document(language=language), {}).words(MESSAGES)
    for figure in (figures.scheme, figures.least_radius, figures.profile):
        assert control_drawing(figure.__name__, figure(design, words)) == []


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("follower", FOLLOWERS)
def test_the_drawn_zone_ends_where_the_solver_found_the_least_radius(follower, seed):
    design = designed(random_cam(follower, seed))
    permitted, least = zone.permitted_zone(design), zone.least_axis(design)
    slack = 2e-3 * design.outer_radius
    assert permitted.distance(shapely.Point(0, 0)) < slack
    # At a fixed initial angle, the point of its ray nearest to the roller may lie well inside the zone.
    at_foot = abs(
        design.sizing.least.prime_radius - abs(polar(design.follower.arm, design.follower.initial_angle).imag)
    )
    edge = permitted if follower == "oscillating-roller" and at_foot < 1e-6 else permitted.boundary
    assert edge.distance(shapely.Point(least.real, least.imag)) < slack


def test_the_working_drawing_states_the_part():
    design = designed(ROLLER)
    synthesis, working = drawn(design)
    part = design.part
    assert (synthesis.format, working.format) == ("A1", "A3")
    sizes = [item.value for item in working.drawing if isinstance(item, Dimension)]
    wanted = (part.width, part.length, part.hub.diameter, part.bore, part.key.width, part.bore + part.key.hub_depth, 50)
    assert all(np.isclose(sizes, size).any() for size in wanted)
    texts = {plain(stroke.markup) for stroke in working.drawing.strokes() if isinstance(stroke, Text)}
    assert {"⌀30H7(+0,021)", "8JS9(±0,018)", "33,3+0,2", "А–А", "Ra 0,8"} <= texts
    assert {f"{row.radius:.2f}".replace(".", ",") for row in part.table.rows} <= texts


@pytest.mark.parametrize("dwell", [4, 20])
def test_a_short_dwell_is_dimensioned_in_the_chain_of_angles(dwell):
    phases = [{"rise": 80}, {"dwell": dwell}, {"return": 80}, {"dwell": 200 - dwell}]
    design = designed({"follower": "translating-roller", "stroke": 20, "phases": phases})
    sheet = working_drawing(design, Context("cam", Document(), {}).words(MESSAGES))
    assert control(issue_sheets([("cam", sheet)], Document())) == []


def test_the_chamfer_note_keeps_clear_of_the_arrows_on_the_face():
    sheet = working_drawing(
        designed(random_cam("translating-flat", 30)), Context("cam", Document(), {}).words(MESSAGES)
    )
    assert control(issue_sheets([("cam", sheet)], Document())) == []
