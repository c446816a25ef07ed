"""Runs random programs through a compiler, and compares what they do with the evaluator's answer.

    tests/random/run programs build/bin tool --seeds 0-999
    tests/random/run programs build/bin cool --seeds 417 -c gcc --shrink --keep /tmp/found
"""
import argparse
import re
from pathlib import Path

from harness.case import Case
from harness.configuration import CONFIGURATIONS, SANITIZE, STRICT, Configuration
from harness.judge import Fault, build_c, call, check_run, fault_of
from programs import RandomProgram
from shrink import Shrinker

EXTRA = [
    Configuration("O0-gcc", f"gcc -O1 {STRICT}", "-O0", forces_collections=True),
    Configuration("O3", f"gcc -O3 {STRICT}", forces_collections=True),
    Configuration("sanitizers", f"gcc -O1 {SANITIZE}", forces_collections=True),
    Configuration("tight", "tcc"),  # see fault_in_tight_heaps
    Configuration("board", "", "--target=lm3s6965", emulator="qemu-system-arm"),
    Configuration("uno", "", "--target=uno", emulator="avr-gcc", is_small=True),
    Configuration("virtual", "tcc", "--target=virtual"),
]
ALL = CONFIGURATIONS | {configuration.name: configuration for configuration in EXTRA}
ALWAYS = ["forced", "O0", "tight"]  # tcc builds these in a moment
IN_TURN = ["gcc", "clang", "boehm", "sanitizers", "none", "forced-boehm", "O0-gcc", "O3", "tcc",
           "board", "virtual", "plain", "default-clang"]


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-c", "--configuration", action="append", choices=ALL,
                        help=f"may be repeated (default: {', '.join(ALWAYS)} and one other)")
    parser.add_argument("--others-every", type=int, default=1, metavar="N",
                        help="give only every Nth program that other, slower configuration")
    parser.add_argument("--shrink", action="store_true", help="make each failing program smaller")


def configurations(seed: int, options: argparse.Namespace) -> list[Configuration]:
    turn, skipped = divmod(seed, options.others_every)
    names = options.configuration or ALWAYS + [IN_TURN[turn % len(IN_TURN)]] * (not skipped)
    return [ALL[name] for name in names]


def fault_in_tight_heaps(case: Case, binaries: Path) -> str:
    """Closes in on the least heap that will do. Each run is right, or right until memory ends."""
    folder, program = case.path.parent, case.path.with_suffix(".tight")
    c = call([binaries / case.language.compiler, "--heap=1M", case.path.name], folder).stdout
    too_small, enough = 0, 4 << 20
    while enough > 64 and too_small < enough * 0.9:
        heap = int((max(too_small, 16) * enough) ** 0.5)
        try:
            build_c(re.sub(rb"(rt_heap_limit = )\d+", rb"\g<1>%d" % heap, c), ["tcc"], "", program)
            ran = call([program], folder)
            if b"out of memory" in ran.stderr and case.output.startswith(ran.stdout):
                too_small = heap
                continue
            check_run(case, ran)
        except Fault as fault:
            return f"{fault}\nwith --heap={heap}"
        enough = heap
    return "" if enough < 4 << 20 else "out of memory in every heap"


def fault_in(case: Case, configuration: Configuration, binaries: Path) -> str:
    if configuration.name == "tight":
        return fault_in_tight_heaps(case, binaries)
    return fault_of(case, configuration, binaries)


def try_seed(seed: int, options: argparse.Namespace, scratch: Path) -> str:
    program = RandomProgram(options.language, seed)
    case = program.write(scratch)
    for configuration in configurations(seed, options):
        def fault_now() -> str:
            return fault_in(program.write(scratch), configuration, options.binaries)

        if fault := fault_in(case, configuration, options.binaries):
            if options.shrink:
                Shrinker(program, fault_now).shrink()
                fault = fault_now()
            return f"[{configuration.name}] {fault}"
    return ""
