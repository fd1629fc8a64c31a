"""The tooth form's share in the bending stress, by which shifts are compared."""

from __future__ import annotations

import math

import numpy as np

from kulman_gear_train.pair.involute import Numbers, inv
from kulman_gear_train.pair.wheel import Wheel


def form_factor(wheel: Wheel) -> Numbers:
    """Return Y_FS = Y_Fa·Y_Sa of an external tooth loaded at its tip (ISO 6336-3, DIN 3990-3).

    The critical section is where the fillet's tangent makes 30° with the middle of the virtual spur tooth.

    >>> round(float(form_factor(Wheel(teeth=20, module=1))), 2)
    4.35
    """
    rack, alpha = wheel.rack, math.radians(wheel.rack.pressure_angle)
    teeth = wheel.diameter / wheel.module / math.cos(math.radians(wheel.base_helix_angle)) ** 2
    centre = rack.fillet - rack.dedendum + wheel.shift
    theta: Numbers = math.pi / 6
    for _ in range(12):
        theta = (2 * centre * np.tan(theta) - math.pi + 2 * rack.half_flat) / teeth + math.pi / 3
    reach = centre / np.cos(theta) - rack.fillet
    chord = teeth * np.sin(math.pi / 3 - theta) + math.sqrt(3) * reach
    fillet = rack.fillet + 2 * centre**2 / (np.cos(theta) * (teeth * np.cos(theta) ** 2 - 2 * centre))
    tip = np.arccos(teeth * math.cos(alpha) / (teeth + (wheel.tip_diameter - wheel.diameter) / wheel.module))
    load = np.tan(tip) - inv(alpha) - (math.pi / 2 + 2 * wheel.shift * math.tan(alpha)) / teeth
    arm = (teeth * (math.cos(alpha) / np.cos(load) - np.cos(math.pi / 3 - theta)) - reach) / 2
    notch = (1.2 + 0.13 * chord / arm) * (chord / (2 * fillet)) ** (1 / (1.21 + 2.3 * arm / chord))
    return 6 * arm * np.cos(load) / (chord**2 * math.cos(alpha)) * notch
