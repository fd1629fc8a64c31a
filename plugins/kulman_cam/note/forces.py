"""The closing spring, the driving torque and the contact stress."""

from __future__ import annotations

from collections.abc import Iterator

from kulman.formula import Expr, Quantity, cos, sqrt
from kulman.note import Block, Formula, Section
from kulman_cam.dynamics import ELASTIC_MODULUS, HERTZ, Loads
from kulman_cam.motion import Extreme
from kulman_cam.note.contact import Contact
from kulman_cam.note.writer import Writer


def sections(writer: Writer) -> Iterator[Section]:
    """Yield the two sections, or none without a speed and a mass."""
    loads, sheet = writer.design.loads, writer.sheet
    if loads is None:
        return
    sheet.given("mass", "m", loads.mass, "kg")
    sheet.given("preload", "F_{0}", loads.preload, "N")
    sheet.given("stiffness", "c_{пр}", loads.stiffness, "N/mm")
    sheet.given("working_force", "F_{ко}", loads.working_force, "N")
    yield Section(writer.say("spring.title"), list(_spring(writer, loads)))
    yield Section(
        writer.say("stress.title" if writer.design.contact_stress else "stress.title_knife"),
        list(_stress(writer, loads)),
    )


def _inertia(writer: Writer, place: str, acceleration: Quantity) -> Quantity:
    sheet = writer.sheet
    force = -sheet["mass"] * sheet["angular_speed"] ** 2 * acceleration.to("m")
    return sheet.define(f"inertia:{place}", "F_{ін}", force, "N")


def _spring(writer: Writer, loads: Loads) -> Iterator[Block]:
    say, sheet, inputs = writer.say, writer.sheet, writer.design.inputs
    preload, stiffness = sheet["preload"], sheet["stiffness"]
    yield f"{say('spring.why')} {say(f'spring.mass.{writer.path}', mass=sheet['mass'])}"
    if loads.reserve:
        yield from _reserve(writer, loads, loads.reserve)
    else:
        yield say("spring.no_inertia", preload=preload, stiffness=stiffness)
    yield say("spring.greatest")
    yield Formula(sheet.define("spring_max", "F_{max}", preload + stiffness * sheet["stroke"], "N"))
    if writer.design.corners:
        yield say("spring.jump")
        yield writer.verdict("velocity_jump", "Δv", "[Δv]")
    elif loads.reserve and inputs.speed:
        yield say("spring.separation")
        yield Formula(sheet.define("separation", "n_{кр}", sheet["speed"] * sqrt(sheet["reserve"]), "rpm"))


def _reserve(writer: Writer, loads: Loads, least: Extreme) -> Iterator[Block]:
    say, sheet, inputs = writer.say, writer.sheet, writer.design.inputs
    preload, stiffness = sheet["preload"], sheet["stiffness"]
    wanted = sheet.given("wanted_reserve", "[k_{з}]", inputs.spring_reserve)
    peak = writer.state("separating", loads.separating.state)[2]
    yield say("spring.inertia", angle=writer.degrees(loads.separating.angle), value=peak)
    yield Formula(_inertia(writer, "separating", peak), "inertia")
    origin = "stated" if inputs.spring_preload else "to_suit" if inputs.spring_stiffness is not None else "chosen"
    opening = say(f"spring.preload.{origin}", preload=preload)
    needed = loads.stiffness_needed(inputs.spring_reserve)
    if inputs.spring_stiffness is not None:
        opening += " " + say("spring.stiffness_stated", stiffness=stiffness)
    elif needed.value > 0:
        lift, _, acceleration = writer.state("needed", needed.state)
        force = _inertia(writer, "needed", acceleration)
        yield (
            opening
            + " "
            + say("spring.needed", reserve=wanted, angle=writer.degrees(needed.angle), lift=lift, force=force)
        )
        yield Formula(sheet.define("least_stiffness", "c_{min}", (wanted * force - preload) / lift, "N/mm"))
        opening = say("spring.stiffness_chosen", stiffness=stiffness)
    else:
        opening += " " + say("spring.stiffness_free", stiffness=stiffness)
    lift, _, acceleration = writer.state("reserve", least.state)
    force = _inertia(writer, "reserve", acceleration)
    yield opening + " " + say("spring.reserve", angle=writer.degrees(least.angle), lift=lift, force=force)
    yield Formula(sheet.define("reserve", "k_{з}", (preload + stiffness * lift) / force))
    yield say("spring.compare")
    yield writer.verdict("spring_reserve", "k_{з}", "[k_{з}]", "spring_lost" if least.value < 1 else "")


def _load(writer: Writer, contact: Contact, found: Extreme) -> list[Quantity]:
    """The inertia force at a position, and all that presses the follower to the cam there."""
    sheet, inertia = writer.sheet, _inertia(writer, contact.place, contact.acceleration)
    load: Expr = sheet["preload"] + sheet["stiffness"] * contact.lift - inertia
    if found.phase.kind == "rise" and sheet["working_force"].value:
        load += sheet["working_force"]
    return [inertia, sheet.define(f"load:{contact.place}", "Q", load, "N")]


def _stress(writer: Writer, loads: Loads) -> Iterator[Block]:
    say, sheet, design = writer.say, writer.sheet, writer.design
    contact = Contact.at(writer, "torque", loads.torque.state)
    inertia, load = _load(writer, contact, loads.torque)
    pressed = say("stress.load_working" if loads.working_force else "stress.load", force=sheet["working_force"])
    yield pressed + " " + say("stress.torque", **writer.where(loads.torque, *contact.motion))
    yield Formula(inertia, letters=False)
    yield Formula(load)
    yield Formula(sheet.define("torque", "T_{max}", load * contact.velocity.to("m"), "N·m"))
    found = design.contact_stress
    if found is None:
        yield say("stress.knife", force=writer.words.amount(loads.normal_force(design.follower).value, "N"))
        return
    contact = Contact.at(writer, "stress", found.state)
    inertia, load = _load(writer, contact, found)
    yield say("stress.where", **writer.where(found, *contact.motion))
    yield Formula(inertia, letters=False)
    yield Formula(load)
    force, radius = _contact(writer, contact, found, load)
    yield say(f"stress.force.{'round' if not writer.flat else writer.family}", values=_shape(writer, contact))
    yield from (Formula(quantity) for quantity in (force, radius) if quantity.formula)
    width, modulus = (
        sheet.given("width", "b", design.part.width, "mm"),
        sheet.given("modulus", "E", ELASTIC_MODULUS, "MPa"),
    )
    yield say("stress.hertz", width=width)
    yield Formula(sheet.define("stress", "σ_{H}", HERTZ * sqrt(force * modulus / (width * radius)), "MPa"))
    allowed, material = sheet.given("allowed_stress", "[σ_{H}]", design.allowable_stress, "MPa"), design.part.material
    origin = "stated" if design.inputs.allowable_stress else material.treatment
    yield say(f"stress.allowed.{origin}", allowed=allowed, hardness=material.hardness_text)
    needed = design.part.width * (found.value / allowed.value) ** 2
    yield writer.verdict("contact_stress", "σ_{H}", "[σ_{H}]", width=writer.words.amount(needed, "mm"))


def _contact(writer: Writer, contact: Contact, found: Extreme, load: Quantity) -> tuple[Quantity, Quantity]:
    """The normal force and the reduced radius of curvature."""
    sheet, pose = writer.sheet, writer.follower.pose(found.state)
    bend = sheet.found("contact_bend", "ρ_{A}", pose.curvature_radius[0], "mm")
    if writer.flat:
        force = load * writer.arm / contact["face_reach"] if writer.follower.oscillating else load
        return sheet.define("normal_force", "N", force, "N"), bend
    force = load / cos(contact.pressure_angle())
    reduced = sheet.define("reduced_bend", "ρ_{зв}", bend * writer.roller / (bend + writer.roller), "mm")
    return sheet.define("normal_force", "N", force, "N"), reduced


def _shape(writer: Writer, contact: Contact) -> str:
    """List what the geometry is at the position of the greatest stress."""
    extra = ["pressure_angle"] if not writer.flat else ["face_reach"] if writer.follower.oscillating else []
    values = [*(contact[name] for name in extra), writer.sheet["contact_bend"]]
    return writer.listed([writer.words.show(value, "=") for value in values])
