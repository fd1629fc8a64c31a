"""Plane geometry. A point is a complex number, x + iy; angles are in degrees unless a docstring says otherwise."""

from kulman.geometry.contour import Contour, Points, arc_of, direction, polar, unit

__all__ = ["Contour", "Points", "arc_of", "direction", "polar", "unit"]
