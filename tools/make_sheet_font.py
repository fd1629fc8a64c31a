"""Make the outline font of the sheets from the stroke font `lc_opengost-br.lff` (OFL 1.1) that LibreCAD ships.

    python tools/make_sheet_font.py PATH/TO/lc_opengost-br.lff

Letter shapes and spacing stay those of the stroke font, so a sheet has the same text widths in its PDF and in LibreCAD.
"""

from __future__ import annotations

import re
import sys
from pathlib import Path

import shapely
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from shapely.geometry.base import BaseGeometry

from kulman.geometry import Contour

TARGET = Path(__file__).parents[1] / "templates" / "kulman_templates" / "fonts" / "KulmanGost.ttf"
UNITS = 100  # font units in one unit of the stroke font, whose capitals are 9 high
STROKE, LETTER_GAP, WORD_GAP = 0.9, 2.7, 5.4
ALIASES = {0x02BC: 0x2019, 0x03D1: 0x03B8, 0x03D5: 0x03C6}
EPOCH = 3_500_000_000  # a fixed date keeps the file reproducible


def stroke(line: str) -> BaseGeometry:
    """Read one stroke: `x,y;x,y,A<bulge>`, where a bulge shapes the segment that ends at its vertex."""
    fields = [vertex.split(",") for vertex in line.split(";")]
    vertices = tuple(complex(float(field[0]), float(field[1])) for field in fields)
    bulges = tuple(float(field[2][1:]) if len(field) > 2 else 0.0 for field in fields[1:])
    points = Contour(vertices, (*bulges, 0.0)).points(0.01)
    return shapely.LineString([(point.real, point.imag) for point in points])


def outline(strokes: BaseGeometry) -> object:
    """Thicken the strokes into a TrueType glyph."""
    pen = TTGlyphPen(None)
    ink = shapely.orient_polygons(strokes.buffer(STROKE / 2, quad_segs=4).simplify(0.008), exterior_cw=True)
    for ring in shapely.get_rings(shapely.get_parts(ink)):
        first, *rest = [(round((x + LETTER_GAP / 2) * UNITS), round(y * UNITS)) for x, y in ring.coords[:-1]]
        pen.moveTo(first)
        for point in rest:
            pen.lineTo(point)
        pen.closePath()
    return pen.glyph()


def main(source: Path) -> None:
    """Write the font."""
    glyphs = {".notdef": outline(stroke("0,0.45;4.5,0.45;4.5,8.55;0,8.55;0,0.45")), "space": TTGlyphPen(None).glyph()}
    advances = {".notdef": 4.5 + LETTER_GAP, "space": WORD_GAP}
    characters = {0x20: "space", 0xA0: "space"}
    for code, body in re.findall(r"^\[(\w{4})\].*\n((?:[-\d].*\n)+)", source.read_text(encoding="utf-8"), re.M):
        strokes = shapely.GeometryCollection([stroke(line) for line in body.splitlines()])
        name = characters[int(code, 16)] = f"uni{code.upper()}"
        glyphs[name], advances[name] = outline(strokes), strokes.bounds[2] + LETTER_GAP
    characters |= {alias: characters[code] for alias, code in ALIASES.items()}

    font = FontBuilder(14 * UNITS, isTTF=True)
    font.setupGlyphOrder(list(glyphs))
    font.setupCharacterMap(characters)
    font.setupGlyf(glyphs)
    table = font.font["glyf"]
    font.setupHorizontalMetrics({n: (round(advances[n] * UNITS), getattr(table[n], "xMin", 0)) for n in glyphs})
    font.setupHorizontalHeader(ascent=1200, descent=-350)
    font.setupNameTable(
        {
            "copyright": "Derived from lc_opengost-br by stranger573",
            "familyName": "Kulman Gost",
            "styleName": "Regular",
            "uniqueFontIdentifier": "KulmanGost-Regular",
            "fullName": "Kulman Gost",
            "version": "Version 1.0",
            "psName": "KulmanGost-Regular",
            "licenseDescription": "SIL Open Font License, Version 1.1",
        }
    )
    font.setupOS2(version=4, fsType=0, sCapHeight=900, sxHeight=630, usWinAscent=1300, usWinDescent=400)
    font.font["OS/2"].recalcCodePageRanges(font.font)
    font.setupPost()
    font.updateHead(created=EPOCH, modified=EPOCH)
    font.font.recalcTimestamp = False
    font.save(TARGET)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
