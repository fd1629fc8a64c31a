"""The gears' sheet and section of the note, which a pair and a planetary stage share if both are there."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from kulman.errors import InfeasibleError
from kulman.eskd import Sheet
from kulman.eskd.fitting import fill
from kulman.note import Chapter, Figure, Section
from kulman.note.model import Block
from kulman.result import Context, Result
from kulman_gear_train.mesh import note, parts
from kulman_gear_train.mesh.layout import COMPACT, ROOMY, Layout, Spread
from kulman_gear_train.mesh.writer import standing
from kulman_gear_train.words import MESSAGES

if TYPE_CHECKING:
    from kulman_gear_train.pair.result import GearPairResult
    from kulman_gear_train.planetary.result import PlanetaryResult

_MADE: WeakKeyDictionary[Result, dict[str, tuple[Sheet, list[float]]]] = WeakKeyDictionary()
_PAIR_PARTS = 2


def sheets(pair: GearPairResult | None, planetary: PlanetaryResult | None, context: Context) -> list[Sheet]:
    """The sheet; none for a pair that a planetary step of the project draws."""
    return [] if _drawn_elsewhere(pair, planetary, context) else [_sheet(pair, planetary, context)[0]]


def chapter(pair: GearPairResult | None, planetary: PlanetaryResult | None, context: Context) -> Chapter:
    """The calling step's chapter: the planetary step's if there is one, and else the pair's."""
    words = context.words(MESSAGES)
    own = planetary.standing(context) if planetary else standing(_present(pair).design, words)
    if _drawn_elsewhere(pair, planetary, context):
        return own
    sheet, taken = _sheet(pair, planetary, context)
    of_pair = note.sections(pair.design, words, Layout.of(pair.design, taken[0], _spread(sheet.format))) if pair else []
    of_stage = planetary.sections(context, taken[_PAIR_PARTS if pair else 0 :]) if planetary else []
    blocks: list[Block] = [*of_pair, *(block for section in of_stage for block in section.blocks)]
    if pair and planetary:
        first, second = map(str, pair.design.numbers)
        blocks = [
            words("mesh.drive.intro", p=first, w=second),
            Figure("mesh-drive", words("mesh.figure.drive"), planetary.drive_figure(words)),
            Section(words("mesh.title.pair"), of_pair, "mesh"),
            *of_stage,
        ]
    return replace(own, sections=[Section(words(_title(pair, planetary)), blocks, "gears")])


def _present(pair: GearPairResult | None) -> GearPairResult:
    if pair is None:
        raise ValueError("neither a pair nor a planetary stage is given")
    return pair


def _drawn_elsewhere(pair: GearPairResult | None, planetary: PlanetaryResult | None, context: Context) -> bool:
    from kulman_gear_train.planetary.result import PlanetaryResult

    stages = (step for step in context.steps.values() if isinstance(step, PlanetaryResult))
    return planetary is None and any(stage.pair is pair for stage in stages)


def _title(pair: GearPairResult | None, planetary: PlanetaryResult | None) -> str:
    return f"mesh.title.{'both' if pair and planetary else 'pair' if pair else 'planetary'}"


def _sheet(
    pair: GearPairResult | None, planetary: PlanetaryResult | None, context: Context
) -> tuple[Sheet, list[float]]:
    """The sheet and the scale of each part. The note asks again for the scales, so it is kept."""
    made, language = _MADE.setdefault(planetary or _present(pair), {}), context.document.language
    if language not in made:
        made[language] = _filled(pair, planetary, context)
    return made[language]


def _filled(
    pair: GearPairResult | None, planetary: PlanetaryResult | None, context: Context
) -> tuple[Sheet, list[float]]:
    """Take the least format that holds the views; A2 only for a stage alone, or a pair with large enough teeth."""
    words = context.words(MESSAGES)
    of_stage = planetary.sheet_parts(context) if planetary else []
    for format_ in ("A1", "A0") if pair and planetary else ("A2", "A1", "A0"):
        of_pair = parts.sheet_parts(pair.design, words, _spread(format_)) if pair else []
        if filled := fill(Sheet("gears", words(_title(pair, planetary)), format_), of_pair + of_stage):
            return filled
    cause = "The gears' views do not fit on a sheet of A0."
    raise InfeasibleError("teeth", cause, "Take fewer teeth, or shifts within the blocking contour.")


def _spread(format_: str) -> Spread:
    return COMPACT if format_ == "A2" else ROOMY
