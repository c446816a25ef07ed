"""Tool's part: strings that are objects, and few operators."""
from dataclasses import dataclass
from typing import Any

from classes import ClassGenerator
from evaluator import Evaluator
from generator import makes
from printer import C_LIKE, BracesPrinter, indent
from tree import BOOL, INT, STRING, Function, Node, Program, Type, Variable


class ToolGenerator(ClassGenerator):
    comparisons = ["<", "<", "<=", "==", "!="]
    nullable = ["object", "array", "string"]
    printable = [INT, INT, STRING, STRING, BOOL]
    has_super = False

    @makes("string", 5)
    def concatenation_with_number(self, scope, type, depth):
        operands = [self.expression(each, scope, depth) for each in (STRING, INT)]
        return Node("concatenate", STRING, *self.random.sample(operands, 2))

    def as_text(self, number: Node) -> Node:
        return number


@dataclass(eq=False)
class Text:
    characters: str


class ToolEvaluator(Evaluator):
    def __init__(self) -> None:
        super().__init__()
        self.literals: dict[str, Text] = {}

    def do_literal(self, node: Node) -> Any:
        if node.type is STRING:
            return self.literals.setdefault(node.info, Text(node.info))
        return node.info

    def do_concatenate(self, node: Node) -> Text:
        return Text(super().do_concatenate(node))

    def text(self, value: Any) -> str:
        if isinstance(value, Text):
            return value.characters
        return "null" if value is None else str(value).lower()


class ToolPrinter(BracesPrinter):
    templates = C_LIKE | {
        "negate": "(0 - {0})", "concatenate": "({0} + {1})", "new_array": "(new Int[{0}])",
        "own_call": "this.{name}({all})", "discard": "do({0})", "print number": "println({0})",
        "print text": "println({0})",
    }
    type_names = {INT: "Int", BOOL: "Bool", STRING: "String"}
    comparisons = {"!=": "(!({0} == {1}))", "<=": "(!({1} < {0}))"}

    def type(self, type: Type) -> str:
        return "Int[]" if type.element else super().type(type)

    def print_compare(self, node: Node) -> str:
        ops = {kid.op for kid in node.kids}
        if node.info == "<=" and "literal" not in ops and ops != {"read"}:  # order may matter
            return self.from_template(node, "new Order().atMost({0}, {1})")
        return super().print_compare(node)

    def print_store(self, node: Node) -> str:
        """Only a name may be subscripted here, so any other array is given one first."""
        if node.kids[0].op == "read":
            return self.from_template(node)
        self.local(Variable("it", node.kids[0].type))
        return self.from_template(node, "it = {0}; it[{1}] = {2}")

    def null(self, type: Type) -> str:
        """Tool has no word for it, so this is a variable that is never assigned."""
        return self.local(Variable(f"null_{type.name}", type))

    def print_null(self, node: Node) -> str:
        return self.null(node.type)

    def print_is_null(self, node: Node) -> str:
        return f"({self.text(node.kids[0])} == {self.null(node.kids[0].type)})"

    def method(self, method: Function) -> str:
        parameters = ", ".join(f"{each.name}: {self.type(each.type)}" for each in method.parameters)
        return (f"def {method.name}({parameters}): {self.type(method.result)} = {{\n"
                f"{self.method_body(method.body, 'var {name}: {type};')}\n}}")

    def declaration(self, type: Type) -> str:
        members = [f"var {each.name}: {self.type(each.type)};" for each in type.fields]
        members += map(self.method, type.methods.values())
        parent = f" extends {type.parent.name}" if type.parent else ""
        return f"class {type.name}{parent} {{\n{indent(members)}\n}}"

    def program(self, program: Program) -> str:
        return "\n".join([
            "program Random { do(new Main().main()); }", *map(self.declaration, program.classes),
            "class Order { def atMost(a: Int, b: Int): Bool = { return !(b < a); } }"])
