"""The cam as a part."""

import numpy as np
import pytest
import shapely

from cam_samples import FLAT, FOLLOWERS, ROLLER, designed, random_cam
from kulman.messages import Words
from kulman_cam.materials import find_material
from kulman_cam.part import least_wall
from kulman_cam.solid import parts
from kulman_cam.words import MESSAGES


def ring(contour, tolerance=1e-4):
    points = contour.points(tolerance)
    return shapely.LinearRing(np.c_[points.real, points.imag])


@pytest.mark.parametrize("stroke", [0.2, 2, 20, 200, 900])
@pytest.mark.parametrize("inputs", [FLAT, ROLLER | {"prime_radius": None, "roller_radius": None, "offset": 0}])
def test_defaults_make_a_sound_part_of_any_size(inputs, stroke):
    design = designed(inputs | {"stroke": stroke})
    part = design.part
    assert shapely.Polygon(ring(part.outline, 0.01)).contains(
        ring(part.bore_outline, 0.01).buffer(least_wall(part.bore) - 0.02)
    )
    assert (
        part.hub is None or part.bore + 2 * part.key.hub_depth + 4 < part.hub.diameter < 2 * design.follower.base_radius
    )


@pytest.mark.parametrize("follower", FOLLOWERS)
@pytest.mark.parametrize("seed", range(3))
def test_the_polar_table_lies_on_the_cut_profile(follower, seed):
    design = designed(random_cam(follower, seed))
    part, outline = design.part, ring(design.profile)
    rows = part.table.rows
    points = [(angle, row.radius) for row in rows for angle in (row.angle, row.until) if angle is not None]
    points += [((row.angle + row.until) / 2, row.radius) for row in rows if row.until is not None]
    angles, radii = np.array(points).T
    spots = radii * np.exp(1j * np.radians(part.keyway_angle - design.follower.sign * angles))
    assert shapely.distance(shapely.points(spots.real, spots.imag), outline).max() < 0.0011
    assert 20 < len(rows) <= 72
    assert set(part.table.boundaries) <= set(angles)
    assert sum(row.until is not None for row in rows) == len(design.motion.of_kind("dwell"))


def test_stated_sizes_are_kept():
    part = designed(
        ROLLER | {"bore": 28, "width": 17, "hub_diameter": 50, "hub_length": 9, "material": "steel 40X"}
    ).part
    assert (part.bore, part.key.width, part.length, part.hub.diameter, part.material.grade) == (28, 8, 26, 50, "40Х")
    assert designed(ROLLER | {"hub": False}).part.hub is None
    assert find_material("18KhGT") is find_material("Сталь 18ХГТ")


@pytest.mark.parametrize("inputs", [ROLLER, FLAT | {"hub": False, "rotation": "cw"}])
def test_the_mass_is_that_of_the_solid(inputs):
    from kulman.backends.shapes import shape_of

    design = designed(inputs)
    solid = shape_of(parts(design, Words(MESSAGES, "en"))[0])
    assert solid.isValid()
    assert solid.Volume() * 7.85e-6 == pytest.approx(design.part.mass, rel=1e-6)


def test_the_roller_touches_the_cam():
    design = designed(ROLLER)
    _, roller = parts(design, Words(MESSAGES, "uk"))
    assert shapely.Point(roller.placements[0].position[:2]).distance(ring(design.profile)) == pytest.approx(
        15, abs=2e-3
    )


@pytest.mark.parametrize(("hub", "outside"), [({"hub_diameter": 50}, 25), ({"hub": False}, 50)])
def test_the_wall_is_the_thinnest_one(hub, outside):
    part = designed(ROLLER | {"bore": 30} | hub).part
    assert part.wall == pytest.approx(outside - np.hypot(15 + 3.3, 4))
