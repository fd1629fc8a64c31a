import random
from dataclasses import replace

import pytest

from kulman.drawing import Box, Drawing, Pen, Text, dimensions, hatched, rectangle
from kulman.drawing.items import Fill, Leader
from kulman.drawing.numbering import Callout, number_items
from kulman.eskd import Sheet, control
from sheet_samples import issued

BODY, AROUND = Box(120, 200, 380, 340), Box(95, 172, 405, 365)


def numbered(callouts):
    view = Drawing(rectangle(BODY.at(0, 0), BODY.at(1, 1)))
    dimensions.linear(view, BODY.at(0, 0), BODY.at(1, 0), dimensions.DOWN, 260, "260", height=5)
    number_items(view, callouts, AROUND)
    numbers = [number for callout in callouts for number in callout.numbers]
    sheet = Sheet("assembly", "Вузол", "A2", "assembly", 1.0, views=view, item_numbers=numbers, uncut=["shaft"])
    return replace(sheet, characteristic=["Передатне число 2."], requirements=["Обкатати."])


def scattered(seed, count=24):
    dice = random.Random(seed)
    spots = [BODY.at(dice.random(), dice.random()) for _ in range(count)]
    return [Callout((100 + n, 200 + n) if n % 8 == 0 else (n,), [spot]) for n, spot in enumerate(spots)]


@pytest.fixture(scope="module")
def sheet():
    return numbered(scattered(0, 9))


def findings(sheet, *extra, **changes):
    changed = replace(sheet, views=Drawing(sheet.views, *extra), **changes)
    return [(finding.rule, finding.message) for finding in control([issued(changed)])]


@pytest.mark.parametrize("seed", range(4))
def test_scattered_items_are_numbered_outside_the_view_with_no_finding(seed):
    sheet = numbered(scattered(seed))
    assert findings(sheet) == []
    numbers = [item for item in sheet.views if isinstance(item, Text)]
    assert len(numbers) == 27
    assert not any(text.ink.intersects(BODY.shape) for text in numbers)


def test_a_set_shares_one_leader_and_a_blackened_part_takes_an_arrow():
    view = numbered([Callout((1, 2, 3), [BODY.at(0.5, 0.9)], arrow=True)]).views
    assert [sum(isinstance(item, kind) for item in view) for kind in (Leader, Fill)] == [1, 1]
    texts = sorted((item for item in view if isinstance(item, Text)), key=lambda text: -text.at.imag)
    assert [text.markup for text in texts] == ["1", "2", "3"]
    assert len({text.at.real for text in texts}) == 1


def test_an_item_without_a_spot_is_refused():
    with pytest.raises(ValueError, match="item 4"):
        numbered([Callout((4,), [])])


def cut(left, part, angle=45.0):
    return hatched(Box(left, 60, left + 10, 70).shape, angle, part=part)


@pytest.mark.parametrize(
    ("extra", "changes", "rule", "words"),
    [
        ([], {"material": "Сталь 45"}, 25, "no material"),
        ([], {"item_numbers": [99]}, 26, "99 of the specification is not shown"),
        ([], {"item_numbers": []}, 26, "not in the specification"),
        ([Text("1", 61 + 61j, 7, role="item")], {}, 26, "numbered 2 times"),
        ([Text("1", 61 + 61j, 7, role="item")], {}, 26, "no row or column"),
        ([Text("1", 61 + 61j, 5, role="item")], {}, 26, "no larger"),
        ([Leader((60 + 60j, 70 + 70j), Pen.MARK), Leader((60 + 70j, 70 + 60j), Pen.MARK)], {}, 26, "cross"),
        (cut(60, "shaft"), {}, 29, "unhatched"),
        ([*cut(60, "cap"), *cut(70, "ring")], {}, 29, "hatched alike"),
        ([], {"requirements": []}, 30, "no technical requirements"),
        ([], {"characteristic": ["Передатне число."]}, 30, "no value"),
    ],
)
def test_each_assembly_rule_can_fail(sheet, extra, changes, rule, words):
    assert any(found == rule and words in message for found, message in findings(sheet, *extra, **changes))


def test_the_designation_must_carry_the_code(sheet):
    assert [finding.rule for finding in control([replace(issued(sheet), designation="КП 01")])] == [25]


def test_neighbours_hatched_differently_pass(sheet):
    assert findings(sheet, *cut(60, "cap"), *cut(70, "ring", 135)) == []


def test_headings_appear_only_with_a_characteristic(sheet):
    def headings(sheet):
        return [text.markup for text in sheet.furniture()[0] if text.height == 5]

    assert headings(sheet) == ["Технічні вимоги", "Технічна характеристика"]
    assert headings(replace(sheet, characteristic=())) == []
