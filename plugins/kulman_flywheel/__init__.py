"""Flywheels: the dynamic model of a machine, its motor, the inertia that it needs, and the wheel as a part."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kulman import hookimpl

if TYPE_CHECKING:
    from kulman.result import Calculation


@hookimpl
def kulman_calculations() -> list[Calculation]:
    """Offer the `flywheel` step."""
    from kulman_flywheel.calculation import FLYWHEEL

    return [FLYWHEEL]
