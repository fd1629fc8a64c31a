"""Unlike trains for the tests."""

from kulman_gear_train.train.calculation import calculate_train
from kulman_gear_train.train.inputs import TrainInputs

SIMPLE = {"external": [[1, 2]], "internal": [[2, 3]], "carriers": {"H": [2]}, "output": "H"}
TRAINS = {
    "idler": {
        "teeth": {1: 18, 2: 45, 3: 20, 4: 26, 5: 60},
        "external": [[1, 2], [3, 4], [4, 5]],
        "members": [[2, 3]],
        "output": 5,
    },
    "reverted": {
        "teeth": {1: 20, 2: 70, 3: 18},
        "external": [[1, 2], [3, 4]],
        "members": [[2, 3]],
        "coaxial": [[1, 4]],
        "module": 2,
        "modules": {3: 3},
        "output": 4,
    },
    "series": SIMPLE
    | {
        "teeth": {1: 18, 3: 90, 4: 14, 5: 40},
        "external": [[1, 2], [4, 5]],
        "members": [["H", 4]],
        "fixed": [3],
        "output": 5,
    },
    "countershaft": {
        "teeth": {1: 20, 2: 34, 3: 22, 5: 42, 6: 22, 7: 26},
        "external": [[1, 2], [5, 6], [7, 8]],
        "internal": [[3, 4]],
        "members": [[2, 3], [4, 5], [6, 7], [8, "H"]],
        "carriers": {"H": [2]},
        "output": "H",
    },
    "winch": {
        "teeth": {1: 18, 2: 27, "3'": 30, 4: 24},
        "external": [[1, 2], ["3'", 4]],
        "internal": [[2, 3], [4, 5]],
        "members": [[3, "3'"], [5, "H"]],
        "carriers": {"H": [2]},
        "output": "H",
    },
    "planetary-closed": {
        "teeth": {1: 24, 2: 24, 4: 20, 5: 30},
        "external": [[1, 2], [4, 5]],
        "internal": [[2, 3], [5, 6]],
        "members": [[1, 4], [3, "H2"]],
        "carriers": {"H1": [2], "H2": [5]},
        "fixed": [6],
        "output": "H1",
    },
    "differential": SIMPLE | {"teeth": {1: 30, 2: 20}, "speeds": {1: 1000, 3: -200}},
    "david": {
        "teeth": {1: 100, 2: 99, 3: 100, 4: 101},
        "external": [[1, 2], [3, 4]],
        "members": [[2, 3]],
        "carriers": {"H": [2]},
        "fixed": [4],
        "speeds": {"H": 1000},
        "output": 1,
        "coaxiality_tolerance": 0.01,
    },
    "wolfrom": {
        "teeth": {1: 18, 2: 36, 4: 33},
        "external": [[1, 2]],
        "internal": [[2, 3], [4, 5]],
        "members": [[2, 4]],
        "carriers": {"H": [2]},
        "fixed": [3],
        "output": 5,
    },
    "double-planet": {
        "teeth": {1: 30, 2: 18, 3: 18, 4: 90},
        "external": [[1, 2], [2, 3]],
        "internal": [[3, 4]],
        "carriers": {"H": [2, 3]},
        "fixed": [4],
        "output": "H",
    },
    "idler-closed": {
        "teeth": {1: 20, 2: 25, 4: 22, 5: 18, 6: 20, 7: 24, 8: 48},
        "external": [[1, 2], [4, 5], [5, 6], [7, 8]],
        "internal": [[2, 3]],
        "members": [[1, 4], [6, 7], [8, 3]],
        "carriers": {"H": [2]},
        "output": "H",
    },
    "long": {
        "teeth": {1: 17, 2: 51, 3: 18, 4: 27, 6: 20, 7: 25, 9: 16, 10: 64},
        "external": [[1, 2], [3, 4], [6, 7]],
        "internal": [[4, 5], [7, 8], [9, 10]],
        "members": [[2, 3], ["H1", 6], ["H2", 9]],
        "carriers": {"H1": [4], "H2": [7]},
        "fixed": [5, 8],
        "output": 10,
    },
}


def solved(name, **changes):
    return calculate_train(TrainInputs.model_validate({"speeds": {1: 1000}} | TRAINS[name] | changes))
