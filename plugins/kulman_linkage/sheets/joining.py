"""Views that belong together, placed on a sheet as one."""

from __future__ import annotations

from collections.abc import Sequence

from kulman.drawing import Drawing, column, row
from kulman.eskd.fitting import GAP, Part


def joined(parts: Sequence[Part], shapes: Sequence[int] = (0, 1)) -> tuple[Part, list[list[float]]]:
    """Keep parts of one view each together, in a row (shape 0) or a column (1), the most cramped growing first.

    The new part's scale is an index into the list returned with it, which gives the scale of each member.
    """
    at, stages, steps = [0] * len(parts), list[list[float]](), []
    while True:
        now = [part.steps[step] for part, step in zip(parts, at, strict=True)]
        steps.append((len(stages), sum(size for _, size in now) / len(now)))
        stages.append([value for value, _ in now])
        able = [index for index, part in enumerate(parts) if at[index] + 1 < len(part.steps)]
        if not able:
            break
        at[min(able, key=lambda index: parts[index].steps[at[index] + 1][1])] += 1

    def estimate(stage: float, upright: int) -> list[complex]:
        sizes = [part.sizes(value, 0)[0] for part, value in zip(parts, stages[int(stage)], strict=True)]
        widths, heights, gaps = [size.real for size in sizes], [size.imag for size in sizes], GAP * (len(sizes) - 1)
        return [complex(max(widths), sum(heights) + gaps) if upright else complex(sum(widths) + gaps, max(heights))]

    def draw(stage: float, upright: int) -> list[Drawing]:
        views = [part.views(value, 0)[0] for part, value in zip(parts, stages[int(stage)], strict=True)]
        return [(column if upright else row)(views, GAP)]

    return Part(steps, estimate, draw, shapes), stages
