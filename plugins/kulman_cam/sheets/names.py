"""How the drawings name the cam's sizes."""

from __future__ import annotations

from kulman.messages import Words
from kulman_cam.design import CamDesign, Position
from kulman_cam.naming import phase_index


def phase_symbols(design: CamDesign, words: Words) -> list[str]:
    """Return the symbol of each phase angle."""
    return [words.symbol(f"φ_{{{phase_index(design.motion, phase)}}}") for phase in design.phases]


def radius_text(design: CamDesign, words: Words) -> str:
    """Return the figure of the least radius of the pitch curve."""
    return words("sheet.prime_radius", value=words.size(design.follower.prime_radius))


def is_even(design: CamDesign, position: Position) -> bool:
    """Tell whether a position is an even number of steps into its phase; a small figure numbers only those."""
    return [other.number for other in design.positions if other.phase == position.phase].index(position.number) % 2 == 0
