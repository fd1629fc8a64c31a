"""The graphs of the dynamic synthesis: loads, reduced torques, works and the true speed."""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from kulman.drawing import Drawing, Pen, column, dimensions, dot, line, round_step
from kulman.messages import Words
from kulman_flywheel.design import FlywheelDesign
from kulman_flywheel.sheets.energy_mass import energy_mass
from kulman_flywheel.sheets.plot import Plotter, peak_shares
from kulman_flywheel.sheets.scales import choose_scales, loads_by_kind
from kulman_flywheel.symbols import POLE_DISTANCE, load_symbol

_GAP = 7.0


def views(design: FlywheelDesign, words: Words, size: float) -> list[Drawing]:
    """Return the graphs that stand in projection as one view, then those of the loads and of the true speed."""
    plotter = Plotter(design, words, choose_scales(design, size))
    above = column([_torques(plotter), _works(plotter)], _GAP, None)
    loads = [_loads(plotter, kind) for kind in plotter.scales.loads]
    return [energy_mass(plotter, above), *loads, _speed(plotter)]


def _loads(plotter: Plotter, kind: str) -> Drawing:
    linkage, loads, factor = plotter.design.linkage, loads_by_kind(plotter.design)[kind], plotter.scales.loads[kind]
    last = plotter.design.model.cycle - 1e-3  # a jump at the end of the cycle belongs to the next one
    whole, marked = (linkage.at(np.minimum(at.turns, last)) for at in (plotter.whole, plotter.marked))
    sizes = [load.size(whole) for load in loads]
    graph = plotter.graph(kind, factor, *sizes)
    for load, size in zip(loads, sizes, strict=True):
        plotter.plot(graph, size, load.size(marked))
    plotter.annotate(graph)
    for load, size in zip(loads, sizes, strict=True):
        plotter.name(graph, load_symbol(plotter.design, load), size, peak_shares(size), 1 + 1j)
    return plotter.titled(graph, kind, plotter.length / 2, **{kind: factor, "angle": plotter.scales.angle})


def _torques(plotter: Plotter) -> Drawing:
    """Both torques, with the rays of graphical integration: each has the slope of one chord of the work."""
    whole, marked, scales, model = plotter.whole, plotter.marked, plotter.scales, plotter.design.model
    side, other = ("driving", "resisting") if model.engine else ("resisting", "driving")
    varying, constant = getattr(whole, f"{side}_torque"), getattr(whole, f"{other}_torque")
    graph = plotter.graph("reduced", scales.torque, varying, constant)
    pole = complex(-scales.pole)
    means = np.diff(getattr(marked, f"{side}_work")) / np.radians(np.diff(marked.turns))
    levels = [0.0]
    for (start, end), mean in zip(pairwise(marked.turns), means, strict=True):
        level = graph.at(0, mean)
        if (end - start) / graph.x.factor > 3 and min(abs(level.imag - drawn) for drawn in levels) > 3:
            levels.append(level.imag)
            graph.add(line(pole, level, pen=Pen.THIN), line(level, graph.at(end, mean), pen=Pen.DASHED))
    graph.add(line(pole, 0, pen=Pen.THIN), line(pole, graph.at(0, model.mean_torque), pen=Pen.THIN), dot(pole, 0.8))
    plotter.plot(graph, varying, getattr(marked, f"{side}_torque"))
    graph.plot(whole.turns, constant)
    plotter.annotate(graph)
    foot = 1j * min(graph.bounds.bottom + 7, 0)
    graph.add([line(pole, pole + foot, pen=Pen.THIN)] if foot else [])
    text = f"{plotter.words.symbol(POLE_DISTANCE)}={plotter.words.size(scales.pole, 1)}"
    dimensions.linear(graph, pole + foot, foot, -1j, scales.pole, text, outside=False)
    graph.label("P", pole, -1 + 1j)
    symbols = {"driving": "M^{зв}_{р}", "resisting": "M^{зв}_{о}"}
    plotter.name(graph, symbols[side], varying, peak_shares(varying), 1 + 1j)
    plotter.name(graph, symbols[other], constant, (0.85, 0.75, 0.95, 0.65, 0.5, 0.35), 1j)
    return plotter.titled(graph, "torques", plotter.length / 2, torque=scales.torque, angle=scales.angle)


def _works(plotter: Plotter) -> Drawing:
    whole, marked, scales = plotter.whole, plotter.marked, plotter.scales
    graph = plotter.graph("work", scales.work, whole.driving_work, whole.resisting_work)
    plotter.plot(graph, whole.resisting_work, marked.resisting_work)
    plotter.plot(graph, whole.driving_work, marked.driving_work)
    plotter.annotate(graph)
    widest = int(np.abs(whole.energy).argmax())
    shares = [min(0.95, max(0.08, widest / len(whole.turns) + shift)) for shift in (0.05, 0.1, 0, -0.06, 0.16)]
    upper = (-0.4 + 1j) * (1 if whole.energy[widest] > 0 else -1)
    plotter.name(graph, "A_{р}", whole.driving_work, shares, upper)
    plotter.name(graph, "A_{о}", whole.resisting_work, shares, -upper)
    return plotter.titled(graph, "works", plotter.length / 2, work=scales.work, angle=scales.angle)


def _speed(plotter: Plotter) -> Drawing:
    """The axis of ω starts at a round value under the least speed."""
    running, factor, mean = plotter.design.running, plotter.scales.speed, plotter.design.model.speed
    omega, step = running.omega(plotter.whole), round_step(7.7 * factor)
    base = max(0.0, step * math.floor(omega.min() / step - 0.5))
    graph = plotter.graph("speed", factor, omega - base)
    levels = {"max": float(omega.max()), "ср": mean, "min": float(omega.min())} if np.ptp(omega) > 12 * factor else {}
    ends = {index: graph.at(graph.x.high, level - base) + 3 for index, level in levels.items()}
    graph.add(line(1j * end.imag, end, pen=Pen.DASHED) for end in ends.values())
    plotter.plot(graph, omega - base, running.omega(plotter.marked) - base)
    graph.annotate(lambda value: plotter.tick(base + value), plotter.marks)
    for index, end in ends.items():
        graph.label(plotter.words.symbol(f"ω_{{{index}}}"), end, 1)
    return plotter.titled(graph, "speed", plotter.length / 2, speed=factor, angle=plotter.scales.angle)
