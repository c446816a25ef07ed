"""Spoils valid programs a token at a time. A mutant must be refused with an error that has a
position, or give C that builds with no warning.

    tests/random/run mutants build/bin hobbes --seeds 0-999
"""
import argparse
import functools
import random
import re
from pathlib import Path

from harness.case import find_cases, read_case
from harness.configuration import STRICT
from harness.judge import Fault, build_c, call, messages_in, require
from harness.languages import LANGUAGES
from programs import RandomProgram

ROOT = Path(__file__).resolve().parents[2]
TOKEN = re.compile(r'''"(?:\\.|[^"\n])*"|'\\?.'|\w+|<-|:=|=>|[<>=!]=|<>|&&|\|\||\S''')
COMMENTS = {"tool": r"//.*|/\*[\s\S]*?\*/", "cool": r"--.*", "hobbes": r"/\*[\s\S]*?\*/",
            "woolite": r"//.*"}
OPERATORS = set("+ - * / % < <= > >= = == != <> & | && || and or".split())
MUTANTS_OF_A_SEED = 10


def add_options(parser: argparse.ArgumentParser) -> None:
    pass


@functools.cache
def valid_sources(language: str) -> list[str]:
    """The cases of modest size that compile by themselves, without their comments."""
    folders = [*ROOT.glob(f"tests/conformance/{language}*"), *ROOT.glob(f"examples/{language}")]
    cases = [read_case(path) for folder in sorted(folders) for path in find_cases(folder)]
    texts = [case.path.read_text(errors="replace") for case in cases
             if not case.refused and not case.flags]
    texts = [re.sub(COMMENTS[language], "", text).strip() for text in texts]
    return [text for text in texts
            if 6 < text.count("\n") < 200 and text.isascii() and "import" not in text]


def sort_of(token: str) -> str:
    """A token of the same sort is likely to get past the parser, and so to test what follows."""
    if token in OPERATORS:
        return "operator"
    if token[0] in "\"'0123456789":
        return "literal"
    return "type" if token[0].isupper() else "name" if token[0].islower() else "mark"


def mutate(text: str, chooser: random.Random) -> str:
    tokens = list(TOKEN.finditer(text))
    index = chooser.randrange(len(tokens) - 1)
    token, following = tokens[index:index + 2]
    start, end = token.span()
    way = chooser.choice(["drop", "double", "swap", "any", "line", *["alike"] * 4, *["near"] * 4])
    if way == "swap":
        new, end = f"{following[0]} {token[0]}", following.end()
    elif way == "line":
        new, start, end = "", text.rfind("\n", 0, start) + 1, max(text.find("\n", end), end)
    elif way in ("drop", "double"):
        new = f"{token[0]} {token[0]}" if way == "double" else ""
    else:
        pool = tokens[max(index - 30, 0):index + 30] if way == "near" else tokens
        new = chooser.choice([each[0] for each in pool
                              if way == "any" or sort_of(each[0]) == sort_of(token[0])])
    return f"{text[:start]} {new} {text[end:]}"


def check(path: Path, compiler: Path, cc: str) -> None:
    compiled = call([compiler, "--verify", path.name], path.parent)
    require(compiled.returncode in (0, 1), f"status {compiled.returncode}", compiled.stderr)
    if compiled.returncode == 0:
        build_c(compiled.stdout, f"{cc} {STRICT}".split(), "", path.with_suffix(".program"))
        return
    errors = [each for each in messages_in(compiled.stderr) if each.kind == "error"]
    require(errors and errors[0].line and not compiled.stdout,
            "refused without an error that has a position", compiled.stderr)


def try_seed(seed: int, options: argparse.Namespace, scratch: Path) -> str:
    language, chooser = LANGUAGES[options.language], random.Random(seed)
    original = (RandomProgram(language.name, seed).source() if seed % 10 == 0
                else chooser.choice(valid_sources(language.name)))
    path = scratch / f"seed_{seed}{language.suffix}"
    for _ in range(MUTANTS_OF_A_SEED):
        text = original
        for _ in range(chooser.choice([1, 1, 1, 2, 4])):
            text = mutate(text, chooser)
        path.write_text(text)
        try:
            check(path, options.binaries / language.compiler,
                  chooser.choice(["gcc -O2", "gcc -O0", "clang -O0"]))
        except Fault as fault:
            return str(fault)
    return ""
