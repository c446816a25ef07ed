"""Statements in the shapes that the optimiser looks for, often with something that spoils them.

Purely random code seldom walks an array or appends to a string in a loop. These productions do,
and then add a hazard: an assignment, direct or through a call or an alias, that makes the tempting
optimisation wrong.
"""
from typing import Optional

from generator import Generator, Scope, makes
from tree import (BOOL, INT, MAX, MIN, STRING, VOID, Node, Variable, arithmetic, as_node, assign,
                  compare, discard, literal, operation, show, when)


class Idioms(Generator):
    def change_in_operand(self, variable: Variable, value: Node, scope: Scope) -> Optional[Node]:
        """An integer expression that assigns the variable, if the language can say that."""
        raise NotImplementedError

    def successor(self, scope: Scope, value: Node, amount: Node) -> Node:
        """A new object made from an old one, by a function in the style of `position.plus(n)`."""
        raise NotImplementedError

    @makes("object", 2)
    def derived_object(self, scope, type, depth):
        if variable := self.pick(scope, lambda each: each.type.is_a(type)):
            return self.successor(scope, as_node(variable), self.expression(INT, scope, depth))

    def bait(self, node: Node, appeal: int = 20) -> Node:
        self.baits[node] = appeal
        return node

    def spoiling_value(self, variable: Variable, scope: Scope) -> Node:
        type = variable.type
        if type is INT:
            return self.choice([literal(0), literal(-1), literal(MAX), arithmetic(variable, "-", 1),
                                arithmetic(variable, "+", 1), arithmetic(variable, "+", 2)])
        if type.kind in self.nullable and self.chance(0.3):
            return Node("null", type)
        others = [each for each in scope.variables if each.type is type and each is not variable]
        if others and self.chance(0.7):  # allocating would put the optimiser off by itself
            return as_node(others[-1])
        if type.kind == "array":
            return self.new_array(type, literal(self.choice([0, 1, 2, 2, 9])), self.plain)
        return self.expression(type, scope, 1)

    def change(self, scope: Scope, variable: Variable, value: Node) -> Node:
        hidden = self.chance(0.7) and self.change_in_operand(variable, value, scope)
        return discard(hidden) if hidden else assign(variable, value)

    def hazard(self, scope: Scope, *variables: Variable) -> list[Node]:
        variables = [each for each in variables if self.is_value(each.type)]
        if not variables or self.chance(0.55):
            return self.statements(scope.inner(focus=variables), self.between(0, 1), 0)
        variable = self.choice(variables)
        change = self.change(scope, variable, self.spoiling_value(variable, scope))
        return [when(self.condition(scope, 1), [change]) if self.chance(0.4) else change]

    def short_array(self, scope: Scope, like: Variable) -> Node:
        """A declaration, for a hazard to assign."""
        size = literal(self.between(0, 2))
        return self.new_local(scope, like.type, self.new_array(like.type, size, self.plain))

    def subject(self, scope: Scope, kind: str) -> Optional[Variable]:
        """Fields are the likelier choice, since more can happen to them."""
        def fits(variable: Variable) -> bool:
            return variable.type.kind == kind and not variable.fixed

        field = self.chance(0.6) and self.pick(scope, lambda each: fits(each) and each.owner)
        return field or self.pick(scope, fits)

    def touch(self, scope: Scope, array: Variable, index: Node) -> list[Node]:
        element = array.type.element
        if self.chance(0.4):
            value = self.stored(element, scope, self.between(0, 2))
            return [self.bait(operation("store", VOID, array, index, value))]
        value = self.bait(operation("index", element, array, index))
        total = self.pick_target(scope, "int")
        if element is INT and total and self.chance(0.7):
            return [assign(total, arithmetic(total, "+", value))]
        local = self.new_local(scope, element, value)
        return [local, *self.observe(as_node(local.info), 1)]

    def bound(self, array: Variable) -> Node:
        if self.has_length and self.chance(0.9):
            return operation("length", INT, array)
        return literal(self.between(2, 5))

    def near(self, value: Node | Variable) -> Node:
        return as_node(value) if self.chance(0.8) else arithmetic(value, self.choice("+-"), 1)

    @makes("statement", 5)
    def array_walk(self, scope, depth):
        def body(inside, i):
            return [*self.hazard(inside, array, array, i), *self.touch(inside, array, self.near(i)),
                    *self.hazard(inside, array)]

        array = self.subject(scope, "array")
        if depth <= 0 or not array:
            return None
        limit = self.near(self.bound(array if self.chance(0.9) else self.subject(scope, "array")))
        scope = scope.inner()
        before = [self.short_array(scope, array)]
        if self.chance(0.3):
            before += [self.new_local(scope, INT, limit), *self.hazard(scope, array)]
            limit = as_node(before[1].info)
        if self.chance(0.25):
            return before + self.counted_loop(
                scope, arithmetic(limit, "-", self.choice([1, 1, 1, 0])),
                lambda i: compare(self.choice([0, 0, 0, -1]), self.choice(["<", "<="]), i), -1,
                body)
        relation = self.choice(["<"] * 8 + ["<=", "!="])
        first = self.choice([0] * 6 + [1, -1, self.leaf(scope, INT, 0)])
        first, step = (1, MAX) if self.chance(0.08) else (first, self.choice([1] * 6 + [2]))
        return before + self.counted_loop(scope, first, lambda i: compare(i, relation, limit),
                                          step, body)

    def guarded(self, scope: Scope, test: Node, variables: list[Variable], use) -> list[Node]:
        """A use that a test or an earlier use has shown to be safe, unless something intervenes."""
        inside = scope.inner()
        later = [*self.hazard(inside, *variables), *use(inside)]
        form = self.choice(["then"] * 4 + ["else", "after", "again", "again", "maybe", "either"])
        if form == "again":
            return [*use(scope), *later]
        if form == "maybe":
            return [when(self.condition(scope, 1), use(scope.inner())), *later]
        if form == "either":
            return [when(Node("or", BOOL, test, self.condition(scope, 1)), later)]
        if form == "after":
            return [when(test, use(scope.inner())), *later]
        if form == "else":
            return [when(Node("not", BOOL, test) if self.chance(0.7) else test, [show(0)], later)]
        return [when(test, later)]

    @makes("statement", 2)
    def guarded_index(self, scope, depth):
        array = self.subject(scope, "array")
        if depth > 0 and array:
            start = self.choice([literal(self.choice([-1, 0, 1, 2, 3, MAX, MIN])),
                                 self.expression(INT, scope, 1)])
            local = self.new_local(scope, INT, start)
            i = local.info
            tests = [compare(self.choice([0, 0, 0, -1]), "<=", self.near(i)),
                     compare(self.near(i), self.choice(["<", "<", "<", "<="]), self.bound(array))]
            test = Node("and", BOOL, *tests) if self.chance(0.7) else self.choice(tests)
            scope = scope.inner()
            return [local, self.short_array(scope, array),
                    *self.guarded(scope, test, [array, array, i],
                                  lambda inside: self.touch(inside, array, self.near(i)))]

    @makes("statement", 2)
    def guarded_object(self, scope, depth):
        def use(inside):
            value = self.read_field(as_node(target), self.fields_of(target.type)[0])
            return [show(self.bait(value))]

        if depth > 0 and (target := self.subject(scope, "object")):
            test = Node("not", BOOL, operation("is_null", BOOL, target))
            return self.guarded(scope, test, [target], use)

    @makes("statement", 1.5)
    def guarded_division(self, scope, depth):
        def use(inside):
            dividend = literal(MIN) if self.chance(0.2) else self.expression(INT, inside, 1)
            return [show(self.bait(arithmetic(dividend, "/", self.near(divisor))))]

        if depth > 0 and (divisor := self.subject(scope, "int")):
            test = compare(divisor, self.choice(["!=", "!=", *self.comparisons]),
                           self.choice([0, 0, 0, 1, -1]))
            return self.guarded(scope, test, [divisor], use)

    @makes("statement", 3)
    def stale_knowledge(self, scope, depth):
        """A check passes, something changes what it looked at, and the same check comes again."""
        def use():
            if type is INT:
                return [show(self.bait(arithmetic(100, "/", variable), 200))]
            if type.element:
                return [show(self.bait(operation("index", INT, variable, 2), 200))]
            field = self.fields_of(type)[0]
            return [show(self.bait(self.read_field(as_node(variable), field), 200))]

        def round_of_loop(inside, i):
            change = self.change(inside, variable, as_node(bad.info))
            return [*use(), when(compare(i, "==", 1), [change])]

        variable = self.subject(scope, self.choice(["int", "array", "array", "object"]))
        if not variable or not self.is_value(variable.type):
            return None
        type, scope = variable.type, scope.inner()
        if depth <= 0 or type.element not in (None, INT):
            return None
        if type.element:
            bad = (self.short_array(scope, variable) if self.chance(0.5)
                   else self.new_local(scope, type, self.plain(type)))
        else:
            bad = self.new_local(scope, type, literal(0) if type is INT else Node("null", type))
        statements = [bad, assign(variable, self.plain(type))]
        if type.element:
            statements.append(operation("store", VOID, variable, 2, 77))
        if self.chance(0.5):
            statements += self.repeat(scope, 3, round_of_loop)
        else:
            statements += [*use(), self.change(scope, variable, as_node(bad.info)), *use()]
        return [*statements, assign(variable, self.plain(type))]

    @makes("statement", 3)
    def operand_order(self, scope, depth):
        """A variable is read as an operand, and assigned by a later one."""
        variable = self.subject(scope, self.choice(["int", "int", "array", "object", "string"]))
        if not variable or not self.is_value(variable.type):
            return None
        type = variable.type
        change = self.change_in_operand(variable, self.spoiling_value(variable, scope), scope)
        if not change:
            return None
        if type is INT:
            return [show(arithmetic(arithmetic(variable, self.choice("+-*"), change), "-",
                                    variable))]
        if type is STRING:
            return [show(operation("concatenate", STRING, variable, self.as_text(change)))]
        if type.kind == "array":
            return self.touch(scope, variable, arithmetic(change, "*", 0))
        return [self.write_field(as_node(variable), self.fields_of(type)[0], change),
                *self.observe(as_node(variable))]

    def as_text(self, number: Node) -> Node:
        return operation("if", STRING, compare(number, "<", 1), "few", "many")

    @makes("statement", 3)
    def objects_in_a_loop(self, scope, depth):
        """Each turn's object may be reached in the next, so they cannot all share one place."""
        def body(inside, i):
            inside.focus = [current, previous, i]
            if self.chance(0.5):
                made = self.successor(inside, as_node(self.choice([current, current, previous])),
                                      as_node(i))
            else:
                made = self.construct(
                    type, lambda each: as_node(i) if each is INT else self.stored(each, inside, 1))
            statements = [assign(current, made)]
            if self.chance(0.6):
                statements.insert(0, assign(previous, current))
            elif self.chance(0.5):
                statements.append(when(compare(i, "==", 1), [assign(previous, current)]))
            links = [each for each in self.fields_of(type) if type.is_a(each.type)]
            if links and self.chance(0.5):
                statements.append(self.write_field(as_node(current), links[0], as_node(previous)))
            return [*statements, *self.statements(inside, self.between(0, 2), 0),
                    *self.observe(as_node(self.choice([current, previous])))]

        if depth > 0:
            type = self.choice(self.visible_classes(scope))
            locals_ = [self.new_local(scope, type, self.plain(type)) for _ in range(2)]
            current, previous = (each.info for each in locals_)
            return [*locals_, *self.repeat(scope, self.between(2, 4), body),
                    *self.observe(as_node(previous), 3)]

    @makes("statement", 3)
    def appending(self, scope, depth):
        """Appending in place must not show through another reference to the string."""
        def extended(variable, inside):
            value = as_node(variable)
            for _ in range(self.choice([1, 1, 2, 3])):
                value = Node("concatenate", STRING, value, self.expression(STRING, inside, 1))
            return value

        def body(inside, i):
            inside.focus = [text, alias, i]
            extras = [assign(alias, text), assign(alias, extended(alias, inside)),
                      when(compare(i, "==", 2), [assign(alias, text)]), assign(text, alias),
                      assign(alias, extended(text, inside)), show(alias),
                      when(compare(text, "==", alias), [show(1)])]
            statements = [assign(text, extended(text, inside)),
                          *self.random.sample(extras, self.between(0, 3))]
            return self.random.sample(statements, len(statements)) + self.hazard(inside, text)

        if depth > 0 and (text := self.subject(scope, "string")):
            local = self.new_local(scope, STRING, as_node(text))
            alias = local.info
            return [local, *self.repeat(scope, self.between(3, 9), body), show(text), show(alias)]

    @makes("statement", 1.5)
    def garbage(self, scope, depth):
        """Objects that must go on the heap, to overwrite whatever a collection wrongly freed."""
        def body(inside, i):
            return [self.write_field(as_node(target), place, self.plain(place.type))]

        target = self.subject(scope, "object")
        if depth > 0 and target and scope.repeats < 10:
            place = self.choice(self.fields_of(target.type))
            if place.type.kind in ("object", "array"):
                return self.repeat(scope, self.between(3, 25), body)
