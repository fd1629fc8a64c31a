import pytest

from kulman.drawing import Box, Text, fit_text, text_width, wrap
from kulman.drawing.dimensions import deviations
from kulman.drawing.lettering import missing_glyphs, set_line
from kulman.markup import literal, parse, plain
from kulman.numerals import format_number


def test_the_font_has_ukrainian_greek_and_drawing_signs():
    assert not missing_glyphs("ҐґЄєІіЇї’ʼ№αβφψμρϑω⌀°±×·−²√≤≥′″⊥∥…«»")
    assert missing_glyphs("a漢") == {"漢"}


def test_height_is_the_height_of_capitals():
    line = set_line("НЕТ", 5)
    assert (line.bottom, line.top) == pytest.approx((0, 5), abs=0.02)


def test_indices_are_one_size_smaller_and_stack():
    base, upper, lower = set_line("a^{n}_{BA}", 5).pieces
    assert (base.height, upper.height, lower.height) == (5, 3.5, 3.5)
    assert upper.x == lower.x
    assert lower.y < 0 < upper.y
    assert text_width("a^{n}_{BA}", 5) == pytest.approx(text_width("a_{BA}", 5))


@pytest.mark.parametrize("text", ["a_{b}", "{\\P}", "$5 ~{x} [#fig] [@ref]", "50%%c^J", "}{"])
def test_literal_text_prints_as_typed(text):
    assert plain(literal(text)) == text
    assert all(not (run.script or run.link or run.maths or run.vector) for run in parse(literal(text)))


@pytest.mark.parametrize(
    ("value", "options", "printed"),
    [
        (25.127, {}, "25,1"),
        (0.02078, {}, "0,0208"),
        (12345.6, {}, "12346"),
        (-0.0004, {"decimals": 2}, "0,00"),
        (2.675, {"decimals": 2}, "2,68"),
        (-3e-15, {}, "0"),
        (-1.5, {"separator": "."}, "−1.5"),
    ],
)
def test_numbers(value, options, printed):
    assert format_number(value, **options) == printed


@pytest.mark.parametrize(
    ("upper", "lower", "markup"),
    [
        (21, 0, "^{+0,021}"),
        (200, 0, "^{+0,2}"),
        (20, -7, "^{+0,020}_{−0,007}"),
        (18, -18, "±0,018"),
        (0, -130, "_{−0,13}"),
    ],
)
def test_deviations_drop_a_zero_and_share_their_decimals(upper, lower, markup):
    assert deviations(upper, lower) == markup


def test_wrapping_keeps_every_word_within_the_width():
    text = "Невказані граничні відхилення розмірів r_{a b}: H14, h14"
    lines = wrap(text, 3.5, 45)
    assert " ".join(lines) == text
    assert max(text_width(line, 3.5) for line in lines) <= 45


@pytest.mark.parametrize("text", ["Ко", "Їжакевич-Нечуй-Левицький", "Дуже довга назва закладу " * 6, "Щ" * 90])
@pytest.mark.parametrize("cell", [Box(0, 0, 23, 5), Box(0, 0, 70, 25), Box(0, 0, 50, 15)])
def test_fitted_text_stays_in_its_cell_and_loses_nothing(text, cell):
    lines = fit_text(text, cell, 5)
    assert " ".join(line.markup for line in lines) == text.strip()
    assert all(cell.shape.buffer(-0.35).contains(line.ink) for line in lines)


def test_the_anchor_holds_when_text_is_turned():
    centre = Text("НН", 10 + 20j, 5, 0.5 + 0.5j, angle=90).ink.centroid
    assert (centre.x, centre.y) == pytest.approx((10, 20), abs=0.02)
