"""The reducer as a whole: its design, fits, lubrication, and the order of assembly."""

from __future__ import annotations

from kulman.formula import PI, Worksheet
from kulman.messages import Words
from kulman.note import Block, Bullets, Formula, Section, Table, Verdict
from kulman_reducer.assembly.model import SPLASH_SPEED, Assembly, Kind
from kulman_reducer.assembly.note.picture import figure
from kulman_reducer.assembly.note.words import MESSAGES


def blocks(assembly: Assembly, words: Words) -> list[Block]:
    """Write the subsections."""
    parts = {"design": _design, "fits": _fits, "oil": _lubrication, "order": _order}
    return [Section(words(f"{key}.title"), write(assembly, words)) for key, write in parts.items()]


def _numbers(assembly: Assembly) -> dict[str, str]:
    """The item numbers of each kind, for prose to cite: `3`, `3, 4` or `3–5`."""
    found: dict[Kind, list[int]] = {}
    for item in assembly.items:
        found.setdefault(item.kind, []).append(item.number)
    return {
        kind: f"{each[0]}–{each[-1]}" if 2 < len(each) == each[-1] - each[0] + 1 else ", ".join(map(str, each))
        for kind, each in found.items()
    }


def _design(assembly: Assembly, words: Words) -> list[Block]:
    numbers = _numbers(assembly)
    values = [
        words.number(assembly.ratio),
        words.number(assembly.output_torque),
        words.number(assembly.input_speed),
        words.number(assembly.output_speed),
        words.number(assembly.efficiency, 2),
        words.number(assembly.mass),
    ]
    rows = list(zip(words("design.rows").split("|"), values, strict=True))
    return [
        words("design.parts", **numbers),
        words("design.service", **numbers),
        figure(assembly, words),
        *_clearances(assembly, words),
        words("design.lead"),
        Table("characteristic", words("design.caption"), words("design.head").split("|"), rows, "l"),
    ]


def _clearances(assembly: Assembly, words: Words) -> list[Block]:
    found: list[Block] = []
    for check in assembly.checks:
        if check.name.endswith("_end_clearance"):
            conclusion = words(f"design.clearance.{'passed' if check.passed else 'failed'}")
            lead = words(f"design.clearance.{check.name.partition('_')[0]}")
            found += [lead, Verdict(check, "Δ", "[Δ]", conclusion)]
    return found


def _fits(assembly: Assembly, words: Words) -> list[Block]:
    cells: dict[str, dict[int, str]] = {}
    for seat in assembly.fits:
        classes = "/".join(filter(None, (seat.hole, seat.shaft_class)))
        sealed = seat.kind == "cap" and seat.y * assembly.shafts[seat.shaft].end_side > 0
        cells.setdefault("sealed_cap" if sealed else seat.kind, {})[seat.shaft] = (
            f"⌀{words.size(seat.diameter)}\u00a0{classes}"
        )
    head = [words("fits.joint"), *(words(f"role.{unit.role}") for unit in assembly.shafts)]
    rows = [
        [words(f"fits.kind.{kind}"), *(row.get(index, "") for index in range(len(assembly.shafts)))]
        for kind, row in cells.items()
    ]
    return [words("fits.lead"), Table("fits", words("fits.caption"), head, rows, "l")]


def _lubrication(assembly: Assembly, words: Words) -> list[Block]:
    work, oil, last = Worksheet(MESSAGES), assembly.housing.oil, assembly.shafts[-1]
    diameter = work.given("wheel_diameter", "d_{к}", float(last.gears[0].teeth.diameter), "mm")
    speed = work.given("output_speed", "n_{вих}", last.speed, "rpm")
    rim = work.define("rim_speed", "v", PI * diameter * speed / 60000, "m/s")
    return [
        words("oil.speed"),
        Formula(rim),
        words("oil.bath", volume=oil.volume, depth=words.size(oil.depth, 0)),
        words("oil.splash" if rim.value >= SPLASH_SPEED else "oil.grease"),
    ]


def _order(assembly: Assembly, words: Words) -> list[Block]:
    numbers = _numbers(assembly)
    steps = [words(f"order.step.{key}", **numbers) for key in ("shafts", "lay", "close", "caps", "fittings")]
    shim = words.size(assembly.shafts[-1].supports[0].shim)
    return [words("order.lead"), Bullets(steps), words("order.play", size=shim, **numbers), words("order.trial")]
