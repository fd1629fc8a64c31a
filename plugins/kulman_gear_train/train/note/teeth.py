"""The subsection on coaxiality and the missing teeth."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

from kulman.formula import Expr, Quantity
from kulman.note import Block, Equation, Formula, Section, Verdict
from kulman.result import Check
from kulman_gear_train.train.names import in_prose, indexed
from kulman_gear_train.train.note.algebra import signed_sum
from kulman_gear_train.train.note.writer import Writer
from kulman_gear_train.train.structure import Mesh


def section(writer: Writer, check: Check) -> Section:
    """Write each condition of coaxiality with the teeth that it gives, then the centre distances."""
    design, say = writer.design, writer.say
    spans = [span for span in writer.train.spans() if len(span) > 1]
    known = set(design.inputs.teeth)
    missing = [wheel for wheel in design.teeth if wheel not in known]
    equal = len(set(design.modules.values())) == 1
    blocks: list[Block] = [
        say("teeth.lead") + (" " + say(f"teeth.equal.{'stated' if design.sized else 'taken'}") if equal else "")
    ]
    pairs = [pair for span in spans for pair in combinations(span, 2)]
    while usable := [pair for pair in pairs if len(_unknown(pair, known)) == 1 and _settles(writer, pair, known)]:
        one, other = usable[0]
        (wheel,) = _unknown(usable[0], known)
        found = replace(writer.z[wheel], formula=_teeth(writer, wheel, one, other))
        blocks += [*_condition(writer, one, other), say("teeth.whence", name=in_prose([wheel])), Formula(found)]
        known.add(wheel)
    if rest := [wheel for wheel in missing if wheel not in known]:
        for pair in (pair for pair in pairs if _unknown(pair, known)):
            blocks += _condition(writer, *pair)
        blocks.append(say("teeth.jointly", teeth=", ".join(writer.words.show(writer.z[w], "=") for w in rest)))
    distances = [_distance(writer, mesh) for span in spans for mesh in span]
    symbols = ", ".join(writer.words.show(distance, "$") for distance in distances)
    blocks += [say("teeth.distances" if design.sized else "teeth.sums", symbols=symbols), *map(Formula, distances)]
    if check.value:
        verdict = say("teeth.shifted" if check.passed else "teeth.failed")
        blocks += [say("teeth.mismatch"), Verdict(check, "Δ", "[Δ]", verdict)]
    else:
        blocks.append(say("teeth.met"))
    return Section(say("title.teeth" if missing else "title.coaxiality"), blocks)


def _unknown(pair: Sequence[Mesh], known: set[str]) -> set[str]:
    return {wheel for mesh in pair for wheel in mesh.wheels} - known


def _signs(mesh: Mesh) -> dict[str, int]:
    return {mesh.second: 1, mesh.first: -1} if mesh.internal else {mesh.first: 1, mesh.second: 1}


def _settles(writer: Writer, pair: tuple[Mesh, Mesh], known: set[str]) -> bool:
    """Tell whether the one unknown wheel does not cancel out, and is the one that this condition gave."""
    (wheel,), (one, other) = _unknown(pair, known), pair
    if _signs(one).get(wheel) == _signs(other).get(wheel):
        return False
    return abs(_teeth(writer, wheel, one, other).evaluate() - writer.design.teeth[wheel]) < 1e-6


def _sum(writer: Writer, mesh: Mesh) -> Expr:
    return signed_sum([(sign, [writer.z[wheel]]) for wheel, sign in _signs(mesh).items()])


def _module(writer: Writer, mesh: Mesh) -> Quantity:
    modules = writer.design.modules
    if len(set(modules.values())) == 1:
        return writer.given("module", "m", float(modules[mesh.first]), "mm")
    symbol, names = indexed("m", *mesh.wheels), in_prose(mesh.wheels, "–")
    return writer.given("mesh_module", symbol, float(modules[mesh.first]), "mm", name=names)


def _alike(writer: Writer, one: Mesh, other: Mesh) -> bool:
    return writer.design.modules[one.first] == writer.design.modules[other.first]


def _condition(writer: Writer, one: Mesh, other: Mesh) -> list[Block]:
    alike = _alike(writer, one, other)
    left, right = (_sum(writer, m) if alike else _module(writer, m) * _sum(writer, m) for m in (one, other))
    lead = writer.say("teeth.pair", one=in_prose(one.wheels, "–"), other=in_prose(other.wheels, "–"))
    return [lead, Equation([left, "=", right])]


def _teeth(writer: Writer, wheel: str, one: Mesh, other: Mesh) -> Expr:
    """Solve the equality of two centre distances for one wheel."""
    if wheel not in one.wheels:
        one, other = other, one
    own, mate, z = _signs(one)[wheel], one.mate(wheel), writer.z
    factors, scaled = Counter({mate: -own * _signs(one)[mate]}), []
    if _alike(writer, one, other):
        factors.update({name: own * sign for name, sign in _signs(other).items() if name != wheel})
    else:
        scaled = [(own, [_module(writer, other) * _sum(writer, other) / _module(writer, one)])]
    total = signed_sum([*scaled, *((factors[name], [z[name]]) for name in z if factors[name])])
    return total / 2 if wheel in other.wheels else total


def _distance(writer: Writer, mesh: Mesh) -> Quantity:
    name = in_prose(mesh.wheels, "–")
    if writer.design.sized:
        formula = _module(writer, mesh) * _sum(writer, mesh) / 2
        return replace(writer.define("distance", indexed("a", *mesh.wheels), formula, "mm", name=name), digits=6)
    symbol = indexed("a", *mesh.wheels) + "/m"
    return replace(writer.define("distance_in_modules", symbol, _sum(writer, mesh) / 2, name=name), digits=6)
