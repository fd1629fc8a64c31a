"""The masses of the links."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from kulman.errors import InputError
from kulman_linkage.chain import Chain, Link
from kulman_linkage.groups import LinkPoint
from kulman_linkage.inputs import MassInputs


@dataclass(frozen=True)
class Body:
    """A link's mass in kg, its centre of mass, and its moment of inertia about that in kg·m²."""

    link: int
    mass: float
    centre: str
    inertia: float
    length: float | None = None
    """For a uniform bar, the length in mm from which its mass came."""


def read_masses(chain: Chain, masses: Sequence[MassInputs]) -> list[Body]:
    """Return the bodies by link number. A centre that is not named is added to the chain as S1, S2 and so on."""
    bodies: dict[int, Body] = {}
    for index, entry in enumerate(masses, 1):
        key = f"masses[{index}]"
        if entry.link >= len(chain.links):
            raise InputError(f"{key}.link", f"There is no link {entry.link}.", f"Take 1 to {len(chain.links) - 1}.")
        if entry.link in bodies:
            raise InputError(f"{key}.link", f"Link {entry.link} has a mass already.", "Give each link one entry.")
        bodies[entry.link] = _body(chain, chain.links[entry.link], entry, key)
    return [bodies[link] for link in sorted(bodies)]


def _body(chain: Chain, link: Link, entry: MassInputs, key: str) -> Body:
    if (entry.mass is None) == (entry.mass_per_metre is None):
        raise InputError(key, "It needs exactly one of mass and mass_per_metre.", "Give one of them.")
    start, end = max(combinations([*link.points.values(), 0j], 2), key=lambda ends: abs(ends[1] - ends[0]))
    length = abs(end - start)
    if entry.mass_per_metre and not length:
        cure = "Give its mass, or add a point at its far end."
        raise InputError(f"{key}.mass_per_metre", f"Link {link.number} has no length.", cure)
    if entry.centre and entry.centre not in link.points:
        cause = f'"{entry.centre}" is not a point of link {link.number}.'
        raise InputError(f"{key}.centre", cause, f"Take one of {', '.join(link.points)}, or add the point to chain.")
    middle = 0j if link.form in ("slider", "block", "yoke") else (start + end) / 2
    centre = entry.centre or _point_at(chain, link, middle)
    if entry.mass_per_metre is None:
        return Body(link.number, entry.mass or 0.0, centre, entry.inertia or 0.0)
    mass = entry.mass_per_metre * length / 1000
    inertia = mass * (length / 1000) ** 2 / 12 if entry.inertia is None else entry.inertia
    return Body(link.number, mass, centre, inertia, length)


def _point_at(chain: Chain, link: Link, place: complex) -> str:
    name = next((name for name, at in link.points.items() if abs(at - place) < 1e-9), f"S{link.number}")
    if abs(link.points.get(name, place + 1) - place) >= 1e-9:
        while name in chain.owners:
            name += "m"
        link.points[name], chain.owners[name] = place, link.number
        chain.elements.append(LinkPoint(name, link.number, place))
    return name
