"""Reads what a case expects, from its comments and from the files beside it.

docs/testing.md describes the format.
"""
import re
import shlex
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator, Optional

from .languages import BY_SUFFIX, Language

DIRECTIVES = ("expect|error|warning|note|hint|column|runtime error|flags|input|status"
              "|c has|c lacks|collect every")


@dataclass
class Message:
    """A diagnostic or run-time error, printed or expected. Line 0 stands for no position."""
    kind: str
    file: str
    line: int
    text: str
    hint: str = ""
    column: int = 0

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" + (f":{self.column}" if self.column else "")
        hint = f" (hint: {self.hint})" if self.hint else ""
        return f"{place}: {self.kind}: {self.text}{hint}"


@dataclass
class Case:
    path: Path
    flags: list[str] = field(default_factory=list)
    input: bytes = b""
    collect_every: int = 0
    refused: bool = False
    diagnostics: Optional[list[Message]] = None  # None: any will do
    first_error_line: int = 0
    c_patterns: list[tuple[str, bool]] = field(default_factory=list)  # and whether it must occur
    output: bytes = b""
    last_newline_optional: bool = False
    status: int = 0
    fails: bool = False  # with a run-time error, or COOL's abort
    runtime_error: Optional[Message] = None

    @property
    def language(self) -> Language:
        return BY_SUFFIX[self.path.suffix]


class BadCase(Exception):
    pass


def encode(text: str) -> bytes:
    return text.encode(errors="surrogateescape")


def directives(path: Path) -> Iterator[tuple[str, str, int, str]]:
    """Each directive's name, the file and line it concerns, and its text."""
    comments = BY_SUFFIX[path.suffix].comments
    openers = "|".join(map(re.escape, comments))
    start = re.compile(rf"({openers}) ({DIRECTIVES})(?: at (?:(\S+):)?([-+]?\d+))?:(?: |$)")
    for number, raw in enumerate(path.read_bytes().splitlines(), 1):
        line = raw.decode(errors="surrogateescape")
        found = list(start.finditer(line))
        for match, following in zip(found, found[1:] + [None]):
            opener, name, file, place = match.groups()
            text = line[match.end():following.start() if following else None]
            if comments[opener]:
                text = text.partition(comments[opener])[0]
            if comments[opener] or following:
                text = text.removesuffix(" ")
            place = place or "+0"
            yield name, file or path.name, int(place) + (number if place[0] in "+-" else 0), text


def last_message(case: Case, name: str, line: int) -> Message:
    messages = [*case.diagnostics, *filter(None, [case.runtime_error])]
    if not messages:
        raise BadCase(f"the `{name}:` on line {line} follows no diagnostic")
    return next((each for each in reversed(messages) if each.line == line), messages[-1])


def apply_directive(case: Case, name: str, file: str, line: int, text: str) -> None:
    if name == "expect":
        case.output += encode(text) + b"\n"
        case.last_newline_optional = True
    elif name in ("error", "warning", "note"):
        case.diagnostics.append(Message(name, file, line, text.strip()))
        case.refused |= name == "error"
    elif name == "hint":
        last_message(case, name, line).hint = text.strip()
    elif name == "column":
        last_message(case, name, line).column = int(text)
    elif name == "runtime error":
        case.runtime_error = Message(name, file, line, text.strip())
        case.fails, case.status = True, 1
    elif name == "flags":
        case.flags += shlex.split(text)
    elif name == "input":
        case.input += encode(text) + b"\n"
    elif name == "status":
        case.status = int(text)
    elif name == "collect every":
        case.collect_every = int(text)
    else:
        case.c_patterns.append((text.strip(), name == "c has"))


def apply_side_files(case: Case) -> None:
    def beside(suffix: str) -> bytes:
        path = case.path.with_suffix(suffix)
        return path.read_bytes() if path.exists() else b""

    case.output += beside(".out")
    case.input += beside(".in")
    case.flags += shlex.split(beside(".flags").decode())
    case.status = int(beside(".exit") or case.status)
    case.first_error_line = int(beside(".line") or 0)
    case.collect_every = int(beside(".collect") or case.collect_every)


def read_case(path: Path) -> Case:
    case = Case(path)
    found = list(directives(path))
    if found:
        case.diagnostics = []
    elif path.parent.name == "reject":
        case.refused = True
    elif path.parent.name == "fail":
        case.fails, case.status = True, 1
    elif not path.with_suffix(".out").exists():
        raise BadCase("it expects nothing; a file that is only imported belongs in lib/")
    try:
        for directive in found:
            apply_directive(case, *directive)
        apply_side_files(case)
    except ValueError as problem:
        raise BadCase(str(problem)) from problem
    return case


def find_cases(path: Path) -> list[Path]:
    """The cases in a folder and below it. Files in a folder named lib are only imported."""
    if not path.is_dir():
        return [path]
    return sorted(file for file in path.rglob("*")
                  if file.suffix in BY_SUFFIX and "lib" not in file.relative_to(path).parts)
