"""Standard scales (ГОСТ 2.302) and the scale factors of plans and graphs."""

from __future__ import annotations

import math

from kulman.numerals import format_number

_ENLARGEMENTS = (100, 50, 40, 20, 10, 5, 4, 2.5, 2, 1)
_REDUCTIONS = (2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 400, 500, 800, 1000)
SCALES: tuple[float, ...] = (*map(float, _ENLARGEMENTS), *(1 / size for size in _REDUCTIONS))
"""Paper length over true length, largest first."""

_HANDY = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10)
_ROUND = (1, 2, 2.5, 5, 10)


def scales_up_to(limit: float) -> tuple[float, ...]:
    """The standard scales not above `limit`, largest first; at least the smallest."""
    return tuple(scale for scale in SCALES if scale <= limit * (1 + 1e-9)) or SCALES[-1:]


def scale_text(scale: float, separator: str = ",") -> str:
    """Print a scale as `1:2,5` or `4:1`."""
    number = format_number(max(scale, 1 / scale), 4, separator=separator)
    return f"{number}:1" if scale >= 1 else f"1:{number}"


def _next_up(value: float, series: tuple[float, ...]) -> float:
    if value <= 0:
        return 1.0
    power = math.floor(math.log10(value))
    return next(step for size in series if (step := float(f"{size}e{power}")) >= value * (1 - 1e-9))


def scale_factor(extent: float, length: float) -> float:
    """The least handy factor that draws `extent` within `length` of paper: one significant digit, or 1,5 or 2,5."""
    return _next_up(extent / length, _HANDY)


def round_step(least: float) -> float:
    """The least of 1, 2, 2,5 and 5 times a power of ten that is not under `least`."""
    return _next_up(least, _ROUND)
