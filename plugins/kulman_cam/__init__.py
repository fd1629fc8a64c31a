"""Disc cams: motion laws, the least radius, the true profile, the spring, and the cam as a part."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kulman import hookimpl

if TYPE_CHECKING:
    from kulman.result import Calculation


@hookimpl
def kulman_calculations() -> list[Calculation]:
    """Offer the steps of cams and their laws."""
    from kulman_cam.calculation import CAM
    from kulman_cam.diagram.calculation import CAM_LAW
    from kulman_cam.valve.calculation import VALVE_CAM

    return [CAM, CAM_LAW, VALVE_CAM]
