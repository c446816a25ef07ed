"""Loops whose rounds make lists, and may or may not keep them. No kept list may be overwritten.

A round that keeps nothing lets the collector use its memory again. A seed gives a Tool program of
such loops, some nested, in which a list now and then gets away: through a variable, a field, a
result, or a call that does one of these. Each piece is written in Tool and in Python, and the
Python gives the output. Under Boehm's collector every object is given back on its own. A cell
keeps its number in an array too, since larger blocks are given back in another way.

    tests/random/run rounds build/bin tool --seeds 0-999
"""
import argparse
import random
from pathlib import Path
from typing import Any

from harness.case import Case
from harness.configuration import CONFIGURATIONS, Configuration
from harness.judge import fault_of
from kernels import wrap
from twins import Code, assign, both, indented, same, sequence, when

ONE_BY_ONE = Configuration("one-by-one", "tcc -DRT_COLLECT_EVERY=100000", "--gc=boehm", "-lgc")
NAMES = "pqr"
CLASSES = """class Cell {
  var number: Int; var next: Cell; var block: Int[];
  def init(n: Int, rest: Cell): Cell = { block = new Int[70 + 9 * n];
    number = n + block[69]; block[69] = number; next = rest; return this; }
  def value(): Int = { var v: Int; if (number == 0) v = 0; else v = block[69]; return v; }
  def link(rest: Cell): Cell = { next = rest; return this; }
  def linkLater(rest: Cell, n: Int): Cell = { var r: Cell;
    if (n == 0) r = this.link(rest); else r = this.linkLater(rest, n - 1); return r; }
  def linkNext(rest: Cell): Cell = { do(next.link(rest)); return this; }
  def linkAt(rest: Cell, n: Int): Cell = {
    if (n == 0) next = rest; else do(next.linkAt(rest, n - 1)); return this; }
  def offer(rest: Cell): Cell = { return rest; }
  def rest(): Cell = { return next; }
  def either(other: Cell, n: Int): Cell = { var r: Cell;
    if (n == 1) r = this; else r = other; return r; }
  def sum(n: Int): Int = { var s: Int;
    if (n == 0) s = 0; else s = this.value() + 3 * next.sum(n - 1); return s; }
}
class Taker extends Cell { def offer(rest: Cell): Cell = { next = rest; return rest; } }"""
MEMBERS = """  var held: Cell; var end: Cell;
  def start(): K = { end = new Taker(); held = end.link(end); return this; }
  def hold(c: Cell): Cell = { held = c; return c; }
  def ring(): Cell = { var c: Cell; c = new Cell(); return c.link(c); }
  def list(n: Int, rest: Cell): Cell = { var i: Int; i = 0;
    while (i < 3) { rest = new Cell().init(n + i, rest); i = i + 1; } return rest; }"""


class Cell:
    def __init__(self, number: int = 0, rest: Any = None, takes: bool = False):
        self.number, self.next, self.takes = number, rest, takes

    def link(self, rest: "Cell") -> "Cell":
        self.next = rest
        return self

    def linkLater(self, rest: "Cell", _: int) -> "Cell":
        return self.link(rest)

    def linkNext(self, rest: "Cell") -> "Cell":
        self.next.link(rest)
        return self

    def linkAt(self, rest: "Cell", n: int) -> "Cell":
        self.next.linkAt(rest, n - 1) if n else self.link(rest)
        return self

    def offer(self, rest: "Cell") -> "Cell":
        return self.link(rest).next if self.takes else rest

    def rest(self) -> "Cell":
        return self.next

    def either(self, other: "Cell", n: int) -> "Cell":
        return self if n == 1 else other

    def sum(self, n: int) -> int:
        return wrap(self.number + 3 * self.next.sum(n - 1)) if n else 0


class Keeper:
    def __init__(self) -> None:
        self.end = self.held = Cell(takes=True)
        self.end.link(self.end)

    def hold(self, cell: Cell) -> Cell:
        self.held = cell
        return cell

    def ring(self) -> Cell:
        cell = Cell()
        return cell.link(cell)

    def list(self, n: int, rest: Cell) -> Cell:
        return Cell(n + 2, Cell(n + 1, Cell(n, rest)))


class Generator(random.Random):
    shuns_fields = False  # then a round may well reach nothing but what it made

    def name(self) -> Code:
        if self.shuns_fields and self.random() < 0.9:
            return same(self.choice(NAMES))
        return self.choice([*map(same, NAMES), Code("held", "this.held"), Code("end", "this.end")])

    def cell(self, depth: int = 2) -> Code:
        if depth == 0 or self.random() < 0.25:
            return self.name()
        form = self.choices(
            ["this.list(i + j * 7, {})", "{}.rest()", "{}.either({}, i)", "{}.link({})",
             "{}.linkLater({}, 2)", "{}.linkNext({})", "{}.offer({})", "this.hold({})",
             "{}.linkAt({}, 4)"], [12, 2, 3, 2, 1, 1, 1, 0.5, 2])[0]
        return both(form, form, *(self.cell(depth - 1) for _ in range(form.count("{}"))))

    def use(self, cell: Code) -> Code:
        return assign("x", both("x * 5 + {}.sum(9)", "wrap(x * 5 + {}.sum(9))", cell))

    def statement(self, counters: str) -> Code:
        kind = self.random()
        if self.shuns_fields and kind > 0.8:  # it finds an older cell at the end of its own
            link = f".linkAt(this.ring(), {self.choice([0, 1, 1])})"
            cell = Code("new Cell().init(i, held)" + link, "Cell(i, this.held)" + link)
            return when(same("i == 1"), self.use(cell))
        if kind < 0.15 and counters:
            return self.loop(counters)
        if kind < 0.3:
            return when(same(f"i == {self.randint(0, 2)}"), self.statement(""))
        return assign(self.choice(NAMES), self.cell()) if kind < 0.7 else self.use(self.cell())

    def loop(self, counters: str) -> Code:
        counter = counters[0]
        self.shuns_fields = self.random() < 0.5
        older = self.choice([self.name(), Code("end", "this.end")])
        if self.shuns_fields:
            older = same("this.ring()")
        fresh = [assign(name, both("this.list(i + 20, {})", "this.list(i + 20, {})", older))
                 for name in self.sample(NAMES, self.randint(1 + self.shuns_fields, 3))]
        body = [*fresh, *(self.statement(counters[1:]) for _ in range(self.randint(1, 3))),
                assign(counter, same(f"{counter} + 1"))]
        return both("{} while ({}) {{ {} }}", "{}\nwhile {}:\n{}", assign(counter, same("0")),
                    same(f"{counter} < 4"), indented(sequence(body)))

    def method(self) -> Code:
        start = [assign(name, Code(f"this.list({n}, end)", f"this.list({n}, this.end)"))
                 for n, name in enumerate(NAMES)]
        last = [self.use(self.name()) for _ in range(self.randint(0, 2))]
        return sequence([*(assign(name, same("0")) for name in "ijx"), *start, self.loop("ij"),
                         *last])


def program(seed: int) -> tuple[str, str]:
    generator = Generator(seed)
    bodies = [generator.method() for _ in range(40)]
    output = ""
    for body in bodies:
        names: dict[str, Any] = {"this": Keeper(), "wrap": wrap, "Cell": Cell}
        exec(body.python, names)
        output += f"{wrap(names['x'] + names['this'].held.sum(9) + names['this'].end.sum(9))}\n"
    variables = " ".join([*(f"var {name}: Int;" for name in "ijx"),
                          *(f"var {name}: Cell;" for name in NAMES)])
    methods = "".join(f"  def m{index}(): Int = {{ {variables}\n    {body.tool}\n"
                      "    return x + held.sum(9) + end.sum(9); }\n"
                      for index, body in enumerate(bodies))
    calls = "".join(f"  println(new K().start().m{index}());\n" for index in range(len(bodies)))
    return f"program Rounds {{\n{calls}}}\n{CLASSES}\nclass K {{\n{MEMBERS}\n{methods}}}\n", output


def add_options(parser: argparse.ArgumentParser) -> None:
    pass


def try_seed(seed: int, options: argparse.Namespace, scratch: Path) -> str:
    source, output = program(seed)
    case = Case(scratch / f"rounds_{seed}.tool", output=output.encode())
    case.path.write_text(source)
    for configuration in (ONE_BY_ONE, CONFIGURATIONS["forced"]):
        fault = fault_of(case, configuration, options.binaries)
        if fault:
            return f"{configuration.name}: {fault}"
    return ""
