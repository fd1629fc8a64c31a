"""Machines for the flywheel's tests."""

from functools import cache

from kulman.result import Result
from kulman_flywheel.design import design_flywheel
from kulman_flywheel.inputs import FlywheelInputs
from kulman_linkage.inputs import LinkageInputs
from kulman_linkage.linkage import analyse

SHAPER = {
    "speed": 75,
    "output": "C",
    "resistance": 4400,
    "frame": {"O4": [0, 364], "O5": [0, 0]},
    "chain": [
        {"crank": ["O4", "A"], "length": 138},
        {"group": "RPR", "joints": ["A", "O5"]},
        {"point": "B", "on": ["O5", "A"], "distance": 266, "angle": 180},
        {"group": "RRP", "joints": ["B", "C"], "length": 420, "guide": {"through": [0, -56]}, "branch": "back"},
        {"point": "S1", "on": ["O4", "A"], "distance": 69},
        {"point": "S3", "on": ["O5", "A"], "distance": 149},
        {"point": "S4", "on": ["B", "C"], "distance": 210},
    ],
    "masses": [
        {"link": 1, "mass": 13.8, "centre": "S1", "inertia": 0.0219},
        {"link": 2, "mass": 25, "centre": "A"},
        {"link": 3, "mass": 83, "centre": "S3", "inertia": 4.765},
        {"link": 4, "mass": 42, "centre": "S4", "inertia": 0.617},
        {"link": 5, "mass": 35, "centre": "C"},
    ],
}
SLIDER = {
    "speed": 1500,
    "rotation": "cw",
    "output": "B",
    "working_stroke": "back",
    "frame": {"O": [0, 0]},
    "chain": [
        {"crank": ["O", "A"], "length": 50},
        {"group": "RRP", "joints": ["A", "B"], "length": 180, "guide": {"through": "O", "angle": 90}},
    ],
}
MASSES = [
    {"link": 1, "mass": 8, "centre": "O", "inertia": 0.04},
    {"link": 2, "mass": 1.2, "inertia": 0.006},
    {"link": 3, "mass": 1.0},
]
INDICATOR = [[0, 5], [10, 3.5], [40, 1.1], [100, 0.3], [0, 0], [100, 0], [40, 0.2], [10, 1.2], [0, 2.5]]
MACHINES = {
    "shaper": SHAPER,
    "engine": SLIDER | {"masses": MASSES, "loads": [{"point": "B", "bore": 90, "diagram": INDICATOR}]},
    "pump": SLIDER | {"speed": 200, "masses": MASSES, "resistance": 3000, "positions": 12},
    "idle": SLIDER | {"masses": MASSES},
    "massless": SLIDER | {"speed": 100, "loads": [{"link": 2, "torque": 40, "during": "always"}]},
    "empty": SLIDER,
    "rocking": SLIDER | {"range": [60, 0], "masses": MASSES},
}


@cache
def linkage_of(machine):
    return analyse(LinkageInputs(**MACHINES[machine]))


def designed(machine, fluctuation="1/30", **inputs):
    return design_flywheel(FlywheelInputs(linkage=Result(), fluctuation=fluctuation, **inputs), linkage_of(machine))
