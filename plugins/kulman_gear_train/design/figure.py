"""The pair by its pitch surfaces, with its main sizes and the forces on the pinion. The pitch point is the origin."""

from __future__ import annotations

import cmath
import math

from kulman.drawing import Circle, Drawing, Pen, arc_arrow, arrow, centre_lines, dimensions, line, polygon, row
from kulman.messages import Words
from kulman_gear_train.design.sizing import Sizing

_FORCE = 20.0


def figure(sizing: Sizing, words: Words) -> Drawing:
    """Draw the pair as large as a page of the note allows."""
    size = {key: quantity.value for key, quantity in sizing.work.items()}
    first, second = size["diameter:1"], size["diameter:2"]
    if sizing.inputs.kind == "bevel":
        return _View(sizing, words, min(140 / second, 95 / first)).cones()
    scale = min(118 / (second + size["width:1"]), 120 / (first + second))
    return row([_View(sizing, words, scale).circles(), _View(sizing, words, scale).cylinders()], 6, None)


class _View:
    def __init__(self, sizing: Sizing, words: Words, scale: float) -> None:
        self.work, self.kind, self.words, self.scale = sizing.work, sizing.inputs.kind, words, scale
        self.view = Drawing()
        self.radii = self.paper("diameter:1") / 2, self.paper("diameter:2") / 2

    def paper(self, key: str) -> float:
        return self.work[key].value * self.scale

    def text(self, key: str) -> str:
        return self.words.show(round(self.work[key].value, 2), ".2").rstrip("0").rstrip(",.")

    def size(
        self, key: str, first: complex, second: complex, side: complex, sign: str = "", clear: bool = True
    ) -> None:
        value = self.work[key].value
        dimensions.linear(self.view, first, second, side, value, sign + self.text(key), scale=self.scale, outside=clear)

    def forces(self, at: complex, vectors: dict[str, complex]) -> None:
        for vector in vectors.values():
            self.view.add(arrow(at, at + vector, Pen.MAIN, 5))
        for key, vector in vectors.items():
            self.view.label(self.work[key].symbol, at + vector, vector / abs(vector) * (1 - 1j))

    def circles(self) -> Drawing:
        """The end view. The pinion turns anticlockwise, so the tangential force on it points left."""
        view, (small, large) = self.view, self.radii
        for centre, radius in ((1j * small, small), (-1j * large, large)):
            view.add(Circle(centre, radius, Pen.MEDIUM), centre_lines(centre, radius))
        view.add(arc_arrow(1j * small, small + 4, 15, 55))
        self.forces(0j, {"tangential": -max(_FORCE, small + 6), "radial": 1j * min(_FORCE, max(0.75 * small, 11))})
        view.label("T_{1}", 1j * small + cmath.rect(small + 4, 0.7))
        view.leader("1", 1j * small + cmath.rect(0.7 * small, 2.3), -1 + 1j, end="dot")
        view.leader("2", -1j * large + cmath.rect(0.9 * large, 0.8), 1 + 1j, end="dot")
        distance, level = self.work["distance"].value, max(large, small + 10, _FORCE) + 8
        dimensions.linear(
            view, 1j * small, -1j * large, -1, distance, self.text("distance"), scale=self.scale, level=level
        )
        return view

    def cylinders(self) -> Drawing:
        """The view from the left. A right-hand pinion is pushed along its angular velocity, which is to the right."""
        view, (small, large) = self.view, self.radii
        wide, narrow = self.paper("width:1") / 2, self.paper("width:2") / 2
        for half, height in ((wide, 2j * small), (narrow, -2j * large)):
            view.add(polygon([-half, half, half + height, height - half], Pen.MEDIUM))
            view.add(line(height / 2 - half - 3, height / 2 + half + 3, pen=Pen.AXIS))
            self._teeth(half, height.imag)
        if "axial" in self.work:
            view.add(arrow(0j, wide + 13, Pen.MAIN, 5), Circle(0j, 0.7, filled=True))
            view.label("F_{a}", wide + 10, 1j)
        self.size("width:1", 2j * small - wide, 2j * small + wide, 1j)
        self.size("width:2", -2j * large - narrow, narrow - 2j * large, -1j)
        self.size("diameter:1", -wide, 2j * small - wide, -1, "⌀")
        self.size("diameter:2", -narrow, -narrow - 2j * large, -1, "⌀")
        return view

    def _teeth(self, half: float, height: float) -> None:
        """Three thin lines show the direction of slanting teeth."""
        if "helix" not in self.work:
            return
        rise = math.copysign(half * math.tan(math.radians(self.work["helix"].value)), height) * 1j
        for shift in (-1.5j, 0j, 1.5j):
            middle = 0.5j * height + shift
            ends = (rise / 2, -rise / 2, rise / 2) if self.kind == "herringbone" else (rise, 0j, -rise)
            self.view.add(line(*(middle + x + y for x, y in zip((-half, 0, half), ends, strict=True)), pen=Pen.THIN))

    def cones(self) -> Drawing:
        """The plane of the axes, with the apex at the origin, the pinion on the left and the wheel below."""
        view, (small, large), angle = self.view, self.radii, self.work["cone:1"].value
        outer = complex(-large, -small)
        inner = outer * (1 - self.work["face"].value)
        top, top_inner, mean = outer.conjugate(), inner.conjugate(), (outer + inner) / 2
        view.add(
            polygon([outer, inner, top_inner, top], Pen.MEDIUM), polygon([outer, inner, -top_inner, -top], Pen.MEDIUM)
        )
        view.add(*(line(0j, end, pen=Pen.THIN) for end in (inner, top_inner, -top_inner)))
        view.add(line(-large - 4, 5, pen=Pen.AXIS), line(5j, -1j * (small + 4), pen=Pen.AXIS))
        view.add(Circle(mean, 1.8, Pen.MEDIUM), Circle(mean, 0.6, filled=True))
        radial = min(_FORCE, max(0.7 * small, 8))
        view.add(arrow(mean, mean + 1j * radial, Pen.MAIN, 5))
        self.forces(mean, {"axial": -_FORCE})
        if abs(outer - inner) > 14:
            view.label("F_{r}", mean + 1j * radial, 1 + 1j)
        else:
            view.leader("F_{r}", mean + 0.4j * radial, 1 - 1j, end="none")
        view.label("F_{t}", mean + 1.5 - 1.5j, 1 - 1j)
        reach = abs(inner)
        for key, start, radii in (
            ("cone:1", 180 - angle, (0.8, 0.7, 0.9)),
            ("cone:2", 270, (0.6 * -inner.imag / reach, 0.85 * -inner.imag / reach)),
        ):
            sweep = self.work[key].value
            dimensions.angular(view, 0j, start, sweep, [reach * share for share in radii], self.text(key) + "°")
        normal = cmath.rect(1, math.radians(90 - angle))
        self.size("width:1", top, top_inner, normal, clear=False)
        self.size("cone_distance", top, 0j, normal, clear=False)
        self.size("diameter:1", outer, top, -1, "⌀")
        self.size("diameter:2", outer, -top, -1j, "⌀")
        view.leader("1", complex(mean.real, 0.5 * small), -1 + 0.3j, end="dot")
        view.leader("2", complex(-0.85 * mean.real, mean.imag), 1 + 1j, end="dot")
        return view
