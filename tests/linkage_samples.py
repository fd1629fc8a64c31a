"""Linkages for tests, as `[linkage]` tables."""

from __future__ import annotations

import copy
import random
from functools import cache
from typing import Any

import numpy as np

from kulman.errors import InputError
from kulman_linkage.angles import pressure_angle
from kulman_linkage.chain import Chain, read_chain
from kulman_linkage.inputs import LinkageInputs
from kulman_linkage.linkage import Linkage, analyse
from kulman_linkage.mechanism import Mechanism

Table = dict[str, Any]
KINDS = ("RRR", "RRP", "RPR", "PRP", "RPP")


def solved(table: Table, **changes: Any) -> Linkage:
    return analyse(LinkageInputs.model_validate(table | changes))


def four_bar(crank: float, coupler: float, rocker: float, base: float, branch: str = "left") -> Table:
    group = {"group": "RRR", "joints": ["B", "C", "D"], "lengths": [coupler, rocker], "branch": branch}
    chain = [{"crank": ["A", "B"], "length": crank}, group]
    return {"speed": 120, "frame": {"A": [0, 0], "D": [base, 0]}, "chain": chain}


def slider_crank(crank: float = 50, rod: float = 200, branch: str = "forward", **guide: float) -> Table:
    group = {"group": "RRP", "joints": ["A", "B"], "length": rod, "guide": {"through": "O", **guide}, "branch": branch}
    return {"speed": 300, "frame": {"O": [0, 0]}, "chain": [{"crank": ["O", "A"], "length": crank}, group]}


def random_linkage(seed: int) -> Table:
    """A loaded crank with one to three groups that turns fully. Any five seeds in a row end with all five kinds."""
    return copy.deepcopy(_random_linkage(seed))


@cache
def _random_linkage(seed: int) -> Table:
    rng = random.Random(seed)
    table: Table = {
        "speed": rng.choice([40, 75, 120, 300]),
        "rotation": rng.choice(["ccw", "cw"]),
        "frame": {"O1": [0, 0]},
        "chain": [{"crank": ["O1", "A"], "length": rng.randrange(60, 130, 5)}],
    }
    kinds = [*rng.choices(KINDS[:3], k=1), *rng.choices(KINDS, k=rng.randrange(2))][: rng.choice([0, 1, 2, 2, 2])]
    if not kinds and KINDS[seed % 5] == "PRP":
        kinds = ["RPR"]
    for kind in [*kinds, KINDS[seed % 5]]:
        grown = next(filter(_sound, (_grown(rng, table, kind) for _ in range(300))), None)
        if grown is None:
            return _random_linkage(seed + 5000)
        table = grown
    links = _chain(table).links[1:]
    table["masses"] = [
        {"link": link.number, "mass": rng.randrange(2, 30), "inertia": rng.randrange(1, 40) / 100} for link in links
    ]
    point = rng.choice([name for name, link in _chain(table).owners.items() if link])
    table["loads"] = [
        {"point": point, "force": rng.randrange(200, 2000, 50), "angle": rng.randrange(0, 360, 15), "during": "always"},
        {"link": rng.choice(links).number, "torque": rng.randrange(10, 90), "during": "always"},
    ]
    return table | ({"resistance": 500} if solved(table).output else {})


def _chain(table: Table) -> Chain:
    inputs = LinkageInputs.model_validate(table)
    return read_chain(inputs.frame, inputs.chain)


def _sound(table: Table) -> bool:
    """It turns, keeps clear of dead positions, stays compact, and its last group moves."""
    try:
        mechanism = Mechanism(_chain(table))
    except InputError:
        return False
    state, group = mechanism.at(np.arange(0, 360, 3)), mechanism.chain.groups[-1]
    last = state.links[-1]
    return bool(
        not mechanism.change_points
        and pressure_angle(group, state).max() < 60
        and max(np.abs(link.omega).max() for link in state.links) < 3
        and max(np.abs(point.position).max() for point in state.points.values()) < 900
        and max(np.abs(last.origin.velocity).max(), 100 * np.abs(last.omega).max()) > 15
    )


def _grown(rng: random.Random, table: Table, kind: str) -> Table:
    """Add a group to the newest moving point, and a point to one of its links."""
    chain, table = _chain(table), copy.deepcopy(table)
    known = [name for name, link in chain.owners.items() if link][-1]
    new, extra = [name for name in "BCDEFGHK" if name not in chain.owners][:2]
    carriers = [list(link.points)[:2] for link in chain.links[1:] if len(link.points) > 1]

    def length() -> int:
        return rng.randrange(150, 450, 10)

    def pivot() -> str:
        name = f"O{len(table['frame']) + 1}"
        table["frame"][name] = [rng.randrange(-400, 401, 20), rng.randrange(-400, 401, 20)]
        return name

    def guide(moving: float) -> Table:
        if rng.random() < moving:
            return {"on": rng.choice(carriers), "angle": rng.choice([0, 0, 30]), "offset": rng.choice([0, 0, 25])}
        return {"through": [rng.randrange(-200, 201, 20) for _ in "xy"], "angle": rng.choice([0, 90, 30, 120])}

    group: Table = {"group": kind, "joints": [known, new]}
    point: Table = {"point": extra, "on": [known, new], "distance": rng.randrange(60, 200, 10)}
    if kind == "RRR":
        group |= {"joints": [known, new, pivot()], "lengths": [length(), length()]}
        group["branch"] = rng.choice(["left", "right"])
    elif kind == "RRP":
        group |= {"length": length(), "guide": guide(0.4), "branch": rng.choice(["forward", "back"])}
        group["joints"] = [pivot() if "on" in group["guide"] else known, new]
        point["on"] = group["joints"]
    elif kind == "RPR":
        group |= {"joints": [known, pivot()], "offset": rng.choice([0, 0, 30, -40])}
        point |= {"point": new, "on": group["joints"][::-1], "distance": length()}
    elif kind == "PRP":
        group |= {"joints": [new], "guides": [guide(1), guide(0.3)]}
    else:
        group |= {"guide": guide(0.5), "slot_angle": rng.choice([90, 90, 60, 110])}
        point["on"] = new
    table["chain"] += [group] if kind == "PRP" else [group, point | {"angle": rng.choice([0, 30, -45])}]
    return table
