"""The outer loads of one position, on the mechanism and on Zhukovsky's lever. Their arrows are not to scale."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

import numpy as np

from kulman.drawing import Drawing, Option, Pen, arc_arrow, arrow, kinematic
from kulman.geometry import polar, unit
from kulman.messages import Words
from kulman_linkage.forces import Applied, applied_loads, lever_torque
from kulman_linkage.linkage import Linkage
from kulman_linkage.relations import Node
from kulman_linkage.sheets import plans
from kulman_linkage.sheets.mechanism import hinges, place, pose

_LENGTHS = {"weight": 13.0, "inertia": 20.0, "load": 28.0, "couple": 15.0, "reaction": 24.0}
_NOTHING = 1e-6
_AROUND = (90, 135, 45, 180, 0, 225, 315, 270)


@dataclass(frozen=True)
class Force:
    """A force in N at a point. `kind` sets the length of its arrow."""

    symbol: str
    node: Node
    value: complex
    kind: str
    link: int = 0


@dataclass(frozen=True)
class Couple:
    """A torque in N·m on a link, positive anticlockwise. `index` is that of its symbol M."""

    index: str
    link: int
    point: str | None
    value: float


def is_loaded(linkage: Linkage) -> bool:
    """Tell whether anything acts on the mechanism in its worked position."""
    return any(outer_loads(linkage))


def _index(linkage: Linkage, load: Applied) -> str:
    if load.kind != "load":
        return str(load.link)
    return "ко" if len(linkage.loads) == 1 else f"ко{load.link}"


@lru_cache(maxsize=4)
def outer_loads(linkage: Linkage) -> tuple[list[Force], list[Couple]]:
    """The loads, weights and inertia loads that act in the worked position, and last the balancing torque."""
    at = pose(linkage, linkage.worked.turn)
    forces, couples = [], []
    for load in applied_loads(linkage, at):
        index, force, torque = _index(linkage, load), complex(load.force[0]), float(load.torque[0])
        if load.point and abs(force) > _NOTHING:
            letter = {"load": "F", "weight": "G", "inertia": "Ф"}[load.kind]
            forces.append(Force(f"{letter}_{{{index}}}", Node(load.point), force, load.kind, load.link))
        if abs(torque) > _NOTHING:
            couples.append(Couple("Ф" * (load.kind == "inertia") + index, load.link, load.point, torque))
    if forces or couples:
        balancing = float(lever_torque(linkage, at)[0]) * linkage.mechanism.sense
        couples.append(Couple("зр", 1, linkage.chain.crank.pivot, balancing))
    return forces, couples


def force_pair(linkage: Linkage, couple: Couple) -> list[Force]:
    """Replace a couple by two forces M/l at two points of the link, square to the line between them.

    A block turns with its guide, so its couple goes to the guide's link. A couple that does no work gives none.
    """
    chain, at, link = linkage.chain, pose(linkage, linkage.worked.turn), couple.link
    while guide := next((pair.guide for pair in chain.pairs if pair.guide and pair.sliding_link == link), None):
        link = guide.link
    nodes = plans.nodes_of(chain, link) if link else []
    joints = [node for node in nodes if node.point in hinges(linkage)]

    def span(ends: tuple[Node, Node]) -> complex:
        return complex(at.position(ends[1].point)[0] - at.position(ends[0].point)[0]) / 1000

    ends = (Node(chain.crank.pivot), Node(chain.crank.pin)) if link == 1 else None
    ends = ends or max(combinations(joints, 2), key=lambda ends: abs(span(ends)), default=None)
    if ends is None or abs(span(ends)) < _NOTHING or abs(couple.value) < _NOTHING:
        return []
    force = 1j * unit(span(ends)) * couple.value / abs(span(ends))
    return [
        Force(f"F′_{{{couple.index}}}", ends[1], force, "couple"),
        Force(f"F″_{{{couple.index}}}", ends[0], -force, "couple"),
    ]


def lever_forces(linkage: Linkage) -> list[Force]:
    """All that the lever carries. Their moments about its pole add up to zero."""
    forces, couples = outer_loads(linkage)
    return [*forces, *(force for couple in couples for force in force_pair(linkage, couple))]


def draw_forces(
    view: Drawing, forces: Sequence[tuple[Force, complex]], gap: float
) -> list[tuple[str, list[complex], complex]]:
    """Draw arrows from their points. Return what is to be written at each: the symbol, its places and its side."""
    names, tips = [], list[complex]()
    for force, start in forces:
        heading = unit(force.value)
        tip = start + heading * _LENGTHS[force.kind]
        while any(abs(tip - other) < 5 for other in tips):
            tip += 5 * heading
        tips.append(tip)
        view.add(arrow(start + gap * heading, tip, Pen.MEDIUM, 4.5))
        names.append((force.symbol, [tip, tip - 3 * heading], heading))
    return names


def turning_arrow(view: Drawing, centre: complex, radii: Sequence[float], sweep: float, angles: Sequence[float] = _AROUND) -> list[complex]:
    """Draw a curved arrow, anticlockwise for a positive `sweep`, where it is freest. Return places along it for its name."""
    ways = [(radius, start) for radius in radii for start in angles]
    options = [
        Option(arc_arrow(centre, radius, middle - sweep / 2, sweep), 0.1 * rank)
        for rank, (radius, middle) in enumerate(ways)
    ]
    chosen = view.choose(options)
    radius, middle = next(way for way, option in zip(ways, options, strict=True) if option.items is chosen.items)
    return [centre + polar(radius, middle + share * sweep) for share in (0, 0.4, -0.4)]


def draw_loads(view: Drawing, linkage: Linkage, scale: float) -> list[tuple[str, list[complex], complex]]:
    """Draw the loads on the worked position. Return each symbol with its places and side, to be written later."""
    forces, couples = outer_loads(linkage)
    turn, at = linkage.worked.turn, pose(linkage, linkage.worked.turn)
    names = draw_forces(view, [(force, place(linkage, turn, scale, force.node.point)) for force in forces], 1.5)
    for couple in (couple for couple in couples if abs(couple.value) > _NOTHING):
        own = np.mean(list(linkage.chain.links[couple.link].points.values()))
        middle = complex(at.place(couple.link, complex(own))[0]) * scale
        centre = place(linkage, turn, scale, couple.point) if couple.point else middle
        places = turning_arrow(view, centre, (11, 14), 100 * np.sign(couple.value))
        names.append((f"M_{{{couple.index}}}", places, places[0] - centre))
    return names


def lever_plan(linkage: Linkage) -> plans.Plan:
    """The worked position's velocity plan, turned 90° against the crank's rotation."""
    return plans.velocities(linkage, linkage.worked.turn).turned(-1j * linkage.mechanism.sense)


def lever_points(linkage: Linkage, factor: float) -> list[tuple[Force, complex]]:
    """Each force with the point of the lever at which it acts."""
    at, by = pose(linkage, linkage.worked.turn), -1j * linkage.mechanism.sense / factor
    return [(force, complex(force.node.velocity(at)[0]) * by) for force in lever_forces(linkage)]


def draw_lever(linkage: Linkage, factor: float, words: Words, height: float = 3.5) -> Drawing:
    """Zhukovsky's lever, pivoted at its pole, with every force moved parallel to itself to its point's image."""
    paper, view = lever_plan(linkage).turned(1 / factor), Drawing()
    plans.draw_lines(view, paper, arrows=False)
    forces = lever_points(linkage, factor)
    names = draw_forces(view, forces, 0.0)
    leaving = [at for _, at in paper.points if abs(at) > 1] + [force.value for force, at in forces if abs(at) < 1]
    side = min((-1j, 1j, -1, 1), key=lambda side: max([0.5, *((unit(way) / side).real for way in leaving)]))
    kinematic.fixed_pivot(view, 0j, side, 6.0)
    plans.letter_points(view, paper, height)
    for symbol, places, heading in names:
        view.label(words.symbol(symbol), places, heading, height=height)
    return view
