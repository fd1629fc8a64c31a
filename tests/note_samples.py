"""Chapters that between them use every block of the note."""

from __future__ import annotations

import math
from functools import reduce
from operator import add

from kulman.document import Document
from kulman.drawing import Circle, Drawing, Text, centre_lines, line, rectangle
from kulman.eskd import Sheet, issue_sheets
from kulman.formula import PI, Expr, Quantity, atan, cbrt, cos, degrees, maximum, sin, sqrt, tan
from kulman.note import Block, Bullets, Chapter, Equation, Figure, Formula, Section, Table, Verdict
from kulman.note.assemble import Note, assemble
from kulman.result import Check

PROSE = (
    "Кулачковий механізм перетворює рівномірне обертання кулачка на зворотно-поступальний рух штовхача за наперед "
    "заданим законом. Його працездатність визначають кут тиску, найменший радіус кривини центрового профілю та "
    "контактні напруження у вищій кінематичній парі, тому кожну з цих величин перевіряємо окремо."
)
PASSED = Check("pressure_angle", 28.34, "<=", 30, "deg", "найбільший кут тиску")
FAILED = Check("contact_stress", 600.2, "<=", 600, "MPa", "контактне напруження")


def defined(symbol: str, formula: Expr, unit: str = "", meaning: str = "шукана величина") -> Quantity:
    return Quantity(symbol, formula.evaluate(), unit, meaning, formula)


def picture(height: float = 60) -> Drawing:
    centre = complex(50, height / 2)
    shapes = [rectangle(0j, complex(100, height)), line(0j, 20 + 10j), Circle(centre, 20), Text("r_{0}", 80 + 5j)]
    return Drawing(*shapes, centre_lines(centre, 20))


def numbers_table(rows: int, columns: int, label: str = "t") -> Table:
    head = ["Кут $φ$, град", *(f"$s_{{{j}}}$, мм" for j in range(1, columns))]
    body = [
        [
            str(5 * i),
            *(f"{120 * math.sin(i * j / 9):.2f}".replace(".", ",").replace("-", "−") for j in range(1, columns)),
        ]
        for i in range(rows)
    ]
    return Table(label, "Переміщення штовхача", head, body)


def long_sum(terms: int) -> Expr:
    masses = [Quantity(f"m_{{{i}}}", 12.5 * i, "kg", f"маса ланки {i}") for i in range(1, terms + 1)]
    speeds = [Quantity(f"v_{{S_{{{i}}}}}", 0.4371 * i, "m/s", f"швидкість центра мас {i}") for i in range(1, terms + 1)]
    return reduce(add, (mass * speed**2 for mass, speed in zip(masses, speeds, strict=True)))


def plain_chapter(*blocks: Block) -> Chapter:
    return Chapter([Section("Розрахунок", blocks)])


def note_of(*blocks: Block, **document: object) -> Note:
    return assemble([("step", plain_chapter(*blocks))], Document(**document), [], {})


def rich_chapter(check: Check = PASSED) -> Chapter:
    h, e = Quantity("h", 30, "mm", "хід штовхача"), Quantity("e", -8, "mm", "зміщення осі штовхача")
    phase, angle = Quantity("φ_{в}", 120, "deg", "кут віддалення"), Quantity("φ", 50, "deg", "кут повороту кулачка")
    limit, radius = Quantity("[α]", 30, "deg", "допустимий кут тиску"), Quantity("r_{0}", 42, "mm", "початковий радіус")
    torque, stress = Quantity("T", 420, "N·m", "обертальний момент"), Quantity("[τ]", 20, "MPa", "допустиме напруження")
    modulus, n = Quantity("E", 2.1e5, "MPa", "модуль пружності"), Quantity("n", 75, "rpm", "частота обертання")
    s = defined("s", h * (angle / phase - sin(degrees(360) * angle / phase) / (2 * PI)), "mm", "переміщення штовхача")
    v = defined("s′", 2 * h / phase.to("rad") * sin(degrees(180) * angle / phase) ** 2, "mm", "аналог швидкості")
    alpha = defined("α", atan(abs(v - e) / (s + sqrt(radius**2 - e**2))), "deg")
    omega = defined("ω_{1}", PI * n / 30, "rad/s", "кутова швидкість кривошипа")
    rho = defined("ρ", ((radius + s) ** 2 + v**2) ** 1.5 / ((radius + s) ** 2 + 2 * v**2 - (radius + s) * e), "mm")
    motion: list[Block] = [
        PROSE + " Схему механізму показано на рисунку [#scheme], побудови – на аркуші [#sheet:synthesis].",
        Figure("scheme", "Схема кулачкового механізму", picture(), "1 – кулачок; 2 – ролик; 3 – штовхач"),
        "Переміщення штовхача та аналог його швидкості визначаємо за формулами [@kinytskyi], [@practicum]:",
        Formula(s, "s"),
        Formula(v, "v"),
        "Кут тиску в цьому положенні",
        Formula(alpha, "alpha"),
        "Результати розрахунку за формулами ([#s])–([#alpha]) для $φ_{в}$ і $s′_{max}$ зведено в таблицю [#t].",
        numbers_table(30, 6),
        "Перевіряємо умову міцності:",
        Verdict(check, "σ_{H}", "[σ]_{H}", "Умову виконано." if check.passed else "Умову міцності не виконано."),
    ]
    sizes: list[Block] = [
        "Швидкість $~{v}_{B}$ точки $B$ знаходимо з рівняння ($~{v}_{BA}$ ⊥ $AB$, отвір ⌀40) [@koreniako]:",
        Equation(["~{v}_{B} = ~{v}_{A} + ~{v}_{BA}^{τ}"], "plan"),
        "Початковий радіус має задовольняти умову",
        Equation([radius, "≥", sqrt(((v - e) / tan(limit) - s) ** 2 + e**2)]),
        "звідки радіус кривини",
        Formula(rho),
        "Зведений момент інерції",
        Formula(defined("J_{зв}", long_sum(6) / omega**2, "kg·m²"), "inertia"),
        "Кінетична енергія",
        Formula(defined("T_{к}", 0.5 * long_sum(6), "J")),
        "Діаметр вала",
        Formula(defined("d", cbrt(16 * torque * 1000 / (PI * stress)), "mm")),
        Formula(defined("σ", 0.418 * sqrt(modulus * cos(alpha) / maximum(rho, radius / 2)), "MPa", "напруження")),
        "Під час побудови профілю враховуємо:",
        Bullets(["напрям обертання кулачка", "зміщення осі штовхача відносно осі обертання кулачка й радіус ролика"]),
        Section("Профіль кулачка", ["Профіль показано на рисунку [#big], координати – в таблиці [#wide]. " + PROSE]),
        Figure("big", "Профіль кулачка", picture(170)),
        *[PROSE] * 3,
        numbers_table(3, 24, "wide"),
    ]
    return Chapter(
        [Section("Синтез кулачкового механізму", [Section("Закон руху", motion), Section("Основні розміри", sizes)])],
        subject="кулачковий механізм із роликовим штовхачем",
        task=["побудувати діаграми руху штовхача", "визначити найменший радіус кулачка"],
        data=[
            ("хід штовхача", "$h$", "30 мм"),
            ("кут віддалення", "φ_{в}", "120°"),
            ("закон руху", "", "синусоїдальний"),
        ],
        abstract=["Визначено основні розміри механізму й побудовано профіль кулачка."],
        introduction=[PROSE],
        conclusions=[
            "Прийнято початковий радіус кулачка $r_{0}$ = 42 мм.",
            "Кут тиску визначено за формулою ([#alpha]).",
        ],
        keywords=["кулачок", "штовхач", "кут тиску"],
    )


def rich_note(*checks: Check, **fields: object) -> Note:
    """A note with one rich chapter for each check."""
    document = Document(**fields)
    steps = {f"cam{i}": check for i, check in enumerate(checks or [PASSED])}
    sheet = Sheet(name="synthesis", title="Синтез кулачкового механізму", format="A1", kind="study", views=picture())
    sheets = issue_sheets([(step, sheet) for step in steps], document)
    chapters = [(step, rich_chapter(check)) for step, check in steps.items()]
    return assemble(chapters, document, sheets, {step: [check] for step, check in steps.items()})
