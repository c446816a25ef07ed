"""Pieces of code that are written twice, in Tool and in Python. The kernels are made of them."""
from typing import NamedTuple


class Code(NamedTuple):
    tool: str
    python: str


def both(tool: str, python: str, *parts: Code) -> Code:
    return Code(tool.format(*(part.tool for part in parts)),
                python.format(*(part.python for part in parts)))


def same(text: str) -> Code:
    return Code(text, text)


def sequence(statements: list[Code]) -> Code:
    return Code(" ".join(each.tool for each in statements),
                "\n".join(each.python for each in statements))


def indented(code: Code) -> Code:
    return Code(code.tool, "\n".join(" " + line for line in code.python.split("\n")))


def when(test: Code, then: Code, otherwise: Code | None = None) -> Code:
    code = both("if ({}) {{ {} }}", "if {}:\n{}", test, indented(then))
    if not otherwise:
        return code
    return both("{} else {{ {} }}", "{}\nelse:\n{}", code, indented(otherwise))


def assign(name: str, value: Code) -> Code:
    return both(name + " = {};", name + " = {}", value)


def loop(first: int, test: str, step: int, body: list[Code], also: Code | None = None,
         *last: Code) -> Code:
    """`also` is a second part of the test, and `last` comes after the step."""
    advance = assign("j", same(f"j {'+' if step > 0 else '-'} 1"))
    heading = Code(test, test.replace("!", "not "))
    if also:
        heading = both("{} && {}", "{} and {}", heading, also)
    return both("{} while ({}) {{ {} }}", "{}\nwhile {}:\n{}", assign("j", same(str(first))),
                heading, indented(sequence([*body, advance, *last])))
