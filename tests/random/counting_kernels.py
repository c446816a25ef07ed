"""Kernels of counting and of graphs: rows that are mostly zeros, Euclid's algorithm, sums modulo a
number, diagonals, bits, tests that set several places, routes, and locals with several purposes.
Some of each are near misses."""
from mixed_kernels import MixedKernels, arithmetic, count
from twins import Code, assign, both, indented, same, sequence, when

ENDS = Code("", "assert next(fuel, False)")


def remainder(dividend: Code, divisor: Code, method: str = "mod") -> Code:
    return both(f"this.{method}({{}}, {{}})", method + "({}, {})", dividend, divisor)


def negation(test: Code) -> Code:
    return both("!({})", "not ({})", test)


class CountingKernels(MixedKernels):
    size = 150
    modulus = 163

    def kernels(self) -> list[Code]:
        self.methods = []
        kinds = [*[self.over_zeros] * 3, self.over_euclid, self.over_recursive_euclid,
                 *[self.over_residues] * 2, self.over_diagonals, self.over_bits,
                 *[self.over_several_places] * 2, *[self.over_reused_locals] * 2,
                 *[self.over_routes] * 2]
        return [kind() for kind in kinds * 3]

    def arguments(self) -> tuple[int, int]:
        return self.choice([0, 1, 2, 3, 5, 9]), self.choice([7, 12, 60, 97, 140, 149, 150, 170])

    def put(self, array: str, index: str, value: Code) -> Code:
        return self.store((same(array), same(index)), value)

    def over_zeros(self) -> Code:
        """`g` holds flags, which are kept in bytes, or else weights."""
        mark = self.put("g", "j", self.choice([same("1"), same("1"), self.at("b", "j")]))
        rare = both("{} < {}", "{} < {}", self.at("a", "j"), same(self.choice(["3", "12", "80"])))
        fill = [assign("g", Code(f"new Int[{self.size}]", "[0] * SIZE")),
                count("j", "0", str(self.size), [when(rare, mark)])]
        index = self.mostly(self.choice(["k * 2 + j", "j - k", "j + y"]), "j * 2", "n - j")
        flag = self.at("g", index)
        named = [assign("x", flag)] if self.random() < 0.3 else []
        extra = self.mostly([], [assign("y", self.at("b", "j + 9"))], [assign("t", same("t + 1"))])
        form = self.mostly(self.choice(["{} == 1", "0 < {}"]), "{} < 1", "{} == 0")
        test = both(form, form, same("x") if named else flag)
        test = self.choice([test, test, negation(both("{} == 0", "{} == 0", flag)),
                            both("{} && 50 < {}", "{} and 50 < {}", test, self.at("a", "j"))])
        action = sequence([assign("t", arithmetic("t * 3 + j")), *self.choice([
            [], [self.put("g", "j + 3", same("1"))], [assign("y", same("k"))],
            [assign("j", same("j + 2"))], [assign("n", same("n - 1"))]])])
        search = count("j", self.mostly("k", "0"), "n", [*extra, *named, when(test, action)],
                       self.random() < 0.2)
        last = [assign("y", same("y + j")), *self.mostly([assign("x", same("0"))], [])]
        return self.with_table([*fill, search, *last])

    def operands(self) -> list[Code]:
        factor = self.choice(["1", "1", "12", "1024", "13100000", "(0 - 1)"])
        return [arithmetic(f"{{}} * {factor}", self.at("a", "j")),
                self.choice([arithmetic(f"{{}} * {factor} - k", self.at("b", "j")), same("n")])]

    def euclid_test(self) -> Code:
        return self.mostly(self.choice([negation(same("y == 0")), same("0 < y")]), same("1 < y"))

    def euclid_rest(self, dividend: str = "x") -> Code:
        usual = remainder(same(dividend), same("y"), self.choice(["mod", "positive"]))
        return self.mostly(usual, remainder(arithmetic(f"{dividend} + 1"), same("y")))

    def over_euclid(self) -> Code:
        steps = self.choice([
            [assign("t", self.euclid_rest()), assign("x", same("y")), assign("y", same("t"))],
            [assign("t", same("y")), assign("y", self.euclid_rest()),
             assign("x", same(self.mostly("t", "y")))],
            [assign("t", same("x")), assign("x", same("y")), assign("y", self.euclid_rest("t"))]])
        steps += self.mostly([], [assign("k", same("k + 1"))])
        first, second = self.operands()
        work = both("while ({}) {{ {} }}", "while {}:\n{}", self.euclid_test(),
                    indented(sequence([ENDS, *steps])))
        result = self.put("a", "j", arithmetic(self.mostly("x + y + k", "x + t")))
        return sequence([Code("", "t = 0"), count(
            "j", "0", "n", [assign("x", first), assign("y", second), work, result])])

    def over_recursive_euclid(self) -> Code:
        name = f"euclid{len(self.methods)}"

        def call(first: Code, second: Code) -> Code:
            return both(f"this.{name}({{}}, {{}})", name + "({}, {})", first, second)

        deeper = call(same(self.mostly("y", "x")), self.euclid_rest())
        deeper = self.mostly(deeper, arithmetic("{} + 1", deeper))
        base = assign("t", same(self.mostly("x", "y", "1")))
        early = sequence([assign("t", self.euclid_rest()), when(
            same("t == 0"), assign("t", same(self.mostly("y", "x"))),
            assign("t", call(same("y"), same("t"))))])
        body = self.choice([when(self.euclid_test(), assign("t", deeper), base), early])
        self.methods.append(both(
            f"  def {name}(x: Int, y: Int): Int = {{{{ var t: Int; {{}} return t; }}}}",
            f"def {name}(x, y):\n{{}}\n return t", indented(body)))
        return count("j", "0", "n", [self.put("a", "j", call(*self.operands()))])

    def over_residues(self) -> Code:
        """At first the terms are not remainders, and may be negative."""
        size = self.choice([*map(same, ["97", "n", "k", "2147483647"]), arithmetic("k - 5")])
        start = self.put("a", "0", arithmetic(self.choice(["k - 9", "2147483640 + k", "k + 0"])))
        total = arithmetic("{} + {}", self.at("a", "j"), self.at("a", self.choice(["j - 1", "k"])))
        fibonacci = [assign("t", remainder(arithmetic("x + y"), size)), assign("x", same("y")),
                     assign("y", same("t"))]
        steps = self.choice([[self.put("a", "j", remainder(total, size))], fibonacci])
        return self.with_table([start, assign("y", self.at("a", "0")), count("j", "1", "n", steps)])

    def over_diagonals(self) -> Code:
        width = self.choice(["9", "k", "(0 - 1)", "2147483647"])

        def cell(row: str, column: str) -> tuple[Code, Code]:
            return same("a"), arithmetic(f"{row} * {width} + {column}")

        test = both("{} < {}", "{} < {}", self.at("b", "j"), self.at("b", "y"))
        target = cell("j", "y")
        choice = when(test, self.store(target, self.load(cell("(j + 1)", "y - 1"))),
                      self.store(target, arithmetic("{} + 2", self.load(cell("j", "(y - 1)")))))
        column = same(self.mostly("j + k + 1", "j * 2 + 1", "20 - j"))
        return count("j", "0", self.choice(["12", "n"]), [assign("y", column), choice])

    def over_bits(self) -> Code:
        """Sooner or later, the divisor is 0."""
        quotient = both("{} / {}", "divide({}, {})", arithmetic("n * 1000 + x"), self.at("b", "j"))
        test = both("{} == 1", "{} == 1", remainder(quotient, same("2")))
        value = self.at("a", self.choice(["j", "j + k", "j * 2"]))
        step = self.choice([assign("y", arithmetic("y + {}", value)), self.put("f", "j", value),
                            self.put("f", "k", arithmetic("{} + {}", self.at("f", "k"), value))])
        return self.with_table([count("j", "0", "n", [when(test, step)])])

    def over_several_places(self) -> Code:
        """A later value or index may depend on what an earlier statement has set."""
        places = self.sample([("a", "j"), ("f", "j"), ("f", "j + 1"), ("b", "k"), ("", "y"),
                              ("b", "y")], self.choice([2, 2, 3]))
        left, right = self.at("a", "j"), self.at("b", self.choice(["j", "j", "y"]))

        def branch(first: Code) -> Code:
            values = [first, *(self.choice([same("1"), same("y"), same("j"), left, right,
                                            self.at("f", "j")]) for _ in places[1:])]
            own = self.mostly(places, places[::-1], places[:1])
            return sequence([self.put(array, index, value) if array else assign(index, value)
                             for (array, index), value in zip(own, values)])

        test = both("{} < {}", "{} < {}", left, right)
        inner = when(both("{} < 80", "{} < 80", left), branch(same("k")), branch(right))
        choice = when(test, branch(right), self.choice([branch(left), branch(left), inner]))
        return self.with_table([count("j", "0", "n", [choice])])

    def over_reused_locals(self) -> Code:
        """A value may be needed only in its block, or after it, or in the next round."""
        def value() -> Code:
            return self.choice([self.at("a", "j"), self.at("b", "j"), same("t"), same("y"),
                                arithmetic(self.choice(["t + k", "y - t", "y + j"]))])

        def statement(depth: int) -> Code:
            kind = self.random()
            if kind < 0.4 and depth < 2:
                test = both("{} < {}", "{} < {}", value(), value())
                otherwise = block(depth + 1) if kind < 0.1 else None
                return when(self.mostly(test, negation(test)), block(depth + 1), otherwise)
            return assign(self.choice("ty"), value()) if kind < 0.8 else self.put("f", "j", value())

        def block(depth: int) -> Code:
            return sequence([statement(depth) for _ in range(self.choice([1, 2, 2, 3]))])

        def forget(how: Code) -> list[Code]:
            return [assign(name, how) for name in "ty" if self.random() < 0.8]

        rounds = count("j", "0", "n", [*forget(self.at("a", "j")), block(0)])
        return self.with_table([rounds, *forget(same("0"))])

    def over_routes(self) -> Code:
        """Nested tests, and two stores that may overwrite the fixed elements which they read."""
        other, fixed = self.choice("bbf"), self.choice(["k", "k", "k + 1"])
        cost = assign("t", arithmetic("{} + {} - 90", self.at("a", fixed), self.at("b", "j")))
        step = self.choice([self.at(other, fixed), self.at(other, "k"), self.at("a", fixed)])
        stores = [self.put("a", "j", same("t")),
                  self.put(other, self.mostly("j", "j + 1"), arithmetic("{} + 1", step))]
        better = both("t < {}", "t < {}", self.at("a", "j"))
        inner = sequence([cost, when(better, sequence(self.mostly(stores, stores[::-1])))])
        for _ in range(self.choice([0, 1, 2])):
            near = self.at(self.choice("ab"), self.mostly("j", "j + 9"))
            inner = when(both("{} < 140", "{} < 140", near), inner)
        return self.with_table([count("j", "0", "n", [inner]), assign("t", same("0"))])
