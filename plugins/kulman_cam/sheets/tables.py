"""The tables of the cam's sheets."""

from __future__ import annotations

import math

from kulman.drawing import Box, Drawing, dimensions, fit_text, rectangle, table
from kulman.messages import Words
from kulman_cam.design import CamDesign


def parameters(design: CamDesign, words: Words, size: float) -> Drawing:
    """The main sizes of the mechanism."""
    follower, motion = design.follower, design.motion
    rocker, flat = follower.oscillating, follower.tip == "flat"
    rows = [
        ("stroke", motion.stroke, "mm", not rocker),
        ("swing", design.inputs.swing or 0.0, "deg", rocker),
        ("flat_arm" if flat else "arm", follower.arm, "mm", rocker),
        ("centre_distance", follower.centre_distance, "mm", rocker),
        ("initial_angle", follower.initial_angle, "deg", rocker),
        ("offset", follower.offset, "mm", bool(follower.offset)),
        (
            "least_radius",
            design.sizing.least.prime_radius if design.sizing.least else 0.0,
            "mm",
            bool(design.sizing.least),
        ),
        ("prime_radius", follower.prime_radius, "mm", True),
        ("roller_radius", follower.roller_radius, "mm", follower.tip == "roller"),
        ("pressure_angle", max(extreme.value for extreme in design.steepest.values()), "deg", True),
        ("pitch_curvature" if follower.tip == "roller" else "curvature", design.sharpest.value, "mm", True),
        ("face", design.face[1] - design.face[0], "mm", flat),
    ]
    cells = [
        [
            *words(f"sheet.parameter.{name}").split(" | "),
            words.amount(round(value, 1 if name == "pressure_angle" else 2), unit, 6),
        ]
        for name, value, unit, shown in rows
        if shown
    ]
    head = words("sheet.parameter.head").split(" | ")
    return table([head, *cells], align="lcc", row_height=2.3 * size, height=size).titled(
        words("sheet.title.parameters"), height=7
    )


def positions(design: CamDesign, words: Words, size: float) -> Drawing:
    """The motion in each numbered position."""
    last = "curvature" if design.follower.tip == "flat" else "pressure"
    columns = [
        [
            words("sheet.position"),
            *(words(f"sheet.axis.{name}") for name in ("angle", "lift", "velocity", "acceleration", last)),
        ]
    ]
    for position in design.positions:
        state, pose = position.state, design.follower.pose(position.state)
        values = (
            state.lift,
            state.velocity,
            state.acceleration,
            pose.curvature_radius if last == "curvature" else pose.pressure_angle,
        )
        columns.append(
            [
                str(position.number),
                words.size(position.angle),
                *(words.number(value[0], decimals=1) for value in values),
            ]
        )
    return table(list(zip(*columns, strict=True)), row_height=2.3 * size, height=size).titled(
        words("sheet.title.positions"), height=7
    )


def polar(design: CamDesign, words: Words, most_rows: int) -> Drawing:
    """The radii of the working profile, in as many pairs of columns as `most_rows` makes necessary."""
    points = [
        (angle, row.radius) for row in design.part.table.rows for angle in (row.angle, row.until) if angle is not None
    ]
    cells = [
        [dimensions.degrees_and_minutes(angle), words.number(radius, decimals=2)]
        for angle, radius in dict.fromkeys(points)
    ]
    pairs = math.ceil(len(cells) / most_rows)
    count = math.ceil(len(cells) / pairs)
    cells += [["–", "–"]] * (pairs * count - len(cells))
    rows = [[cell for pair in cells[index::count] for cell in pair] for index in range(count)]
    result = table(
        [words("sheet.polar.head").split(" | ") * pairs, *rows], [18, 15] * pairs, row_height=6.2, head_height=8
    )
    caption = Box(0, 0, 33 * pairs, 8)
    result.add(rectangle(0j, caption.at(1, 1)), fit_text(words("sheet.polar.title"), caption))
    return result
