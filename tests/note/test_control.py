"""Each rule of the note's norm control can fail."""

from dataclasses import replace

import pytest

from kulman.backends.note_pdf import write_note
from kulman.backends.note_pdf.control import control_pages
from kulman.backends.note_pdf.pages import Page, lay_out
from kulman.drawing import Drawing, Text
from kulman.formula import Quantity
from kulman.formula.tree import Atom
from kulman.messages import COMMON
from kulman.note import Figure, Formula, Section, Table
from kulman.note.assembled import Display, Extent, Heading, Paragraph
from kulman.note.control import control_note
from note_samples import defined, note_of, numbers_table, picture, rich_note

LENGTH = Quantity("l", 4, "mm", "довжина")
TABLE = numbers_table(2, 2)


def found(breaches, rule, words):
    return any(number == rule and words in message for number, message in breaches)


@pytest.mark.parametrize(
    ("blocks", "rule", "words"),
    [
        (["Мiцність"], 6, "mixes Latin"),
        (["Знак 漢"], 6, "U+6F22"),
        (["Див. [#f].", Figure("f", "Схема", Drawing(Text("один", 0j), Text("два", 1j)))], 7, "overlaps"),
        (["Маємо", Formula(defined("x", 2 * Quantity("a" * 120, 1, "", "довге")))], 34, "leaves the margins"),
        (["Див. [#t].", Table("t", "Дані", ["а"], [["слово " * 2000]])], 34, "leaves the margins"),
        ([Section("Назва.", ["Текст."])], 36, "full stop"),
        (["Текст.", Section("Назва", [])], 36, "ends the page"),
        (["Маємо", Formula(defined("x", 2 * Quantity("q", 1)))], 37, "q is not explained"),
        (["Маємо", Formula(defined("x", 2 * Quantity("q", 1, "", COMMON.phrase("none"))))], 37, "q is not explained"),
        (["Маємо", Formula(defined("x", 2 * LENGTH))], 37, "x has no unit"),
        ([TABLE, "Див. [#t]."], 38, "table 1.1 is not mentioned"),
        (["Див. [#f].", Figure("f", "", picture())], 38, "no caption"),
        (["Див. [#none]."], 38, "labels nothing"),
        (["Див. [#t].", TABLE, TABLE], 38, "twice"),
        (["Див. [@none]."], 39, "no entry"),
        (["Маємо", Formula(Quantity("x", 9, "mm", formula=2 * LENGTH))], 40, "do not give"),
    ],
)
def test_a_faulty_chapter_is_written_and_reported(blocks, rule, words, tmp_path):
    findings = write_note(note_of(*blocks), tmp_path / "note.pdf")
    assert found([(finding.rule, finding.message) for finding in findings], rule, words)
    assert (tmp_path / "note.pdf").read_bytes().startswith(b"%PDF")


def with_element(note, element):
    last = note.parts[4]
    return replace(note, parts=(*note.parts[:4], replace(last, elements=(*last.elements, element)), *note.parts[5:]))


@pytest.mark.parametrize(
    ("spoil", "rule", "words"),
    [
        (lambda note: replace(note, designation="КП 01"), 33, "designation"),
        (lambda note: replace(note, parts=note.parts[::-1]), 35, "out of order"),
        (lambda note: replace(note, parts=note.parts[1:]), 35, "no assignment"),
        (lambda note: replace(note, keywords=("один",)), 35, "keywords"),
        (lambda note: with_element(note, Extent(9, 9, 9)), 35, "counts"),
        (lambda note: with_element(note, Heading(2, "1.5", "Назва", "a")), 36, "out of sequence"),
        (lambda note: with_element(note, Display(Atom("x"), number="1.9")), 37, "in sequence"),
        (lambda note: replace(note, sources={**note.sources, 6: "Книга."}), 39, "never cited"),
        (lambda note: with_element(note, Paragraph("[@7]")), 39, "no entry"),
        (lambda note: replace(note, parts=note.parts[::-1]), 39, "first citation"),
    ],
)
def test_a_spoilt_note_is_reported(spoil, rule, words):
    assert found(control_note(spoil(rich_note())), rule, words)


def headless(pages):
    return [Page(page.form, [entry for entry in page.slabs if entry[1].role != "continuation"]) for page in pages]


@pytest.mark.parametrize(
    ("spoil", "rule", "words"),
    [
        (lambda pages: [*pages[:-1], replace(pages[-1], form="2")], 33, "title block"),
        (lambda pages: [Page(p.form, [(200.0, slab) for _, slab in p.slabs]) for p in pages], 34, "overlaps"),
        (lambda pages: [*pages[:5], Page("2a"), *pages[5:]], 35, "true page of 1"),
        (lambda pages: [*pages, Page("2a")], 35, "number of pages"),
        (headless, 38, "without its label"),
    ],
)
def test_spoilt_pages_are_reported(spoil, rule, words):
    note = rich_note()
    assert found(control_pages(note, spoil(lay_out(note))), rule, words)
