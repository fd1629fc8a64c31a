"""The template of the six-problem assignment, and the front matter of its note."""

import pypdfium2
import pytest

import kulman

TWO_PROBLEMS = """
[document]
kind = "problems"

[fit]
diameter = 48
fit = "H8/f8"

[cam_law]
stroke = 30
rise = 90
pieces = [{ height = 1, sine = [0, 360] }]
"""


def test_the_template_calculates():
    steps = kulman.calculate("six-problems").steps
    assert list(steps) == ["synthesis", "linkage", "cam_law", "gear_train", "gear_design", "shaft_check", "fit"]
    assert all(check.passed for result in steps.values() for check in result.checks)
    assert steps["cam_law"].values["lift"] == pytest.approx(12 * (50 / 60) ** 3)


def test_the_front_matter_speaks_of_problems(tmp_path):
    project = tmp_path / "two.toml"
    project.write_text(TWO_PROBLEMS, encoding="utf-8")
    assert not kulman.build(project, tmp_path / "out", only=["note"]).findings
    pages = pypdfium2.PdfDocument((tmp_path / "out" / "note.pdf").read_bytes())
    text = " ".join(word for page in pages for word in page.get_textpage().get_text_range().split())
    assert "до контрольної роботи" in text
    assert "задача 2 – закон руху" in text
    assert "курсов" not in text.lower()
