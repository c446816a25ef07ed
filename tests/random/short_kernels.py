"""Kernels over a dozen elements: choices, fixed elements, cursors, scans, flags, rings, pairs."""
import random

from twins import Code, assign, both, loop, same, sequence, when


class ShortKernels(random.Random):
    size = 12  # of the arrays
    modulus = 5  # of their first values
    is_boxed = False
    methods: list[Code] = []  # that the kernels call

    def kernels(self) -> list[Code]:
        kinds = [*[self.over_arrays] * 3, self.over_pairs, self.over_flags, self.over_rings,
                 *[self.over_cursors] * 2, self.over_scans, self.over_stretches]
        return [kind() for kind in kinds * 4]

    def arguments(self) -> tuple[int, int]:
        """For `k` and `n`."""
        return self.randint(0, 5), self.choice([1, 5, 5, 6, self.size - 1, self.size])

    def place(self) -> tuple[Code, Code]:
        index = self.choice(["j"] * 6 + ["k"] * 3 + ["j + 1", "j - 1", "k + j", "j * 2", "j - k"])
        if self.random() < 0.1:
            return same("a"), Code("j - b[k]", "wrap(j - get(b, k))")
        if self.random() < 0.05:
            return same("a"), Code("j - item.weight()", "j - weight")
        if self.random() < 0.1:
            return same(self.choice("ab")), Code(f"this.at(k, {index})", f"k * 2 + {index}")
        return same(self.choice("aaab")), same(index)

    def load(self, place: tuple[Code, Code]) -> Code:
        return both("{}Box.get({})" if self.is_boxed else "{}[{}]", "get({}, {})", *place)

    def store(self, place: tuple[Code, Code], value: Code) -> Code:
        form = "do({}Box.put({}, {}));" if self.is_boxed else "{}[{}] = {};"
        return both(form, "put({}, {}, {})", *place, value)

    def test_of_counter(self) -> Code:
        if self.random() < 0.25:
            rest = both("j - {}", "wrap(j - {})", self.fixed_value())
            return self.test(rest, same(self.choice(["0", "0", "(0 - 1)", "1"])))
        bound = self.choice([*map(same, ["k", "k", "0", "n", "2147483647"]),
                             self.load((same("b"), same("k")))])
        return self.test(same(self.choice(["j", "j", "j + 1"])), bound)

    def fixed_value(self) -> Code:
        return self.choice([same("k"), same("n"), same("(0 - 1)"), same("(0 - 2147483647 - 1)"),
                            Code("item.weight()", "weight"), self.load((same("b"), same("k")))])

    def value(self, depth: int = 1) -> Code:
        if depth > 0 and self.random() < 0.5:
            operator = self.choice("++-*")
            return both(f"({{}} {operator} {{}})", f"wrap({{}} {operator} {{}})",
                        self.value(depth - 1), self.value(depth - 1))
        if depth > 0 and self.random() < 0.2:
            return both("this.max({}, {})", "max({}, {})", self.value(0), self.value(0))
        if self.random() < 0.05:
            return both("({} / {})", "divide({}, {})", self.fixed_value(), self.fixed_value())
        if self.random() < 0.65:
            return self.load(self.place())
        return same(self.choice(["x", "x", "j", "1", "2147483647"]))

    def test(self, left: Code, right: Code) -> Code:
        operator = self.choice(["<", "<", "<", "=="])
        form = f"{{}} {operator} {{}}"
        test = both(form, form, *self.sample([left, right], 2))
        if self.random() < 0.1:  # it may spell `<=`
            again = self.sample([left, self.choice([right, right, same("x")])], 2)
            form = "{} " + self.choice(["==", "==", "<"]) + " {}"
            test = both("({} || {})", "({} or {})", test, both(form, form, *again))
        if self.random() < 0.2:
            return both("!({})", "not ({})", test)
        if self.random() < 0.25:
            other = self.test(self.value(0), same("x"))
            fixed = self.test(self.fixed_value(), same("3"))
            guard = self.choice([same("j + 1 < n"), other, other, fixed])
            if self.random() < 0.3:
                guard, test = test, other
            tool, python = self.choice([("&&", "and"), ("||", "or")])
            return both(f"({{}} {tool} {{}})", f"({{}} {python} {{}})", guard, test)
        return test

    def statement(self) -> Code:
        place = self.place() if self.random() < 0.7 else None
        old = self.load(place) if place else same("x")

        def setter(value: Code) -> Code:
            return self.store(place, value) if place else assign("x", value)

        def through_local(value: Code) -> Code:
            name = self.choice("yyyx")
            use = setter(same(name))
            return sequence([assign(name, value),
                             self.choice([use, when(self.test(same(name), old), use)])])

        def choice(depth: int) -> Code:
            step = both("(x + {})", "wrap(x + {})", self.value(0))
            if self.random() < 0.3:
                step = both("x + {} + {}", "wrap(x + {} + {})", self.value(0), self.value(0))
            new = step if self.random() < 0.15 else self.value()
            test = self.test(*self.choice([(new, old), (self.value(), self.value())]))
            then = self.choice([setter(new)] * 3 + [through_local(new)])
            other = self.choice([None, None, None, setter(self.value()), assign("x", self.value()),
                                 through_local(self.value())])
            if depth and self.random() < 0.4:
                then, other = self.choice([(then, choice(0)), (choice(0), other)])
            return when(self.test_of_counter() if self.random() < 0.3 else test, then, other)

        if self.random() < 0.03:
            return Code("do(item.weigh(j));", "weight = j if k > 1 else 1")
        if place and self.random() < 0.08:
            return both("do(this.lower({}, {}, {}));", "lower({}, {}, {})", *place, self.value())
        return choice(1) if self.random() < 0.75 else setter(self.value(2))

    def over_arrays(self) -> Code:
        self.is_boxed = self.random() < 0.25
        others = [(0, "j < n", 1), (2, "!(n < j)", 1), (5, "1 < j", -1), (5, "!(j < k)", -1)]
        heading = self.choice([(1, "j < n", 1)] * 3 + others)
        if self.random() < 0.1:
            heading = self.choice([(0, "j < b[k]", 1), (5, "!(j < b[k])", -1)])
        body = [self.statement() for _ in range(self.choice([1, 1, 2, 3]))]
        return loop(*heading, [*body, Code("", "assert j < SIZE and j > -SIZE")])

    def over_stretches(self) -> Code:
        """The rounds on one side of a bound change the index or the array of those on the other."""
        self.is_boxed = False
        place = (same("g"), same(self.choice(["t", "t", "j", "t + j"])))
        term = self.choice([self.load((same(each), same("j"))) for each in "gga"] + [self.value(0)])
        use = self.store(place, both("{} + {}", "wrap({} + {})", self.load(place), term))
        change = self.choice([assign("t", same("t + 2")), assign("t", same("k + 1")),
                              assign("g", same("b")), assign("g", same("f"))])
        turn = self.choice([same("j < k"), same("k < j"), same("j == 0"), self.test_of_counter()])
        body = self.choice([[when(turn, *self.sample([change, use], 2))],
                            [when(turn, change), use]])
        heading = self.choice([(1, "j < n", 1), (0, "j < n", 1), (5, "0 < j", -1)])
        return sequence([assign("t", same("0")), assign("f", Code("new Int[5]", "[0] * 5")),
                         assign("g", same(self.choice("abb"))), loop(*heading, body)])

    def steered_side(self, cursor: str) -> Code:
        """Stores, perhaps a swap, and then steps; now and then in another order."""
        def place() -> tuple[Code, Code]:
            return same(self.choice("aab")), same(self.choice([*"xyjk", cursor, "x + 1", "j - 1"]))

        one, other = place(), place()
        swap = [assign("t", self.load(one)), self.store(one, self.load(other)),
                self.store(other, same("t"))]
        copies = [self.store(self.choice([(same("b"), same("j")), place()]), self.load(place()))
                  for _ in range(self.randint(0, 2))]
        moves = [assign(name, self.choice([same(f"{name} + 1")] * 4 + [
                     same(f"{name} - 1"), same(self.choice("xyj")), self.load(place())]))
                 for name in [cursor, *self.sample("xy", self.choice([0, 0, 1]))]]
        stores = self.choice([swap, copies, copies])
        statements = [moves[0], *stores, *moves[1:]] if self.random() < 0.3 else [*stores, *moves]
        return sequence(self.sample(statements, len(statements)) if self.random() < 0.15
                        else statements)

    def pick_of_children(self) -> Code:
        """As in a heap: `t` starts at `x`, and takes the index of each larger element."""
        def pick() -> Code:
            child = same(self.choice(["y", "j", "x + 1", "x + k", "2 * x + 1"]))
            loads = [self.load((same("a"), index)) for index in (same("t"), child)]
            test = both("{} < {}", "{} < {}", *self.sample(loads, 2))
            if self.random() < 0.7:
                test = both("{} < n && {}", "{} < n and {}", child, test)
            return when(test, assign("t", child))

        return sequence([assign("t", same("x")), pick(), pick(), assign("x", same("t"))])

    def over_cursors(self) -> Code:
        self.is_boxed = False
        left = self.load((same("a"), same(self.choice("xxj"))))
        right = self.choice([same("k"), self.load((same(self.choice("ab")), same("y")))])
        test = both("{} < {}", "{} < {}", left, right)
        mirror = both("{} < {}", "{} < {}", right, left)
        for _ in range(self.choice([0, 0, 0, 1, 2])):
            test = both(*self.choice([("(x < n && {})", "(x < n and {})"),
                                      ("(n < y || {})", "(n < y or {})")]), test)
        other = self.steered_side("y")
        third = self.choice([None, self.steered_side("x")])
        choice = when(test, self.steered_side("x"),
                      self.choice([None, None, other, other, when(mirror, other, third)]))
        if self.random() < 0.25:
            choice = self.pick_of_children()
        start = [assign("t", same("0")), assign("y", same(str(self.randint(0, 9))))]
        return sequence([*start, loop(1, "j < n", 1, [choice]), assign("x", same("x * 100 + y"))])

    def scan(self, cursor: str) -> Code:
        """A loop that only moves the cursor. Without a bound it may run off its array."""
        def element() -> Code:
            index = self.choice([cursor] * 4 + [f"{cursor} + 1", f"{cursor} - 1"])
            return self.load((same(self.choice("aab")), same(index)))

        rises = self.random() < 0.5
        limit = self.choice([same("k"), same("k"), same("j"), self.fixed_value(), element(),
                             self.load((same("a"), same(self.choice(["j", "j + k", "n"]))))])
        test = both(*self.choice([("{} < {}", "{} < {}"), ("!({} < {})", "not {} < {}")]),
                    *self.sample([element(), limit], 2))
        bound = same(f"{cursor} < n" if rises else self.choice([f"k < {cursor}", f"0 < {cursor}"]))
        if self.random() < 0.6:
            parts = self.choice([(bound, test)] * 4 + [(test, bound)])
            test = both("{} && {}", "{} and {}", *parts)
        elif self.random() < 0.2:
            test = both("{} || {}", "{} or {}", same(f"{cursor} == k"), test)
        step = f"{cursor} = {cursor} {'+' if rises else '-'} 1"
        return both(f"while ({{}}) {step};", f"while {{}}: {step}", test)

    def over_scans(self) -> Code:
        self.is_boxed = False
        start = [assign(name, same(str(self.randint(0, self.size - 1)))) for name in "xy"]
        change = self.store((same("a"), same(self.choice("xyj"))), same(self.choice("jk0")))
        body = [self.scan("x"), self.scan("y"), change]
        return sequence([*start, loop(1, "j < n", 1, self.sample(body, self.randint(1, 3))),
                         assign("x", same("x * 100 + y"))])

    def over_flags(self) -> Code:
        """Arrays that get only small constants, until something larger finds a way in."""
        self.is_boxed = False

        def place() -> tuple[Code, Code]:
            return same(self.choice("fg")), same(self.choice(["j", "j", "k", "j - 1"]))

        def value() -> Code:
            if self.random() < 0.08:
                return same(self.choice(["128", "0 - 129", "j * 50", "x"]))
            return self.choice([*map(same, ["0", "1", "1", "127", "0 - 128", "t"]),
                                self.load(place())])

        def statement() -> Code:
            store = self.store(place(), value())
            test = self.test(self.load(place()), self.choice([value(), same("300")]))
            total = both("x * 3 + {} * {}", "wrap(x * 3 + {} * {})", *map(self.load, [place()] * 2))
            share = assign(self.choice("fg"), same(self.choice("ffgggga")))
            return self.choice([store, store, when(test, store), when(test, share),
                                assign("t", value()), assign("x", total)])

        start = [assign(name, Code(f"new Int[{self.size}]", "[0] * SIZE")) for name in "fg"]
        total = Code("x + f[2] + g[3] * 7", "wrap(x + f[2] + g[3] * 7)")
        return sequence([*start, assign("t", same("0")),
                         loop(1, "j < n", 1, [statement() for _ in range(5)]), assign("x", total)])

    def over_rings(self) -> Code:
        """A size that a field keeps. In most programs it is always the same, or was never set."""
        self.is_boxed = False

        def resize(size: str) -> Code:
            return Code(f"do(ring.resize({size}));", f"ring = {size}")

        def statement() -> Code:
            size = same(self.choice(["17", "17", "n", "k", "(0 - n)", "(0 - 1)"]))
            rest = both("y - y / {0} * {0}", "mod(y, {0})", size)
            steps = [Code("ring.next(y)", "mod(wrap(y + 1), ring)"),
                     both("this.mod(y + 1, {})", "mod(wrap(y + 1), {})", size),
                     both("this.positive(y + 1, {})", "positive(wrap(y + 1), {})", size)]
            return self.choice([
                *[assign("y", step) for step in steps],
                sequence([assign("y", Code("y + 1", "wrap(y + 1)")), assign("y", rest)]),
                self.store(self.place(), both("ring.reduce({})", "mod({}, ring)", self.value()))])

        start = [assign("ring", Code(f"new {self.choice(['Ring', 'OtherRing'])}()", "0")),
                 assign("y", same(self.choice(["0", "14", "0 - 3", "40", "2147483647"])))]
        if self.random() < 0.9:
            start.append(resize("19" if self.random() < 0.9 else self.choice(["5", "n", "k + 1"])))
        total = assign("x", Code("x * 3 + y", "wrap(x * 3 + y)"))
        return sequence([*start, loop(1, "j < n", 1, [statement(), statement(), total])])

    def pair(self, depth: int = 2) -> Code:
        kind = self.choice(["name", "name", "new"] + ["plus", "plus", "larger"] * (depth > 0))
        if kind == "name":
            return same(self.choice("pqr"))
        if kind == "new":
            return both("new Pair().init({}, {})", "({}, {})", same("j"), self.part(self.pair(0)))
        return both(f"{{}}.{kind}({{}})", kind + "({}, {})", self.pair(depth - 1),
                    self.pair(depth - 1))

    def part(self, pair: Code) -> Code:
        return both(*self.choice([("{}.first()", "{}[0]"), ("{}.second()", "{}[1]")]), pair)

    def over_pairs(self) -> Code:
        def statement() -> Code:
            change = assign(self.choice("pqr"), self.pair())
            test = both("{} < {}", "{} < {}", self.part(self.pair(0)), self.part(self.pair(1)))
            use = assign("x", self.part(self.pair()))
            return self.choice([change, change, when(test, change), use])

        start = [assign(name, both("new Pair().init({}, {})", "({}, {})", same("k"), same(number)))
                 for name, number in zip("pqr", "235")]
        total = both("x + p.first() * 3 + q.second() * 5 + r.first()",
                     "wrap(x + p[0] * 3 + q[1] * 5 + r[0])")
        body = [statement() for _ in range(self.randint(2, 5))]
        return sequence([*start, loop(0, "j < n", 1, body), assign("x", total)])
