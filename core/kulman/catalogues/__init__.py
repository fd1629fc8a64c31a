"""Standard parts and series. Each file under `data/` states its origin. A size out of range raises `LookupError`."""

from kulman.catalogues.keys import ParallelKey, parallel_key, parallel_keys
from kulman.catalogues.modules import module_above, standard_modules
from kulman.catalogues.motors import Motor, motor_for, motor_named, motors
from kulman.catalogues.sizes import preferred_above, preferred_below
from kulman.catalogues.tolerances import standard_tolerance

__all__ = [
    "Motor",
    "ParallelKey",
    "module_above",
    "motor_for",
    "motor_named",
    "motors",
    "parallel_key",
    "parallel_keys",
    "preferred_above",
    "preferred_below",
    "standard_modules",
    "standard_tolerance",
]
