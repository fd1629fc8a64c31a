"""The assembly drawing of a reducer."""

from kulman_reducer.drawing.sheet import assembly_sheet

__all__ = ["assembly_sheet"]
