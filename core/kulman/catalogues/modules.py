"""Modules of gear wheels, ГОСТ 9563-60."""

from __future__ import annotations

from kulman.catalogues._files import load


def standard_modules(series: int = 2) -> tuple[float, ...]:
    """Return the modules in mm, rising: of series 1, of 1 and 2, or with 3 also those allowed by exception."""
    table = load("gear_modules")
    return tuple(sorted(float(size) for name in ("first", "second", "exceptional")[:series] for size in table[name]))


def module_above(module: float, series: int = 2) -> float:
    """Return the least standard module that is not less than `module` mm.

    >>> module_above(2.1), module_above(2.1, series=1)
    (2.25, 2.5)
    """
    for size in standard_modules(series):
        if size >= module * (1 - 1e-9):
            return size
    raise LookupError("no standard module is above 100 mm")
