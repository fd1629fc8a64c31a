"""The families of synthesis, and the keys that each of them takes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from kulman.errors import InputError
from kulman_linkage.synthesis import inversion, quick_return, rocker, six_bar, slider, slotted
from kulman_linkage.synthesis.draft import Draft
from kulman_linkage.synthesis.inputs import SynthesisInputs

_ALWAYS = ("family", "rounding", "tolerance", "angle_tolerance")


@dataclass(frozen=True)
class Family:
    """How to size one kind of linkage. Keys are listed with spaces between them."""

    solve: Callable[[Draft], None]
    needs: tuple[str, ...]
    """The sets of keys, any one of which is enough."""
    takes: str
    """Its optional keys."""
    roots: int = 1
    """How many solutions are compared."""

    @property
    def keys(self) -> list[str]:
        """Every key of the family: the optional ones, then the needed ones."""
        return list(dict.fromkeys(" ".join([self.takes, *self.needs]).split()))


_ROD = "guide_distance rod rod_ratio pressure_angle rotation"
_FOUR_BAR = "crank coupler centre_distance transmission_angle"
FAMILIES = {
    "shaper": Family(
        slotted.slotted,
        ("time_ratio stroke centre_distance", "time_ratio stroke crank"),
        f"arm slotted_link overhang {_ROD}",
    ),
    "slotted-link": Family(slotted.slotted, ("time_ratio stroke",), f"centre_distance crank arm {_ROD}"),
    "slider-crank": Family(
        slider.slider_crank, ("time_ratio stroke",), "offset rod_ratio rod crank pressure_angle rotation"
    ),
    "rocker-extremes": Family(
        rocker.from_extremes,
        ("rocker_angles centre_distance rocker", "rocker_angles crank coupler"),
        "transmission_angle rotation",
    ),
    "rocker-time-ratio": Family(
        quick_return.from_time_ratio, ("time_ratio swing rocker",), f"{_FOUR_BAR} rocker_angle rotation", 4
    ),
    "rocker-transmission": Family(
        rocker.from_transmission,
        ("centre_distance transmission_angles rocker", "coupler transmission_angles rocker"),
        "crank rotation",
        2,
    ),
    "six-bar-extremes": Family(
        six_bar.from_extreme,
        tuple(f"stroke {key} rocker_angle rocker centre_distance" for key in ("slider_distance", "rod")),
        "crank coupler offset transmission_angle pressure_angle rotation",
    ),
    "six-bar-time-ratio": Family(
        six_bar.from_stroke_and_ratio, ("time_ratio swing stroke",), f"{_FOUR_BAR} rocker_angle rocker {_ROD}", 4
    ),
    "four-bar-positions": Family(
        inversion.four_bar,
        tuple(f"{key} rocker_angles crank_angles centre_distance" for key in ("crank", "rocker")),
        "coupler transmission_angle",
    ),
    "slider-positions": Family(
        inversion.slider_crank, ("slider_positions crank_angles",), "crank rod offset pressure_angle"
    ),
}


def family_of(inputs: SynthesisInputs) -> Family:
    """Return the family, or raise `InputError` for a key that it lacks or does not take."""
    family = FAMILIES[inputs.family]
    stated = [key for key, value in inputs if value is not None and key not in _ALWAYS]
    if foreign := [key for key in stated if key not in family.keys]:
        cure = f"Leave it out. The family takes {', '.join(sorted(family.keys))}."
        raise InputError(foreign[0], f'The family "{inputs.family}" does not use it.', cure)
    missing = min(([key for key in keys.split() if key not in stated] for keys in family.needs), key=len)
    if missing:
        cure = f"Give {'; or '.join(', '.join(keys.split()) for keys in family.needs)}."
        raise InputError(missing[0], f'The family "{inputs.family}" needs it.', cure)
    return family
