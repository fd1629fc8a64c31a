"""Synthesis gives back the linkage from whose motion the request was measured."""

import random
import re
import tomllib

import numpy as np
import pytest

from kulman.errors import InfeasibleError, InputError
from kulman_linkage.inputs import LinkageInputs
from kulman_linkage.linkage import analyse
from kulman_linkage.synthesis import SynthesisInputs, synthesise
from kulman_linkage.synthesis.proof import proof
from kulman_linkage.travel import find_travel

SHAPER = {"family": "shaper", "stroke": 200, "time_ratio": 1.65, "centre_distance": 364, "guide_distance": 420}
ACCEPTED = {"crank": 138, "arm": 266, "slotted_link": 830, "rod": 420, "overhang": 62}
ROCKER = {"family": "rocker-time-ratio", "rocker": 200, "swing": 45, "time_ratio": 1.2}
POSITIONS = {"family": "four-bar-positions", "centre_distance": 300, "crank": 100, "crank_angles": [45, 90, 135]}
SEEDS = range(3)


def solved(request, **changes):
    return synthesise(SynthesisInputs(**request | changes))


def analysed(result, **more):
    """By way of the printed table, as a user would."""
    return analyse(LinkageInputs(**tomllib.loads(result.values["linkage"])["linkage"] | more))


def assert_sound(result):
    """Every check passes, and the formulas that the note prints agree with the solver."""
    assert [check.name for check in result.checks if not check.passed] == []
    names = {"far_angle": "rocker_angle_min", "near_angle": "rocker_angle_max"}
    for key, quantity in proof(result.design.draft).work.items():
        name = key.removeprefix("synthesis.").removeprefix("actual_")
        if name != "overlap":
            assert quantity.value == pytest.approx(result.values[names.get(name, name)], abs=1e-4)


def four_bar(seed, *more):
    chance = random.Random(seed)
    while True:
        a, b, c, d = chance.randint(40, 110), *(chance.randint(150, 400) for _ in range(3))
        if abs(b - c) + 40 < d - a and d + a + 40 < b + c and d > c:
            break
    chain = [{"crank": ["A", "B"], "length": a}, {"group": "RRR", "joints": ["B", "C", "D"], "lengths": [b, c]}]
    linkage = analyse(LinkageInputs(speed=60, frame={"A": [0, 0], "D": [d, 0]}, chain=[*chain, *more]))
    return {"crank": a, "coupler": b, "rocker": c, "centre_distance": d}, linkage


def slider_crank(seed):
    chance = random.Random(seed)
    sizes = {"crank": chance.randint(40, 90), "rod": chance.randint(190, 350), "offset": chance.randint(20, 70)}
    rod = {"group": "RRP", "joints": ["B", "C"], "length": sizes["rod"], "guide": {"through": [0, sizes["offset"]]}}
    chain = [{"crank": ["A", "B"], "length": sizes["crank"]}, rod]
    return sizes, analyse(LinkageInputs(speed=60, frame={"A": [0, 0]}, chain=chain))


def assert_recovers(sizes, given, **request):
    result = solved(request | {key: sizes[key] for key in given.split()})
    assert {key: result.values[key] for key in sizes} == sizes
    assert_sound(result)


def test_the_shaper_of_the_guide():
    result = solved(SHAPER | ACCEPTED, pressure_angle=30)
    expected = {"crank_exact": 136.80, "stroke": 201.69, "time_ratio": 1.658, "idle_angle": 135.44, "rod_exact": 420}
    assert {key: result.values[key] for key in expected} == pytest.approx(expected, abs=0.005)
    assert result.geometry["frame"] == {"O4": [0, 364], "O5": [0, 0]}
    assert result.geometry["chain"][-1]["guide"]["through"] == [0, -56]
    linkage = analysed(result, masses=[{"link": 3, "mass_per_metre": 100}])
    assert (linkage.bodies[0].mass, linkage.bodies[0].inertia) == pytest.approx((83, 4.765), abs=1e-3)
    assert linkage.chain.links[3].points[linkage.bodies[0].centre] == pytest.approx(149)
    assert_sound(result)


def test_later_lengths_follow_an_accepted_crank():
    assert [solved(SHAPER).values[key] for key in ("crank", "arm", "rod")] == [137, 266, 420]
    assert [solved(SHAPER, crank=138).values[key] for key in ("arm", "rod", "slotted_link")] == [264, 416, 828]


def test_accepted_lengths_that_miss_fail_their_checks():
    result = solved(SHAPER | ACCEPTED, crank=150, rod=400)
    assert {c.name for c in result.checks if not c.passed} == {"stroke_error", "time_ratio_error", "pressure_angle"}


def test_rounding_is_as_coarse_as_the_tolerance_allows():
    small = ROCKER | {"rocker": 12, "centre_distance": 15}
    assert solved(small).values["crank"] == 3.9
    assert solved(small, rounding=1).values["crank"] == 4
    assert not all(check.passed for check in solved(small, rounding=1).checks)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("family", ["shaper", "slotted-link", "six-bar-time-ratio", "slider-crank"])
def test_stroke_and_time_ratio_are_met(family, seed):
    chance = random.Random(seed)
    stroke, ratio = chance.uniform(80, 600), chance.uniform(1.1, 2.2 if family in ("shaper", "slotted-link") else 1.4)
    more = {"shaper": {"crank": chance.randint(60, 200)}, "six-bar-time-ratio": {"swing": chance.uniform(30, 70)}}
    request = {"family": family, "stroke": stroke, "time_ratio": ratio, "rotation": chance.choice(["cw", "ccw"])}
    result = solved(request | more.get(family, {}), tolerance=0.005)
    output = analysed(result).output
    assert (output.extent, output.time_ratio) == pytest.approx((stroke, ratio), rel=0.005)
    assert_sound(result)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_crank_rocker_is_recovered(seed):
    sizes, linkage = four_bar(seed)
    rocker = linkage.output
    for given in ("centre_distance rocker", "crank coupler"):
        assert_recovers(sizes, given, family="rocker-extremes", rocker_angles=[rocker.high, rocker.low])
    links = linkage.mechanism.at([0, 180]).links
    angles = np.abs(np.angle(links[2].axis / links[3].axis, deg=True)).tolist()
    for given in ("centre_distance rocker", "coupler rocker"):
        assert_recovers(sizes, given, family="rocker-transmission", transmission_angles=angles)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("datum", ["centre_distance", "coupler", "crank", "rocker_angle"])
def test_any_fourth_datum_gives_the_swing_and_ratio(datum, seed):
    sizes, linkage = four_bar(seed)
    known = sizes | {"rocker_angle": linkage.output.low}
    swing, ratio = linkage.output.extent, linkage.output.time_ratio
    request = ROCKER | {"rocker": sizes["rocker"], "swing": swing, "time_ratio": ratio, datum: known[datum]}
    result = solved(request, rounding=0.001)
    output = analysed(result).output
    assert (output.extent, output.time_ratio) == pytest.approx((swing, ratio), rel=1e-4)
    assert (result.values | {"rocker_angle": output.low})[datum] == pytest.approx(known[datum], rel=1e-4)
    assert_sound(result)


def test_the_free_datum_is_spent_on_the_transmission_angle():
    best = solved(ROCKER, rounding=0.001).design.least_transmission
    others = [solved(ROCKER, centre_distance=d, rounding=0.001).design.least_transmission for d in (205, 225, 245)]
    assert max(others) <= best < max(others) + 1
    slider = {"family": "slider-crank", "stroke": 120, "time_ratio": 1.2, "rounding": 0.001}
    least = solved(slider).values["pressure_angle_max"]
    assert all(least < solved(slider, offset=e).values["pressure_angle_max"] for e in (25, 45, 70))


@pytest.mark.parametrize(
    "datum", [{"centre_distance": 320}, {"coupler": 260}, {"rocker_angle": 100}, {"transmission_angle": 50}]
)
def test_equal_times_put_the_chord_through_the_pivot(datum):
    result = solved(ROCKER | datum, time_ratio=1, swing=50)
    linkage = analysed(result)
    ends = linkage.mechanism.at([linkage.output.low_angle, linkage.output.high_angle]).points["C"].position
    assert abs(np.angle(ends[0] / ends[1], deg=True)) < 0.5
    assert_sound(result)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_slider_crank_is_recovered(seed):
    sizes, linkage = slider_crank(seed)
    request = {"family": "slider-crank", "stroke": linkage.output.extent, "time_ratio": linkage.output.time_ratio}
    for given in ("offset", "rod", "crank"):
        assert_recovers(sizes, given, **request)
    assert_recovers(sizes, "", rod_ratio=sizes["rod"] / sizes["crank"], **request)
    places = linkage.mechanism.at([20, 75, 140]).points["C"].position.real.tolist()
    assert_recovers(sizes, "offset", family="slider-positions", crank_angles=[0, 55, 120], slider_positions=places)


@pytest.mark.parametrize(("seed", "offset"), [(0, 0), (1, 60), (2, -30), (3, 0)])
def test_a_six_bar_is_recovered(seed, offset):
    rod = {"group": "RRP", "joints": ["C", "E"], "length": 620, "guide": {"through": "D", "offset": offset}}
    sizes, linkage = four_bar(seed, rod)
    request = {"stroke": linkage.output.extent, "rocker_angle": find_travel(linkage.mechanism, 3).low, "offset": offset}
    for datum in ({"slider_distance": linkage.output.high}, {"rod": 620}):
        assert_recovers(sizes | {"rod": 620}, "centre_distance rocker", family="six-bar-extremes", **request | datum)


@pytest.mark.parametrize("seed", SEEDS)
def test_inversion_recovers_a_four_bar_from_the_turns_of_the_held_link(seed):
    sizes, linkage = four_bar(seed)
    cranks = np.array([40.0, 95, 150])[:: (-1) ** seed]
    rockers = np.angle(linkage.mechanism.at(cranks).links[3].axis, deg=True)
    for given, shifts in (("crank", (0, 17)), ("rocker", (-25, 0))):
        angles = {"crank_angles": (cranks + shifts[0]).tolist(), "rocker_angles": (rockers + shifts[1]).tolist()}
        assert_recovers(sizes, f"centre_distance {given}", family="four-bar-positions", **angles)


def test_a_function_generator_that_cannot_turn_gets_a_range():
    result = solved(POSITIONS, crank=250, rocker_angles=[60, 95, 125])
    assert result.geometry["range"] == [45, 135]
    turned = np.unwrap(np.angle(analysed(result).at([0, 45, 90]).state.links[3].axis))
    assert np.degrees(np.diff(turned)) == pytest.approx([35, 30], abs=0.5)
    assert "synthesis.remark.range" in [remark.key for remark in result.remarks]


@pytest.mark.parametrize(
    ("request_", "key"),
    [
        (SHAPER | {"time_ratio": 1}, "time_ratio"),
        (SHAPER | {"rod": 150}, "rod"),
        (SHAPER | {"slotted_link": 700}, "slotted_link"),
        (ROCKER | {"centre_distance": 900}, "centre_distance"),
        (ROCKER | {"centre_distance": 250, "crank": 190}, "crank"),
        ({"family": "slider-crank", "stroke": 100, "time_ratio": 1.5, "offset": 200}, "offset"),
    ],
)
def test_a_refusal_names_the_key_and_a_range_that_works(request_, key):
    with pytest.raises(InfeasibleError) as refusal:
        solved(request_)
    assert refusal.value.key == key
    first, last = re.findall(r"from (\S+) (?:upwards|to (-?[\d.]*\d))", refusal.value.cure)[-1]
    low, high = float(first), float(last or 3 * float(first))
    assert not low <= request_[key] <= high
    assert solved(request_ | {key: (low + high) / 2}).geometry


def test_the_range_of_the_offset_is_the_one_that_geometry_gives():
    """e < H·cot θ = 100·cot 36° = 137.6."""
    with pytest.raises(InfeasibleError, match=r"to 137\b"):
        solved({"family": "slider-crank", "stroke": 100, "time_ratio": 1.5, "offset": 200})


def test_positions_on_two_assemblies_are_refused():
    """Crank 100, coupler 300, rocker 200: two positions above the frame, and the third below it."""
    with pytest.raises(InfeasibleError, match="one assembly"):
        solved(POSITIONS, rocker_angles=[71.6, 90, -139.6])


@pytest.mark.parametrize(
    ("request_", "key"),
    [
        ({"family": "shaper", "stroke": 200, "time_ratio": 1.5}, "centre_distance"),
        (SHAPER | {"swing": 30}, "swing"),
        (ROCKER | {"time_ratio": 1}, "centre_distance"),
        (ROCKER | {"centre_distance": 250, "rocker_angle": 80}, "rocker_angle"),
        (POSITIONS | {"rocker_angles": [70, 90]}, "rocker_angles"),
        (POSITIONS | {"rocker_angles": [70, 90, 115], "crank_angles": [45, 135, 90]}, "crank_angles"),
    ],
)
def test_bad_input_names_its_key(request_, key):
    with pytest.raises(InputError) as refusal:
        solved(request_)
    assert refusal.value.key == key
