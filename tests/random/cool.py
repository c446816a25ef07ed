"""COOL's part: initialisers, boxing and `case`, arguments before receivers, the extensions."""
from typing import Any, Optional

from classes import ClassGenerator
from evaluator import Evaluator, Failure, Frame, Object
from generator import ExpressionLanguage, Generator, Scope, makes
from printer import Printer, indent
from tree import (BOOL, BOXED, INT, STRING, VOID, Function, Node, Program, Type, Variable, as_node,
                  block, discard, show)

BASIC_CLASSES = {INT: "Int", BOOL: "Bool", STRING: "String", BOXED: "Object"}


class CoolGenerator(ClassGenerator, ExpressionLanguage):
    basic_types = [INT, INT, INT, BOOL, BOXED, STRING, STRING]
    operators = "++--**/%"
    nullable = ["object", "boxed"]
    has_length = False
    has_for = True

    def is_value(self, type: Type) -> bool:
        return type.kind != "array"

    def add_arrays_of(self, type: Type) -> None:
        if self.chance(0.3):
            self.array_of(self.choice([type, type, STRING, BOOL, BOXED]))

    def add_class(self, name: str) -> Type:
        type = super().add_class(name)
        for variable in type.fields:
            variable.initialiser = self.initialiser(variable)
        return type

    def initialiser(self, variable: Variable) -> Optional[Node]:
        """It makes no object, since that could go on for ever."""
        if variable.type.kind == "array":
            return self.plain(variable.type)
        options = [as_node(each) for each in variable.owner.all_fields()
                   if each.type.is_a(variable.type)]
        if variable.type is INT:
            traced = self.choice(options).copy()
            options.append(self.own_call(self.tracer(variable.owner), [traced]))
        if variable.type in BASIC_CLASSES:
            options += [self.plain(variable.type) for _ in range(2)]
        return self.choice(options) if self.chance(0.5) else None

    def opening(self, scope: Scope) -> list[Node]:
        """An array can only be named, so each type of array needs a variable."""
        return [self.new_local(scope, type, self.plain(type)) for type in self.arrays
                if all(each.type is not type for each in scope.variables)]

    def plain(self, type: Type) -> Node:
        if type is BOXED:
            return Node("box", BOXED, self.plain(self.choice([INT, BOOL, STRING])))
        return super().plain(type)

    def read_field(self, target: Node, variable: Variable) -> Node:
        return self.choice([Generator, ClassGenerator]).read_field(self, target, variable)

    def write_field(self, target: Node, variable: Variable, value: Node) -> Node:
        return self.choice([Generator, ClassGenerator]).write_field(self, target, variable, value)

    def change_in_operand(self, variable: Variable, value: Node, scope: Scope) -> Optional[Node]:
        way = ClassGenerator if variable.owner and self.chance(0.6) else ExpressionLanguage
        return way.change_in_operand(self, variable, value, scope)

    def step_of_for(self, advance: Node, scope: Scope) -> Node:
        """Any expression will do, so some steps also print, allocate or fail."""
        if self.chance(0.7):
            return advance
        call = self.some_call(scope, 1, lambda result: True) or self.traced(scope, INT, 1)
        return block(*self.random.sample([advance, discard(call)], 2))

    def observe(self, value: Node, depth: int = 2) -> list[Node]:
        if value.type is not BOXED:
            return super().observe(value, depth)
        number, other = self.variable(INT), self.variable(BOXED)
        seen = Node("case", VOID, value.copy(), show(number),
                    show(Node("type_name", STRING, as_node(other))), info=[number, other])
        return [Node("if", VOID, Node("is_null", BOOL, value), show(-1), seen)]

    @makes("boxed", 8)
    def boxed(self, scope, type, depth):
        return Node("box", BOXED, self.expression(self.value_type(self.classes), scope, depth))

    @makes("any", 1)
    def assignment_value(self, scope, type, depth):
        if target := self.pick(scope, lambda each: self.assignable(each) and each.type is type):
            return Node("assign", type, self.expression(type, scope, depth), info=target)

    @makes("any", 1.5)
    def case(self, scope, type, depth):
        subject = self.expression(self.choice([BOXED, self.choice(self.classes)]), scope, depth)
        types = self.random.sample([INT, BOOL, STRING, *self.classes], self.between(1, 3))
        variables = [self.variable(each) for each in types + [BOXED] * self.chance(0.85)]
        self.random.shuffle(variables)
        branches = []
        for variable in variables:
            inside = scope.inner(focus=[variable])
            inside.variables.append(variable)
            branches.append(self.expression(type, inside, min(depth, 1)))
        return Node("case", type, subject, *branches, info=variables)

    @makes("object", 1)
    def copied(self, scope, type, depth):
        return Node("copy", type, self.expression(type, scope, depth))

    @makes("object", 1)
    def same_class(self, scope, type, depth):
        if scope.function.owner.is_a(type):
            return Node("new_self", scope.function.owner)

    @makes("string", 1)
    def class_name(self, scope, type, depth):
        return Node("type_name", STRING,
                    self.expression(self.value_type(self.classes), scope, depth))


class CoolEvaluator(Evaluator):
    null_message = "void"

    def default(self, type: Type) -> Any:
        return {"string": "", "array": []}.get(type.kind, super().default(type))

    def operands(self, node: Node) -> list[Any]:
        if node.op not in ("call", "concatenate", "substring"):
            return super().operands(node)
        arguments = [self.evaluate(kid) for kid in node.kids[1:]]
        return [self.evaluate(node.kids[0]), *arguments]

    def create(self, type: Type) -> Object:
        made = super().create(type)
        for variable in type.all_fields():
            if variable.initialiser:
                made.fields[variable] = self.within(Frame(variable.owner, made),
                                                    variable.initialiser)
        return made

    def class_of(self, node: Node, value: Any) -> Type:
        basic = {int: INT, bool: BOOL, str: STRING}.get(type(self.present(node, value)))
        return basic or value.type

    def do_box(self, node: Node) -> Any:
        return self.evaluate(node.kids[0])

    def do_case(self, node: Node) -> Any:
        value = self.evaluate(node.kids[0])
        for type in [*self.class_of(node, value).ancestry(), BOXED]:
            for variable, branch in zip(node.info, node.kids[1:]):
                if variable.type is type:
                    self.frame.values[variable] = value
                    return self.evaluate(branch)
        raise Failure(node, node, "")

    def do_copy(self, node: Node) -> Object:
        original = self.present(node, self.evaluate(node.kids[0]))
        return Object(original.type, dict(original.fields))

    def do_new_self(self, node: Node) -> Object:
        return self.create(self.frame.this.type)

    def do_type_name(self, node: Node) -> str:
        type = self.class_of(node, self.evaluate(node.kids[0]))
        return BASIC_CLASSES.get(type, type.name)


class CoolPrinter(Printer):
    templates = {
        "negate": "(~{0})", "not": "(not {0})", "and": "({0} and {1})", "or": "({0} or {1})",
        "null": "(let void : {type} in void)", "is_null": "(isvoid {0})", "this": "self",
        "box": "(let box : Object <- {0} in box)", "assign": "({name} <- {0})",
        "get": "{0}.{name}", "put": "({0}.{name} <- {1})", "index": "{0}[{1}]",
        "store": "({0}[{1}] <- {2})", "new": "(new {type})", "new_self": "(new SELF_TYPE)",
        "call": "{0}.{name}({rest})", "own_call": "{name}({all})", "copy": "{0}.copy()",
        "type_name": "{0}.type_name()", "concatenate": "{0}.concat({1})", "size": "{0}.length()",
        "substring": "{0}.substr({rest})", "discard": "{0}", "jump": "{name}",
        "if": "if {0} then {1} else {2} fi", "while": "while {0} loop {1} pool",
        "for": "for ({0}; {1}; {2}) loop {3} pool",
        "print number": 'out_int({0}).out_string("\\n")',
        "print text": 'out_string({0}.concat("\\n"))',
    }
    type_names = BASIC_CLASSES
    comparisons = {"==": "({0} = {1})", "!=": "(not {0} = {1})"}
    owner: Type

    def binding(self, variable: Variable, value: Optional[Node]) -> str:
        if variable.type.element:
            return (f"{variable.name} : {self.type(variable.type.element)}"
                    f"[{self.mark(value)}{self.text(value.kids[0])}]")
        declared = f"{variable.name} : {self.type(variable.type)}"
        return f"{declared} <- {self.text(value)}" if value else declared

    def print_block(self, node: Node) -> str:
        lines: list[str] = []
        for kid in reversed(node.kids):
            if kid.op == "declare":
                binding = self.binding(kid.info, *kid.kids or [None])
                lines = [f"let {binding} in {{", *(lines or ["0;"]), "};"]
            else:
                lines.insert(0, self.text(kid) + ";")
        return f"{{\n{indent(lines)}\n}}" if lines else "0"

    def print_super_call(self, node: Node) -> str:
        return self.from_template(node, f"self@{self.owner.parent.name}.{{name}}({{all}})")

    def print_case(self, node: Node) -> str:
        branches = (f"{self.binding(variable, None)} => {self.text(branch)};"
                    for variable, branch in zip(node.info, node.kids[1:]))
        return f"case {self.text(node.kids[0])} of {' '.join(branches)} esac"

    def method(self, method: Function) -> str:
        parameters = ", ".join(f"{each.name}[] : {self.type(each.type.element)}"
                               if each.type.element else self.binding(each, None)
                               for each in method.parameters)
        result = "SELF_TYPE" if method is method.owner.init else self.type(method.result)
        return f"{method.name}({parameters}) : {result} {{ {self.body(method.body)} }};"

    def declaration(self, type: Type) -> str:
        self.owner = type
        features = [self.binding(each, each.initialiser) + ";" for each in type.fields]
        features += map(self.method, type.methods.values())
        parent = type.parent.name if type.parent else "IO"
        return f"class {type.name} inherits {parent} {{\n{indent(features)}\n}};"

    def program(self, program: Program) -> str:
        return "\n".join(map(self.declaration, program.classes))
