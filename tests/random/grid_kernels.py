"""Kernels over a grid of `k` rows, whose rounds ask about its edges or wrap round them."""
from long_kernels import LongKernels, Place, add, compare, negation
from twins import Code, assign, both, indented, same, sequence, when

HELPERS = """  def cell(a: Int[], x: Int, y: Int, w: Int, h: Int): Int = { var r: Int;
    if (x < 0 || y < 0 || !(x < w) || !(y < h)) r = 7; else r = a[y * w + x]; return r; }
  def wrapped(v: Int, w: Int): Int = { if (v < 0) v = v + w; if (w - 1 < v) v = v - w; return v; }
  def around(a: Int[], x: Int, y: Int, w: Int, h: Int): Int = { var s: Int; var i: Int; var d: Int;
    d = 0 - 1; while (d < 2) { i = 0 - 1;
      while (i < 2 && d == 0 || i < 0) { s = s * 3 + this.cell(a, x + i, y + d, w, h); i = i + 1; }
      d = d + 1; }
    return s; }"""


def cell(a: list[int], x: int, y: int, w: int, h: int) -> int:
    return a[y * w + x] if 0 <= x < w and 0 <= y < h else 7


def wrapped(v: int, w: int) -> int:
    v += w if v < 0 else 0
    return v - w if w - 1 < v else v


def around(a: list[int], x: int, y: int, w: int, h: int) -> int:
    total = 0
    for i, d in [(-1, -1), (-1, 0), (0, 0), (1, 0), (-1, 1)]:
        total = total * 3 + cell(a, x + i, y + d, w, h)
    return (total + 2**31) % 2**32 - 2**31


def call(function: str, *arguments: Code) -> Code:
    form = f"{function}({', '.join(['{}'] * len(arguments))})"
    return both("this." + form, form, *arguments)


def counting(counter: str, first: int, test: Code, body: list[Code]) -> Code:
    return both("{} while ({}) {{ {} }}", "{}\nwhile {}:\n{}", assign(counter, same(str(first))),
                test, indented(sequence([*body, assign(counter, same(f"{counter} + 1"))])))


class GridKernels(LongKernels):
    width = same("n")

    def kernels(self) -> list[Code]:
        return [self.with_start(self.grid) for _ in range(16)]

    def arguments(self) -> tuple[int, int]:
        return self.choice([1, 2, 3, 5, 5, 6, 7]), self.choice([0, 1, 2, 3, 5, 8, 20, 21, 21, 22])

    def near(self, middle: Code, shifts: tuple[int, ...] = (-2, -1, -1, 0, 0, 1, 1, 2)) -> Code:
        shift = self.choice(shifts)
        form = f"{{}} {'-' if shift < 0 else '+'} {abs(shift)}" if shift else "{}"
        return both(form, form, middle)

    def axis(self) -> tuple[Code, Code]:
        """A counter and its end."""
        return self.choice([(same("j"), self.width)] * 3 + [(same("y"), same("k"))])

    def edge_test(self, depth: int = 1) -> Code:
        counter, end = self.axis()
        sides = [self.near(counter), self.near(self.choice([same("0"), end]))]
        self.shuffle(sides)
        test = compare(sides[0], self.choice(["<", "<", "=="]), sides[1])
        test = self.choice([test, test, negation(test)])
        if depth and self.random() < 0.4:
            other = self.choice([self.edge_test(0), compare(self.element(), "<", same("80"))])
            tool, python = self.choice([("&&", "and"), ("||", "or")])
            return both(f"({{}} {tool} {{}})", f"({{}} {python} {{}})",
                        *self.sample([test, other], 2))
        return test

    def coordinate(self, counter: Code, end: Code) -> Code:
        near = self.near(counter)
        clamped = call("max", same("0"), call("min", near, self.near(end, (-1,))))
        return self.choice([counter, counter, clamped, call("wrapped", near, end),
                            call("positive", near, end), call("mod", add(near, end), end),
                            call("mod", self.near(counter, (0, 1, 2)), end)])

    def place(self) -> Place:
        row = self.choice([same("y"), self.coordinate(same("y"), same("k"))])
        column = self.coordinate(same("j"), self.width)
        return same(self.choice("aab")), both("{} * ({}) + {}", "{} * ({}) + {}",
                                              row, self.width, column)

    def neighbour(self) -> Code:
        grid = [same("a"), self.near(same("j")), self.near(same("y")), self.width, same("k")]
        return self.choice([self.element(), self.element(), same("t"), call("cell", *grid),
                            call("cell", *grid), call("around", *grid)])

    def statement(self, depth: int = 1) -> Code:
        if depth and self.random() < 0.6:
            test = self.choice([self.edge_test()] * 3 + [compare(self.element(), "<", same("80"))])
            return when(test, self.statement(0), self.choice([None, self.statement(depth - 1)]))
        here = same(self.choice("bba")), both("y * ({}) + j", "y * ({}) + j", self.width)
        counted = sequence([self.store(here, same("1")), assign("x", add(same("x"), same("1")))])
        return self.choice([
            assign("x", add(both("{} * 3", "{} * 3", same("x")), self.neighbour())), counted,
            assign("t", self.choice([self.near(same("j")), same("0"), self.neighbour()])),
            self.store(here, add(self.neighbour(), self.neighbour()))])

    def grid(self) -> Code:
        self.width = self.choice([same("n")] * 4 + [same("n - 1"), same("n + 1"), same("20"),
                                                    Code("a.length - 130", "len(a) - 130")])
        body = [self.statement() for _ in range(self.choice([1, 2, 3, 4]))]
        test = self.choice([compare(same("j"), "<", self.width)] * 5 + [
            negation(compare(self.near(self.width, (-1, 0)), "<", same("j")))])
        row = counting("j", self.choice([0, 0, 0, 1, 3]), test, body)
        return counting("y", 0, same("y < k"), [row])
