"""Putting finished files into the output folder: all of them or none, and never over the user's work.

The files are first copied beside their places, which is where a full disk shows. Then they go in by renames
alone, and if one rename fails, as when Windows holds a file open, the earlier ones are undone.
"""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Mapping
from contextlib import suppress
from itertools import count
from pathlib import Path, PurePosixPath

from kulman.errors import InputError
from kulman.host.manifest import MANIFEST, Entry, digest, manifest_text, read_manifest

KEPT = "kept"


class _Transaction:
    """Renames and new folders that can be undone."""

    def __init__(self) -> None:
        self._moves: list[tuple[Path, Path]] = []
        self._folders: list[Path] = []

    def make_folder(self, folder: Path) -> None:
        if not folder.is_dir():
            if folder.parent != folder:
                self.make_folder(folder.parent)
            folder.mkdir(exist_ok=True)
            self._folders.append(folder)

    def move(self, source: Path, target: Path) -> None:
        self.make_folder(target.parent)
        source.rename(target)
        self._moves.append((source, target))

    def undo_moves(self) -> None:
        for source, target in reversed(self._moves):
            target.rename(source)

    def undo_folders(self) -> None:
        for folder in reversed(self._folders):
            with suppress(OSError):
                folder.rmdir()


def publish(folder: Path, sources: Mapping[str, Path], entries: dict[str, Entry]) -> list[str]:
    """Copy `sources` into `folder` and make `entries` its manifest. Return what the user should be told.

    A file of the previous manifest that is not in `entries` is removed, unless the user has changed it.
    """
    transaction = _Transaction()
    work = folder / f".kulman-{uuid.uuid4().hex[:8]}"
    subfolders = {folder / parent for name in read_manifest(folder) for parent in PurePosixPath(name).parents[:-1]}
    try:
        try:
            transaction.make_folder(work)
            warnings = _exchange(folder, work, sources, entries, transaction)
        except BaseException:
            transaction.undo_moves()
            shutil.rmtree(work, ignore_errors=True)
            transaction.undo_folders()
            raise
    except OSError as error:
        cause = f"Nothing is written, because of {error.filename or folder}: {error.strerror}."
        cure = "Close the program that has it open, free some space, or choose another folder with --out."
        raise InputError("--out", cause, cure) from None
    shutil.rmtree(work, ignore_errors=True)
    for subfolder in sorted(subfolders, reverse=True):
        with suppress(OSError):  # it goes only if it is now empty
            subfolder.rmdir()
    return warnings


def _exchange(
    folder: Path, work: Path, sources: Mapping[str, Path], entries: dict[str, Entry], transaction: _Transaction
) -> list[str]:
    previous = read_manifest(folder)
    fresh = {name: work / f"new-{index}" for index, name in enumerate(sources)}
    for name, copy in fresh.items():
        shutil.copyfile(sources[name], copy)
    (work / MANIFEST).write_text(manifest_text(entries), encoding="utf-8")

    warnings = []
    bin_paths = (work / f"old-{index}" for index in count())
    kept = _free_kept_folder(folder)
    stale = [name for name in previous if name not in entries and os.path.lexists(folder / name)]
    for name in stale:
        if digest(folder / name) == previous[name].sha256:
            transaction.move(folder / name, next(bin_paths))
        else:
            warnings.append(f"{folder / name} is no longer part of the output; it stays because you changed it.")
    for name, copy in fresh.items():
        if obstacle := _obstacle(folder, name):
            held = digest(folder / obstacle)
            if obstacle == name and held == entries[name].sha256:
                continue
            if obstacle in previous and held == previous[obstacle].sha256:
                transaction.move(folder / obstacle, next(bin_paths))
            else:
                transaction.move(folder / obstacle, kept / obstacle)
                why = "was changed after the last build" if obstacle in previous else "was not written by Kulman"
                warnings.append(f"{folder / obstacle} {why}; it is now {kept / obstacle}.")
        transaction.move(copy, folder / name)
    if os.path.lexists(folder / MANIFEST):
        transaction.move(folder / MANIFEST, next(bin_paths) if previous else kept / MANIFEST)
    if entries:
        transaction.move(work / MANIFEST, folder / MANIFEST)
    return warnings


def _obstacle(folder: Path, name: str) -> str | None:
    """Return what stands at a file's place, or a file that stands where one of its folders must be."""
    for parent in reversed(PurePosixPath(name).parents[:-1]):
        if os.path.lexists(folder / parent) and not (folder / parent).is_dir():
            return str(parent)
    return name if os.path.lexists(folder / name) else None


def _free_kept_folder(folder: Path) -> Path:
    return next(path for n in count(1) if not os.path.lexists(path := folder / f"{KEPT}-{n}"))
