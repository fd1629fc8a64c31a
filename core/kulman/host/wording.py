"""Pieces that error messages share."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from difflib import get_close_matches

_LATIN = str.maketrans("аеіорсух-", "aeiopcyx_")
_LONGEST = 60


def quoted(value: object) -> str:
    """Show a value much as a project file spells it, shortened, and with control characters made visible."""
    try:
        text = json.dumps(value, ensure_ascii=False, default=str)
    except (TypeError, ValueError):
        text = type(value).__name__
    return text if len(text) <= _LONGEST else text[: _LONGEST - 3] + "..."


def described(value: object) -> str:
    """Say what kind of value the user gave: `the list [2, 5]`."""
    if isinstance(value, Mapping):
        return "a table"
    if isinstance(value, list | tuple):
        return f"the list {quoted(value)}"
    if isinstance(value, str):
        return f"the text {quoted(value)}"
    return "a step's whole result" if hasattr(value, "checks") else quoted(value)


def nearest(word: str, choices: Iterable[str]) -> str | None:
    """Return the choice that `word` most likely misspells or abbreviates."""
    folded = {choice.casefold().translate(_LATIN): choice for choice in choices}
    word = word[: 2 * _LONGEST].strip().casefold().translate(_LATIN)
    matches = get_close_matches(word, folded, n=1, cutoff=0.7)
    matches += [choice for choice in folded if sorted(word) == sorted(choice) or (len(word) >= 3 and word in choice)]
    return folded[matches[0]] if matches else None


def suggest(word: str, choices: Iterable[str], plural: str) -> str:
    """Return a cure: the likely choice, or else all of them. `plural` names them, as in "keys"."""
    choices = list(dict.fromkeys(choices))
    if match := nearest(word, choices):
        alphabet = " Part of it is typed in Cyrillic letters." if match.isascii() and not word.isascii() else ""
        return f"Did you mean {quoted(match)}?{alphabet}"
    return f"The {plural} are: {', '.join(choices)}." if choices else f"There are no {plural}."


def key_path(parts: Iterable[str | int]) -> str:
    """Join keys and zero-based indices as the user counts: `cam.phases[1].law` is in the first phase."""
    text = ""
    for part in parts:
        if isinstance(part, int):
            text += f"[{part + 1}]"
        else:
            text += "." + (part if part.replace("-", "_").replace("_", "a").isalnum() else quoted(part))
    return text.removeprefix(".")
