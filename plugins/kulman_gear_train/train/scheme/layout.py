"""The search for a scheme without crossings: over sides of axes, orders of planes and orders of routing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, product

from kulman_gear_train.train.design import TrainDesign
from kulman_gear_train.train.scheme.board import MARGIN, Board, overlap
from kulman_gear_train.train.scheme.heights import Heights, arrangements
from kulman_gear_train.train.scheme.maze import CROSSING
from kulman_gear_train.train.scheme.supports import Support, place_supports

_PITCH = 5
"""Slots from one plane of wheels to the next."""
_ORDERS = 48
_ATTEMPTS = 240
_ENOUGH = 24
"""Attempts after which a scheme without crossings is taken as it is."""
_ONE_END = 80.0
"""The price of an input and an output at the same end."""
_Plane = frozenset[str]


@dataclass(frozen=True)
class Layout:
    """A routed scheme."""

    board: Board
    supports: Sequence[Support]
    cost: float

    @property
    def clean(self) -> bool:
        """Whether no line crosses another member, and the frame reaches every axis."""
        return self.cost < CROSSING


def lay_out(design: TrainDesign) -> Layout:
    """Return the cheapest scheme found in a bounded search; the same train always gets the same one."""
    attempts = _attempts(design)
    best = next(attempts)
    for count, layout in enumerate(attempts):
        best = min(best, layout, key=lambda found: found.cost)
        if count >= (_ENOUGH if best.clean else _ATTEMPTS):
            break
    return best


def _attempts(design: TrainDesign) -> Iterator[Layout]:
    options = [
        (rank + 6 * side, side, heights, planes)
        for side, heights in enumerate(arrangements(design))
        for rank, planes in enumerate(_orders(design, _planes(design, heights)))
    ]
    options.sort(key=lambda option: option[:2])
    for turn, (_, side, heights, planes) in product(range(3), options):
        slots = {w: [MARGIN + _PITCH * index for index, plane in enumerate(planes) if w in plane] for w in design.teeth}
        places = {wheel: (own[0], own[-1]) for wheel, own in slots.items()}
        yield from _routings(design, heights, places, turn, 10 * side + 20 * min(heights.distortion, 10))


def _routings(
    design: TrainDesign, heights: Heights, places: dict[str, tuple[int, int]], turn: int, extra: float
) -> Iterator[Layout]:
    """Route the members, beginning with number `turn`; one that had to cross another goes first in the next try.

    When that gives nothing new, the output goes last.

    On turn 1 the output leaves beside the input, which some closed trains need.
    """
    train = design.train
    central = [member for member in train.members if member not in train.carried]
    floating = {m for m in train.carriers if train.parts(m) == [m]} - {design.input, design.output}
    order = sorted(central, key=lambda m: (m in train.fixed, m in floating, m != design.input, m != design.output))
    order = order[turn:] + order[:turn]
    tried: list[list[str]] = []
    while order not in tried and len(tried) < 5:
        tried.append(order)
        board = Board(design, heights, places)
        board.route(order, None if turn == 1 else design.output)
        supports, unheld = place_supports(board)
        crossings = sum(cost // CROSSING for cost in board.costs.values()) + board.clashes + unheld
        length = sum(cost % CROSSING for cost in board.costs.values()) + extra + _ONE_END * (turn == 1)
        yield Layout(board, supports, CROSSING * (crossings + length / (length + CROSSING)))
        if board.clashes:
            return
        order = sorted(order, key=lambda member: board.costs[member] < CROSSING)
        if order in tried:
            order = sorted(tried[0], key=lambda member: (member in train.fixed, member == design.output))


def _planes(design: TrainDesign, heights: Heights) -> list[_Plane]:
    """Gather meshes that share a wheel into one plane, unless their wheels collide; then that wheel is drawn wide."""
    planes = [frozenset(mesh.wheels) for mesh in design.train.meshes]

    def joinable(one: _Plane, other: _Plane) -> bool:
        return bool(one & other) and not any(overlap(design, heights, a, b) for a in one - other for b in other - one)

    while pair := next((pair for pair in combinations(planes, 2) if joinable(*pair)), None):
        planes = [pair[0] | pair[1] if plane == pair[0] else plane for plane in planes if plane != pair[1]]
    return planes


def _orders(design: TrainDesign, planes: list[_Plane]) -> list[list[_Plane]]:
    """Order the planes by a beam search so that members are short, the input is left and the output right."""
    train = design.train
    members = {plane: {train.member[wheel] for wheel in plane} for plane in planes}
    for owners in members.values():
        owners |= {train.member[train.carried[owner]] for owner in owners if owner in train.carried}

    def length(order: list[_Plane]) -> float:
        total = 0.0
        for member in train.moving:
            at = [index for index, plane in enumerate(order) if member in members[plane]]
            at += [-1] * (member == design.input) + [len(order)] * (member == design.output)
            total += (max(at) - min(at)) * (3 if member in train.carried else 1) if at else 0
        return total

    orders: list[list[_Plane]] = [[]]
    for plane in planes:
        grown = [[*order[:at], plane, *order[at:]] for order in orders for at in range(len(order), -1, -1)]
        orders = sorted(grown, key=length)[:_ORDERS]
    return orders
