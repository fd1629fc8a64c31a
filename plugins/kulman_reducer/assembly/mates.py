"""The sizing and the checks of the shafts that drive an output shaft: an input shaft and an idler's.

All bearings have their inner faces in the same two planes, so a narrower bearing makes a shorter span.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from kulman.catalogues import Bearing, bearing_for, preferred_above
from kulman.formula import PI, Number, Quantity, Worksheet, cbrt, cos, degrees, maximum, sqrt
from kulman_gear_train.pair.wheel import Wheel
from kulman_reducer.assembly.words import MESSAGES
from kulman_shaft import rules
from kulman_shaft.inputs import ShaftInputs
from kulman_shaft.keys import PAIR_CAPACITY
from kulman_shaft.mates import idler_shaft, input_shaft
from kulman_shaft.mounting import Mounting

FAST_COUPLING_LOAD = 50
"""The overhung load of a fast shaft is this times √T, in N for N·m."""
ALLOWABLE_BENDING = 50.0
"""MPa; low, since it stands for the fatigue of a turning axle with a keyway."""
_SERIES = (200, 300, 400)
Designed = tuple[Mounting, Worksheet]


@dataclass(frozen=True)
class Duty:
    """The teeth of one shaft, and what they bear."""

    gear: Wheel
    width: float
    torque: float
    """N·m, on the input shaft."""
    pinion_diameter: float
    """The pitch diameter at which that torque acts."""
    speed: float


def design_input(output: Mounting, duty: Duty, limits: ShaftInputs) -> Designed:
    """Design the input shaft, with its end opposite to the output's and the output shaft's allowable stresses."""
    end = preferred_above(max(rules.torsion_diameter(duty.torque, limits.allowable_shear), 12), whole=True)
    stresses = limits.allowable_shear, limits.allowable_crushing

    def on(bearing: Bearing) -> Designed:
        mounting = input_shaft(
            _between_same_walls(output, bearing), duty.gear, duty.width, duty.torque,
            allowable_shear=stresses[0], allowable_crushing=stresses[1], bearing=bearing,
        )  # fmt: skip
        return mounting, input_work(mounting, duty, limits)

    return _lightest(on, rules.journal_diameter(end), limits.life)


def design_idler(output: Mounting, duty: Duty, limits: ShaftInputs) -> Designed:
    """Design the idler's shaft. The tangential forces of its two meshes add, and the radial ones cancel."""

    def on(bearing: Bearing) -> Designed:
        force = 4000 * duty.torque / duty.pinion_diameter
        mounting = idler_shaft(_between_same_walls(output, bearing), duty.gear, duty.width, force, bearing=bearing)
        return mounting, idler_work(mounting, duty, limits)

    bore = 20.0
    while on(bearing_for(bore, 200))[1]["diameter_min"].value > bore:
        bore += rules.STEP
    return _lightest(on, bore, limits.life)


def _between_same_walls(output: Mounting, bearing: Bearing) -> Mounting:
    shift = (output.bearing.width - bearing.width) / 2
    return replace(output, bearing=bearing, planes=(output.planes[0] + shift, output.planes[1] - shift))


def _lightest(on: Callable[[Bearing], Designed], bore: float, life: float) -> Designed:
    """Take the light series, then the medium, then the same on larger bores, and the heavy series last."""

    def designs() -> Iterator[Designed]:
        order = [(step, series) for step in (0, 5, 10) for series in _SERIES[:2]] + [(0, _SERIES[2])]
        for step, series in order:
            try:
                yield on(bearing_for(bore + step, series))
            except (LookupError, ValueError):
                continue

    return next((found for found in designs() if found[1]["life"].value >= life), None) or on(bearing_for(bore, 200))


def input_work(mounting: Mounting, duty: Duty, limits: ShaftInputs) -> Worksheet:
    """Work the end, the keys and the bearings. Support A is beside the end, which is on the right."""
    work, end = _loads(duty), mounting.shaft.sections[-1]
    torque, shear = work["torque"], work.given("allowable_shear", "[τ]", limits.allowable_shear, "MPa")
    work.define("diameter_min", "d_{min}", 17.1 * cbrt(torque / shear), "mm", digits=4)
    work.given("diameter", "d", end.diameter, "mm")
    force = work.define("mesh_force", "F_{n}", work["tangential_force"] / cos(degrees(20)), "N")
    overhung = work.define("overhung_load", "F_{кон}", FAST_COUPLING_LOAD * sqrt(torque), "N")
    near, far = _arms(work, mounting.mirrored())
    arm = work.given("overhang", "a_{0}", mounting.shaft.length - end.length / 2 - mounting.planes[1], "mm")
    work.define("reaction:A", "R_{A}", (force * far + overhung * (arm + near + far)) / (near + far), "N")
    work.define("reaction:B", "R_{B}", (force * near + overhung * arm) / (near + far), "N")
    _life(work, mounting.bearing, duty, limits)
    _keys(work, mounting)
    return work


def idler_work(mounting: Mounting, duty: Duty, limits: ShaftInputs) -> Worksheet:
    """Work the bending and the bearings. The idler's key bears no torque."""
    work = _loads(duty)
    force = work.define("mesh_force", "F", 2 * work["tangential_force"], "N")
    near, far = _arms(work, mounting)
    first = work.define("reaction:A", "R_{A}", force * far / (near + far), "N")
    work.define("reaction:B", "R_{B}", force * near / (near + far), "N")
    moment = work.define("moment", "M", first * near / 1000, "N·m")
    allowable = work.given("allowable_bending", "[σ]", ALLOWABLE_BENDING, "MPa")
    work.define("diameter_min", "d_{min}", cbrt(32000 * moment / (PI * allowable)), "mm", digits=4)
    work.given("diameter", "d", mounting.bearing.bore, "mm")
    _life(work, mounting.bearing, duty, limits)
    return work


def _loads(duty: Duty) -> Worksheet:
    work = Worksheet(MESSAGES)
    torque = work.found("torque", "T_{1}", duty.torque, "N·m")
    pitch = work.given("pitch_diameter", "d_{1}", duty.pinion_diameter, "mm")
    work.define("tangential_force", "F_{t}", 2000 * torque / pitch, "N")
    return work


def _arms(work: Worksheet, mounting: Mounting) -> tuple[Quantity, Quantity]:
    near = mounting.wheel_centre - mounting.planes[0]
    return work.given("near_arm", "a_{1}", near, "mm"), work.given("far_arm", "a_{2}", mounting.span - near, "mm")


def _life(work: Worksheet, bearing: Bearing, duty: Duty, limits: ShaftInputs) -> None:
    factor = work.given("load_factor", "K_{б}", limits.load_factor)
    load = work.define("equivalent_load", "P", factor * maximum(work["reaction:A"], work["reaction:B"]), "N")
    rating, speed = work.given("rating", "C", bearing.dynamic_rating, "N"), work.found("speed", "n", duty.speed, "rpm")
    work.define("life", "L_{h}", Number(10) ** 6 / (60 * speed) * (rating / load) ** 3, "h")
    work.given("required_life", "[L_{h}]", limits.life, "h")


def _keys(work: Worksheet, mounting: Mounting) -> None:
    """The keys of the quantities end in the role of the section: `crushing:end`, `crushing:wheel`."""
    for section in mounting.shaft.sections:
        if not section.keyway:
            continue
        key, role = section.key, section.role
        diameter = work.given(f"key_diameter:{role}", "d", section.diameter, "mm")
        height = work.given(f"key_height:{role}", "h", key.height, "mm")
        depth = work.given(f"key_depth:{role}", "t_{1}", key.shaft_depth, "mm")
        length = work.given(f"key_length:{role}", "l_{ш}", section.keyway.length, "mm")
        width = work.given(f"key_width:{role}", "b_{ш}", key.width, "mm")
        first = work.given("pair_capacity", "k", PAIR_CAPACITY) * diameter if section.keyway.count == 2 else diameter
        stress = 2000 * work["torque"] / (first * (height - depth) * (length - width))
        work.define(f"crushing:{role}", "σ_{зм}", stress, "MPa")
