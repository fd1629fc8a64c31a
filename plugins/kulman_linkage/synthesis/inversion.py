"""Function generation through three positions, by inversion.

The link of unknown length is held in its first position, and the rest is turned back about that link's pivot. The known
hinge of the coupler then takes three places on a circle whose centre is the unknown hinge. So only the turns of the
held link count, and its first angle is found with its length.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from kulman.errors import InputError
from kulman.formula import Expr, Quantity, acos, cos, sin, sqrt
from kulman.geometry import polar
from kulman_linkage.motion import Array
from kulman_linkage.synthesis.draft import Draft
from kulman_linkage.synthesis.rocker import COUPLER, CRANK, FRAME, ROCKER, build_four_bar
from kulman_linkage.synthesis.slider import build_slider_crank

NUMERALS = ("I", "II", "III")
_BRANCH = "The three positions do not lie on one assembly, so the linkage cannot move from one to the next."
_APART = "The linkage comes apart between the first position and the third."


def four_bar(draft: Draft) -> None:
    """With the crank given, hold the rocker; with only the rocker given, hold the crank."""
    if len(draft.inputs.rocker_angles or ()) != 3:
        raise InputError("rocker_angles", "One angle is wanted for each crank angle.", "Give three.")
    frame, cranks = draft.size("centre_distance", FRAME), _crank_angles(draft)
    rockers = _series(draft, "rocker_angle", "ψ", draft.inputs.rocker_angles or (), "deg")
    if draft.inputs.crank:
        crank = draft.size("crank", CRANK)
        places = [(crank * cos(angle) - frame, crank * sin(angle)) for angle in cranks]
        inputs, outputs = _values(cranks), _invert(draft, places, rockers, "rocker", "coupler", "BCD")
    else:
        rocker = draft.size("rocker", ROCKER)
        places = [(frame + rocker * cos(angle), rocker * sin(angle)) for angle in rockers]
        inputs, outputs = _invert(draft, places, cranks, "crank", "coupler", "CBA"), _values(rockers)
    a, b, c, d = (draft[key].value for key in ("crank", "coupler", "rocker", "centre_distance"))
    sides = {(polar(c, psi) / (d - polar(a, phi))).imag > 0 for phi, psi in zip(inputs, outputs, strict=True)}
    draft.require(len(sides) == 1, _BRANCH)
    diagonal = np.abs(d - a * np.exp(1j * _swept(inputs)))
    draft.require(abs(b - c) * 1.0001 < diagonal.min() and diagonal.max() * 1.0001 < b + c, _APART)
    build_four_bar(draft, "left" if sides.pop() else "right")
    turns = abs(b - c) * 1.0001 < abs(d - a) and (d + a) * 1.0001 < b + c
    if turns and d < a:  # both cranks turn fully, so nothing rocks
        del draft.geometry["output"]
    _drive(draft, inputs, outputs, turns)


def slider_crank(draft: Draft) -> None:
    """Hold the crank; the slider's hinge is the known point."""
    cranks = _crank_angles(draft)
    positions = _series(draft, "slider_position", "s", draft.inputs.slider_positions or (), "mm")
    offset = draft.size("offset", "e") if draft.inputs.offset else draft.assume("offset", "e", 0, "mm")
    inputs = _invert(draft, [(position, offset) for position in positions], cranks, "crank", "rod", "CBA")
    crank, rod = draft["crank"].value, draft["rod"].value
    sides = {place.value > polar(crank, angle).real for angle, place in zip(inputs, positions, strict=True)}
    draft.require(len(sides) == 1, _BRANCH)
    draft.require(np.abs(crank * np.sin(_swept(inputs)) - offset.value).max() * 1.0001 < rod, _APART)
    build_slider_crank(draft, offset.value, "forward" if sides.pop() else "back")
    _drive(draft, inputs, _values(positions), (crank + abs(offset.value)) * 1.0001 < rod)


def _values(quantities: Sequence[Quantity]) -> list[float]:
    return [quantity.value for quantity in quantities]


def _series(draft: Draft, key: str, letter: str, values: Sequence[float], unit: str) -> list[Quantity]:
    return [draft.given(f"{key}:{n}", f"{letter}_{{{n}}}", unit, x) for n, x in zip(NUMERALS, values, strict=True)]


def _crank_angles(draft: Draft) -> list[Quantity]:
    first, second, third = angles = draft.inputs.crank_angles or (0, 0, 0)
    steps = second - first, third - second
    if steps[0] * steps[1] <= 0 or min(map(abs, steps)) < 1 or abs(third - first) > 359:
        cause = "They must all rise or all fall, by at least 1° each and within one turn."
        raise InputError("crank_angles", cause, "List them as the crank passes them, such as [-30, 20, 70].")
    return _series(draft, "crank_angle", "φ", angles, "deg")


def _swept(angles: Sequence[float]) -> Array:
    """In radians: the ends of the crank's travel, and each right angle within it, where a group's margin is extreme."""
    low, high = min(angles), max(angles)
    return np.asarray(np.radians([low, high, *range(90 * math.ceil(low / 90), math.ceil(high), 90)]))


def _invert(
    draft: Draft, places: Sequence[tuple[Expr, Expr]], angles: Sequence[Quantity], held: str, link: str, points: str
) -> list[float]:
    """Size the `held` link and the `link` hinged to it. Return the held link's three true angles.

    `points` names the known hinge, the unknown one and the held link's pivot, from which `places` are measured.
    """
    known, sought, pivot = tuple(points)
    draft.say(f"invert.{held}")
    draft.say("invert.places", known=known, pivot=pivot)
    xs, ys = [], []
    for n, (along, across), angle in zip(NUMERALS, places, angles, strict=True):
        shown = n == "II"
        x = draft.derive(f"x:{n}", f"x_{{{n}}}", along, shown=shown)
        y = draft.derive(f"y:{n}", f"y_{{{n}}}", across, shown=shown)
        if shown:
            draft.say(f"invert.{held}_turn")
        turn = draft.derive(f"turn:{n}", f"Δ{angle.symbol}", angle - angles[0], "deg", shown)
        if shown:
            draft.say("invert.turned", known=known)
        xs.append(draft.derive(f"u:{n}", f"u_{{{n}}}", x * cos(turn) + y * sin(turn), shown=shown))
        ys.append(draft.derive(f"w:{n}", f"w_{{{n}}}", y * cos(turn) - x * sin(turn), shown=shown))
    draft.say("invert.table")
    x, y = _centre(draft, xs, ys, known, sought)
    draft.say(f"invert.{held}_length")
    draft.find(held, CRANK if held == "crank" else ROCKER, sqrt(x**2 + y**2))
    draft.say("invert.coupler")
    draft.find(link, COUPLER, sqrt((x - xs[0]) ** 2 + (y - ys[0]) ** 2))
    draft.say(f"invert.{held}_angle")
    slope = acos(x / sqrt(x**2 + y**2))
    symbol = "φ_{0}" if held == "crank" else "ψ_{0}"
    first = draft.derive(f"first_{held}", symbol, slope if y.value >= 0 else -slope, "deg")
    return [round(round(first.value, 2) + angle.value - angles[0].value, 6) for angle in angles]


def _centre(
    draft: Draft, xs: Sequence[Quantity], ys: Sequence[Quantity], known: str, sought: str
) -> tuple[Quantity, Quantity]:
    """Meet the perpendicular bisectors of the chords I–II and I–III by Cramer's rule."""
    draft.say("invert.bisectors", known=known, sought=sought)
    second, third = (
        draft.derive(f"term:{n}", f"q_{{{n}}}", (x**2 + y**2 - xs[0] ** 2 - ys[0] ** 2) / 2, "mm²")
        for n, x, y in zip(NUMERALS[1:], xs[1:], ys[1:], strict=True)
    )
    (x2, x3), (y2, y3) = ([value - values[0] for value in values[1:]] for values in (xs, ys))
    determinant = draft.derive("determinant", "Δ", x2 * y3 - x3 * y2, "mm²")
    draft.require(abs(determinant.value) > 1e-6, "The inverted points lie on one line, so no hinge is their centre.")
    draft.say("invert.centre", sought=sought)
    return (
        draft.derive("centre_x", f"x_{{{sought}}}", (second * y3 - third * y2) / determinant),
        draft.derive("centre_y", f"y_{{{sought}}}", (third * x2 - second * x3) / determinant),
    )


def _drive(draft: Draft, inputs: list[float], outputs: list[float], turns: bool) -> None:
    """Start at the first position and move towards the others: fully round if the crank can, else only to the third."""
    draft.precision = list(zip(inputs, outputs, strict=True))
    draft.geometry["rotation"] = "ccw" if inputs[2] > inputs[0] else "cw"
    draft.geometry |= {"start_angle": inputs[0]} if turns else {"range": [inputs[0], inputs[2]]}
