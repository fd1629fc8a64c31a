"""Numbering, references, legends and the standing parts."""

import re
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import pytest

from kulman.document import Document
from kulman.formula import Quantity
from kulman.formula.tree import linear
from kulman.messages import COMMON, Words
from kulman.note import Bullets, Chapter, Formula, Section, Table, Verdict
from kulman.note.assemble import assemble
from kulman.note.assembled import Display, Extent, NumberedTable, Paragraph
from kulman.note.control import control_note
from kulman.note.hyphenation import break_points
from kulman.note.links import readable
from kulman.result import Check
from note_samples import FAILED, PASSED, defined, note_of, numbers_table, plain_chapter, rich_note

LENGTH, WIDTH = Quantity("l", 4, "mm", "довжина"), Quantity("b", 2, "mm", "ширина")
AREA, HALF = defined("A", LENGTH * WIDTH, "mm²", "площа"), defined("c", LENGTH / 2, "mm", "половина довжини")


def said(markup):
    return readable(markup).replace("\u00a0", " ")


def of(note, kind, cls=Paragraph):
    return [e for part in note.parts if part.kind == kind for e in part.elements if isinstance(e, cls)]


def prose(note, kind="section"):
    return [said(paragraph.text) for paragraph in of(note, kind)]


def test_only_labelled_formulas_are_numbered_and_references_reach_any_step():
    first = plain_chapter("Див. ([#other/area]).", Formula(HALF), Formula(AREA, "area"), "За ([#area]).")
    second = Chapter([Section("Інше", [Section("Площа", [Formula(AREA, "area"), "У [#here]."], "here")])])
    note = assemble([("one", first), ("other", second)], Document(), [], {})
    assert [display.number for display in of(note, "section", Display)] == ["", "1.1", "2.1"]
    assert prose(note) == ["Див. (2.1).", "За (1.1).", "У 2.1."]


def test_each_symbol_is_explained_once_and_punctuation_follows():
    note = note_of("Площа", Formula(AREA), Formula(HALF), "Знову", Formula(HALF), "звідки", Formula(AREA))
    displays = of(note, "section", Display)
    assert [display.punctuation for display in displays] == [",", ",", ",", "."]
    assert [[said(line) for line in display.legend] for display in displays] == [
        [],
        ["l – довжина, мм;", "b – ширина, мм;", "c – половина довжини, мм."],
        [],
        [],
    ]


@pytest.mark.parametrize(
    ("lead", "explained"),
    [
        ("Задано довжину $l$ і ширину $b$. Площа", ""),
        ("Зі знайденою довжиною $l$ площа", "b"),
        ("Маємо $l$ = 4 мм, $b$ = 2 мм. Площа", "lb"),
        ("Довжину задано. За $l$ = 4 мм площа", "lb"),
    ],
)
def test_a_symbol_that_the_prose_has_named_needs_no_entry(lead, explained):
    (display,) = of(note_of(lead, Formula(AREA)), "section", Display)
    assert "".join(said(line)[0] for line in display.legend) == explained


def test_the_chapters_of_a_machine_share_its_standing_parts():
    spare = Check("spare", 1, "<=", 10, "mm", "зазор")
    first = replace(plain_chapter("Текст."), machine="прес", introduction=["Прес штампує."], role="важіль тисне")
    second = replace(plain_chapter("Текст."), introduction=["Кулачки бувають різні."], role="кулачок виштовхує")
    chapters = [
        (step, replace(chapter, heading="привод", abstract=[f"Зроблено {n}."], conclusions=["Перше", f"Друге {n}"]))
        for n, (step, chapter) in enumerate([("one", first), ("two", second)])
    ]
    note = assemble(chapters, Document(), [], {"one": [spare, PASSED], "two": [PASSED, FAILED, spare]})
    assert note.title == "Прес"
    assert {"Об’єкт проєктування – прес.", "Зроблено 0. Зроблено 1."} <= set(prose(note, "abstract"))
    introduction = " ".join(prose(note, "introduction"))
    assert "важіль тисне; кулачок виштовхує." in introduction
    assert "Прес штампує" in introduction
    assert "бувають" not in introduction
    assert {"Перше. Друге 0.", "Перше. Друге 1."} <= set(prose(note, "conclusions"))
    (table,) = of(note, "conclusions", NumberedTable)
    assert [row.cells[0] for row in table.rows] == ["Привод", "Найбільший кут тиску", "Контактне напруження"]


def test_a_value_has_one_spelling_in_all_the_formulas_of_a_chapter():
    third = defined("a", Quantity("l", 34, "mm", "довжина") / 3, "mm")
    gap = defined("b", third - Quantity("c", 11, "mm", "ширина"), "mm")
    double = defined("d", 2 * third.to("m"), "m")
    sections = [Section("Назва", ["Маємо", Formula(q, letters=False)]) for q in (third, gap, double)]
    note = assemble([("step", Chapter(sections))], Document(), [], {})
    assert [said(linear(display.line)) for display in of(note, "section", Display)] == [
        "a = {34}/{3} = 11,333 мм",
        "b = 11,333 − 11 = 0,333 мм",
        "d = 2·0,011333 = 0,0227 м",
    ]


@pytest.mark.parametrize(("result", "reported"), [(8.01, False), (7.99, False), (8.02, True)])
def test_a_result_may_be_one_unit_of_its_last_digit_off(result, reported):
    note = note_of("Маємо", Formula(Quantity("x", result, "mm", formula=2 * LENGTH)))
    assert (40 in dict(control_note(note))) == reported


def test_a_symbol_with_a_new_meaning_is_explained_again():
    other = defined("c", 2 * replace(LENGTH, meaning="плече"), "mm")
    last = of(note_of("Одне", Formula(HALF), "Інше", Formula(other)), "section", Display)[-1]
    assert [said(line) for line in last.legend] == ["l – плече, мм."]


def test_sources_follow_first_citation_and_neighbours_merge():
    chapter = replace(
        plain_chapter("Так [@own].", "І так [@kinytskyi], [@own]."), sources={"own": "Книга.", "x": "Ні."}
    )
    note = assemble([("step", chapter)], Document(), [], {})
    assert prose(note) == ["Так [3].", "І так [3, 4]."]
    assert [entry[:5] for entry in prose(note, "references")[2:]] == ["Книга", "Кіниц"]


@pytest.mark.parametrize(
    ("check", "line"),
    [
        (PASSED, "x = 28,3° ≤ y = 30°"),
        (FAILED, "x = 600,2 МПа > y = 600 МПа"),
        (Check("", 9.9996, ">=", 10), "x = 9,9996 < y = 10"),
        (Check("", 12.25, ">=", 12.25), "x = 12,3 ≥ y = 12,3"),
        (Check("", 30 + 1e-10, "<=", 30), "x = 30 ≤ y = 30"),
    ],
)
def test_a_verdict_prints_the_relation_that_holds(check, line):
    (display,) = of(note_of(Verdict(check, "x", "y", "Висновок.")), "section", Display)
    assert (said(linear(display.line)), display.alert) == (line, not check.passed)


def test_a_failure_stands_out_in_three_places():
    note = rich_note(PASSED, FAILED)
    for kind in ("abstract", "section", "conclusions"):
        assert sum(paragraph.alert for paragraph in of(note, kind)) == 1
    (table,) = of(note, "conclusions", NumberedTable)
    assert [(row.band, row.alert) for row in table.rows] == [(1, 0), (0, 0), (1, 0), (0, 1)]
    assert not any(getattr(element, "alert", False) for element in rich_note().elements())


@pytest.mark.parametrize(
    ("pages", "extent", "language", "counts"),
    [
        (21, Extent(2, 1, 5), "uk", "21 аркуш, 2 рисунки, 1 таблицю, 5 джерел."),
        (43, Extent(0, 11, 2), "uk", "43 аркуші, 11 таблиць, 2 джерела."),
        (12, Extent(1, 2, 3), "en", "12 pages, 1 figure, 2 tables, 3 references."),
    ],
)
def test_counts_have_their_plurals(pages, extent, language, counts):
    assert said(extent.paragraph(pages, Words(COMMON, language)).text).endswith(counts)


def test_every_chapter_has_its_share_of_the_keywords():
    chapters = [(s, replace(plain_chapter("Текст."), keywords=[f"{s}{i}" for i in range(9)])) for s in "abcdefgh"]
    keywords = assemble(chapters, Document(), [], {}).keywords
    assert (len(keywords), {word[0] for word in keywords}) == (15, set("abcdefgh"))
    assert len(note_of("Текст.").keywords) == 5


def test_lists_are_punctuated_and_ragged_tables_filled():
    note = note_of(Bullets(["один", "два"]), Table("t", "Дані", ["а", "б"], [["1"]]))
    assert prose(note) == ["один;", "два."]
    assert of(note, "section", NumberedTable)[0].rows[0].cells == ("1", "–")


@pytest.mark.parametrize("language", ["uk", "en"])
def test_bare_and_rich_chapters_pass_norm_control(language):
    assert control_note(note_of("Див. [#t].", numbers_table(2, 2), language=language)) == []
    assert control_note(rich_note(*[PASSED] * 7, FAILED, language=language)) == []


@pytest.mark.parametrize(
    "word",
    [
        "кулач-ко-вий",
        "пра-це-здат-ність",
        "роз-ра-ху-нок",
        "від-да-лення",
        "спря-же-ний",
        "вхо-дження",
        "під’єд-нати",
        "ДСТУ",
        "radius",
        "вал",
        "область",
        "отри-мати",
    ],
)
def test_hyphenation(word):
    whole = word.replace("-", "")
    cuts = [0, *break_points(whole), len(whole)]
    assert "-".join(whole[i:j] for i, j in pairwise(cuts)) == word


def test_the_example_of_the_manual_works():
    manual, names = (Path(__file__).parents[2] / "docs" / "note.md").read_text(encoding="utf-8"), {}
    exec("\n".join(re.findall(r"```python\n(.*?)```", manual, re.DOTALL)), names)
    assert names["diameter"].value == pytest.approx(47.47, abs=0.005)
    assert control_note(assemble([("shaft", names["chapter"])], Document(), [], {})) == []
