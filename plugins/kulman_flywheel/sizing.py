"""Choosing what the user has not stated of the wheel. Millimetres; proportions are shares of the outer diameter."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass

from kulman.catalogues import parallel_key, parallel_keys, preferred_above, preferred_below
from kulman.errors import InfeasibleError, InputError
from kulman_flywheel.inputs import FlywheelInputs
from kulman_flywheel.materials import MATERIALS, Material, find_material
from kulman_flywheel.wheel import OPENINGS, Holes, Spokes, Wheel

SHAFT_STRESS = 25.0
"""MPa: the reduced torsional stress by which the shaft is sized, bending left out."""
_KEY_LENGTHS = (
    *(8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140, 160),
    *(180, 200, 220, 250, 280, 320, 360, 400, 450, 500),
)
_BORES = (12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, *range(40, 100, 5), *range(100, 200, 10), *range(200, 501, 20))
_WIDEST = 0.3
"""A rim is widened up to this share before its speed is let past the limit."""
_LARGEST = 10000.0


@dataclass(frozen=True)
class Duty:
    """What is asked of the wheel, on its own shaft."""

    inertia: float
    """kg·m²."""
    speed: float
    """The greatest, in rad/s."""
    torque: float
    """The greatest, in N·m."""

    @property
    def shaft_diameter(self) -> float:
        """The least for torsion: d = ∛(T/(0.2·[τ]))."""
        return math.cbrt(1000 * self.torque / (0.2 * SHAFT_STRESS))

    def rim_speed(self, diameter: float) -> float:
        """v = ω·D/2, in m/s."""
        return self.speed * diameter / 2000

    def unbalance(self, mass: float) -> float:
        """The permitted residual unbalance m·e in g·mm, for grade G 6.3: e = 6.3/ω mm, and 0.2 mm at most."""
        return float(f"{1000 * mass * min(6.3 / self.speed, 0.2):.2g}")

    def crushing_stress(self, bore: float, key_length: float) -> float:
        """σ = 2·T/(d·(h − t₁)·(l − b)) for a key with round ends, in MPa."""
        key = parallel_key(bore)
        return 2000 * self.torque / (bore * (key.height - key.shaft_depth) * (key_length - key.width))

    def spoke_stress(self, width: float, thickness: float) -> float:
        """σ = 6·T/(z·s·a²), each spoke being a cantilever as long as the radius, in MPa."""
        return 6000 * self.torque / (OPENINGS * thickness * width**2)


def width_share(inertia: float) -> float:
    """Return the rim's width over its diameter from which sizing starts: a small wheel is the stouter."""
    return 0.16 if inertia < 2 else 0.12 if inertia < 40 else 0.1


def inner_share(inertia: float) -> float:
    """Return the rim's inner diameter over its outer one from which sizing starts."""
    return 0.7 if inertia < 2 else 0.75 if inertia < 40 else 0.8


def rim_diameter(inertia: float, density: float, width: float) -> float:
    """Return D = (32·0.9·J/(π·ρ·β·(1 − α⁴)))^(1/5): a rim of relative width β that gives nine tenths of J."""
    return 1000 * math.pow(32 * 0.9 * inertia / (math.pi * density * width * (1 - inner_share(inertia) ** 4)), 0.2)


def design_wheel(inputs: FlywheelInputs, duty: Duty) -> Wheel:
    """Size the wheel in the first material that bears its rim speed, or else in the strongest."""
    if inputs.inner_diameter and not inputs.diameter:
        raise InputError("inner_diameter", "It goes with the outer diameter.", "Give diameter too, or leave it out.")
    if inputs.bore and inputs.bore > (most := parallel_keys()[-1].up_to):
        raise InputError("bore", f"Keys are listed for bores up to {most:g} mm.", "Take a smaller bore.")
    for material in [find_material(inputs.material)] if inputs.material else MATERIALS:
        diameter = inputs.diameter or _diameter(inputs, duty, material)
        if duty.rim_speed(diameter) <= material.rim_speed:
            break
    if inputs.width:
        return _wheel(inputs, duty, material, diameter, inputs.width)
    narrowest = math.ceil(max(0.06 * diameter, _web(diameter) + 2 * _fillet(diameter) + 4) / 2)
    halves = _least(
        lambda half: _wheel(inputs, duty, material, diameter, 2.0 * half).inertia >= duty.inertia,
        narrowest,
        math.ceil(diameter / 2),
    )
    if halves is None:
        cause = f"A rim of {diameter:g} mm would have to be wider than that to give {duty.inertia:.4g} kg·m²."
        raise InfeasibleError("diameter", cause, "Enlarge it, leave it out, or raise shaft_ratio.")
    return _wheel(inputs, duty, material, diameter, 2.0 * halves)


def _least(enough: Callable[[int], bool], low: int, high: int) -> int | None:
    """Return the least whole number from `low` to `high` that is enough."""
    found = low + bisect_left(range(low, high + 1), True, key=enough)
    return found if found <= high else None


def _diameter(inputs: FlywheelInputs, duty: Duty, material: Material) -> float:
    """Take the diameter of a well-proportioned rim; a smaller one if it is too fast, a larger one to clear the hub."""
    natural = rim_diameter(duty.inertia, material.density, width_share(duty.inertia))
    if natural > _LARGEST:
        cause = f"A flywheel of {duty.inertia:.4g} kg·m² would be {natural / 1000:.3g} m across."
        raise InfeasibleError("shaft_ratio", cause, "Put it on a faster shaft, or permit a greater fluctuation.")
    smallest = preferred_above(max(80.0, 3 * _hub_diameter(_bore(inputs, duty, material, natural))))
    if inputs.width:
        diameter = smallest
        while _wheel(inputs, duty, material, diameter, inputs.width).inertia < duty.inertia and diameter < _LARGEST:
            diameter = preferred_above(diameter + 1)
        return diameter
    fastest = preferred_below(2000 * material.rim_speed / duty.speed)
    stoutest = preferred_above(rim_diameter(duty.inertia, material.density, _WIDEST))
    return max(min(preferred_below(natural), fastest), stoutest, smallest)


def _bore(inputs: FlywheelInputs, duty: Duty, material: Material, diameter: float) -> float:
    """Take the least bore that suits the torque and the wheel's size, and whose key holds within 1.5 bores."""
    bores = [float(bore) for bore in _BORES if bore <= parallel_keys()[-1].up_to]
    sound = (
        bore
        for bore in bores
        if bore >= max(duty.shaft_diameter, diameter / 14)
        and duty.crushing_stress(bore, 1.5 * bore) <= material.crushing_stress
    )
    return inputs.bore or next(sound, bores[-1])


def _key_length(duty: Duty, material: Material, bore: float, width: float) -> float:
    """Take the longest key that fits a hub as long as the rim is wide, or a longer one if that is crushed."""
    key = parallel_key(bore)
    lengths = [float(length) for length in _KEY_LENGTHS if key.shortest <= length <= key.longest]
    fitting = max((length for length in lengths if length <= max(width, 1.3 * bore) - 4), default=lengths[0])
    sound = (length for length in lengths if duty.crushing_stress(bore, length) <= material.crushing_stress)
    return max(fitting, next(sound, lengths[-1]))


def _hub_diameter(bore: float) -> float:
    return preferred_above(max(1.8 * bore, bore + 14), whole=True)


def _web(diameter: float) -> float:
    return 2.0 * max(3, round(0.015 * diameter))


def _fillet(diameter: float) -> float:
    return float(max(size for size in (2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32) if size <= max(2, 0.016 * diameter)))


def _wheel(inputs: FlywheelInputs, duty: Duty, material: Material, diameter: float, width: float) -> Wheel:
    natural = rim_diameter(duty.inertia, material.density, width_share(duty.inertia))
    bore = _bore(inputs, duty, material, min(natural, diameter))
    hub, key, fillet = _hub_diameter(bore), _key_length(duty, material, bore, width), _fillet(diameter)
    inner = inputs.inner_diameter or _rounded(inner_share(duty.inertia) * diameter)
    chamfer = 1.0 if diameter <= 250 else 1.6 if diameter <= 500 else 2.5 if diameter <= 1000 else 4.0
    if inner < hub + 4 * fillet + 16:
        name = "inner_diameter" if inputs.inner_diameter else "diameter" if inputs.diameter else "bore"
        cause = f"There is no room for a web between a hub of {hub:g} mm and a rim of {inner:g} mm inside."
        raise InputError(name, cause, "Enlarge the rim, or reduce bore.")
    if inner > 0.95 * diameter - 4:
        cure = f"Take {math.floor(0.95 * diameter - 4)} mm or less."
        raise InputError("inner_diameter", "It leaves the rim too thin.", cure)
    if width < (least := _web(diameter) + 2 * fillet + 2):
        cause = f"A rim of {diameter:g} mm must be {least:g} mm wide to cover its web and fillets."
        raise InputError("width", cause, "Widen it, or leave width out.")
    length = width if width >= key + 4 else width + 10 * math.ceil((key + 4 - width) / 10)
    lightening = _lightening(inputs, duty, material, diameter, (hub / 2 + fillet, inner / 2 - fillet))
    web, chamfer = _web(diameter), 1.0 if bore <= 30 else chamfer
    return Wheel(material, diameter, inner, width, web, lightening, hub, length, bore, key, fillet, chamfer)


def _lightening(
    inputs: FlywheelInputs, duty: Duty, material: Material, diameter: float, flat: tuple[float, float]
) -> Holes | Spokes:
    """Fit spokes or holes between the radii within which the web is `flat`."""
    slow = duty.rim_speed(diameter) <= 25 and material.kind != "forged_steel"
    if inputs.form == "spokes" or (inputs.form is None and diameter > 600 and slow):
        strong = math.sqrt(duty.spoke_stress(1.0, _web(diameter)) / material.bending_stress)
        width, corner = preferred_above(max(0.06 * diameter, strong), whole=True), 2 * _fillet(diameter)
        parted = (width / 2 + corner) / math.sin(0.85 * math.pi / OPENINGS) - corner
        margin = max(2.0, 0.01 * diameter)
        inner, outer = (_rounded(2 * radius) / 2 for radius in (max(flat[0] + margin, parted), flat[1] - margin))
        if outer - inner >= 3 * corner:
            return Spokes(width, (inner, outer), corner)
        if inputs.form:
            raise InfeasibleError("form", "The wheel is too small for spokes.", 'Take "disc", or enlarge diameter.')
    circle = _rounded(flat[0] + flat[1])
    return Holes(preferred_below(min(0.55 * (flat[1] - flat[0]), 0.3 * circle), whole=True), circle)


def _rounded(size: float) -> float:
    step = 1 if size < 100 else 2 if size < 300 else 5 if size < 600 else 10
    return float(step * round(size / step))
