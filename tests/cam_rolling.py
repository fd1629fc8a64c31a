"""Lowering a follower onto a cutting file, by geometry that knows nothing of envelopes."""

import ezdxf
import numpy as np
import shapely
from ezdxf.math import bulge_to_arc


def read_outline(path, layer="PROFILE"):
    """Return points of the layer's only polyline, 0.02 mm apart along its arcs and lines."""
    [polyline] = ezdxf.readfile(path).modelspace().query(f'*[layer=="{layer}"]')
    assert polyline.dxftype() == "LWPOLYLINE"
    assert polyline.closed
    vertices, pieces = polyline.get_points("xyb"), []
    for (x, y, bulge), (next_x, next_y, _) in zip(vertices, vertices[1:] + vertices[:1], strict=True):
        if not bulge:
            start, end = complex(x, y), complex(next_x, next_y)
            pieces.append(np.linspace(start, end, int(abs(end - start) / 0.02) + 2, endpoint=False))
            continue
        centre, _, _, radius = bulge_to_arc((x, y), (next_x, next_y), bulge)
        centre, sweep = complex(*centre), 4 * np.arctan(bulge)
        shares = np.linspace(0, 1, int(abs(sweep) * radius / 0.02) + 2, endpoint=False)
        pieces.append(centre + (complex(x, y) - centre) * np.exp(1j * sweep * shares))
    return np.concatenate(pieces)


def ring(points):
    return shapely.LinearRing(np.c_[points.real, points.imag])


def resting_lift(points, inputs, values):
    """Lower the follower onto a polygon, and return its height or its arm's angle in radians."""
    x, y, offset = points.real, points.imag, inputs.get("offset", 0)
    if inputs["follower"] == "translating-flat":
        return y.max()
    if inputs["follower"] == "translating-knife":
        return shapely.bounds(ring(points).intersection(shapely.LineString([(offset, 0), (offset, 1e4)])))[3]
    if inputs["follower"] == "translating-roller":
        under = np.abs(x - offset) < values["roller_radius"]
        return (y[under] + np.sqrt(values["roller_radius"] ** 2 - (x[under] - offset) ** 2)).max()
    reach, bearing = np.hypot(values["centre_distance"] - x, y), np.arctan2(y, values["centre_distance"] - x)
    if inputs["follower"] == "oscillating-flat":
        return (bearing - np.arcsin(offset / reach)).max()
    cosine = (reach**2 + values["arm"] ** 2 - values["roller_radius"] ** 2) / (2 * reach * values["arm"])
    return (bearing[cosine < 1] + np.arccos(cosine[cosine < 1])).max()
