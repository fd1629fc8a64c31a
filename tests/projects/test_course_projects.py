"""The whole course projects: their numbers flow from step to step, and the shaper's documents are complete."""

import re

import pypdfium2
import pytest

import kulman
from kulman.result import Context
from kulman_linkage.note.acting import load_symbols
from project_samples import machine

MACHINES = ("shaper", "slotter", "press", "conveyor", "compressor")


def assert_consistent(design):
    steps = design.steps
    assert [check.name for result in steps.values() for check in result.checks if not check.passed] == []
    speed = steps["linkage"].values["speed"]
    driven = abs(steps["planetary"].values["output_speed"] / steps["gear_pair"].values["ratio"])
    assert driven == pytest.approx(speed, rel=0.05)
    assert steps["cam"].design.inputs.speed == speed


@pytest.mark.parametrize("name", MACHINES)
def test_a_project_passes_and_its_drive_gives_the_crank_its_speed(name):
    assert_consistent(kulman.calculate(name))


@pytest.mark.parametrize("stroke", [120, 250, 400])
def test_the_shaper_follows_its_stroke(stroke):
    design = kulman.calculate(machine("shaper", synthesis={"stroke": stroke}))
    assert_consistent(design)
    assert design.steps["flywheel"].values["cycle_work"] == pytest.approx(4.4 * stroke, rel=0.01)


@pytest.mark.parametrize("speed", [45, 60, 110])
def test_the_shaper_follows_its_crank_speed(speed):
    design = kulman.calculate(machine("shaper", linkage={"speed": speed}))
    assert_consistent(design)
    assert design.steps["flywheel"].values["crank_power"] == pytest.approx(0.88 * speed / 60, rel=0.01)


def test_chapters_are_concise_among_several_unless_the_user_says_otherwise():
    design = kulman.calculate("shaper")
    full = design.document.model_copy(update={"concise": False})
    assert Context("cam", design.document, design.steps).concise
    assert not Context("cam", full, design.steps).concise
    assert not Context("cam", design.document, {"cam": design.steps["cam"]}).concise


def test_a_gas_force_is_not_called_a_resistance():
    assert load_symbols(kulman.calculate("engine-d49").steps["linkage"].linkage) == ["F_{г1}", "F_{г2}"]


def test_the_shaper_has_three_sheets_and_a_note_in_the_order_of_the_guide(tmp_path):
    built = kulman.build("shaper", tmp_path, only=["sheets", "note"])
    assert built.design.passed
    assert not built.findings
    pages = [
        " ".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(tmp_path / "note.pdf")
    ]
    assert 20 <= len(pages) <= 45
    sheets = re.findall(r"аркуш (\d) – «(\w+ \w+).*?формат (А\d)", " ".join(pages[1:3]))[:3]
    titles = ("Динамічний синтез", "Синтез зубчастого", "Синтез кулачкового")
    assert sheets == [(str(number), title, "А1") for number, title in enumerate(titles, 1)]
    parts = ["ЗАВДАННЯ НА", "РЕФЕРАТ", "ЗМІСТ", "ВСТУП", "1 СТРУКТУРНИЙ", "2 МЕТРИЧНИЙ", "3 ДИНАМІЧНИЙ"]
    parts += ["4 СИНТЕЗ ЗУБЧАСТОГО", "5 СИНТЕЗ КУЛАЧКОВОГО", "ВИСНОВКИ", "ПЕРЕЛІК ДЖЕРЕЛ"]
    starts = [next(number for number, page in enumerate(pages) if part in page) for part in parts]
    assert starts == sorted(set(starts))
    assert starts[2] - starts[1] == 1, "the abstract takes one page"
