"""Planar linkages: synthesis, structure, motion and forces of a crank with any chain of Assur groups of class II."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kulman import hookimpl

if TYPE_CHECKING:
    from kulman.result import Calculation


@hookimpl
def kulman_calculations() -> list[Calculation]:
    """Offer the `linkage` and `synthesis` steps."""
    from kulman_linkage.calculation import LINKAGE
    from kulman_linkage.synthesis import SYNTHESIS

    return [LINKAGE, SYNTHESIS]
