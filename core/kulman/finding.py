"""What norm control reports."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Finding:
    """One breach of a paperwork rule. `rule` is its number in docs/norm-control.md."""

    document: str
    rule: int
    message: str

    def __str__(self) -> str:
        return f"{self.document}: rule {self.rule}: {self.message}"
