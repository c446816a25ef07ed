"""Checks that a loop which never ends is not optimised away, under any standard and flags.

A seed gives a COOL program with several loops that do no input or output, each found to be endless
by running it here. Built by an optimising C compiler, each must still be running when it is killed.

    tests/random/run endless build/bin cool --seeds 0-99
"""
import argparse
import operator
import random
import subprocess
from pathlib import Path

from harness.judge import Fault, build_c, call

COMPILERS = ["clang -O2", "gcc -O2", "clang -O2 -ffinite-loops", "clang -O1 -std=c17",
             "gcc -O3 -ffinite-loops", "clang -Os -std=c2x"]
LOOPS = 8
LARGEST = 2**31 - 1
GRACE = 0.05  # seconds: a loop that was deleted ends at once
OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul}
TESTS = {"not n = {}": operator.ne, "n < {}": operator.lt, "n <= {}": operator.le,
         "{} < n": operator.gt}
SHAPES = ["{{ while {test} loop n <- {step} pool; n; }}",
          "{{ while {test} loop n <- {step} pool; 0; }}",
          "let i : Int in {{ while i < 3 loop {{ while {test} loop n <- {step} pool;"
          " i <- i + 1; }} pool; i; }}",
          "{{ field <- n; while {field_test} loop field <- {field_step} pool; field; }}",
          "{{ while true loop if {test} then n <- {step} else break fi pool; n; }}"]


def never_ends(start, test, bound, symbol, operand):
    """Says no where it cannot tell."""
    if test == "n <= {}" and bound == LARGEST:
        return True
    if test == "not n = {}" and symbol != "*" and operand % 2 == 0:
        return (start - bound) % 2 == 1
    seen, n = set(), start
    while n not in seen and len(seen) < 100 and TESTS[test](n, bound):
        seen.add(n)
        n = (OPERATORS[symbol](n, operand) + 2**31) % 2**32 - 2**31
    return n in seen


def endless_loop(chance):
    while True:
        start, bound = chance.randrange(9), chance.choice([0, 1, 7, 100, LARGEST, LARGEST])
        test, symbol = chance.choice(list(TESTS)), chance.choice(list(OPERATORS))
        operand = chance.randrange(5)
        if never_ends(start, test, bound, symbol, operand):
            test, step = test.format(bound), f"n {symbol} {operand}"
            field_test = " ".join("field" if word == "n" else word for word in test.split())
            return start, chance.choice(SHAPES).format(
                test=test, step=step, field_test=field_test, field_step=f"field {step[2:]}")


def source(bodies):
    methods = "".join(f"  f{i}(n : Int) : Int {{ {body} }};\n" for i, body in enumerate(bodies))
    calls = "".join(f"    if i = {i} then out_int(f{i}(n)) else 0 fi;\n" for i in range(LOOPS))
    return (f"class Main inherits IO {{\n  field : Int;\n{methods}  main() : Object {{ "
            f"let i : Int <- in_int(), n : Int <- in_int() in {{\n{calls}  }} }};\n}};\n")


def add_options(parser: argparse.ArgumentParser) -> None:
    del parser


def try_seed(seed: int, options: argparse.Namespace, scratch: Path) -> str:
    chance = random.Random(seed)
    starts, bodies = zip(*(endless_loop(chance) for _ in range(LOOPS)))
    file, cc = scratch / f"endless_{seed}.cl", COMPILERS[seed % len(COMPILERS)]
    file.write_text(source(bodies))
    c = call([options.binaries / "cool2c", *["-O0"] * (seed % 5 == 4), file], scratch).stdout
    try:
        build_c(c, cc.split(), "", scratch / "program")
    except Fault as fault:
        return str(fault)
    for index, start in enumerate(starts):
        try:
            ran = subprocess.run([scratch / "program"], input=f"{index}\n{start}\n".encode(),
                                 capture_output=True, timeout=GRACE, check=False)
        except subprocess.TimeoutExpired:
            continue
        return f"[{cc}] f{index}({start}) ended with status {ran.returncode}: {bodies[index]}"
    return ""
