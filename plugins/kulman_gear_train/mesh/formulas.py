"""The pair's formulas as the note prints them. They are scalar twins of `pair.geometry`, held to it by a test.

Signs are written out for the pair at hand, and spur teeth have no transverse quantities of their own.
"""

from __future__ import annotations

import math

from kulman.formula import PI, Expr, Quantity, Worksheet, acos, atan, cos, degrees, sin, tan
from kulman_gear_train.pair.design import PairDesign
from kulman_gear_train.pair.involute import arcinv, inv
from kulman_gear_train.pair.wheel import RING_TIP_RELIEF
from kulman_gear_train.words import MESSAGES

INV = "inv\u2009"


class Work:
    """Quantities by name: `work["pitch"]` is the pair's, and `work["tip", 0]` the pinion's."""

    def __init__(self, design: PairDesign) -> None:
        self.design, self.pair, self.sheet = design, design.pair, Worksheet(MESSAGES)
        self.helical = bool(self.pair.helix_angle)
        self.shortened = design.true_contact_ratio < self.pair.contact_ratio - 0.005
        """Whether the involutes end short of what the tip circles would bring into contact."""
        self._data()
        self._mesh()
        for stage in (self._circles, self._thicknesses, self._curvatures, self._inspection):
            for index in (0, 1):
                stage(index)
        self._indices()
        self._checks()

    def _key(self, name: str | tuple[str, int]) -> str:
        return f"mesh_{name}" if isinstance(name, str) else f"mesh_{name[0]}:{self.design.numbers[name[1]]}"

    def __getitem__(self, name: str | tuple[str, int]) -> Quantity:
        return self.sheet[self._key(name)]

    def __contains__(self, name: str | tuple[str, int]) -> bool:
        return self._key(name) in self.sheet

    def _put(
        self, name: str | tuple[str, int], symbol: str, value: Expr | float, unit: str = "mm", decimals: int | None = 2
    ) -> Quantity:
        """Define a quantity or record a found one; without `decimals`, a given one. `#` is the wheel's number."""
        key = self._key(name)
        symbol = symbol.replace("#", key.partition(":")[2])
        if isinstance(value, Expr):
            return self.sheet.define(key, symbol, value, unit, decimals=decimals)
        if decimals is None:
            return self.sheet.given(key, symbol, value, unit, digits=5)
        return self.sheet.found(key, symbol, value, unit, decimals=decimals)

    def _joined(self, first: Expr, second: Expr) -> Expr:
        """The sum of the pinion's and the wheel's quantity, or for an internal pair the wheel's less the pinion's."""
        return second - first if self.pair.internal else first + second

    def _both(self, name: str) -> Expr:
        return self._joined(self[name, 0], self[name, 1])

    def _data(self) -> None:
        pair, rack, put = self.pair, self.pair.rack, self._put
        for index in (0, 1):
            put(("teeth", index), "z_{#}", pair.teeth[index], "", None)
            put(("shift", index), "x_{#}", pair.shifts[index], "", None)
        self.m = self.mt = put("normal_module" if self.helical else "module", "m", pair.module, "mm", None)
        self.alpha = self.at = put("angle", "α", rack.pressure_angle, "deg", None)
        put("addendum", "h_{a}^{*}", rack.addendum, "", None)
        put("clearance_factor", "c^{*}", rack.clearance, "", None)
        put("limit_height", "h_{l}^{*}", rack.limit_height, "", None)
        if self.helical:
            beta = put("helix", "β", abs(pair.helix_angle), "deg", None)
            put("width", "b", self.design.width, "mm", None)
            self.mt = put("transverse_module", "m_{t}", self.m / cos(beta), decimals=3)
            self.at = put("transverse_angle", "α_{t}", atan(tan(self.alpha) / cos(beta)), "deg")
        put("involute", INV + self.at.symbol, inv(math.radians(self.at.value)), "", 5)

    def _mesh(self) -> None:
        put, teeth, shifts = self._put, self._both("teeth"), self._both("shift")
        involute = self["involute"] + 2 * shifts * tan(self.alpha) / teeth
        found = put("working_involute", INV + "α_{w}", involute, "", 5)
        angle = put("working_angle", "α_{w}", math.degrees(arcinv(found.value)), "deg")
        plain = put("plain_distance", "a", 0.5 * self.mt * teeth)
        distance = put("distance", "a_{w}", plain * cos(self.at) / cos(angle))
        put("shortening", "Δy", shifts - put("centre_shift", "y", (distance - plain) / self.m, "", 3), "", 3)
        put("base_pitch", "p_{b}", put("pitch", "p", PI * self.mt) * cos(self.at))
        put("line", "g", distance * sin(angle))

    def _circles(self, i: int) -> None:
        put, m, x, z = self._put, self.m, self["shift", i], self["teeth", i]
        addendum, clearance, ring = self["addendum"], self["clearance_factor"], self.pair.wheels[i].internal
        d = put(("diameter", i), "d_{#}", self.mt * z)
        put(("base", i), "d_{b#}", d * cos(self.at))
        working = put(("working", i), "d_{w#}", 2 * self["distance"] * z / self._both("teeth"))
        root = d + 2 * m * (addendum + clearance + x) if ring else d - 2 * m * (addendum + clearance - x)
        put(("root", i), "d_{f#}", root)
        height = addendum + x if self.pair.internal else addendum + x - self["shortening"]
        tip = d - 2 * m * (addendum - x - RING_TIP_RELIEF) if ring else d + 2 * m * height
        put(("tip", i), "d_{a#}", self.pair.tip_diameters[i] if self.pair.tip_diameters else tip)
        if i == 0:
            put("working_pitch", "p_{w}", PI * working / z)

    def _thicknesses(self, i: int) -> None:
        put, ring = self._put, self.pair.wheels[i].internal
        widening, own = 2 * self["shift", i] * tan(self.alpha), self["involute"]
        s = put(("thickness", i), "s_{#}", self.mt * (0.5 * PI - widening if ring else 0.5 * PI + widening))
        angle = put(("tip_angle", i), "α_{a#}", acos(self["base", i] / self["tip", i]), "deg")
        tip = put(("tip_involute", i), INV + "α_{a#}", inv(math.radians(angle.value)), "", 5)
        base = s / self["diameter", i] - own if ring else s / self["diameter", i] + own
        put(("base_thickness", i), "s_{b#}", self["base", i] * base)
        for circle, letter, involute in (("working", "w", self["working_involute"]), ("tip", "a", tip)):
            share = base + involute if ring else base - involute
            put((f"{circle}_thickness", i), f"s_{{{letter}#}}", self[circle, i] * share)
        put(("tip_curvature", i), "ρ_{a#}", 0.5 * self["base", i] * tan(angle))

    def _curvatures(self, i: int) -> None:
        wheel, line, mate = self.pair.wheels[i], self["line"], self["tip_curvature", 1 - i]
        lowest = line + mate if wheel.internal else mate - line if self.pair.internal else line - mate
        self._put(("lowest", i), "ρ_{p#}", lowest)
        depth = self.m * (self["limit_height"] - self["addendum"] - self["shift", i])
        limit = 0.5 * self["diameter", i] * sin(self.at) - depth / sin(self.at)
        self._put(("limit", i), "ρ_{l#}", float(wheel.limit_curvature) if wheel.internal else limit)

    def _indices(self) -> None:
        put = self._put
        active = put("active", "g_{α}", self["tip_curvature", 0] - self["lowest", 0])
        ratio = put("contact_ratio", "ε_{α}", active / self["base_pitch"], "", 3)
        if self.helical:
            put("overlap_ratio", "ε_{β}", self["width"] * sin(self["helix"]) / (PI * self.m), "")
        for i, j in ((0, 1), (1, 0)):
            pitch = put(("angular_pitch", i), "τ_{#}", degrees(360) / self["teeth", i], "deg")
            put(("overlap_angle", i), "φ_{α#}", ratio * pitch, "deg")
            if self["lowest", i].value > 0.005:
                speeds = self["tip_curvature", j] * self["teeth", i] / (self["lowest", i] * self["teeth", j])
                put(("sliding", i), sliding_symbol(self.design.numbers, i), 1 - speeds, "")

    def _inspection(self, i: int) -> None:
        put, design, wheel = self._put, self.design, self.pair.wheels[i]
        m, alpha, x, z, d = self.m, self.alpha, self["shift", i], self["teeth", i], self["diameter", i]
        if span := design.spans[i]:
            count = put(("span_teeth", i), "z_{n#}", span.teeth, "", None)
            turns = PI * (count - 0.5) + 2 * x * tan(alpha) + z * self["involute"]
            put(("span", i), "W_{#}", m * cos(alpha) * turns, decimals=3)
        if design.chords[i]:
            plain, widening = 0.5 * PI * cos(alpha) ** 2, x * sin(2 * alpha)
            chord = put(
                ("chord", i), "s_{c#}", m * (plain - widening if wheel.internal else plain + widening), decimals=3
            )
            rise = d - self["tip", i] if wheel.internal else self["tip", i] - d
            put(("chord_height", i), "h_{c#}", 0.5 * (rise - chord * tan(alpha)), decimals=3)
        if pins := design.pins[i]:
            pin = put(("pin", i), "D_{#}", pins.diameter, "mm", None)
            put(("over_pins", i), "M_{#}", pins.size, decimals=3)
            if not wheel.internal:
                taken = pin / (m * z * cos(alpha)) - (0.5 * PI - 2 * x * tan(alpha)) / z
                involute = put(("pin_involute", i), INV + "α_{D#}", self["involute"] + taken, "", 5)
                angle = put(("pin_angle", i), "α_{D#}", math.degrees(arcinv(involute.value)), "deg")
                base = self["base", i] * cos(degrees(90) / z) if wheel.teeth % 2 else self["base", i]
                put(("over_pins", i), "M_{#}", base / cos(angle) + pin, decimals=3)

    def _checks(self) -> None:
        put, distance = self._put, self["distance"]
        put("distance_again", "a′_{w}", 0.5 * self._both("working"))
        put("pitch_again", "p′_{w}", self["working_thickness", 0] + self["working_thickness", 1])
        for i, circles in enumerate((("tip", "root"), ("root", "tip"))):
            reach = 0.5 * self._joined(self[circles[0], 0], self[circles[1], 1])
            put(("clearance", i), "c_{#}", reach - distance if self.pair.internal else distance - reach, decimals=3)


def sliding_symbol(numbers: tuple[int, int], index: int) -> str:
    """ϑ with the numbers of a wheel and its mate."""
    return f"ϑ_{{{numbers[index]}{',' * (max(numbers) > 9)}{numbers[1 - index]}}}"
