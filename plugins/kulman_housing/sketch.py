"""The note's sketches, with the symbols of its formulas in place of figures."""

from __future__ import annotations

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from kulman.drawing import Circle, Drawing, Pen, centre_lines, dimensions, hatched, line, polygon
from kulman.messages import Words
from kulman_housing.model import Half, Housing
from kulman_housing.solid import prisms
from kulman_housing.volume import section


class _Sketch:
    """Both castings cut by a plane across y, `width` mm of paper wide."""

    def __init__(self, housing: Housing, words: Words, y: float, width: float) -> None:
        self.housing, self.words, self.drawing = housing, words, Drawing()
        halves: tuple[Half, Half] = ("base", "cover")
        shapes = [section(*prisms(housing, half), y) for half in halves]
        left, bottom, right, top = shapely.union_all(shapes).bounds
        self.left, self.right, self.scale = left, right, min(width / (right - left), 105 / (top - bottom))
        for shape, half, angle in zip(shapes, halves, (45, 135), strict=True):
            self._cut(affinity.scale(shape, self.scale, self.scale, origin=(0, 0)), half, angle)
        self._beyond(y, shapely.union_all(shapes))

    def _beyond(self, y: float, metal: BaseGeometry) -> None:
        """Draw what is seen past the cut: the far edges of its holes, and the shell."""
        bodies = [*prisms(self.housing, "base")[0], *prisms(self.housing, "cover")[0]]
        near = section(bodies, [], y)
        edges = [near.boundary, section(bodies, [], 0).boundary.difference(near)]
        if not y:
            shell = (self.housing.base_inner, self.housing.cover_inner)
            edges += [shapely.LinearRing([(at.real, at.imag) for at in contour.points()]) for contour in shell]
        seen = shapely.union_all(edges).difference(metal.buffer(0.1))
        for edge in shapely.get_parts(shapely.line_merge(seen)):
            self.drawing.add(line(*(complex(*point) * self.scale for point in edge.coords)))

    def _cut(self, shape: BaseGeometry, half: Half, angle: float) -> None:
        self.drawing.add(hatched(shape, angle, 1.8, half))
        for ring in shapely.get_rings(shapely.get_parts(shape.simplify(0.005))):
            self.drawing.add(polygon(complex(x, y) for x, y in ring.coords[:-1]))

    def size(self, key: str, first: complex, second: complex, side: complex, *, outside: bool = True) -> None:
        """Dimension two points of the housing with a symbol of its worksheet."""
        text, value = self.words.symbol(self.housing.work[key].symbol), abs(((second - first) / side).imag)
        at = (first * self.scale, second * self.scale)
        dimensions.linear(self.drawing, *at, side, value, text, scale=self.scale, outside=outside)

    def name(self, text: str, point: complex, toward: complex) -> None:
        """Point at a feature."""
        self.drawing.leader(text, point * self.scale, toward)


def cavity(housing: Housing, words: Words) -> Drawing:
    """Draw the section along the middle of the cavity, with the wheels and the oil."""
    view, shafts = _Sketch(housing, words, 0.0, 128), housing.row.shafts
    scale, (left, right), floor, level = view.scale, housing.ends, housing.floor, housing.oil.level
    for shaft in shafts:
        view.drawing.add(Circle(shaft.x * scale, shaft.bearing.outer_diameter / 2 * scale))
        view.drawing.add([Circle(shaft.x * scale, radius * scale, Pen.PHANTOM) for radius in shaft.tip_radii])
        view.drawing.add(centre_lines(shaft.x * scale, shaft.reach * scale))
    view.drawing.add(line(complex(left, level) * scale, complex(right, level) * scale, pen=Pen.THIN))
    sole, bottom = -housing.height, floor - housing.wall
    ends = (left - housing.wall, right + housing.wall)
    corners = [complex(ends[0], floor), complex(ends[0], sole), complex(ends[1], sole), complex(ends[1], floor)]
    view.drawing.add(line(*(point * scale for point in corners)))
    big = max(shafts, key=lambda shaft: shaft.reach)
    middle, low = (shafts[-1].x + shafts[-2].x) / 2, complex(big.x, floor)
    view.size("floor_clearance", complex(big.x, -big.reach), low, 1, outside=False)
    view.size("oil_depth", complex(shafts[0].x, level), complex(shafts[0].x, floor), 1, outside=False)
    view.size("wall", complex(middle, floor), complex(middle, bottom), -1, outside=False)
    view.size("cover_flange", complex(view.left), complex(view.left, housing.cover_flange), -1)
    view.size("flange", complex(view.left, -housing.flange), complex(view.left), -1)
    view.size("distance", complex(shafts[-2].x), complex(shafts[-1].x), -1j)
    view.size("cavity_length", complex(left, floor), complex(right, floor), -1j)
    view.size("floor", complex(view.right), complex(right, floor), 1)
    view.size("height", complex(view.right), complex(ends[1], sole), 1)
    for number, (point, toward) in enumerate(
        [
            (housing.window.centre + housing.window.along * (housing.window.pad_length / 2 - 5), 1 + 2j),
            (housing.lugs[0].centre + 1j * housing.lugs[0].radius, -1 + 1j),
            *((complex(p.x, p.z - p.pad_diameter / 2 + 2), p.side - 1j) for p in (housing.gauge, housing.plug)),
        ],
        1,
    ):
        view.name(str(number), point, toward)
    return view.drawing


def joint(housing: Housing, words: Words) -> Drawing:
    """Draw the section through the bolts beside the bearings."""
    bolts, feet = housing.boss_bolts, housing.foundation_bolts
    view = _Sketch(housing, words, bolts.points[-1].imag, 140)
    scale, first, last = view.scale, housing.bosses[0], housing.bosses[-1]
    for boss in housing.bosses:
        view.drawing.add(centre_lines(boss.x * scale, boss.diameter / 2 * scale))
    view.drawing.add(
        [
            Circle(lug.centre * scale, lug.hole / 2 * scale)
            for lug in housing.lugs
            if lug.centre.imag - lug.hole / 2 > bolts.top
        ]
    )
    for x in sorted({point.real for point in bolts.points}):
        reach = 1j * (bolts.top * scale + 3)
        view.drawing.add(line(x * scale - reach, x * scale + reach, pen=Pen.AXIS))
    rib = complex(first.x, feet.top)
    view.size("rib", rib - housing.rib / 2, rib + housing.rib / 2, -1j)
    end = housing.ends[1] + housing.wall
    view.size("foot_thickness", complex(end, feet.bottom), complex(end, feet.top), 1)
    x = bolts.points[-1].real
    view.size("bolt_boss_height", complex(view.right), complex(x, bolts.top), 1)
    view.size("bolt_offset", complex(last.x + last.bore / 2), complex(x, bolts.top), 1j)
    thread = words.symbol(housing.work["boss_bolt"].symbol)
    view.name(thread, complex(bolts.points[0].real, bolts.top), -1 + 1j)
    return view.drawing
