import pytest

import kulman
from kulman.document import Document
from kulman.drawing import Fill
from kulman.errors import InfeasibleError
from kulman.eskd import control, issue_sheets
from kulman.messages import Words
from kulman_linkage.forces import reactions
from kulman_linkage.sheets import loading
from kulman_linkage.sheets.forces import draw_polygon, force_sheet, free_bodies
from kulman_linkage.words import MESSAGES
from linkage_samples import random_linkage

WORDS = Words(MESSAGES, "uk")


def analysed(source):
    return kulman.calculate(source).steps["linkage"].linkage


@pytest.mark.parametrize("seed", range(8))
def test_every_polygon_closes_and_shows_the_true_reactions(seed):
    linkage = analysed({"linkage": random_linkage(seed)})
    found = reactions(linkage, linkage.at(linkage.worked.turn))[0]
    true = {reaction.pair.links: complex(reaction.force[0]) for reaction in found}
    for body in free_bodies(linkage):
        corners, largest = body.vertices, max(map(abs, true.values()))
        assert abs(corners[-1]) <= 1e-6 * largest
        for symbol, first, last in body.totals:
            index = symbol[3:-1]
            links = tuple(map(int, index.split(",") if "," in index else index))
            assert corners[last] - corners[first] == pytest.approx(true[links], abs=1e-6 * largest)


def test_a_polygon_is_drawn_to_its_scale_factor():
    linkage = analysed("shaper")
    body = free_bodies(linkage)[0]
    tips = [item.points[0] for item in draw_polygon(linkage, body, WORDS, 20) if isinstance(item, Fill)]
    cutting = next(index for index, force in enumerate(body.forces) if force.kind == "load")
    assert min(abs(tip - body.vertices[cutting] / 20 + 4400 / 20) for tip in tips) < 1e-6


@pytest.mark.parametrize("name", ["shaper", "compressor"])
def test_the_sheet_has_no_finding(name):
    sheet = force_sheet(analysed(name), WORDS)
    assert sheet.format == "A1"
    assert control(issue_sheets([("linkage", sheet)], Document())) == []


@pytest.mark.parametrize(
    ("name", "force", "torque"), [("shaper", "2500 Н", "820 Н·м"), ("press", "2,5 кН", "0,82 кН·м")]
)
def test_large_forces_are_stated_in_kilonewtons(name, force, torque):
    linkage = analysed(name)
    assert loading.amount(linkage, WORDS, 2500).split() == force.split()
    assert loading.amount(linkage, WORDS, 820, "N·m").split() == torque.split()


def test_an_unloaded_mechanism_is_refused():
    chain = [{"crank": ["O", "A"], "length": 50}, {"group": "RPR", "joints": ["A", "D"]}]
    linkage = analysed({"linkage": {"speed": 60, "frame": {"O": [0, 0], "D": [0, -150]}, "chain": chain}})
    with pytest.raises(InfeasibleError, match="force_sheet"):
        force_sheet(linkage, WORDS)
