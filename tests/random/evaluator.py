"""Says what a random program must print, by walking its tree in the plainest way.

Integers, truth values and strings are Python's; an array is a list; null is None. This class has
the rules that the languages share, and each language overrides those where it differs.
"""
import operator
from dataclasses import dataclass, field
from typing import Any, Iterator, NamedTuple, Optional

from tree import BOOL, INT, MIN, Function, Node, Program, Type, Variable

STEP_LIMIT = 60_000
SIZE_LIMIT = 400  # of a string or an array, and of the turns of one loop
ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


class Failure(Exception):
    """A run-time error at a node, caused by the value of `culprit`, with part of its message."""

    def __init__(self, node: Node, culprit: Node, message: str) -> None:
        super().__init__(message)
        self.node, self.culprit, self.message = node, culprit, message


class TooLarge(Failure):
    """No error in the language, but more than a test should do."""


class TooLong(Exception):
    pass


class Jump(Exception):
    def __init__(self, kind: str, value: Any = None) -> None:
        super().__init__(kind)
        self.kind, self.value = kind, value


@dataclass(eq=False)
class Object:
    type: Type
    fields: dict[Variable, Any]
    links: dict[Type, "Object"] = field(default_factory=dict)  # each class's enclosing instance


@dataclass
class Frame:
    owner: Optional[Type]  # the class whose text is running
    this: Optional[Object]
    values: dict[Any, Any] = field(default_factory=dict)
    outer: Optional["Frame"] = None  # of the function around a nested one


class Outcome(NamedTuple):
    output: bytes
    failure: Optional[Failure]


def wrap(value: int) -> int:
    return (value - MIN) % 2**32 + MIN


def outward(owner: Type, this: Object) -> Iterator[tuple[Type, Object]]:
    while owner:
        yield owner, this
        owner, this = owner.outer, this.links.get(owner)


class Evaluator:
    null_message = "null"

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.steps = 0
        self.frame = Frame(None, None)

    def run(self, program: Program) -> Outcome:
        failure = None
        try:
            self.start(program.main)
        except Failure as problem:
            failure = problem
        return Outcome("".join(line + "\n" for line in self.lines).encode("latin-1"), failure)

    def start(self, main: Function) -> Any:
        return self.invoke(main, main.owner and self.create(main.owner), [])

    def evaluate(self, node: Node) -> Any:
        self.steps += 1
        if self.steps > STEP_LIMIT:
            raise TooLong
        return getattr(self, "do_" + node.op)(node)

    def operands(self, node: Node) -> list[Any]:
        return [self.evaluate(kid) for kid in node.kids]

    def default(self, type: Type) -> Any:
        return {INT: 0, BOOL: False}.get(type)

    def present(self, node: Node, value: Any) -> Any:
        if value is None:
            raise Failure(node, node.kids[0], self.null_message)
        return value

    def modest(self, node: Node, size: int) -> int:
        if size > SIZE_LIMIT:
            raise TooLarge(node, node, "")
        return size

    # Values

    def do_literal(self, node: Node) -> Any:
        return node.info

    def do_null(self, node: Node) -> None:
        return None

    def do_arithmetic(self, node: Node) -> int:
        a, b = self.operands(node)
        if node.info in "+-*":
            return wrap({"+": a + b, "-": a - b, "*": a * b}[node.info])
        if b == 0:
            raise Failure(node, node.kids[1], "by zero")
        quotient = abs(a) // abs(b) * (-1 if (a < 0) != (b < 0) else 1)
        return wrap(quotient if node.info == "/" else a - quotient * b)

    def do_negate(self, node: Node) -> int:
        return wrap(-self.evaluate(node.kids[0]))

    def do_compare(self, node: Node) -> bool:
        a, b = self.operands(node)
        if node.info in ORDERS:
            return ORDERS[node.info](a, b)
        same = type(a) is type(b) and (a is b if isinstance(a, list) else a == b)
        return same == (node.info == "==")

    def do_is_null(self, node: Node) -> bool:
        return self.evaluate(node.kids[0]) is None

    def do_not(self, node: Node) -> bool:
        return not self.evaluate(node.kids[0])

    def do_and(self, node: Node) -> bool:
        return all(self.evaluate(kid) for kid in node.kids)

    def do_or(self, node: Node) -> bool:
        return any(self.evaluate(kid) for kid in node.kids)

    def do_as_int(self, node: Node) -> int:
        return int(self.evaluate(node.kids[0]))

    def do_concatenate(self, node: Node) -> Any:
        text = "".join(map(self.text, self.operands(node)))
        self.modest(node, len(text))
        return text

    def do_size(self, node: Node) -> int:
        return len(self.evaluate(node.kids[0]))

    def do_substring(self, node: Node) -> str:
        text, first, count = self.operands(node)
        if first < 0 or count < 0 or first + count > len(text):
            raise Failure(node, node, "")
        return text[first:first + count]

    def text(self, value: Any) -> str:
        return str(value)

    def do_print(self, node: Node) -> None:
        self.lines.append(self.text(self.evaluate(node.kids[0])))

    # Variables, fields and elements

    def holder_of_field(self, variable: Variable) -> Object:
        return self.frame.this

    def home(self, name: Variable | Function) -> dict[Any, Any]:
        if name.owner:
            return self.holder_of_field(name).fields
        frame = self.frame
        while name not in frame.values:
            frame = frame.outer
        return frame.values

    def do_declare(self, node: Node) -> None:
        self.frame.values[node.info] = (self.operands(node) or [self.default(node.info.type)])[0]

    def do_read(self, node: Node) -> Any:
        return self.home(node.info)[node.info]

    def do_assign(self, node: Node) -> Any:
        value = self.home(node.info)[node.info] = self.evaluate(node.kids[0])
        return value

    def do_get(self, node: Node) -> Any:
        return self.present(node, self.evaluate(node.kids[0])).fields[node.info]

    def do_put(self, node: Node) -> None:
        target, value = self.operands(node)
        self.present(node, target).fields[node.info] = value

    def do_new_array(self, node: Node) -> list[Any]:
        size, *fill = self.operands(node)
        if size < 0:
            raise Failure(node, node.kids[0], str(size))
        return (fill or [self.default(node.type.element)]) * self.modest(node, size)

    def do_length(self, node: Node) -> int:
        return len(self.present(node, self.evaluate(node.kids[0])))

    def check_index(self, node: Node, array: Any, index: int) -> None:
        if index not in range(len(self.present(node, array))):
            raise Failure(node, node.kids[1],
                          f"index {index} is outside an array of length {len(array)}")

    def do_index(self, node: Node) -> Any:
        array, index = self.operands(node)
        self.check_index(node, array, index)
        return array[index]

    def do_store(self, node: Node) -> None:
        array, index, value = self.operands(node)
        self.check_index(node, array, index)
        array[index] = value

    # Objects and calls

    def create(self, type: Type) -> Object:
        return Object(type, {each: self.default(each.type) for each in type.all_fields()})

    def do_new(self, node: Node) -> Object:
        return self.create(node.type)

    def do_this(self, node: Node) -> Object:
        return self.frame.this

    def within(self, frame: Frame, node: Node) -> Any:
        caller, self.frame = self.frame, frame
        try:
            return self.evaluate(node)
        except Jump as jump:
            return jump.value
        finally:
            self.frame = caller

    def invoke(self, function: Function, this: Optional[Object], arguments: list[Any],
               outer: Optional[Frame] = None) -> Any:
        values = dict(zip(function.parameters, arguments))
        return self.within(Frame(function.owner, this, values, outer), function.body)

    def do_call(self, node: Node) -> Any:
        receiver, *arguments = self.operands(node)
        method = self.present(node, receiver).type.find_method(node.info.name)
        return self.invoke(method, receiver, arguments)

    def do_own_call(self, node: Node) -> Any:
        """With no receiver written: that is the nearest instance around that has the method."""
        this = next(this for owner, this in outward(self.frame.owner, self.frame.this)
                    if owner.is_a(node.info.owner))
        return self.invoke(this.type.find_method(node.info.name), this, self.operands(node))

    def do_super_call(self, node: Node) -> Any:
        method = self.frame.owner.parent.find_method(node.info.name)
        return self.invoke(method, self.frame.this, self.operands(node))

    # Control

    def do_block(self, node: Node) -> Any:
        return (self.operands(node) or [None])[-1]

    def do_discard(self, node: Node) -> None:
        self.evaluate(node.kids[0])

    def do_if(self, node: Node) -> Any:
        test, then, otherwise = node.kids
        return self.evaluate(then if self.evaluate(test) else otherwise)

    def do_jump(self, node: Node) -> None:
        raise Jump(node.info, *self.operands(node))

    def goes_on_after(self, body: Node) -> bool:
        try:
            self.evaluate(body)
        except Jump as jump:
            if jump.kind == "return":
                raise
            return jump.kind == "continue"
        return True

    def loop(self, node: Node, test: Node, body: Node, *step: Node) -> None:
        turns = 0
        while self.evaluate(test) and self.goes_on_after(body):
            turns = self.modest(node, turns + 1)
            for each in step:
                self.evaluate(each)

    def do_while(self, node: Node) -> None:
        self.loop(node, *node.kids)

    def do_for(self, node: Node) -> None:
        start, test, step, body = node.kids
        self.evaluate(start)
        self.loop(node, test, body, step)
