from functools import cache

import pytest

import kulman
from kulman.drawing import Circle, Dimension, Hatch, Path, Pen, Text
from kulman.eskd import control, issue_sheets
from kulman.markup import plain
from kulman_reducer.drawing import assembly_sheet
from kulman_reducer.variants import project

CASES = [("00", "A1", "uk"), ("15", "A1", "uk"), ("29", "A2", "en")]


@pytest.fixture(scope="module")
def drawn(tmp_path_factory):
    @cache
    def draw(code, format_, language):
        path = tmp_path_factory.mktemp(code) / "reducer.toml"
        path.write_text(project(code), encoding="utf-8")
        design = kulman.calculate(path)
        document = design.document.model_copy(update={"language": language})
        context = kulman.Context("reducer_assembly", document, design.steps)
        assembly = design.steps["reducer_assembly"].fitted(context)
        return assembly, issue_sheets([("reducer", assembly_sheet(assembly, context, format_))], document)[0]

    return draw


def figures(issued):
    return {plain(item.text.markup) for item in issued.sheet.views if isinstance(item, Dimension)}


@pytest.mark.parametrize("case", CASES)
def test_every_item_is_numbered_once_and_norm_control_finds_nothing(drawn, case):
    assembly, issued = drawn(*case)
    numbers = [int(item.markup) for item in issued.sheet.views if isinstance(item, Text) and item.role == "item"]
    assert sorted(numbers) == list(range(1, len(assembly.items) + 1))
    assert control([issued]) == []


@pytest.mark.parametrize("case", CASES)
def test_the_fits_of_wheels_rings_caps_and_ends_are_stated(drawn, case):
    assembly, issued = drawn(*case)
    seats = [seat for seat in assembly.fits if seat.kind not in ("spacer", "seal")]
    wanted = {f"⌀{seat.diameter:g}{seat.hole}{'/' * bool(seat.hole)}{seat.shaft_class}" for seat in seats}
    assert len(wanted) >= 10
    assert wanted <= figures(issued)


def test_the_smallest_variant_is_full_size_with_its_centre_distances_and_characteristic(drawn):
    assembly, issued = drawn(*CASES[0])
    assert issued.sheet.scale == 1
    assert {"78±0,037", "105±0,043", f"{assembly.housing.height:g}*"} <= figures(issued)
    assert issued.sheet.characteristic[1].endswith("75\u00a0Н·м.")
    assert issued.sheet.characteristic[3].endswith("0,785\u00a0кВт.")
    chain = {2 * item.radius for item in issued.sheet.views if isinstance(item, Circle) and item.pen is Pen.AXIS}
    assert {54, 102, 108} <= chain


def test_cut_parts_are_hatched_and_each_mesh_hides_one_tip(drawn):
    assembly, issued = drawn(*CASES[1])
    hatched = {item.part for item in issued.sheet.views if isinstance(item, Hatch)}
    assert {item.key for item in assembly.of_kind("wheel", "cap", "bearing", "spacer", "base")} <= hatched
    assert sum(isinstance(item, Path) and item.pen is Pen.HIDDEN for item in issued.sheet.views) == 2
