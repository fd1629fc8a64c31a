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
    view = View(design.linkage, {FAR: output.start_angle, NEAR: output.end_angle}, words)
    pivot, centre, sense = view.at(names.pivot), view.centre, design.linkage.mechanism.sense
    hinges, sliders, pins = (
        [view.at(name, mark) for mark in (FAR, NEAR)] for name in (names.hinge, names.slider, names.pin)
    )
    middle = pivot + names.side * 1j * draft["arm"].value * view.scale
    guide = complex(0, sliders[0].imag)
    heights = [centre.imag + view.radius, middle.imag, pivot.imag, guide.imag]
    view.thin(1j * (min(heights) - 4), 1j * (max(heights) + 4), pen=Pen.AXIS)
    view.thin(*hinges, pen=Pen.DASHED)
    view.path(names.hinge, names.pivot, 3)
    right = max(hinges, key=lambda at: at.real)
    view.thin(max(sliders, key=lambda at: at.real) + 11, guide + right.real + 4, pen=Pen.AXIS)
    worst = max([middle, right], key=lambda at: round(abs(at.imag - guide.imag), 6))
    rod = draft["rod"].value * view.scale
    foot = guide + worst.real - (rod**2 - (worst.imag - guide.imag) ** 2) ** 0.5
    steep = design.achieved["pressure_angle_max"] > 15
    if steep and worst == middle:
        view.thin(middle, foot, pen=Pen.DASHED)
        view.drawing.add(dot(middle), dot(foot))
    view.mechanism()
    _rotation(view)
    view.letter()
    view.corner("ψ", pivot, *pins, (0.5, 0.4, 0.6))
    start = direction(pins[0] - centre)
    turns = design.achieved["working_angle"], design.achieved["idle_angle"]
    if view.radius > 13:
        view.angle("φ_{рх}", centre, start, sense * turns[0], [view.radius * share for share in (0.6, 0.7)])
    if steep:
        view.corner("ϑ_{max}", foot, foot + rod, worst, (0.4, 0.3, 0.5))
    view.length("H", *sliders, [-1j * (1 if names.side < 0 and guide.imag < hinges[0].imag + 8 else -1)], False)
    view.length("f", guide + worst.real, worst, [1], outside=False)
    view.length(draft["centre_distance"].symbol, centre, pivot, [1])
    view.length("h", centre, guide + right.real, [1])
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
    view.corner("θ", 0j, far, near, (0.7, 0.55, 0.85))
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
    view.corner("ψ", pivot, far, near, (0.72, 0.62, 0.8))
    if "far_angle" in draft or "corner" not in draft:
        view.angle("ψ′", pivot, 0, travel.low, [rocker * share for share in (0.26, 0.2)], 2)
        view.angle("ψ″", pivot, 0, travel.high, [rocker * share for share in (0.46, 0.52)], 2)
    else:
        view.corner("β", far, 0j, pivot, (0.22, 0.16, 0.3))
    view.corner("θ", 0j, far, near, (0.7, 0.85, 0.55))
    if "rod" in draft:
        _six_bar(view, draft)
    view.length(draft["centre_distance"].symbol, 0j, pivot, [-1j])
    return view.finish()


def _six_bar(view: View, draft: Draft) -> None:
    pivot, far, near = view.at("D"), view.at("E", FAR), view.at("E", NEAR)
    along = unit(far - near)
    foot = near - along * ((near - pivot) / along).real
    view.length("H", near, far, [1j * along], outside=False)
    if "slope" in draft:
        view.length("h", pivot, far + 6 * along, [along])
        view.angle("α", near, 0, direction(along), [abs(far - near) * share for share in (0.7, 0.55)], 7)
    else:
        view.length("e", pivot, foot + far.real - foot.real + 6, [1])
        view.length("x″", pivot, near, [-1j])
        view.length("x′", pivot, far, [-1j])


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
    view.length(design.draft["centre_distance"].symbol, 0j, pivot, [-1j])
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
    start = direction(points[0] - centre) + min(bearings) - 4
    view.drawing.add(arc(centre, abs(points[0] - centre), start, max(bearings) - min(bearings) + 8, Pen.THIN))
    for at in points[1:]:
        view.thin(centre, at, pen=Pen.DASHED)
        view.drawing.add(dot(at, 0.9))
    end = view.at("D").real if "rocker" in draft else view.radius
    view.thin(-view.radius - 4, max(end, view.radius) + 4, pen=Pen.AXIS)
    view.mechanism()
    view.letter()
    for at, mark in zip(points[1:], marks[1:], strict=True):
        view.drawing.label(f"{known}′{mark}", at, at - centre, gap=2)
    _turns(view, "φ", 0j, cranks, view.radius, crank_held)
    if "rocker" in draft:
        _turns(view, "ψ", view.at("D"), outputs, draft["rocker"].value * view.scale, not crank_held)
        view.length(draft["centre_distance"].symbol, 0j, view.at("D"), [-1j])
    else:
        sliders = sorted(marks, key=lambda mark: abs(view.at("C", mark).real))
        view.length("e", 0j, view.at("C", sliders[-1]), [1 if view.at("C", sliders[-1]).real > 0 else -1])
        for mark in sliders:
            view.length(f"s{mark}", 0j, view.at("C", mark), [1j])
    return view.finish()


def _turns(view: View, letter: str, pivot: complex, angles: tuple[float, ...], reach: float, held: bool) -> None:
    """Dimension a link's three angles; of the held link, its first angle and its two turns from it."""
    for index, (n, angle) in enumerate(zip(NUMERALS, angles, strict=True)):
        radii = [max(reach * 0.3, 10) + index * max(reach * 0.2, 7) + shift for shift in (0, 2, -2)]
        if held and index:
            view.angle(f"Δ{letter}_{{{n}}}", pivot, angles[0], angle - angles[0], radii, reach)
        else:
            view.angle(f"{letter}_{{{'0' if held else n}}}", pivot, 0, angle, radii, min(reach, radii[-1]))
