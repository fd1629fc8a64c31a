"""The subsections on ratios and speeds: an equation for each stage, then their joint solution."""

from __future__ import annotations

import operator
from functools import reduce

from kulman.formula import PI, Expr, Quantity
from kulman.note import Block, Equation, Formula, Section, Table
from kulman_gear_train.train.names import in_prose, indexed
from kulman_gear_train.train.note.algebra import Relation, next_step, relation, signed_sum, solved_for
from kulman_gear_train.train.note.chains import Chain, stage_kind
from kulman_gear_train.train.note.writer import Writer
from kulman_gear_train.train.sheet import speed_rows


def sections(writer: Writer, chains: list[Chain], closing: list[Chain]) -> list[Section]:
    """Write the stages' equations, and the speeds that they give."""
    say = writer.say
    blocks: list[Block] = [" ".join(_method(writer))]
    relations = {}
    for number, chain in enumerate(chains):
        written, relations[number] = _stage(writer, chain, chain in closing, f"train-stage-{number}")
        blocks += written
    return [Section(say("title.stages"), blocks), Section(say("title.speeds"), _speeds(writer, relations))]


def _method(writer: Writer) -> list[str]:
    train = writer.train
    found = [writer.say("stages.signs"), *([writer.say("stages.willis")] if train.carriers else [])]
    for key, members in (("joined", train.moving), ("fixed", [m for m in train.members if m in train.fixed])):
        groups = [[m, *(part for part in train.parts(m) if part != m)] for m in members]
        rows = [[f"${indexed('ω', name)}$" for name in group] + ["0"] * (key == "fixed") for group in groups]
        if equalities := ["\u00a0=\u00a0".join(row) for row in rows if len(row) > 1]:
            found.append(writer.say(f"stages.{key}", equalities=", ".join(equalities)))
    return found


def _tooth_ratio(writer: Writer, chain: Chain) -> Expr:
    """The product of the meshes' ratios, each negative if external."""
    ratios = [(writer.z[mesh.mate(wheel)] / writer.z[wheel], mesh.internal) for wheel, mesh in chain.steps]
    product: Expr = reduce(operator.mul, (ratio if internal else -ratio for ratio, internal in ratios))
    return product


def _stage(writer: Writer, chain: Chain, closing: bool, label: str) -> tuple[list[Block], Relation]:
    """Write a chain's ratios and its equation ω_a = u_ab^(H)·ω_b + u_aH^(b)·ω_H, without the members at rest."""
    train, say, kind = writer.train, writer.say, stage_kind(writer.train, chain)
    first, last = train.member[chain.first], train.member[chain.last]
    names = {"one": in_prose([chain.first]), "other": in_prose([chain.last]), "wheels": in_prose(chain.wheels, "–")}
    holders = [carrier for wheel in chain.wheels if (carrier := train.carrier_of(wheel))]
    held = holders[0] if kind != "ordinary" else None
    names["carrier"] = in_prose(holders[:1])
    symbol = indexed("u", chain.first, chain.last, held=held)
    ratio = writer.define("inverted" if held else "ratio", symbol, _tooth_ratio(writer, chain), **names)
    blocks: list[Block] = [say(f"stages.{'closing_' * closing}{kind}", **names), Formula(ratio)]
    terms = [(last, ratio)]
    if held:
        symbol = indexed("u", chain.first, held, held=chain.last)
        terms.append((train.member[held], writer.define("carried", symbol, 1 - ratio, **names)))
        blocks += [say(f"stages.to_carrier.{kind}", **names), Formula(terms[-1][1])]
    terms = [(member, factor) for member, factor in terms if member not in train.fixed]
    right = signed_sum([(1, [factor, writer.omega(member)]) for member, factor in terms])
    blocks += [say(f"stages.equation.{kind}"), Equation([writer.omega(first), "=", right], label)]
    left = [] if first in train.fixed else [(first, (), 1)]
    return blocks, relation([*left, *((member, (factor,), -1) for member, factor in terms)])


def _speeds(writer: Writer, relations: dict[int, Relation]) -> list[Block]:
    design, say = writer.design, writer.say
    known: dict[str, Quantity] = {}
    for member in design.motion.driven:
        speed = writer.given("speed", indexed("n", member), float(design.speed(member)), "rpm", name=in_prose([member]))
        known[member] = writer.omega(member, PI * speed / 30)
    blocks: list[Block] = [
        say("speeds.given" if len(known) == 1 else "speeds.given_many"),
        *map(Formula, known.values()),
    ]
    while step := next_step(relations, known, design.output):
        member, row, used = step
        known[member] = writer.omega(member, solved_for(member, row, known))
        numbers = ", ".join(f"([#train-stage-{number}])" for number in used)
        blocks += [say("speeds.jointly" if used[1:] else "speeds.from", numbers=numbers, name=writer.link(member))]
        blocks.append(Formula(known[member]))
    blocks += _intermediate(writer, known)
    blocks += _outcome(writer, known)
    head, *rows = speed_rows(design, writer.words)
    table = Table("train-speeds", say("speeds.caption"), head, rows, "cl" + "c" * (len(head) - 2))
    return [*blocks, " ".join([say("speeds.table"), *_relative(writer)]), table]


def _intermediate(writer: Writer, known: dict[str, Quantity]) -> list[Block]:
    """Find planets and countershafts from one mesh each."""
    train, z = writer.train, writer.z
    blocks: list[Block] = []
    while missing := [member for member in train.moving if member not in known]:
        ways = [
            (wheel, mesh)
            for mesh in train.meshes
            for wheel in mesh.wheels
            if train.member[wheel] in missing
            and train.member[mesh.mate(wheel)] not in missing
            and mesh.carrier not in missing
        ]
        if not ways:
            known[missing[0]] = writer.omega(missing[0])
            blocks.append(writer.say("speeds.solved", omega=known[missing[0]]))
            continue
        wheel, mesh = ways[0]
        member, mate = train.member[wheel], mesh.mate(wheel)
        carrier = [known[mesh.carrier]] if mesh.carrier in known else []
        driver = [known[train.member[mate]]] if train.member[mate] in known else []
        sign = (1 if mesh.internal else -1) * (1 if driver else -1)
        relative = driver[0] - carrier[0] if driver and carrier else signed_sum([(1, [q]) for q in driver + carrier])
        turned = [(sign, [relative * z[mate] / z[wheel]])]
        known[member] = writer.omega(member, signed_sum([*((1, [speed]) for speed in carrier), *turned]))
        names = {"name": writer.link(member), "wheels": in_prose(mesh.wheels, "–")}
        blocks += [writer.say("speeds.planet" if carrier else "speeds.shaft", **names), Formula(known[member])]
    return blocks


def _outcome(writer: Writer, known: dict[str, Quantity]) -> list[Block]:
    design, say = writer.design, writer.say
    if design.ratio is None:
        return [say("still")]
    names = {"one": in_prose([design.input]), "other": in_prose([design.output])}
    formula = known[design.input] / known[design.output]
    ratio = writer.define("ratio", indexed("u", design.input, design.output), formula, **names)
    single = design.motion.mobility == 1
    exact = single and 1 < design.ratio.denominator < 10**5 and 1000 % design.ratio.denominator
    closing = [say("speeds.exact", fraction=str(design.ratio).replace("-", "−"))] if exact else []
    closing.append(say("speeds.same" if design.ratio > 0 else "speeds.opposite"))
    return [say("speeds.ratio" if single else "speeds.ratio_here"), Formula(ratio), " ".join(closing)]


def _relative(writer: Writer) -> list[str]:
    speeds = [
        f"${indexed('n', planet)}$\u00a0−\u00a0${indexed('n', carrier)}$\u00a0=\u00a0"
        + writer.words.amount(float(writer.design.relative_speed(planet)), "rpm", 4)
        for planet, carrier in writer.train.carried.items()
    ]
    return [writer.say("speeds.relative", speeds="; ".join(speeds))] if speeds else []
