"""Limits and fits, and press fits."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kulman import hookimpl
from kulman_fit.result import FitResult, PressFitResult, fit_for

if TYPE_CHECKING:
    from kulman.result import Calculation

__all__ = ["FitResult", "PressFitResult", "fit_for"]


@hookimpl
def kulman_calculations() -> list[Calculation]:
    """Offer this plugin's steps."""
    from kulman_fit.calculation import FIT, PRESS_FIT

    return [FIT, PRESS_FIT]
