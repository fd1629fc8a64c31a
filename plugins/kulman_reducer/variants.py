"""The template `idler-reducer`: the course project's data by the last two digits of a student's code."""

from __future__ import annotations

import re
import string
from importlib.resources import files

from kulman import InputError, Template

# By the last digit but one.
_FIRST_RANGES = (
    (0, 12),
    (12, 24),
    (24, 36),
    (36, 48),
    (48, 60),
    (60, 80),
    (80, 100),
    (100, 160),
    (160, 200),
    (200, 300),
)
_MULTIPLIERS = (1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25)
_MODULES = (3, 4, 5, 3, 4, 5, 3, 4, 5, 3)
_SHEARS = (30, 20, 15, 30, 20, 15, 30, 20, 15, 30)

# By the last digit.
_SECOND_RANGES = ((60, 80), (80, 100), (100, 160), (160, 200), (200, 300)) * 2
_RESPONSES = (
    (3.01, 1.708, 3.548, 1.904, 2.485, 2.17, 2.64, 3.332, 1.785),
    (62.67, 60, 86, 79.33, 64, 61, 83.33, 65.67, 62.33),
    (152.6, 141.4, 177.8, 154, 152.6, 144.2, 159.6, 166.6, 148.4),
    (3.91, 2.22, 4.612, 2.475, 3.231, 2.821, 3.432, 4.332, 2.321),
    (1.233, 1.249, 1.048, 1.064, 1.185, 1.239, 1.054, 1.178, 1.195),
    (45.15, 25.62, 53.22, 28.56, 37.28, 32.55, 39.6, 49.98, 26.78),
    (15.11, 9.936, 14.61, 10.42, 12.3, 12.19, 12.24, 14.88, 10.28),
    (1.726, 1.749, 1.467, 1.49, 1.659, 1.735, 1.476, 1.649, 1.673),
    (188, 180, 258, 238, 192, 183, 250, 197, 187),
    (76.3, 70.7, 88.9, 77, 76.3, 72.1, 79.8, 83.3, 74.2),
)
_PER_MODULE = {
    "torque": (25, 35, 45, 55, 65, 75, 88, 95, 105, 135),
    "length": (90, 95, 100, 110, 115, 120, 130, 135, 140, 145),
    "height": (42, 45, 48, 50, 53, 56, 59, 61, 63, 66),
}
_LEVELS = (
    (1.57, 1.58, 1.59, 1.60),
    (1.57, 1.59, 1.60, 1.61),
    (1.58, 1.60, 1.62, 1.63),
    (1.61, 1.63, 1.64, 1.65),
    (1.61, 1.63, 1.64, 1.65),
    (1.62, 1.64, 1.66, 1.68),
    (1.64, 1.66, 1.67, 1.68),
    (1.64, 1.66, 1.67, 1.68),
    (1.65, 1.67, 1.68, 1.69),
    (1.65, 1.67, 1.68, 1.69),
)

_CODE = re.compile(r"([0-9]{1,2})|\w+(?:[\s\-‐‑–—−/.]+\w+)*?[\s\-‐‑–—−/.]+[0-9]*([0-9]{2})")


def digits_of(code: str) -> tuple[int, int]:
    """Return the two digits that pick the data.

    >>> digits_of("2008-ТЕ-348"), digits_of("7")
    ((4, 8), (0, 7))
    """
    match = _CODE.fullmatch(code.strip())
    if not match or (match[2] and not any(letter.isalpha() for letter in code)):
        cure = "Give the last two digits of the student's code, 00 to 99, or the whole code, such as 2008-ТЕ-348."
        raise InputError("", f'There is no variant "{code}".', cure)
    return divmod(int(match[1] or match[2]), 10)


def project(code: str) -> str:
    """Return the project file of one variant."""
    a, b = digits_of(code)
    text = (files("kulman_reducer") / "idler-reducer.toml.in").read_text(encoding="utf-8")
    filled = string.Template(text).substitute(
        {name: column[b] * _MODULES[a] for name, column in _PER_MODULE.items()},
        variant=f"{a}{b}",
        ranges=[list(_FIRST_RANGES[a]), list(_SECOND_RANGES[b])],
        multiplier=_MULTIPLIERS[a],
        responses=list(_RESPONSES[b]),
        module=_MODULES[a],
        shear=_SHEARS[a],
        levels=list(_LEVELS[b]),
    )
    return re.sub(r"(?m)^([^#\n]+?) +# ", lambda line: f"{line[1]:<32} # ", filled)


def idler_reducer() -> Template:
    """Return the template; as it stands, it is variant 48."""
    summary = "A reducer course project: experiment, optimal idler train, shafts, wheels, housing and assembly."
    return Template("idler-reducer", summary, project("48"), project)
