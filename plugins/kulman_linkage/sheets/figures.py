"""The figures of the linkage's chapter, sized for the page of the note. The plans are of the worked position."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from kulman.drawing import Drawing, Text, column, row, scale_factor
from kulman.messages import Words
from kulman_linkage.linkage import Linkage
from kulman_linkage.sheets import graphs, loading, plans, positions
from kulman_linkage.sheets.mechanism import draw_links, draw_mechanism, name_points, number_frame, number_links, pose

_WIDTH, _HEIGHT = 170.0, 200.0
_TEXT = 3.5


def _fitted(draw: Callable[[float], Drawing], room: complex = complex(_WIDTH, _HEIGHT)) -> Drawing:
    """Shrink the geometry, not the lettering, until the figure fits."""
    for share in (1.0, 0.85, 0.7, 0.55, 0.4, 0.25, 0.1):
        view = draw(share)
        if view.bounds.width <= room.real and view.bounds.height <= room.imag:
            break
    return view


def _scale(linkage: Linkage, links: Sequence[int], room: complex) -> float:
    """The scale at which these links, with the pairs on them, lie within `room`."""
    chain, at = linkage.chain, pose(linkage, linkage.worked.turn)
    names = [name for link in links for name in chain.links[link].points]
    places = np.concatenate([at.position(name) for name in names])
    least = chain.crank.length
    return float(min(room.real / max(np.ptp(places.real), least), room.imag / max(np.ptp(places.imag), least)))


def _lettered(linkage: Linkage, links: Sequence[int]) -> list[str]:
    """The points of some links that matter to the structure, which mere centres of mass do not."""
    wanted = {*positions.traced(linkage), *linkage.chain.links[0].points}
    return [name for link in links for name in linkage.chain.links[link].points if name in wanted]


def scheme(linkage: Linkage, words: Words) -> Drawing:
    """The kinematic scheme with its points lettered and its links numbered."""
    links, turn = range(1, len(linkage.chain.links)), linkage.worked.turn

    def draw(share: float) -> Drawing:
        view, scale = Drawing(), share * _scale(linkage, links, 115 + 75j)
        draw_mechanism(view, linkage, turn, scale)
        name_points(view, linkage, turn, scale, positions.used_points(linkage), _TEXT)
        positions.draw_rotation(view, linkage, scale, _TEXT, 14)
        number_links(view, linkage, turn, scale, links, 5)
        number_frame(view, linkage, turn, scale, 5)
        return view

    return _fitted(draw, complex(_WIDTH, 130))


def groups(linkage: Linkage, words: Words) -> Drawing:
    """The crank on the frame and the Assur groups, set apart in the order in which they are joined."""
    chain, turn = linkage.chain, linkage.worked.turn
    pieces = [([0, 1], "I(0, 1)", words("sheets.primary"))]
    for group in chain.groups:
        formula = f"II({group.first}, {group.first + 1})"
        pieces.append(([*group.links], formula, words("sheets.group", kind=group.kind)))

    def piece(links: list[int], formula: str, caption: str, share: float) -> Drawing:
        moving = [link for link in links if link]
        view, scale = Drawing(), share * _scale(linkage, moving, 18 + 18j if 0 in links else 42 + 42j)
        draw_links(view, linkage, turn, scale, links)
        name_points(view, linkage, turn, scale, _lettered(linkage, moving), _TEXT)
        number_links(view, linkage, turn, scale, moving, _TEXT)
        if 0 in links:
            number_frame(view, linkage, turn, scale, _TEXT)
        foot = view.bounds.at(0.5, 0)
        view.add(Text(formula, foot - 7j, _TEXT, 0.5), Text(caption, foot - 13j, _TEXT, 0.5))
        return view

    def draw(share: float) -> Drawing:
        rows: list[list[Drawing]] = [[]]
        for view in (piece(*each, share) for each in pieces):
            if rows[-1] and sum(each.bounds.width + 6 for each in rows[-1]) + view.bounds.width > _WIDTH:
                rows.append([])
            rows[-1].append(view)
        return column([row(views, 6, 0.0) for views in rows], 6)

    return _fitted(draw)


def _to_factor(draw: Callable[[float], Drawing], extent: complex, room: complex, words: Words, key: str) -> Drawing:
    """Draw a plan within about `room`, over its own scale factor."""

    def stated(share: float) -> Drawing:
        factor = scale_factor(max(extent.real / room.real, extent.imag / room.imag), share)
        view = draw(factor)
        view.add(Text(words(f"sheets.factor.{key}", factor=factor), view.bounds.at(0.5, 0) - 7j, _TEXT, 0.5))
        return view

    return _fitted(stated)


def velocity_plan(linkage: Linkage, words: Words) -> Drawing:
    """The velocity plan."""
    plan = plans.velocities(linkage, linkage.worked.turn)
    return _to_factor(lambda factor: plans.draw_plan(plan, factor, words), plan.extent, 130 + 65j, words, "velocity")


def acceleration_plan(linkage: Linkage, words: Words) -> Drawing:
    """The acceleration plan."""
    plan = plans.accelerations(linkage, linkage.worked.turn)
    room = 135 + 90j
    return _to_factor(lambda factor: plans.draw_plan(plan, factor, words), plan.extent, room, words, "acceleration")


def lever(linkage: Linkage, words: Words) -> Drawing:
    """Zhukovsky's lever."""
    extent = loading.lever_plan(linkage).extent
    return _to_factor(lambda factor: loading.draw_lever(linkage, factor, words), extent, 115 + 85j, words, "velocity")


def output_graphs(linkage: Linkage, words: Words) -> Drawing:
    """The displacement, velocity and acceleration of the output, or of every piston."""
    return _fitted(lambda share: graphs.draw_graphs(linkage, words, 135 * share, 32 * share, _TEXT, False))
