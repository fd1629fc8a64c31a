"""Build the variants of `idler-reducer` on all cores, and report failed checks and findings of norm control.

python tools/build_variants.py                        all 100, into a folder that is then removed
python tools/build_variants.py 0 15 20-29 --only sheets --out outputs/variants
"""

from __future__ import annotations

import argparse
import re
import sys
import tomllib
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import kulman
from kulman_reducer.variants import project


def problems(code: str, out: Path | None = None, only: str | None = None, language: str = "uk") -> list[str]:
    """Build one variant, and return all that is wrong with it. Output that was left out counts too."""
    tables = tomllib.loads(project(code))
    tables["document"]["language"] = language
    with TemporaryDirectory(prefix="kulman-variant-") as scratch:
        try:
            build = kulman.build(tables, (out or Path(scratch)) / code, only=only)
        except kulman.KulmanError as error:
            return [str(error)]
    failed = [
        f"{step}: {check.name} is {check.value:g}, and must be {check.relation} {check.limit:g}"
        for step, result in build.design.steps.items()
        for check in result.checks
        if not check.passed
    ]
    return [*failed, *map(str, build.findings), *build.warnings]


def codes_of(text: str) -> list[str]:
    """Read `7` or `20-29`."""
    match = re.fullmatch(r"([0-9]{1,2})(?:-([0-9]{1,2}))?", text)
    if not match or not (numbers := range(int(match[1]), int(match[2] or match[1]) + 1)):
        raise argparse.ArgumentTypeError(f"{text!r} names no variant; give 00 to 99, or a range such as 20-29")
    return [f"{number:02d}" for number in numbers]


def main(arguments: Sequence[str] | None = None) -> int:
    """Return 0 if every variant is clean, and 1 otherwise."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("variants", nargs="*", type=codes_of, help="such as 7 or 20-29; by default, all")
    parser.add_argument("--only", metavar="KINDS", help="as for `kulman build`")
    parser.add_argument("--out", type=Path, metavar="DIR", help="keep the files, in a folder for each variant")
    parser.add_argument("--language", choices=("uk", "en"), default="uk")
    parser.add_argument("--jobs", type=int, metavar="N", help="builds at a time; by default, one for each core")
    options = parser.parse_args(arguments)
    if options.jobs is not None and options.jobs < 1:
        parser.error("--jobs must be 1 or more")
    codes = sorted({code for group in options.variants or [codes_of("0-99")] for code in group})
    build = partial(problems, out=options.out, only=options.only, language=options.language)
    clean = 0
    with ProcessPoolExecutor(options.jobs) as pool:
        for code, found in zip(codes, pool.map(build, codes), strict=True):
            clean += not found
            report = "\n    ".join([f"{code} {'FAILED' if found else 'ok'}", *found])
            encoding = sys.stdout.encoding or "utf-8"
            print(report.encode(encoding, "backslashreplace").decode(encoding), flush=True)
    print(f"{clean} of {len(codes)} variants have no failed check and no finding.")
    return int(clean < len(codes))


if __name__ == "__main__":
    sys.exit(main())
