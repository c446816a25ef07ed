"""Dense code over two or three variables, for the analyses that follow values through branches
and loops: which references are alive, which objects may share a place, and what an integer's range
is. Ordinary random code spreads itself over too many variables to tangle these.
"""
from typing import Callable, Optional

from generator import EDGES, Scope, makes
from idioms import Idioms
from tree import (BOOL, INT, STRING, VOID, Node, Variable, arithmetic, as_node, assign, compare,
                  discard, literal, operation, show, when)

Step = Callable[[Scope], list[Node]]


class Drills(Idioms):
    def tangle(self, scope: Scope, depth: int, step: Step, test: Callable[[Scope], Node]):
        """Steps within branches and loops."""
        def part(inside: Scope) -> list[Node]:
            return self.tangle(inside.inner(), depth - 1, step, test)

        statements = []
        for _ in range(self.between(1, 2 + depth // 2)):
            form = self.choice(["step"] * 3 + ["if", "else", "loop", "loop", "jump"] * (depth > 0))
            if form == "step":
                statements += step(scope)
            elif form == "loop":
                statements += self.repeat(scope, self.choice([0, 2, 3, 3]),
                                          lambda inside, _: part(inside))
            else:
                then = part(scope) + (self.jump(scope) if form == "jump" else [])
                statements.append(when(test(scope), then, part(scope) if form == "else" else None))
            scope.function.cost += 3 * scope.repeats
        return statements

    def counter_or_constant(self, scope: Scope) -> Node:
        counters = [each for each in scope.variables if each.fixed and each.type is INT]
        return as_node(self.choice(counters[-2:] * 3 + [self.between(0, 99)]))

    @makes("statement", 6)
    def shuffle_references(self, scope, depth):
        def fresh(inside):
            number = arithmetic(self.counter_or_constant(inside), "+", self.between(1, 9) * 100)
            if type is STRING:
                return operation("concatenate", STRING, self.as_text(number), self.plain(STRING))
            if type.kind == "array":
                return self.new_array(type, arithmetic(self.counter_or_constant(inside), "+", 3),
                                      self.plain)
            return self.construct(type, lambda each: number.copy() if each is INT
                                  else self.plain(each))

        def value(inside):
            variable = as_node(self.choice(variables))
            if type.kind == "object" and self.chance(0.3):
                return self.successor(inside, self.choice([variable, variable, fresh(inside)]),
                                      self.look(value(inside)) if self.chance(0.3) else literal(1))
            return variable if self.chance(0.55) else fresh(inside)

        def step(inside):
            variable, form = self.choice(variables), self.between(0, 9)
            if form < 5:
                return [assign(variable, value(inside))]
            if form < 8 or type is STRING:
                return [show(self.look(value(inside) if self.chance(0.2) else as_node(variable)))]
            number = self.look(value(inside))
            if type.kind == "array":
                return [operation("store", VOID, variable, 0, arithmetic(number, "+", 7))]
            return [self.write_field(as_node(variable), self.fields_of(type)[0],
                                     arithmetic(number, "+", 7))]

        def test(inside):
            if self.chance(0.6):
                return compare(self.counter_or_constant(inside), self.choice(["==", "!=", "<"]),
                               self.between(0, 2))
            same = compare(self.choice(variables), "==", value(inside))
            return same if self.chance(0.6) else Node(self.choice(["and", "or"]), BOOL,
                                                      test(inside), same)

        if depth <= 0 or scope.repeats > 5:
            return None
        heap_types = [each for each in (STRING, self.arrays[0])
                      if each in self.basic_types + self.arrays and self.is_value(each)]
        type = self.choice(self.choice([heap_types, *[self.visible_classes(scope)] * 2]))
        locals_ = [self.new_local(scope, type, fresh(scope)) for _ in range(self.between(2, 3))]
        variables = [each.info for each in locals_]
        return [*locals_, *self.tangle(scope, 3, step, test),
                *(show(self.look(as_node(each))) for each in variables if self.chance(0.5))]

    def look(self, value: Node) -> Node:
        """Something printable from behind a reference."""
        if value.type.kind == "object":
            return self.read_field(value, self.fields_of(value.type)[0])
        return operation("index", INT, value, 0) if value.type.element else value

    def number_near(self, scope: Scope, variables: list[Variable], array: Variable) -> Node:
        def leaf() -> Node:
            constant = self.choice(EDGES) if self.chance(0.15) else self.between(-1, 4)
            return as_node(self.choice([*variables, *variables, constant, constant,
                                        self.bound(array), self.counter_or_constant(scope)]))

        form = self.between(0, 9)
        if form < 5:
            return leaf()
        if form < 7:
            return arithmetic(self.choice(variables), self.choice("+-"), self.between(1, 2))
        if form < 9:
            return arithmetic(leaf(), self.choice(self.operators), leaf())
        a, b = as_node(self.choice(variables)), leaf()  # the remainder, as Tool has to write it
        return arithmetic(a, "-", arithmetic(arithmetic(a.copy(), "/", b), "*", b.copy()))

    @makes("statement", 5)
    def narrow_ranges(self, scope, depth):
        def number(inside):
            return self.number_near(inside, variables, array)

        def step(inside):
            form = self.between(0, 9)
            if form < 3:
                return [assign(self.choice(variables), number(inside))]
            if form < 5:
                return [show(number(inside))]
            if form < 6:
                return [show(self.bait(arithmetic(100, "/", number(inside))))]
            if form < 9:
                return [discard(self.bait(operation("index", array.type.element, array,
                                                    number(inside))))]
            variable, amount = self.choice(variables), self.choice([1, 1, -1, -1, 2, 2**30])
            operands = as_node(variable), self.choice(self.comparisons), number(inside)
            if self.chance(0.5):
                operands = operands[::-1]
            inner = inside.inner(repeats=inside.repeats * 3, loop="while")
            return [Node("while", VOID, compare(*operands), Node(
                "block", VOID, *step(inner), assign(variable, arithmetic(variable, "+", amount))))]

        def test(inside):
            if self.chance(0.35):
                return Node(self.choice(["and", "and", "or"]), BOOL, test(inside), test(inside))
            simple = compare(self.choice([as_node(self.choice(variables)), number(inside)]),
                             self.choice(self.comparisons), number(inside))
            return Node("not", BOOL, simple) if self.chance(0.2) else simple

        array = self.subject(scope, "array")
        if depth <= 0 or scope.repeats > 5 or not array:
            return None
        locals_ = [self.new_local(scope, INT, self.opaque(scope)) for _ in range(2)]
        variables = [each.info for each in locals_] + [self.pick_target(scope, "int")]
        return [*locals_, *self.tangle(scope, 3, step, test)]

    def opaque(self, scope: Scope) -> Node:
        """A small or extreme integer that the optimiser cannot see through."""
        value = self.choice(EDGES) if self.chance(0.25) else self.between(-1, 4)
        array = self.leaf(scope, self.arrays[0], 0)
        unknown = arithmetic(operation("index", INT, array, 0), "*", 65536)
        return arithmetic(arithmetic(unknown, "*", 65536), "+", value)

    def pick_grid(self, scope: Scope) -> Optional[Variable]:
        grids = [each for each in scope.variables if each.type.element is self.arrays[0]]
        return self.choice(grids) if grids else None

    def pick_holder(self, scope: Scope) -> Optional[Variable]:
        """An object whose methods reach into an array, where the language has methods."""
        return None

    @makes("statement", 3)
    def vector_loop(self, scope, depth):
        """Few calls, and indices that move with the counter, so that checks can go before it."""
        def place(i):
            index = as_node(i)
            for _ in range(self.choice([0, 0, 1, 1, 2])):
                operands = [index, as_node(self.choice([offset, offset, 1]))]
                if self.chance(0.2):
                    operands.reverse()
                index = arithmetic(operands[0], self.choice("++-*"), operands[1])
            if grid and self.chance(0.7):
                return operation("index", self.arrays[0], grid, self.choice([0, 1, offset])), index
            return self.pick(scope, lambda each: each.type is self.arrays[0]), index

        def body(inside, i):
            def element():
                if holder and self.chance(0.7):
                    return self.element_through(holder, place(i)[1])
                return self.bait(operation("index", INT, *place(i)))

            def store():
                if holder and self.chance(0.7):
                    value = arithmetic(self.choice([element(), offset]), "+", i)
                    return discard(self.element_through(holder, place(i)[1], value))
                return self.bait(operation("store", VOID, *place(i), arithmetic(element(), "+", i)))

            def gather():
                old = operation("index", INT, array, offset)
                return operation("store", VOID, array, offset, arithmetic(old, "+", element()))

            options = [store(), store(), assign(total, arithmetic(total, "+", element())),
                       when(compare(i, "<", 2), [store()]),
                       when(compare(element(), "<", i), [store()]), gather()]
            spoiler = [assign(offset, arithmetic(offset, "+", 1))] * self.chance(0.1)
            if grid and self.chance(0.15):
                spoiler.append(operation("store", VOID, grid, 1, array))
            return self.random.sample(options, self.between(1, 2)) + spoiler

        array = self.pick(scope, lambda each: each.type is self.arrays[0])
        if depth <= 0 or not array:
            return None
        locals_ = [self.new_local(scope, INT, self.opaque(scope)) for _ in range(2)]
        offset, total = (each.info for each in locals_)
        if grid := self.pick_grid(scope):
            locals_ += [operation("store", VOID, grid, row, self.plain(array.type))
                        for row in (0, 1)]
        if holder := self.chance(0.6) and self.pick_holder(scope):
            locals_.append(self.write_field(as_node(holder), self.cells_of(holder.type),
                                            as_node(array)))
        first = self.choice([0, 0, 1, as_node(offset), arithmetic(0, "-", offset)])
        end = self.choice([self.bound(array), arithmetic(self.bound(array), "-", offset),
                           arithmetic(first, "+", 2).copy(), literal(2)])
        if self.chance(0.6):
            loop = self.counted_loop(scope, first, lambda i: compare(i, "<", end), 1, body)
        else:
            last = self.new_local(scope, INT, arithmetic(end, "-", self.choice([1, 1, 1, 0])))
            loop = [last, *self.count_through(scope, first, last.info, body)]
        return [*locals_, *loop, show(total), *self.observe(as_node(array))]

    @makes("statement", 1.5)
    def long_search(self, scope, depth):
        """Long enough for a leap over the rounds that find nothing."""
        def element(i):
            return self.bait(operation("index", INT, array, self.near(i)))

        def body(inside, i):
            test = self.choice([compare(element(i), "==", 77), compare(best, "<", element(i))])
            if self.chance(0.3):
                test = Node(self.choice(["and", "or"]), BOOL, test, compare(element(i), "==", 78))
            found = [show(i), assign(best, element(i)), *self.hazard(inside, array, best)]
            return [when(test, found + self.jump(inside) * self.chance(0.3))]

        if depth <= 0 or scope.repeats > 1:
            return None
        size, type = self.between(64, 130), self.arrays[0]
        scope = scope.inner()
        locals_ = [self.new_local(scope, type, self.new_array(type, literal(size), self.plain)),
                   self.new_local(scope, INT, 2)]
        array, best = (each.info for each in locals_)
        finds = [operation("store", VOID, array, self.between(0, size - 1), self.between(76, 78))
                 for _ in range(self.between(0, 3))]
        end = size + self.choice([0, 0, -1, -1, 1])
        if self.chance(0.6):
            loop = self.counted_loop(scope, 1, lambda i: compare(i, "<", end), 1, body)
        else:
            last = self.new_local(scope, INT, end - 1)
            loop = [last, *self.count_through(scope, 1, last.info, body)]
        return [*locals_, *finds, *loop, show(best)]

    def count_through(self, scope, first, last, body):
        return self.counted_loop(scope, first, lambda i: compare(i, "<=", last), 1, body)
