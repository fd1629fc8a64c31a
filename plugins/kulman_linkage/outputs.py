"""The output link, and position 0, which by default is where the output's working stroke begins."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from itertools import islice, product

from kulman.errors import InputError
from kulman_linkage.chain import Chain
from kulman_linkage.inputs import LinkageInputs
from kulman_linkage.mechanism import Mechanism
from kulman_linkage.travel import Travel, find_travel

_MOST_ASSEMBLIES = 16


def set_in_motion(inputs: LinkageInputs, chain: Chain) -> tuple[Mechanism, Travel | None]:
    """Return the mechanism, counted from position 0, and its output if it has one."""
    sense = 1 if inputs.rotation == "ccw" else -1
    if inputs.range:
        mechanism = Mechanism(chain, inputs.range[0], sense, abs(inputs.range[1] - inputs.range[0]))
    else:
        mechanism = Mechanism(chain, inputs.start_angle or 0.0, sense)
    output = _output(inputs, mechanism)
    if output and inputs.range and (output.end_angle - output.start_angle) * sense < 0:
        cause = "Within the range, the output goes from one extreme position to the other only in the opposite sense."
        raise InputError("working_stroke", cause, "Leave it out, or swap the two angles of range.")
    if output is None or inputs.range or inputs.start_angle is not None:
        return mechanism, output
    output = _from_its_start(_on_stated_branches(inputs, output))
    return output.mechanism, output


def _on_stated_branches(inputs: LinkageInputs, output: Travel) -> Travel:
    """Find the motion that has the stated branches where its working stroke begins.

    Only change points make that differ from `output`, which has them at a crank angle of 0. If there is no such
    motion, `output` stands.
    """
    chain, sense = output.mechanism.chain, output.mechanism.sense
    groups = list(dict.fromkeys(point.group for point in output.mechanism.change_points))
    if output.mechanism.branches_at(output.start_angle) == chain.branches:
        return output
    for signs in islice(product((1.0, -1.0), repeat=len(groups)), _MOST_ASSEMBLIES):
        with suppress(InputError):
            flipped = replace(chain, branches=chain.branches | dict(zip(groups, signs, strict=True)))
            other = _output(inputs, Mechanism(flipped, 0.0, sense))
            if other and other.mechanism.branches_at(other.start_angle) == chain.branches:
                return other
    return output


def _from_its_start(output: Travel) -> Travel:
    """Count the same motion from the start of the working stroke."""
    old, start = output.mechanism, output.start_angle % 360
    mechanism = Mechanism(replace(old.chain, branches=old.branches_at(output.start_angle)), start, old.sense)
    shift = start - output.start_angle
    return replace(
        output, mechanism=mechanism, low_angle=output.low_angle + shift, high_angle=output.high_angle + shift
    )


def _output(inputs: LinkageInputs, mechanism: Mechanism) -> Travel | None:
    chain, stated = mechanism.chain, inputs.output
    working = {"forward": 1, "back": -1, None: 0}[inputs.working_stroke]

    def default_point(link: int) -> str | None:
        return next(iter(chain.links[link].points)) if chain.fixed_guide_of(link) else None

    if stated is None:
        links = range(len(chain.links) - 1, 1, -1)
        return next(filter(None, (find_travel(mechanism, link, default_point(link), working) for link in links)), None)
    if isinstance(stated, int):
        candidates = [(stated, default_point(stated))] if 0 < stated < len(chain.links) else []
    else:
        candidates = [(link.number, stated) for link in chain.links[:0:-1] if stated in link.points]
        candidates = [(link, point) for link, point in candidates if point != chain.pivot_of(link)]
    if found := next(filter(None, (find_travel(mechanism, *candidate, working) for candidate in candidates)), None):
        return found
    able = [link for link in chain.links[2:] if find_travel(mechanism, link.number)]
    names = [name for link in able for name in link.points if name != chain.pivot_of(link.number)]
    cure = f"Take one of {', '.join([*names, *(str(link.number) for link in able)])}." if able else "Leave output out."
    what = f"Link {stated} is not one" if isinstance(stated, int) else f'"{stated}" is not a moving point of a link'
    raise InputError("output", f"{what} that slides or rocks on the frame.", cure)
