"""Runs random programs through a compiler, and compares what they do with the evaluator's answer.

    tests/random/run programs build/bin tool --seeds 0-999
    tests/random/run programs build/bin cool --seeds 417 -c gcc --shrink --keep /tmp/found
"""
import argparse
from pathlib import Path

from harness.configuration import CONFIGURATIONS, SANITIZE, STRICT, Configuration
from harness.judge import fault_of
from programs import RandomProgram
from shrink import Shrinker

EXTRA = [
    Configuration("O0-gcc", f"gcc -O1 {STRICT}", "-O0", forces_collections=True),
    Configuration("O3", f"gcc -O3 {STRICT}", forces_collections=True),
    Configuration("sanitizers", f"gcc -O1 {SANITIZE}", forces_collections=True),
    Configuration("board", "", "--target=lm3s6965", emulator="qemu-system-arm"),
]
ALL = CONFIGURATIONS | {configuration.name: configuration for configuration in EXTRA}
ALWAYS = ["forced", "O0"]  # tcc builds these in a moment
IN_TURN = ["gcc", "clang", "boehm", "sanitizers", "none", "forced-boehm", "O0-gcc", "O3", "tcc",
           "board", "plain"]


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


def try_seed(seed: int, options: argparse.Namespace, scratch: Path) -> str:
    program = RandomProgram(options.language, seed)
    case = program.write(scratch)
    for configuration in configurations(seed, options):
        def fault_now() -> str:
            return fault_of(program.write(scratch), configuration, options.binaries)

        if fault := fault_of(case, configuration, options.binaries):
            if options.shrink:
                Shrinker(program, fault_now).shrink()
                fault = fault_now()
            return f"[{configuration.name}] {fault}"
    return ""
