"""Kernels that are more than one plain loop: products of matrices, recursions with a memo, strings
that grow, long numbers, chains of flags, heaps with a comparator, relaxations, and methods that a
loop repeats. Half are near misses."""
from short_kernels import ShortKernels
from twins import Code, assign, both, indented, loop, same, sequence, when

WIDTH = 18
COMPARATORS = """  def before(a: Int, b: Int): Bool = { return a < b; }
  def less(a: Int[], i: Int, j: Int): Bool = { return a[i] < a[j]; }"""


def arithmetic(form: str, *parts: Code) -> Code:
    return both(f"({form})", f"wrap({form})", *parts)


def count(counter: str, first: str, end: str, body: list[Code], includes: bool = False) -> Code:
    step = assign(counter, same(f"{counter} + 1"))
    test = f"!({end} - 1 < {counter})" if includes else f"{counter} < {end}"
    return both(f"{{}} while ({test}) {{{{ {{}} }}}}",
                f"{{}}\nwhile {counter} < {end}:\n{{}}", assign(counter, same(first)),
                indented(sequence([*body, step])))


class MixedKernels(ShortKernels):
    size = 4 * WIDTH
    modulus = 7

    def kernels(self) -> list[Code]:
        self.methods = []
        kinds = [*[self.over_matrices] * 3, self.over_memos, self.over_strings, self.over_strings,
                 self.over_digits, self.over_chains, self.over_heaps, self.over_relaxations,
                 self.over_callees, self.over_fields]
        return [kind() for kind in kinds * 3]

    def arguments(self) -> tuple[int, int]:
        columns = [3, 16, 17, 18, 18, 19, 20, 26, 80]
        return self.choice([0, 1, 2, 3, 3, 4, 4, 5]), self.choice(columns)

    def mostly(self, usual, *others):
        return usual if self.random() < 0.85 else self.choice(others)

    def at(self, array: str, index: str) -> Code:
        return self.load((same(array), same(index)))

    def with_table(self, statements: list[Code]) -> Code:
        """They have a table `f` of their own, which counts in the result, as `t` and `y` do."""
        start = [assign("f", Code(f"new Int[{self.size}]", "[0] * SIZE")), assign("t", same("1")),
                 assign("y", same("0"))]
        total = assign("x", arithmetic("x * 3 + t * 5 + y + {}", self.at("f", "j")))
        return sequence([*start, *statements, loop(0, f"j < {self.size}", 1, [total])])

    def over_matrices(self) -> Code:
        cell = (same(self.mostly("g", "a", "b")),
                same(self.mostly(self.choice(["j", "k * n + j", "j + 1"]), "k", "j * 2", "y + j")))
        in_place = self.random() < 0.3
        old = self.load(cell) if in_place else same("x")

        def setter(value: Code) -> Code:
            return self.store(cell, value) if in_place else assign("x", value)

        index = self.mostly(self.choice([f"y * {WIDTH} + j", "j + y * n"]), "y * n + j - 1",
                            "y * n + j * j", "y * n + j + j", "y * n - j", "y * n + j + t")
        named = [assign("t", same(index))] if self.random() < 0.3 else []
        down = self.at(self.mostly("b", "f", "a"), "t" if named else index)
        across = self.mostly(self.at("a", "k + y"), same("j"), self.at("f", "j + 1"),
                             both("({} / (j - 9))", "divide({}, j - 9)", self.at("a", "y")))
        term = arithmetic(self.choice(["{} * {}", "{} + {}"]), across, down)
        total = arithmetic("{} * 3 + {}", old, term)
        step = self.choice([
            [setter(total)], [setter(both("this.mod({}, 11)", "mod({}, 11)", total))],
            [setter(both("this.positive({} - 9, 11)", "positive(wrap({} - 9), 11)", total))],
            [when(both("{} < {}", "{} < {}", old, term), setter(term))],
            [assign("t", term), when(both("{} < t", "{} < t", old), setter(same("t")))],
            [when(both("2 < {} && 1 < {}", "2 < {} and 1 < {}", across, down), setter(total))]])
        extra = [[assign("t", same("t + 1"))], [self.store((same("f"), same("y")), same("j"))]]
        inner = count("y", self.mostly("0", "1", "j - j", "y"), self.mostly("k", "j / 9", "4"),
                      [*named, *step, *self.mostly([], *extra)], self.random() < 0.3)
        inner = Code(inner.tool, inner.python.replace("j / 9", "divide(j, 9)"))
        first = setter(self.choice([*map(same, "00000jy"), arithmetic("{} + 1", old),
                                    self.at("a", "j")]))
        last = self.mostly(old, arithmetic("{} + {}", old, self.choice(
            [same("j"), same("y"), same("t"), self.load(cell)])))
        after = [] if in_place and last == old else [self.store(cell, last)]
        if self.random() < 0.25:
            after.insert(0, setter(arithmetic("{} + 7", old)))
        outer = count("j", self.mostly("0", "1", "0 - 1"), "n", [first, inner, *after],
                      self.random() < 0.3)
        return self.with_table([assign("g", same(self.choice("fffab"))), outer])

    def over_memos(self) -> Code:
        """A recursion in one branch, with locals that come in, go out, or stay within."""
        name = f"memo{len(self.methods)}"
        memo = (same("f"), same(self.mostly("i", "i + 60", "i - 1")))

        def call(less: str) -> Code:
            return both("this.{}(a, f, i - {}, k)", "{}(a, f, i - {}, k)", same(name), same(less))

        def change() -> Code:
            value = self.choice([*map(same, "xytk"), self.at("a", "i")])
            other = self.choice("xxyytk")
            return assign(self.choice([other, "x"]), arithmetic(f"{other} * 3 + {{}}", value))

        def changes() -> list[Code]:
            return [change() for _ in range(self.choice([0, 0, 1, 2]))]

        calls = self.choice([
            count("j", "1", "4", [assign("x", arithmetic("x + {}", call("j")))]),
            assign("x", arithmetic("{} + {} * {}", call("1"), call("2"), call("3")))])
        work = sequence([*changes(), calls, *changes(), self.store(memo, same("1"))])
        test = both("0 < i && {} == 0", "0 < i and {} == 0", self.load(memo))
        choice = self.choice([when(test, work), when(test, work, change()),
                              when(both("!({})", "not ({})", test), change(), work)])
        body = sequence([*changes(), choice, *changes()])
        result = arithmetic(self.choice(["x + 1", "x + 1", "x + y", "k + 0"]))
        self.methods.append(both(
            f"  def {name}(a: Int[], f: Int[], i: Int, k: Int): Int = {{{{ "
            "var j: Int; var x: Int; var y: Int; var t: Int; {} return {}; }}",
            f"def {name}(a, f, i, k):\n x = y = t = 0\n{{}}\n return {{}}", indented(body), result))
        return self.with_table([assign("x", Code(f"this.{name}(a, f, n, k)",
                                                 f"{name}(a, f, n, k)"))])

    def over_strings(self) -> Code:
        """`s` and `u` grow at either end, now and then beyond a draft's room, and may be shared."""
        def piece() -> Code:
            words = '"' + "abcdefghijklmnopqrstuvwxyz"[:self.choice([0, 1, 2, 3, 5, 9, 17])] + '"'
            return self.choice([same(words), same(words), same("j"), self.at("a", "j")])

        def joined(parts: list[Code]) -> Code:
            return both(" + ".join(["{}"] * len(parts)), f"text({', '.join(['{}'] * len(parts))})",
                        *parts)

        def statement() -> Code:
            one, other = self.sample("su", 2)
            more = [piece() for _ in range(self.randint(0, 2))]
            test = both("{} < 3", "{} < 3", self.at("a", "j"))
            return self.mostly(
                self.choice([assign(one, joined([same(one), piece(), *more])),
                             assign(one, joined([piece(), same(one)])),
                             assign(one, joined([same('"-"'), *more, same(one)])),
                             when(test, assign(one, joined([same(one), piece()]))),
                             when(test, both("println({});", "show({})", same(one)))]),
                when(test, assign(one, same('""'))), when(test, assign(one, same(other))),
                when(same("j == k"), assign(one, joined([same(one), same(self.choice("su"))]))),
                assign(one, joined([same('"<"'), same(one), same('">"')])),
                when(same("j == 2"), assign(one, joined([same(other), same(one)]))))

        def growth() -> Code:
            return loop(0, "j < n", 1, [statement() for _ in range(self.randint(1, 3))])

        keep = [assign("u", same("s"))] if self.random() < 0.5 else []
        rounds = count("y", "0", "2", [growth(), *keep])
        return sequence([assign("s", same('"s"')), assign("u", same('""')),
                         self.choice([rounds, sequence([growth(), *keep, growth()])]),
                         both("println({});", "show({})", joined([same("s"), same("u")]))])

    def over_digits(self) -> Code:
        """Carries of either sign, and remainders that are worked out from their quotients."""
        place = (same(self.choice("ab")), same(self.mostly("j", "j + 70", "t")))
        base = self.choice([same("10"), same("k"), same("(k - 2)"), self.at("b", "k"),
                            Code("a.length", "SIZE")])
        factor = self.choice(["n", "(0 - n)", "1000000000"])
        total = assign("t", arithmetic(f"{{}} * {factor} + y", self.load(place)))
        dividend = self.mostly(same("t"), self.load(place), same("y"))
        quotient = both("{} / {}", "divide({}, {})", dividend, base)
        is_stored = self.random() < 0.5
        kept = self.load(place) if is_stored else same("y")
        setter = self.store(place, quotient) if is_stored else assign("y", quotient)
        factors = self.choice([[kept, base], [both("({})", "{}", quotient), base]])
        whole = self.mostly(dividend, same("t"))
        rest = arithmetic("{} - {} * {}", whole, *self.sample(factors, 2))
        steps = self.mostly([setter, assign("t", rest)], [assign("t", rest), setter])
        return self.with_table([loop(0, "j < n", 1, [
            total, *steps, self.store((same("f"), same("j")), same("t"))])])

    def over_chains(self) -> Code:
        """Tests of flags, of which a later one may be outside its array."""
        def flag(array: str) -> Code:
            index = self.choice([*map(same, ["j", "j + k", "j - k", "j * 4", "n - j"]),
                                 Code("this.at(j, k) + j / 3", "j * 2 + k + j // 3")])
            form = self.choice(["{} == 0", "{} < 4", "2 < {}"])
            test = both(form, form, self.load((same(array), index)))
            return self.mostly(test, both("!({})", "not ({})", test))

        parts = [*self.mostly([], [same("k < j")]), *map(flag, self.sample("abf", 3)),
                 *self.mostly([], [same("j < 9")])]
        tool, python = self.choice([(" && ", " and "), (" || ", " or ")])
        test = Code(tool.join(each.tool for each in parts),
                    python.join(each.python for each in parts))
        mark = self.store((same("f"), same("j + 1")), same("1"))
        step = assign("y", arithmetic("y * 3 + j"))
        return self.with_table([loop(0, "j < n", 1, [when(test, sequence([mark, step]),
                                                          self.choice([None, step]))])])

    def over_heaps(self) -> Code:
        def before(one: str, other: str) -> Code:
            loads = self.at("a", one), self.at("a", other)
            return both(self.choice(["{} < {}", "this.before({}, {})",
                                     f"this.less(a, {one}, {other})"]), "{} < {}", *loads)

        bound = self.mostly("t + 1 < n", "t < 80")
        pick = when(both(f"{bound} && {{}}", f"{bound} and {{}}", before("t", "t + 1")),
                    assign("t", same("t + 1")))
        sink = sequence([assign("t", same("2 * y + 1")), pick,
                         when(before("y", "t"), Code("do(aBox.swap(y, t));", "swap(a, y, t)")),
                         assign("y", same("t"))])
        return self.with_table([loop(0, "j < 4", 1, [
            assign("y", same("j")),
            both("while (2 * y + 1 < n) {{ {} }}", "while 2 * y + 1 < n:\n{}", indented(sink))])])

    def over_relaxations(self) -> Code:
        """A weight that a branch fetches for a further test, or a cell that lies `k` behind."""
        cell = (same(self.mostly("f", "a")), same(self.mostly("j", "j + k")))
        source = self.at(cell[0].tool, self.choice(["k", "j - k", "j - k"]))
        better = sequence([assign("t", arithmetic("{} + y", source)),
                           when(both("{} < t", "{} < t", self.load(cell)),
                                self.store(cell, same("t")))])
        weight = assign("y", self.at("b", self.mostly("j", "j + 60", "j * k")))
        fetch = sequence([weight, self.choice([better, when(same("2 < y"), better)])])
        step = self.choice([fetch, when(both("{} < 4", "{} < 4", self.at("a", "j")), fetch)])
        return self.with_table([count("j", self.mostly("k", "0"), "n", [step])])

    def over_callees(self) -> Code:
        """A product of two arrays, or a bisection, in a method that is given a counter."""
        name = f"callee{len(self.methods)}"
        product = arithmetic("x + {} * {}", self.at("a", "j"), self.at("f", "j + i"))
        halve = sequence([assign("t", Code("(x + n) / 2", "(x + n) // 2")),
                          when(both("i < {}", "i < {}", self.at("a", "t")),
                               assign("n", same("t")), assign("x", same("t + 1")))])
        body = self.choice([
            count("j", "0", "n", [assign("x", product)]),
            both("while (x < n) {{ {} }}", "while x < n:\n{}", indented(halve))])
        self.methods.append(both(
            f"  def {name}(a: Int[], f: Int[], i: Int, n: Int): Int = {{{{ "
            "var j: Int; var x: Int; var t: Int; {} return x; }}",
            f"def {name}(a, f, i, n):\n x = 0\n{{}}\n return x", indented(body)))
        call = Code(f"this.{name}(a, b, j, n)", f"{name}(a, b, j, n)")
        return loop(0, "j < k", 1, [assign("x", arithmetic("x * 3 + {}", call))])

    def over_fields(self) -> Code:
        """Tallies in a field, which a test or an amount may read as well."""
        def tally() -> Code:
            amount = self.mostly(self.choice([same("1"), self.at("b", "j")]), same("total"))
            return assign(self.choice(["total", "total", "y"]), arithmetic(
                self.mostly("total + {}", "total - {}", "y + {}"), amount))

        test = both("{} < {}", "{} < {}", self.at("a", "j"), same(self.mostly("3", "total")))
        inner = when(both("2 < {}", "2 < {}", self.at("b", "j")), tally())
        choice = when(test, self.choice([tally(), sequence([tally(), inner])]),
                      self.choice([None, tally()]))
        return self.with_table([assign("total", same("k")), loop(0, "j < n", 1, [choice]),
                                assign("t", same("total"))])
