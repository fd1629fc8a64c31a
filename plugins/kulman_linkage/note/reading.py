"""One plan of the worked position: its segments, and the values that are read from them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from kulman.formula import Quantity
from kulman.note import Block, Formula
from kulman_linkage.note.writer import Writer, maths, single
from kulman_linkage.relations import Node


@dataclass(frozen=True)
class Plan:
    """The velocity plan (`v`) or the acceleration plan (`a`), with its scale factor."""

    writer: Writer
    letter: Literal["v", "a"]
    scale: Quantity

    @property
    def pole(self) -> str:
        """The pole's letter."""
        return self.writer.plans.pole if self.letter == "v" else "π"

    def image(self, node: Node) -> str:
        """A point's letter."""
        return self.writer.plans.image(node, self.pole)

    def symbol(self, node: Node) -> str:
        """The symbol of a point's velocity or acceleration."""
        return f"{self.letter}_{{{node.symbol}}}"

    def value(self, node: Node) -> complex:
        """A point's velocity or acceleration, from the solver."""
        return complex(single((node.velocity if self.letter == "v" else node.acceleration)(self.writer.at)))

    def segment(self, ends: str, size: float, symbol: str) -> Quantity:
        """The segment that shows the vector `symbol` of this size. One that is worked out already is kept."""
        key = f"segment:{maths(symbol)}"
        if key in self.writer:
            return self.writer[key]
        return self.writer.found(key, f"({ends})", single(size) / self.scale.value, "mm")

    def laid_off(self, ends: str, value: Quantity) -> Quantity:
        """The segment that shows a value known beforehand."""
        return self.writer.define(f"segment:{maths(value.symbol)}", f"({ends})", value / self.scale, "mm")

    def read(self, ends: str, size: float, symbol: str) -> Quantity:
        """A value as its segment times the scale factor."""
        unit = "m/s" if self.letter == "v" else "m/s²"
        return self.writer.define(f"read:{symbol}", symbol, self.segment(ends, size, symbol) * self.scale, unit)

    def read_point(self, node: Node) -> Quantity:
        """A point's own velocity or acceleration."""
        return self.read(self.pole + node.image, abs(self.value(node)), self.symbol(node))

    def readings(self, results: list[Quantity], first: bool) -> tuple[str, list[Block]]:
        """Set a group's results. Only the `first` reading of a plan is in letters; the lead gives the segments."""
        writer = self.writer
        read = [result for result in results if f"segment:{maths(result.symbol)}" in writer]
        segments = writer.listed(writer.words.show(writer[f"segment:{maths(q.symbol)}"], "=") for q in read)
        repeated = {quantity.symbol for quantity in read[first:]}
        lead = writer.say("readings", segments=segments, symbols=writer.symbols(results))
        return lead, [Formula(result, letters=result.symbol not in repeated) for result in results]

    def between(self, start: Node, end: Node) -> tuple[str, float, str]:
        """The ends, size and symbol of the whole relative motion of two points."""
        index = end.symbol + ("" if start.fixed(self.writer.chain) else start.symbol)
        size = abs(self.value(end) - self.value(start))
        return self.image(start) + self.image(end), size, f"{self.letter}_{{{index}}}"

    def carried(self, node: Node) -> list[Block]:
        """Place a further point of a link whose motion is known."""
        writer, link = self.writer, self.writer.plans.owner(node)
        anchor = writer.plans.anchor(link)
        names = {"point": maths(node.symbol), "image": maths(node.image), "link": writer.name(link, "of")}
        lead = writer.say("carried.under", hinge=maths(Node(node.point).symbol), **names) + " " if node.link else ""
        if not writer.plans.leader(link):
            return [lead + writer.say("carried.same", anchor=maths(self.image(anchor)), **names)]
        if link not in writer.plans.turning or not writer.arm(link).value:
            return [lead + writer.say(f"carried.rigid_{self.letter}", anchor=maths(anchor.symbol), **names)]
        far = writer.plans.turning[link].target
        ends, _, symbol = self.between(anchor, node)
        similar = self.segment(*self.between(anchor, far)) * writer.length(anchor, node) / writer.length(anchor, far)
        segment = writer.define(f"segment:{maths(symbol)}", f"({ends})", similar, "mm")
        on_plan = maths(self.image(anchor) + self.image(far) + node.image)
        on_link = maths(anchor.symbol + far.symbol + node.symbol)
        first, second = (single(writer.at.position(n.point) - writer.at.position(anchor.point)) for n in (far, node))
        ratio = second / first
        shape = "triangle" if abs(ratio.imag) > 1e-6 else "along" if ratio.real >= 0 else "beyond"
        line = {"line": maths(self.image(anchor) + self.image(far)), "anchor": maths(self.image(anchor))}
        return [lead + writer.say(f"carried.{shape}", plan=on_plan, figure=on_link, **line, **names), Formula(segment)]

    def others(self) -> str:
        """Read the points that no group's equations find, such as the centres of mass."""
        writer, readings = self.writer, []
        for node in writer.plans.others:
            value = self.read_point(node)
            segment = writer[f"segment:{maths(value.symbol)}"]
            readings.append(f"{writer.words.show(segment, '=')}, {writer.words.show(value, '=')}")
        key = "others.many" if len(readings) > 1 else "others.one"
        return writer.say(key, scale=self.scale, readings="; ".join(readings)) if readings else ""
