"""What a cam is refused for: inputs that contradict one another, and profiles that cannot be followed or cut."""

from __future__ import annotations

import math

import numpy as np

from kulman.errors import InfeasibleError, InputError
from kulman_cam.cycle import phase_key
from kulman_cam.followers import Follower
from kulman_cam.inputs import CamInputs
from kulman_cam.layouts import FlatRockerLayouts
from kulman_cam.limits import ROLLER_TO_CURVATURE, ROLLER_TO_RADIUS, hollowest, sharpest
from kulman_cam.motion import Motion, Phase
from kulman_cam.profile import largest_circle
from kulman_cam.sizing import Sizing

_LOADS = ("working_force", "spring_preload", "spring_stiffness", "allowable_stress")


def check_inputs(inputs: CamInputs) -> None:
    """Refuse keys that do not belong to this follower, that are missing, or that say one thing twice."""
    foreign = ["stroke"] if inputs.oscillating else ["swing", "arm", "initial_angle", "centre_distance"]
    foreign += ["offset"] if inputs.follower == "oscillating-roller" else []
    foreign += ["roller_radius"] if inputs.tip != "roller" else []
    for key in foreign:
        if getattr(inputs, key):
            instead = {"stroke": "Give swing, in degrees, instead.", "swing": "Give stroke, in mm, instead."}
            cause = f'It does not apply to follower = "{inputs.follower}".'
            raise InputError(key, cause, instead.get(key, "Remove it, or change follower."))
    if inputs.follower == "oscillating-roller" and not inputs.arm:
        raise InputError("arm", "The rocker's length is not given.", "Add it, such as arm = 120.")
    if inputs.oscillating and not (inputs.arm or inputs.centre_distance or inputs.initial_angle):
        raise InputError("centre_distance", "Nothing places the pivot.", "Give centre_distance, initial_angle or arm.")
    _check_radii(inputs)
    for key in ("follower_mass", *_LOADS):
        for needed in ("speed", "follower_mass"):
            if getattr(inputs, key) and not getattr(inputs, needed):
                raise InputError(needed, f"Without it {key} cannot be used.", f"Add {needed}, or remove {key}.")
    if not inputs.hub and (inputs.hub_diameter or inputs.hub_length):
        raise InputError("hub", "It is false, yet the hub has a size.", "Remove hub, or hub_diameter and hub_length.")


def _check_radii(inputs: CamInputs) -> None:
    prime, base, roller = inputs.prime_radius, inputs.base_radius, inputs.roller_radius
    if (prime or base) and inputs.centre_distance and inputs.initial_angle:
        key = "prime_radius" if prime else "base_radius"
        raise InputError(key, "It follows from centre_distance and initial_angle.", "Remove one of the three.")
    if prime and base:
        agreed = prime > base if inputs.tip == "roller" and not roller else math.isclose(prime, base + (roller or 0))
        if not agreed:
            raise InputError("base_radius", "It is not prime_radius less the roller's radius.", "Give one of the two.")
    elif base and inputs.tip == "roller" and not roller:
        raise InputError("roller_radius", "With base_radius it must be stated.", "Add it, or give prime_radius.")


def check_motion(inputs: CamInputs, motion: Motion, arm: float) -> None:
    """Refuse a motion that this follower cannot make on a cam of any size."""
    corner = next((impact for impact in motion.impacts if impact.kind == "hard" and impact.jump < 0), None)
    if corner and inputs.tip != "knife":
        phase = corner.before if corner.before.law and corner.before.law.name == "uniform" else corner.after
        effect = "a roller of any size undercuts" if inputs.tip == "roller" else "a flat face cannot follow"
        raise InfeasibleError(
            f"{_key_of(inputs, motion, phase)}.law",
            f"The uniform law drops the velocity at once at cam angle {corner.angle:g}°: a hard impact, and a corner "
            f"that {effect}.",
            f"Add rounding = {max(round(phase.angle / 6), 0.1):g} to this phase to round its ends, take another law, "
            'or use follower = "translating-knife".',
        )
    if not inputs.oscillating:
        return
    swing = math.degrees(motion.stroke / arm)
    most = FlatRockerLayouts.STEEPEST if inputs.tip == "flat" else 179.0
    if (inputs.initial_angle or 1.0) + swing > most:
        key = "initial_angle" if inputs.initial_angle else "swing"
        cure = f"Keep initial_angle and swing together within {most:g}°."
        raise InputError(key, "The rocker would swing into a dead position.", cure)
    slowest = motion.least(lambda state: inputs.sign * state.velocity / arm)
    if inputs.tip == "flat" and slowest.value <= -0.95:
        raise InfeasibleError(
            _key_of(inputs, motion, slowest.phase),
            f"The face would turn with the cam at {-slowest.value:.2f} of its speed, and the contact run off it.",
            "Lengthen this phase or reduce swing, to bring that ratio below 0.5.",
        )


def _key_of(inputs: CamInputs, motion: Motion, phase: Phase) -> str:
    written = [index for index, entry in enumerate(inputs.phases) if entry.dwell != 0]
    return phase_key(written[motion.phases.index(phase)])


def check_undercut(inputs: CamInputs, motion: Motion, sizing: Sizing) -> None:
    """Refuse a profile that would cross itself, at one sharp bend or across a narrow neck."""
    follower = sizing.follower
    bend, roller = sharpest(motion, follower), follower.roller_radius
    if follower.tip == "flat" and bend.value <= 1e-6:
        key = next((key for key in ("base_radius", "prime_radius") if getattr(inputs, key)), "centre_distance")
        larger = f"a base radius of {math.ceil(sizing.least.prime_radius)} mm or more" if sizing.least else ""
        raise InfeasibleError(
            key,
            f"The profile is undercut: at cam angle {bend.angle:.1f}° its radius of curvature is {bend.value:.1f} mm.",
            f"Take {larger}, or leave {key} out." if larger else "Lengthen the rises and returns, or reduce swing.",
        )
    if follower.tip != "roller":
        return
    pose = follower.pose(motion.sample(0.4))
    neck = min(largest_circle(pose.pitch, -pose.normal * pose.to_cam), follower.prime_radius)
    if roller < min(bend.value, neck):
        return
    if roller >= bend.value:
        cause = f"The pitch curve bends to a radius of {bend.value:.1f} mm at cam angle {bend.angle:.1f}°"
    else:
        cause = f"The pitch curve leaves room inside it for a radius of only {neck:.1f} mm"
    sound = min(ROLLER_TO_CURVATURE * min(bend.value, neck), ROLLER_TO_RADIUS * follower.prime_radius)
    raise InfeasibleError(
        "roller_radius",
        f"{cause}, so a roller of {roller:g} mm undercuts the profile.",
        f"Take roller_radius = {math.floor(sound * 10) / 10:g} or less, enlarge the cam, or lengthen the phase.",
    )


def check_cutter(radius: float, motion: Motion, follower: Follower) -> None:
    """Refuse a cutter that cannot reach the bottom of a concave part."""
    corner = next((impact for impact in motion.impacts if impact.kind == "hard" and impact.jump > 0), None)
    if corner and follower.tip == "knife":
        cause = f"The profile has a sharp inner corner at cam angle {corner.angle:g}°, which no round cutter reaches."
        raise InfeasibleError("cutter_radius", cause, "Add rounding to the uniform phases, or remove cutter_radius.")
    pose, hollow = follower.pose(motion.sample(0.4)), hollowest(motion, follower)
    room = min(largest_circle(pose.profile, pose.normal * pose.to_cam), hollow.value if hollow else np.inf)
    if radius >= room:
        raise InfeasibleError(
            "cutter_radius",
            f"The profile has a concave part of radius {room:.2f} mm, which a cutter of {radius:g} mm would gouge.",
            f"Take cutter_radius below {math.floor(room * 10) / 10:g}, or enlarge the cam.",
        )
