import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kulman import InputError
from kulman.units import parse_quantity


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("0,364 м", "mm", 364),
        ("0.364m", "mm", 364),
        (" 2,5 СМ. ", "mm", 25),
        ("−12,5", "mm", -12.5),
        ("4\u00a0400 Н", "N", 4400),
        ("4,4 кH", "N", 4400),  # a Latin H
        ("10 кгс", "N", 98.0665),
        ("1/30", "", 1 / 30),
        ("92 %", "", 0.92),
        ("3/2 мм", "mm", 1.5),
        ("12°30′", "deg", 12.5),
        ("-12° 30' 36\"", "deg", -12.51),
        ("30'", "deg", 0.5),
        ("30°", "deg", 30),
        ("1 рад", "deg", 180 / math.pi),
        ("750 об/хв", "rpm", 750),
        ("750 хв⁻¹", "rpm", 750),
        ("750 1/min", "rpm", 750),
        ("10 рад/с", "rpm", 300 / math.pi),
        ("2,1·10⁵ МПа", "MPa", 210000),
        ("2.1e5", "MPa", 210000),
        ("210 GPa", "MPa", 210000),
        ("50 Н/мм2", "MPa", 50),
        ("320000 Н*мм", "N·m", 320),
        ("320 N m", "N·m", 320),
        ("219 кг·см²", "kg·m²", 0.0219),
        ("500 г", "kg", 0.5),
        ("750 Вт", "kW", 0.75),
        ("1,6 μm", "µm", 1.6),
        ("0,01 мм", "µm", 10),
        ("5000 Н/м", "N/mm", 5),
        ("2 h", "s", 7200),
        ("7 lux", "lux", 7),
    ],
)
def test_reads(text, unit, value):
    assert parse_quantity(text, unit) == pytest.approx(value, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("20 кг", "mm", "a mass"),
        ("20 мм", "", "a length"),
        ("20 %", "mm", "a pure number"),
        ("12°30′", "mm", "an angle"),
        ("10 с⁻¹", "rpm", "not known"),
        ("12°75′", "deg", "60"),
        ("1/0", "", "zero"),
        *(
            (text, "mm", "not a number")
            for text in ("", "nan", "inf", "1,200.5", "1 1/2", "2 5", "1..2", "20-30", "1" * 500)
        ),
    ],
)
def test_refuses(text, unit, cause):
    with pytest.raises(InputError, match=cause):
        parse_quantity(text, unit)


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_float_survives_a_decimal_comma(value):
    assert parse_quantity(f"{value!r} мм".replace(".", ","), "mm") == value


@given(st.text("0123456789 ,./-+eE°′″'·^⁵мmкН%", max_size=12), st.sampled_from(["mm", "deg", ""]))
def test_any_text_is_a_number_or_a_refusal(text, unit):
    try:
        assert isinstance(parse_quantity(text, unit), float)
    except InputError as error:
        assert error.cause and error.cure
