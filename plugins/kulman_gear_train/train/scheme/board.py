"""One attempt at a scheme: wheels in given slots, and members routed among them in a given order."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import combinations, pairwise

import numpy as np

from kulman.drawing.gears import RIM
from kulman_gear_train.train.design import TrainDesign
from kulman_gear_train.train.scheme.heights import SLEEVE, Heights, sleeves
from kulman_gear_train.train.scheme.maze import CLEAR, CROSSING, EDGE, Block, Maze, Node

MARGIN = 7
"""Slots on each side of the outermost wheels."""
STEM = 3.0
"""How far outside its pitch radius a route leaves a ring."""
_DRUMS = (5.5, 10.0, 14.5)
_FAR_END = 60.0


class Board:
    """Wheels, and the lines of each member that is not a planet."""

    def __init__(self, design: TrainDesign, heights: Heights, places: Mapping[str, tuple[int, int]]) -> None:
        self.design, self.train, self.heights, self.places = design, design.train, heights, places
        self.slots = max(last for _, last in places.values()) + MARGIN + 1
        self.central = [member for member in self.train.members if member not in self.train.carried]
        self.mazes = {axis: self._maze(axis) for axis in dict.fromkeys(self.train.axis[m] for m in self.central)}
        self.paths: dict[str, list[list[Node]]] = {member: [] for member in self.central}
        self.ends: dict[str, Node] = {}
        """Where a driving or driven member leaves the scheme."""
        self.anchors: dict[str, tuple[Node, Node]] = {}
        """The last step of a fixed member towards the frame."""
        self.costs = dict.fromkeys(self.central, 0.0)
        self.blocks = [block for wheel in self.train.wheels for block in self._wheel_blocks(wheel)]
        self.clashes = sum(self._clash(*pair) for pair in combinations(self.train.wheels, 2))
        for planet in self.train.carried:
            self._lay_pin(planet)

    def maze(self, name: str) -> Maze:
        """Return the grid about which a wheel or member is mirrored."""
        return self.mazes[self.train.axis[self.train.carrier_of(name) or name]]

    def pin(self, planet: str) -> tuple[int, int, float]:
        """Return the first and last slots of a planet's wheels, and the level of its axis."""
        slots = [slot for wheel in self.train.parts(planet) for slot in self.places[wheel]]
        return min(slots), max(slots), self.heights.y[self.train.axis[planet]] - self.maze(planet).y

    def seat(self, wheel: str) -> Node:
        """Return the node at which a route meets a central wheel."""
        level = self.heights.radius[wheel] + STEM if wheel in self.train.rings else self.maze(wheel).hub
        return self.places[wheel][0], level

    def discs(self, member: str) -> set[int]:
        """Return the slots of a member's external wheels."""
        wheels = set(self.train.parts(member)).intersection(self.train.wheels) - self.train.rings
        return {slot for wheel in wheels for slot in self.places[wheel]}

    def _maze(self, axis: str) -> Maze:
        train, heights, y = self.train, self.heights, self.heights.y[axis]
        hubs = [SLEEVE * index for index in range(sleeves(train, axis) + 1)]
        rings = [heights.radius[wheel] for wheel in train.rings if train.axis[wheel] == axis]
        planets = [w for w in train.wheels if (carrier := train.carrier_of(w)) and train.axis[carrier] == axis]
        pins = [heights.y[train.axis[wheel]] - y for wheel in planets]
        tops = rings + [pin + heights.radius[wheel] for wheel, pin in zip(planets, pins, strict=True)]
        lanes = {*hubs, *pins, hubs[-1] + 6, *(round(top + gap, 1) for top in tops for gap in _DRUMS)}
        return Maze(y, self.slots, sorted(lanes | {ring + STEM for ring in rings}), frozenset(lanes), hubs[-1])

    def _wheel_blocks(self, wheel: str) -> list[Block]:
        train, maze, (first, last) = self.train, self.maze(wheel), self.places[wheel]
        member, radius = train.member[wheel], self.heights.radius[wheel]
        if train.carrier_of(wheel):
            level = self.pin(member)[2]
            return maze.mirrored(first, last, level - radius, level + radius)
        if wheel in train.rings:
            rim = maze.mirrored(first, last, radius, radius + STEM - CLEAR - 0.1)
            return rim + maze.mirrored(first, last, radius, radius + RIM + 0.5, member)
        mates = frozenset(other for other in self.central if train.axis[other] == train.axis[wheel])
        disc = maze.mirrored(first, last, maze.hub + CLEAR + 0.1, radius)
        hub = maze.mirrored(first, last, maze.hub, maze.hub, member)
        return [*disc, *hub, Block(first, last, maze.y - radius, maze.y + radius, mates)]

    def _clash(self, one: str, other: str) -> bool:
        (first, last), (start, end) = self.places[one], self.places[other]
        return first <= end and start <= last and overlap(self.design, self.heights, one, other)

    def _lay_pin(self, planet: str) -> None:
        """Reserve a planet's pin for its carrier, and count the foreign wheels that it would pierce."""
        (first, last, level), maze = self.pin(planet), self.maze(planet)
        own = [block for wheel in self.train.parts(planet) for block in self._wheel_blocks(wheel)]
        others = [block for block in self.blocks if block not in own]
        self.clashes += int(maze.blocked(others, "", first, last, level - 1, level + 1))
        self.blocks += maze.mirrored(first, last, level - 1.4, level + 1.4)
        self.blocks += maze.mirrored(first - 1, last + 1, level, level, self.train.member[self.train.carried[planet]])

    def route(self, order: Sequence[str], rightwards: str | None) -> None:
        """Join each member's parts, and lead it to the outside, to the frame or to its own axis.

        The member `rightwards` would rather leave the scheme on the right, and the others on the left.
        """
        for member in order:
            waiting = self._terminals(member)
            tree = waiting.pop(0)
            while waiting:
                path = self._extend(member, tree, {node: 0.0 for group in waiting for node in group})
                for group in [group for group in waiting if path[-1] in group]:
                    tree |= group
                    waiting.remove(group)
            self._finish(member, tree, member == rightwards)

    def _terminals(self, member: str) -> list[dict[Node, bool]]:
        train = self.train
        groups = [{self.seat(wheel): False} for wheel in train.parts(member) if wheel in train.wheels]
        for planet, carrier in train.carried.items():
            if train.member[carrier] == member:
                first, last, level = self.pin(planet)
                groups.append({(first - 1, level): True, (last + 1, level): True})
        return sorted(groups, key=min)

    def _extend(self, member: str, tree: dict[Node, bool], goals: Mapping[Node, float]) -> list[Node]:
        maze = self.maze(member)
        cost, path = maze.route(self.blocks, member, tree, goals, self.discs(member))
        self.costs[member] += cost
        self.paths[member].append(path)
        for one, other in pairwise(path):
            tree[other] = one[1] == other[1]
        for one, other in pairwise(corners(path)):
            (left, low), (right, high) = sorted((one, other))
            self.blocks += maze.mirrored(left, right, low, high, member)
        return path

    def _finish(self, member: str, tree: dict[Node, bool], right: bool) -> None:
        design, maze = self.design, self.maze(member)
        hubs = [level for level in maze.levels if level <= maze.hub]
        if member in self.train.fixed:
            self._anchor(member, tree)
        elif member in (design.input, design.output, *design.motion.driven):
            goals = {}
            for depth, level in enumerate(hubs):
                inset = min(2 * depth, EDGE - 1)
                goals[inset, level] = _FAR_END * right + 25 * depth
                goals[self.slots - 1 - inset, level] = _FAR_END * (not right) + 25 * depth
            self.ends[member] = self._extend(member, tree, goals)[-1]
        elif all(level > maze.hub for _, level in tree):
            x = np.arange(self.slots)
            shafts = maze.blocked(self.covers(member), member, x, x, 0, 0)
            goals = {(slot, level): level + 25 * (not shafts[slot]) for slot in range(self.slots) for level in hubs}
            self._extend(member, tree, goals)

    def _anchor(self, member: str, tree: dict[Node, bool]) -> None:
        """Lead a fixed member to the nearest place with room for the frame's sign and nothing turning round it."""
        maze = self.maze(member)
        x, levels = np.arange(self.slots)[:, None], np.array(maze.levels)
        taken = maze.blocked(self.blocks, member, x, x, levels - 2 * (levels == 0), levels + 3)
        covered = maze.blocked(self.covers(member), member, x, x, levels, maze.levels[-1])
        goals = {
            (slot, level): CROSSING * bool(taken[slot, row] or covered[slot, row]) + 12.0 * bool(level)
            for slot in range(self.slots)
            for row, level in enumerate(maze.levels)
            if level in maze.lanes and not 0 < level <= maze.hub and (slot, level) not in tree
        }
        *_, before, last = self._extend(member, tree, goals)
        self.anchors[member] = before, last
        self.blocks += maze.mirrored(last[0], last[0], last[1], max(last[1] + 3, maze.levels[-1]), member)

    def covers(self, member: str) -> list[Block]:
        """Return what the moving members of a member's axis have taken."""
        train = self.train
        turning = {other for other in train.moving if train.axis[other] == train.axis[member]}
        return [block for block in self.blocks if len(block.open_to) == 1 and block.open_to <= turning]


def overlap(design: TrainDesign, heights: Heights, one: str, other: str) -> bool:
    """Tell whether two wheels would overlap, or touch without meshing, if drawn in one plane."""
    meshing = any({one, other} == set(mesh.wheels) for mesh in design.train.meshes)
    ones, others = (heights.extents(design.train, wheel) for wheel in (one, other))
    return any(min(a[1], b[1]) - max(a[0], b[0]) > (0.01 if meshing else -1) for a in ones for b in others)


def corners(path: Sequence[Node]) -> list[Node]:
    """Drop the nodes at which a path goes straight on."""
    turns = [b for a, b, c in zip(path, path[1:], path[2:], strict=False) if a[0] != c[0] and a[1] != c[1]]
    return [path[0], *turns, path[-1]]
