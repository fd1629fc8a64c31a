"""Shortest orthogonal routes in the half-plane of one axis.

Across, a place is a whole slot; up, a distance from the axis in mm. Every member is a body of revolution, so a
route must be clear on both sides of its axis.
"""

from __future__ import annotations

import heapq
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Node = tuple[int, float]
State = tuple[int, int, bool]
"""A slot, the index of a level, and whether the route arrived along the axis."""
CLEAR = 2.4
"""The least distance between a route and anything else, in mm."""
CROSSING = 1000.0
EDGE = 4
"""Slots at each end that are kept for the shafts that leave the scheme."""
_BEND = 9.0
_SLOT = 3.0
_NOWHERE = (-1, -1, False)


class Block(NamedTuple):
    """A taken rectangle, in slots across and mm up."""

    left: float
    right: float
    low: float
    high: float
    open_to: frozenset[str] = frozenset()
    """The members that may run through it."""


def hits(
    blocks: Sequence[Block], member: str, left: ArrayLike, right: ArrayLike, low: ArrayLike, high: ArrayLike
) -> NDArray[np.bool_]:
    """Tell for each rectangle whether it comes too near a block that is closed to `member`."""
    closed = np.array([block[:4] for block in blocks if member not in block.open_to]).reshape(-1, 4).T
    x0, x1, y0, y1 = (np.asarray(edge, float)[..., None] for edge in (left, right, low, high))
    near = (x0 <= closed[1]) & (x1 >= closed[0]) & (y0 < closed[3] + CLEAR) & (y1 > closed[2] - CLEAR)
    return np.asarray(near.any(axis=-1))


@dataclass(frozen=True)
class Maze:
    """The grid of one axis."""

    y: float
    slots: int
    levels: Sequence[float]
    lanes: frozenset[float]
    """The levels along which a route may run."""
    hub: float
    """The level of the outermost sleeve."""

    def blocked(
        self, blocks: Sequence[Block], member: str, left: ArrayLike, right: ArrayLike, low: ArrayLike, high: ArrayLike
    ) -> NDArray[np.bool_]:
        """Do as `hits` for ranges of level, on both sides of the axis."""
        inner, outer = np.asarray(low), np.asarray(high)
        above = hits(blocks, member, left, right, self.y + inner, self.y + outer)
        return above | hits(blocks, member, left, right, self.y - outer, self.y - inner)

    def mirrored(self, left: float, right: float, low: float, high: float, *open_to: str) -> list[Block]:
        """Return the blocks that a range of levels takes on both sides of the axis."""
        sides = (self.y + low, self.y + high), (self.y - high, self.y - low)
        return [Block(left, right, *side, frozenset(open_to)) for side in sides]

    def route(
        self,
        blocks: Sequence[Block],
        member: str,
        starts: Mapping[Node, bool],
        goals: Mapping[Node, float],
        discs: set[int],
    ) -> tuple[float, list[Node]]:
        """Return the cost and the nodes of the cheapest way from a start to a goal, by Dijkstra's method.

        A start says whether the member runs along the axis there, and a goal what it costs to end there. Running
        through a block is allowed at the price `CROSSING`, so there is always a way. In the slots `discs`
        the member has a wheel, whose bore may take any level for nothing.
        """
        x, levels = np.arange(self.slots)[:, None], np.array(self.levels)
        hollow = np.where((levels > 0) & (levels <= self.hub + 6), 0.6 + 0.12 * levels, 0.03 * levels)
        along = (self.blocked(blocks, member, x, x + 1, levels, levels) * CROSSING + _SLOT + hollow).tolist()
        across = self.blocked(blocks, member, x, x, levels[:-1], levels[1:]) * CROSSING + 0.3 * np.diff(levels) * ~(
            np.isin(x, list(discs)) & (levels[1:] <= self.hub)
        )
        up, index = across.tolist(), {level: row for row, level in enumerate(self.levels)}
        queue: list[tuple[float, State, State]] = [
            (0.0, (slot, index[level], lying), _NOWHERE) for (slot, level), lying in starts.items()
        ]
        heapq.heapify(queue)
        came: dict[State, State] = {}
        best, end = np.inf, _NOWHERE
        while queue and queue[0][0] < best:
            cost, state, before = heapq.heappop(queue)
            if state in came:
                continue
            came[state] = before
            slot, row, lying = state
            if (total := cost + goals.get((slot, self.levels[row]), np.inf)) < best:
                best, end = total, state
            bend = 0.1 if slot in discs and self.levels[row] <= self.hub else _BEND
            for step in (-1, 1):
                if 0 <= slot + step < self.slots and self.levels[row] in self.lanes:
                    price = along[min(slot, slot + step)][row] + bend * (not lying)
                    heapq.heappush(queue, (cost + price, (slot + step, row, True), state))
                if 0 <= row + step < len(self.levels) and EDGE <= slot < self.slots - EDGE:
                    price = up[slot][min(row, row + step)] + bend * lying
                    heapq.heappush(queue, (cost + price, (slot, row + step, False), state))
        path = []
        while end != _NOWHERE:
            path.append((end[0], self.levels[end[1]]))
            end = came[end]
        return float(best), path[::-1]
