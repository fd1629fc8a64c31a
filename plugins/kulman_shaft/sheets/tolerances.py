"""Which geometric tolerances a shaft takes, and the letters of its views and datums."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from kulman.catalogues import tolerance_class, toleranced
from kulman.drawing.marks import Characteristic
from kulman.eskd.keyway import geometric_tolerance
from kulman.messages import Words
from kulman_shaft import profile
from kulman_shaft.part import Section, Shaft

Row = tuple[Characteristic, str, Sequence[str]]


@dataclass(frozen=True)
class Letters:
    """By the index of a section, or by the size of a groove."""

    cuts: dict[int, str]
    details: dict[profile.Groove, str]
    datums: dict[int, str]

    @classmethod
    def of(cls, shaft: Shaft, words: Words) -> Letters:
        """Letter the cross-sections, the details, and then the datums: the outermost bearing seats, if it has any."""
        letters, numbered = iter(words("sheet.letters")), list(enumerate(shaft.sections))
        cuts = {index: next(letters) for index, section in numbered if section.keyway}
        grooves = dict.fromkeys(step.groove for step in profile.steps(shaft) if step.groove)
        details = {groove: next(letters) for groove in grooves}
        seats = [index for index, section in numbered if section.role == "bearing"]
        seats = seats or [max(numbered, key=lambda pair: (not pair[1].pinion, pair[1].length))[0]]
        others = [section for index, section in numbered if index not in seats and section.role != "free"]
        used = cuts or others or len(seats) > 1 or any(map(is_stop, profile.steps(shaft)))
        return cls(cuts, details, {index: next(letters) for index in sorted({seats[0], seats[-1]}) if used})

    @property
    def axis(self) -> list[str]:
        """The common axis, as a tolerance frame names it."""
        return ["".join(self.datums.values())]


def diameter_text(section: Section, words: Words) -> str:
    """Print a diameter with its class and deviations."""
    return "⌀" + toleranced(round(section.diameter, 2), section.tolerance, words.separator)


def is_stop(step: profile.Step) -> bool:
    """Tell whether a bearing or a hub is seated against this shoulder."""
    return step.low.role == "wheel" or (step.low.role == "bearing" and step.high.role != "wheel")


def seat_tolerances(section: Section, only_datum: bool, axis: Sequence[str], words: Words) -> list[Row]:
    """Return the frames of a cylinder: cylindricity of about half its size tolerance, and radial runout."""
    grade = {"bearing": 5, "wheel": 6, "end": 7, "seal": 8, "pinion": 8}.get(section.role)
    rows: list[Row] = []
    if section.role in ("bearing", "wheel", "end"):
        form = min(7, max(4, tolerance_class(section.tolerance)[1] - 2))
        rows.append(("cylindricity", geometric_tolerance(section.diameter, form, words), []))
    if grade and not only_datum:
        rows.append(("runout", geometric_tolerance(section.diameter, grade, words), axis))
    return rows
