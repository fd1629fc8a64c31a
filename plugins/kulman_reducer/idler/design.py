"""The accepted train: its teeth, geometry, loads and checks, as formulas that the note prints."""

from __future__ import annotations

import math
from dataclasses import dataclass

from kulman.formula import PI, Worksheet, acos, cos, maximum, tan
from kulman.messages import Phrase
from kulman.result import Check
from kulman_reducer.idler import models, search
from kulman_reducer.idler.inputs import IdlerInputs
from kulman_reducer.idler.models import Model
from kulman_reducer.idler.search import Point
from kulman_reducer.words import MESSAGES

WHEELS = (1, 2, 3)
MESHES = ((1, 2), (2, 3))
LEAST_CONTACT_RATIO = 1.2
"""Recommended for spur wheels by ГОСТ 16532."""
RATIO_TOLERANCE = 3.0
"""Per cent."""
WIDTH_ALLOWANCE = 4
"""How much wider than the output wheel the idler and the pinion are, in mm, to allow for errors of assembly."""


@dataclass(frozen=True)
class IdlerDesign:
    """All that the sheet and the note tell."""

    inputs: IdlerInputs
    model: Model
    teeth: tuple[int, int, int]
    candidates: list[Point]
    """The sets within the limits by `model`, the best first."""
    exact: Point | None
    """The optimum by exact geometry."""
    work: Worksheet
    checks: dict[str, Check]

    def each(self, name: str) -> list[float]:
        """Return a quantity's values for the wheels or the meshes that have it, in order."""
        return [quantity.value for key, quantity in self.work.items() if key.startswith(f"{name}:")]


def design_train(inputs: IdlerInputs) -> IdlerDesign:
    """Find the teeth, unless they are stated, and work out the train."""
    model = search.model_of(inputs)
    points = search.every_point(inputs, model)
    candidates = search.feasible(inputs, points)
    if not candidates and not inputs.teeth:
        raise search.refusal(inputs, points)
    exact = search.feasible(inputs, search.every_point(inputs, Model(False, inputs.ratio)))
    teeth = inputs.teeth or candidates[0].teeth
    work = Worksheet(MESSAGES)
    _given(work, inputs, teeth)
    if model.regression:
        _estimates(work)
    _geometry(work)
    _widths(work, inputs)
    _contact_ratios(work)
    _loads(work, inputs)
    return IdlerDesign(inputs, model, teeth, candidates, next(iter(exact), None), work, _checks(work, teeth))


def _given(work: Worksheet, inputs: IdlerInputs, teeth: tuple[int, int, int]) -> None:
    work.given("module", "m", inputs.module, "mm")
    work.given("alpha", "α", models.PRESSURE_ANGLE, "deg")
    work.given("max_length", "A_{max}", inputs.max_length, "mm")
    work.given("max_height", "B_{max}", inputs.max_height, "mm")
    asked = work.given("asked_ratio", "u", inputs.ratio)
    z1, _, z3 = (work.given(f"teeth:{n}", f"z_{{{n}}}", count) for n, count in zip(WHEELS, teeth, strict=True))
    work.define("output_teeth", "z_{3}", asked * z1, digits=5)
    ratio = work.define("ratio", "u_{13}", z3 / z1, digits=4)
    work.define("ratio_error", "Δu", abs(ratio - asked) / asked * 100, "%", digits=2)


def _estimates(work: Worksheet) -> None:
    module, z1, z2 = work["module"], work["teeth:1"], work["teeth:2"]
    work.define("model_length", "A", models.polynomial(models.LENGTH, z1, z2) * module, "mm", digits=5)
    work.define("model_height", "B", models.polynomial(models.HEIGHT, z1, z2) * module, "mm", digits=4)
    work.define("model_contact", "ε", models.polynomial(models.CONTACT_RATIO, z1, z2), decimals=3)


def _geometry(work: Worksheet) -> None:
    module = work["module"]
    for n in WHEELS:
        teeth = work[f"teeth:{n}"]
        work.define(f"pitch:{n}", f"d_{{{n}}}", module * teeth, "mm", digits=7)
        work.define(f"tip:{n}", f"d_{{a{n}}}", module * (teeth + 2), "mm", digits=7)
        work.define(f"root:{n}", f"d_{{f{n}}}", module * (teeth - 2.5), "mm", digits=7)
    for i, j in MESHES:
        span = module * (work[f"teeth:{i}"] + work[f"teeth:{j}"]) / 2
        work.define(f"centres:{i}–{j}", f"a_{{{i}{j}}}", span, "mm", digits=7)
    length = work["tip:1"] / 2 + work["centres:1–2"] + work["centres:2–3"] + work["tip:3"] / 2
    work.define("length", "A", length, "mm", digits=7)
    work.define("height", "B", maximum(*(work[f"tip:{n}"] for n in WHEELS)), "mm", digits=7)


def _widths(work: Worksheet, inputs: IdlerInputs) -> None:
    advised = work.define("advised_width", "b_{3}", 0.25 * work["module"] * work["teeth:3"], "mm", digits=5)
    width = inputs.wheel_width or math.ceil(advised.value - 1e-9)
    for n in WHEELS:
        work.given(f"width:{n}", f"b_{{{n}}}", width + WIDTH_ALLOWANCE * (n < 3), "mm")


def _contact_ratios(work: Worksheet) -> None:
    alpha, shares = work["alpha"], {}
    for n in WHEELS:
        cosine = work[f"pitch:{n}"] * cos(alpha) / work[f"tip:{n}"]
        angle = work.define(f"tip_angle:{n}", f"α_{{a{n}}}", acos(cosine), "deg", decimals=2)
        shares[n] = work[f"teeth:{n}"] * (tan(angle) - tan(alpha))
    for i, j in MESHES:
        work.define(f"contact:{i}–{j}", f"ε_{{{i}{j}}}", (shares[i] + shares[j]) / (2 * PI), decimals=3)


def _loads(work: Worksheet, inputs: IdlerInputs) -> None:
    efficiency = work.define("efficiency", "η", work.given("mesh_efficiency", "η_{0}", inputs.mesh_efficiency) ** 2)
    if inputs.output_torque:
        torque = work.given("output_torque", "T_{3}", inputs.output_torque, "N·m")
        work.define("input_torque", "T_{1}", torque / (work["ratio"] * efficiency), "N·m")
    if inputs.output_speed:
        speed = work.given("output_speed", "n_{3}", inputs.output_speed, "rpm")
        for n in WHEELS[:2]:
            work.define(f"speed:{n}", f"n_{{{n}}}", speed * work["teeth:3"] / work[f"teeth:{n}"], "rpm")


def _checks(work: Worksheet, teeth: tuple[int, int, int]) -> dict[str, Check]:
    def title(name: str) -> Phrase:
        return MESSAGES.phrase(f"idler.check.{name}")

    contact = min(work[f"contact:{i}–{j}"].value for i, j in MESHES)
    checks = [
        Check("length", work["length"].value, "<=", work["max_length"].value, "mm", title("length")),
        Check("height", work["height"].value, "<=", work["max_height"].value, "mm", title("height")),
        Check("ratio_error", work["ratio_error"].value, "<=", RATIO_TOLERANCE, "%", title("ratio_error")),
        Check("contact_ratio", contact, ">=", LEAST_CONTACT_RATIO, "", title("contact_ratio")),
        Check("undercut", min(teeth), ">=", models.FEWEST_TEETH, "", title("undercut")),
    ]
    return {check.name: check for check in checks}
