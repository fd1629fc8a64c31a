"""Graphs over the cam angle: the motion, the pressure angle and the radius of curvature."""

from __future__ import annotations

import numpy as np

from kulman.drawing import Axis, Graph, Pen, dimensions, line, scale_factor, text_width
from kulman.messages import Words
from kulman_cam.design import CamDesign
from kulman_cam.laws import Array
from kulman_cam.motion import State
from kulman_cam.sheets.names import is_even, phase_symbols

MOTION = ("lift", "velocity", "acceleration")


def subjects(design: CamDesign) -> tuple[str, ...]:
    """Name the graphs that say something: a flat face may have no pressure angle, and is sized by its curvature."""
    if design.follower.tip != "flat":
        return (*MOTION, "pressure")
    return (*MOTION, "pressure", "curvature") if design.steepest["rise"].value > 1e-6 else (*MOTION, "curvature")


def _values(design: CamDesign, subject: str, state: State) -> Array:
    if subject in MOTION:
        return np.asarray(getattr(state, subject))
    pose = design.follower.pose(state)
    return pose.pressure_angle if subject == "pressure" else pose.curvature_radius


def _limits(design: CamDesign, subject: str) -> list[tuple[float, float, float]]:
    """The permitted values: from which cam angle, to which, and the level."""
    if subject == "curvature":
        return [(0, 360, design.limits.curvature_radius)]
    if subject != "pressure" or design.follower.tip == "flat":
        return []
    state = design.motion.sample()
    angles = _values(design, subject, state)
    found = []
    for phase in (phase for phase in design.phases if phase.law):
        limit, within = (
            design.limits.pressure(phase.kind),
            angles[(state.angle >= phase.start) & (state.angle <= phase.end)],
        )
        signs = [sign for sign in (1, -1) if (sign * within).max() > 0.6 * np.abs(within).max()]
        found += [(phase.start, phase.end, sign * limit) for sign in signs]
    return found


def _range(design: CamDesign, subject: str) -> tuple[float, float]:
    levels = [level for _, _, level in _limits(design, subject)]
    values = np.append(_values(design, subject, design.motion.sample()), [0.0, *levels]).round(9)
    return float(values.min()), float(values.max())


def factor(design: CamDesign, subject: str, height: float) -> float:
    """Return the scale factor that draws a graph within `height`."""
    low, high = _range(design, subject)
    return scale_factor(high - low, height)


def graph(design: CamDesign, words: Words, subject: str, per_degree: float, per_unit: float, size: float) -> Graph:
    """Draw one graph. The factors are degrees and the subject's units for each millimetre of paper."""
    x = Axis("φ", 0, 360, per_degree)
    result = Graph(x, Axis(words(f"sheet.axis.{subject}"), *_range(design, subject), per_unit), size)
    state = design.motion.sample()
    values = _values(design, subject, state)
    result.plot(state.angle, values)
    marked = State.joined(position.state for position in design.positions)
    result.ordinates(marked.angle, _values(design, subject, marked))
    limits = _limits(design, subject)
    result.add(line(result.at(start, level), result.at(end, level), pen=Pen.HIDDEN) for start, end, level in limits)
    if subject == "lift":
        _mark_phases(result, design, words)
    ends = {angle for phase in design.phases for angle in (phase.start, phase.end)}
    ranked = sorted(design.positions, key=lambda position: (position.angle not in ends, position.number % 2))
    if min(np.diff(marked.angle)) / per_degree < 5.5:  # too dense to number every position
        ranked = [position for position in ranked if position.angle in ends or is_even(design, position)]
    result.annotate(words.number, [(position.angle, str(position.number)) for position in ranked])
    if subject in ("pressure", "curvature"):
        _mark_limits(result, design, words, subject)
    return result


def _mark_limits(result: Graph, design: CamDesign, words: Words, subject: str) -> None:
    limits = _limits(design, subject)
    extremes = [design.sharpest] if subject == "curvature" else [design.steepest["rise"], design.steepest["return"]]
    peaks = [(extreme.angle, float(_values(design, subject, extreme.state)[0])) for extreme in extremes]
    for start, end, level in {level: (start, end, level) for start, end, level in limits}.values():
        places = [result.at(start + share * (end - start), level) for share in (0.75, 0.5, 0.9, 0.25)]
        side = -1j if subject == "curvature" or level < 0 else 1j
        result.label(
            words(f"sheet.limit.{subject}" if level >= 0 else "sheet.limit.below", value=abs(level)), places, side
        )
    for angle, value in peaks:
        side = 1j if (value < 0) == (subject == "pressure" and bool(limits)) else -1j
        text = words(f"sheet.peak.{subject}", value=abs(value) if subject == "pressure" else words.size(value))
        result.leader(text, result.at(angle, value), side + 1, end="dot")


def _mark_phases(result: Graph, design: CamDesign, words: Words) -> None:
    """Dimension the phases above the graph of the lift."""
    top = result.at(0, design.motion.stroke).imag + 9
    result.add(
        line(result.at(p.end, p.end_lift), complex(result.at(p.end, 0).real, top), pen=Pen.THIN) for p in design.phases
    )
    for phase, symbol in zip(design.phases, phase_symbols(design, words), strict=True):
        first, second = complex(result.at(phase.start, 0).real, top), complex(result.at(phase.end, 0).real, top)
        angle = words.amount(phase.angle, "deg", 5)
        room = abs(second - first)
        text = f"{symbol}={angle}" if room > text_width(f"{symbol}={angle}", 3.5) + 4.5 else angle
        size = result.height if room > text_width(text, result.height) + 6 else 3.5
        dimensions.linear(
            result, first, second, dimensions.UP, phase.angle, text, scale=1 / result.x.factor, height=size
        )
