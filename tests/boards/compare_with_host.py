#!/usr/bin/env python3
"""Boots cases on boards, and compares output, errors and status with those on the host.

    tests/boards/compare_with_host.py build/bin tests/conformance
    tests/boards/compare_with_host.py build/bin examples -b uno

A case may be too large for a board. It must then say so, after output that is right so far.
"""
import argparse
import os
import sys
import tempfile
import textwrap
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from harness.case import Case, find_cases, read_case  # noqa: E402
from harness.judge import (Fault, Result, build_c, call, check_compilation,  # noqa: E402
                           check_run, require, was_too_large)

BOARDS = ["microbit", "lm3s6965", "rv32", "uno"]


def command(case: Case, binaries: Path) -> list:
    return [binaries / case.language.compiler, *case.flags, case.path.name]


def run_on_host(case: Case, binaries: Path) -> Result:
    """Its errors begin with the compiler's warnings, as they do under --run."""
    compiled = call(command(case, binaries), case.path.parent)
    check_compilation(case, compiled)
    with tempfile.TemporaryDirectory() as scratch:
        build_c(compiled.stdout, ["tcc"], "", Path(scratch, "program"))
        ran = call([Path(scratch, "program")], case.path.parent, case.input)
    check_run(case, ran)
    ran.stderr = compiled.stderr + ran.stderr
    return ran


def verdict(case: Case, board: str, binaries: Path) -> str:
    host = run_on_host(case, binaries)
    ran = call([*command(case, binaries), f"--target={board}", "--run"], case.path.parent,
               case.input)
    if (ran.returncode, ran.stdout, ran.stderr) == (host.returncode, host.stdout, host.stderr):
        return "same"
    require(was_too_large(ran, host.stdout), f"differs from the host (status {ran.returncode})",
            ran.stderr + ran.stdout)
    return "too large"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("binaries", type=Path, help="the folder that holds the compilers")
    parser.add_argument("paths", type=Path, nargs="+", help="cases, or folders of them")
    parser.add_argument("-b", "--board", action="append", help="may be repeated (default: all)")
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--must-fit", action="store_true", help="a case that is too large fails")
    options = parser.parse_args()
    cases = [read_case(file) for path in options.paths for file in find_cases(path)]
    runs = [(case, board) for board in options.board or BOARDS for case in cases
            if not case.refused]

    def judge(run: tuple[Case, str]) -> tuple[str, str]:
        try:
            return verdict(*run, options.binaries.resolve()), ""
        except Fault as fault:
            return "failed", "\n" + textwrap.indent(str(fault), "    ")

    counts: Counter = Counter()
    with ThreadPoolExecutor(options.jobs) as pool:
        for (case, board), (outcome, details) in zip(runs, pool.map(judge, runs)):
            counts[outcome] += 1
            if outcome != "same":
                print(f"{case.path} [{board}] {outcome}{details}", flush=True)
    print(", ".join(f"{counts[outcome]} {outcome}" for outcome in ("same", "too large", "failed")))
    return 1 if counts["failed"] or options.must_fit and counts["too large"] or not runs else 0


if __name__ == "__main__":
    sys.exit(main())
