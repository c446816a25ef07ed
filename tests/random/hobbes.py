"""Hobbes's part: records, nested functions, and `for` over a range."""
from typing import Any, Callable

from drills import Drills
from evaluator import Evaluator, Failure, Object
from generator import ExpressionLanguage, Scope, makes
from printer import Printer, indent
from tree import (BOOL, INT, MAX, MIN, STRING, VOID, Function, Node, Program, Type, Variable,
                  arithmetic, as_node, block, compare, operation)

PRINT_NUMBER = """\
function digits(n: int) = (if n < -9 then digits(n / 10) endif; print(char(48 - n + n / 10 * 10)))
function show(n: int) =
  (if n < 0 then (print("-"); digits(n)) else digits(-n) endif; print("\\n"))"""


class HobbesGenerator(ExpressionLanguage, Drills):
    basic_types = [INT, INT, INT, BOOL, STRING, STRING]
    has_length = False
    nesting = 0

    def construct(self, type: Type, value_of: Callable[[Type], Node]) -> Node:
        return Node("record", type, *(Node("null", type) if each.type is type
                                      else value_of(each.type) for each in type.fields))

    def successor(self, scope: Scope, value: Node, amount: Node) -> Node:
        old, step = self.variable(value.type), self.variable(INT)
        first, *rest = (self.read_field(as_node(old), each) for each in old.type.fields)
        body = Node("record", old.type, arithmetic(first, "+", step), *rest)
        function = Function(self.name("next"), [old, step], old.type, body=body)
        return Node("block", old.type, Node("define", VOID, info=function),
                    self.call(function, [value, amount], scope, 0))

    def new_array(self, type: Type, size: Node, value_of: Callable[[Type], Node]) -> Node:
        return Node("new_array", type, size, value_of(type.element))

    def call(self, function: Function, arguments: list[Node], scope: Scope, depth: int) -> Node:
        return Node("apply", function.result, *arguments, info=function)

    def condition(self, scope: Scope, depth: int) -> Node:
        return self.expression(INT if self.chance(0.15) else BOOL, scope, depth)

    @makes("int", 1)
    def truth_as_number(self, scope, type, depth):
        return Node("as_int", INT, self.expression(BOOL, scope, depth))

    @makes("int", 0.5)
    def code(self, scope, type, depth):
        return Node("ord", INT, self.expression(STRING, scope, depth))

    @makes("string", 1)
    def character(self, scope, type, depth):
        return Node("char", STRING, self.expression(INT, scope, depth))

    @makes("bool", 2)
    def string_order(self, scope, type, depth):
        return compare(self.expression(STRING, scope, depth), self.choice(self.comparisons),
                       self.expression(STRING, scope, depth))

    @makes("statement", 5)
    def range_loop(self, scope, depth):
        if depth <= 0:
            return None
        counter = self.variable(INT, fixed=True)
        bounds = self.choice([(0, 2), (0, 3), (1, 4), (-1, 1), (3, 2), (MAX - 2, MAX),
                              (MIN, MIN + 1), (0, self.expression(INT, scope, 1))])
        inside = scope.inner(repeats=scope.repeats * 4, loop="range", focus=[*scope.focus, counter])
        inside.variables.append(counter)
        body = self.nested(inside, depth)
        if array := self.chance(0.5) and self.subject(scope, "array"):
            body += [*self.hazard(inside, array), *self.touch(inside, array, self.near(counter))]
        return [operation("range", VOID, *bounds, block(*body), info=counter)]

    def count_through(self, scope, first, last, body):
        counter = self.variable(INT, fixed=True)
        return [operation("range", VOID, first, last, block(*body(scope, counter)), info=counter)]

    def define(self, scope: Scope) -> Node:
        function = self.signature(self.classes, [VOID])
        self.nesting += 1
        self.fill(scope.inner(function=function, repeats=1, loop=""), [function])
        self.nesting -= 1
        scope.functions.append(function)
        return Node("define", VOID, info=function)

    @makes("statement", 4)
    def nested_function(self, scope, depth):
        if depth > 0 and self.nesting < 4:
            definition = self.define(scope)
            return [definition, *self.statements(scope, self.between(0, 1), 0),
                    *self.use_result(scope, self.call_of(definition.info, scope, 1))]

    def change_in_operand(self, variable: Variable, value: Node, scope: Scope) -> Node:
        change = super().change_in_operand(variable, value, scope)
        if self.chance(0.5):
            return change
        for node in change.walk():  # a `break` cannot leave a function
            if node.op == "jump":
                node.become(block())
        function = Function(self.name("poke"), [], INT, body=change)
        return Node("block", INT, Node("define", VOID, info=function),
                    self.call(function, [], scope, 0))

    def program(self) -> Program:
        self.array_of(INT)
        for _ in range(self.between(2, 4)):
            record = Type(self.name("rec"), "object")
            types = [self.any_type([*self.classes, record]) for _ in range(self.between(1, 3))]
            record.fields = [Variable(self.name("f" + each.kind[0]), each, record)
                             for each in [INT, *types]]
            self.classes.append(record)
            if self.chance(0.6):
                self.array_of(self.choice([record, record, STRING, self.arrays[0]]))
        scope = Scope(Function("main", [], VOID), [], [])
        statements = self.starting_variables(scope)
        statements += [self.define(scope) for _ in range(self.between(4, 8))]
        scope.function.body = block(*statements, *self.main_statements(scope))
        return Program(self.classes, self.arrays, scope.function)


class HobbesEvaluator(Evaluator):
    null_message = "nil"

    def do_record(self, node: Node) -> Object:
        return Object(node.type, dict(zip(node.type.fields, self.operands(node))))

    def do_define(self, node: Node) -> None:
        self.frame.values[node.info] = self.frame

    def do_apply(self, node: Node) -> Any:
        return self.invoke(node.info, None, self.operands(node), self.do_read(node))

    def do_range(self, node: Node) -> None:
        first, last, body = node.kids
        for turns, value in enumerate(range(self.evaluate(first), self.evaluate(last) + 1)):
            self.modest(node, 10 * turns)
            self.frame.values[node.info] = value
            if not self.goes_on_after(body):
                break

    def do_ord(self, node: Node) -> int:
        text = self.evaluate(node.kids[0])
        return ord(text[0]) if text else -1

    def do_char(self, node: Node) -> str:
        code = self.evaluate(node.kids[0])
        if not 0 <= code <= 255:
            raise Failure(node, node.kids[0], str(code))
        return chr(code)


def is_lvalue(node: Node) -> bool:
    return node.op == "read" or node.op in ("get", "index") and is_lvalue(node.kids[0])


class HobbesPrinter(Printer):
    templates = {
        "negate": "(-{0})", "not": "not({0})", "and": "({0} & {1})", "or": "({0} | {1})",
        "null": "nil", "is_null": "({0} = nil)", "as_int": "{0}", "assign": "{name} := {0}",
        "get": "{0}.{name}", "put": "{0}.{name} := {1}", "index": "{0}[{1}]",
        "store": "{0}[{1}] := {2}", "new_array": "(new {type} [{0}] of {1})",
        "apply": "{name}({all})", "concatenate": "concat({all})", "size": "size({0})",
        "substring": "substring({all})", "ord": "ord({0})", "char": "char({0})",
        "discard": "({0}; ())", "jump": "break", "if": "if {0} then {1} else {2} endif",
        "while": "while {0} do {1} done", "range": "for {name} := {0} to {1} do {2} done",
        "print number": "show({0})", "print text": 'print(concat({0}, "\\n"))',
    }
    type_names = {BOOL: "int"}
    comparisons = {"==": "({0} = {1})", "!=": "({0} <> {1})"}
    truth_values = ["0", "1"]

    def print_selection(self, node: Node) -> str:
        """Only an l-value can be selected from, so any other is given a name first."""
        template = self.templates[node.op]
        if not is_lvalue(node.kids[0]):
            template = f"let var it := {{0}} in {template.replace('{0}', 'it')} end"
        return self.from_template(node, template)

    print_get = print_put = print_index = print_store = print_selection

    def typed(self, variables: list[Variable]) -> str:
        return ", ".join(f"{each.name}: {self.type(each.type)}" for each in variables)

    def print_record(self, node: Node) -> str:
        fields = (f"{each.name} = {self.text(kid)}"
                  for each, kid in zip(node.type.fields, node.kids))
        return f"new {node.type.name} {{{', '.join(fields)}}}"

    def print_declare(self, node: Node) -> str:
        return f"var {self.typed([node.info])} := {self.text(node.kids[0])}"

    def print_define(self, node: Node) -> str:
        function = node.info
        result = "" if function.result is VOID else f": {self.type(function.result)}"
        return (f"function {function.name}({self.typed(function.parameters)}){result} = "
                + self.body(function.body))

    def sequence(self, nodes: list[Node], declarations: list[str]) -> str:
        """Declarations at its start share one `let`; a later one opens another."""
        nodes, lines = list(nodes), []
        while nodes and nodes[0].op in ("declare", "define"):
            declarations = [*declarations, self.text(nodes.pop(0))]
        while nodes and nodes[0].op not in ("declare", "define"):
            lines.append(self.text(nodes.pop(0)))
        body = indent(";\n".join(lines + [self.sequence(nodes, [])] if nodes else lines))
        if declarations:
            return f"let\n{indent(declarations)}\nin\n{body}\nend"
        return f"(\n{body}\n)" if body else "()"

    def print_block(self, node: Node) -> str:
        return self.sequence(node.kids, [])

    def program(self, program: Program) -> str:
        types = [f"type {each.name} = {{{self.typed(each.fields)}}}" for each in program.classes]
        types += [f"type {each.name} = array of {self.type(each.element)}"
                  for each in program.arrays]
        return self.sequence(program.main.body.kids, [*types, PRINT_NUMBER])
