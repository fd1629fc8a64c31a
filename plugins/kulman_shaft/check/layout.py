"""A stepped shaft proposed for given places of the bearings and hubs."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from kulman_shaft.check.beam import Beam
from kulman_shaft.check.fatigue import Kind
from kulman_shaft.rules import STEP


@dataclass(frozen=True)
class Step:
    """A stretch of one diameter, in mm."""

    start: float
    end: float
    diameter: float


@dataclass(frozen=True)
class Place:
    """A section with a stress raiser."""

    at: float
    diameter: float
    kind: Kind
    hub_length: float = 0.0


def propose(beam: Beam, journal: float) -> tuple[list[Step], list[Place]]:
    """Lay out seats a step over the journal inside the span and a step under it outside, with one collar.

    A hub is 1.5·d long and a bearing 0.5·d wide, or less where its neighbour is near.
    """
    (left, right), stations = beam.supports, beam.stations
    seats, places = [], []
    for at in stations:
        bearing = at in beam.supports
        diameter = journal if bearing else journal + STEP if left < at < right else journal - STEP
        shares = [
            abs(other - at) * (0.25 if bearing else 0.7 if other in beam.supports else 0.45)
            for other in stations
            if other != at
        ]
        half = min(diameter * (0.25 if bearing else 0.75), *shares)
        half = float(int(half)) or half
        seats.append(Step(at - half, at + half, diameter))
        places += [] if bearing else [Place(at, diameter, "keyway", 2 * half)]
        places.append(Place(at, diameter, "press"))
    collar = next((at for at in stations if left < at < right), left)
    steps = seats[:1]
    for at, (before, after) in zip(stations, pairwise(seats), strict=False):
        rise = 2 * STEP if at == collar else STEP if left <= at < right else 0
        between = journal + rise if rise else max(before.diameter, after.diameter)
        for step in (Step(before.end, after.start, between), after):
            if step.diameter == steps[-1].diameter:
                steps[-1] = Step(steps[-1].start, step.end, step.diameter)
            else:
                steps.append(step)
    places += [Place(a.end, min(a.diameter, b.diameter), "shoulder") for a, b in pairwise(steps)]
    return steps, sorted(places, key=lambda place: place.at)
