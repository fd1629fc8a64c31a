"""The outlines against plain geometry: a rack rolled over a blank, wheels turned in mesh, and gauges laid on them."""

import math

import numpy as np
import pytest
import shapely

from kulman.geometry import polar
from kulman_gear_train.pair.design import design_pair
from kulman_gear_train.pair.inputs import GearPairInputs
from kulman_gear_train.pair.inspection import constant_chord, over_pins, span
from kulman_gear_train.pair.involute import last_true
from kulman_gear_train.pair.outline import Flank, outline
from kulman_gear_train.pair.rack import Rack
from kulman_gear_train.pair.wheel import Wheel

FINE = 2e-4


def polygon(points):
    return shapely.Polygon(np.c_[points.real, points.imag])


def cutter_tooth(wheel):
    """One tooth of the rack as (height above the reference circle) + i·(distance along it), rounded by Shapely."""
    rack, module = wheel.rack, wheel.module
    heights = np.array([-rack.dedendum, 3])
    side = heights + 1j * (math.pi / 4 + heights * math.tan(math.radians(rack.pressure_angle)))
    radius = rack.fillet * (1 - 1e-5)
    shape = polygon(np.r_[side, side[::-1].conj()]).buffer(-radius).buffer(radius, quad_segs=48)
    height, along = shapely.get_coordinates(shape).T
    return module * (height + wheel.shift + 1j * along / math.cos(math.radians(wheel.helix_angle)))


@pytest.mark.parametrize(
    "wheel",
    [
        Wheel(8, 5),
        Wheel(12, 5, 0.6),
        Wheel(8, 5, 1.0),
        Wheel(17, 5),
        Wheel(60, 5, 1.3),
        Wheel(7, 5, -0.2, helix_angle=30),
        Wheel(14, 5, rack=Rack(25)),
        Wheel(14, 5, rack=Rack(14.5, root_radius=0)),
    ],
    ids=["undercut", "shifted", "pointed", "just undercut", "far shifted", "helical", "full fillet", "sharp cutter"],
)
def test_the_outline_is_what_the_rack_leaves(wheel):
    radius, half, tooth = wheel.diameter / 2, math.pi / wheel.teeth, cutter_tooth(wheel)
    rolls = np.linspace(-1, 1, 1201) * 6 * wheel.module / radius
    cuts = [polygon((radius + tooth + 1j * radius * roll) * np.exp(1j * (half - roll))) for roll in rolls]
    sector = polygon(np.r_[0, wheel.tip_diameter / 2 * np.exp(1j * np.linspace(0, 2 * half, 200))])
    left = sector.difference(shapely.union_all(cuts))
    whole = polygon(outline(wheel).points(FINE))
    assert whole.is_valid
    ours = whole.intersection(sector)
    assert left.buffer(0.002).contains(ours)
    assert ours.buffer(0.004 if wheel.rack.fillet else 0.03).contains(left)  # a sharp corner leaves steps


def test_every_tooth_that_exists_is_one_simple_contour():
    random, made = np.random.default_rng(4), 0
    for _ in range(40):
        rack = Rack(random.uniform(12, 31), root_radius=random.choice([None, 0.0]))
        teeth, module = int(random.integers(3, 45)), random.choice([0.1, 2, 40])
        wheel = Wheel(teeth, module, random.uniform(-1, 1.5), random.choice([0, 35]), random.random() < 0.3, rack)
        if not Flank(wheel).fault:
            made += 1
            assert polygon(outline(wheel).points(module / 1000)).is_valid, wheel
    assert 20 < made < 40


def gaps_and_overlaps(design, steps=12):
    """Over one pitch: the greatest gap at either side of the teeth, and the greatest depth of overlap."""
    pair, gap, depth = design.pair, 0.0, 0.0
    shapes = [contour.points(FINE) for contour in design.outlines]
    for turn in np.arange(steps) * 360 / pair.teeth[0] / steps:
        pinion, mate = (s * polar(1, a) + c for s, a, c in zip(shapes, pair.angles(turn), pair.centres, strict=True))
        body = polygon(mate)
        inside = shapely.contains_xy(body, pinion.real, pinion.imag) != pair.internal
        near = (abs(pinion - pair.centres[1]) < pair.wheels[1].tip_diameter / 2) != pair.internal
        near &= abs(pinion) > pair.wheels[0].root_diameter / 2
        edges = shapely.STRtree(
            shapely.linestrings(np.stack([np.c_[p.real, p.imag] for p in (mate, np.roll(mate, 1))], 1))
        )
        points = shapely.points(pinion.real[near], pinion.imag[near])
        distances = edges.query_nearest(points, return_distance=True, all_matches=False)[1]
        leading = (abs(np.roll(pinion, -1)) < abs(pinion) - 1e-6)[near]
        trailing = (abs(np.roll(pinion, -1)) > abs(pinion) + 1e-6)[near]
        gap = max(gap, distances[leading].min(), distances[trailing].min())
        depth = max(depth, distances[inside[near]].max(initial=0))
    return gap, depth


@pytest.mark.parametrize(
    "keys",
    [
        {"teeth": (12, 17), "shifts": [0.48, 0.36]},
        {"teeth": (13, 22), "shifts": [0.4, -0.1], "helix_angle": 25},
        {"teeth": (20, 47), "shifts": [0.2, 0.5], "internal": True},
        {"teeth": (30, 34), "aim": "bending", "internal": True},
    ],
)
def test_a_pair_turns_without_overlap_or_gap(keys):
    gap, depth = gaps_and_overlaps(design_pair(GearPairInputs(module=5, **keys)))
    assert gap < 0.003
    assert depth < 0.003


def test_tips_collide_where_the_formula_says():
    design = design_pair(GearPairInputs(teeth=(30, 34), module=5, internal=True))
    assert design.pair.tip_gap < 0
    assert gaps_and_overlaps(design, 6)[1] > 0.3


def test_the_first_tooth_touches_where_asked():
    design = design_pair(GearPairInputs(teeth=(12, 17), module=5, shifts=[0.48, 0.36]))
    for place in design.pair.active_segment:
        point = design.pair.contact_point(place)
        for contour in design.meshed(design.pair.turn_at(place)):
            assert polygon(contour.points(FINE)).exterior.distance(shapely.Point(point.real, point.imag)) < 0.002


@pytest.mark.parametrize("wheel", [Wheel(17, 5, 0.36), Wheel(40, 5, -0.3), Wheel(51, 5, 0.3, internal=True)])
def test_a_pin_comes_to_rest_at_the_stated_size(wheel):
    pins, edge = over_pins(wheel), polygon(outline(wheel).points(FINE)).exterior
    spoke = polar(1, 0 if wheel.internal else 180 / wheel.teeth)

    def free(radius):
        return edge.distance(shapely.Point((radius * spoke).real, (radius * spoke).imag)) > pins.diameter / 2

    radius = last_true(free, wheel.tip_diameter / 2 + wheel.sign * pins.diameter, wheel.root_diameter / 2)
    across = abs(radius - polar(radius, wheel.teeth // 2 * wheel.angular_pitch))
    assert across + wheel.sign * pins.diameter == pytest.approx(pins.size, abs=0.008)


@pytest.mark.parametrize("wheel", [Wheel(17, 5, 0.36), Wheel(40, 5, -0.3)])
def test_calipers_read_the_span_and_the_chord(wheel):
    points, (teeth, length), chord = outline(wheel).points(FINE), span(wheel), constant_chord(wheel)
    turned = points * polar(1, -(teeth - 1) * wheel.angular_pitch / 2)
    held = turned[(abs(np.angle(turned)) < math.pi * teeth / wheel.teeth) & (abs(turned) > wheel.diameter / 2 - 4)]
    assert np.ptp(held.imag) == pytest.approx(length, abs=0.003)
    level = wheel.tip_diameter / 2 - chord.height
    cut = polygon(points).intersection(shapely.LineString([(level, -7.8), (level, 7.8)]))
    assert cut.length == pytest.approx(chord.length, abs=0.003)


def test_gauges_on_helical_teeth():
    """A ball and a caliper meet the helicoid itself, sampled in space."""
    wheel = Wheel(24, 4, 0.2, helix_angle=25)
    flank, pins, (teeth, length) = Flank(wheel), over_pins(wheel), span(wheel)
    heights = np.linspace(-15, 15, 601)[:, None]
    section = flank.involute(np.linspace(flank.root_end, flank.tip_end, 600))[0]
    surface = section * np.exp(2j * heights * math.tan(math.radians(25)) / wheel.diameter)
    centre = polar((pins.size - pins.diameter) / 2, 180 / 24)
    assert np.hypot(abs(surface - centre), heights).min() == pytest.approx(pins.diameter / 2, abs=0.001)
    lean = math.radians(wheel.base_helix_angle)
    reach = (surface * polar(1, (teeth - 1) * 180 / 24)).imag * math.cos(lean) - heights * math.sin(lean)
    assert 2 * reach.max() == pytest.approx(length, abs=0.001)
