"""A ready project file that `kulman new` writes and `kulman build` takes by name."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Template:
    """A commented project file, complete in itself."""

    name: str
    summary: str
    text: str
    variant: Callable[[str], str] | None = None
    """Returns the text for `--variant NN`, given as typed (`"07"`). Raises `InputError` for one that does not exist."""
