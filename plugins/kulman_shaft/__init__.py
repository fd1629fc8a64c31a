"""Stepped shafts."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kulman import hookimpl

if TYPE_CHECKING:
    from kulman.result import Calculation


@hookimpl
def kulman_calculations() -> list[Calculation]:
    """Offer the `shaft` and `shaft_check` steps."""
    from kulman_shaft.calculation import SHAFT
    from kulman_shaft.check.calculation import SHAFT_CHECK

    return [SHAFT, SHAFT_CHECK]
