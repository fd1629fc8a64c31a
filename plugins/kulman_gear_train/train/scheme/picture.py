"""A routed scheme as a drawing."""

from __future__ import annotations

from itertools import accumulate, pairwise

import shapely

from kulman.drawing import Drawing, Pen, gears, line, rectangle
from kulman.geometry import unit
from kulman_gear_train.train.names import indexed, shown
from kulman_gear_train.train.scheme.board import MARGIN, corners
from kulman_gear_train.train.scheme.layout import Layout
from kulman_gear_train.train.scheme.maze import Node
from kulman_gear_train.train.scheme.supports import hub_nodes

_SIDES = (1, -1)


def picture(layout: Layout, zoom: complex = 1 + 1j, height: float = 3.5) -> Drawing:
    """Draw a scheme, stretched across and up by the two parts of `zoom`, with numbers of the given height."""
    painter = _Painter(layout, zoom)
    for member in layout.board.central:
        painter.member(member)
    for planet in layout.board.train.carried:
        painter.planet(planet)
    for wheel in layout.board.train.wheels:
        painter.wheel(wheel)
    painter.frame()
    painter.annotate(height)
    return painter.drawing


class _Painter:
    """Turns slots and levels into paper. Slots that hold nothing are narrow."""

    def __init__(self, layout: Layout, zoom: complex) -> None:
        self.layout, self.board, self.train, self.zoom = layout, layout.board, layout.board.train, zoom.imag
        self.drawing, self.width = Drawing(), 4.0 * min(zoom.real, zoom.imag, 1.6)
        board = self.board
        used = {slot for place in board.places.values() for slot in place} | {s.at[0] for s in layout.supports}
        used |= {slot for paths in board.paths.values() for path in paths for slot, _ in corners(path)}
        sizes = [
            zoom.real * (7.5 if slot in used else 3.0 if MARGIN < slot < board.slots - MARGIN else 1.2)
            for slot in range(board.slots)
        ]
        self.x = [0.0, *accumulate((one + other) / 2 for one, other in pairwise(sizes))]

    def at(self, name: str, node: Node, side: int = 1) -> complex:
        return complex(self.x[node[0]], self.zoom * (self.board.maze(name).y + side * node[1]))

    def _run(self, name: str, one: Node, other: Node, beyond: float = 0.0) -> None:
        """Draw a straight piece on both sides of the axis; shafts and pins are thick."""
        shaft = one[1] == other[1] == 0
        pins = [self.board.pin(p)[2] for p, holder in self.train.carried.items() if self.train.member[holder] == name]
        pen = Pen.MAIN if shaft or (one[1] == other[1] and one[1] in pins) else Pen.MEDIUM
        for side in _SIDES[: 1 if shaft else 2]:
            start, end = self.at(name, one, side), self.at(name, other, side)
            self.drawing.add(line(start, end + beyond, pen=pen))

    def member(self, member: str) -> None:
        board, before = self.board, Drawing(self.drawing)
        self.drawing = Drawing()
        hubs, discs = hub_nodes(board, member), board.discs(member)
        for path in board.paths[member]:
            for one, other in pairwise(corners(path)):
                if not (one[0] == other[0] and one[0] in discs and max(one[1], other[1]) <= board.maze(member).hub):
                    self._run(member, one, other)
        if len(hubs) == 1 and member not in self.train.fixed:
            (hub,) = hubs.items()
            for reach in (-0.8 * self.width, 0.8 * self.width):
                self._run(member, hub, hub, reach)
        if not self.layout.clean and self.drawing.items:
            before.erase(shapely.union_all([stroke.ink for stroke in self.drawing.strokes()]).buffer(1.0))
        self.drawing = Drawing(before, self.drawing)

    def planet(self, planet: str) -> None:
        """Draw the carrier's pin, and the planet's sleeve on it."""
        first, last, level = self.board.pin(planet)
        paths = self.board.paths[self.train.member[self.train.carried[planet]]]
        joined = {node for path in paths for node in path}
        for side in _SIDES:
            left, right = (self.at(planet, (slot, level), side) for slot in (first, last))
            start, end = (
                self.at(planet, (slot, level), side) if (slot, level) in joined else wheel + reach * self.width
                for slot, wheel, reach in ((first - 1, left, -1.1), (last + 1, right, 1.1))
            )
            self.drawing.add(line(start, end))
            self.drawing.add(gears.bearing((left + right) / 2, length=abs(right - left) + 1.5 * self.width))

    def _centres(self, wheel: str) -> tuple[list[complex], float, float]:
        """The centres of a wheel's symbols, their radius and their width."""
        first, last = (self.x[slot] for slot in self.board.places[wheel])
        heights = self.board.heights
        centres = [complex((first + last) / 2, self.zoom * y) for y in heights.centres(self.train, wheel)]
        return centres, self.zoom * heights.radius[wheel], last - first + self.width

    def wheel(self, wheel: str) -> None:
        centres, radius, width = self._centres(wheel)
        if wheel in self.train.rings:
            self.drawing.add(gears.rim(centres[0], radius, width + 0.8 * self.width))
            for side in _SIDES:
                seat = self.at(wheel, self.board.seat(wheel), side)
                self.drawing.add(
                    line(seat, complex(seat.real, centres[0].imag + side * (radius + gears.RIM)), pen=Pen.MEDIUM)
                )
            return
        planet = bool(self.train.carrier_of(wheel))
        bore = (
            1.4 if planet else self.zoom * hub_nodes(self.board, self.train.member[wheel])[self.board.places[wheel][0]]
        )
        for centre in centres:
            if not bore:
                shaft = line(centre - width / 2, centre + width / 2)
                self.drawing.add(shaft, gears.wheel(centre, radius, "fixed", width=width))
            for side in _SIDES if bore else ():
                corner = complex(width / 2, side * radius)
                self.drawing.add(rectangle(centre + complex(-width / 2, side * bore), centre + corner, Pen.MEDIUM))

    def frame(self) -> None:
        """Draw the bearings, the holds of fixed members, and the links of wheels that mesh out of the plane."""
        for support in self.layout.supports:
            member, (slot, level), length = support.member, support.at, 1.25 * self.width
            if support.root != slot:
                self._run(member, (support.root, level), support.at, (slot - support.root) * 0.7 * length)
            centre = self.at(member, (slot, 0))
            self.drawing.add(gears.bearing(centre, fixed=True, length=length, radius=self.zoom * level))
        for member, (before, last) in self.board.anchors.items():
            for side in _SIDES[: 2 if last[1] else 1]:
                foot = self.at(member, last, side)
                self.drawing.add(gears.anchor(foot, unit(foot - self.at(member, before, side)), 1.9 * self.width))
        for mesh in self.board.heights.apart:
            one, other = (self._centres(wheel)[0][0] + self.width for wheel in mesh.wheels)
            self.drawing.add(line(one - self.width / 2, one, other, other - self.width / 2, pen=Pen.DASHED))

    def annotate(self, height: float) -> None:
        drawing, board = self.drawing, self.board
        for member, node in board.ends.items():
            toward = (1 if node[0] > board.slots / 2 else -1) + 1j * bool(node[1])
            drawing.label(indexed("ω", member), self.at(member, node), toward, height=max(height, 5), gap=2)
        for wheel in self.train.wheels:
            centres, radius, _ = self._centres(wheel)
            levels = (
                [radius + gears.RIM / 2] if wheel in self.train.rings else [0.7 * radius, 0.5 * radius, 0.88 * radius]
            )
            points = [c + side * 1j * level for c in centres for level in levels for side in _SIDES]
            teeth = f"z = {board.design.teeth[wheel]}"
            drawing.leader(shown(wheel), points, height=max(height, 5), end="dot", under=teeth)
        for carrier in self.train.carriers:
            if hold := board.anchors.get(self.train.member[carrier]):
                before, foot = (self.at(carrier, node) for node in hold)
                drawing.label(shown(carrier), foot, foot - before, height=max(height, 5), gap=4)
            else:
                drawing.leader(shown(carrier), self._arm(carrier), height=max(height, 5), end="dot")

    def _arm(self, carrier: str) -> list[complex]:
        """Points on the lines that leave a carrier's pins."""
        pins = [self.board.pin(planet) for planet, holder in self.train.carried.items() if holder == carrier]
        runs = [run for path in self.board.paths[self.train.member[carrier]] for run in pairwise(corners(path))]
        own = [run for run in runs if any(abs(end[1] - pin[2]) < 1e-6 for end in run for pin in pins)]
        upright = [run for run in own if run[0][0] == run[1][0]] or own or runs
        ends = [
            (self.at(carrier, one, side), self.at(carrier, other, side)) for side in _SIDES for one, other in upright
        ]
        return [start + (end - start) * share for start, end in ends for share in (0.5, 0.25, 0.75)]
