"""The cutting profiles and the solids."""

import math

import ezdxf
import pytest

import kulman
from kulman.geometry import polar
from kulman.messages import Words
from kulman_gear_train.pair.design import design_pair
from kulman_gear_train.pair.inputs import GearPairInputs
from kulman_gear_train.pair.solid import parts
from kulman_gear_train.words import MESSAGES


@pytest.mark.parametrize(
    "keys",
    [
        {"teeth": (8, 12)},
        {"teeth": (9, 12), "helix_angle": 20, "hand": "left", "shifts": [0.4, 0.2]},
        {"teeth": (10, 25), "helix_angle": 30, "herringbone": True, "internal": True, "shifts": [0.3, 0.5]},
    ],
    ids=["spur", "helical", "herringbone ring"],
)
def test_solids_touch_along_the_whole_face(cadquery, keys):
    from kulman.backends.shapes import location_of, shape_of

    design = design_pair(GearPairInputs(module=4, width=30, **keys))
    pair, described = design.pair, parts(design, Words(MESSAGES, "uk"))
    height = 21
    turn = math.degrees((9 if design.inputs.herringbone else height) * math.tan(math.radians(pair.helix_angle)))
    turn /= pair.wheels[0].diameter / 2
    for part, contour, centre in zip(described, design.meshed(turn), pair.centres, strict=True):
        shape = shape_of(part).moved(location_of(part.placements[0]))
        assert shape.ShapeType() == "Solid"
        assert shape.Volume() > 0
        sides = cadquery.Compound.makeCompound(shape.Faces())
        for point in contour.vertices[:30:4]:
            assert sides.distance(cadquery.Vertex.makeVertex(point.real, point.imag, height)) < 0.001
        if part.cuts:
            point = centre + polar(design.bores[described.index(part)] / 2, part.placements[0].angle + 90)
            assert sides.distance(cadquery.Vertex.makeVertex(point.real, point.imag, height)) < 1e-6


def test_profiles_are_single_polylines(tmp_path):
    project = tmp_path / "pair.toml"
    project.write_text("[gear_pair]\nteeth = [20, 60]\nmodule = 3\ninternal = true\n", encoding="utf-8")
    kulman.build(project, tmp_path / "out", only=["profiles"])
    for name, layers in {"pinion": ["PROFILE", "BORE"], "ring": ["PROFILE", "RIM"]}.items():
        entities = list(ezdxf.readfile(tmp_path / "out" / "profiles" / f"gear_pair-{name}.dxf").modelspace())
        assert [entity.dxf.layer for entity in entities] == layers
        assert all(entity.dxftype() == "LWPOLYLINE" and entity.closed for entity in entities)
