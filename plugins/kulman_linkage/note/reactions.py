"""The reactions, group by group from the last, and the balancing torque that follows from them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from kulman.note import Block, Section, Table
from kulman_linkage.groups import PRP, RPR, RRP, RRR, Group
from kulman_linkage.note.acting import Acting
from kulman_linkage.note.equilibrium import Equilibrium
from kulman_linkage.note.writer import Writer, maths
from kulman_linkage.relations import point_symbol


def section(writer: Writer, greatest: Sequence[float]) -> Section:
    """Write the subsection; `greatest` is each pair's largest reaction over the cycle, where that is bounded."""
    say, linkage = writer.say, writer.linkage
    if linkage.singular(linkage.worked.turn):
        return Section(say("reactions.title"), [say("reactions.singular")], "reactions")
    balance = Equilibrium(writer, full=linkage.inputs.force_sheet)
    method = [say("reactions.method"), *[say("reactions.sliding")] * any(pair.guide for pair in writer.chain.pairs)]
    blocks: list[Block] = [" ".join([*method, *[say("reactions.sheet")] * balance.full])]
    worked = [
        list(_joined([say("reactions.group", group=writer.group(group)), *_group(balance, group)]))
        for group in reversed(writer.chain.groups)
    ]
    if writer.context.concise and not balance.full and len(worked) > 1:
        worked = [list(_joined([*worked[0], say("reactions.others")]))]
    blocks += (block for group in worked for block in group)
    peaks = say("reactions.greatest" if len(greatest) else "reactions.unbounded")
    blocks += [*_crank(balance), f"{say('reactions.table')} {peaks}", _table(balance, greatest)]
    return Section(say("reactions.title"), blocks, "reactions")


def _joined(blocks: Sequence[Block]) -> Iterator[Block]:
    """Run neighbouring sentences together into one paragraph."""
    for prose, run in groupby(blocks, lambda block: isinstance(block, str)):
        together = list(run)
        yield from [" ".join(map(str, together))] if prose else together


def _group(balance: Equilibrium, group: Group) -> list[Block]:
    writer, (one, two) = balance.writer, group.links
    outer, inner, last = pairs = writer.chain.pairs_of(group)
    if isinstance(group, RPR):
        return [
            *balance.couple(inner),
            *balance.slot(inner, last, two),
            *balance.closing(outer, one),
            *balance.closing(last, two),
        ]
    guided = [(balance.reaction(p, link), balance.normal(p)) for p, link in ((outer, one), (last, two)) if p.guide]
    known, body = balance.on(group.links, pairs), writer.say("reactions.whole_group")
    if isinstance(group, RRR | RRP):
        hinges = [(pair, link) for pair, link in ((outer, one), (last, two)) if not pair.guide]
        parts = [balance.parts(pair, link) for pair, link in hinges]
        lines = [(along, complex(writer.at.axis(along.link)[0])) for along, _ in parts]
        return [
            *(block for pair, link in hinges for block in balance.tangential(pair, inner, link)),
            *balance.polygon(body, [*(across for _, across in parts), *known], lines + guided),
            *balance.whole(hinges),
            *balance.closing(inner, two),
            *(balance.couple(last) if last.guide else []),
        ]
    if isinstance(group, PRP):
        solved = balance.polygon(body, known, guided)
        return [*solved, *balance.closing(inner, two), *balance.couple(outer), *balance.couple(last)]
    lines = [(balance.reaction(inner, two), balance.normal(inner)), *guided]
    solved = balance.polygon(writer.name(two, "of"), balance.on([two], pairs), lines)
    return [*solved, *balance.closing(outer, one), *balance.couple(inner), *balance.couple(last)]


def _crank(balance: Equilibrium) -> Iterator[Block]:
    writer, pivot = balance.writer, balance.writer.chain.pairs[0]
    torque = Acting(writer.words.symbol("M_{зр}"), 1, None, balance.balancing)
    lead = writer.say("reactions.crank", point=maths(point_symbol(pivot.point)))
    solved = balance.moments(lead, balance.on([1], [pivot]), pivot.point, torque, None, writer.linkage.mechanism.sense)
    return _joined([*solved, *balance.closing(pivot, 1)])


def _table(balance: Equilibrium, greatest: Sequence[float]) -> Table:
    writer, number = balance.writer, balance.writer.force
    pairs = writer.chain.pairs
    forces = [balance.reaction(pair, pair.links[1]) for pair in pairs]
    couples = [balance.reaction(pair, pair.links[1], couple=True).value.real for pair in pairs]
    rows = [
        [writer.head("R", "N"), *(number(abs(force.value)) for force in forces)],
        [writer.head("α_{R}", "deg"), *(writer.words.size(force.angle, 1) if force.value else "" for force in forces)],
        *[[writer.head("M", "N·m"), *(number(couple) if couple else "" for couple in couples)]] * any(couples),
        *[[writer.head("R_{max}", "N"), *map(number, greatest)]] * bool(len(greatest)),
    ]
    return writer.table("reactions-table", [*writer.columns("reaction"), *(maths(f.symbol) for f in forces)], rows, "l")
