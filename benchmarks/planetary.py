"""Time the exhaustive planetary search against the import of NumPy. Exit with 1 if any search is slower."""

from __future__ import annotations

import subprocess
import sys
import timeit
from functools import partial

from kulman_gear_train.planetary.mechanics import SCHEMES
from kulman_gear_train.planetary.search import Demand, search

RATIOS = {"simple": 4.5, "AA": -6.6, "AJ": 13.0, "JJ": 1 / 50}
TOLERANCES = (0.0, 0.05)
REPEATS = 7
IMPORT = "import time; start = time.perf_counter(); import numpy; print(time.perf_counter() - start)"


def main() -> int:
    """Print a row for each scheme and tolerance."""
    numpy = min(float(subprocess.check_output([sys.executable, "-c", IMPORT])) for _ in range(REPEATS))
    print(f"import numpy: {1000 * numpy:.1f} ms")
    slowest = 0.0
    for name, ratio in RATIOS.items():
        for tolerance in TOLERANCES:
            run = partial(search, Demand(SCHEMES[name], ratio, tolerance, planets=3, max_teeth=200))
            time = min(timeit.repeat(run, number=1, repeat=REPEATS))
            slowest = max(slowest, time)
            found = f"{len(run().teeth):6} candidates"
            print(f"{name:6} {ratio:5g} ± {tolerance:3.0%} {found} {1000 * time:6.1f} ms {time / numpy:6.3f} imports")
    return int(slowest >= numpy)


if __name__ == "__main__":
    sys.exit(main())
