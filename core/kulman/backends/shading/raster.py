"""A depth buffer in NumPy: which triangle each pixel shows."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]

_INDEX_BITS, _DEPTH_STEPS = 26, 1024
_BATCH = 1_000_000
"""Pixels handled at once; it bounds the memory."""


def planes(corners: Floats, values: Floats) -> Floats:
    """Return a, b, c of a·x + b·y + c, which takes `values` at the three corners of each triangle."""
    (x1, y1), (x2, y2) = ((corners[:, k, :2] - corners[:, 0, :2]).T for k in (1, 2))
    first, second, area = values[:, 1] - values[:, 0], values[:, 2] - values[:, 0], x1 * y2 - x2 * y1
    a, b = (first * y2 - second * y1) / area, (second * x1 - first * x2) / area
    return np.array([a, b, values[:, 0] - a * corners[:, 0, 0] - b * corners[:, 0, 1]])


def rasterise(points: Floats, triangles: Indices, width: int, height: int) -> Indices:
    """Return the nearest triangle that faces the viewer at each pixel, or −1.

    A point is its column, its row and its nearness, all positive and within the picture. Each triangle is cut into
    rows and each row into pixels; nearness and index share one integer, so one maximum settles both.
    """
    corners = points[triangles]
    first, second = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    facing = np.flatnonzero(first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0] < -1e-9)
    corners = corners[facing]
    owner, row, left, count = _spans(corners)
    a, b, c = planes(corners, corners[..., 2] * _DEPTH_STEPS)[:, owner]
    start, index, place = a * left + b * row + c, facing[owner], row * width + left
    buffer = np.full(width * height, -1, np.int64)
    for batch in np.array_split(np.arange(len(count)), 1 + count.sum() // _BATCH):
        span, step = _spread(count[batch])
        span = batch[span]
        keys = (start[span] + a[span] * step).astype(np.int64) << _INDEX_BITS | index[span]
        np.maximum.at(buffer, place[span] + step, keys)
    return np.where(buffer < 0, -1, buffer & (1 << _INDEX_BITS) - 1).reshape(height, width)


def _spread(counts: Indices) -> tuple[Indices, Indices]:
    """Return i, j for every j below counts[i]."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def _spans(corners: Floats) -> tuple[Indices, Indices, Indices, Indices]:
    """The triangle, row, first column and length of each run of pixels."""
    order = np.argsort(corners[..., 1], axis=1)
    x, y = (np.take_along_axis(corners[..., k], order, axis=1).T for k in (0, 1))
    top = np.ceil(y[0]).astype(np.int64)
    owner, step = _spread(np.ceil(y[2]).astype(np.int64) - top)
    row, x, y = top[owner] + step, x[:, owner], y[:, owner]

    def crossing(i: int, j: int) -> Floats:
        return np.asarray(x[i] + (x[j] - x[i]) * (row - y[i]) / np.maximum(y[j] - y[i], 1e-12))

    ends = np.ceil([crossing(0, 2), np.where(row < y[1], crossing(0, 1), crossing(1, 2))]).astype(np.int64)
    left = ends.min(axis=0)
    return owner, row, left, ends.max(axis=0) - left
