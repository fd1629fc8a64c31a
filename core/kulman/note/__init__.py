"""The explanatory note: what a plugin describes, and how the chapters become one document."""

from kulman.note.model import Block, Bullets, Chapter, Equation, Figure, Formula, Section, Shaded, Table, Verdict

__all__ = ["Block", "Bullets", "Chapter", "Equation", "Figure", "Formula", "Section", "Shaded", "Table", "Verdict"]
