"""How the drawings name the cam's sizes."""

from __future__ import annotations

from kulman.messages import Words
from kulman_cam.design import CamDesign
from kulman_cam.naming import phase_index


def phase_symbols(design: CamDesign, words: Words) -> list[str]:
    """Return the symbol of each phase angle."""
    return [words.symbol(f"φ_{{{phase_index(design.motion, phase)}}}") for phase in design.phases]


def radius_text(design: CamDesign, words: Words) -> str:
    """Return the figure of the least radius of the pitch curve."""
    return words("sheet.prime_radius", value=words.size(design.follower.prime_radius))
