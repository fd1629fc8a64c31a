"""Steps whose documents merge with a linkage's, as the course project wants them on one sheet and in one section."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from kulman.result import Context, Result

if TYPE_CHECKING:
    from kulman.drawing import Drawing
    from kulman.note import Section
    from kulman_linkage.linkage import Linkage


@dataclass(kw_only=True, eq=False)
class Dynamics(Result, ABC):
    """The result of a step that continues a linkage's analysis, such as its flywheel."""

    linkage: Linkage

    @abstractmethod
    def views(self, context: Context, size: float) -> Sequence[Drawing]:
        """Return its titled views for the linkage's sheet. `size` falls from 1 to about 0.6 when room is short."""

    @abstractmethod
    def sections(self, context: Context, size: float) -> tuple[Sequence[Section], Sequence[Section]]:
        """Return its subsections: those that follow the velocities, and those that follow the balancing torque.

        The first tabulate the working loads over the cycle, so the linkage does not.
        `size` is the one that the sheet took, so that the note can state the same scale factors.
        """


def dynamics_of(linkage: Linkage, context: Context) -> Dynamics | None:
    """Return the first step that continues this linkage. Any further one must present its documents itself."""
    steps = context.steps.values()
    return next((step for step in steps if isinstance(step, Dynamics) and step.linkage is linkage), None)
