"""The one tree in which random programs of all four languages are built, evaluated and shrunk.

A node is an operation's name, a type, operands and one extra fact. Statements are nodes of type
VOID. The evaluator has a method for each operation, which is its definition. Every name in a
program is unique.
"""
from dataclasses import dataclass, field
from typing import Any, Iterator, Optional

MIN, MAX = -2**31, 2**31 - 1


@dataclass(eq=False, repr=False)
class Type:
    """A basic type, an array, or a class. A Hobbes record is a class with only fields."""
    name: str
    kind: str  # void, int, bool, string, boxed, array or object
    element: Optional["Type"] = None
    parent: Optional["Type"] = None
    outer: Optional["Type"] = None  # the class in whose text this one stands
    fields: list["Variable"] = field(default_factory=list)
    methods: dict[str, "Function"] = field(default_factory=dict)
    init: Optional["Function"] = None

    def ancestry(self) -> list["Type"]:
        return [self, *(self.parent.ancestry() if self.parent else [])]

    def nesting(self) -> list["Type"]:
        return [self, *(self.outer.nesting() if self.outer else [])]

    def is_a(self, other: "Type") -> bool:
        return self is other or self.parent is not None and self.parent.is_a(other)

    def all_fields(self) -> list["Variable"]:
        return [each for owner in reversed(self.ancestry()) for each in owner.fields]

    def find_method(self, name: str) -> "Function":
        return self.methods.get(name) or self.parent.find_method(name)


VOID, INT, BOOL, STRING = (Type(name, name) for name in ("void", "int", "bool", "string"))
BOXED = Type("Object", "boxed")  # COOL's


@dataclass(eq=False, repr=False)
class Variable:
    name: str
    type: Type
    owner: Optional[Type] = None  # set for a field
    fixed: bool = False  # random statements leave it alone, so that loops and recursions end
    initialiser: Optional["Node"] = None


@dataclass(eq=False, repr=False)
class Function:
    name: str
    parameters: list[Variable]
    result: Type
    owner: Optional[Type] = None
    body: Optional["Node"] = None
    recursive: bool = False  # then its first parameter is the depth that is left
    cost: int = 5  # a rough count of the steps that a call takes, over all overrides


class Node:
    __slots__ = ("op", "type", "kids", "info")

    def __init__(self, op: str, type: Type, *kids: "Node", info: Any = None) -> None:
        self.op, self.type, self.kids, self.info = op, type, list(kids), info

    def become(self, other: "Node") -> None:
        self.op, self.type, self.kids, self.info = other.op, other.type, other.kids, other.info

    def copy(self) -> "Node":
        return Node(self.op, self.type, *(kid.copy() for kid in self.kids), info=self.info)

    def walk(self) -> Iterator["Node"]:
        """Parents first, into nested functions too. The caller may change the node it is given."""
        yield self
        for kid in [self.info.body] if self.op == "define" else list(self.kids):
            yield from kid.walk()


@dataclass
class Program:
    classes: list[Type]
    arrays: list[Type]
    main: Function

    def nodes(self) -> Iterator[Node]:
        yield from self.main.body.walk()
        for owner in self.classes:
            roots = [each.initialiser for each in owner.fields if each.initialiser]
            roots += [each.body for each in owner.methods.values() if each is not self.main]
            for root in roots:
                yield from root.walk()


def literal(value: int | bool | str) -> Node:
    return Node("literal", {int: INT, bool: BOOL, str: STRING}[type(value)], info=value)


def as_node(value: Node | Variable | int | str) -> Node:
    if isinstance(value, Variable):
        return Node("read", value.type, info=value)
    return value if isinstance(value, Node) else literal(value)


def operation(op: str, result: Type, *operands: Any, info: Any = None) -> Node:
    """Operands may be given as nodes, variables or constants."""
    return Node(op, result, *map(as_node, operands), info=info)


def arithmetic(left: Any, operator: str, right: Any) -> Node:
    return operation("arithmetic", INT, left, right, info=operator)


def compare(left: Any, operator: str, right: Any) -> Node:
    return operation("compare", BOOL, left, right, info=operator)


def assign(variable: Variable, value: Any) -> Node:
    return operation("assign", VOID, value, info=variable)


def declare(variable: Variable, *value: Any) -> Node:
    return operation("declare", VOID, *value, info=variable)


def block(*statements: Node) -> Node:
    return Node("block", VOID, *statements)


def block_with_value(statements: list[Node], value: Any) -> Node:
    value = as_node(value)
    return Node("block", value.type, *statements, value)


def when(test: Node, then: list[Node], otherwise: Optional[list[Node]] = None) -> Node:
    return Node("if", VOID, test, block(*then), block(*otherwise or []))


def show(value: Any) -> Node:
    return operation("print", VOID, value)


def discard(value: Node) -> Node:
    return value if value.type is VOID else Node("discard", VOID, value)
