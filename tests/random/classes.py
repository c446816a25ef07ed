"""Random class hierarchies, for Tool, COOL and Woolite.

Every class has an `init` that gives its fields values. Getters, setters and the like are added
when some code first wants them. Other methods have random bodies, and subclasses override them.
"""
from typing import Callable, Optional

from drills import Drills
from generator import Scope, makes
from tree import (INT, VOID, Function, Node, Program, Type, Variable, arithmetic, as_node, assign,
                  block_with_value, declare, discard, operation, show)


class ClassGenerator(Drills):
    other_results: list[Type] = []
    has_super = True

    def shared_classes(self) -> list[Type]:
        """Those that fields and signatures may name."""
        return self.classes

    def fields_in(self, owner: Type) -> list[Variable]:
        """Those that the text of a class can name."""
        return owner.all_fields()

    def place_class(self, type: Type) -> None:
        if len(self.classes) > 1 and self.chance(0.65):
            type.parent = self.choice(self.classes[1:])

    def add_arrays_of(self, type: Type) -> None:
        pass

    def add_class(self, name: str) -> Type:
        type = Type(name, "object")
        self.place_class(type)
        self.classes.append(type)
        self.add_arrays_of(type)
        types = [self.any_type(self.shared_classes()) for _ in range(self.between(1, 3))]
        if not type.parent:
            types = [INT, self.arrays[0], *types] if self.chance(0.7) else [INT, *types]
        type.fields = [Variable(self.name("f" + each.kind[0]), each, type) for each in types]
        self.add_init(type)
        return type

    def add_init(self, type: Type) -> None:
        parameters, statements = [], []

        def parameter(of: Type) -> Node:
            parameters.append(self.variable(of))
            return as_node(parameters[-1])

        if type.parent:
            arguments = [parameter(each.type) for each in type.parent.init.parameters]
            statements.append(discard(self.own_call(type.parent.init, arguments)))
        for variable in type.fields:
            if variable.type is type:
                statements += [assign(variable, Node("this", type))] * self.chance(0.5)
            elif self.is_value(variable.type):
                given = variable is type.fields[0] or self.chance(0.5)
                statements.append(assign(variable, (parameter if given else self.plain)(
                    variable.type)))
        body = block_with_value(statements, Node("this", type))
        type.init = self.add_method(Function(f"init{type.name}", parameters, type, type, body))

    def add_method(self, method: Function) -> Function:
        return method.owner.methods.setdefault(method.name, method)

    def own_call(self, method: Function, arguments: list[Node]) -> Node:
        return Node("own_call", method.result, *arguments, info=method)

    def call_on(self, target: Node, method: Function, *arguments: Node) -> Node:
        return Node("call", method.result, target, *arguments, info=method)

    def construct(self, type: Type, value_of: Callable[[Type], Node]) -> Node:
        arguments = [value_of(each.type) for each in type.init.parameters]
        return self.call_on(Node("new", type), type.init, *arguments)

    def reaches(self, scope: Scope, owner: Type) -> bool:
        """Whether the class's methods can be called here with no receiver."""
        return any(each.is_a(owner) for each in scope.function.owner.nesting())

    def call(self, function: Function, arguments: list[Node], scope: Scope, depth: int) -> Node:
        parent = scope.function.owner.parent
        if self.has_super and parent and parent.is_a(function.owner) and self.chance(0.2):
            return Node("super_call", function.result, *arguments, info=function)
        if self.reaches(scope, function.owner) and self.chance(0.5):
            return self.own_call(function, arguments)
        return self.call_on(self.expression(function.owner, scope, depth), function, *arguments)

    # Small methods, made on demand

    def accessor(self, verb: str, variable: Variable) -> Function:
        owner = variable.owner
        value, old = Variable("value", variable.type), Variable("old", variable.type)
        change = assign(variable, value)
        statements, result = {
            "get": ([], variable),
            "set": ([change], Node("this", owner)),
            "swap": ([declare(old, variable), change], old),
            "poke": ([change], 1),
        }[verb]
        body = block_with_value(statements, result)
        return self.add_method(Function(verb + variable.name.capitalize(),
                                        [] if verb == "get" else [value], body.type, owner, body))

    def cells_of(self, type: Type) -> Optional[Variable]:
        return next((each for each in type.all_fields() if each.type is self.arrays[0]), None)

    def pick_holder(self, scope: Scope) -> Optional[Variable]:
        return self.pick(scope, lambda each: each.type.kind == "object"
                         and self.cells_of(each.type) and self.is_value(self.arrays[0]))

    def element_through(self, holder: Variable, index: Node, *stored: Node) -> Node:
        cells = self.cells_of(holder.type)
        parameters = [Variable(name, INT) for name in ["at", "value"][:1 + len(stored)]]
        access = self.bait(operation("store", VOID, cells, *parameters) if stored
                           else operation("index", INT, cells, *parameters))
        body = block_with_value([access], 1) if stored else block_with_value([], access)
        method = Function(self.name("cell"), parameters, INT, cells.owner, body)
        return self.call_on(as_node(holder), self.add_method(method), index, *stored)

    def tracer(self, owner: Type) -> Function:
        value = Variable("value", INT)
        return self.add_method(Function(f"trace{owner.name}", [value], INT, owner,
                                        block_with_value([show(value)], value)))

    def successor(self, scope: Scope, value: Node, amount: Node) -> Node:
        def value_of(type: Type) -> Node:
            fields = [each for each in self.fields_in(owner) if each.type is type]
            old = as_node(self.choice(fields)) if fields else self.plain(type)
            return arithmetic(old, "+", step) if type is INT else old

        owner, step = value.type, Variable("step", INT)
        body = block_with_value([], self.construct(owner, value_of))
        method = self.add_method(Function(f"next{owner.name}", [step], owner, owner, body))
        return self.call_on(value, method, amount)

    def read_field(self, target: Node, variable: Variable) -> Node:
        return self.call_on(target, self.accessor("get", variable))

    def write_field(self, target: Node, variable: Variable, value: Node) -> Node:
        return discard(self.call_on(target, self.accessor("set", variable), value))

    def change_in_operand(self, variable: Variable, value: Node, scope: Scope) -> Optional[Node]:
        if variable.owner:  # through `this`, or through a variable that may be the same object
            return self.call(self.accessor("poke", variable), [value], scope, 0)
        return None

    @makes("int", 1.5)
    def traced(self, scope, type, depth):
        tracer = self.tracer(scope.function.owner)
        return self.own_call(tracer, [self.expression(INT, scope, depth)])

    @makes("any", 2)
    def swapped(self, scope, type, depth):
        if variable := self.pick(scope, lambda each: each.owner and each.type.is_a(type)):
            return self.call(self.accessor("swap", variable),
                             [self.stored(variable.type, scope, depth)], scope, 0)

    @makes("object", 1.5)
    def chained_setter(self, scope, type, depth):
        if fields := [each for each in type.fields if self.is_value(each.type)]:
            variable = self.choice(fields)
            return self.call_on(self.expression(type, scope, depth), self.accessor("set", variable),
                                self.stored(variable.type, scope, depth))

    @makes("object", 0.3)
    def object_without_init(self, scope, type, depth):
        return Node("new", type)

    @makes("statement", 0.3)
    def unassigned_local(self, scope, depth):
        if scope.repeats == 1 and not scope.loop:  # in a loop, a hoisted local keeps its value
            scope.variables.append(self.variable(self.value_type(self.visible_classes(scope))))
            return [declare(scope.variables[-1])]

    # The whole program

    def scope_of(self, method: Function, earlier: list[Function]) -> Scope:
        scope = Scope(method, self.fields_in(method.owner), [])
        scope.functions = [each for each in earlier if each.owner in self.visible_classes(scope)]
        return scope

    def fill_with_overrides(self, method: Function, earlier: list[Function],
                            peers: list[Function]) -> None:
        for owner in self.classes:
            if owner is method.owner or owner.is_a(method.owner) and self.chance(0.55):
                version = Function(method.name, method.parameters, method.result, owner,
                                   recursive=method.recursive)
                scope = self.scope_of(self.add_method(version), earlier)
                self.fill(scope, [each for each in peers if each is method
                                  or each.owner in self.visible_classes(scope)])
                method.cost = max(method.cost, version.cost)

    def program(self) -> Program:
        self.array_of(INT)
        first = self.add_class("Main")
        for _ in range(self.between(2, 5)):
            self.add_class(self.name("C"))
        methods: list[Function] = []
        for _ in range(self.between(2, 5)):
            pair = [self.signature(self.shared_classes(), self.other_results,
                                   self.choice(self.choice(self.classes).ancestry()))
                    for _ in range(2)]
            for method in pair:
                self.fill_with_overrides(method, methods, [each for each in pair if each.recursive])
            methods += pair
        main = self.add_method(Function("main", [], INT, first))
        scope = self.scope_of(main, methods)
        start = self.own_call(first.init, [self.plain(each.type) for each in first.init.parameters])
        statements = [discard(start), *self.starting_variables(scope), *self.main_statements(scope)]
        main.body = block_with_value(statements, 0)
        return Program(self.classes, self.arrays, main)
