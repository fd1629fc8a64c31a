"""The diagram of tolerance zones, to scale along the deviations."""

from __future__ import annotations

from kulman.drawing import Drawing, Hatch, Pen, Text, arrow, arrowhead, dimensions, line, outline
from kulman.geometry import Contour
from kulman.messages import Words
from kulman_fit.limits import Fit, Zone

_HEIGHT = 78.0
_HOLE, _SHAFT, _WIDTH = 42.0, 112.0, 26.0
"""Where each zone begins, and how wide both are, in millimetres of paper."""


def signed(deviation: float, words: Words) -> str:
    """Print a deviation with its sign."""
    return "+" * (deviation > 0) + words.size(deviation)


def extremes(fit: Fit) -> list[tuple[str, float, float]]:
    """Return the two extremes of a fit: the symbol, and the deviations of the hole and the shaft that give it."""
    loose, tight = {"clearance": ("S_{max}", "S_{min}"), "interference": ("N_{min}", "N_{max}")}.get(
        fit.kind, ("S_{max}", "N_{max}")
    )
    return [(loose, fit.hole.upper, fit.shaft.lower), (tight, fit.hole.lower, fit.shaft.upper)]


def zone_diagram(fit: Fit, words: Words) -> Drawing:
    """Draw both zones about the zero line, with their tolerances and the extremes of the fit."""
    levels = (0, fit.hole.lower, fit.hole.upper, fit.shaft.lower, fit.shaft.upper)
    scale = _HEIGHT / (max(levels) - min(levels))
    view = Drawing(line(0j, 160 + 0j, pen=Pen.MEDIUM), arrow(8 - 24j, 8 + 0j))
    view.add(Text("0", -1.5 + 0j, anchor=1 + 0.5j), Text("+", 1 + 2j), Text("−", 1 - 5j))
    view.add(Text(f"⌀{words.size(fit.diameter, 4)}", 6.8 - 15j, anchor=0.5, angle=90))
    zones = ((fit.hole, _HOLE, 45), (fit.shaft, _SHAFT, 135))
    for zone, left, angle in zones:
        low, high = 1j * scale * zone.lower, 1j * scale * zone.upper
        box = Contour.polygon((left + low, left + _WIDTH + low, left + _WIDTH + high, left + high))
        view.add(Hatch(box, angle), outline(box))
    spans = list(zip(extremes(fit), (83.0, 99.0), strict=True))
    for (_, hole, shaft), x in spans:
        for level, start, end in ((hole, _HOLE + _WIDTH, x + 2), (shaft, _SHAFT, x - 2)):
            if level:
                view.add(line(complex(start, scale * level), complex(end, scale * level), pen=Pen.THIN))
    for (symbol, hole, shaft), x in spans:
        _span(view, f"{symbol} = {words.size(abs(hole - shaft))}", x, scale * hole, scale * shaft)
    for (zone, left, _), letter, side in zip(zones, "Dd", (-1, 1), strict=True):
        edge, tolerance = left + _WIDTH * (side > 0), zone.upper - zone.lower
        ends = [complex(edge, scale * level) for level in (zone.lower, zone.upper)]
        dimensions.linear(
            view, ends[0], ends[1], side, tolerance, f"T_{{{letter}}} = {words.size(tolerance)}", scale=scale
        )
        _name(view, zone, left + _WIDTH / 2, scale, words)
    return view


def _span(view: Drawing, text: str, x: float, first: float, second: float) -> None:
    """Dimension the gap between two levels, on the upright line at `x`."""
    low, high = sorted((first, second))
    start, end = complex(x, low), complex(x, high)
    if low == high:
        view.leader(text, start)
        return
    sense, tail = (1j, 0j) if high - low >= 9 else (-1j, 6j)
    view.add(line(start - tail, end + tail, pen=Pen.MARK), arrowhead(start, -sense), arrowhead(end, sense))
    figure = Text(text, complex(x - 2.4, 0), anchor=0.5, angle=90)
    needed = figure.line.width + 4
    low, high = _clear_of_zero(low, high)
    middle = (low + high) / 2
    if high - low < needed:
        tip, outwards = (end, 1j) if end.imag > 0 else (start, -1j)
        view.add(line(tip, tip + outwards * (needed + 4), pen=Pen.MARK))
        middle = (tip + outwards * (needed / 2 + 4)).imag
    view.write(figure.moved(1j * middle))


def _clear_of_zero(low: float, high: float) -> tuple[float, float]:
    """The longer part of a stretch that the zero line cuts."""
    if low < 0 < high:
        return (0, high) if high >= -low else (low, 0)
    return low, high


def _name(view: Drawing, zone: Zone, middle: float, scale: float, words: Words) -> None:
    """Write the deviations at the zone's edges, and the class within it if there is room."""
    symbols = ("ES", "EI") if zone.letters.isupper() else ("es", "ei")
    for symbol, level, side in zip(symbols, (zone.upper, zone.lower), (1j, -1j), strict=True):
        view.label(f"{symbol} = {signed(level, words)}", complex(middle, scale * level), side)
    low, high = _clear_of_zero(scale * zone.lower, scale * zone.upper)
    centre = complex(middle, (low + high) / 2)
    if high - low >= 9:
        name = Text(zone.name, centre, 5, 0.5 + 0.5j)
        view.erase(name.ink.envelope.buffer(1, join_style="mitre"), thin_only=True)
        view.add(name)
    else:
        view.leader(zone.name, [centre - 11, centre + 11], height=5, end="dot")
