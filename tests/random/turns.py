"""Walks down a tree whose two branches are mirror images, or nearly so.

A seed gives a Tool program of recursions and loops that turn left or right, and on their way read,
store and copy nodes. Each piece is written in Tool and in Python, and the Python gives the output.
The last walk may meet a null child.

    tests/random/run turns build/bin tool --seeds 0-999
"""
import argparse
import random
from pathlib import Path
from typing import Any

from harness.case import Case
from harness.configuration import CONFIGURATIONS
from harness.judge import fault_of
from kernels import SANITIZED, wrap
from twins import Code, assign, both, indented, same, sequence, when

Sides = tuple[Code, Code]
MEMBERS = """  var k: Int; var v: Int; var lo: Node; var hi: Node;
  def init(key: Int, a: Node, b: Node): Node = { k = key; lo = a; hi = b; return this; }
  def key(): Int = { return k; }
  def less(a: Int, b: Int): Bool = { return a < b; }
  def left(): Node = { return lo; }
  def right(): Node = { return hi; }
  def setLo(c: Node): Node = { lo = c; return this; }
  def setHi(c: Node): Node = { hi = c; return this; }
  def withLo(c: Node): Node = { return new Node().init(k, c, hi); }
  def withHi(c: Node): Node = { return new Node().init(k, lo, c); }
  def grow(key: Int, step: Int, end: Node): Node = {
    if (step == 0) do(this.init(key, end, end));
    else do(this.init(key, new Node().grow(key - step, step / 2, end),
                      new Node().grow(key + step, step / 2, end)));
    return this; }
  def circle(): Node = { return this.init(5, this, this); }
  def sum(d: Int): Int = { var s: Int; s = k + 7 * v;
    if (0 < d) s = s + 3 * lo.sum(d - 1) + 5 * hi.sum(d - 1); return s; }"""


class Node:
    def __init__(self, key: int = 0, left: Any = None, right: Any = None):
        self.k, self.v, self.lo, self.hi = key, 0, left, right

    def key(self) -> int:
        return self.k

    def left(self) -> Any:
        return self.lo

    def right(self) -> Any:
        return self.hi

    def setLo(self, child: "Node") -> "Node":
        self.lo = child
        return self

    def setHi(self, child: "Node") -> "Node":
        self.hi = child
        return self

    def withLo(self, child: "Node") -> "Node":
        return Node(self.k, child, self.hi)

    def withHi(self, child: "Node") -> "Node":
        return Node(self.k, self.lo, child)

    def sum(self, d: int) -> int:
        below = 3 * self.lo.sum(d - 1) + 5 * self.hi.sum(d - 1) if d else 0
        return wrap(self.k + 7 * self.v + below)


def grow(key: int, step: int, end: Node) -> Node:
    if step == 0:
        return Node(key, end, end)
    return Node(key, grow(key - step, step // 2, end), grow(key + step, step // 2, end))


def field(name: str) -> Code:
    return Code(name, "this." + name)


def on_both(tool: str, python: str, *parts: Sides) -> Sides:
    return (both(tool, python, *(part[0] for part in parts)),
            both(tool, python, *(part[1] for part in parts)))


class Generator(random.Random):
    name = ""  # of the method that is being written

    def sides(self, values: list[Code]) -> Sides:
        """Mostly the same on both."""
        first = self.choice(values)
        return first, self.choice([first, first, self.choice(values)])

    def mirrored(self, one: Any, other: Any) -> Any:
        return self.choice([(one, other)] * 4 + [(other, one), (one, one)])

    def node(self) -> Sides:
        return self.choice([
            *[self.mirrored(field("lo"), field("hi"))] * 3,
            self.mirrored(same("p.left()"), same("p.right()")),
            self.mirrored(Code("lo.right()", "this.lo.right()"),
                          Code("hi.left()", "this.hi.left()")),
            *[self.sides([same("this"), same("p"), same("t"), field("lo")])] * 2])

    def number(self) -> Sides:
        return self.sides([*map(same, ["x", "x", "n", "1", "p.key()", "d"]), field("k"), field("v"),
                           Code("x + 2147483640", "wrap(x + 2147483640)"),
                           Code("lo.key()", "this.lo.key()")])

    def descent(self) -> Sides:
        form = f"{{}}.{self.name}({{}}, d - 1, {{}})"
        key = self.sides([same("x")] * 3 + [field("k")])
        return on_both(form, form, self.node(), key, self.node())

    def copy(self, inner: Sides) -> Sides:
        other = self.node()
        first, second = self.choice([((inner[0], other[1]), (other[0], inner[1])), (inner, other)])
        return on_both("new Node().init({}, {}, {})", "Node({}, {}, {})", self.number(), first,
                       second)

    def store(self, value: Sides) -> Sides:
        places = self.choice([self.mirrored(field("lo"), field("hi")),
                              self.sides([same("found"), same("t"), same("p")])])
        return on_both("{} = {};", "{} = {}", places, value)

    def through_methods(self, child: Sides) -> Sides:
        verb = self.choice(["set", "with"])
        names = self.mirrored(same(verb + "Lo"), same(verb + "Hi"))
        holder = self.sides([same("this"), same("p"), same("p"), field("lo")])
        call = on_both("{}.{}({})", "{}.{}({})", holder, names, child)
        return self.choice([self.store(call), on_both("do({});", "{}", call)])

    def aside(self) -> Sides:
        places = self.sides([same("n"), same("x"), field("v")])
        return self.choice([on_both("{} = {};", "{} = {}", places, self.number()),
                            self.store(self.node())])

    def turn(self, step: Sides, key: Code) -> Code:
        steps = [self.aside() for _ in range(self.choice([0, 0, 1, 2]))] + [step]
        if self.random() < 0.3:
            steps.append(self.choice([(self.aside()[0], same("")), (same(""), self.aside()[1])]))
        self.shuffle(steps)
        less, greater = (sequence([each[side] for each in steps]) for side in (0, 1))
        cases = [(both("x < {}", "x < {}", key), less), (both("{} < x", "{} < x", key), greater),
                 (both("x == {}", "x == {}", key), self.aside()[0])]
        if self.random() < 0.4:
            helped = both("this.less(x, {})", "x < {}", key)
            return when(self.choice([cases[0][0], helped, same("x < d + 5")]), less, greater)
        self.shuffle(cases)
        return when(*cases[0], when(*cases[1], self.choice([cases[2][1]] * 3 + [None])))

    def tallies(self) -> Code:
        amounts = [same(f"n + {each}") for each in ("1", "p.key()", "t.key()", "p.left().key()")]
        count = when(same(self.choice(["p.key() < 6", "3 < d", "t.key() < p.key()"])),
                     assign("n", self.choice(amounts)),
                     self.choice([None, assign("x", same("x + p.key()"))]))
        body = sequence([count, assign("p", same("p.left()")), assign("d", same("d - 1"))])
        return both("while (0 < d) {{ {} }}", "while 0 < d:\n{}", indented(body))

    def search(self, name: str) -> Code:
        """One expression, whose parts come in any order."""
        key = self.choice([field("k"), same("p.key()")])
        form = f"{{}}.{name}({{}}, d - 1, {{}})"
        calls = on_both(form, form, self.mirrored(field("lo"), field("hi")),
                        self.sides([same("x")] * 5 + [field("k")]), self.sides([same("p")]))
        less, greater = both("x < {}", "x < {}", key), both("{} < x", "{} < x", key)
        other = self.choice([greater] * 4 + [both("!({})", "not {}", less), same("d < x")])
        parts = [both("{} && {}", "{} and {}", *each) for each in zip((less, other), calls)]
        parts.append(self.choice([both("x == {}", "x == {}", key)] * 3 + [same("d == 2")]))
        self.shuffle(parts)
        whole = self.choice([("0 < d && ({} || {} || {})", "0 < d and ({} or {} or {})"),
                             ("d == 0 || ({} || ({} || {}))", "d == 0 or {} or {} or {}"),
                             ("0 < d && ({} || {}) && !({})", "0 < d and ({} or {}) and not ({})")])
        return both(*whole, *parts)

    def method(self, name: str) -> Code:
        self.name = name
        if self.random() < 0.1:
            return self.tallies()
        if self.random() < 0.3:
            step = on_both("p = {};", "p = {}", self.mirrored(same("p.left()"), same("p.right()")))
            moves = [assign("p", same("p.left()"))] * (self.random() < 0.2)
            turn = self.choice([self.turn(step, same("p.key()")), sequence(
                [assign("n", same("p.key()")), *moves, self.turn(step, same("n"))])])
            body = sequence([turn, assign("d", same("d - 1"))])
            return both("while (0 < d) {{ {} }}", "while 0 < d:\n{}", indented(body))
        call = self.descent()
        step = self.choice([self.store(call), self.store(call), self.store(self.copy(call)),
                            on_both("do({});", "{}", call), self.through_methods(call),
                            self.through_methods(call)])
        turn = self.turn(step, self.choice([field("k"), same("p.key()")]))
        return self.choice([when(same("0 < d"), turn),
                            when(same("d < 1"), assign("n", same("3")), turn)])


def whole_method(name: str, walk: Code) -> str:
    """Gives it in Tool, and adds it to the Python class."""
    total = "v * 3 + n + x + t.key() + p.key()"
    body = sequence([assign("found", same("this")), assign("t", same("p")), assign("n", same("2")),
                     walk, Code(f"v = {total};", f"this.v = wrap(this.{total})")])
    names: dict[str, Any] = {"Node": Node, "wrap": wrap}
    exec(f"def method(this, x, d, p):\n{indented(body).python}\n return found", names)
    setattr(Node, name, names["method"])
    return f"""  def {name}(x: Int, d: Int, p: Node): Node = {{
    var found: Node; var t: Node; var n: Int;
    {body.tool}
    return found; }}
"""


def whole_search(name: str, test: Code) -> str:
    """The same for a search, with a method that shows what it gives."""
    setattr(Node, name + "has", eval(f"lambda this, x, d, p: {test.python}"))
    use = when(same(f"this.{name}has(x, d, p)"), assign("n", same("40")))
    return (f"  def {name}has(x: Int, d: Int, p: Node): Bool = {{ return {test.tool}; }}\n"
            + whole_method(name, use))


def good_walk(name: str, x: int) -> tuple[str, str]:
    """Over a tree whose leaves lead to a circle. Gives the statements and their output."""
    end = Node(5)
    end.lo = end.hi = end
    tree = grow(8, 4, end)
    found = getattr(tree, name)(x, 4, tree)
    return (f"tree = new Node().grow(8, 4, new Node().circle()); found = tree.{name}({x}, 4, tree);"
            " println(found.sum(3) + 11 * tree.sum(4));",
            f"{wrap(found.sum(3) + 11 * tree.sum(4))}\n")


def failing_walk(name: str) -> str:
    """Over a tree that ends too soon. Nothing, if the walk does not notice."""
    tree = grow(8, 4, Node())
    try:
        getattr(tree, name)(3, 6, tree)
    except AttributeError:
        return f"tree = new Node().grow(8, 4, new Node()); found = tree.{name}(3, 6, tree);"
    return ""


def program(seed: int) -> tuple[str, str, bool]:
    """The source, its output, and whether it ends in an error."""
    generator = Generator(seed)
    names = [f"m{index}" for index in range(30)]
    methods = "".join(whole_method(name, generator.method(name)) for name in names[5:])
    methods += "".join(whole_search(name, generator.search(name + "has")) for name in names[:5])
    walks = [good_walk(name, x) for name in names for x in generator.sample(range(17), 3)]
    last = failing_walk(generator.choice(names))
    lines = "\n    ".join([*(statements for statements, _ in walks), last])
    return f"""program Turns {{ do(new Walks().run()); }}
class Walks {{
  def run(): Int = {{ var tree: Node; var found: Node;
    {lines} return 0; }}
}}
class Node {{
{MEMBERS}
{methods}}}
""", "".join(output for _, output in walks), bool(last)


def add_options(parser: argparse.ArgumentParser) -> None:
    pass


def try_seed(seed: int, options: argparse.Namespace, scratch: Path) -> str:
    source, output, fails = program(seed)
    case = Case(scratch / f"turns_{seed}.tool", output=output.encode(), fails=fails,
                status=int(fails))
    case.path.write_text(source)
    configuration = SANITIZED if seed % 15 == 0 else CONFIGURATIONS["forced"]
    return fault_of(case, configuration, options.binaries)
