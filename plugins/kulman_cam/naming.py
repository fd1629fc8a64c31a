"""The names of phases, shared by the note and the sheets."""

from __future__ import annotations

from kulman_cam.motion import Motion, Phase

_INDICES = {"rise": "в", "return": "н", "high": "вв", "low": "нв", "middle": "пв"}


def role(motion: Motion, phase: Phase) -> str:
    """Return `rise`, `return`, or for a dwell `high`, `low` or `middle`."""
    if phase.law:
        return phase.kind
    return "low" if phase.end_lift == 0 else "high" if phase.end_lift == motion.stroke else "middle"


def ordinal(motion: Motion, phase: Phase) -> str:
    """Return the phase's number among those of its role, or nothing if it is the only one."""
    alike = [other for other in motion.phases if role(motion, other) == role(motion, phase)]
    return str(alike.index(phase) + 1) if len(alike) > 1 else ""


def phase_index(motion: Motion, phase: Phase) -> str:
    """Return the index of a phase's symbols, such as `в2` in `φ_{в2}`; `Words.symbol` translates it."""
    return _INDICES[role(motion, phase)] + ordinal(motion, phase)
