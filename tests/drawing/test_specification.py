"""The specification: its rows, its files and its norm control."""

import csv
from dataclasses import replace
from itertools import pairwise

import ezdxf
import pypdfium2
import pytest

from kulman.backends.specification import write_specification
from kulman.document import Document
from kulman.drawing import Drawing, Text
from kulman.eskd import Entry, Sheet, Specification, issue_sheets
from kulman.eskd.listing import issue_specification
from kulman.eskd.specification import standard_order
from kulman.eskd.specification_rules import control_specification

SHAFT = Entry("parts", 3, "Вал вихідний", 1, ("shaft", "part"))
RING = Entry("parts", 4, "Кільце дистанційне вихідного вала редуктора\nСталь 45", 2, remark="0,1 кг")
BOLT = Entry("standard", 5, "Болт М8×25 ГОСТ 7798-70", 12)
NUT = Entry("standard", 6, "Гайка М8 ГОСТ 5915-70", 12)


def issued(entries, shown=None, **document):
    numbers = [entry.number for entry in entries] if shown is None else shown
    views = Drawing([Text(str(number), 10j * number, role="item") for number in numbers])
    sheets = [
        ("spare", Sheet("part", "Диск", "A4", "part")),
        ("shaft", Sheet("part", "Вал", "A3", "part")),
        ("unit", Sheet("assembly", "Редуктор", "A1", "assembly", views=views)),
    ]
    listed, document = Specification("Редуктор", entries), Document(**document)
    sheets = issue_sheets(sheets, document, [("unit", listed)])
    return issue_specification("unit", listed, 1, sheets, document), sheets


def height(page, start):
    return next(item.at.imag for item in page if isinstance(item, Text) and item.markup.startswith(start))


def test_a_drawing_takes_its_item_number_and_other_parts_count_on():
    specification, sheets = issued([NUT, RING, BOLT, SHAFT])
    assert [sheet.designation for sheet in sheets] == ["КП 01.00.007", "КП 01.00.003", "КП 01.00.000 СК"]
    assert sheets[1].title == "Вал вихідний"
    assert [(line.format, line.number, line.designation, line.count) for line in specification.lines] == [
        ("А1", "", "КП 01.00.000 СК", ""),
        ("А4", "", "КП 01.00.000 ПЗ", ""),
        ("А3", "3", "КП 01.00.003", "1"),
        ("БК", "4", "КП 01.00.004", "2"),
        ("", "5", "", "12"),
        ("", "6", "", "12"),
    ]
    assert control_specification(specification, sheets) == []


def test_a_long_name_has_its_number_in_the_first_row_and_its_count_in_the_last():
    (page,) = issued([RING])[0].pages
    assert height(page, "Кільце") - height(page, "Сталь") == pytest.approx(16, abs=0.3)
    assert height(page, "4") == pytest.approx(height(page, "Кільце"), abs=0.3)
    assert height(page, "2") == pytest.approx(height(page, "Сталь"), abs=0.3)


@pytest.mark.parametrize(("parts", "page"), [(17, 0), (18, 1)])
def test_a_heading_never_ends_a_sheet(parts, page):
    entries = [*(Entry("parts", n, "Втулка", 1) for n in range(1, parts + 1)), replace(BOLT, number=30)]
    pages = issued(entries)[0].pages
    assert len(pages) == page + 1
    assert height(pages[page], "Стандартні") > height(pages[page], "Болт")


def test_standard_items_go_by_the_ukrainian_alphabet_then_by_standard_and_size():
    names = ["Гайка М8 ГОСТ 5915-70", "Гайка М10 ГОСТ 5915-70", "Гайка М6 ГОСТ 11871-88", "Індикатор", "Кільце"]
    assert all(standard_order(first) < standard_order(second) for first, second in pairwise(names))


@pytest.mark.parametrize(
    ("entries", "shown", "message"),
    [
        ([BOLT, NUT], [5], "differ in items 6"),
        ([BOLT, replace(NUT, number=5)], None, "5 is given 2 times"),
        ([BOLT, replace(BOLT, number=6)], None, "is listed 2 times"),
        ([replace(BOLT, number=7), NUT], None, "should stand before"),
        ([replace(RING, number=9), BOLT], None, "item 5 follows item 9"),
        ([replace(BOLT, name="Болт М8")], None, "names no standard"),
        ([replace(BOLT, count=0)], None, "no quantity"),
        ([replace(SHAFT, sheet=("", "gone"))], None, "does not exist"),
        ([SHAFT, replace(SHAFT, number=4)], None, "is drawn as КП 01.00.003"),
    ],
)
def test_norm_control_finds(entries, shown, message):
    (finding,) = control_specification(*issued(entries, shown))
    assert message in str(finding)


def test_the_files_hold_every_item_and_no_formula(tmp_path):
    entries = [Entry("parts", n, "Втулка", n) for n in range(1, 31)]
    write_specification(issued(entries, designation="=1+2")[0], tmp_path)
    pages = [
        page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(tmp_path / "unit-specification.pdf")
    ]
    assert [(text.count("Втулка"), "Розроб." in text) for text in pages] == [(21, True), (9, False)]
    second = ezdxf.readfile(tmp_path / "unit-specification-2.dxf").modelspace()
    assert sum(text.dxf.text == "Втулка" for text in second.query("TEXT")) == 9
    with (tmp_path / "unit-specification.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file, delimiter=";"))
    assert rows[-1] == ["Деталі", "БК", "", "30", "'=1+2.00.030", "Втулка", "30", ""]
    assert not any(cell.startswith("=") for row in rows for cell in row)
