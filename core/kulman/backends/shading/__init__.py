"""Shaded pictures of solids, made without a display: tessellation, a depth buffer, smooth light and edges."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from kulman.backends.shading.light import Pixels, shade
from kulman.backends.shading.raster import rasterise
from kulman.geometry import polar

if TYPE_CHECKING:
    from kulman.solid import Scene

_MARGIN = 3


def render(scene: Scene, size: int = 1400) -> Pixels | None:
    """Return rows of RGB pixels on white, `size` on the longer side; None if CadQuery cannot be loaded."""
    try:
        from kulman.backends.shading.mesh import mesh_of
    except (ImportError, OSError):
        return None
    mesh = mesh_of(scene)
    around, above = polar(1, scene.azimuth), polar(1, scene.elevation)
    towards = np.array([around.real * above.real, around.imag * above.real, above.imag])
    right = np.array([-around.imag, around.real, 0.0])
    camera = np.array([right, np.cross(right, towards), towards]).T  # columns, rows downwards, nearness
    points = mesh.points @ camera
    points -= points.min(axis=0)
    points = points * (size - 2 * _MARGIN) / points[:, :2].max() + _MARGIN
    width, height = np.round(points[:, :2].max(axis=0)).astype(int) + _MARGIN
    seen = rasterise(points, mesh.triangles, width, height)
    return shade(seen, points, mesh.normals @ camera, mesh.triangles, mesh.owners, mesh.colours)
