"""Disc cams: motion laws, the least radius, the true profile, the spring, and the cam as a part."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kulman import hookimpl

if TYPE_CHECKING:
    from kulman.result import Calculation


@hookimpl
def kulman_calculations() -> list[Calculation]:
    """Offer the `cam` step."""
    from kulman_cam.calculation import CAM

    return [CAM]
