"""Colouring what the depth buffer shows: smooth light, a highlight, and dark lines at creases and outlines."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from kulman.backends.shading.raster import Floats, Indices, planes

Pixels = NDArray[np.uint8]
Layer = NDArray[np.float32]

_KEY = np.array([-0.38, -0.66, 0.65], np.float32)
"""Towards the main light: left of the viewer and above."""
_HALFWAY = np.array([-0.21, -0.363, 0.908], np.float32)
_CREASE = 0.88
"""The cosine of the least turn between neighbouring pixels that is drawn as a line."""
_STEP = 2.5
"""The least jump in depth that is drawn as a line, in pixels."""


def shade(
    seen: Indices, points: Floats, normals: Floats, triangles: Indices, owners: Indices, colours: Floats
) -> Pixels:
    """Return the picture. Points and normals are in the camera's axes; owners and colours go by triangle."""
    covered = seen >= 0
    rows, columns = np.nonzero(covered)
    shown, which = np.unique(seen[covered], return_inverse=True)
    corners = points[triangles[shown]]

    def layer(values: Floats) -> Layer:
        a, b, c = planes(corners, values[triangles[shown]])
        result = np.zeros(seen.shape, np.float32)
        result[covered] = a[which] * columns + b[which] * rows + c[which]
        return result

    normal = np.array([layer(normals[:, k]) for k in range(3)])
    normal /= np.maximum(np.sqrt((normal**2).sum(axis=0)), 1e-6)
    lit = normal[:, covered].T
    light = 0.55 + 0.52 * np.maximum(lit @ _KEY, 0) + 0.22 * lit[:, 2]
    gloss = 0.2 * np.maximum(lit @ _HALFWAY, 0) ** 24
    picture = np.ones((*seen.shape, 3), np.float32)
    picture[covered] = colours[shown].astype(np.float32)[which] * light[:, None] + gloss[:, None]
    ink = _lines(np.where(covered, owners[seen], -1), normal, layer(points[:, 2]))
    return (np.clip(picture * (1 - 0.85 * ink[..., None]), 0, 1) * 255).round().astype(np.uint8)


def _lines(owner: Indices, normal: Layer, depth: Layer) -> Layer:
    """How dark each pixel is made, 0 to 1: where the solid changes, the surface turns or the depth jumps."""
    ink = np.zeros(owner.shape, np.float32)
    for k, (here, there) in enumerate([(np.s_[:, :-1], np.s_[:, 1:]), (np.s_[:-1, :], np.s_[1:, :])]):
        turned = sum(part[here] * part[there] for part in normal) < _CREASE
        slope = np.abs(normal[k]) / np.maximum(normal[2], 0.02)
        jumps = np.abs(depth[here] - depth[there]) > _STEP + 1.5 * np.maximum(slope[here], slope[there])
        edge = (owner[here] != owner[there]) | ((turned | jumps) & (owner[here] >= 0))
        ink[here] += 0.5 * edge
        ink[there] += 0.5 * edge
    return np.asarray(np.minimum(1.3 * ink, 1), np.float32)
