"""The lines of a shaft seen from the side, with its keyways facing the viewer."""

from __future__ import annotations

from itertools import pairwise

from kulman.drawing import Drawing, Path, Pen, line, outline
from kulman_shaft import profile
from kulman_shaft.part import Shaft


def side_view(shaft: Shaft, scale: float) -> Drawing:
    """Draw the shaft from x = 0 along the axis y = 0, with no annotation."""
    top = profile.rounded(profile.surface(shaft)).mapped(scale)
    below = tuple(point.conjugate() for point in top.vertices)
    view = Drawing(
        Path(top.vertices, bulges=top.bulges),
        Path(below, bulges=tuple(-bulge for bulge in top.bulges)),
        line(-3, shaft.length * scale + 3, pen=Pen.AXIS),
    )

    def across(x: float, radius: float, pen: Pen = Pen.MAIN) -> None:
        view.add(line(complex(x, radius) * scale, complex(x, -radius) * scale, pen=pen))

    first, last, (left, right) = shaft.sections[0], shaft.sections[-1], profile.end_chamfers(shaft)
    for x, section, inwards in ((0.0, first, left), (shaft.length, last, -right)):
        across(x, section.diameter / 2 - abs(inwards))
        across(x + inwards, section.diameter / 2)
    for step in profile.steps(shaft):
        across(step.x, step.high.diameter / 2 - step.chamfer)
        if step.chamfer:
            across(step.x - step.side * step.chamfer, step.high.diameter / 2)
        if step.groove:
            across(step.x + step.side * step.groove.width, step.low.diameter / 2)
    for x, (one, other) in zip(shaft.stations[1:], pairwise(shaft.sections), strict=False):
        if one.diameter == other.diameter:
            across(x, one.diameter / 2, Pen.THIN)
    for x, section in zip(shaft.stations, shaft.sections, strict=False):
        if keyway := section.keyway:
            view.add(outline(profile.slot(keyway.length, section.key.width).mapped(scale, (x + keyway.start) * scale)))
        if section.pinion:
            for y in (0.5j * section.pinion.diameter * scale, -0.5j * section.pinion.diameter * scale):
                view.add(line(x * scale - 3 + y, (x + section.length) * scale + 3 + y, pen=Pen.AXIS))
    return view
