"""The tables of a linkage's result."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from kulman_linkage.angles import Steepest, pressure_angle
from kulman_linkage.forces import CycleForces, lever_torque, reactions, reduced_inertias
from kulman_linkage.kinematics import Kinematics
from kulman_linkage.linkage import Linkage
from kulman_linkage.motion import Array
from kulman_linkage.travel import pistons

Table = dict[str, Any]


def tables_of(linkage: Linkage, worst: Sequence[Steepest], forces: CycleForces | None) -> dict[str, Table]:
    """Return every table that has rows."""
    output, mechanism = linkage.output, linkage.mechanism
    tables = {"positions": _positions(linkage, linkage.at(linkage.spaced(linkage.inputs.positions)))}
    if output:
        ends = [linkage.turn_at(angle) for angle in (output.start_angle, output.end_angle)]
        tables["extremes"] = _positions(linkage, linkage.at(ends))
    if linkage.cycle > linkage.sweep:
        count = round(linkage.inputs.positions * linkage.cycle / linkage.sweep)
        at = linkage.at(np.linspace(0, linkage.cycle, count, endpoint=False))
        tables["load_cycle"] = _plain({"turn": at.turns} | _forces(linkage, at))
    changes = [
        {"angle": mechanism.angle_at(point.turn), "link": point.group.first} for point in mechanism.change_points
    ]
    rows = {
        "groups": [_group(found) for found in worst],
        "pairs": _pairs(linkage, forces),
        "dead_centres": _dead_centres(linkage),
        "change_points": changes,
    }
    return tables | {name: _columns(found) for name, found in rows.items() if found}


def _columns(rows: Sequence[Table]) -> Table:
    return {key: [row[key] for row in rows] for key in rows[0]}


def _positions(linkage: Linkage, at: Kinematics) -> Table:
    chain, output = linkage.chain, linkage.output
    columns = {"turn": at.turns, "angle": np.array([linkage.mechanism.angle_at(turn) for turn in at.turns])}
    if output:
        columns["travel" if output.slides else "swing"] = output.share(at.state) * output.extent
    for name in (name for name, link in chain.owners.items() if link):
        position = at.position(name)
        columns |= {f"x_{name}": position.real, f"y_{name}": position.imag}
        columns |= {f"v_{name}": np.abs(at.velocity(name)), f"a_{name}": np.abs(at.acceleration(name))}
    for link in range(1, len(chain.links)):
        columns[f"angle_{link}"] = np.angle(at.axis(link), deg=True).round(9) % 360
        columns |= {f"omega_{link}": at.omega(link), f"epsilon_{link}": at.epsilon(link)}
    columns |= {f"pressure_angle_{group.first + 1}": pressure_angle(group, at.state) for group in chain.groups}
    if linkage.bodies or linkage.loads:
        columns |= _forces(linkage, at)
    return _plain(columns)


def _plain(columns: dict[str, Array]) -> Table:
    """Drop rounding noise and the sign of zero. What is indeterminate becomes None."""
    return {
        key: [None if math.isnan(cell) else cell for cell in (np.round(cells, 10) + 0.0).tolist()]
        for key, cells in columns.items()
    }


def _forces(linkage: Linkage, at: Kinematics) -> dict[str, Array]:
    """At a change point the reactions are indeterminate, but the torque still follows from the power."""
    found, torque = reactions(linkage, at)
    lever = lever_torque(linkage, at)
    columns = {
        "reduced_inertia": sum(reduced_inertias(linkage, at).values(), np.zeros(at.turns.shape)),
        "balancing_torque": np.where(np.isnan(torque), lever, torque),
        "lever_torque": lever,
    }
    for reaction in found:
        links = "_".join(map(str, reaction.pair.links))
        columns[f"reaction_{links}"] = np.abs(reaction.force)
        if reaction.pair.guide:
            columns[f"couple_{links}"] = reaction.couple
    return columns


def _group(found: Steepest) -> Table:
    group = found.group
    return {
        "first_link": group.first,
        "second_link": group.first + 1,
        "pairs": group.code,
        "class": 2,
        "order": 2,
        "kind": group.kind,
        "pressure_angle_max": found.pressure,
        "transmission_angle_min": found.transmission,
    }


def _pairs(linkage: Linkage, forces: CycleForces | None) -> list[Table]:
    return [
        {"first_link": pair.links[0], "second_link": pair.links[1], "point": pair.point}
        | {"kind": "P" if pair.guide else "R"}
        | ({"reaction_max": forces.reactions[index]} if forces and not linkage.mechanism.change_points else {})
        for index, pair in enumerate(linkage.chain.pairs)
    ]


def _dead_centres(linkage: Linkage) -> list[Table]:
    """Within a range a slider need not reach its dead centres, so none are listed."""
    rows = []
    for piston in () if linkage.mechanism.span else pistons(linkage.mechanism):
        top, bottom = (piston.low, piston.high)[:: piston.working]
        rows.append(
            {"link": piston.link, "point": piston.point, "stroke": piston.extent}
            | {"top": top, "top_angle": round(piston.start_angle, 7) % 360}
            | {"bottom": bottom, "bottom_angle": round(piston.end_angle, 7) % 360}
        )
    return rows
