"""Builds random well-typed programs: what the generators of all four languages share.

A production is a method marked with @makes. It gives a node of the wanted type, or a list of
statements, or None if it does not fit here. Nothing avoids run-time errors: programs.py mends most
of them afterwards. Loops count, calls go to earlier functions or use up a depth, and an estimate
of cost keeps both in bounds.
"""
import random
from collections import defaultdict
from dataclasses import dataclass, field, replace
from typing import Any, Callable, Optional

from tree import (BOOL, INT, MAX, MIN, STRING, VOID, Function, Node, Program, Type, Variable,
                  arithmetic, as_node, assign, block, block_with_value, compare, declare, discard,
                  literal, operation, show, when)

EDGES = [MIN, MIN + 1, -65536, -2, -1, -1, 0, 0, 255, 256, 32767, 46341, 65536, MAX - 1, MAX]
WORDS = ["", "a", "b", "ab", "ba", " ", "7", "null", "%d%s", "??/", "lexer", "a longer piece"]
CALL_ALLOWANCE = 500


@dataclass
class Scope:
    function: Function
    variables: list[Variable]
    functions: list[Function]  # that may be called freely
    focus: list[Variable] = field(default_factory=list)  # preferred, so that uses meet changes
    repeats: int = 1  # how often this code runs in one call, roughly
    loop: str = ""  # the operation of the nearest loop
    sequences: int = 0  # around this code, within operands

    def inner(self, **changes: Any) -> "Scope":
        return replace(self, variables=list(self.variables), functions=list(self.functions),
                       **changes)


def makes(kind: str, weight: float) -> Callable:
    """`kind` is that of a Type, or "any" for every value, or "statement"."""
    def mark(method: Callable) -> Callable:
        method.makes = kind, weight
        return method
    return mark


class Generator:
    basic_types = [INT, INT, INT, BOOL, STRING]
    operators = "++--**/"
    comparisons = ["<", "<=", ">", ">=", "==", "!="]
    nullable = ["object"]  # kinds of type
    printable = [INT, STRING]
    has_length = True
    has_for = False

    def __init__(self, seed: str) -> None:
        self.random = random.Random(seed)
        self.choice, self.between = self.random.choice, self.random.randint
        self.names = 0
        self.classes: list[Type] = []
        self.arrays: list[Type] = []
        self.baits: dict[Node, int] = {}  # checks that an optimiser might wrongly drop
        # Each program has its own mix, and lacks some productions altogether.
        self.productions = defaultdict(list)
        for name in dir(self):
            if marked := getattr(getattr(self, name), "makes", None):
                weight = marked[1] * self.choice([0.01, 0.5, 1, 1, 1, 3])
                self.productions[marked[0]].append((getattr(self, name), weight))

    # What each language provides

    def program(self) -> Program:
        raise NotImplementedError

    def construct(self, type: Type, value_of: Callable[[Type], Node]) -> Node:
        raise NotImplementedError

    def call(self, function: Function, arguments: list[Node], scope: Scope, depth: int) -> Node:
        raise NotImplementedError

    def read_field(self, target: Node, variable: Variable) -> Node:
        return Node("get", variable.type, target, info=variable)

    def write_field(self, target: Node, variable: Variable, value: Node) -> Node:
        return Node("put", VOID, target, value, info=variable)

    def visible_classes(self, scope: Scope) -> list[Type]:
        return self.classes

    def jump(self, scope: Scope) -> list[Node]:
        """Out of the current loop or function, if the language can."""
        return []

    def is_value(self, type: Type) -> bool:
        """Whether it can be assigned and returned."""
        return True

    # Small choices

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def name(self, stem: str) -> str:
        self.names += 1
        return f"{stem}{self.names}"

    def variable(self, type: Type, **facts: Any) -> Variable:
        return Variable(self.name(type.kind[0]), type, **facts)

    def array_of(self, element: Type) -> Type:
        known = [each for each in self.arrays if each.element is element]
        if not known:
            self.arrays.append(Type(self.name("row"), "array", element))
        return (known or self.arrays)[-1]

    def any_type(self, classes: list[Type]) -> Type:
        arrays = [each for each in self.arrays
                  if each.element.kind != "object" or each.element in classes]
        groups = [self.basic_types, self.basic_types, classes, arrays]
        return self.choice(self.choice([group for group in groups if group]))

    def value_type(self, classes: list[Type]) -> Type:
        type = self.any_type(classes)
        return type if self.is_value(type) else INT

    def pick(self, scope: Scope, fits: Callable[[Variable], bool]) -> Optional[Variable]:
        found = self.chance(0.5) and list(filter(fits, scope.focus))
        found = found or list(filter(fits, scope.variables))
        return self.choice(found) if found else None

    def assignable(self, variable: Variable) -> bool:
        return not variable.fixed and self.is_value(variable.type)

    def pick_target(self, scope: Scope, kind: str = "") -> Optional[Variable]:
        return self.pick(scope, lambda each: self.assignable(each) and kind in ("", each.type.kind))

    def produce(self, kinds: list[str], scope: Scope, *arguments: Any) -> Any:
        scope.function.cost += scope.repeats
        methods, weights = zip(*(each for kind in kinds for each in self.productions[kind]))
        while True:
            if made := self.random.choices(methods, weights)[0](scope, *arguments):
                return made

    # Expressions

    def plain(self, type: Type) -> Node:
        """A value that needs no variable and cannot fail. Mending and shrinking use these."""
        if type.kind == "object":
            return self.construct(type, self.plain)
        if type.kind == "array":
            return self.new_array(type, literal(self.between(3, 6)), self.plain)
        if type is VOID:
            return block()
        return literal(self.choice({INT: [1, 2], BOOL: [False, True], STRING: WORDS}[type]))

    def new_array(self, type: Type, size: Node, value_of: Callable[[Type], Node]) -> Node:
        return Node("new_array", type, size)

    def expression(self, type: Type, scope: Scope, depth: int) -> Node:
        if depth <= 0 or not self.is_value(type):
            return self.leaf(scope, type, 0)
        return self.produce(["any", type.kind], scope, type, depth - 1)

    def stored(self, type: Type, scope: Scope, depth: int) -> Node:
        """For a place of this type, where `null` may be written too."""
        if type.kind in self.nullable and self.chance(0.03):
            return Node("null", type)
        return self.expression(type, scope, depth)

    def condition(self, scope: Scope, depth: int) -> Node:
        return self.expression(BOOL, scope, depth)

    @makes("any", 4)
    def leaf(self, scope, type, depth):
        owner = scope.function.owner
        if owner and owner.is_a(type) and self.chance(0.25):
            return Node("this", owner)
        variable = self.pick(scope, lambda each: each.type.is_a(type))
        if variable and (self.chance(0.75) or not self.is_value(type)):
            return as_node(variable)
        if type is INT:
            return literal(self.choice(EDGES) if self.chance(0.2) else self.between(0, 12))
        return self.plain(type)

    @makes("int", 9)
    def calculation(self, scope, type, depth):
        return arithmetic(self.expression(INT, scope, depth), self.choice(self.operators),
                          self.expression(INT, scope, depth))

    @makes("int", 1.5)
    def repetition(self, scope, type, depth):
        """Passes and the printer look for equal expressions, which chance would seldom give."""
        part = self.calculation(scope, type, min(depth, 1))
        if any(each.op in ("declare", "define") for each in part.walk()):
            return None
        more = arithmetic(part.copy(), self.choice(self.operators), self.leaf(scope, INT, 0))
        left, right = self.random.sample([part, more], 2)
        return arithmetic(left, self.choice([*self.operators, "/"]), right)

    @makes("int", 0.5)
    def negation(self, scope, type, depth):
        return Node("negate", INT, self.expression(INT, scope, depth))

    @makes("int", 1)
    def length(self, scope, type, depth):
        if self.has_length:
            return Node("length", INT, self.expression(self.choice(self.arrays), scope, depth))

    @makes("bool", 8)
    def comparison(self, scope, type, depth):
        return compare(self.expression(INT, scope, depth), self.choice(self.comparisons),
                       self.expression(INT, scope, depth))

    @makes("bool", 3)
    def equality(self, scope, type, depth):
        left = self.expression(self.value_type(self.visible_classes(scope)), scope, depth)
        return compare(left, self.choice(["==", "!="]), self.expression(left.type, scope, depth))

    @makes("bool", 1)
    def null_test(self, scope, type, depth):
        return Node("is_null", BOOL, self.some_object(scope, depth))

    @makes("bool", 4)
    def logic(self, scope, type, depth):
        op = self.choice(["and", "or", "not"])
        return Node(op, BOOL, *(self.condition(scope, depth) for _ in range(1 + (op != "not"))))

    @makes("string", 8)
    def concatenation(self, scope, type, depth):
        return Node("concatenate", STRING, self.expression(STRING, scope, depth),
                    self.expression(STRING, scope, depth))

    def small_number(self, scope: Scope, depth: int) -> Node:
        """Likely to do as an index or a size."""
        counter = self.pick(scope, lambda each: each.fixed and each.type is INT)
        if counter and self.chance(0.5):
            return as_node(counter)
        if self.chance(0.6):
            return literal(self.between(0, 2))
        return self.expression(INT, scope, depth)

    @makes("array", 4)
    def fresh_array(self, scope, type, depth):
        size = arithmetic(self.small_number(scope, depth), "+", self.choice([0, 1, 3, 3, 4, 40]))
        return self.new_array(type, size, lambda each: self.stored(each, scope, depth))

    @makes("any", 2)
    def element(self, scope, type, depth):
        if arrays := [each for each in self.arrays if each.element.is_a(type)]:
            array = self.choice(arrays)
            return Node("index", array.element, self.expression(array, scope, depth),
                        self.small_number(scope, depth))

    @makes("object", 5)
    def fresh_object(self, scope, type, depth):
        made = self.choice([each for each in self.visible_classes(scope) if each.is_a(type)])
        return self.construct(made, lambda each: self.stored(each, scope, depth - 1))

    def some_object(self, scope: Scope, depth: int) -> Node:
        return self.expression(self.choice(self.visible_classes(scope)), scope, depth)

    def fields_of(self, type: Type) -> list[Variable]:
        return [each for each in type.all_fields() if self.is_value(each.type)]

    @makes("any", 3)
    def field_value(self, scope, type, depth):
        if fields := [each for owner in self.visible_classes(scope) for each in owner.fields
                      if each.type.is_a(type)]:
            variable = self.choice(fields)
            return self.read_field(self.expression(variable.owner, scope, depth), variable)

    def call_of(self, function: Function, scope: Scope, depth: int, *first: Node) -> Node:
        if function.recursive and not first:
            first = (literal(self.between(0, 3)),)
        scope.function.cost += scope.repeats * (function is not scope.function) * function.cost
        rest = [self.stored(each.type, scope, depth) for each in function.parameters[len(first):]]
        return self.call(function, [*first, *rest], scope, depth)

    def some_call(self, scope: Scope, depth: int, fits: Callable[[Type], bool]) -> Optional[Node]:
        if functions := [each for each in scope.functions
                         if fits(each.result) and each.cost * scope.repeats < CALL_ALLOWANCE]:
            return self.call_of(self.choice(functions), scope, depth)
        return None

    @makes("any", 5)
    def call_value(self, scope, type, depth):
        return self.some_call(scope, depth, lambda result: result.is_a(type))

    # Statements

    def statements(self, scope: Scope, count: int, depth: int) -> list[Node]:
        return [node for _ in range(count) for node in self.produce(["statement"], scope, depth)]

    def nested(self, scope: Scope, depth: int, most: int = 2) -> list[Node]:
        return self.statements(scope.inner(), self.between(1, most), depth - 1)

    def new_local(self, scope: Scope, type: Type, value: Any = None, **facts: Any) -> Node:
        if value is None:
            value = (self.expression(type, scope, 2) if self.is_value(type)
                     else self.fresh_array(scope, type, 0))
        scope.variables.append(self.variable(type, **facts))
        return declare(scope.variables[-1], value)

    @makes("statement", 3)
    def declaration(self, scope, depth):
        return [self.new_local(scope, self.any_type(self.visible_classes(scope)))]

    @makes("statement", 8)
    def assignment(self, scope, depth):
        if variable := self.pick_target(scope):
            return [assign(variable, self.stored(variable.type, scope, self.between(1, 3)))]

    @makes("statement", 3)
    def element_assignment(self, scope, depth):
        array = self.choice(self.arrays)
        return [Node("store", VOID, self.expression(array, scope, self.between(0, 1)),
                     self.small_number(scope, 2), self.stored(array.element, scope, 2))]

    @makes("statement", 3)
    def field_assignment(self, scope, depth):
        target = self.some_object(scope, self.between(0, 1))
        variable = self.choice(self.fields_of(target.type))
        return [self.write_field(target, variable, self.stored(variable.type, scope, 2))]

    @makes("statement", 4)
    def printing(self, scope, depth):
        return [show(self.expression(self.choice(self.printable), scope, 3))]

    @makes("statement", 4)
    def call_statement(self, scope, depth):
        if call := self.some_call(scope, 1, lambda result: True):
            return [discard(call)]

    @makes("statement", 4)
    def branch(self, scope, depth):
        if depth > 0:
            return [when(self.condition(scope, 2), self.nested(scope, depth),
                         self.nested(scope, depth) if self.chance(0.5) else None)]

    @makes("statement", 1.5)
    def leave(self, scope, depth):
        if jump := self.jump(scope):
            return [when(self.condition(scope, 2), jump)]

    def counted_loop(self, scope: Scope, first: Any, test: Callable[[Variable], Node], step: int,
                     body: Callable[[Scope, Variable], list[Node]], turns: int = 5) -> list[Node]:
        counter = self.variable(INT, fixed=True)
        op = "for" if self.has_for and self.chance(0.6) else "while"
        inside = scope.inner(repeats=scope.repeats * turns, loop=op, focus=[*scope.focus, counter])
        inside.variables.append(counter)
        advance = assign(counter, arithmetic(counter, "+" if step > 0 else "-", abs(step)))
        if op == "for":
            advance = self.step_of_for(advance, inside.inner(loop=""))
        statements = body(inside, counter)
        if op == "for":
            return [declare(counter, 0), Node(op, VOID, assign(counter, first), test(counter),
                                              advance, block(*statements))]
        statements.insert(len(statements) if self.chance(0.9) else 0, advance)
        return [declare(counter, first), Node(op, VOID, test(counter), block(*statements))]

    def step_of_for(self, advance: Node, scope: Scope) -> Node:
        return advance

    def repeat(self, scope: Scope, turns: int, body: Callable) -> list[Node]:
        return self.counted_loop(scope, 0, lambda i: compare(i, "<", turns), 1, body, turns)

    @makes("statement", 3)
    def loop(self, scope, depth):
        def test(counter):
            counting = compare(counter, "!=", last)
            if self.chance(0.7):
                return counting
            return Node("and", BOOL, *self.random.sample([counting, self.condition(scope, 2)], 2))

        if depth > 0:
            first, step = self.choice([0, 0, 0, 1, -2, MAX - 2, MIN + 2]), self.choice([1, 1, -1])
            last = (first + step * self.between(0, 5) - MIN) % 2**32 + MIN
            return self.counted_loop(scope, first, test, step,
                                     lambda inside, _: self.nested(inside, depth, 3))

    # Making state visible

    def observe(self, value: Node, depth: int = 2) -> list[Node]:
        """Prints something of a value that can be read repeatedly, and of what it refers to."""
        type = value.type
        if type in self.printable:
            return [show(value)]
        if type is BOOL:
            return [when(value, [show(1)], [show(0)])]
        if depth == 0:
            return []
        if type.kind == "array":
            parts = [operation("index", type.element, value.copy(), self.between(0, 2))]
        else:
            fields = self.fields_of(type)
            parts = [self.read_field(value.copy(), each)
                     for each in self.random.sample(fields, min(len(fields), depth))]
        seen = [node for part in parts for node in self.observe(part, depth - 1)]
        if type.kind in self.nullable:
            return [when(Node("is_null", BOOL, value), [show(-1)], seen)]
        return seen

    @makes("statement", 2)
    def observation(self, scope, depth):
        if variable := self.pick(scope, lambda each: True):
            return self.observe(as_node(variable))

    # Functions

    def signature(self, classes: list[Type], results: list[Type], owner: Optional[Type] = None):
        recursive = self.chance(0.25)
        parameters = [self.variable(INT, fixed=True)] * recursive
        parameters += [self.variable(self.any_type(classes)) for _ in range(self.between(0, 3))]
        result = self.choice([INT, self.value_type(classes), self.value_type(classes), *results])
        return Function(self.name("m"), parameters, result, owner, recursive=recursive)

    def opening(self, scope: Scope) -> list[Node]:
        """What a function's body starts with."""
        return []

    def recursive_step(self, scope: Scope, peers: list[Function]) -> Node:
        left = scope.function.parameters[0]
        inside = scope.inner()
        statements = self.statements(inside, self.between(0, 1), 1)
        for _ in range(self.choice([1, 1, 2])):
            call = self.call_of(self.choice(peers), inside, 1, arithmetic(left, "-", 1))
            target = self.pick(inside, lambda each: self.assignable(each)
                               and call.type.is_a(each.type))
            statements.append(assign(target, call) if target else discard(call))
        return when(compare(0, "<", left), statements + self.statements(inside, 1, 0))

    def fill(self, scope: Scope, peers: list[Function]) -> None:
        """Gives the scope's function a body: half of them small enough to inline."""
        function = scope.function
        scope.variables += function.parameters
        scope.focus = self.random.sample(scope.variables, min(3, len(scope.variables)))
        statements = self.opening(scope)
        statements += self.statements(scope, self.choice([0, 0, 1, 1, 2, 3, 5]), 2)
        if function.recursive:
            statements.append(self.recursive_step(scope, peers))
            function.cost *= 4
        if function.result is not VOID:
            statements.append(self.stored(function.result, scope, 2))
        function.body = Node("block", function.result, *statements)

    def use_result(self, scope: Scope, call: Node) -> list[Node]:
        if call.type is VOID or self.chance(0.2):
            return [discard(call)]
        return [self.new_local(scope, call.type, call)]

    def main_statements(self, scope: Scope) -> list[Node]:
        """Calls most functions, among other statements, and shows what that left behind."""
        statements = []
        for function in self.random.sample(scope.functions, len(scope.functions)):
            scope.focus = self.random.sample(scope.variables, 3)
            statements += self.statements(scope, 1, 3)
            statements += self.use_result(scope, self.call_of(function, scope, 1))
        for variable in scope.variables:
            statements += self.observe(as_node(variable)) if self.chance(0.6) else []
        return statements

    def starting_variables(self, scope: Scope) -> list[Node]:
        types = [INT, INT, *self.arrays, *self.basic_types[-1:], *self.visible_classes(scope)]
        return [self.new_local(scope, type, self.plain(type)) for type in types]


class ExpressionLanguage(Generator):
    """COOL and Hobbes, where statements and choices may stand inside operands."""

    @makes("any", 1.5)
    def sequence(self, scope, type, depth):
        if scope.sequences > 5:  # a statement's operands start again at full depth
            return None
        inside = scope.inner(sequences=scope.sequences + 1)
        return block_with_value(self.statements(inside, 1, 0), self.expression(type, inside, depth))

    @makes("any", 1.5)
    def overwritten(self, scope, type, depth):
        if target := self.pick_target(scope):
            return block_with_value([assign(target, self.stored(target.type, scope, depth))],
                                    self.expression(type, scope, 0))

    @makes("any", 1.5)
    def conditional(self, scope, type, depth):
        return Node("if", type, self.condition(scope, depth), self.expression(type, scope, depth),
                    self.expression(type, scope, depth))

    @makes("statement", 2)
    def dropped_value(self, scope, depth):
        if scope.sequences == 0:
            return [discard(self.expression(self.choice([BOOL, BOOL, INT]), scope, 3))]

    @makes("int", 1)
    def size(self, scope, type, depth):
        return Node("size", INT, self.expression(STRING, scope, depth))

    @makes("string", 1.5)
    def substring(self, scope, type, depth):
        return Node("substring", STRING, self.expression(STRING, scope, depth),
                    self.small_number(scope, depth), self.small_number(scope, depth))

    def jump(self, scope: Scope) -> list[Node]:
        kind = self.choice(["break", "continue"]) if scope.loop == "for" else "break"
        return [Node("jump", VOID, info=kind)] if scope.loop else []

    def change_in_operand(self, variable: Variable, value: Node, scope: Scope) -> Optional[Node]:
        return block_with_value([assign(variable, value)], self.small_number(scope, 0))
