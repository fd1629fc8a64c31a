"""The results of the two steps."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from kulman import Result

if TYPE_CHECKING:
    from kulman.note import Chapter
    from kulman.result import Context
    from kulman_fit.assembly import Method
    from kulman_fit.joint import Joint
    from kulman_fit.limits import Fit


@dataclass(kw_only=True, eq=False)
class FitResult(Result):
    """A hole and a shaft with their limits."""

    fit: Fit

    @property
    def diameter(self) -> float:
        """The nominal size in mm."""
        return self.fit.diameter

    @property
    def hole_class(self) -> str:
        """Such as `H8`."""
        return self.fit.hole.name

    @property
    def shaft_class(self) -> str:
        """Such as `u8`."""
        return self.fit.shaft.name

    def chapter(self, context: Context) -> Chapter:
        """Describe the limits and the diagram of the zones."""
        from kulman_fit.note.limits import fit_chapter

        return fit_chapter(self.fit, context)


@dataclass(kw_only=True, eq=False)
class PressFitResult(FitResult):
    """A fit chosen or checked for a load."""

    joint: Joint
    method: Method

    def chapter(self, context: Context) -> Chapter:
        """Describe the choice, the strength, the limits and the assembly."""
        from kulman_fit.note.press import press_chapter

        return press_chapter(self.joint, self.method, context)


def fit_for(diameter: float, context: Context) -> PressFitResult | None:
    """Return the project's first press fit of this diameter, so that a drawing can show its classes."""
    fits = (result for result in context.steps.values() if isinstance(result, PressFitResult))
    return next((result for result in fits if abs(result.diameter - diameter) < 1e-6), None)
