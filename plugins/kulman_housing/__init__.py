"""Split cast housings of reducers."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kulman import hookimpl

if TYPE_CHECKING:
    from kulman.result import Calculation


@hookimpl
def kulman_calculations() -> list[Calculation]:
    """Offer the `housing` step."""
    from kulman_housing.calculation import HOUSING

    return [HOUSING]
