"""Parallel keys: the crushing stress, and the choice of a key that bears the torque."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

from kulman.catalogues import key_lengths, parallel_key
from kulman_shaft.part import Keyway

PAIR_CAPACITY = 1.5
"""Two keys do not share a load evenly, and count as this many."""
USUAL_MARGIN, LEAST_MARGIN = 5.0, 3.0
"""By how much a section is longer than its key."""
Remedy = Literal["", "longer_key", "longer_section", "second_key", "both"]


@dataclass(frozen=True)
class KeyChoice:
    """A keyway, the length of the section that holds it, and what had to change for it to bear the torque."""

    keyway: Keyway
    section_length: float
    remedy: Remedy = ""
    first_length: float | None = None
    """Of the one key that the rule of thumb gave; None if the section was too short for any."""


def crushing_stress(torque: float, diameter: float, length: float, count: int = 1) -> float:
    """Return σ = 2000·T / (d·(h − t1)·(l − b)) in MPa, for N·m and a round-ended key `length` mm long.

    >>> round(crushing_stress(300, 45, 56), 1)
    90.7
    """
    key = parallel_key(diameter)
    area = (key.height - key.shaft_depth) * (length - key.width) * (PAIR_CAPACITY if count == 2 else 1)
    return 2000 * torque / (diameter * area)


def standard_lengths(diameter: float) -> list[float]:
    """Return the lengths in which the key for a shaft of `diameter` mm is made."""
    key = parallel_key(diameter)
    return [length for length in key_lengths() if key.shortest <= length <= key.longest]


def centred(length: float, section_length: float, count: int = 1) -> Keyway:
    """Return a keyway in the middle of its section, to half a millimetre."""
    return Keyway(math.floor(section_length - length) / 2, length, count)


def choose_key(
    torque: float,
    diameter: float,
    section_length: float,
    allowable: float,
    *,
    longest_section: float = 0.0,
    pair_first: bool = False,
    length: float | None = None,
    count: int | None = None,
) -> KeyChoice:
    """Take the longest standard key that is 5 mm shorter than the section. `length` and `count` fix those.

    If it is crushed, try a longer one in the same section, then a section up to `longest_section`, then two keys;
    with `pair_first`, two keys come before a longer section. If nothing suffices, return the strongest.
    Raises `LookupError` if no key goes in at all.
    """
    lengths, counts = [length] if length else standard_lengths(diameter), [count] if count else [1, 2]
    usual = max((size for size in lengths if size + USUAL_MARGIN <= section_length), default=None)
    within = [size for size in lengths if (usual or 0) <= size <= section_length - LEAST_MARGIN]
    beyond = [size for size in lengths if section_length + USUAL_MARGIN - LEAST_MARGIN < size + USUAL_MARGIN]
    beyond = [size for size in beyond if size + USUAL_MARGIN <= longest_section]
    if pair_first:
        plans = [(size, number) for sizes in (within, beyond) for number in counts for size in sizes]
    else:
        plans = [(size, number) for number in counts for size in within + beyond]
    if not plans:
        raise LookupError(f"a key of {lengths[0]:g} mm needs a section of {lengths[0] + LEAST_MARGIN:g} mm")
    stresses = {plan: crushing_stress(torque, diameter, *plan) for plan in plans}
    size, number = next((plan for plan in plans if stresses[plan] <= allowable), min(plans, key=stresses.__getitem__))
    first = within[0] if within else None
    room = size + USUAL_MARGIN if size in beyond else section_length
    remedy: Remedy = "longer_section" if size in beyond else "" if size == first else "longer_key"
    if number != counts[0]:
        remedy = "both" if size in beyond else "second_key"
    return KeyChoice(centred(size, room, number), room, remedy, first)
