#!/usr/bin/env python3
"""Runs cases through the compilers and lists those that fail. See docs/testing.md.

    tests/run_cases.py build/bin tests/tool/strings
    tests/run_cases.py build/bin tests/cool -c tcc -c forced
"""
import argparse
import os
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness.case import BadCase, Case, find_cases, read_case
from harness.configuration import CONFIGURATIONS, DEFAULT, OTHER_MACHINES, Configuration
from harness.judge import fault_of

SKIPPED = 77  # the status that tests/CMakeLists.txt tells CTest about

Run = tuple[Case, Configuration]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("binaries", type=Path, help="the folder that holds the compilers")
    parser.add_argument("paths", type=Path, nargs="+", help="cases, or folders of them")
    parser.add_argument("-c", "--configuration", action="append",
                        choices=[*CONFIGURATIONS, *OTHER_MACHINES, "all"],
                        help=f"may be repeated (default: {DEFAULT.name})")
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--sample", action="store_true",
                        help="give the slow configurations only their share of the cases")
    parser.add_argument("--list", action="store_true",
                        help="print each CONFIGURATION:FOLDER that has something to run")
    return parser.parse_args()


def read_cases(paths: list[Path]) -> tuple[list[Case], dict[Path, str]]:
    cases, unreadable = [], {}
    for file in (file for path in paths for file in find_cases(path)):
        try:
            cases.append(read_case(file))
        except (BadCase, OSError) as problem:
            unreadable[file] = str(problem)
    return cases, unreadable


def plan(cases: list[Case], options: argparse.Namespace) -> list[Run]:
    names = options.configuration or [DEFAULT.name]
    chosen = [each for name, each in CONFIGURATIONS.items() if name in names or "all" in names]
    chosen += [each for name, each in OTHER_MACHINES.items() if name in names]
    return [(case, each) for each in chosen for case in cases
            if each.suits(case) and (each.samples(case) or not options.sample)]


def count_failures(runs: list[Run], options: argparse.Namespace) -> int:
    failures = 0
    with ThreadPoolExecutor(options.jobs) as pool:
        faults = pool.map(lambda run: fault_of(*run, options.binaries.resolve()), runs)
        for (case, configuration), fault in zip(runs, faults):
            if fault:
                failures += 1
                print(f"{case.path} [{configuration.name}]\n{textwrap.indent(fault, '    ')}",
                      flush=True)
    return failures


def main() -> int:
    options = parse_options()
    cases, unreadable = read_cases(options.paths)
    runs = plan(cases, options)
    if options.list:
        tests = {f"{configuration.name}:{case.path.parent}" for case, configuration in runs}
        print(*sorted(tests | {f"{DEFAULT.name}:{path.parent}" for path in unreadable}), sep="\n")
        return 0
    if missing := {each.missing_program() for each in {run[1] for run in runs}} - {""}:
        print(f"not installed: {', '.join(missing)}; scripts/test installs what the tests need")
        return SKIPPED
    for path, problem in unreadable.items():
        print(f"{path} is not a case: {problem}")
    failures = count_failures(runs, options)
    print(f"{len(runs) - failures} passed, {failures + len(unreadable)} failed")
    return 1 if failures or unreadable or not runs else 0


if __name__ == "__main__":
    sys.exit(main())
