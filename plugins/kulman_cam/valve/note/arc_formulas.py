"""The printed geometry and motion of the arc cams. They are scalar twins of `arcs`, held to it by tests."""

from __future__ import annotations

from kulman.formula import Expr, Quantity, acos, asin, atan, cos, degrees, sin, sqrt, tan
from kulman_cam.valve.note.formulas import Branch, PrintedLobe
from kulman_cam.valve.note.writer import Writer


def arcs(writer: Writer) -> PrintedLobe:
    """Solve the triangle of the cam axis and the two centres, and give the motion on the flank and on the nose."""
    sheet, r0, roller = writer.sheet, writer.base, writer.roller
    r2 = sheet.given("valve_nose", "r_{2}", writer.inputs.needed("nose_radius"), "mm")
    e2 = sheet.define("valve_nose_distance", "e_{2}", r0 + writer.stroke - r2, "mm", digits=5)
    steps, turn, flank = (_straight if writer.kind == "tangential" else _curved)(writer, r2, e2)
    first = sheet.define("valve_span:1", "Φ_{1}", turn, "deg", decimals=2)
    second = sheet.define("valve_span:2", "Φ_{2}", sheet["valve_rise"] - first, "deg", decimals=2)

    def nose(x: Quantity) -> tuple[Expr, Expr, Expr]:
        t = sheet.define("valve_left", "γ", second - x, "deg", decimals=2)
        if not roller.value:
            return e2 * cos(t) + r2 - r0, e2 * sin(t), -e2 * cos(t)
        q = sheet.define("valve_reach:2", "q", sqrt((r2 + roller) ** 2 - (e2 * sin(t)) ** 2), "mm", digits=4)
        bend = -e2 * cos(t) - e2**2 * cos(2 * t) / q - e2**4 * sin(2 * t) ** 2 / (4 * q**3)
        return e2 * cos(t) + q - r0 - roller, e2 * sin(t) * (1 + e2 * cos(t) / q), bend

    return PrintedLobe([[e2, *steps], [first, second]], [flank, nose], "deg")


def _straight(writer: Writer, r2: Quantity, e2: Quantity) -> tuple[list[Quantity], Expr, Branch]:
    prime = writer.base + writer.roller
    rise = writer.sheet.define("valve_rise", "φ_{в}", acos((writer.base - r2) / e2), "deg", decimals=2)

    def flank(x: Quantity) -> tuple[Expr, Expr, Expr]:
        return prime * (1 / cos(x) - 1), prime * tan(x) / cos(x), prime * (1 + 2 * tan(x) ** 2) / cos(x)

    return [rise], atan(e2 * sin(rise) / prime), flank


def _curved(writer: Writer, r2: Quantity, e2: Quantity) -> tuple[list[Quantity], Expr, Branch]:
    sheet, r0, roller, convex = writer.sheet, writer.base, writer.roller, writer.kind == "convex-arc"
    r1 = sheet.given("valve_flank", "r_{1}", writer.inputs.needed("flank_radius"), "mm")
    e1 = sheet.define("valve_flank_distance", "e_{1}", r1 - r0 if convex else r1 + r0, "mm", digits=6)
    between, rod = (r1 - r2, r1 + roller) if convex else (r1 + r2, r1 - roller)
    cosine = (between**2 - e1**2 - e2**2 if convex else e1**2 + e2**2 - between**2) / (2 * e1 * e2)
    rise = sheet.define("valve_rise", "φ_{в}", acos(cosine), "deg", decimals=2)
    sweep = asin(e2 * sin(rise) / between)
    obtuse = e2.value**2 > e1.value**2 + between.evaluate() ** 2
    beta = sheet.define("valve_sweep", "β", degrees(180) - sweep if obtuse else sweep, "deg", decimals=3)
    turn: Expr = beta
    if roller.value:
        turn = atan(rod * sin(beta) / (rod * cos(beta) - e1 if convex else e1 - rod * cos(beta)))
        turn = turn if turn.evaluate() > 0 else degrees(180) + turn

    def flank(x: Quantity) -> tuple[Expr, Expr, Expr]:
        if not roller.value:
            return e1 * (1 - cos(x)), e1 * sin(x), e1 * cos(x)
        q = sheet.define("valve_reach:1", "q", sqrt(rod**2 - (e1 * sin(x)) ** 2), "mm", digits=5)
        along, second, third = e1 * cos(x), e1**2 * cos(2 * x) / q, e1**4 * sin(2 * x) ** 2 / (4 * q**3)
        if convex:
            return q - along - r0 - roller, e1 * sin(x) * (1 - along / q), along - second - third
        return along - q - r0 - roller, e1 * sin(x) * (along / q - 1), second + third - along

    return [e1, rise, beta], turn, flank
