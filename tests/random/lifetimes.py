"""Checks that the built-in collector frees what a program can no longer reach.

A seed gives a Tool program that passes large arrays around in locals, temporaries, arguments and
results. This file works out, from the source alone, the most arrays that are still needed at any
allocation. The program must then run in a heap with room for those and the new one, but no more.

    tests/random/run lifetimes build/bin tool --seeds 0-999
"""
import argparse
import itertools
import random
from pathlib import Path

from harness.case import Case
from harness.configuration import Configuration
from harness.judge import fault_of

LENGTH = 25_000
USABLE = 1 - 2 / 64 - 1 / 256  # of the heap; the rest is the collector's bits and its stack
PARAMETERS, LOCALS = ["p", "q"], ["a", "b", "c"]

# An expression is ("new",), ("read", name) or ("call", method, receiver's class, left, right).
# A statement is ("set", name, value), ("use", name), ("if", is_taken, then, otherwise) or
# ("loop", counter, body). A method is its statements and its result.


class Generator:
    def __init__(self, seed):
        self.random = random.Random(seed)

    def expression(self, callable_count, depth=0):
        choice = self.random.random()
        if choice < 0.35 and callable_count and depth < 2:
            return ("call", self.random.randrange(callable_count), self.random.choice("AB"),
                    *(self.expression(callable_count, depth + 1) for _ in PARAMETERS))
        return ("new",) if choice < 0.65 else ("read", self.random.choice(PARAMETERS + LOCALS))

    def statement(self, callable_count, depth):
        choice = self.random.random()
        if choice < 0.2 and depth < 2:
            return ("if", self.random.random() < 0.5, self.block(callable_count, depth + 1),
                    self.block(callable_count, depth + 1))
        if choice < 0.3 and depth < 2:
            return ("loop", f"i{depth}", self.block(callable_count, depth + 1))
        if choice < 0.55:
            return ("use", self.random.choice(PARAMETERS + LOCALS))
        return ("set", self.random.choice(LOCALS * 3 + PARAMETERS), self.expression(callable_count))

    def block(self, callable_count, depth=0):
        return [self.statement(callable_count, depth)
                for _ in range(self.random.randint(1, 5 - depth))]

    def methods(self):
        return {(index, klass): (self.block(index), self.expression(index))
                for index in range(3) for klass in "AB"}


def reads(expression):
    if expression[0] == "call":
        return set().union(*map(reads, expression[3:]))
    return set(expression[1:])


def needed_before(block, after):
    """The variables that may be read before they are set, if those in `after` then are."""
    for kind, *parts in reversed(block):
        if kind == "set":
            after = after - {parts[0]} | reads(parts[1])
        elif kind == "use":
            after = after | {parts[0]}
        elif kind == "if":
            after = needed_before(parts[1], after) | needed_before(parts[2], after)
        else:
            after = after | needed_before(parts[1], after)
    return after


def has_effects(node):
    """Of an expression, a statement, a block or a whole method. A call counts as one."""
    if node in ("new", "use", "call"):
        return True
    return isinstance(node, (tuple, list)) and any(map(has_effects, node))


class Run:
    """An array is a number. `held` has those that callers and waiting operands still need.

    The arguments of a call with no effects may linger to the end of their statement."""

    def __init__(self, methods):
        self.methods, self.arrays = methods, itertools.count(1)
        self.most_needed = self.uses = 0

    def call(self, method, arguments, held):
        block, result = self.methods[method]
        values = dict(zip(PARAMETERS, arguments)) | dict.fromkeys(LOCALS)
        self.block(block, values, reads(result), held)
        return self.evaluate(result, values, set(), held, set())

    def evaluate(self, expression, values, after, held, lingering):
        if expression[0] == "read":
            return values[expression[1]]
        kept = held | lingering | {values[name] for name in after}
        if expression[0] == "new":
            self.most_needed = max(self.most_needed, len(kept - {None}))
            return next(self.arrays)
        left = self.evaluate(expression[3], values, after | reads(expression[4]), held, lingering)
        right = self.evaluate(expression[4], values, after, held | {left}, lingering)
        if not has_effects(self.methods[expression[1:3]]):
            lingering |= {left, right}
        return self.call(expression[1:3], [left, right], kept)

    def block(self, block, values, after_block, held):
        for index, (kind, *parts) in enumerate(block):
            after = needed_before(block[index + 1:], after_block)
            if kind == "set":
                values[parts[0]] = self.evaluate(parts[1], values, after - {parts[0]}, held, set())
            elif kind == "use":
                self.uses += values[parts[0]] is not None
            elif kind == "if":
                self.block(parts[1] if parts[0] else parts[2], values, after, held)
            else:
                for _ in range(2):
                    self.block(parts[1], values, after | needed_before(parts[1], after), held)


def text_of(node):
    kind, *parts = node
    if kind == "new":
        return "count.array()"
    if kind == "read":
        return parts[0]
    if kind == "call":
        return f"count.{parts[1].lower()}().m{parts[0]}({text_of(parts[2])}, {text_of(parts[3])})"
    if kind == "set":
        return f"{parts[0]} = {text_of(parts[1])};"
    if kind == "use":
        return f"do(count.use({parts[0]}));"
    if kind == "if":
        return (f"if (count.is({str(parts[0]).lower()})) {{ {block_text(parts[1])} }}"
                f" else {{ {block_text(parts[2])} }}")
    return "{0} = 0; while ({0} < 2) {{ {1} {0} = {0} + 1; }}".format(parts[0],
                                                                      block_text(parts[1]))


def block_text(block):
    return "\n    ".join(map(text_of, block))


def source(methods):
    def members(wanted):
        return "".join(f"""
  def m{index}(p: Int[], q: Int[]): Int[] = {{
    var a: Int[]; var b: Int[]; var c: Int[]; var i0: Int; var i1: Int;
    {block_text(block)}
    return {text_of(result)};
  }}""" for (index, klass), (block, result) in methods.items() if klass == wanted)

    return f"""program Lifetimes {{ println(new Count().run()); }}
class Count {{
  var uses: Int; var none: Int[]; var first: A; var second: A;
  def run(): Int = {{
    first = new A().with(this); second = new B().with(this);
    do(first.m2(this.array(), this.array())); do(second.m2(this.array(), this.array()));
    return uses;
  }}
  def a(): A = {{ return first; }}
  def b(): A = {{ return second; }}
  def is(truth: Bool): Bool = {{ return truth; }}
  def array(): Int[] = {{ var a: Int[]; a = new Int[{LENGTH}]; a[{LENGTH - 1}] = 1; return a; }}
  def use(a: Int[]): Int = {{ if (!(a == none)) uses = uses + a[{LENGTH - 1}]; return uses; }}
}}
class A {{
  var count: Count;
  def with(c: Count): A = {{ count = c; return this; }}{members("A")}
}}
class B extends A {{{members("B")}
}}
"""


def add_options(parser: argparse.ArgumentParser) -> None:
    del parser


def try_seed(seed: int, options: argparse.Namespace, scratch: Path) -> str:
    methods = Generator(seed).methods()
    run = Run(methods)
    for klass in "AB":
        run.evaluate(("call", 2, klass, ("new",), ("new",)), {}, set(), set(), set())
    heap = int((run.most_needed + 1.7) * 4 * LENGTH / USABLE)
    case = Case(scratch / f"lifetimes_{seed}.tool", output=f"{run.uses}\n".encode())
    case.path.write_text(f"// flags: --heap={heap}\n// expect: {run.uses}\n{source(methods)}")
    flags = f"--heap={heap} {'-O0' if seed % 3 == 0 else ''}"
    return fault_of(case, Configuration("tight", "tcc", flags), options.binaries)
