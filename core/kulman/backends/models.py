"""STEP files: one for each part, and the assembly."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from kulman.host.faults import UnavailableError
from kulman.solid import Part

if TYPE_CHECKING:
    from cadquery import Assembly

_PLACEHOLDER = re.compile(r"KULMAN_NAME_(\d+)_(?:\d+_)?(?:part)?")
_TIME_STAMP = re.compile(r"(FILE_NAME\('[^']*',\s*')[^']*")
_OCCURRENCE = re.compile(r"(NEXT_ASSEMBLY_USAGE_OCCURRENCE\(')\d+")


def write_models(parts: Sequence[tuple[str, Part]], title: str, folder: Path) -> None:
    """Write `<step>[-<name>].step` for each part, in its own coordinates, and `assembly.step` named `title`."""
    try:
        import cadquery as cq

        from kulman.backends.shapes import location_of, shape_of
    except (ImportError, OSError) as error:
        raise UnavailableError(
            f"CadQuery cannot be loaded ({error}). Install it with `pip install cadquery`. On Debian or Ubuntu it "
            "also needs `apt-get install libgl1 libx11-6`, and on Windows the Visual C++ Redistributable."
        ) from error
    names = [title, *(part.title for _, part in parts)]
    assembly = cq.Assembly(name="KULMAN_NAME_0_")
    taken = {"assembly"}
    for number, (step, part) in enumerate(parts, 1):
        shape, colour = shape_of(part), cq.Color(*part.colour)
        single = cq.Assembly(shape, name=f"KULMAN_NAME_{number}_", color=colour)
        _export(single, names, folder / f"{_free_stem(step, part.name, taken)}.step")
        for copy, placement in enumerate(part.placements):
            assembly.add(shape, name=f"KULMAN_NAME_{number}_{copy}_", loc=location_of(placement), color=colour)
    if assembly.children:
        _export(assembly, names, folder / "assembly.step")


def _free_stem(step: str, name: str, taken: set[str]) -> str:
    stem = re.sub(r"[^\w-]", "_", f"{step}-{name}" if name else step)
    stem = next(free for n in count(1) if (free := stem if n == 1 else f"{stem}-{n}").casefold() not in taken)
    taken.add(stem.casefold())
    return stem


def _export(assembly: Assembly, names: Sequence[str], path: Path) -> None:
    """Export under ASCII placeholders and put the names in afterwards: Open CASCADE encodes Cyrillic twice.

    The time stamp and the process-wide count of occurrences go too, so that one design always gives one file.
    """
    with TemporaryDirectory(prefix="kulman-") as scratch:
        draft = Path(scratch, "draft.step")
        assembly.export(str(draft), "STEP")
        text = draft.read_text(encoding="ascii")
    numbers = count(1)
    text = _OCCURRENCE.sub(lambda match: f"{match[1]}{next(numbers)}", _TIME_STAMP.sub(r"\1", text))
    path.write_text(_PLACEHOLDER.sub(lambda match: step_string(names[int(match[1])]), text), "ascii", newline="\n")


def step_string(text: str) -> str:
    r"""Encode text for a string of ISO 10303-21.

    >>> print(step_string("Вал d'1"))
    \X2\04120430043B\X0\ d''1
    """
    text = " ".join(text.split()).replace("\\", "\\\\").replace("'", "''")
    text = re.sub("[^ -~\U00010000-\U0010ffff]+", lambda match: _hexadecimal(match[0], 2, "utf-16-be"), text)
    return re.sub("[^ -~]+", lambda match: _hexadecimal(match[0], 4, "utf-32-be"), text)


def _hexadecimal(text: str, width: int, encoding: str) -> str:
    return f"\\X{width}\\{text.encode(encoding, 'replace').hex().upper()}\\X0\\"
