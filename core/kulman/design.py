"""A calculated project."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from kulman.document import Document
    from kulman.result import Calculation, Result

FORMAT = 1
"""The version of the project file and of results.json."""


@dataclass(frozen=True, eq=False)
class Design:
    """The results of every step of a project, by step id, in the order of calculation."""

    name: str
    """The stem of the project file, or the name of the template."""
    document: Document
    steps: Mapping[str, Result]
    calculations: Mapping[str, Calculation]
    """The calculation that made each step."""
    data: Mapping[str, Any]
    """What results.json holds: plain numbers, text and lists."""
    derived: Mapping[str, Collection[str]] = field(default_factory=dict)
    """The keys of each step that refer to other steps."""

    @property
    def passed(self) -> bool:
        """Whether every check of every step holds."""
        return all(check.passed for result in self.steps.values() for check in result.checks)

    def to_json(self, *, ascii_only: bool = False) -> str:
        """Return the text of results.json."""
        return json.dumps(self.data, ensure_ascii=ascii_only, indent=2, allow_nan=False) + "\n"
