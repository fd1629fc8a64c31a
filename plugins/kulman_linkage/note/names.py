"""What each link is called: the name follows from how it moves."""

from __future__ import annotations

from kulman_linkage.groups import RRP
from kulman_linkage.linkage import Linkage
from kulman_linkage.travel import find_travel

_WITH_PISTONS = ("compressor", "engine", "pump")


def link_kinds(linkage: Linkage) -> list[str]:
    """Return the message key of each link's name, from the frame on."""
    kinds = [_kind(linkage, link.number) for link in linkage.chain.links]
    rods = [g for g in linkage.chain.groups if isinstance(g, RRP) and kinds[g.first + 1] == "piston"]
    for group in rods:
        carrier = linkage.chain.owners[group.joints[0]]
        if kinds[group.first] == "rod" and any(carrier == other.first for other in rods):
            kinds[carrier], kinds[group.first] = "master_rod", "link_rod"
    return kinds


def _kind(linkage: Linkage, number: int) -> str:
    chain = linkage.chain
    form = chain.links[number].form
    if form == "crank":
        return "rocker" if linkage.mechanism.span else "crank"
    if form == "slider" and chain.fixed_guide_of(number):
        bored = any(load.link == number and load.inputs.bore for load in linkage.loads)
        return "piston" if bored or linkage.inputs.machine in _WITH_PISTONS else "slider"
    if form != "bar":
        return {"frame": "frame", "slider": "block", "block": "block"}.get(form, "slotted")
    if not chain.pivot_of(number):
        return "rod"
    if any(pair.guide and pair.guide.link == number for pair in chain.pairs):
        return "slotted"
    return "rocker" if find_travel(linkage.mechanism, number) else "crank"
