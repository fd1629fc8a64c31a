"""The record, kept in an output folder, of which files are Kulman's and what they held."""

from __future__ import annotations

import hashlib
import json
import re
from dataclasses import asdict, dataclass
from pathlib import Path

MANIFEST = ".kulman.json"
_UNSAFE = re.compile(r'[\x00-\x1f<>:"\\|?*]|(^|/)(\.{1,2})?(/|$)')


@dataclass(frozen=True)
class Entry:
    kind: str
    """The back end that wrote the file."""
    sha256: str
    design: str
    """A digest of the results and the document table that it was written from."""


def digest(path: Path) -> str | None:
    """Return the hash of an ordinary file; None for a link, a folder or nothing."""
    if path.is_symlink() or not path.is_file():
        return None
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def is_portable(name: str) -> bool:
    """Whether a relative path stays inside its folder and has no character that Windows forbids."""
    return not _UNSAFE.search(name)


def read_manifest(folder: Path) -> dict[str, Entry]:
    """Return the entries by relative path. Without a readable manifest no file counts as ours."""
    try:
        files = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))["files"]
        return {name: Entry(**entry) for name, entry in files.items() if is_portable(name)}
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return {}


def manifest_text(entries: dict[str, Entry]) -> str:
    files = {name: asdict(entry) for name, entry in sorted(entries.items())}
    return json.dumps({"format": 1, "files": files}, ensure_ascii=False, indent=2) + "\n"
