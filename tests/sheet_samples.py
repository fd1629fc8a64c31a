"""A small working drawing that uses every kind of annotation."""

from kulman.document import Document
from kulman.drawing import Circle, Drawing, Hatch, Pen, centre_lines, dimensions, line, marks, outline, table
from kulman.drawing.dimensions import DOWN, LEFT, RIGHT, UP
from kulman.eskd import Sheet, issue_sheets
from kulman.geometry import Contour, polar

SCALE = 2.0
DOCUMENT = Document(author="Ґудзь", checker="Їжакевич-Євтушенко", institution="Технічний університет", group="МШ-21")


def bush_views():
    end = Drawing(Circle(0j, 50), Circle(0j, 20), centre_lines(0j, 50), line(0, polar(50, 30), pen=Pen.THIN))
    marks.cutting_plane(end, "А", 54j, -54j, RIGHT)
    dimensions.radial(end, "diameter", 0j, [135, 150], 50, "⌀50h6", scale=SCALE)
    dimensions.radial(end, "radius", 0j, [-40, -50], 10, "R10", scale=SCALE)
    dimensions.angular(end, 0j, 0, 30, [62, 70], "30°", legs=(53, 50))

    cut = Drawing(line(-3, 63, pen=Pen.AXIS), line(-20j, 20j), line(60 - 20j, 60 + 20j))
    for sign in (1j, -1j):
        wall = Contour.polygon([20 * sign, 60 + 20 * sign, 60 + 50 * sign, 50 * sign])
        cut.add(outline(wall), Hatch(wall, part="bush"))
    bore = dimensions.linear(cut, 60 - 20j, 60 + 20j, RIGHT, 20, "⌀20" + dimensions.deviations(20, -7), scale=SCALE)
    dimensions.linear(cut, -50j, 60 - 50j, DOWN, 30, "30" + dimensions.deviations(100, -100), scale=SCALE)
    marks.datum(cut, "Б", [(bore.line.points[0].real + 20j, UP)])
    marks.tolerance_frame(cut, "runout", "0,02", ["Б"], [(40 + 50j, UP)])
    marks.roughness(cut, "Ra 0,8", [(10 + 50j, UP)])
    marks.roughness(cut, "Ra 1,6", [(60 - 40j, RIGHT)])
    cut.leader("h 0,8…1,2", 35j, LEFT)
    marks.view_title(cut, "А–А", 30)
    return [end, cut]


def bush_sheet():
    return Sheet(
        "part",
        "Втулка напрямна",
        "A3",
        "part",
        SCALE,
        "Сталь 45 ДСТУ 7809:2015",
        0.388,
        ["Гострі кромки притупити.", "Невказані граничні відхилення розмірів: H14, h14, ±IT14/2."],
        "Ra 6,3",
        table([["Модуль", "m", "2,5"], ["Радіус", "r_{min}", "48"]], [65, 10, 35], breaks=(), align="lcc"),
    ).holding(bush_views())


def issued(sheet, document=DOCUMENT):
    return issue_sheets([("bush", sheet)], document)[0]
