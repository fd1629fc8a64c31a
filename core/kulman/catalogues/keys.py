"""Parallel keys, ГОСТ 23360-78."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from kulman.catalogues._files import load


@dataclass(frozen=True)
class ParallelKey:
    """A key section and its keyways, for shafts `over` one diameter and `up_to` another; millimetres."""

    over: float
    up_to: float
    width: float
    height: float
    shaft_depth: float
    """t1."""
    hub_depth: float
    """t2: the hub's drawing gives d + t2."""
    depth_tolerance: float
    """The upper deviation of both depths; the lower one is 0."""
    shortest: float
    longest: float


@cache
def parallel_keys() -> tuple[ParallelKey, ...]:
    """Return the whole table, smallest first."""
    return tuple(ParallelKey(*map(float, row)) for row in load("parallel_keys")["rows"])


def parallel_key(diameter: float) -> ParallelKey:
    """Return the key for a shaft of `diameter` mm.

    >>> parallel_key(48).width, parallel_key(48).height
    (14.0, 9.0)
    """
    keys = parallel_keys()
    if not keys[0].over <= diameter <= keys[-1].up_to:
        raise LookupError(f"parallel keys are listed for shafts of {keys[0].over:g} to {keys[-1].up_to:g} mm")
    return next(key for key in keys if diameter <= key.up_to)


def key_lengths(key: ParallelKey | None = None) -> tuple[float, ...]:
    """Return the standard lengths in mm, rising: all, or those in which `key` is made.

    >>> key_lengths(parallel_key(48))[:3]
    (36.0, 40.0, 45.0)
    """
    lengths = map(float, load("key_lengths")["lengths"])
    return tuple(length for length in lengths if key is None or key.shortest <= length <= key.longest)
