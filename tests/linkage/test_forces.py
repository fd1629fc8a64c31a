"""Loads and reactions against each link's equilibrium, the balance of energy, and work by hand."""

import math

import numpy as np
import pytest

from kulman_linkage.forces import applied_loads, lever_torque, over_cycle, reactions, reduced_inertias
from kulman_linkage.motion import cross
from linkage_samples import four_bar, random_linkage, slider_crank, solved

TURNS = np.arange(1.1, 360, 9.7)
AREA = math.pi * 80**2 / 4


def work(linkage):
    """What the drive supplies over a cycle, in J."""
    return over_cycle(linkage).mean * math.radians(linkage.cycle)


@pytest.mark.parametrize("seed", range(25))
def test_every_link_is_in_equilibrium_and_the_lever_agrees(seed):
    linkage = solved(random_linkage(seed))
    at = linkage.at(TURNS)
    found, torque = reactions(linkage, at)
    acting = [(load.link, load.point, load.force, load.torque) for load in applied_loads(linkage, at)]
    acting.append((1, None, 0j, torque * linkage.mechanism.sense))
    for reaction in found:
        for link, sign in zip(reaction.pair.links, (-1, 1), strict=True):
            acting.append((link, reaction.pair.point, sign * reaction.force, sign * reaction.couple))
    for link in range(1, len(linkage.chain.links)):
        own = [load[1:] for load in acting if load[0] == link]
        assert np.abs(sum(force for _, force, _ in own)).max() < 1e-6
        moments = (couple + (cross(at.position(point), force) / 1000 if point else 0) for point, force, couple in own)
        assert np.abs(sum(moments)).max() < 1e-6
    assert torque == pytest.approx(lever_torque(linkage, at), abs=1e-6)


@pytest.mark.parametrize("seed", range(10))
def test_without_loads_the_drive_supplies_the_change_of_energy(seed):
    linkage = solved(random_linkage(seed), loads=[], resistance=None)

    def energy(turns):
        at = linkage.at(turns)
        height = sum(body.mass * 9.81 * at.position(body.centre).imag / 1000 for body in linkage.bodies)
        return height + sum(reduced_inertias(linkage, at).values()) * linkage.rate**2 / 2

    slope = (energy(TURNS + 0.001) - energy(TURNS - 0.001)) / math.radians(0.002)
    assert reactions(linkage, linkage.at(TURNS))[1] == pytest.approx(slope, rel=1e-5, abs=1e-3)


def test_the_reactions_of_a_slider_crank_by_hand():
    linkage = solved(slider_crank(50, 130), start_angle=90, loads=[{"point": "B", "force": 1200, "during": "always"}])
    found, torque = reactions(linkage, linkage.at(0))
    assert [abs(reaction.force[0]) for reaction in found] == pytest.approx([1300, 1300, 1300, 500])
    assert torque == pytest.approx(60)


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize(("during", "strokes"), [("working", 1), ("idle", 1), ("always", 2)])
def test_a_constant_load_opposes_the_motion(rotation, during, strokes):
    slider = solved(slider_crank(offset=30), rotation=rotation, loads=[{"point": "B", "force": 900, "during": during}])
    assert work(slider) == pytest.approx(0.9 * slider.output.extent * strokes, rel=1e-5)
    loads = [{"link": 3, "torque": 40, "during": during}]
    rocker = solved(four_bar(60, 220, 150, 200), rotation=rotation, start_angle=33, loads=loads)
    assert work(rocker) == pytest.approx(40 * math.radians(rocker.output.extent) * strokes, rel=1e-5)
    assert (lever_torque(rocker, rocker.at(rocker.turn_at(rocker.output.start_angle) + 20)) > 0) == (during != "idle")


@pytest.mark.parametrize(
    ("output", "resistance", "torque"), [("C", 200, 30), (3, 200, 200), ("C", "0,2 kN·m", 200), ("C", "0.2 кН", 30)]
)
@pytest.mark.parametrize("joints", [["B", "C", "D"], ["D", "C", "B"]])
def test_a_rocker_resists_with_a_force_or_a_torque(joints, output, resistance, torque):
    table, reverse = four_bar(60, 220, 150, 200), joints[0] == "D"
    table["chain"][1] |= {"joints": joints, "lengths": [150, 220] if reverse else [220, 150]}
    linkage = solved(table, output=2 if reverse and output == 3 else output, resistance=resistance)
    assert work(linkage) == pytest.approx(torque * math.radians(linkage.output.extent), rel=1e-5)


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize("branch", ["forward", "back"])
@pytest.mark.parametrize("first", [0, 1, 3, 4])
def test_the_work_of_an_indicator_loop_is_its_area(rotation, branch, first):
    loop = [[0, 0.6], [20, 0], [100, 0], [60, 0.2], [30, 0.6]]
    rows = loop[first:] + loop[: first + 1]
    x, y = np.array(rows).T
    area = (x[:-1] @ y[1:] - y[:-1] @ x[1:]) / 2
    load = {"point": "B", "bore": 80, "diagram": rows}
    linkage = solved(slider_crank(branch=branch, angle=70), rotation=rotation, start_angle=10, loads=[load])
    assert work(linkage) == pytest.approx(area * AREA / 1000, rel=1e-5)


@pytest.mark.parametrize(("phase", "firing"), [(0, 90), (360, 450)])
def test_a_four_stroke_diagram_takes_two_turns(phase, firing, tmp_path):
    path = tmp_path / "gas.csv"
    path.write_text("хід;тиск\n0;4\n1;0,5\n1;0\n0;0\n1;0\n0;1\n", encoding="cp1251")
    load = {"point": "B", "bore": 80, "diagram": path, "phase": phase}
    linkage = solved(slider_crank(), working_stroke="back", loads=[load])
    assert linkage.cycle == 720
    assert work(linkage) == pytest.approx(-(2.25 - 0.5) * AREA * 0.1, rel=1e-5)
    pressure = 4 - 3.5 * (250 - math.sqrt(200**2 - 50**2)) / 100
    assert lever_torque(linkage, linkage.at([firing, firing + 360])) == pytest.approx([-pressure * AREA * 0.05, 0])


def test_a_diagram_over_the_angle():
    load = {"link": 1, "over": "angle", "diagram": [[0, 0], [90, 80], [180, 0], [720, 0]], "phase": 45}
    linkage = solved(slider_crank(), rotation="cw", loads=[load])
    assert lever_torque(linkage, linkage.at([45, 135, 180, 495, 855])) == pytest.approx([0, 80, 40, 0, 80], abs=1e-5)
    assert work(linkage) == pytest.approx(40 * math.pi)


def test_pressure_over_the_angle_counts_from_the_top_dead_centre():
    load = {"point": "B", "bore": 80, "over": "angle", "diagram": [[0, 2], [180, 2], [180, 0], [720, 0]]}
    assert work(solved(slider_crank(angle=30), start_angle=200, loads=[load])) == pytest.approx(-0.2 * AREA, rel=1e-5)


def test_a_diagram_of_one_stroke_leaves_the_other_unloaded():
    linkage = solved(slider_crank(), loads=[{"point": "B", "diagram": [[0, 0], [50, 0], [100, 4000]]}])
    assert work(linkage) == pytest.approx(100, rel=1e-5)


@pytest.mark.parametrize("load", [{"force": 500}, {"diagram": [[0, 500], [1, 500]]}])
@pytest.mark.parametrize("ends", [(30, 120), (120, 30)])
def test_a_load_acts_to_both_ends_of_a_range(load, ends):
    linkage = solved(slider_crank(), range=ends, loads=[{"point": "B"} | load])
    assert abs(linkage.loads[0].force(linkage.at(linkage.spaced(4)))) == pytest.approx(500)
    assert work(linkage) == pytest.approx(0.5 * linkage.output.extent, rel=1e-5)


def test_a_uniform_bar_has_its_centre_and_inertia_derived():
    linkage = solved(slider_crank(), masses=[{"link": 2, "mass_per_metre": 30}])
    (body,), at = linkage.bodies, linkage.at(40)
    assert (body.mass, body.inertia) == pytest.approx((6, 0.02))
    assert at.position(body.centre) == pytest.approx((at.position("A") + at.position("B")) / 2)
