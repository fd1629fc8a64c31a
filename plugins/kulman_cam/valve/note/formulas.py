"""The printed formulas of the laws given by segments: scalar twins of the lobes, held to them by tests."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from kulman.formula import PI, Expr, Quantity, cos, sin
from kulman_cam.valve.note.writer import Writer
from kulman_cam.valve.sheets.segments import segments

Branch = Callable[[Quantity], tuple[Expr, Expr, Expr]]
"""s, s′ and s″ from the angle φ since the start of a segment."""


@dataclass(frozen=True)
class PrintedLobe:
    """A law as the note prints it."""

    constants: Sequence[Sequence[Quantity]]
    """Groups of formulas; the message `constants.<kind>.<index>` leads up to each."""
    branches: Sequence[Branch]
    """For the segments in order."""
    unit: str = "rad"
    """That of φ."""


def spans(writer: Writer) -> list[Quantity]:
    """Record the lengths of the segments in radians."""
    return [
        writer.sheet.found(f"valve_span:{p.number}", f"Φ_{{{p.number}}}", math.radians(p.angle), "rad", digits=4)
        for p in segments(writer.design)
    ]


def cosine_ramp(writer: Writer, span: Quantity) -> tuple[Quantity, Branch]:
    """Return s′ at the end of the ramp s = S0·(1 − cos(πφ/2Φ0)), and the ramp's formulas."""
    gap = writer.clearance
    speed = writer.sheet.define("valve_ramp_velocity", "s′_{0}", PI * gap / (2 * span), "mm", digits=4)

    def ramp(x: Quantity) -> tuple[Expr, Expr, Expr]:
        turn = PI * x / (2 * span)
        return gap * (1 - cos(turn)), speed * sin(turn), PI * speed / (2 * span) * cos(turn)

    return speed, ramp


def kurz(writer: Writer) -> PrintedLobe:
    """Kurz's law, with its coefficients in closed form."""
    sheet, gap, (f0, f1, f2, f3) = writer.sheet, writer.clearance, spans(writer)
    z = sheet.given("valve_negative_ratio", "z", writer.inputs.negative_ratio)
    v0, ramp = cosine_ramp(writer, f0)

    def helper(number: int, formula: Expr) -> Quantity:
        return sheet.define(f"valve_helper_{number}", f"k_{{{number}}}", formula, digits=4)

    def factor(number: int, formula: Expr) -> Quantity:
        return sheet.define(f"valve_factor_{number}", f"c_{{{number}}}", formula, "mm", digits=4)

    def lift(number: int, formula: Expr) -> Quantity:
        return sheet.define(f"valve_end_lift:{number}", f"S_{{{number}}}", formula, "mm", digits=4)

    k1, k2, k3 = helper(1, 8 * z * (f2 / PI) ** 2), helper(2, (5 + z) * f3**2 / 6), helper(3, (4 + 2 * z) * f3 / 3)
    k4, k5 = helper(4, k1 + k2 + k3 * f2), helper(5, k3 + 4 * z * f2 / PI)
    c11 = factor(11, (k4 * v0 + k5 * (writer.stroke - gap)) / (2 * k4 + k5 * f1))
    c12, c32 = factor(12, (c11 - v0) * f1 / PI), factor(32, (2 * c11 - v0) / k5)
    c21, c22, c33 = factor(21, c32 * k3), factor(22, c32 * k1), factor(33, c32 * k2)
    c31 = factor(31, c32 * (1 - z) / (6 * f3**2))
    s1 = lift(1, gap + c11 * f1)
    s2 = lift(2, s1 + c21 * f2 + c22)

    def first(x: Quantity) -> tuple[Expr, Expr, Expr]:
        turn, rate = PI * x / f1, PI / f1
        return gap + c11 * x - c12 * sin(turn), c11 - c12 * rate * cos(turn), c12 * rate**2 * sin(turn)

    def second(x: Quantity) -> tuple[Expr, Expr, Expr]:
        turn, rate = PI * x / (2 * f2), PI / (2 * f2)
        return s1 + c21 * x + c22 * sin(turn), c21 + c22 * rate * cos(turn), -c22 * rate**2 * sin(turn)

    def third(x: Quantity) -> tuple[Expr, Expr, Expr]:
        u = f3 - x
        return s2 + c31 * u**4 - c32 * u**2 + c33, 2 * c32 * u - 4 * c31 * u**3, 12 * c31 * u**2 - 2 * c32

    groups = [v0], [k1, k2, k3, k4, k5], [c11, c12, c32, c21, c22, c33, c31], [s1, s2]
    return PrintedLobe(groups, [ramp, first, second, third])


def sine_ramp(writer: Writer, span: Quantity) -> tuple[Quantity, Branch]:
    """Return s′ at the end of a ramp whose acceleration is half a sine wave, and the ramp's formulas."""
    gap = writer.clearance
    speed = writer.sheet.define("valve_ramp_velocity", "s′_{0}", 2 * gap / span, "mm", digits=4)

    def ramp(x: Quantity) -> tuple[Expr, Expr, Expr]:
        turn = PI * x / span
        return gap * (x / span - sin(turn) / PI), gap / span * (1 - cos(turn)), PI * gap / span**2 * sin(turn)

    return speed, ramp


def shaped(writer: Writer) -> PrintedLobe:
    """Only the ramp has formulas; the rest of the law is a table of knots."""
    speed, ramp = sine_ramp(writer, spans(writer)[0])
    return PrintedLobe([[speed]], [ramp])


def shockless(writer: Writer) -> PrintedLobe:
    """The five-segment law, from the two heights that the end conditions gave."""
    sheet, figures, (f0, f1, f2, f3, f4) = writer.sheet, writer.design.lobe.figures, spans(writer)
    m = sheet.given("valve_nose_ratio", "m_{a}", writer.inputs.nose_ratio)
    up = sheet.found("valve_up", "A", figures["positive"], "mm", digits=4)
    down = sheet.found("valve_down", "B", figures["negative"], "mm", digits=4)
    v0, ramp = sine_ramp(writer, f0)

    def end(number: int, lift: Expr, velocity: Expr) -> tuple[Quantity, Quantity]:
        return (
            sheet.define(f"valve_end_lift:{number}", f"S_{{{number}}}", lift, "mm", digits=4),
            sheet.define(f"valve_end_velocity:{number}", f"s′_{{{number}}}", velocity, "mm", digits=4),
        )

    s1, v1 = end(1, writer.clearance + v0 * f1 + 0.3 * up * f1**2, v0 + 0.75 * up * f1)
    s2, v2 = end(2, s1 + v1 * f2 + 45 * up * f2**2 / 91, v1 + 12 * up * f2 / 13)

    def share(x: Quantity, span: Quantity) -> Quantity:
        return sheet.define("valve_share", "u", x / span)

    def cubic(x: Quantity, span: Quantity) -> tuple[Expr, Expr, Expr]:
        u = share(x, span)
        return u**2 / 2 - u / 4 + (1 - (1 - u) ** 5) / 20, u - (1 - (1 - u) ** 4) / 4, 1 - (1 - u) ** 3

    def first(x: Quantity) -> tuple[Expr, Expr, Expr]:
        twice, once, shape = cubic(x, f1)
        return writer.clearance + v0 * x + up * f1**2 * twice, v0 + up * f1 * once, up * shape

    def second(x: Quantity) -> tuple[Expr, Expr, Expr]:
        u = share(x, f2)
        return s1 + v1 * x + up * f2**2 * (u**2 / 2 - u**14 / 182), v1 + up * f2 * (u - u**13 / 13), up * (1 - u**12)

    def third(x: Quantity) -> tuple[Expr, Expr, Expr]:
        twice, once, shape = cubic(x, f3)
        return s2 + v2 * x - down * f3**2 / m * twice, v2 - down * f3 / m * once, -down / m * shape

    def fourth(x: Quantity) -> tuple[Expr, Expr, Expr]:
        rest, drop = 1 - share(x, f4), 1 - 1 / m
        lift = writer.stroke - down * f4**2 * (rest**2 / 2 - drop * rest**4 / 12)
        return lift, down * f4 * (rest - drop * rest**3 / 3), -down * (1 - drop * rest**2)

    return PrintedLobe([[v0], [s1, v1, s2, v2]], [ramp, first, second, third, fourth])
