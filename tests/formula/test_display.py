"""The printed shape of formulas, and that a reader of the printed numbers reaches the printed result."""

import math
import random
import re
from decimal import Decimal

import pytest

from kulman.formula import PI, Expr, Number, Quantity, atan, cbrt, cos, degrees, maximum, sin, sqrt, tan
from kulman.formula.display import from_markup, in_letters, numeral, worked
from kulman.formula.tree import Atom, Fenced, Fraction, Function, Node, Operator, Power, Root, Row, items_of, linear
from kulman.messages import COMMON, Catalogue, Words
from kulman.numerals import rounded

a, b, c = Quantity("a", 2), Quantity("b", -3), Quantity("c", 0.5)
angle = Quantity("α", 30, "deg")


def shown(node: Node) -> str:
    return linear(node).replace("$", "").replace("\u00a0", " ")


def solved(formula: Expr, unit: str = "", language: str = "uk", **options: bool) -> str:
    return shown(worked(Quantity("x", formula.evaluate(), unit, formula=formula), language, **options))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (a - (b + c), "a − (b + c) = 2 − (−3 + 0,5) = 4,5"),
        (a + (c - b), "a + c − b = 2 + 0,5 − (−3) = 5,5"),
        (a * b, "ab = 2·(−3) = −6"),
        (b * a, "ba = −3·2 = −6"),
        (2 * a * (b + c), "2a(b + c) = 2·2·(−3 + 0,5) = −10"),
        (a * 2, "a·2 = 2·2 = 4"),
        (-b, "−b = −(−3) = 3"),
        (-(a + c), "−(a + c) = −(2 + 0,5) = −2,5"),
        (b**2, "b^{2} = (−3)^{2} = 9"),
        (-(a**2), "−a^{2} = −2^{2} = −4"),
        ((a / c) ** 2, "({a}/{c})^{2} = ({2}/{0,5})^{2} = 16"),
        ((a**2) ** 3, "(a^{2})^{3} = (2^{2})^{3} = 64"),
        (a / b / c, "{a}/{bc} = {2}/{−3·0,5} = −1,33"),
        (2 * (a / c), "2·{a}/{c} = 2·{2}/{0,5} = 8"),
        (a ** (1 / 3), "a^{1/3} = 2^{1/3} = 1,26"),
        (2 * PI * a, "2πa = 2π·2 = 12,6"),
        (sin(angle) ** 2, "sin^{2} α = sin^{2} 30° = 0,25"),
        (sin(angle) * a, "sin α·a = sin 30°·2 = 1"),
        (tan(2 * angle), "tg 2α = tg(2·30°) = 1,73"),
        (cos(degrees(90) - angle), "cos(90° − α) = cos(90° − 30°) = 0,5"),
        (sqrt(a) * cbrt(c), "√(a)·^{3}√(c) = √(2)·^{3}√(0,5) = 1,12"),
        (maximum(abs(b), c), "max(|b|; c) = max(|−3|; 0,5) = 3"),
        (Quantity("AB", 4) * a, "AB·a = 4·2 = 8"),
        (Quantity("s′", 4) ** 2, "(s′)^{2} = 4^{2} = 16"),
        (Quantity("E", 2.1e5) ** 2, "E^{2} = (2,1·10^{5})^{2} = 4,41·10^{10}"),
    ],
)
def test_letters_numbers_and_result(formula, expected):
    assert solved(formula) == f"x = {expected}"


def test_no_stage_is_repeated():
    assert solved(b, "mm") == "x = b = −3 мм"
    assert solved(angle, "deg") == "x = α = 30°"
    assert solved(Number(5.0)) == "x = 5"
    assert solved(2 * PI) == "x = 2π = 6,28"
    assert solved(a * c, letters=False) == "x = 2·0,5 = 1"


def test_english():
    assert solved(atan(c), "deg", "en") == "x = arctan c = arctan 0.5 = 26.6°"
    catalogue = Catalogue({"en": {"index": {"в": "r"}, "rise": "rise angle"}})
    assert shown(in_letters(Quantity("φ_{в}", meaning=catalogue.phrase("rise")), "en")) == "φ_{r}"


@pytest.mark.parametrize(
    ("number", "text"),
    [("0.0005", "0,0005"), ("0.0000123", "1,23·10^{−5}"), ("123456", "123456"), ("1E+6", "10^{6}"), ("0", "0")],
)
def test_powers_of_ten(number, text):
    assert numeral(Decimal(number), Words(COMMON, "uk")) == text


def test_only_the_operands_that_need_digits_get_them():
    formula = (Quantity("p", 100.4449) - Quantity("q", 100)) * Quantity("k", 2.00004)
    assert solved(formula, letters=False) == "x = (100,445 − 100)·2 = 0,89"


def test_rounding_never_leaves_a_function_without_a_value():
    formula = sqrt(Quantity("p", 1.0004) - Quantity("q", 1.0001, digits=5))
    assert solved(formula, letters=False) == "x = √(1,0004 − 1,0001) = 0,0173"


def test_signs_in_markup_become_operators():
    items = items_of(from_markup("~{v}_{B} = ~{v}_{A} + x_{i + 1}"))
    assert items == (Atom("$~{v}_{B}$"), Operator("="), Atom("$~{v}_{A}$"), Operator("+"), Atom("$x_{i + 1}$"))


def as_python(node: Node) -> str:
    """Read a tree as a person would, by its printed brackets and the usual precedence alone."""
    match node:
        case Atom(markup):
            text = markup.replace("−", "-").replace(",", ".").replace("°", "")
            return re.sub(r"^10\^\{(.*)\}", r"1e\1", re.sub(r"·10\^\{(.*)\}", r"e\1", text))
        case Operator(sign):
            return {"−": "-", "·": "*", "+": "+"}[sign]
        case Row(items):
            return " ".join(map(as_python, items))
        case Fraction(top, bottom):
            return f"({as_python(top)})/({as_python(bottom)})"
        case Root(body):
            return f"math.sqrt({as_python(body)})"
        case Power(base, exponent):
            return f"{as_python(base)}**({as_python(exponent)})"
        case Fenced(body, fences):
            return f"{'abs' * (fences == '||')}({as_python(body)})"
        case Function(_, argument):
            return f"math.degrees(math.atan({as_python(argument)}))"


def random_formula(chance: random.Random, depth: int) -> Expr:
    if not depth:
        return Quantity("q", chance.choice((-1, 1)) * 10 ** chance.uniform(-2, 3))
    x, y = (random_formula(chance, chance.randrange(depth)) for _ in range(2))
    return chance.choice([x + y, x - y, x * y, x / y, -x, x**2, sqrt(abs(x)), atan(x)])


def test_a_reader_of_the_printed_numbers_is_within_one_unit_of_the_last_digit():
    chance, checked = random.Random(1), 0
    for _ in range(600):
        formula = random_formula(chance, 5)
        value = formula.evaluate()
        items = items_of(worked(Quantity("x", value, formula=formula), "uk", letters=False))
        if len(items) > 3 and 1e-6 < abs(value) < 1e6:
            read, result = (eval(as_python(node), {"math": math}) for node in (Row(items[2:-2]), items[-1]))
            unit = 10.0 ** rounded(value).as_tuple().exponent
            assert abs(read - result) <= 1.00001 * unit, shown(Row(items))
            checked += 1
    assert checked > 500
