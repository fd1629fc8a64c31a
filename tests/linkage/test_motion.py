"""Kinematics against figures computed elsewhere, finite differences, and the constraints themselves."""

import numpy as np
import pytest

from kulman_linkage.motion import cross, dot
from kulman_linkage.relations import relations
from linkage_samples import KINDS, four_bar, random_linkage, slider_crank, solved

SEEDS = range(40)
TURNS = np.arange(0, 360, 7.3)


def assert_rigid(linkage, turns, tolerance=1e-8):
    """Every point keeps its place in its link, and every slider stays on its guide."""
    at = linkage.at(turns)
    for link in linkage.chain.links:
        assert np.abs(at.axis(link.number)) == pytest.approx(1, abs=tolerance)
        for name, place in link.points.items():
            assert np.abs(at.position(name) - at.place(link.number, place)).max() < 100 * tolerance
    for pair in (pair for pair in linkage.chain.pairs if pair.guide):
        through, along = pair.guide.line(at.state)
        assert np.abs(cross(along, at.position(pair.point) - through)).max() < 100 * tolerance
        assert dot(along, at.axis(pair.sliding_link)) == pytest.approx(1)


def assert_derivatives(linkage, turns, step=0.002, tolerance=1e-6):
    before, at, after = (linkage.at(turns + shift) for shift in (-step, 0, step))
    interval, rate = 2 * np.radians(step) / abs(linkage.rate), abs(linkage.rate)
    for name in linkage.chain.owners:
        velocity = (after.position(name) - before.position(name)) / 1000 / interval
        assert np.abs(velocity - at.velocity(name)).max() < tolerance * rate
        acceleration = (after.velocity(name) - before.velocity(name)) / interval
        assert np.abs(acceleration - at.acceleration(name)).max() < tolerance * rate**2
    for link in range(len(linkage.chain.links)):
        assert (
            np.abs(np.angle(after.axis(link) / before.axis(link)) / interval - at.omega(link)).max() < tolerance * rate
        )
        epsilon = (after.omega(link) - before.omega(link)) / interval
        assert np.abs(epsilon - at.epsilon(link)).max() < 10 * tolerance * rate**2


def test_the_random_chains_cover_every_kind_on_fixed_and_moving_guides():
    chains = [solved(random_linkage(seed)).chain for seed in SEEDS]
    assert {group.code for chain in chains for group in chain.groups} == set(KINDS)
    guides = {
        (group.code, bool(pair.guide.link))
        for chain in chains
        for group in chain.groups
        for pair in chain.pairs_of(group)[::2]
        if pair.guide
    }
    assert guides == {(code, moving) for code in ("RRP", "PRP", "RPP") for moving in (False, True)}


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_chain_is_rigid_and_its_rates_are_its_derivatives(seed):
    linkage = solved(random_linkage(seed))
    assert_rigid(linkage, TURNS)
    assert_derivatives(linkage, TURNS)
    at = linkage.at(TURNS)
    for relation in (relation for group in linkage.chain.groups for relation in relations(linkage.chain, group)):
        if relation.pair:
            line = relation.pair.guide.line(at.state)[1]
        else:
            line = 1j * (at.position(relation.target.point) - at.position(relation.base.point))
        assert np.abs(cross(line, relation.velocity(at))).max() < 1e-8
        assert np.abs(cross(line, relation.sought_acceleration(at))).max() < 1e-6


@pytest.mark.parametrize("table", [random_linkage(0), four_bar(50, 200, 50, 200), four_bar(60, 150, 150, 60)])
def test_the_assembly_does_not_depend_on_the_step_or_the_order(table):
    linkage = solved(table)
    fine, coarse = linkage.at(np.arange(720)), [700, 3, 181, 359, 540, 0]
    for name in linkage.chain.owners:
        assert np.abs(np.diff(fine.position(name))).max() < 15
        assert linkage.at(coarse).position(name) == pytest.approx(fine.position(name)[coarse])
        assert linkage.at(181).position(name) == pytest.approx(fine.position(name)[181])


def test_a_four_bar_and_its_coupler_point():
    table = four_bar(60, 220, 150, 200)
    table["chain"].append({"point": "P", "on": ["B", "C"], "distance": 130, "angle": 25})
    at = solved(table, start_angle=0).at([0, 120, 240])
    assert at.position("P") == pytest.approx(
        [109.99061 + 120.00391j, 52.692 + 152.27121j, 1.53788 + 74.15494j], abs=1e-4
    )
    assert abs(at.acceleration("P")) == pytest.approx([12.97913, 6.74163, 8.96268], abs=1e-4)
    assert at.omega(3) == pytest.approx([-5.38559, 5.15137, -0.81191], abs=1e-4)
    assert at.epsilon(2) == pytest.approx([14.66823, 23.80885, -14.83794], abs=1e-3)


def test_clockwise_is_the_mirror_image():
    one = solved(four_bar(60, 220, 150, 200)).at(TURNS)
    other = solved(four_bar(60, 220, 150, 200, "right"), rotation="cw").at(TURNS)
    assert other.position("C") == pytest.approx(one.position("C").conj())
    assert other.acceleration("C") == pytest.approx(one.acceleration("C").conj())
    assert other.omega(3) == pytest.approx(-one.omega(3), abs=1e-9)


@pytest.mark.parametrize(
    ("rotation", "start", "branch"), [("ccw", 0, "left"), ("ccw", 40, "left"), ("cw", 180, "left")]
)
def test_a_parallelogram_stays_one_through_its_change_points(rotation, start, branch):
    linkage = solved(four_bar(50, 200, 50, 200, branch), rotation=rotation, start_angle=start)
    at = linkage.at(np.arange(0, 360, 0.25))
    assert sorted(linkage.mechanism.angle_at(point.turn) for point in linkage.mechanism.change_points) == [0, 180]
    assert at.position("C") - at.position("B") == pytest.approx(200, abs=1e-6)
    assert at.omega(3) == pytest.approx(linkage.rate)
    assert at.acceleration("C") == pytest.approx(at.acceleration("B"), abs=1e-4)


def slotted_through_its_pivot():
    chain = [{"crank": ["O", "A"], "length": 80}, {"group": "RPR", "joints": ["A", "Q"]}]
    return {"speed": 60, "frame": {"O": [0, 0], "Q": [0, -80]}, "chain": chain}


CHANGING = {
    "antiparallelogram": (four_bar(50, 200, 50, 200, "right"), 360),
    "kite that turns": (four_bar(60, 150, 150, 60), 720),
    "kite that rocks": (four_bar(60, 60, 150, 150), 360),
    "stretched once": (four_bar(50, 150, 100, 200), 720),
    "rod as long as the crank": (slider_crank(80, 80), 360),
    "rod that stands upright": (slider_crank(50, 80, offset=30), 720),
    "block through the pivot": (slotted_through_its_pivot(), 720),
}


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize("name", CHANGING)
def test_the_motion_is_smooth_through_a_change_point(name, rotation):
    table, period = CHANGING[name]
    linkage = solved(table, rotation=rotation)
    assert linkage.mechanism.period == period
    turns = np.add.outer([point.turn for point in linkage.mechanism.change_points], [-1, -0.75, -0.3, 0, 0.001, 0.75])
    assert turns.size
    assert_rigid(linkage, turns.ravel(), 1e-6)
    assert_derivatives(linkage, np.append(turns, TURNS * period / 360), 0.02, 1e-4)
    if output := linkage.output:
        assert output.share(linkage.at([0, output.working_turn]).state) == pytest.approx([0, 1], abs=1e-9)


def test_a_slot_whose_block_passes_its_pivot_turns_at_half_speed():
    linkage = solved(slotted_through_its_pivot())
    assert linkage.at(np.arange(0, 720, 5)).omega(3) == pytest.approx(linkage.rate / 2)


@pytest.mark.parametrize(("branch", "side"), [("left", 1), ("right", -1)])
def test_the_branch_holds_in_a_derived_position_0(branch, side):
    """This parallelogram is flat at crank angles of 90° and 270°, and its slider starts from 180°."""
    table = four_bar(50, 200, 50, 0, branch) | {"frame": {"A": [0, 0], "D": [0, 200]}, "working_stroke": "forward"}
    table["chain"].append({"group": "RRP", "joints": ["B", "E"], "length": 200, "guide": {"through": "A"}})
    at = solved(table).at(0)
    assert at.state.angles == pytest.approx(180)
    assert side * cross(at.position("D") - at.position("B"), at.position("C") - at.position("B")) > 0


@pytest.mark.parametrize("ends", [(-100, 100), (100, -60)])
def test_an_input_that_cannot_turn_moves_over_its_range(ends):
    linkage = solved(four_bar(100, 125, 120, 200), range=ends, positions=5)
    assert linkage.at(linkage.spaced(5)).state.angles == pytest.approx(np.linspace(*ends, 5))
    assert (linkage.inputs.rotation == "cw") == (linkage.rate < 0) == (ends[1] < ends[0])
    assert_rigid(linkage, linkage.spaced(30))
    assert_derivatives(linkage, linkage.spaced(30))
