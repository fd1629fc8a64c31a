"""Shaded pictures: a chapter describes a scene, and a back end that can render it makes a figure of it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from kulman.note.model import Block, Chapter, Figure, Raster, Section, Shaded

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    from kulman.solid import Scene

    Renderer = Callable[[Scene], NDArray[np.uint8] | None]

_WIDTH, _HEIGHT = 165.0, 135.0


def illustrated(chapter: Chapter, render: Renderer | None) -> Chapter:
    """Turn each `Shaded` block into its paragraph and a figure, or into nothing if it cannot be rendered."""

    def blocks(block: Block) -> Iterator[Block]:
        if isinstance(block, Section):
            yield section(block)
        elif not isinstance(block, Shaded):
            yield block
        elif render and (pixels := render(block.scene)) is not None:
            rows, columns, _ = pixels.shape
            pitch = min(_WIDTH / columns, _HEIGHT / rows)
            yield block.lead
            yield Figure(block.label, block.caption, Raster(pixels, columns * pitch, rows * pitch), block.legend)

    def section(old: Section) -> Section:
        return replace(old, blocks=[new for block in old.blocks for new in blocks(block)])

    return replace(chapter, sections=[section(top) for top in chapter.sections])
