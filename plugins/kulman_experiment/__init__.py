"""Planned experiments: factorial and composite plans, regression, tests of significance and isolines."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kulman import hookimpl

if TYPE_CHECKING:
    from kulman.result import Calculation


@hookimpl
def kulman_calculations() -> list[Calculation]:
    """Offer the `experiment` step."""
    from kulman_experiment.calculation import EXPERIMENT

    return [EXPERIMENT]
