"""Formulas as boxes: text for the symbols, and drawn bars, brackets and radicals that grow with what they hold."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from kulman.backends.note_pdf.boxes import Box, Shape, Stroke, beside, centred, overlay, shifted, stacked
from kulman.backends.note_pdf.lettering import SCRIPT, lettered, scripts
from kulman.backends.note_pdf.measures import Style
from kulman.formula.tree import RELATIONS, Atom, Fenced, Fraction, Function, Node, Operator, Power, Root, items_of
from kulman.markup import literal, parse

AXIS, RULE = 0.332, 0.048
"""The height of the minus sign, on which fraction bars lie, and the thickness of a bar, in ems."""


@dataclass(frozen=True)
class _Token:
    """A box in a row. A line may end at one that has a `carry`, which then also begins the next line."""

    box: Box
    carry: str = ""
    penalty: float = 0.0


@dataclass(frozen=True)
class Setter:
    """Sets formulas in one style. `depth` counts the fractions round a node; an exponent is `tight`."""

    style: Style
    depth: int = 0
    tight: bool = False

    @property
    def em(self) -> float:
        """The size of the type."""
        return self.style.em

    def lines(self, node: Node, width: float) -> list[Box]:
        """Set a formula in as few lines as it needs, breaking at its weakest operators and repeating them."""
        tokens = list(self._tokens(node, width - 2 * self.em, 0))
        cuts = [-1, *(i for i, token in enumerate(tokens) if token.carry and 0 < i < len(tokens) - 1), len(tokens)]
        reach = [0.0, *accumulate(token.box.width for token in tokens)]
        best: dict[int, tuple[float, list[int]]] = {-1: (0.0, [-1])}
        for end in cuts[1:]:
            options = []
            for start in (cut for cut in cuts if cut < end):
                signs = sum(self._carry(tokens, cut).width for cut in (start, end))
                slack = 1 - (reach[end] - reach[start + 1] + signs) / width
                cost = 3 + slack**2 if slack >= 0 else 1e3 * (1 - slack)
                penalty = tokens[end].penalty if end < len(tokens) else 0.0
                options.append((best[start][0] + cost + penalty, [*best[start][1], end]))
            best[end] = min(options)
        return [
            beside([self._carry(tokens, a), *(token.box for token in tokens[a + 1 : b]), self._carry(tokens, b)])
            for a, b in pairwise(best[len(tokens)][1])
        ]

    def box(self, node: Node, width: float = math.inf) -> Box:
        """Set a node. A fraction's part or a radicand wider than `width` is folded into several lines."""
        match node:
            case Atom(markup):
                return lettered(markup, self.style)
            case Operator(sign):
                return self._operator(sign)
            case Fraction():
                return self._fraction(node, width)
            case Root():
                return self._root(node, width)
            case Power():
                return self._power(node)
            case Fenced(body, fences):
                inside = self.box(body)
                return beside([self._fence(fences[0], inside), inside, self._fence(fences[1], inside)])
            case Function(name, argument):
                return beside([self._head(name, argument), self.box(argument)])
        return beside(token.box for token in self._tokens(node, math.inf, 0))

    def _scaled(self, factor: float) -> Style:
        return replace(self.style, points=max(7.0, self.style.points * factor))

    def _operator(self, sign: str) -> Box:
        if not sign:
            return Box(0.06 * self.em)
        gap = Box(self.em * (0.04 if self.tight else 0.28 if sign in RELATIONS else 0.1 if sign == "·" else 0.22))
        return beside([gap, lettered(literal(sign), self.style), gap])

    def _carry(self, tokens: list[_Token], cut: int) -> Box:
        return self._operator(tokens[cut].carry) if 0 <= cut < len(tokens) else Box()

    def _head(self, name: Node, argument: Node) -> Box:
        return beside([self.box(name), Box(self.em * (0.05 if isinstance(argument, Fenced) else 0.17))])

    def _tokens(self, node: Node, width: float, nesting: int) -> Iterator[_Token]:
        """Yield a row's boxes. Brackets too wide for a line are opened, so that it can break inside them."""
        items = items_of(node)
        for item, following in zip(items, [*items[1:], None], strict=True):
            box = self.box(item)
            if isinstance(item, Operator):
                product = item.sign in ("", "·", "×")
                rank = 0.0 if item.sign in RELATIONS else 2.5 if product else 1.5
                if not item.sign and isinstance(following, Function):
                    box = Box(0.17 * self.em)
                yield _Token(box, "×" if product else item.sign, rank + 1.5 * nesting)
            elif box.width <= width:
                yield _Token(box)
            elif isinstance(item, Fenced):
                inner = list(self._tokens(item.body, width - self.em, nesting + 1))
                inside = beside(token.box for token in inner)
                opening, closing = (_Token(self._fence(fence, inside)) for fence in item.fences)
                yield from (opening, *inner, closing)
            elif isinstance(item, Power) and isinstance(item.base, Fenced):
                *inner, closing = self._tokens(item.base, width - (box.width - self.box(item.base).width), nesting)
                yield from (*inner, _Token(self._raised(closing.box, item.exponent)))
            elif isinstance(item, Function):
                head = self._head(item.name, item.argument)
                yield from (_Token(head), *self._tokens(item.argument, width - head.width, nesting))
            else:
                yield _Token(self.box(item, width))

    def _folded(self, node: Node, width: float) -> Box:
        whole = self.box(node)
        if whole.width <= width:
            return whole
        lines = self.lines(node, max(width, 4 * self.em))
        widest = max(line.width for line in lines)
        block = stacked([centred(line, widest) for line in lines], 0.35 * self.em)
        return shifted(block, 0, AXIS * self.em - (block.ascent - block.descent) / 2) if len(lines) > 1 else block

    def _fraction(self, fraction: Fraction, width: float) -> Box:
        em = self.em
        inner = replace(self, style=self._scaled(0.88) if self.depth else self.style, depth=self.depth + 1)
        top, bottom = (inner._folded(part, width - 0.5 * em) for part in (fraction.numerator, fraction.denominator))
        span, axis, gap, side = max(top.width, bottom.width) + 0.24 * em, AXIS * em, 0.17 * em, 0.08 * em
        rise = axis + max(gap + top.descent, 0.36 * inner.em)
        drop = max(gap + bottom.ascent, 0.88 * inner.em) - axis
        parts = overlay([(side, rise, centred(top, span)), (side, -drop, centred(bottom, span))], span + 2 * side)
        return parts.marked(Stroke(((side, axis), (side + span, axis)), RULE * em, self.style.colour))

    def _root(self, root: Root, width: float) -> Box:
        em, colour = self.em, self.style.colour
        body = self._folded(root.body, width - 1.4 * em)
        top, bottom = max(body.ascent, 0.66 * em) + 0.18 * em, -max(body.descent, 0.08 * em)
        height = top - bottom
        hook, lead = bottom + min(0.5 * height, 0.85 * em), min(0.5 * em + 0.08 * height, 0.85 * em)
        index = lettered(root.index, replace(self.style, points=0.58 * self.style.points))
        x = max(0.05 * em, index.width - 0.28 * em)
        knee, foot, end = (x + 0.14 * em, hook), (x + 0.5 * lead + 0.04 * em, bottom), x + lead + body.width + 0.2 * em
        outline = Stroke(((x, hook - 0.08 * em), knee, foot, (x + lead, top), (end, top)), RULE * em, colour)
        heavy = Stroke(((knee[0], hook - 0.03 * em), (foot[0] - 0.025 * em, bottom + 0.1 * em)), 0.08 * em, colour)
        placed = [(x + 0.33 * em - index.width, hook + 0.12 * em, index), (x + lead + 0.1 * em, 0.0, body)]
        return overlay([*placed, (0.0, 0.0, Box(end + 0.08 * em, top + RULE * em, -bottom))]).marked(outline, heavy)

    def _power(self, power: Power) -> Box:
        base, exponent = power.base, power.exponent
        if isinstance(base, Atom) and isinstance(exponent, Atom) and any(run.script for run in parse(base.markup)):
            return lettered(f"{base.markup}^{{{exponent.markup}}}", self.style)
        return self._raised(self.box(base), exponent)

    def _raised(self, base: Box, exponent: Node) -> Box:
        above = Setter(self._scaled(SCRIPT), self.depth, tight=True).box(exponent)
        return beside([base, scripts(base, None, above, self.em)])

    def _fence(self, fence: str, inside: Box) -> Box:
        em, colour = self.em, self.style.colour
        if fence != "|" and inside.ascent <= 0.92 * em and inside.descent <= 0.42 * em:
            return lettered(literal(fence), self.style)
        top, bottom = max(inside.ascent + 0.08 * em, 0.74 * em), -max(inside.descent + 0.08 * em, 0.22 * em)
        if fence == "|":
            bar = Stroke(((0.15 * em, bottom), (0.15 * em, top)), RULE * em, colour)
            return Box(0.3 * em, top, -bottom).marked(bar)
        height = top - bottom
        width = min(0.3 * em + 0.07 * height, 0.6 * em)

        def at(x: float, share: float) -> tuple[float, float]:
            return x if fence == "(" else width - x, bottom + share * height

        tip, back = width - 0.05 * em, 0.08 * em
        outer = (4 * back - tip) / 3  # puts the curve's middle at `back`
        inner = outer + 0.115 * em
        steps = (
            (at(outer, 0.78), at(outer, 0.22), at(tip, 0)),
            (at(tip + 0.025 * em, 0.008),),
            (at(inner, 0.24), at(inner, 0.76), at(tip + 0.025 * em, 0.992)),
        )
        return Box(width, top, -bottom).marked(Shape(at(tip, 1), steps, colour))
