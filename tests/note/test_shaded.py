"""Shaded pictures of solids."""

import sys

import numpy as np
import pypdfium2

from kulman.backends.built import built
from kulman.backends.note_pdf import write_note
from kulman.backends.shading import render
from kulman.document import Document
from kulman.geometry import Contour
from kulman.note import Chapter, Section, Shaded
from kulman.note.assemble import assemble
from kulman.note.pictures import illustrated
from kulman.solid import Extrusion, Part, Placement, Scene

RED, BLUE = (0.8, 0.1, 0.1), (0.1, 0.1, 0.8)


def disc(radius, z, colour):
    return Part("", [Extrusion(Contour.circle(radius), 0, 5)], placements=[Placement((0, 0, z))], colour=colour)


def areas(scene):
    """The shares of the picture that are red and blue."""
    red, _, blue = np.moveaxis(render(scene, 400).astype(int), 2, 0)
    return np.mean(red > 2 * blue), np.mean(blue > 2 * red)


def test_the_nearer_solid_hides_the_farther():
    parts = [disc(50, 10, RED), disc(100, 0, BLUE)]
    assert np.allclose(areas(Scene(parts, elevation=90)), (np.pi / 16, 3 * np.pi / 16), atol=0.025)
    assert areas(Scene(parts, elevation=-90))[0] == 0


def test_a_window_shows_what_lies_under_an_opened_part():
    scene = Scene([disc(50, 0, RED)], -90, 90, opened=[disc(100, 10, BLUE)], window=((0, 0, 0), (200, 200, 50)))
    assert np.allclose(areas(scene), (np.pi / 64, 3 * np.pi / 16), atol=0.02)


def test_a_solid_is_built_once_wherever_it_stands():
    assert built(disc(50, 0, RED)) is built(disc(50, 9, BLUE)) is not built(disc(51, 0, RED))


def written(path):
    block = Shaded("model", "Диск", Scene([disc(50, 0, RED)]), "Модель показано на рисунку [#model].")
    chapter = illustrated(Chapter([Section("Опис", ["Текст.", block])]), lambda scene: render(scene, 100))
    assert write_note(assemble([("disc", chapter)], Document(), [], {}), path) == []
    text = "".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path))
    return "Модель" in text, b"/Subtype /Image" in path.read_bytes()


def test_without_cadquery_the_picture_goes_with_its_text(tmp_path, monkeypatch):
    assert written(tmp_path / "with.pdf") == (True, True)
    monkeypatch.delitem(sys.modules, "kulman.backends.shading.mesh")
    monkeypatch.setitem(sys.modules, "cadquery", None)
    assert written(tmp_path / "without.pdf") == (False, False)
