"""The cam's share of the assignment, the abstract, the introduction and the conclusions."""

from __future__ import annotations

from collections.abc import Iterator

from kulman.markup import literal
from kulman.note import Chapter, Section
from kulman_cam.note.making import grade
from kulman_cam.note.writer import Writer


def summarised(writer: Writer, section: Section) -> Chapter:
    """Wrap the written section, whose worksheet is by now complete."""
    say, design, tip = writer.say, writer.design, writer.follower.tip
    condition = "flat" if writer.flat else "round"
    tasks = ["motion", f"radius_{condition}", f"profile_{tip}"]
    if tip == "roller" and writer.roller_stated:
        tasks[-1] += "_stated"
    tasks += ["stress" if design.contact_stress else "spring", "part"] if design.loads else ["part"]
    least = design.sizing.least
    outcome = f"unmet_{condition}" if least is None else "found" if least.prime_radius else "unbounded"
    methods = [say("abstract.method", radius=say(f"abstract.{outcome}", condition=say(f"abstract.{condition}")))]
    methods += [say("abstract.loads")] if design.loads else []
    subject, purpose = say(f"subject.{design.inputs.follower}"), literal(design.inputs.purpose.strip())
    return Chapter(
        sections=[section],
        subject=subject,
        task=[say(f"task.{name}") for name in tasks],
        data=list(_data(writer)),
        abstract=[say("abstract.brief", subject=subject, radius=writer.radius)]
        if writer.concise
        else [" ".join(methods), _sizes(writer)],
        introduction=[say("introduction.cams"), say(f"introduction.{tip}"), say("introduction.plan")],
        conclusions=list(_conclusions(writer)),
        keywords=[*say("keywords.common").split(", "), *say(f"keywords.{tip}").split(", "), say(f"link.{writer.path}")],
        sources={name: say(f"source.{name}") for name in ("norton", "keys")},
        heading=say("heading") if writer.concise else "",
        role=say("role_stated" if purpose else "role", subject=subject, purpose=purpose),
    )


def _data(writer: Writer) -> Iterator[tuple[str, str, str]]:
    """What the user gave, and nothing that was chosen for them but the limits."""
    say, sheet, design, row = writer.say, writer.sheet, writer.design, writer.row
    inputs, limits = design.inputs, design.limits
    yield say("data.follower"), "", say(f"kind.{inputs.follower}")
    yield say("data.rotation"), "", say(f"rotation.{inputs.rotation}")
    yield row(sheet["swing" if inputs.oscillating else "stroke"])
    stated = {
        "offset": writer.offset,
        "arm": writer.arm,
        "initial_angle": writer.initial,
        "centre_distance": writer.distance,
        "prime_radius": writer.radius,
        "base_radius": sheet["base_radius"] if inputs.tip == "roller" else writer.radius,
        "roller_radius": writer.roller,
    }
    yield from (row(quantity) for key, quantity in stated.items() if getattr(inputs, key))
    for phase in design.phases:
        name, symbol = writer.phase_name(phase, "of"), writer.words.symbol(f"$φ_{{{writer.index(phase)}}}$")
        angle = writer.words.amount(phase.angle, "deg", digits=6)
        if phase.law is None:
            yield say("data.phase", phase=name), symbol, angle
            continue
        yield say("data.law", phase=name), symbol, angle + "; " + say(f"law.{phase.law.name}.name")
        if (travel := sheet[f"phase_travel:{writer.index(phase)}"]) is not sheet["stroke"]:
            yield say("data.travel", phase=name), *row(travel)[1:]
    if "pressure_angle_rise" in writer.checks and limits.rise == limits.return_:
        yield row(sheet.given("allowed_pressure", "[ϑ]", limits.rise, "deg"))
    elif "pressure_angle_rise" in writer.checks:
        yield say("data.limit_rise"), "$[ϑ]$", writer.degrees(limits.rise)
        yield say("data.limit_return"), "$[ϑ]$", writer.degrees(limits.return_)
    if limits.curvature_radius:
        yield row(sheet.given("allowed_bend", "[ρ]", limits.curvature_radius, "mm"))
    yield from (row(sheet[key]) for key in ("speed", "mass", "working_force") if key in sheet and sheet[key].value)


def _sizes(writer: Writer) -> str:
    say, sheet = writer.say, writer.sheet
    sizes = [say("result.radius_flat" if writer.flat else "result.radius_round", radius=writer.radius)]
    if writer.follower.oscillating:
        sizes.append(say("result.pivot", distance=writer.distance, angle=writer.initial))
    if writer.follower.tip == "roller":
        sizes.append(say("result.roller", roller=writer.roller))
    sizes.append(
        say("result.face", face=sheet["face_width"])
        if writer.flat
        else say("result.pressure", angle=sheet["pressure_max"])
    )
    return say("result.sizes", sizes="; ".join(sizes))


def _conclusions(writer: Writer) -> Iterator[str]:
    say, sheet, design = writer.say, writer.sheet, writer.design
    kinds = {impact.kind for impact in design.motion.impacts}
    impacts = say(f"conclusion.{'hard' if 'hard' in kinds else 'soft' if kinds else 'smooth'}")
    subject = say(f"subject.{design.inputs.follower}")
    if writer.follower.oscillating:
        yield say("conclusion.motion_rocker", subject=subject, swing=sheet["swing"]) + " " + impacts
    else:
        yield say("conclusion.motion", subject=subject, stroke=sheet["stroke"]) + " " + impacts
    least = design.sizing.least
    found = "conclusion.least_flat" if writer.flat else "conclusion.least_round"
    if least and least.prime_radius:
        yield f"{say(found, least=sheet['least_radius'])} {_sizes(writer)}"
    else:
        yield _sizes(writer)
    if design.sizing.remedy:
        yield f"{say('abstract.unmet_flat' if writer.flat else 'abstract.unmet_round')} {writer.remedy()}"
    sound = all(
        writer.checks[name].passed for name in ("roller_curvature", "curvature_radius") if name in writer.checks
    )
    bend = sheet["working_bend" if writer.follower.tip == "roller" else "least_bend"]
    key = "corners" if design.corners else "profile" if sound else "sharp"
    yield say(f"conclusion.{key}", bend=writer.words.amount(bend.value, "mm"))
    if design.loads:
        held = all(writer.checks[name].passed for name in ("spring_reserve", "velocity_jump") if name in writer.checks)
        spring = {"preload": sheet["preload"], "stiffness": sheet["stiffness"], "speed": sheet["speed"]}
        text = [
            say("conclusion.held" if held else "conclusion.lost", **spring),
            say("conclusion.torque", torque=sheet["torque"]),
        ]
        if design.contact_stress:
            text.append(say("conclusion.stress", stress=sheet["stress"], allowed=sheet["allowed_stress"]))
        yield " ".join(text)
    yield say("conclusion.part", grade=grade(writer), width=sheet["width"], bore=sheet["bore"], mass=sheet["cam_mass"])
