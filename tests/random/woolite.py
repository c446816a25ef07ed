"""Woolite's part: nested classes and their outer links, casts, and `return`."""
from typing import Any, Optional

from classes import ClassGenerator
from evaluator import Evaluator, Object, outward
from generator import WORDS, Scope, makes
from printer import C_LIKE, BracesPrinter, indent
from tree import BOOL, INT, VOID, Function, Node, Program, Type, Variable


class WooliteGenerator(ClassGenerator):
    basic_types = [INT, INT, INT, BOOL]
    nullable = ["object", "array"]
    printable = [INT]
    other_results = [VOID]
    has_for = True

    def seen_from(self, owner: Type) -> list[Type]:
        return [each for each in self.classes if not each.outer or each.outer in owner.nesting()]

    def visible_classes(self, scope: Scope) -> list[Type]:
        return self.seen_from(scope.function.owner)

    def shared_classes(self) -> list[Type]:
        return self.seen_from(self.classes[0])

    def fields_in(self, owner: Type) -> list[Variable]:
        return [variable for each in owner.nesting() for variable in each.fields]

    def place_class(self, type: Type) -> None:
        """Classes are made in the order of the text, so a parent's header always comes first."""
        if self.classes:
            type.outer = self.choice(self.classes[-1].nesting())
            parents = self.seen_from(type.outer)[1:]
            type.parent = self.choice(parents) if parents and self.chance(0.7) else None

    def add_arrays_of(self, type: Type) -> None:
        if type in self.shared_classes() and self.chance(0.4):
            self.array_of(self.choice([type, self.arrays[0]]))

    def condition(self, scope: Scope, depth: int) -> Node:
        return self.expression(INT if self.chance(0.15) else BOOL, scope, depth)

    @makes("int", 1)
    def truth_as_number(self, scope, type, depth):
        return Node("as_int", INT, self.expression(BOOL, scope, depth))

    @makes("array", 1)
    def string(self, scope, type, depth):
        if type.element is INT:
            return Node("string", type, info=self.choice(WORDS))

    @makes("object", 3)
    def cast(self, scope, type, depth):
        operand = self.expression(self.choice(type.ancestry()), scope, depth)
        if targets := [each for each in self.visible_classes(scope)
                       if each.is_a(type) and each.is_a(operand.type)]:
            return Node("cast", self.choice(targets), operand)

    def jump(self, scope: Scope) -> list[Node]:
        result = scope.function.result
        value = [] if result is VOID else [self.stored(result, scope, 1)]
        return [Node("jump", VOID, *value, info="return")] * (scope.function.name != "main")


class WooliteEvaluator(Evaluator):
    def start(self, main: Function) -> None:
        self.lines.append(str(super().start(main)))

    def instance(self, wanted: Optional[Type], owner: Type, this: Object) -> Optional[Object]:
        return wanted and next(each for type, each in outward(owner, this) if type is wanted)

    def holder_of_field(self, variable: Variable) -> Object:
        return self.instance(variable.owner, self.frame.owner, self.frame.this)

    def create(self, type: Type) -> Object:
        made = super().create(type)
        owner, this = self.frame.owner, self.frame.this
        for each in type.ancestry():
            owner, this = each.outer, self.instance(each.outer, owner, this)
            made.links[each] = this
        return made

    def do_string(self, node: Node) -> list[int]:
        return list(node.info.encode())

    def do_cast(self, node: Node) -> Any:
        value = self.evaluate(node.kids[0])
        return value if value and value.type.is_a(node.type) else None


class WoolitePrinter(BracesPrinter):
    templates = C_LIKE | {
        "negate": "(-{0})", "null": "null", "is_null": "({0} == null)", "as_int": "{0}",
        "string": '"{name}"', "cast": "(({type}) {0})", "own_call": "{name}({all})",
        "super_call": "super.{name}({all})", "for": "for ({0}; {1}; {2}) {3}",
        "jump": "return {all}", "print number": "outnum({0}); outch('\\n')",
    }
    type_names = {BOOL: "int"}
    truth_values = ["0", "1"]
    empty_block = ['outstr("");']

    def type(self, type: Type) -> str:
        return self.type(type.element) + "[]" if type.element else super().type(type)

    def print_new_array(self, node: Node) -> str:
        name, _, brackets = self.type(node.type).partition("[]")
        return self.from_template(node, f"new {name}[{{0}}]{brackets}()")

    def print_discard(self, node: Node) -> str:
        value = node.kids[0]
        if value.op.endswith("call"):
            return self.text(value)
        unused = self.local(Variable(f"unused{value.type.name}", value.type))
        return f"{unused} = {self.text(value)}"

    def method(self, method: Function) -> str:
        parameters = ", ".join(f"{self.type(each.type)} {each.name}" for each in method.parameters)
        return (f"{self.type(method.result)} {method.name}({parameters}) {{\n"
                f"{self.method_body(method.body, '{type} {name};')}\n}}")

    def declaration(self, type: Type, classes: list[Type]) -> str:
        members = [f"{self.type(each.type)} {each.name};" for each in type.fields]
        members += [self.declaration(each, classes) for each in classes if each.outer is type]
        members += map(self.method, type.methods.values())
        parent = f" extends {type.parent.name}" if type.parent else ""
        return f"class {type.name}{parent} {{\n{indent(members)}\n}}"

    def program(self, program: Program) -> str:
        return self.declaration(program.classes[0], program.classes)
