"""Spells a tree as source text: what the printers of all four languages share.

An operation is printed by the method `print_OP` if there is one, and otherwise by its template,
where {0} is the first operand, {rest} those after it, {all} all of them, {name} the name of the
variable or method concerned and {type} the node's type. Every operator gets parentheses. Only
blocks of statements span lines, so whatever can fail stands on one line.
"""
import textwrap
from typing import Optional

from tree import BOOL, INT, MIN, STRING, VOID, Node, Program, Type, Variable

MARK = "\0"  # stands before the node that fails
COMPOUND = ("block", "if", "while", "for", "range", "define")


def indent(lines: list[str] | str) -> str:
    return textwrap.indent(lines if isinstance(lines, str) else "\n".join(lines), "  ")


class Printer:
    templates: dict[str, str] = {}
    comparisons: dict[str, str] = {}  # those not written as in C
    type_names: dict[Type, str] = {}
    truth_values = ["false", "true"]

    def __init__(self, failing: Optional[Node] = None) -> None:
        self.failing = failing

    def program(self, program: Program) -> str:
        raise NotImplementedError

    def type(self, type: Type) -> str:
        return self.type_names.get(type, type.name)

    def text(self, node: Node) -> str:
        text = getattr(self, "print_" + node.op, self.from_template)(node)
        if node.type is not VOID or node.op not in COMPOUND:
            text = " ".join(line.strip() for line in text.split("\n"))
        return self.mark(node) + text

    def mark(self, node: Node) -> str:
        return MARK if node is self.failing else ""

    def body(self, node: Node) -> str:
        """A function's body keeps its lines, though it has a value."""
        return self.print_block(node) if node.op == "block" else self.text(node)

    def from_template(self, node: Node, template: str = "") -> str:
        kids = [self.text(kid) for kid in node.kids]
        return (template or self.templates[node.op]).format(
            *kids, all=", ".join(kids), rest=", ".join(kids[1:]),
            name=getattr(node.info, "name", node.info), type=self.type(node.type))

    def print_read(self, node: Node) -> str:
        return node.info.name

    def print_arithmetic(self, node: Node) -> str:
        return self.from_template(node, "({0} {name} {1})")

    def print_compare(self, node: Node) -> str:
        return self.from_template(node, self.comparisons.get(node.info, "({0} {name} {1})"))

    def print_literal(self, node: Node) -> str:
        if node.type is BOOL:
            return self.truth_values[node.info]
        if node.type is STRING:
            return f'"{node.info}"'
        if node.info == MIN:
            return f"({self.templates['negate'].format(-MIN - 1)} - 1)"
        return self.templates["negate"].format(-node.info) if node.info < 0 else str(node.info)

    def print_print(self, node: Node) -> str:
        kind = "number" if node.kids[0].type is INT else "text"
        return self.from_template(node, self.templates[f"print {kind}"])


class BracesPrinter(Printer):
    """Tool and Woolite, which declare a method's variables before its statements."""
    empty_block: list[str] = []

    def __init__(self, failing: Optional[Node] = None) -> None:
        super().__init__(failing)
        self.locals: dict[str, Type] = {}

    def local(self, variable: Variable) -> str:
        self.locals[variable.name] = variable.type
        return variable.name

    def statements(self, nodes: list[Node]) -> list[str]:
        texts = [self.statement(node) for node in nodes]
        return [text for text in texts if text]

    def statement(self, node: Node) -> str:
        if node.op == "block":
            return "\n".join(self.statements(node.kids))
        text = self.text(node)
        return text if node.op in COMPOUND or not text else text + ";"

    def print_block(self, node: Node) -> str:
        return f"{{\n{indent(self.statements(node.kids) or self.empty_block)}\n}}"

    def print_declare(self, node: Node) -> str:
        self.local(node.info)
        return self.print_assign(node) if node.kids else ""

    def print_assign(self, node: Node) -> str:
        return self.from_template(node, "{name} = {0}")

    def print_if(self, node: Node) -> str:
        return self.from_template(node, "if ({0}) {1}" + " else {2}" * bool(node.kids[2].kids))

    def method_body(self, node: Node, declaration: str) -> str:
        self.locals = {}
        if node.type is VOID:
            lines = self.statements(node.kids) or self.empty_block
        else:
            *statements, result = node.kids if node.op == "block" else [node]
            lines = [*self.statements(statements), f"return {self.text(result)};"]
        return indent([*(declaration.format(name=name, type=self.type(type))
                         for name, type in self.locals.items()), *lines])


C_LIKE = {
    "not": "(!{0})", "and": "({0} && {1})", "or": "({0} || {1})", "this": "this",
    "index": "{0}[{1}]", "store": "{0}[{1}] = {2}", "length": "{0}.length", "new": "new {type}()",
    "call": "{0}.{name}({rest})", "while": "while ({0}) {1}",
}
