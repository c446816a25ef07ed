"""Tight loops in the shapes that the passes for speed rewrite, which general programs seldom have.

A seed gives a Tool program of small loops: conditional stores and choices over arrays that may be
the same one, fixed elements that the loop overwrites or uses as bounds, tests of the counter,
arrays behind accessors, cursors that the data steers, scans, arrays of flags, steps round a ring,
and arithmetic in immutable objects that variables share. One seed in five has those. The
others have long searches, grids with edges, or the kernels of mixed_kernels.py or
counting_kernels.py. Each piece is written in Tool and in Python, and the Python gives the output.

    tests/random/run kernels build/bin tool --seeds 0-999
"""
import argparse
from pathlib import Path

from counting_kernels import CountingKernels
from grid_kernels import HELPERS, GridKernels, around, cell, wrapped
from harness.case import Case
from harness.configuration import CONFIGURATIONS, SANITIZE, Configuration
from harness.judge import fault_of
from long_kernels import LongKernels
from mixed_kernels import COMPARATORS, MixedKernels
from short_kernels import ShortKernels
from twins import Code, sequence

GENERATORS = (ShortKernels, LongKernels, GridKernels, MixedKernels, CountingKernels)
SANITIZED = Configuration("sanitizers", f"gcc -O1 {SANITIZE}")
PAIR = """class Pair {
  var x: Int; var y: Int;
  def init(a: Int, b: Int): Pair = { x = a; y = b; return this; }
  def first(): Int = { return x; }
  def second(): Int = { return y; }
  def plus(p: Pair): Pair = { return new Pair().init(x + p.second(), y - p.first()); }
  def larger(p: Pair): Pair = { var r: Pair; if (x < p.first()) r = p; else r = this; return r; }
}
class Box {
  var cells: Int[];
  def init(c: Int[]): Box = { cells = c; return this; }
  def get(i: Int): Int = { return cells[i]; }
  def put(i: Int, v: Int): Int = { cells[i] = v; return v; }
  def swap(i: Int, j: Int): Int = {
    var t: Int; t = cells[i]; cells[i] = cells[j]; cells[j] = t; return 0; }
}
class Ring {
  var size: Int;
  def resize(s: Int): Ring = { size = s; return this; }
  def reduce(v: Int): Int = { return v - v / size * size; }
  def next(i: Int): Int = { return i + 1 - (i + 1) / size * size; }
}
class OtherRing extends Ring {
  def resize(s: Int): Ring = { var t: Int; t = s; size = t; return this; }
}"""


def wrap(number: int) -> int:
    return (number + 2**31) % 2**32 - 2**31


def get(array: list[int], index: int) -> int:
    return array[index if index >= 0 else len(array)]


def put(array: list[int], index: int, value: int) -> None:
    array[index if index >= 0 else len(array)] = value


def swap(array: list[int], i: int, j: int) -> None:
    array[i], array[j] = get(array, j), get(array, i)


def mod(a: int, m: int) -> int:
    return abs(a) % abs(m) * (-1 if a < 0 else 1)


def divide(a: int, b: int) -> int:
    return wrap(abs(a) // abs(b) * (-1 if (a < 0) != (b < 0) else 1))


def text(*pieces: object) -> str:
    return "".join(map(str, pieces))


def run(kernel: Code, generator: ShortKernels, aliased: bool, k: int, n: int) -> list[object]:
    def fresh(step: int) -> list[int]:
        return [(i * step + 3) % generator.modulus for i in range(generator.size)]

    a = fresh(67)
    b = a if aliased else fresh(22)
    shown = []
    names = {"a": a, "b": b, "k": k, "n": n, "x": 2, "wrap": wrap, "get": get, "put": put,
             "SIZE": generator.size, "swap": swap, "mod": mod, "divide": divide,
             "cell": cell, "wrapped": wrapped, "around": around, "weight": k if k > 1 else 1,
             "text": text, "show": shown.append, "fuel": iter([True] * 10_000),
             "lower": lambda a, i, v: put(a, i, min(get(a, i), v)),
             "positive": lambda a, m: mod(a, m) + (m if mod(a, m) < 0 else 0),
             "plus": lambda p, q: (wrap(p[0] + q[1]), wrap(p[1] - q[0])),
             "larger": lambda p, q: q if p[0] < q[0] else p}
    exec(sequence([*generator.methods, kernel]).python, names)
    return [*shown, names["x"], *a, *b]


def program(seed: int) -> tuple[str, str, bool]:
    """The source, its output, and whether it ends in an error. Only the last call may."""
    generator = GENERATORS[seed % len(GENERATORS)](seed)
    kernels = generator.kernels()
    calls, output, failing = [], [], []
    for index, kernel in enumerate(kernels):
        for aliased in (False, True):
            k, n = generator.arguments()
            call = (f"a = this.fresh(67); b = {'a' if aliased else 'this.fresh(22)'}; "
                    f"println(this.m{index}(a, b, {k}, {n})); do(this.show(a).show(b));")
            try:
                output += run(kernel, generator, aliased, k, n)
                calls.append(call)
            except (IndexError, ZeroDivisionError):
                if "show(" not in kernel.python:  # what it had printed would be lost
                    failing.append(call)
            except (AssertionError, RecursionError):  # it might never end
                pass
    methods = "\n".join(f"""  def m{index}(a: Int[], b: Int[], k: Int, n: Int): Int = {{
    var j: Int; var x: Int; var y: Int; var t: Int; var p: Pair; var q: Pair; var r: Pair;
    var f: Int[]; var g: Int[]; var ring: Ring; var item: Item; var s: String; var u: String;
    var aBox: Box; var bBox: Box; aBox = new Box().init(a); bBox = new Box().init(b);
    item = this.item(k);
    x = 2; {kernel.tool} return x; }}""" for index, kernel in enumerate(kernels))
    lines = "\n    ".join(calls + generator.sample(failing, min(len(failing), 1)))
    return f"""program Kernels {{ do(new K().run()); }}
{PAIR}
class Item {{ def weight(): Int = {{ return 1; }} def weigh(w: Int): Item = {{ return this; }} }}
class Heavy extends Item {{ var own: Int;
  def weight(): Int = {{ return own; }} def weigh(w: Int): Item = {{ own = w; return this; }} }}
class K {{
  var total: Int;
  def run(): Int = {{ var a: Int[]; var b: Int[];
    {lines} return 0; }}
  def fresh(step: Int): Int[] = {{ var a: Int[]; var i: Int; a = new Int[{generator.size}];
    while (i < a.length) {{ a[i] = this.mod(i * step + 3, {generator.modulus}); i = i + 1; }}
    return a; }}
  def max(a: Int, b: Int): Int = {{ var m: Int; if (a < b) m = b; else m = a; return m; }}
  def min(a: Int, b: Int): Int = {{ if (b < a) a = b; return a; }}
  def item(k: Int): Item = {{ var it: Item;
    if (k < 2) it = new Item(); else it = new Heavy().weigh(k); return it; }}
  def lower(a: Int[], i: Int, v: Int): Int = {{ a[i] = this.min(a[i], v); return v; }}
  def at(row: Int, column: Int): Int = {{ return row * 2 + column; }}
  def mod(a: Int, m: Int): Int = {{ return a - a / m * m; }}
  def positive(a: Int, m: Int): Int = {{
    var r: Int; r = a - a / m * m; if (r < 0) r = r + m; return r; }}
  def show(a: Int[]): K = {{ var i: Int;
    while (i < a.length) {{ println(a[i]); i = i + 1; }} return this; }}
{HELPERS}
{COMPARATORS}
{sequence(generator.methods).tool}
{methods}
}}
""", "".join(f"{number}\n" for number in output), bool(failing)


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--sanitize-every", type=int, default=14, metavar="N")


def try_seed(seed: int, options: argparse.Namespace, scratch: Path) -> str:
    source, output, fails = program(seed)
    case = Case(scratch / f"kernels_{seed}.tool", output=output.encode(), fails=fails,
                status=int(fails))
    case.path.write_text(source)
    is_sanitized = seed % options.sanitize_every == 0
    return fault_of(case, SANITIZED if is_sanitized else CONFIGURATIONS["forced"], options.binaries)
