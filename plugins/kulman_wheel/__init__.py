"""Gear wheels as parts."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kulman import hookimpl

if TYPE_CHECKING:
    from kulman.result import Calculation


@hookimpl
def kulman_calculations() -> list[Calculation]:
    """Offer the `wheel` step."""
    from kulman_wheel.calculation import WHEEL

    return [WHEEL]
