"""The standard laws as the note prints them: ζ, δ = dζ/dk and ξ = dδ/dk against the share k of the phase."""

from __future__ import annotations

from dataclasses import dataclass

from kulman.formula import PI, Expr, Number, cos, sin, sqrt


@dataclass(frozen=True)
class Branch:
    """The formulas that hold up to k = `end`, written as `bound`."""

    end: float
    bound: str
    lift: Expr
    velocity: Expr
    acceleration: Expr


@dataclass(frozen=True)
class PrintedLaw:
    """Every standard law is symmetric about k = 1/2, so one of several branches is given only that far."""

    branches: tuple[Branch, ...]
    peak_velocity: Expr
    peak_acceleration: Expr | None
    """None where it is infinite."""


def printed_law(name: str, k: Expr, u: Expr) -> PrintedLaw:
    """Return a law's formulas. `u` is the share of the phase that each rounded end of the uniform law takes."""
    half, two = Number(1) / 2, Number(2)
    match name:
        case "uniform":
            return PrintedLaw((Branch(1, "1", k, Number(1), Number(0)),), Number(1), None)
        case "uniform-rounded":
            ramp = u * (1 - u)
            ends = Branch(u.evaluate(), "u", k**2 / (2 * u * (1 - u)), k / ramp, 1 / ramp)
            middle = Branch(0.5, "1/2", (2 * k - u) / (2 * (1 - u)), 1 / (1 - u), Number(0))
            return PrintedLaw((ends, middle), middle.velocity, ends.acceleration)
        case "parabolic":
            return PrintedLaw((Branch(0.5, "1/2", 2 * k**2, 4 * k, Number(4)),), two, Number(4))
        case "falling-acceleration":
            whole = Branch(1, "1", 3 * k**2 - 2 * k**3, 6 * k * (1 - k), 6 * (1 - 2 * k))
            return PrintedLaw((whole,), Number(1.5), Number(6))
        case "triangular":
            rest = 1 - 2 * k
            first = Branch(0.25, "1/4", 16 * k**3 / 3, 16 * k**2, 32 * k)
            second = Branch(0.5, "1/2", 2 * k - half + 2 * rest**3 / 3, 2 - 4 * rest**2, 16 * rest)
            return PrintedLaw((first, second), two, Number(8))
        case "harmonic":
            whole = Branch(1, "1", (1 - cos(PI * k)) / 2, PI / 2 * sin(PI * k), PI**2 / 2 * cos(PI * k))
            return PrintedLaw((whole,), PI / 2, PI**2 / 2)
        case "cycloidal":
            turn = 2 * PI * k
            return PrintedLaw(
                (Branch(1, "1", k - sin(turn) / (2 * PI), 1 - cos(turn), 2 * PI * sin(turn)),), two, 2 * PI
            )
        case "modified-sine":
            return _modified_sine(k)
        case "modified-trapezoid":
            return _modified_trapezoid(k)
        case "polynomial-345":
            lift = 10 * k**3 - 15 * k**4 + 6 * k**5
            whole = Branch(1, "1", lift, 30 * k**2 * (1 - k) ** 2, 60 * k * (1 - k) * (1 - 2 * k))
            return PrintedLaw((whole,), Number(15) / 8, 10 / sqrt(3))
        case "polynomial-4567":
            lift = 35 * k**4 - 84 * k**5 + 70 * k**6 - 20 * k**7
            whole = Branch(1, "1", lift, 140 * k**3 * (1 - k) ** 3, 420 * k**2 * (1 - k) ** 2 * (1 - 2 * k))
            return PrintedLaw((whole,), Number(35) / 16, 84 / (5 * sqrt(5)))
    raise KeyError(f"the law {name!r} has no printed form")


def _modified_sine(k: Expr) -> PrintedLaw:
    fast, slow, scale = 4 * PI * k, PI * (1 + 4 * k) / 3, 4 + PI
    peak = 4 * PI**2 / scale
    first = Branch(1 / 8, "1/8", (fast - sin(fast)) / (4 * scale), PI * (1 - cos(fast)) / scale, peak * sin(fast))
    lift = (8 + fast - 9 * sin(slow)) / (4 * scale)
    second = Branch(0.5, "1/2", lift, PI / scale * (1 - 3 * cos(slow)), peak * sin(slow))
    return PrintedLaw((first, second), 4 * PI / scale, peak)


def _modified_trapezoid(k: Expr) -> PrintedLaw:
    turn, run, scale = 4 * PI * k, 8 * k - 1, 2 + PI
    peak, below = 8 * PI / scale, 2 * PI * scale
    first = Branch(1 / 8, "1/8", (turn - sin(turn)) / below, 2 * (1 - cos(turn)) / scale, peak * sin(turn))
    second = Branch(3 / 8, "3/8", (32 * PI * k - 8 + PI**2 * run**2) / (16 * PI * scale), (2 + PI * run) / scale, peak)
    lift = (turn * (1 + PI) - PI**2 + sin(turn)) / below
    third = Branch(0.5, "1/2", lift, 2 * (1 + PI + cos(turn)) / scale, -peak * sin(turn))
    return PrintedLaw((first, second, third), Number(2), peak)
