"""The specification, from the very items that the drawing numbers and the model places."""

from __future__ import annotations

from kulman.eskd import Entry, Specification
from kulman.messages import Words
from kulman.result import Context
from kulman_reducer.assembly.model import Assembly, Item
from kulman_reducer.assembly.note.words import MESSAGES


def specification(assembly: Assembly, context: Context) -> Specification:
    """List every item under its number."""
    words = context.words(MESSAGES)
    return Specification(words("product"), [_entry(item, words) for item in assembly.items])


def _entry(item: Item, words: Words) -> Entry:
    """An undrawn part states its material under its name and its mass as a remark (ГОСТ 2.109)."""
    name = words.show(item.name)
    if item.section == "standard":
        group = item.kind if item.kind in ("bearing", "seal") else "fasteners"
        return Entry("standard", item.number, name, item.count, group=group)
    if item.sheet:
        return Entry("parts", item.number, name, item.count, item.sheet)
    material = f"\n{words.show(item.material)}" if item.material else ""
    mass = words.amount(max(round(item.mass, 3), 0.001), "kg", 2)
    return Entry("parts", item.number, name + material, item.count, remark=mass)
