"""Kernels that need room: searches whose rounds mostly do nothing, tables that are filled from
their neighbours, results that are gathered in one element, tallies, and insertions."""
from short_kernels import ShortKernels
from twins import Code, assign, both, indented, loop, same, sequence, when

Place = tuple[Code, Code]
BOUNDED = Code("", "assert -SIZE < j < 2 * SIZE")


def add(left: Code, right: Code) -> Code:
    return both("({} + {})", "wrap({} + {})", left, right)


def compare(left: Code, operator: str, right: Code) -> Code:
    return both(f"{{}} {operator} {{}}", f"{{}} {operator} {{}}", left, right)


def negation(test: Code) -> Code:
    return both("!({})", "not ({})", test)


def conjunction(left: Code, right: Code) -> Code:
    return both("{} && {}", "{} and {}", left, right)


class LongKernels(ShortKernels):
    size = 150
    modulus = 163

    def kernels(self) -> list[Code]:
        kinds = [*[self.search] * 3, self.scan, self.table, self.table, self.gathering,
                 self.gathering, self.tallies, self.tallies, self.digits, self.insertion]
        return [self.with_start(kind) for kind in kinds * 3]

    def arguments(self) -> tuple[int, int]:
        near_end = self.size + self.choice([-6, -6, -2, -1, 0, 1])
        return (self.choice([0, 1, 2, 5, self.randint(0, self.size - 1)]),
                self.choice([near_end] * 3 + [self.randint(0, self.size), self.randint(40, 48)]))

    def with_start(self, kind) -> Code:
        self.is_boxed = self.random() < 0.2
        start = [assign("y", same(self.choice(["0", "k", "149", "160"]))), Code("", "t = 0")]
        total = Code("(x * 1000 + y) * 1000 + j", "wrap((x * 1000 + y) * 1000 + j)")
        end = [assign("x", add(same("x"), same("t")))] * (self.random() < 0.3)
        return sequence([*start, kind(), *end, assign("x", total)])

    def place(self) -> Place:
        index = self.choice(["j"] * 8 + ["j + 1", "j - 1", "j - 1", "k + j", "n - j", "k", "y",
                                         "y", "n - (j + 1)", "j - k", "j * 2"])
        return same(self.choice("aab")), same(index)

    def element(self) -> Code:
        return self.load(self.place())

    def mixed(self, left: Code, right: Code) -> Code:
        function = self.choice(["max", "min", "mod", "positive", None, None])
        if function in ("mod", "positive"):
            left, right = add(left, right), same(self.choice(["97", "97", "k", "n", "0 - 1"]))
        if function:
            return both(f"this.{function}({{}}, {{}})", function + "({}, {})", left, right)
        return add(left, right)

    def counted(self, body: list[Code], also: Code | None = None) -> Code:
        first, test, step = self.choice([(1, "j < n", 1)] * 6 + [
            (0, "j < n", 1), (2, "!(n < j)", 1), (1, "j + 1 < n", 1), (0, "j + k < n", 1),
            (1, "!(n < j + 2)", 1), (1, "j + (k - 2) < n", 1), (140, "k < j", -1),
            (140, "k < j + 1", -1)])
        if self.random() < 0.3:  # an index in a local, which may be read afterwards
            body = [assign("t", same("j + 1")), *(
                Code(each.tool.replace("[j]", "[t - 1]"), each.python) for each in body)]
        if self.random() < 0.3:  # a second index, stepped before or after the counter
            follow = assign("y", same(self.choice(["y + 1", "y - 1"])))
            if self.random() < 0.5:
                return loop(first, test, step, [*body, follow, BOUNDED], also)
            return loop(first, test, step, [*body, BOUNDED], also, follow)
        return loop(first, test, step, [*body, BOUNDED], also)

    def rare_test(self) -> Code:
        element = self.element()
        value = self.choice([element, element, self.mixed(element, self.element())])
        return self.choice([
            compare(value, "==", same(str(self.randint(0, self.modulus)))),
            compare(value, "==", self.element()), compare(same("x"), "<", value),
            compare(value, "<", same("y")), compare(value, "<", self.load((same("a"), same("y")))),
            compare(value, "<", same("3"))])

    def joined_test(self) -> Code:
        test = self.rare_test()
        first = self.choice([compare(same("40"), "<", self.element()), same("j + 1 < n"),
                             same("k < 2"), self.rare_test()])
        return self.choice([test, test, conjunction(first, test), conjunction(test, first),
                            both("({} || {})", "({} or {})", first, test)])

    def search(self) -> Code:
        def finding(depth: int) -> Code:
            steps = [assign("x", self.element()), assign("y", same("j")), assign("y", same("j")),
                     assign("n", same("n - 3")), assign("k", same("k + 1")),
                     assign("j", same("j + 2")), self.store(self.place(), same("x")),
                     assign("x", add(same("x"), same("1")))]
            then = sequence(self.sample(steps, self.choice([1, 2, 2, 3])))
            if depth and self.random() < 0.3:
                then = sequence([assign("t", self.element()),
                                 when(compare(same("x"), "<", same("t")), then)]
                                if self.random() < 0.5 else [finding(0)])
            return when(self.joined_test(), then)

        body = [finding(1) for _ in range(self.choice([1, 1, 1, 2]))]
        also = self.choice([None, None, None, same("y < 100"), negation(self.rare_test())])
        return loop(1, self.choice(["j < n", "j < n", "!(n < j)"]), 1, [*body, BOUNDED], also)

    def scan(self) -> Code:
        return loop(0, "j < n", 1, [], negation(self.joined_test()))

    def table(self) -> Code:
        cell = same("a"), same("j")

        def filled() -> Code:
            near = self.load((same("a"), same(self.choice(["j - 1", "j - 1", "j + 1"]))))
            return self.store(self.choice([cell] * 5 + [self.place()]),
                              self.mixed(near, self.element()))

        test = self.choice([self.test(self.element(), self.element()), same("j == 0"),
                            same("k == 0")])
        main = self.choice([filled(), filled(), when(test, filled(), filled()),
                            when(test, filled()), when(test, sequence([filled(), filled()]))])
        others = [self.store(self.place(), self.element()),
                  assign("x", add(same("x"), self.element()))]
        body = [main, *self.sample(others, self.choice([0, 0, 1]))]
        return self.counted(self.sample(body, len(body)))

    def gathering(self) -> Code:
        place = self.choice([None, (same("a"), same(self.choice(["k", "k", "n", "0", "n - 1"])))])
        old = self.load(place) if place else same("x")

        def setter(value: Code) -> Code:
            return self.store(place, value) if place else assign("x", value)

        new = add(self.element(), same("1"))
        beats = compare(old, "<", new) if self.random() < 0.5 else compare(new, "<", old)
        test = self.test(self.element(), self.choice([self.element(), old]))
        return self.counted([self.choice([
            setter(self.mixed(old, new)), when(test, setter(self.mixed(old, new))),
            when(beats, setter(new)), when(conjunction(test, beats), setter(new)),
            when(test, when(beats, setter(new)))])])

    def tallies(self) -> Code:
        element = self.element()

        def value() -> Code:
            return self.choice([*[element] * 6, *map(same, ["1", "1", "j", "k", "x"]),
                                self.element()])

        def test() -> Code:
            plain = compare(value(), "<", same(self.choice(["40", "80", "120", "n"])))
            return self.choice([plain] * 4 + [negation(plain), conjunction(plain, same("j < 99")),
                                              conjunction(same("j + 2 < n"), plain)])

        def branch(depth: int) -> Code:
            name, sign = self.choice("xxyyt"), self.choice("++-")
            step = both(f"{name} {sign} {{}}", f"wrap({name} {sign} {{}})", value())
            if depth and self.random() < 0.4:
                return when(test(), branch(depth - 1), self.choice([None, branch(depth - 1)]))
            return sequence([assign(name, step)] + [branch(0) for _ in range(self.random() < 0.3)])

        stored = both("aBox.put(k, {0})", "(lambda v: put(a, k, v) or v)({0})", value())
        first = compare(self.choice([element, element, stored]), "<", same("70"))
        choice = when(first, branch(1), self.choice([None, branch(2), branch(2)]))
        return loop(1, "j < n", 1, [choice])

    def digits(self) -> Code:
        """With no array: tallies of a number's digits, or a bisection."""
        digit = both("this.mod(t, 3)", "mod(t, 3)")
        digit = self.choice([digit, Code("t - t / 3 * 3", digit.python)])
        test = self.choice([compare(digit, "==", same("1")), compare(digit, "<", same("k")),
                            conjunction(same("9 < t"), compare(digit, "<", same("2")))])
        steps = [assign(name, add(same(name), self.choice([digit, same("1"), same("x")])))
                 for name in self.sample("xxyy", 2)]
        tally = [when(test, steps[0], self.choice([None, steps[1]])),
                 assign("t", Code("t / 3", "divide(t, 3)"))]
        bisect = [assign("j", Code("(y + t) / 2", "divide(y + t, 2)")),
                  when(same("n * 9 < j * j"), assign("t", same("j")), assign("y", same("j")))]
        test, body = self.choice([("0 < t", tally), ("0 < t", tally), ("y + 1 < t", bisect)])
        return both("{} while ({}) {{ {} }}", "{}\nwhile {}:\n{}",
                    sequence([assign("t", same("n * 77 + k")), assign("j", same("0"))]),
                    same(test), indented(sequence(body)))

    def insertion(self) -> Code:
        moves = [self.store((same("a"), same("j")), self.element()),
                 both("do(aBox.swap({}, {}));", "swap(a, {}, {})", same("j"), self.place()[1])]
        goes_on = self.choice([negation(self.rare_test()), compare(same("x"), "<", self.element())])
        return self.counted([self.choice(moves)], goes_on)
