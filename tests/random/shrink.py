"""Makes a program that shows a fault smaller, for as long as it shows the same fault."""
import re
from typing import Callable, Iterator

from evaluator import TooLong
from programs import RandomProgram
from tree import VOID, Node


def kind_of(fault: str) -> str:
    """Its first line, and the first error if a compiler is complaining, less names and numbers."""
    heading = fault.partition("\n")[0]
    complaint = re.search(r"(?<!runtime )error: .*", fault)
    return heading + (re.sub(r"\w*\d\w*", "", complaint[0]) if complaint else "")


def size(node: Node) -> int:
    return sum(1 for _ in node.walk())


class Shrinker:
    def __init__(self, program: RandomProgram, fault_now: Callable[[], str]) -> None:
        self.program, self.fault_now = program, fault_now
        self.kind = kind_of(fault_now())

    def still_fails(self) -> bool:
        try:
            return kind_of(self.fault_now()) == self.kind
        except (TooLong, RecursionError, AttributeError, LookupError, TypeError):
            return False  # the change took away something that the program needs

    def simpler_forms(self, node: Node) -> Iterator[Node]:
        if node.op not in ("block", "declare", "define") and node.type is not VOID:
            yield self.program.generator.plain(node.type)
        if node.op != "block":
            yield from (kid for kid in node.kids if kid.type is node.type)

    def drop_statements(self, node: Node) -> None:
        """In long runs first, and from the end, since uses come after declarations."""
        run = max(len(node.kids) // 2, 1)
        while run:
            end = len(node.kids) - (node.type is not VOID)
            while end > 0:
                kids, start = node.kids, max(end - run, 0)
                node.kids = kids[:start] + kids[end:]
                if not self.still_fails():
                    node.kids = kids
                end = start
            run //= 2

    def simplify(self, node: Node) -> None:
        if node.op == "block":
            self.drop_statements(node)
        before = Node(node.op, node.type, *node.kids, info=node.info)
        for form in list(self.simpler_forms(node)):
            if size(form) < size(before):
                node.become(form)
                if self.still_fails():
                    return self.simplify(node)
                node.become(before)

    def drop_methods(self) -> None:
        for owner in self.program.tree.classes:
            for name in reversed(list(owner.methods)):
                methods = owner.methods
                owner.methods = {key: each for key, each in methods.items() if key != name}
                if not self.still_fails():
                    owner.methods = methods

    def shrink(self) -> None:
        length = None
        while length != (length := len(self.program.source())):
            self.drop_statements(self.program.tree.main.body)
            self.drop_methods()
            for node in self.program.tree.nodes():
                self.simplify(node)
