"""Where a routed scheme takes its bearings."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from kulman_gear_train.train.scheme.board import Board
from kulman_gear_train.train.scheme.maze import Node

_REACH = 3.5
"""The room that a bearing needs outside its shaft, in mm."""


@dataclass(frozen=True)
class Support:
    """A bearing in the frame. If the shaft had to grow to reach it, `root` is the slot that it grew from."""

    member: str
    at: Node
    root: int


def hub_nodes(board: Board, member: str) -> dict[int, float]:
    """Return the innermost level of a member in each slot where it is a shaft or a sleeve."""
    nodes = [node for path in board.paths[member] for node in path]
    nodes += [board.seat(part) for part in board.train.parts(member) if part in board.train.wheels]
    return {slot: level for slot, level in sorted(nodes, reverse=True) if level <= board.maze(member).hub}


def place_supports(board: Board) -> tuple[list[Support], int]:
    """Give each moving member the bearings that the frame can reach, and count the axes left with none."""
    outside, supports = _outside(board), []
    for member in (member for member in board.central if member not in board.train.fixed):
        maze = board.maze(member)
        free = [
            support
            for support in _candidates(board, member)
            if outside.intersects(shapely.Point(10 * support.at[0], maze.y + support.at[1] + _REACH))
        ]
        if maze.hub:
            free = [support for support in free if support.root == support.at[0]] or free[:1]
        if free and member in board.ends:
            free = [s for s in free if s.at[0] != board.ends[member][0]]
        chosen = _spread(board, member, free)
        for support in chosen:
            (slot, level), root = support.at, support.root
            board.blocks += maze.mirrored(min(slot, root), max(slot, root), level, level, member)
            board.blocks += maze.mirrored(slot, slot, level, level + _REACH, member)
        supports += chosen
    held = {board.train.axis[member] for member in (*(s.member for s in supports), *board.train.fixed)}
    return supports, len(set(board.mazes) - held)


def _spread(board: Board, member: str, free: list[Support]) -> list[Support]:
    """Choose the places next to the member's outermost parts, on both sides if it can."""
    parts = _busy_slots(board, member)
    before = [support for support in free if support.at[0] < min(parts)]
    after = [support for support in free if support.at[0] > max(parts)]
    chosen = before[-1:] + after[:1]
    within = [support for support in free if min(parts) < support.at[0] < max(parts)]
    if len(chosen) < 2 and within:
        chosen.append(within[len(within) // 2] if not chosen else within[-1 if before else 0])
    return chosen


def _busy_slots(board: Board, member: str) -> set[int]:
    """The slots in which something stands on the member's shaft."""
    hub = board.maze(member).hub
    slots = {a[0] for path in board.paths[member] for a, b in pairwise(path) if a[0] == b[0] and min(a[1], b[1]) <= hub}
    return (slots | board.discs(member)) or set(hub_nodes(board, member))


def _candidates(board: Board, member: str) -> list[Support]:
    maze, hubs, busy = board.maze(member), hub_nodes(board, member), _busy_slots(board, member)
    places = [Support(member, (slot, level), slot) for slot, level in hubs.items()]
    for slot, step in ((min(hubs), -1), (max(hubs), 1)):
        if slot in busy:
            places.append(Support(member, (slot + step, hubs[slot]), slot))

    def clear(support: Support) -> bool:
        slot, level = support.at
        return slot not in busy and not maze.blocked(board.blocks, member, slot, slot, level, level + _REACH)

    return sorted(filter(clear, places), key=lambda support: support.at)


def _outside(board: Board) -> BaseGeometry:
    """The part of the paper that the frame reaches without passing through anything that turns."""
    fixed = board.train.fixed
    turning = [block for block in board.blocks if not (block.open_to and block.open_to <= fixed)]
    boxes = [shapely.box(10 * b.left - 1, b.low - 1.4, 10 * b.right + 1, b.high + 1.4) for b in turning]
    ink = shapely.union_all(boxes)
    return max(shapely.get_parts(ink.envelope.buffer(30).difference(ink)), key=lambda part: part.bounds[2])  # type: ignore[no-any-return]
