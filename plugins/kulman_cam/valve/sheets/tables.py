"""The rows of the tables that the sheet and the note share. The first row of each is its head."""

from __future__ import annotations

from kulman.messages import Words
from kulman_cam.valve.design import ValveDesign
from kulman_cam.valve.sheets.segments import segments

Rows = list[list[str]]


def _figures(design: ValveDesign) -> dict[str, tuple[str, float | None, str, int]]:
    """Each result's symbol, value, unit and significant digits."""
    cam, reserve = design.cam, design.loads.reserve if design.loads else None
    roller = cam.follower.roller_radius
    return {
        "action": ("φ_{д}", design.action_angle, "deg", 4),
        "valve_stroke": ("h_{max}", design.valve_stroke, "mm", 4),
        "velocity": ("v_{max}", design.fastest.value * design.velocity_scale, "m/s", 3),
        "positive": ("a_{max}", design.positive.value * design.acceleration_scale, "m/s²", 3),
        "negative": ("a_{min}", design.negative.value * design.acceleration_scale, "m/s²", 3),
        "seating": ("v_{пос}", design.seating_speed, "m/s", 3),
        "fullness": ("η", design.fullness, "", 3),
        "time_area": ("A_{t}", design.time_area, "mm·s", 3),
        "bend": ("ρ_{min}", cam.sharpest.value - roller, "mm", 3),
        "pressure": ("ϑ_{max}", cam.steepest["rise"].value if roller else None, "deg", 3),
        "reserve": ("k_{з}", reserve.value if reserve else None, "", 3),
        "separation": ("n_{кр}", design.separation_speed, "rpm", 3),
        "stress": ("σ_{H}", cam.contact_stress.value if cam.contact_stress else None, "MPa", 3),
    }


def result_rows(design: ValveDesign, words: Words) -> Rows:
    """The results, with a column for the cam and one for each of its rivals."""
    laws = (design, *design.rivals)
    columns = [_figures(law) for law in laws]
    heads = [words(f"valvedoc.law.{law.inputs.profile}" if design.rivals else "valvedoc.column.value") for law in laws]
    rows = [[words("valvedoc.column.quantity"), words("valvedoc.column.symbol"), *heads]]
    for name, (symbol, value, unit, digits) in columns[0].items():
        if value is not None:
            title = words(f"valvedoc.result.{name}")
            title += f", {words('valvedoc.degrees') if unit == 'deg' else words.unit(unit)}" if unit else ""
            cells = [words.number(column[name][1] or 0.0, digits) for column in columns]
            rows.append([title, f"${words.symbol(symbol)}$", *cells])
    return rows


def segment_rows(design: ValveDesign, words: Words) -> Rows:
    """Each segment's name and length, and the lift and speed at its end."""
    names = words(f"valvedoc.segments.{design.inputs.profile}").split(" | ")
    rows = [words("valvedoc.column.segments").split(" | ")]
    for part, name in zip(segments(design), names, strict=True):
        end = design.motion.at(part.end, "before")
        figures = (end.lift[0], end.velocity[0] * design.velocity_scale)
        rows.append([f"{part.number} – {name}", words.size(part.angle), *(words.size(x, 3) for x in figures)])
    return rows
