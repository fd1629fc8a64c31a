"""How wheels and carriers are written in documents."""

from __future__ import annotations

import re
from collections.abc import Iterable


def shown(name: str) -> str:
    """Return a name as markup: `H1` gets an index and `2'` a true prime."""
    return re.sub(r"(?<=[A-Za-z])(\d+)", r"_{\1}", name).replace("'", "′")


def indexed(letter: str, *names: str, held: str | None = None) -> str:
    """Return a symbol such as `u_{14}^{(H)}`; a comma parts the names where they would run together."""
    comma = "," if any(re.match(r"\d\d", name) for name in names) else ""
    return f"{letter}_{{{comma.join(map(shown, names))}}}" + (f"^{{({shown(held)})}}" if held else "")


def in_prose(names: Iterable[str], between: str = ", ") -> str:
    """Return names for a sentence or a table of the note, with their letters in italics."""
    return between.join(f"${shown(name)}$" for name in names)
