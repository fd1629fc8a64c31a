"""Files for cutting: bare contours as DXF, and coordinates as CSV."""

from __future__ import annotations

import csv
from pathlib import Path

import numpy as np

from kulman.backends import dxf
from kulman.result import Coordinates, Profile


def write_profile(profile: Profile | Coordinates, step: str, folder: Path) -> None:
    """Write `<step>[-<name>].dxf` or `.csv`."""
    folder.mkdir(parents=True, exist_ok=True)
    stem = f"{step}-{profile.name}" if profile.name else step
    if isinstance(profile, Coordinates):
        _write_coordinates(profile, folder / f"{stem}.csv")
    else:
        _write_contours(profile, folder / f"{stem}.dxf")


def _write_contours(profile: Profile, path: Path) -> None:
    document = dxf.new_document()
    for layer, contours in profile.layers.items():
        document.layers.add(layer)
        for contour in contours:
            document.modelspace().add_lwpolyline(dxf.vertices(contour), "xyb", close=True, dxfattribs={"layer": layer})
    points = np.concatenate([contour.points() for contours in profile.layers.values() for contour in contours])
    low, high = complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())
    dxf.save(document, path, low, high)


def _write_coordinates(coordinates: Coordinates, path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(coordinates.columns)
        for values in zip(*coordinates.columns.values(), strict=True):
            writer.writerow(f"{round(value, 5) + 0.0:.5f}" for value in values)
