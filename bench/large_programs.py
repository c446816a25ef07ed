"""Writes programs that are large in one direction, in any of the four languages.

A shape describes its program once, as classes of methods from an integer `x` to an integer, and a
Writer spells that in its language. Hobbes has records and functions in place of classes. The entry
point calls `Start.run`, from which all the code is reachable.
"""
from typing import Callable, NamedTuple


class Method(NamedTuple):
    name: str
    statements: list[str]
    variables: list[str] = []


class Class(NamedTuple):
    name: str
    methods: list[Method]
    parent: str = ""

    @property
    def field(self) -> str:
        return f"in{self.name}"


class Writer:
    """Each attribute is a template for one construct."""
    assign = "{} = {};"
    field = "{}"
    branch = "if ({}) {{\n{}\n}} else {{\n{}\n}}"
    loop = "while ({}) {{\n{}\n}}"
    call_own = "this.{method}(x)"
    call_new = "new {owner}().{method}(x)"
    separator = "\n"

    def join(self, statements: list[str]) -> str:
        return self.separator.join(statements)

    def program(self, classes: list[Class]) -> str:
        raise NotImplementedError


class Tool(Writer):
    def method(self, method: Method) -> str:
        variables = [f"var {name}: Int;" for name in method.variables]
        return "\n".join([f"def {method.name}(x: Int): Int = {{", *variables,
                          *method.statements, "return x;", "}"])

    def program(self, classes: list[Class]) -> str:
        lines = ["program Large { println(new Start().run(1)); }"]
        for each in classes:
            lines += [f"class {each.name}{each.parent and ' extends ' + each.parent} {{",
                      f"var {each.field}: Int;", *map(self.method, each.methods), "}"]
        return "\n".join(lines)


class Woolite(Writer):
    def method(self, method: Method) -> str:
        variables = [f"int {name};" for name in method.variables]
        return "\n".join([f"int {method.name}(int x) {{", *variables, *method.statements,
                          "return x;", "}"])

    def program(self, classes: list[Class]) -> str:
        lines = ["class Large {", "int main() { return new Start().run(1); }"]
        for each in classes:
            lines += [f"class {each.name}{each.parent and ' extends ' + each.parent} {{",
                      f"int {each.field};", *map(self.method, each.methods), "}"]
        return "\n".join([*lines, "}"])


class Cool(Writer):
    assign = "{} <- {};"
    branch = "if {} then {{\n{}\n}} else {{\n{}\n}} fi;"
    loop = "while {} loop {{\n{}\n}} pool;"
    call_own = "{method}(x)"
    call_new = "(new {owner}).{method}(x)"

    def method(self, method: Method) -> str:
        variables = ",\n".join(f"{name} : Int" for name in method.variables)
        return "\n".join([f"{method.name}(x : Int) : Int {{",
                          f"let {variables} in {{" if variables else "{",
                          *method.statements, "x; } };"])

    def program(self, classes: list[Class]) -> str:
        lines = ["class Main inherits IO { main() : Object { out_int((new Start).run(1)) }; };"]
        for each in classes:
            lines += [f"class {each.name}{each.parent and ' inherits ' + each.parent} {{",
                      f"{each.field} : Int;", *map(self.method, each.methods), "};"]
        return "\n".join(lines)


class Hobbes(Writer):
    assign = "{} := {}"
    field = "self.{}"
    branch = "if {} then (\n{}\n) else (\n{}\n) endif"
    loop = "while {} do (\n{}\n) done"
    call_own = "{owner}_{method}(self, x)"
    call_new = "{owner}_{method}(new {owner} {{in{owner} = 0}}, x)"
    separator = ";\n"

    def function(self, owner: Class, method: Method) -> str:
        variables = [f"var {name} := 0" for name in method.variables]
        return "\n".join([f"function {owner.name}_{method.name}(self: {owner.name}, x: int): int"
                          " = let", *variables, f"in {self.join([*method.statements, 'x'])}",
                          "end"])

    def program(self, classes: list[Class]) -> str:
        return "\n".join([
            "let", *(f"type {each.name} = {{{each.field}: int}}" for each in classes),
            *(self.function(each, method) for each in classes for method in each.methods),
            "in exit(Start_run(new Start {inStart = 0}, 1)) end"])


WRITERS: dict[str, Writer] = {".tool": Tool(), ".cl": Cool(), ".hob": Hobbes(), ".wool": Woolite()}


def accumulate(w: Writer, owner: str, amount: str) -> list[str]:
    field = w.field.format(f"in{owner}")
    return [w.assign.format(field, f"{field} + {amount}"), w.assign.format("x", f"x * 3 + {field}")]


def call(w: Writer, template: str, owner: str, method: str) -> str:
    return w.assign.format("x", template.format(owner=owner, method=method))


def work(w: Writer, owner: str, seed: int) -> list[str]:
    """A loop with a branch, as in most methods. It uses the variable `index`."""
    branch = w.branch.format(f"x < index * {seed % 97}", w.join(accumulate(w, owner, "index")),
                             w.assign.format("x", f"(x - {seed}) / (index + 2) + index * index"))
    body = w.join([branch, w.assign.format("index", "index + 1")])
    return [w.assign.format("index", "0"), w.loop.format(f"index < {2 + seed % 5}", body)]


def start(w: Writer, statements: list[str], *variables: str) -> Class:
    run = Method("run", [*accumulate(w, "Start", "1"), *statements], list(variables))
    return Class("Start", [run])


def ordinary(w: Writer, count: int) -> list[Class]:
    """Classes of eight working methods, in families of four, that call each other as a tree."""
    classes = []
    for n in range(count):
        name = f"C{n}"
        methods = [Method(f"step{k}", work(w, name, n + k), ["index"]) for k in range(8)]
        calls = [call(w, w.call_own, name, method.name) for method in methods]
        calls += [call(w, w.call_new, f"C{child}", "run")
                  for child in (2 * n + 1, 2 * n + 2) if child < count]
        classes.append(Class(name, [*methods, Method("run", calls)], f"C{n - 1}" if n % 4 else ""))
    return [*classes, start(w, [call(w, w.call_new, "C0", "run")])]


def many_classes(w: Writer, count: int, inherit: bool = False) -> list[Class]:
    classes = [Class(f"C{n}", [Method("run", accumulate(w, f"C{n}", str(n)))],
                     f"C{n - 1}" if inherit and n else "") for n in range(count)]
    return [*classes, start(w, [call(w, w.call_new, each.name, "run") for each in classes])]


def deep_inheritance(w: Writer, count: int) -> list[Class]:
    if not isinstance(w, Hobbes):
        return many_classes(w, count, inherit=True)
    depth = count // 4  # of nested functions instead; each is several levels of the tree
    opening = "".join(f"let function f{n}(v{n}: int): int =\n" for n in range(depth))
    closing = "".join(f"in f{n}(x + {n}) end\n" for n in reversed(range(depth)))
    return [start(w, [f"x := {opening}v0 + v{depth - 1}\n{closing}"])]


def call_chain(w: Writer, count: int) -> list[Class]:
    def link(n: int) -> Class:
        onward = [call(w, w.call_new, f"C{n + 1}", "run")] if n + 1 < count else []
        return Class(f"C{n}", [Method("run", [*onward, *accumulate(w, f"C{n}", str(n))])])

    return [*map(link, range(count)), start(w, [call(w, w.call_new, "C0", "run")])]


def many_methods(w: Writer, count: int) -> list[Class]:
    methods = [Method(f"m{n}", accumulate(w, "Start", str(n))) for n in range(count)]
    run = start(w, [call(w, w.call_own, "Start", method.name) for method in methods])
    return [run._replace(methods=[*run.methods, *methods])]


def many_locals(w: Writer, count: int) -> list[Class]:
    names = [f"v{n}" for n in range(count)]
    stores = [w.assign.format(name, f"{previous} * 3 + 1")
              for name, previous in zip(names, ["x", *names])]
    return [start(w, [*stores, *(w.assign.format("x", f"x + {name}") for name in names)], *names)]


def huge_method(w: Writer, count: int) -> list[Class]:
    return [start(w, [line for n in range(count) for line in work(w, "Start", n)], "index")]


Shape = Callable[[Writer, int], list[Class]]
DIRECTIONS: dict[str, tuple[Shape, int]] = {  # with the smaller of the two sizes
    "many classes": (many_classes, 2000),
    "deep inheritance": (deep_inheritance, 900),
    "long call chain": (call_chain, 2000),
    "many methods": (many_methods, 2000),
    "many locals": (many_locals, 900),
    "one huge method": (huge_method, 1000),
}


def source(suffix: str, shape: Shape, size: int) -> str:
    writer = WRITERS[suffix]
    return indent(writer.program(shape(writer, size)))


def source_of_length(suffix: str, lines: int) -> str:
    return source(suffix, ordinary, lines * 100 // source(suffix, ordinary, 100).count("\n"))


def indent(text: str) -> str:
    """As people would, so that a line has its usual number of bytes."""
    lines, depth = [], 0
    for line in text.split("\n"):
        lines.append("  " * (depth - line.startswith(("}", ")"))) + line + "\n")
        depth += sum(map(line.count, "{(")) - sum(map(line.count, "})"))
    return "".join(lines)
