"""The printed formulas of the contact at one position. They are scalar twins of `Follower.pose`, held to it by tests.

The signs are written out for this cam's rotation, and terms with a zero offset are left out.
"""

from __future__ import annotations

from dataclasses import dataclass

from kulman.formula import PI, Expr, Number, Quantity, atan, cos, degrees, sin, sqrt
from kulman_cam.motion import State
from kulman_cam.note.writer import Writer


@dataclass(frozen=True)
class Contact:
    """Each method defines a quantity at `place` on the worksheet; `steps` lists those that the others need first."""

    writer: Writer
    place: str
    lift: Quantity
    velocity: Quantity
    acceleration: Quantity
    steps: tuple[Quantity, ...]

    @classmethod
    def at(cls, writer: Writer, place: str, state: State, layout: tuple[Quantity, Quantity] | None = None) -> Contact:
        """Set a position up. `layout` is a rocker's centre distance and initial angle, if not the accepted ones."""
        s, v, w = writer.state(place, state)
        sheet, arm, steps = writer.sheet, writer.arm, []
        distance, initial = layout or (writer.distance, writer.initial)
        sheet[f"centre_distance:{place}"] = distance
        if writer.follower.oscillating:
            turned = initial + degrees(180) * s / (PI * arm)
            steps.append(angle := sheet.define(f"arm_angle:{place}", "ψ", turned, "deg", decimals=2))
            if writer.flat:
                ratio = sheet.define(f"face_rate:{place}", "λ", writer.turned(Number(1), v / arm), decimals=3)
                reach = sheet.define(f"face_reach:{place}", "L", distance * cos(angle) / ratio, "mm", decimals=2)
                steps += [ratio, reach]
        return cls(writer, place, s, v, w, tuple(steps))

    def __getitem__(self, name: str) -> Quantity:
        return self.writer.sheet[f"{name}:{self.place}"]

    def _define(self, name: str, symbol: str, formula: Expr, unit: str = "mm") -> Quantity:
        return self.writer.sheet.define(f"{name}:{self.place}", symbol, formula, unit, decimals=2)

    @property
    def motion(self) -> tuple[Quantity, Quantity, Quantity]:
        """s, s′ and s″."""
        return self.lift, self.velocity, self.acceleration

    @property
    def height(self) -> Expr:
        """The y of a translating follower's trace point."""
        return self.writer.sheet.get("start_height", self.writer.radius) + self.lift

    def slip(self, velocity: Expr) -> Expr:
        """s′ ∓ e for a translating follower."""
        return self.writer.turned(velocity, self.writer.offset, -1) if self.writer.follower.offset else velocity

    def pressure_angle(self) -> Quantity:
        """The signed pressure angle."""
        writer = self.writer
        if writer.flat:
            tangent = writer.offset / self["face_reach"]
        elif writer.follower.oscillating:
            a, angle = self["centre_distance"], self["arm_angle"]
            tangent = writer.turned(self.velocity, writer.arm - a * cos(angle)) / (a * sin(angle))
        else:
            tangent = self.slip(self.velocity) / self.height
        return self._define("pressure_angle", "ϑ", atan(tangent), "deg")

    def curvature_radius(self) -> list[Quantity]:
        """The radius of the pitch curve or, under a flat face, of the profile; last, after what it needs."""
        writer, v, w = self.writer, self.velocity, self.acceleration
        if writer.family == "translating_flat":
            return [self._define("profile_bend", "ρ", writer.radius + self.lift + w)]
        if writer.family == "translating_round":
            y = self._define("trace_y", "y_{B}", self.height)
            turning = self.slip(v) * self.slip(2 * v) if writer.follower.offset else 2 * v**2
            radius = sqrt((y**2 + self.slip(v) ** 2) ** 3) / (y * (y - w) + turning)
            return [y, self._define("pitch_bend", "ρ", radius)]
        a, angle, arm = self["centre_distance"], self["arm_angle"], writer.arm
        if writer.flat:
            ratio = self["face_rate"]
            radius = a * sin(angle) * (2 * ratio - 1) / ratio**2 + self["face_reach"] * w / (arm * ratio**2)
            return [self._define("profile_bend", "ρ", radius + writer.offset if writer.follower.offset else radius)]
        p = self._define("normal_across", "p", a * sin(angle))
        q = self._define("normal_along", "q", writer.turned(arm, v) - a * cos(angle))
        radius = sqrt((p**2 + q**2) ** 3) / (p * (p - w) + q * (writer.turned(q, v) + v**2 / arm))
        return [p, q, self._define("pitch_bend", "ρ", radius)]

    def fixed_point(self) -> list[Quantity]:
        """The contact in the fixed frame: x and y last, after what they need."""
        writer, offset = self.writer, self.writer.offset
        needed: list[Quantity]
        x: Expr
        y: Expr
        if writer.family == "translating_flat":
            needed, x, y = [], self.velocity if writer.follower.sign > 0 else -self.velocity, self.height
        elif writer.family == "oscillating_flat":
            angle, reach = self["arm_angle"], self["face_reach"]
            needed, x, y = [], self["centre_distance"] - reach * cos(angle), reach * sin(angle)
            if writer.follower.offset:
                x, y = x + offset * sin(angle), y + offset * cos(angle)
        elif writer.follower.tip == "knife":
            needed, x, y = [], offset, self.height
        else:
            needed, x, y = self._roller_contact()
        return [*needed, self._define("contact_x", "x_{A}", x), self._define("contact_y", "y_{A}", y)]

    def _roller_contact(self) -> tuple[list[Quantity], Expr, Expr]:
        writer, roller, pressure = self.writer, self.writer.roller, self.pressure_angle()
        if writer.follower.oscillating:
            angle = self["arm_angle"]
            x = self._define("trace_x", "x_{B}", self["centre_distance"] - writer.arm * cos(angle))
            y = self._define("trace_y", "y_{B}", writer.arm * sin(angle))
            normal = writer.turned(angle, pressure, -1)
            return [x, y, pressure], x - roller * sin(normal), y - roller * cos(normal)
        y, aside = self._define("trace_y", "y_{B}", self.height), roller * sin(pressure)
        central = aside if writer.follower.sign > 0 else -roller * sin(pressure)
        shifted = writer.turned(writer.offset, aside) if writer.follower.offset else central
        return [y, pressure], shifted, y - roller * cos(pressure)

    def cam_point(self, angle: Quantity) -> list[Quantity]:
        """Turn the contact back through the cam angle: X, Y and the radius of the working profile."""
        x, y, turned = self["contact_x"], self["contact_y"], self.writer.turned
        return [
            self._define("profile_x", "X", turned(x * cos(angle), y * sin(angle))),
            self._define("profile_y", "Y", turned(y * cos(angle), x * sin(angle), -1)),
            self._define("profile_radius", "R", sqrt(x**2 + y**2)),
        ]
