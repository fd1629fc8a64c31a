"""The data files of the catalogues."""

from __future__ import annotations

import tomllib
from functools import cache
from importlib.resources import files
from typing import Any


@cache
def load(name: str) -> dict[str, Any]:
    """Read `data/<name>.toml` once."""
    return tomllib.loads((files("kulman.catalogues") / "data" / f"{name}.toml").read_text(encoding="utf-8"))
