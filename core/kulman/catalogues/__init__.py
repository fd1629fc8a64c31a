"""Standard parts and series. Each file under `data/` states its origin. A size out of range raises `LookupError`."""

from kulman.catalogues._rows import own_rows
from kulman.catalogues.bearings import Bearing, bearing, bearing_for, bearings
from kulman.catalogues.bolts import Bolt, bolt, bolt_lengths, bolts
from kulman.catalogues.covers import Cover, Seal, cover_for, covers, seal_for, seals
from kulman.catalogues.deviations import limit_deviations, tolerance_class, toleranced
from kulman.catalogues.keys import ParallelKey, key_lengths, parallel_key, parallel_keys
from kulman.catalogues.modules import module_above, standard_modules
from kulman.catalogues.motors import Motor, motor_for, motor_named, motors
from kulman.catalogues.sizes import preferred_above, preferred_below
from kulman.catalogues.steels import Steel, steel, steels
from kulman.catalogues.tolerances import standard_tolerance

__all__ = [
    "Bearing",
    "Bolt",
    "Cover",
    "Motor",
    "ParallelKey",
    "Seal",
    "Steel",
    "bearing",
    "bearing_for",
    "bearings",
    "bolt",
    "bolt_lengths",
    "bolts",
    "cover_for",
    "covers",
    "key_lengths",
    "limit_deviations",
    "module_above",
    "motor_for",
    "motor_named",
    "motors",
    "own_rows",
    "parallel_key",
    "parallel_keys",
    "preferred_above",
    "preferred_below",
    "seal_for",
    "seals",
    "standard_modules",
    "standard_tolerance",
    "steel",
    "steels",
    "tolerance_class",
    "toleranced",
]
