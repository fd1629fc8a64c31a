"""Three reference cams, and seeded ones that differ in everything and pass all their checks."""

from __future__ import annotations

import math
import random
from typing import Any

from kulman.errors import InfeasibleError
from kulman_cam.design import CamDesign, design_cam
from kulman_cam.inputs import CamInputs
from kulman_cam.laws import LAWS

FOLLOWERS = ("translating-roller", "translating-knife", "translating-flat", "oscillating-roller", "oscillating-flat")

ROLLER: dict[str, Any] = {
    "follower": "translating-roller",
    "stroke": 30,
    "offset": 8,
    "prime_radius": 65,
    "roller_radius": 15,
    "phases": [{"rise": 120}, {"dwell": 40}, {"return": 100, "law": "harmonic"}, {"dwell": 100}],
}
FLAT: dict[str, Any] = {
    "follower": "translating-flat",
    "stroke": 20,
    "phases": [{"rise": 100}, {"dwell": 30}, {"return": 90}, {"dwell": 140}],
}
ROCKER: dict[str, Any] = {
    "follower": "oscillating-roller",
    "arm": 110,
    "swing": 30,
    "max_pressure_angle": 30,
    "roller_radius": 22,
    "phases": [{"rise": 105}, {"dwell": 95}, {"return": 90, "law": "parabolic"}, {"dwell": 70}],
}


def designed(inputs: dict[str, Any]) -> CamDesign:
    """Design a cam from its table."""
    return design_cam(CamInputs.model_validate(inputs))


def random_cam(follower: str, seed: int) -> dict[str, Any]:
    """Return a `[cam]` table: strokes of 5 to 120 mm, either rotation, offsets, two rises, any first phase."""
    chance = random.Random(f"{follower} {seed}")
    for _ in range(50):
        inputs = _draw(follower, chance)
        try:
            design = designed(inputs)
        except InfeasibleError:
            continue
        clear = not design.follower.oscillating or design.follower.centre_distance > 1.1 * design.outer_radius
        if clear and design.outer_radius < 450:
            return inputs
    raise AssertionError(f"no feasible {follower} cam for seed {seed}")


def _draw(follower: str, chance: random.Random) -> dict[str, Any]:
    inputs: dict[str, Any] = {"follower": follower, "rotation": chance.choice(["ccw", "cw"])}
    stroke = round(math.exp(chance.uniform(math.log(5), math.log(120))))
    if follower.startswith("translating"):
        inputs |= {"stroke": stroke, "offset": chance.choice([0, round(stroke * chance.uniform(-0.4, 0.4))])}
        inputs["phases"] = _phases(follower, chance, "lift", stroke)
    else:
        swing = chance.randint(8, 18 if follower.endswith("flat") else 32)
        inputs |= {"swing": swing, "arm": max(40, 5 * round(stroke / math.radians(swing) / 5))}
        inputs["phases"] = _phases(follower, chance, "swing", swing)
        fixed = chance.choice([{}, {"initial_angle": chance.randint(22, 45)}, {"centre_distance": inputs["arm"] * 1.4}])
        inputs |= {key: round(value) for key, value in fixed.items()}
        if follower.endswith("flat") and chance.random() < 0.4:
            inputs["offset"] = round(inputs["arm"] * chance.uniform(-0.1, 0.1))
    if follower.endswith("flat"):
        inputs["min_curvature_radius"] = chance.choice([5, 10, 15])
    else:
        inputs["max_pressure_angle"] = chance.choice([25, 30, 35] if "stroke" in inputs else [35, 40, 45])
        if chance.random() < 0.3:
            inputs["max_pressure_angle_return"] = 50
    jolts = any(phase.get("law") == "uniform" and "rounding" not in phase for phase in inputs["phases"])
    if chance.random() < 0.5 and not jolts:
        inputs |= {"speed": chance.choice([60, 120, 240]), "follower_mass": round(0.2 + stroke / 60, 1)}
        inputs["working_force"] = chance.choice([0, 5 * stroke])
    return inputs | chance.choice([{}, {}, {}, {"hub": False}, {"material": "40Х"}])


def _phases(follower: str, chance: random.Random, part: str, whole: float) -> list[dict[str, Any]]:
    half = {part: round(whole * chance.uniform(0.4, 0.6), 1)}
    pattern = chance.choice(["RDFD", "RDFD", "RDFD", "RFD", "RDF", "DRDF", "FDRD", "rDRDFD", "RDfRFD"])
    weights = [chance.uniform(0.2, 1.0) if letter == "D" else chance.uniform(1.0, 1.6) for letter in pattern]
    angles = [5 * max(2, round(72 * weight / sum(weights))) for weight in weights]
    angles[angles.index(max(angles))] += 360 - sum(angles)
    phases: list[dict[str, Any]] = []
    for letter, angle in zip(pattern, angles, strict=True):
        if letter == "D":
            phases.append({"dwell": angle})
            continue
        phase = {"rise" if letter in "Rr" else "return": angle, "law": chance.choice(list(LAWS))}
        if phase["law"] == "uniform" and (not follower.endswith("knife") or chance.random() < 0.5):
            phase["rounding"] = angle // 5
        phases.append(phase | (half if letter.islower() else {}))
    return phases
