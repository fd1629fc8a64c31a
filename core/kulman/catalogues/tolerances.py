"""Standard tolerance grades, ISO 286-1."""

from __future__ import annotations

from bisect import bisect_left

from kulman.catalogues._files import load


def standard_tolerance(size: float, grade: int) -> float:
    """Return the tolerance IT`grade` of a nominal `size` in mm, in micrometres.

    >>> standard_tolerance(55, 8)
    46.0
    """
    table = load("tolerance_grades")
    if not 0 < size <= table["limits"][-1]:
        raise LookupError(f"standard tolerances are listed for sizes up to {table['limits'][-1]} mm")
    if str(grade) not in table["grades"]:
        raise LookupError(f"standard tolerances are listed for grades 1 to {len(table['grades'])}")
    return float(table["grades"][str(grade)][bisect_left(table["limits"], size)])
