"""Array loops in the shapes that the passes for speed rewrite, written with what Tool lacks.

A seed gives a COOL, Hobbes or Woolite program of small kernels, which must behave as it does with
-O0. Standard input picks the kernel, so that an error in one hides no other. Every count ends: only
its step assigns its counter, nothing assigns its bounds, and `continue` never skips the step.

    tests/random/run loops build/bin cool --seeds 0-999
    tests/random/run loops build/bin hobbes --seeds 17 --kernel 4 --keep /tmp/found
"""
import argparse
import functools
import random
from pathlib import Path
from typing import Callable, NamedTuple

from harness.case import Case
from harness.configuration import SANITIZE
from harness.judge import Fault, build_c, call, check_compilation, check_run, require
from harness.languages import LANGUAGES
from loop_spellings import Spelling

KERNELS = 36
SANITIZED = f"gcc -DRT_NO_PRAGMA {SANITIZE}"
# The arrays a, b and c, the count n, a fixed index m, and the width w of a matrix. The last calls
# come to the end of the arrays, where many kernels fail.
CALLS = ["p, q, r, 40, 3, 20", "p, p, r, 37, 17, 18", "p, q, p, 35, 2, 17", "p, q, r, 0, 0, 0",
         "shared, q, q, 33, 5, 16", "p, q, r, 899, 1, 29", "p, q, r, 900, 1, 30"]


class Scope(NamedTuple):
    """What a statement may use. Its few elements recur, as the passes need."""
    arrays: list[str]
    variables: list[str]  # those that it may assign
    counters: list[str]
    elements: list[str]
    jumps: list[str]
    squares: list[str] = []  # that a test around the statement keeps from overflowing


class Generator(random.Random):
    spell: Spelling
    declared: list[str]  # the locals of the kernel that is being written
    is_regular: bool  # its loops all rise by one, which most passes ask for

    def pick(self, *choices):
        return self.choice(choices)

    def chance(self, probability: float) -> bool:
        return self.random() < probability

    def oddity(self, probability: float) -> bool:
        return not self.is_regular and self.chance(probability)

    def new_local(self) -> str:
        self.declared.append(f"v{len(self.declared)}")
        return self.declared[-1]

    def add(self, place: str, amount: str) -> str:
        return self.spell("assign", place, f"{place} + {amount}")

    def index(self, scope: Scope) -> str:
        i, outer = scope.counters[-1], scope.counters[0]
        return self.pick(*[i] * 8, f"{i} - 1", f"{i} + 1", f"{i} + m", f"n - {i}", f"{i} * 2",
                         "m", "m", "0", "k", outer, f"{outer} * w + {i}")

    def element(self, scope: Scope) -> str:
        if scope.elements and self.chance(0.7):
            return self.choice(scope.elements)
        return f"{self.choice(scope.arrays)}[{self.index(scope)}]"

    def place(self, scope: Scope) -> str:
        return self.pick(self.element(scope), self.choice(scope.variables))

    def operand(self, scope: Scope) -> str:
        if scope.squares and self.chance(0.5):
            return self.choice(scope.squares)
        if self.chance(0.8):
            return self.place(scope)
        return self.pick(scope.counters[-1], "k", "1", "7", f"get(a, {self.index(scope)})")

    def value(self, scope: Scope) -> str:
        left, right = self.operand(scope), self.operand(scope)
        forms = {"if value": (self.test(scope), left, right), "test value": (self.test(scope),),
                 "assign value": (self.choice(scope.variables), left)}
        return self.pick(*[left] * 6, *(f"({left} {sign} {right})" for sign in "++-*"),
                         f"max({left}, {right})", f"({left} / {self.pick('10', 'w')})",
                         *(self.spell(form, *parts) for form, parts in forms.items()
                           if self.spell.has(form)))

    def test(self, scope: Scope) -> str:
        if self.chance(0.15):
            return self.spell(self.pick("and", "and", "or"), self.test(scope), self.test(scope))
        left, right = self.element(scope), self.operand(scope)
        if self.chance(0.25):
            left = scope.counters[-1] + self.pick("", "", " + 1", " - 1")
            right = self.pick("0", "m", "n", "n - 1")
        return self.pick(*(f"({left} {sign} {right})" for sign in ("<", "<", ">", "<=", ">=")),
                         self.spell(self.pick("equal", "unequal"), left, right))

    def assignment(self, scope: Scope) -> str:
        if self.spell.has("row") and self.chance(0.04):
            return self.spell("assign", self.choice(scope.arrays), self.pick("b", "c", "rows[0]"))
        place, value = self.place(scope), self.value(scope)
        return self.pick(self.add(place, value), self.add(place, value), self.add("k", "1"),
                         self.spell("assign", place, value), self.spell("assign", place, value))

    def branch(self, scope: Scope) -> str:
        sides = [self.block(scope, self.assignment) for _ in range(self.pick(1, 2))]
        if scope.jumps and self.chance(0.2):
            jump = self.spell(self.choice(scope.jumps))
            sides[0] = self.pick(jump, self.spell.block(sides[0], jump))
        return self.spell("if else" if sides[1:] else "if", self.test(scope), *sides)

    def keep_best(self, scope: Scope) -> str:
        best, candidate = self.place(scope), self.element(scope)
        stores = [self.spell("assign", best, candidate), self.assignment(scope)]
        return self.spell("if", f"{candidate} {self.pick('<', '>')} {best}",
                          self.spell.block(*stores[:self.pick(1, 1, 2)]))

    def bounded(self, scope: Scope) -> str:
        """A pass that moves the square out of its branch must let it wrap."""
        number = self.pick("noise", "noise", "y", self.element(scope))
        limit = 46340 if number == "noise" else 100
        test = self.spell("and", f"(0 < {number})", f"({number} < {limit})")
        if self.chance(0.6):
            test = self.spell("and", self.test(scope), test)
        inner = scope._replace(squares=[f"({number} * {number})"])
        return self.spell("if", test, self.block(inner, self.pick(self.assignment, self.statement)))

    def scan(self, scope: Scope) -> str:
        """It ends at the latest when the cursor leaves the array."""
        sign = self.pick("+", "+", "-")
        ahead = f"{self.choice(scope.arrays)}[{self.pick('k', 'k', f'k {sign} 1')}]"
        test = f"({ahead} {self.pick('<', '>', '<=')} {self.operand(scope)})"
        if self.chance(0.4):
            test = self.spell("and", "(k < n)" if sign == "+" else "(0 < k)", test)
        return self.spell("while", test, self.spell("assign", "k", f"k {sign} 1"))

    def test_flags(self, scope: Scope) -> str:
        def flag(array: str) -> str:
            return f"({array}[{self.index(scope)}] {self.pick('<', '>')} {self.pick(10, 35, 60)})"

        parts = [flag(array) for array in self.sample(["a", "b", "c", "shared"], self.pick(3, 4))]
        if self.chance(0.3):
            parts[self.randrange(len(parts))] = self.test(scope)
        chain = functools.reduce(functools.partial(self.spell, self.pick("and", "or")), parts)
        return self.spell("if", chain, self.block(scope, self.assignment))

    def carry(self, scope: Scope) -> str:
        digit = self.element(scope)
        return self.spell.block(self.spell("assign", "y", f"{digit} * {self.operand(scope)} + x"),
                                self.spell("assign", "x", "y / 10"),
                                self.spell("assign", digit, "y - x * 10"))

    def statement(self, scope: Scope) -> str:
        if len(scope.counters) == 1 and self.chance(0.1):
            return self.loop(scope, "w", self.round)
        if self.chance(0.3):
            return self.pick(self.scan, self.test_flags, self.carry, self.bounded)(scope)
        return self.pick(self.assignment, self.branch, self.branch, self.keep_best)(scope)

    def block(self, scope: Scope, part: Callable[[Scope], str]) -> str:
        """One or two parts, perhaps within locals that hold a value or an index."""
        if self.chance(0.75):
            return self.spell.block(*(part(scope) for _ in range(self.pick(1, 1, 2))))
        local = self.new_local()
        start, inner = self.pick(
            (self.value(scope), scope._replace(variables=scope.variables + [local] * 3)),
            (self.index(scope), scope._replace(elements=scope.elements + [f"a[{local}]"] * 2)))
        return self.spell("let", local, start, self.block(inner, part))

    def round(self, scope: Scope) -> str:
        return self.block(scope, self.statement)

    def sum_into_element(self, scope: Scope) -> str:
        total, term = scope.elements[0], f"{self.choice(scope.arrays)}[{scope.counters[-1]}]"
        addition = self.add(total, self.pick(term, term, self.value(scope)))
        return self.pick(addition, addition, self.spell("if", self.test(scope), addition),
                         self.spell.block(addition, self.statement(scope)))

    def product_cell(self, scope: Scope) -> str:
        """One cell of a product of matrices. The sum is the cell, a variable, or a new local."""
        row, column = ["m", *scope.counters][-2:]
        cell, local = f"c[{row} * w + {column}]", self.new_local()
        total = self.pick(cell, "x", "g", local, local, local)

        def term(inner: Scope) -> str:
            i, factor = inner.counters[-1], self.new_local()
            left, right = f"a[{row} * w + {i}]", f"b[{i} * w + {column}]"
            plain = self.add(total, f"{left} * {right}")
            named = self.spell("let", factor, left, self.add(total, f"{factor} * {right}"))
            return self.pick(*[plain] * 4, named, self.spell.block(plain, self.assignment(inner)))

        start = self.pick("0", "0", cell, column, "y")
        store = self.spell("assign", cell, self.pick(total, total, f"{total} + {cell}"))
        rest = self.spell.block(self.loop(scope, "w", term), store)
        if total == local:
            return self.spell("let", total, start, rest)
        return self.spell.block(self.spell("assign", total, start), rest)

    def product_row(self, scope: Scope) -> str:
        return self.loop(scope, "w", self.product_cell)

    def test_and_step(self, scope: Scope, sign: str, end: str, form: str) -> tuple[str, str]:
        counter = scope.counters[-1]
        test = f"{counter} {sign} {end}"
        stride = self.pick("2", "3") if self.oddity(0.3) else "1"
        step = self.spell("assign", counter, f"{counter} {'+' if '<' in sign else '-'} {stride}")
        if self.oddity(0.15):
            test = self.spell("and", f"({test})", self.test(scope))
        if self.spell.has("test after") and self.oddity(0.15):
            test = self.spell("test after", self.assignment(scope), test)
        if form == "for" and self.spell.has("long step") and self.chance(0.4):
            extra = self.assignment(scope)
            step = self.spell("long step", *self.pick((extra, step), (extra, step), (step, extra)))
        return test, step

    def loop(self, outer: Scope, end: str, body: Callable[[Scope], str]) -> str:
        form = self.choice([each for each in ("while", "for", "for to") if self.spell.has(each)])
        is_own = form == "for to" or len(outer.counters) > 1 or self.chance(0.6)
        counter = self.new_local() if is_own else "ij"[len(outer.counters)]
        jumps = ["leave"] + ["continue"] * (form == "for" and self.spell.has("continue"))
        scope = outer._replace(counters=outer.counters + [counter], jumps=jumps)
        scope = scope._replace(elements=scope.elements + [self.element(scope)])
        start = self.pick("0", "1", "1", "m")
        sign = "<=" if self.oddity(0.5) else "<"
        if form == "for to":
            return self.spell(form, counter, start, end + " - 1" * (sign == "<"), body(scope))
        if self.oddity(0.3):
            start, sign, end = end, self.pick(">", ">="), start
        test, step = self.test_and_step(scope, sign, end, form)
        if form == "for":
            loop = self.spell(form, counter, start, test, step.removesuffix(";"), body(scope))
            return self.spell("let", counter, "0", loop) if is_own else loop
        loop = self.spell(form, test, self.spell.block(body(scope), step))
        if is_own:
            return self.spell("let", counter, start, loop)
        return self.spell.block(self.spell("assign", counter, start), loop)

    def kernel(self, name: str) -> str:
        self.declared, self.is_regular = [], self.chance(0.6)
        rows = [self.spell("row", each) for each in "m0k" if self.spell.has("row")]
        arrays = self.pick(["a"], ["a", "b"], ["a", "b", "c"], ["a", "shared"], ["a", *rows])
        fixed = f"{self.choice(arrays)}[{self.pick('0', 'm')}]"
        scope = Scope(arrays, ["x", "x", "y", "g"], [], [fixed], [])
        body = self.pick(*[self.round] * 4, *[self.sum_into_element] * 2, self.product_cell,
                         self.product_row)
        is_product = body in (self.product_cell, self.product_row)
        work = self.loop(scope, "w" if is_product else self.pick("n", "n", "n - 1", "limit"), body)
        if self.chance(0.6):  # a pass may need to know that the arrays and that element exist
            work = self.spell.block(self.add("y", f"{fixed} + a[0] + b[0] + c[0]"), work)
        if self.spell.has("nested") and self.chance(0.25):
            work = self.spell("nested", work)
        result = self.pick("x + 3 * y + 5 * k + 7 * i + 11 * j", "x + 3 * y", "x")
        declarations = [self.spell("declare", local) for local in self.declared
                        if self.spell.has("declare")]
        return self.spell("kernel", name, work, result, "".join(declarations))


def program(language: str, seed: int, numbers: list[int]) -> str:
    generator = Generator(seed)
    generator.spell = Spelling(language)
    kernels = [generator.kernel(f"kernel{number}") for number in range(KERNELS)]
    return generator.spell.program({number: kernels[number] for number in numbers}, CALLS)


def build(case: Case, flag: str, binaries: Path, cc: str) -> Path:
    compiled = call([binaries / case.language.compiler, flag, case.path.name], case.path.parent)
    check_compilation(case, compiled)
    executable = case.path.with_name(case.path.stem + flag)
    build_c(compiled.stdout, cc.split(), "", executable)
    return executable


def compare(source: Path, plain: Path, optimised: Path, number: int) -> None:
    try:
        expected, seen = (call([each], source.parent, b"%02d\n" % number)
                          for each in (plain, optimised))
        status = expected.returncode
        check_run(Case(source, output=expected.stdout, status=status, fails=status != 0), seen)
        require(seen.stderr == expected.stderr, "another error", expected.stderr + seen.stderr)
    except Fault as fault:
        raise Fault(f"[kernel {number}] {fault}") from fault


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--kernel", type=int, action="append", choices=range(KERNELS), metavar="N",
                        help="leave the other kernels out of the program; may be repeated")


def try_seed(seed: int, options: argparse.Namespace, scratch: Path) -> str:
    if options.language == "tool":
        return "the loops of Tool are in the hunt `kernels`"
    numbers = options.kernel or list(range(KERNELS))
    case = Case(scratch / f"loops_{seed}{LANGUAGES[options.language].suffix}")
    case.path.write_text(program(options.language, seed, numbers))
    try:
        plain = build(case, "-O0", options.binaries, "tcc")
        optimised = build(case, "--verify", options.binaries, "tcc" if seed % 15 else SANITIZED)
        for number in numbers:
            compare(case.path, plain, optimised, number)
    except Fault as fault:
        return str(fault)
    return ""
