"""Sharing a sheet between views: each grows in turn, the most cramped first, until none can."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import permutations, product

from kulman.drawing import Box, Drawing
from kulman.drawing.layout import fits
from kulman.eskd.sheet import Sheet, frame_of

GAP = 10.0
_MOST_FILL = 0.88
_SHUFFLES = 40


@dataclass
class Part:
    """One or more views that are drawn to a common scale, which may take any of `steps`."""

    steps: Sequence[tuple[float, float]]
    """Rising: a scale or scale factor, and how large it draws the part, 1 being comfortable."""
    estimate: Callable[[float, int], Sequence[complex]]
    """The width and height of each view, from the scale and the shape."""
    draw: Callable[[float, int], Sequence[Drawing]]
    shapes: Sequence[int] = (0,)
    """The forms that it may take at any scale, best first, such as the numbers of columns of a grid."""
    drawn: dict[tuple[float, int], Sequence[Drawing]] = field(default_factory=dict)

    def views(self, value: float, shape: int) -> Sequence[Drawing]:
        """Draw it, once."""
        if (value, shape) not in self.drawn:
            self.drawn[value, shape] = self.draw(value, shape)
        return self.drawn[value, shape]

    def sizes(self, value: float, shape: int) -> Sequence[complex]:
        """The true sizes if it has been drawn so, or else the estimated ones."""
        if (value, shape) in self.drawn:
            return [size_of(view) for view in self.drawn[value, shape]]
        return self.estimate(value, shape)


@dataclass(frozen=True)
class _Choice:
    steps: tuple[int, ...]
    shapes: tuple[int, ...]
    order: tuple[int, ...]


def size_of(view: Drawing) -> complex:
    """A view's width and height."""
    return complex(view.bounds.width, view.bounds.height)


def fill(blank: Sheet, parts: Sequence[Part]) -> tuple[Sheet, list[float]] | None:
    """Return the filled sheet and the scale that each part took; None if even the least do not fit.

    The search runs on estimated sizes. It is run twice, the second time knowing the true sizes of what was drawn.
    """
    least = _packed(blank, parts, (0,) * len(parts), None)
    first = least and _proved(blank, parts, _grown(blank, parts, least))
    if not first:
        return None
    choice = _proved(blank, parts, _grown(blank, parts, first)) or first
    views = _views(parts, choice)
    sheet = blank.holding([views[index] for index in choice.order], GAP)
    values = [part.steps[step][0] for part, step in zip(parts, choice.steps, strict=True)]
    return (sheet, values) if sheet else None


def _views(parts: Sequence[Part], choice: _Choice) -> list[Drawing]:
    picked = zip(parts, choice.steps, choice.shapes, strict=True)
    return [view for part, step, shape in picked for view in part.views(part.steps[step][0], shape)]


def _proved(blank: Sheet, parts: Sequence[Part], choice: _Choice | None) -> _Choice | None:
    """Draw the views, and step back until their true sizes fit."""
    while choice:
        _views(parts, choice)
        true = _packed(blank, parts, choice.steps, choice)
        if true and true.shapes == choice.shapes:
            return true
        choice = true or _shrunk(blank, parts, choice)
    return None


def _grown(blank: Sheet, parts: Sequence[Part], choice: _Choice) -> _Choice:
    growing = [index for index, part in enumerate(parts) if choice.steps[index] + 1 < len(part.steps)]
    while growing:
        steps = choice.steps
        index = min(growing, key=lambda i: parts[i].steps[steps[i]][1] ** 3 * parts[i].steps[steps[i] + 1][1])
        larger = _packed(blank, parts, _moved(steps, index, 1), choice)
        choice = larger or choice
        if not larger or choice.steps[index] + 1 == len(parts[index].steps):
            growing.remove(index)
    return choice


def _shrunk(blank: Sheet, parts: Sequence[Part], choice: _Choice) -> _Choice | None:
    """Take one step back where it costs least and is enough; failing that, shrink the roomiest part and try again."""
    steps = choice.steps
    while able := [index for index, step in enumerate(steps) if step]:
        able.sort(key=lambda index: -parts[index].steps[steps[index] - 1][1])
        trials = (_packed(blank, parts, _moved(steps, index, -1), choice) for index in able[:3])
        if found := next(filter(None, trials), None):
            return found
        steps = _moved(steps, able[0], -1)
    return None


def _moved(steps: tuple[int, ...], index: int, by: int) -> tuple[int, ...]:
    return (*steps[:index], steps[index] + by, *steps[index + 1 :])


def _packed(blank: Sheet, parts: Sequence[Part], steps: tuple[int, ...], last: _Choice | None) -> _Choice | None:
    """Find shapes and an order in which these steps fit, starting with those that fitted last."""
    frame, taken = frame_of(blank.format), blank.blocks()
    every = list(product(*(part.shapes for part in parts)))
    for shapes in dict.fromkeys([last.shapes, *every] if last else every):
        picked = zip(parts, steps, shapes, strict=True)
        sizes = [size for part, step, shape in picked for size in part.sizes(part.steps[step][0], shape)]
        if sum((size.real + GAP) * (size.imag + GAP) for size in sizes) > _MOST_FILL * frame.width * frame.height:
            continue
        boxes = [Box(0, 0, size.real, size.imag) for size in sizes]
        for order in dict.fromkeys([*([last.order] if last else []), *_orders(sizes)]):
            if fits([boxes[index] for index in order], frame, taken, GAP):
                return _Choice(steps, shapes, order)
    return None


def _orders(sizes: Sequence[complex]) -> Iterator[tuple[int, ...]]:
    """With the first view kept first: the order given, the three largest in every order, then seeded shuffles."""
    yield tuple(range(len(sizes)))
    rest = sorted(range(1, len(sizes)), key=lambda index: -sizes[index].real * sizes[index].imag)
    for head in permutations(rest[:3]):
        yield (0, *head, *rest[3:])
    shuffler = random.Random(0)
    for _ in range(_SHUFFLES):
        yield (0, *sorted(rest, key=lambda index: rest.index(index) + shuffler.uniform(0, len(rest))))
