"""Time a full build of the idler reducer against `import cadquery`, each in a new interpreter.

    python benchmarks/reducer.py [VARIANT ...]

It exits with 1 if a build takes over 8 times as long as the import, or over 1.5 GB. Memory and processor time are
measured only where the system has `wait4`. A build has two processes, and the system reports the larger peak; on Linux
the greatest sum of both is sampled too.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

MOST_RATIO, MOST_BYTES = 8.0, 1.5e9
VARIANTS = ("00", "15", "29")
COMMAND = "from kulman.cli import main; main()"


class Run(NamedTuple):
    seconds: float
    processor: float = float("nan")
    memory: float = float("nan")


def resident(pid: int) -> int:
    """Return the bytes that a process and its children hold now; 0 where /proc does not tell."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_text(encoding="ascii").split()[1])
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text(encoding="ascii").split()
    except OSError:
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") + sum(resident(int(child)) for child in children)


def run(code: str, *arguments: str) -> Run:
    """Run Python code in a process of its own."""
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", code, *arguments], stdout=subprocess.DEVNULL) as process:
        if hasattr(os, "wait4"):
            together = 0
            while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
                together = max(together, resident(process.pid))
                time.sleep(0.02)
            _, status, usage = ended
            peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
            used = usage.ru_utime + usage.ru_stime, max(peak, together)
        else:
            status, used = process.wait(), ()
    if status:
        sys.exit(f"{code} {' '.join(arguments)} failed")
    return Run(time.perf_counter() - start, *used)


def main(variants: list[str]) -> int:
    """Print a row for each variant. The import is timed before and after its build, and the lesser time counts."""
    print("variant  import, s  build, s  ratio  by processor time  memory, MB")
    missed, before = False, run("import cadquery")
    with tempfile.TemporaryDirectory() as folder:
        for variant in variants:
            project = str(Path(folder, f"{variant}.toml"))
            run(COMMAND, "new", "idler-reducer", "--variant", variant, "-o", project)
            build = run(COMMAND, "build", project, "--out", str(Path(folder, variant)))
            after = run("import cadquery")
            base, before = min(before, after), after
            ratio = build.seconds / base.seconds
            missed |= ratio > MOST_RATIO or build.memory > MOST_BYTES
            print(
                f"{variant:>7} {base.seconds:10.1f} {build.seconds:9.1f} {ratio:6.1f}"
                f" {build.processor / base.processor:18.1f} {build.memory / 1e6:11.0f}"
            )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or list(VARIANTS)))
