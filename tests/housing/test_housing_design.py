"""The housing's sizes and layout, and its solids."""

import itertools
import math
import random
from dataclasses import replace

import pytest
import shapely

import kulman
from kulman.catalogues import bearing, cover_for
from kulman.errors import InfeasibleError, InputError
from kulman.messages import Words
from kulman_housing.contours import arch
from kulman_housing.design import Row, RowShaft, Stated, design_housing
from kulman_housing.solid import parts
from kulman_housing.words import MESSAGES


def row(module, width, *shafts):
    def shaft(x, name, *tips):
        outer = bearing(name).outer_diameter
        return RowShaft(x, bearing(name), (cover_for(outer, "blind"), cover_for(outer, "sealed")), tips)

    return Row(tuple(shaft(*each) for each in shafts), width, module, wheels_width=width - 24)


CROWDED = row(3, 51, (0, 305, 30), (78, 306, 54), (183, 306, 57))
LARGE = row(5, 106, (0, 311, 82.5), (202.5, 311, 130), (482.5, 314, 160))
PAIR = row(2.5, 84, (0, 207, 34), (160, 210, 131))
FOUR = row(3, 170, (0, 205, 22), (100, 207, 82, 32), (240, 210, 114, 45), (440, 214, 161))


def shape(contour):
    return shapely.Polygon([(point.real, point.imag) for point in contour.points(0.002)])


def disc(centre, diameter):
    return shapely.Point(centre.real, centre.imag).buffer(diameter / 2, 64)


def failed(housing):
    return {check.name for check in housing.checks if not check.passed}


def random_row(seed):
    draw = random.Random(seed)
    shafts = [(0, draw.randint(204, 210), draw.uniform(20, 70))]
    for _ in range(draw.randint(1, 3)):
        x, before, reach = shafts[-1][:3]
        name, wheel, pinion = draw.randint(205, 214), draw.uniform(45, 220), draw.uniform(25, 50)
        bores = (bearing(before).outer_diameter + bearing(name).outer_diameter) / 2 + 6
        shafts.append((x + round(max(bores, reach + 45, wheel + 35)), name, wheel, pinion))
    return row(draw.choice([2, 3, 5]), draw.randint(44, 200), *shafts)


def test_sizes_follow_the_table():
    """For 280 mm: δ = 10, δ₁ = 8.6, d₁ = 21.2, d₂ = 15, d₃ = 12, H = 160 + 50 + 10 + 4."""
    housing = design_housing(LARGE)
    assert (housing.wall, housing.cover_wall, housing.flange, housing.cover_flange) == (10, 9, 15, 14)
    groups = (housing.foundation_bolts, housing.boss_bolts, housing.flange_bolts)
    assert [group.bolt.diameter for group in groups] == [20, 16, 12]
    assert (housing.height, housing.bore_depth, housing.oil.level) == (224, 10 + 40 + 3, -120)
    assert not failed(housing)


def test_oil_volume_is_that_of_the_cavity_below_the_level():
    housing = design_housing(PAIR)
    bath = shape(housing.base_inner) & shapely.box(-1e3, -1e3, 1e3, housing.oil.level)
    assert housing.oil.volume == pytest.approx(bath.area * housing.width / 1e6, rel=2e-3)


def test_close_shafts_share_or_lose_bolts_and_have_trimmed_caps():
    housing = design_housing(CROWDED)
    assert housing.between == (0, 1)
    first, second = (boss.seats[0] for boss in housing.bosses[:2])
    assert first.flats[0] is None
    assert first.flats[1] + second.flats[0] == 78 - 2
    assert not first.turned
    assert not failed(housing)


def test_screws_move_away_from_a_flat():
    """The flat is at 57 mm, so a seat of 18 mm on a circle of 130 needs acos(48/65) = 42.4°."""
    seat = design_housing(row(3, 70, (0, 310, 50), (116, 310, 72))).bosses[0].seats[0]
    assert (seat.turned, seat.flats, seat.angles) == (True, (None, 57), (45, 90, 135, 225, 270, 315))


@pytest.mark.parametrize(
    "discs", [[(0, 50), (100, 50), (200, 50)], [(0, 30), (60, 120)], [(0, 40), (90, 95), (220, 60)]]
)
def test_arch_is_the_convex_hull(discs):
    hull = shapely.union_all([disc(x, 2 * radius) for x, radius in discs]).convex_hull
    assert arch(discs).area == pytest.approx(hull.area / 2, rel=1e-3)


@pytest.mark.parametrize("seed", [*range(25), 68, 203])
def test_features_keep_clear_of_each_other(seed):
    housing = design_housing(random_row(seed))
    assert failed(housing) <= {"immersion"}
    seats = [
        disc(p, group.bolt.spot_face) for group in (housing.boss_bolts, housing.flange_bolts) for p in group.points
    ]
    pins = [disc(point, housing.dowels.diameter + 2) for point in housing.dowels.points]
    assert not any(one.intersects(two) for one, two in itertools.combinations(seats + pins, 2))
    flange = shape(housing.flange_outline).buffer(0.01)
    assert all(flange.contains(each) for each in seats + pins)
    blocks = shapely.union_all([shape(block) for block in housing.bolt_bosses])
    assert not any(blocks.intersects(each) for each in seats[len(housing.boss_bolts.points) :] + pins)
    for side in (0, 1):
        caps = []
        for seat in (boss.seats[side] for boss in housing.bosses):
            left, right = (flat or math.inf for flat in seat.flats)
            band = shapely.box(max(seat.x - left, -1e4), -1e3, min(seat.x + right, 1e4), 1e3)
            caps.append(disc(seat.x, seat.cap.flange_diameter) & band)
            assert all(band.contains(disc(screw, seat.cap.spot_face - 0.01)) for screw in seat.screws)
            assert all(abs(screw.imag) > seat.cap.screw_diameter for screw in seat.screws)
        assert all(one.distance(two) > 1.99 for one, two in itertools.pairwise(caps))
    window, shell = housing.window, shape(housing.cover_outer)
    corners = [
        window.centre + window.along * complex(x * window.pad_length / 2, z)
        for x, z in ((-1, -5), (1, -5), (1, 15), (-1, 15))
    ]
    lid = shapely.Polygon([(point.real, point.imag) for point in corners])
    for lug in housing.lugs:
        assert not lid.intersects(shape(lug.outline))
        assert all(shell.contains(disc(lug.outline.vertices[index], 0.1)) for index in (0, -1))
        assert shell.distance(disc(lug.centre, lug.hole)) > 1


@pytest.mark.parametrize(
    ("stated", "check"),
    [
        (Stated(wall=6), "wall"),
        (Stated(cover_wall=6), "cover_wall"),
        (Stated(clearance=4), "wheel_clearance"),
        (Stated(floor_clearance=8), "floor_clearance"),
        (Stated(wall=14), "side_clearance"),
        (Stated(bolt_boss_height=20), "bolt_seat"),
        (Stated(immersion=3), "immersion"),
        (Stated(immersion=90), "deepest_immersion"),
    ],
)
def test_a_poor_stated_size_fails_its_check(stated, check):
    assert failed(design_housing(PAIR, stated)) == {check}


def test_tight_holes_fail_their_checks():
    assert "bore_bridge" in failed(design_housing(row(2, 60, (0, 207, 25), (74.5, 207, 50))))
    housing = design_housing(PAIR)
    moved = replace(housing.boss_bolts, points=(complex(-43, 60),))
    assert failed(replace(housing, boss_bolts=moved)) == {"bolt_to_bore", "bolt_to_screw"}


def test_the_caps_clear_the_flange_of_a_thick_cover():
    housing = design_housing(PAIR, Stated(cover_wall=16))
    assert housing.face - shape(housing.flange_outline).bounds[3] == pytest.approx(3)


def test_unlike_wheels_cannot_all_dip():
    assert failed(design_housing(FOUR)) == {"immersion"}


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"boss_bolt": 13}, "boss_bolt"),
        ({"foot_width": 20}, "foot_width"),
        ({"foundation_bolts": 20, "foundation_bolt": 24}, "foundation_bolts"),
        ({"immersion": 200}, "immersion"),
        ({"second": {"bearing": 999}}, r"shafts\[2\].bearing"),
        ({"second": {"x": -160}}, r"shafts\[2\].x"),
        ({"second": {"x": 100}}, r"shafts\[2\].tip_diameters"),
        ({"second": {"x": 80, "tip_diameters": [90]}}, "lighter series"),
    ],
)
def test_bad_input_names_its_key(change, key):
    second = {"x": 160, "bearing": 210, "tip_diameters": [262]} | change.get("second", {})
    table = {"module": 2.5, "wheels_width": 60, "shafts": [{"x": 0, "bearing": 207, "tip_diameters": [68]}, second]}
    with pytest.raises((InputError, InfeasibleError), match=key):
        kulman.calculate({"housing": table | {name: value for name, value in change.items() if name != "second"}})


@pytest.mark.parametrize("shafts", [CROWDED, PAIR])
def test_each_casting_is_one_solid_of_the_computed_mass(shafts):
    from kulman.backends.shapes import shape_of

    housing = design_housing(shafts)
    for part, mass in zip(parts(housing, Words(MESSAGES, "en")), (housing.base_mass, housing.cover_mass), strict=True):
        (solid,) = shape_of(part).Solids()
        assert solid.Volume() * 7.2e-6 == pytest.approx(mass, rel=0.003)
