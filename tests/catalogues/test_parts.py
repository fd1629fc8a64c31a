"""The tables of standard parts agree with themselves and each other, and a project can add to them."""

import math
from itertools import pairwise
from types import SimpleNamespace

import pytest

import kulman
from kulman import catalogues as parts


@pytest.mark.parametrize("series", [100, 200, 300, 400])
def test_a_series_of_bearings_grows_without_gaps(series):
    rows = [row for row in parts.bearings() if row.series == series]
    assert {17, *range(20, 111, 5)} <= {row.bore for row in rows}
    for small, large in pairwise(rows):
        assert small.outer_diameter < large.outer_diameter
        assert small.width <= large.width
        assert small.chamfer <= large.chamfer
        assert small.static_rating <= large.static_rating
        assert 0.98 < large.dynamic_rating / small.dynamic_rating < 1.6
    for row in rows:
        assert row.bore < 20 or row.bore == 5 * int(row.designation[1:])
        assert row.bore < row.shaft_shoulder < row.housing_shoulder < row.outer_diameter
        assert 0.5 < row.static_rating / row.dynamic_rating < 1.2


def test_every_bearing_has_both_covers_and_a_seal():
    for row in parts.bearings():
        assert parts.seal_for(row.bore).outer_diameter > row.bore
        for kind in ("blind", "sealed"):
            cover = parts.cover_for(row.outer_diameter, kind)
            assert cover.spigot_bore < cover.diameter < cover.bolt_circle - cover.hole_diameter
            assert cover.bolt_circle + cover.spot_face <= cover.flange_diameter
            assert cover.spigot_length >= 10
            assert parts.bolt(cover.screw_diameter).hole_diameter == cover.hole_diameter


def test_a_seal_fits_the_cover_of_a_medium_bearing():
    for bore in range(20, 111, 5):
        cover, seal = parts.cover_for(parts.bearing_for(bore).outer_diameter, "sealed"), parts.seal_for(bore)
        assert seal.outer_diameter <= cover.spigot_bore
        assert seal.width + cover.wall <= cover.height


def test_steels_bolts_and_keys_are_in_proportion():
    for steel in parts.steels():
        assert steel.shear_yield_strength < steel.yield_strength < steel.ultimate_strength
        assert 0.4 < steel.bending_endurance / steel.ultimate_strength < 0.5
        assert 0.5 < steel.torsion_endurance / steel.bending_endurance < 0.6
    for bolt in parts.bolts():
        assert bolt.across_corners == pytest.approx(bolt.across_flats / math.cos(math.pi / 6), rel=0.06)
        assert bolt.diameter < bolt.washer_bore < bolt.washer_diameter < bolt.spot_face
        assert bolt.thread_length == 2 * bolt.diameter + 6
    for key in parts.parallel_keys():
        assert {key.shortest, key.longest} <= set(parts.key_lengths(key))


SEAL = "[[seals]]\ndiameter = 45\nouter_diameter = 62\nwidth = 8\n"


def outer_diameter_of_the_seal(folder, rows):
    def run(_inputs):
        return kulman.Result(values={"outer": parts.seal_for(45).outer_diameter})

    offer = kulman.hookimpl(lambda: [kulman.Calculation("seal", "A seal.", kulman.Inputs, run, {})])
    (folder / "my.toml").write_text(rows, encoding="utf-8")
    (folder / "project.toml").write_text('catalogues = "my.toml"\n[seal]\n', encoding="utf-8")
    plugin = type(
        "Plugin", (SimpleNamespace,), {"kulman_calculations": staticmethod(offer), "__hash__": object.__hash__}
    )
    return kulman.calculate(folder / "project.toml", plugins=[plugin()]).steps["seal"].values["outer"]


def test_own_rows_serve_one_project(tmp_path):
    assert outer_diameter_of_the_seal(tmp_path, SEAL) == 62
    assert parts.seal_for(45).outer_diameter == 65


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ("62", "40", "seals[1].outer_diameter"),
        ("width", "widht", "seals[1].widht"),
        ("8", "-8", "seals[1].width"),
        ("seals", "seels", "seels"),
        ("[[seals]]", "[seals]", "seals"),
    ],
)
def test_a_bad_row_is_named_in_its_own_file(tmp_path, old, new, key):
    with pytest.raises(kulman.InputError) as refusal:
        outer_diameter_of_the_seal(tmp_path, SEAL.replace(old, new))
    assert (refusal.value.key, refusal.value.file) == (key, str(tmp_path / "my.toml"))
