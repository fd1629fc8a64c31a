"""A shaft's numbers, and the descriptions of its documents."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from kulman.catalogues import steel
from kulman.result import Check, Context, Result
from kulman_shaft.design import ShaftDesign
from kulman_shaft.mounting import Mounting
from kulman_shaft.part import Shaft
from kulman_shaft.solid import mass, solid
from kulman_shaft.words import MESSAGES

if TYPE_CHECKING:
    from kulman.eskd import Sheet
    from kulman.note import Chapter
    from kulman.solid import Part


@dataclass(kw_only=True, eq=False)
class ShaftResult(Result):
    """The result of a `shaft` step."""

    design: ShaftDesign

    @classmethod
    def of(cls, design: ShaftDesign) -> ShaftResult:
        """Gather the numbers of a design."""
        remedies = [(index + 1, key.remedy) for index, key in design.keys.items() if key.remedy]
        result = cls(design=design, values=_values(design), tables=_tables(design), checks=list(_checks(design)))
        result.remarks += [MESSAGES.phrase(f"remark.{remedy}", n=n) for n, remedy in remedies]
        if design.rejected and design.mounting:
            names = {"first": design.rejected[0][0].designation, "taken": design.mounting.bearing.designation}
            result.remarks.append(MESSAGES.phrase("remark.bearing", **names))
        return result

    @property
    def part(self) -> Shaft:
        """The shaft, before any press fit has been chosen for its seat."""
        return self.design.shaft

    @property
    def mounting(self) -> Mounting | None:
        """Where its bearings, spacer and wheel stand; None for a shaft stated section by section."""
        return self.design.mounting

    def fitted(self, context: Context) -> Shaft:
        """Return the shaft with the class of the project's press fit on each seat whose class is not stated."""
        from kulman_fit import fit_for

        inputs, sections = self.design.inputs, list(self.part.sections)
        for index, section in enumerate(sections):
            stated = inputs.sections[index].tolerance if inputs.sections else inputs.seat_fit
            if section.role == "wheel" and not stated and (fit := fit_for(section.diameter, context)):
                sections[index] = replace(section, tolerance=fit.shaft_class)
        return replace(self.part, sections=tuple(sections))

    def sheets(self, context: Context) -> Iterable[Sheet]:
        from kulman_shaft.sheets import working_drawing

        return [working_drawing(self.fitted(context), context.words(MESSAGES))]

    def parts(self, context: Context) -> Iterable[Part]:
        toothed = any(section.pinion for section in self.part.sections)
        return [solid(self.part, context.words(MESSAGES)("sheet.title.pinion" if toothed else "sheet.title.shaft"))]

    def chapter(self, context: Context) -> Chapter:
        from kulman_shaft.note import chapter

        design = replace(self.design, shaft=self.fitted(context))
        return chapter(design, self.checks, context.words(MESSAGES), context.derived)


def _values(design: ShaftDesign) -> dict[str, Any]:
    shaft, work = design.shaft, design.work
    values: dict[str, Any] = {"diameter_min": work["diameter_min"].value} if design.mounting else {}
    values |= {
        "diameters": [section.diameter for section in shaft.sections],
        "lengths": [section.length for section in shaft.sections],
        "length": shaft.length,
        "mass": mass(shaft),
        "steel": shaft.steel,
        "yield_strength": steel(shaft.steel).yield_strength,
    }
    if seat := next((section for section in shaft.sections if section.role == "wheel"), None):
        values |= {"seat_diameter": seat.diameter, "seat_length": seat.length}
    if mounting := design.mounting:
        values |= {"hub_length": mounting.hub_length, "bearing": mounting.bearing.designation, "span": mounting.span}
        values |= {"bearing_load": work["equivalent_load"].value, "bearing_life": work["life"].value}
    return values


def _tables(design: ShaftDesign) -> dict[str, dict[str, Any]]:
    keys = [(index + 1, design.shaft.sections[index].key, choice.keyway) for index, choice in design.keys.items()]
    rows = [(n, key.width, key.height, slot.length, slot.start, slot.count) for n, key, slot in keys]
    names = ("section", "width", "height", "length", "start", "count")
    return {"keys": dict(zip(names, map(list, zip(*rows, strict=True)), strict=True))} if rows else {}


def _checks(design: ShaftDesign) -> Iterator[Check]:
    work, inputs, title = design.work, design.inputs, MESSAGES.phrase
    if design.mounting:
        yield Check("end_diameter", work["d:1"].value, ">=", work["diameter_min"].value, "mm", title("check.end"))
        least = design.mounting.bearing.shaft_shoulder
        yield Check("bearing_shoulder", work["d:4"].value, ">=", least, "mm", title("check.shoulder"))
    for n in (index + 1 for index in design.keys if inputs.torque):
        stress = work[f"crushing:{n}"].value
        yield Check(f"key_crushing_{n}", stress, "<=", inputs.allowable_crushing, "MPa", title("check.key", n=n))
    if design.mounting:
        yield Check("bearing_life", work["life"].value, ">=", inputs.life, "h", title("check.life"))
