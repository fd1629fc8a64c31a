"""The figure of each family: its extreme or precision positions, dimensioned with the symbols of the text."""

from __future__ import annotations

from kulman.drawing import Drawing, Pen, arc, arc_arrow, dot
from kulman.geometry import direction, polar, unit
from kulman.messages import Words
from kulman_linkage.synthesis.draft import Draft
from kulman_linkage.synthesis.inversion import NUMERALS
from kulman_linkage.synthesis.slotted import SCHEMES
from kulman_linkage.synthesis.verification import Design
from kulman_linkage.synthesis.view import View, short_way
from kulman_linkage.travel import find_travel

FAR, NEAR = "′", "″"
STEEP = 15.0
"""A smaller pressure angle leaves no room for its dimension."""
OVERLAP = "Θ"
"""The drawing font shapes θ like ϑ, the pressure angle; its capital has the shape of the θ in the text."""


def figure(design: Design, words: Words) -> Drawing:
    """Draw what the argument of this design refers to."""
    draft = design.draft
    if draft.precision:
        return _precision(design, words)
    if "least_transmission" in draft:
        return _transmission(design, words)
    return (_slotted if "arm" in draft else _rocker if "coupler" in draft else _slider)(design, words)


def _rotation(view: View) -> None:
    """An arrow outside the crank's circle, as far from the links as may be."""
    pins = [view.at(view.linkage.chain.crank.pin, mark) - view.centre for mark in view.turns]
    middle = max(
        (135, 90, 180, 225), key=lambda angle: min(50, *(abs(short_way(pin, polar(1, angle))) for pin in pins))
    )
    radius = max(view.radius + 4, 13)
    sweep = view.linkage.mechanism.sense * 800 / radius
    view.drawing.add(arc_arrow(view.centre, radius, middle - sweep / 2, sweep))


def _slotted(design: Design, words: Words) -> Drawing:
    draft, output = design.draft, design.linkage.output
    assert output is not None
    names = SCHEMES[draft.inputs.family]
    middle = names.side * 1j * draft["arm"].value
    tip = 1j * (draft["slotted_link"].value - draft["arm"].value) if names.side < 0 else middle
    view = View(design.linkage, {FAR: output.start_angle, NEAR: output.end_angle}, words, [middle, tip])
    middle, tip, centre = middle * view.scale, tip * view.scale, view.centre
    hinges, sliders, pins = (
        [view.at(name, mark) for mark in (FAR, NEAR)] for name in (names.hinge, names.slider, names.pin)
    )
    right = max(hinges, key=lambda at: at.real)
    guide = complex(right.real, sliders[0].imag)
    worst = max([middle, right], key=lambda at: round(abs(at.imag - guide.imag), 6))
    view.thin(1j * (min(middle.imag, 0) - 4), tip + 4j, pen=Pen.AXIS)
    view.thin(*hinges, pen=Pen.DASHED)
    view.thin(min(guide.real, max(at.real for at in sliders) + 11) + 1j * guide.imag, guide + 4, pen=Pen.AXIS)
    for name in dict.fromkeys([names.hinge, "D"]):
        view.path(name, names.pivot, 2)
    rod = draft["rod"].value * view.scale
    foot = complex(worst.real - (rod**2 - (worst.imag - guide.imag) ** 2) ** 0.5, guide.imag)
    steep = design.achieved["pressure_angle_max"] > STEEP
    if steep and worst == middle:
        view.thin(middle, foot, pen=Pen.DASHED)
        view.drawing.add(dot(middle), dot(foot))
    view.mechanism()
    _rotation(view)
    view.letter()
    view.corner("ψ_{max}", 0j, pins[0], pins[1], (0.5, 0.4, 0.6))
    if view.radius > 13:
        turn = design.linkage.mechanism.sense * design.achieved["working_angle"]
        view.angle("φ_{рх}", centre, direction(pins[0] - centre), turn, [view.radius * share for share in (0.6, 0.7)])
    if steep:
        view.corner("ϑ_{max}", foot, foot + rod, worst, (0.4, 0.3, 0.5))
    below = names.side < 0 and guide.imag < hinges[0].imag + 8
    view.length("H", sliders[0], sliders[1], [-1j if below else 1j], outside=False)
    view.length("f", guide, worst, [1], outside=False)
    if names.side < 0:
        view.length("a", centre + 1j * view.radius, tip, [1])
    view.length(draft["centre_distance"].symbol, centre, 0j, [1])
    view.length("h", centre, guide, [1])
    return view.finish()


def _slider(design: Design, words: Words) -> Drawing:
    output = design.linkage.output
    assert output is not None
    view = View(design.linkage, {FAR: output.high_angle, NEAR: output.low_angle}, words)
    far, near = view.at("C", FAR), view.at("C", NEAR)
    view.thin(-view.radius - 4, max(view.radius + 4, near.real * bool(far.imag)), pen=Pen.AXIS)
    view.mechanism()
    _rotation(view)
    view.letter()
    view.corner(OVERLAP, 0j, far, near, (0.7, 0.55, 0.85))
    view.length("H", near, far, [1j if far.imag >= 0 else -1j], outside=False)
    view.length("e", near.real + 0j, far + 6, [1])
    return view.finish()


def _rocker(design: Design, words: Words) -> Drawing:
    draft, travel = design.draft, find_travel(design.linkage.mechanism, 3)
    assert travel is not None
    view = View(design.linkage, {FAR: travel.low_angle, NEAR: travel.high_angle}, words)
    pivot, far, near = view.at("D"), view.at("C", FAR), view.at("C", NEAR)
    rocker = abs(far - pivot)
    view.thin(-view.radius - 4, pivot + 4, pen=Pen.AXIS)
    view.path("C", "D")
    if "time_ratio" in draft:
        view.thin(far, near, pen=Pen.DASHED)
    view.mechanism()
    _rotation(view)
    view.letter()
    view.corner("ψ_{max}", pivot, far, near, (0.72, 0.62, 0.8))
    view.angle("ψ′", pivot, 0, travel.low, [rocker * share for share in (0.26, 0.2)], 2)
    view.angle("ψ″", pivot, 0, travel.high, [rocker * share for share in (0.46, 0.52)], 2)
    if "corner" in draft:
        view.corner("β", far, 0j, pivot, (0.22, 0.16, 0.3))
    view.corner(OVERLAP, 0j, far, near, (0.7, 0.85, 0.55))
    if "rod" in draft:
        _six_bar(view, draft)
    view.centre_distance(draft["centre_distance"].symbol)
    return view.finish()


def _six_bar(view: View, draft: Draft) -> None:
    pivot, far, near = view.at("D"), view.at("E", FAR), view.at("E", NEAR)
    along = unit(far - near)
    foot = near - along * ((near - pivot) / along).real
    view.length("H", near, far, [1j * along], outside=False)
    if "slope" in draft:
        middle = pivot + 1j * along * abs(view.at("C") - pivot)
        worst = max([view.at("C", NEAR), middle], key=lambda at: round(abs(((at - foot) / along).imag), 6))
        view.length("f", worst, foot + along * ((view.at("C", NEAR) - foot) / along).real, [-along], outside=False)
        view.length("h", pivot, far + 6 * along, [along])
        view.angle("α", near, 0, direction(along), [abs(far - near) * share for share in (0.7, 0.55, 0.4, 1.3)], 7)
    else:
        view.length("e", pivot, foot + far.real - foot.real + 6, [1])
        view.length("x″", pivot - 7j, near, [-1j], outside=False)
        view.length("x′", pivot - 7j, far, [-1j], outside=False)


def _transmission(design: Design, words: Words) -> Drawing:
    view = View(design.linkage, {FAR: 0, NEAR: 180}, words)
    pivot = view.at("D")
    view.thin(-view.radius - 4, pivot + 4, pen=Pen.AXIS)
    view.path("C", "D")
    view.mechanism()
    _rotation(view)
    view.letter()
    for mark, symbol in ((FAR, "γ_{min}"), (NEAR, "γ_{max}")):
        view.corner(symbol, view.at("C", mark), view.at("B", mark), pivot, (0.25, 0.32, 0.18))
    view.centre_distance(design.draft["centre_distance"].symbol)
    return view.finish()


def _precision(design: Design, words: Words) -> Drawing:
    draft, marks = design.draft, [f"_{{{n}}}" for n in NUMERALS]
    crank_held = "first_crank" in draft
    known, sought = "CB" if crank_held else "BC"
    origin = 0 if crank_held else draft["centre_distance"].value
    inverted = [origin + complex(draft[f"u:{n}"].value, draft[f"w:{n}"].value) for n in NUMERALS]
    cranks, outputs = zip(*draft.precision, strict=True)
    view = View(design.linkage, dict(zip(marks, cranks, strict=True)), words, inverted)
    points, centre = [at * view.scale for at in inverted], view.at(sought)
    bearings = [short_way(points[0] - centre, at - centre) for at in points]
    first = direction(points[0] - centre) + min(bearings) - 4
    view.drawing.add(arc(centre, abs(points[0] - centre), first, max(bearings) - min(bearings) + 8, Pen.THIN))
    for at in points[1:]:
        view.thin(centre, at, pen=Pen.DASHED)
        view.drawing.add(dot(at, 0.9))
    end = view.at("D").real if "rocker" in draft else view.radius
    view.thin(-view.radius - 4, max(end, view.radius) + 4, pen=Pen.AXIS)
    view.mechanism()
    _turns(view, "φ", 0j, cranks, view.radius, crank_held)
    if "rocker" in draft:
        _turns(view, "ψ", view.at("D"), outputs, draft["rocker"].value * view.scale, not crank_held)
        view.centre_distance(draft["centre_distance"].symbol)
    else:
        sliders = sorted(marks, key=lambda mark: abs(view.at("C", mark).real))
        view.length("e", 0j, view.at("C", sliders[-1]), [1 if view.at("C", sliders[-1]).real > 0 else -1])
        side = -1j if view.at("B", marks[1]).imag > 0 else 1j
        start = side * 7
        for mark in sliders:
            view.length(f"s{mark}", start, view.at("C", mark), [side], outside=False)
    view.letter()
    for at, mark in zip(points[1:], marks[1:], strict=True):
        view.drawing.label(f"{known}′{mark}", at, at - centre, gap=2)
    return view.finish()


def _turns(view: View, letter: str, pivot: complex, angles: tuple[float, ...], reach: float, held: bool) -> None:
    """Dimension a link's three angles; of the held link, its first angle and its two turns from it."""
    for index, (n, angle) in enumerate(zip(NUMERALS, angles, strict=True)):
        radius = (0.36 * reach, 0.66 * reach, reach + 11)[index] if reach > 24 else reach + 9 + 8 * index
        radii = [radius, radius + 3, radius - 2]
        if held and index:
            view.angle(f"Δ{letter}_{{{n}}}", pivot, angles[0], angle - angles[0], radii, reach)
        else:
            view.angle(f"{letter}_{{{'0' if held else n}}}", pivot, 0, angle, radii, min(reach, radius - 2))
