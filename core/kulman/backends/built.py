"""The solids built lately, so that the STEP files and the note's picture share them."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import lru_cache

import cadquery as cq

from kulman.backends.shapes import shape_of
from kulman.solid import Part


@dataclass(frozen=True)
class _Form:
    """A part, compared by its geometry alone: its name, colour and places do not change the solid."""

    geometry: str
    part: Part = field(compare=False)


@lru_cache(maxsize=96)
def _built(form: _Form) -> cq.Shape:
    return shape_of(form.part)


def built(part: Part) -> cq.Shape:
    """Return the solid of a part. It is shared, so copy it before changing it."""
    return _built(_Form(repr((list(part.bodies), list(part.cuts), part.teeth, list(part.loose))), part))
