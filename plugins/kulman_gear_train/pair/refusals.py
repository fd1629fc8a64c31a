"""Why a pair cannot be made, and what to change."""

from __future__ import annotations

import math

from kulman.errors import InfeasibleError, InputError
from kulman_gear_train.pair.conditions import Limits
from kulman_gear_train.pair.geometry import GearPair
from kulman_gear_train.pair.inputs import GearPairInputs
from kulman_gear_train.pair.outline import Flank
from kulman_gear_train.pair.rack import Rack
from kulman_gear_train.pair.shifts import SHIFT_RANGE, permitted_pairs


def check_inputs(inputs: GearPairInputs, rack: Rack) -> None:
    """Refuse inputs that contradict each other, and a rack that cannot exist."""
    if inputs.internal and inputs.teeth[1] <= inputs.teeth[0]:
        raise InputError("teeth", "A ring needs more teeth than its pinion.", "Give the pinion first, then the ring.")
    if inputs.herringbone and not inputs.helix_angle:
        raise InputError("helix_angle", "Herringbone teeth need a helix angle.", "Give one; 25° to 40° is usual.")
    if inputs.rim_diameter and not inputs.internal:
        raise InputError("rim_diameter", "Only a ring has a rim diameter.", "Remove it, or write internal = true.")
    if inputs.numbers[0] == inputs.numbers[1]:
        raise InputError("numbers", "Both wheels have the same number.", "Give two numbers, as [5, 6].")
    if inputs.shifts and len(inputs.shifts) == 1 and not inputs.centre_distance:
        raise InputError("shifts", "The second shift is missing.", "Give both, or a centre_distance to derive it from.")
    if rack.half_land <= 0:
        steepest = math.floor(10 * math.degrees(math.atan(math.pi / 4 / rack.dedendum))) / 10
        deepest = math.floor(100 * math.pi / 4 / math.tan(math.radians(rack.pressure_angle))) / 100
        raise InfeasibleError(
            "pressure_angle",
            f"The teeth of a {rack.pressure_angle:g}° rack come to a point before their depth of {rack.dedendum:g} "
            "modules, so no such cutter exists.",
            f"Take {steepest:g}° or less, or make addendum and clearance add up to {deepest:g} or less.",
        )
    if rack.fillet > rack.full_fillet:
        cure = f"Take {math.floor(1000 * rack.full_fillet) / 1000:g} or less."
        raise InfeasibleError("root_radius", f"A radius of {rack.fillet:g} modules does not fit the rack's tip.", cure)


def check_centre_distance(pair: GearPair, distance: float) -> None:
    """Refuse a centre distance that no shifts can give."""
    plain = pair.reference_centre_distance
    if distance <= plain * pair.base_pitch / pair.pitch or abs(pair.shift_sum_for(distance)) > 10:
        raise InfeasibleError(
            "centre_distance",
            f"No shifts give {distance:g} mm: unshifted, these wheels mesh at {plain:.3f} mm.",
            "Take a distance nearer to that, or change the teeth, the module or the helix angle.",
        )


def check_pair(inputs: GearPairInputs, pair: GearPair) -> None:
    """Refuse wheels that cannot be cut, or that do not mesh."""
    key = "centre_distance" if inputs.centre_distance and len(inputs.shifts or ()) < 2 else "shifts"
    if math.isnan(pair.working_pressure_angle):
        least = pair.shift_sum_for(pair.reference_centre_distance * pair.base_pitch / pair.pitch * (1 + 1e-9))
        total = "x2 − x1" if pair.internal else "x1 + x2"
        cause = f"With {total} = {pair.shift_sum:g} the teeth are too thin to mesh without backlash."
        raise InfeasibleError(key, cause, f"Make it more than {least:.2f}.")
    cure = "Bring the shifts nearer to those that an `aim` gives, or take more teeth."
    if inputs.tip_diameters:
        key, cure = "tip_diameters", "Leave tip_diameters out to see the standard ones, and check the shifts."
    elif key == "centre_distance":
        cure = f"Take a distance nearer to {pair.reference_centre_distance:.3f} mm, or other teeth."
    elif not inputs.shifts:
        key, cure = "teeth", "Take more teeth, or give positive shifts or an `aim`."
    for wheel in pair.wheels:
        if fault := Flank(wheel).fault:
            cause = f"The wheel of {wheel.teeth} teeth with a shift of {wheel.shift:.3g} cannot be cut: {fault}."
            raise InfeasibleError(key, cause, cure)
    if pair.contact_ratio <= 0:
        raise InfeasibleError(key, "The teeth do not reach each other on the line of action.", cure)


def no_shifts(pair: GearPair, limits: Limits, shift_sum: float | None) -> InfeasibleError:
    """Explain an empty blocking contour."""
    loose = permitted_pairs(pair, Limits(1.0, limits.tip_thickness), shift_sum)
    if loose.shifts[0].size:
        most = math.floor(100 * loose.contact_ratio.max()) / 100
        cause = f"No permitted shifts give a contact ratio of {limits.contact_ratio:g}."
        other = "take more teeth" if shift_sum is None else "change the centre distance"
        return InfeasibleError("least_contact_ratio", cause, f"Lower it to {most:g}, or {other}.")
    cause = (
        f"No shifts from {SHIFT_RANGE[0]:g} to {SHIFT_RANGE[1]:g} avoid undercut, interference and thin tips "
        "at a contact ratio of 1 or more."
    )
    if shift_sum is not None and permitted_pairs(pair, limits).shifts[0].size:
        reach = permitted_pairs(pair, limits).centre_distance
        cure = f"Take a distance from {math.ceil(100 * reach.min()) / 100} to {math.floor(100 * reach.max()) / 100} mm."
        return InfeasibleError("centre_distance", cause, cure)
    more = "Give the ring more teeth" if pair.internal else "Take more teeth"
    return InfeasibleError("teeth", cause, f"{more}, or lower least_tip_thickness.")
