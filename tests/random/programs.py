"""From a seed to a case: generates a program, mends its run-time errors, and writes it down.

A fresh program fails within a few statements. So it is first run by an evaluator that, at each
failure, replaces the operand to blame by a harmless one and goes on. What is left is full of checks
that happen to pass. In about half of the programs one failure is spared, to be the expected end.
"""
import itertools
import sys
from pathlib import Path
from typing import Any, NamedTuple, Optional

import cool
import hobbes
import tool
import woolite
from evaluator import Evaluator, Failure, Outcome, TooLarge, TooLong
from generator import Generator
from harness.case import Case, Message
from harness.languages import LANGUAGES
from printer import MARK, Printer
from tree import Node, Program

sys.setrecursionlimit(20_000)
COLLECT_EVERY = [1, 1, 1, 1, 2, 3, 7]  # with a collection at every allocation, no object is young


class Dialect(NamedTuple):
    generator: type[Generator]
    evaluator: type[Evaluator]
    printer: type[Printer]


DIALECTS = {
    "tool": Dialect(tool.ToolGenerator, tool.ToolEvaluator, tool.ToolPrinter),
    "cool": Dialect(cool.CoolGenerator, cool.CoolEvaluator, cool.CoolPrinter),
    "hobbes": Dialect(hobbes.HobbesGenerator, hobbes.HobbesEvaluator, hobbes.HobbesPrinter),
    "woolite": Dialect(woolite.WooliteGenerator, woolite.WooliteEvaluator, woolite.WoolitePrinter),
}


class Mended(NamedTuple):
    node: Node
    before: Node
    step: int


class Mending(Evaluator):
    """Mixed into a language's evaluator."""

    def __init__(self, generator: Generator, errors: dict[Node, Mended]) -> None:
        super().__init__()
        self.generator = generator
        self.changed = False
        self.errors = errors  # a node that fails a second time is replaced as a whole

    def evaluate(self, node: Node) -> Any:
        try:
            return super().evaluate(node)
        except Failure as failure:
            self.changed = True
            culprit = node if node in self.errors else failure.culprit
            if not isinstance(failure, TooLarge):
                self.errors.setdefault(node, Mended(node, node.copy(), self.steps))
            culprit.become(self.generator.plain(culprit.type))
            return self.evaluate(node)


class RandomProgram:
    def __init__(self, language: str, seed: int) -> None:
        self.language, self.seed, self.dialect = LANGUAGES[language], seed, DIALECTS[language]
        for attempt in itertools.count():
            self.generator = self.dialect.generator(f"{language} {seed} {attempt}")
            self.tree: Program = self.generator.program()
            try:
                self.mend()
                return
            except TooLong:
                continue

    def mend(self) -> None:
        mending = type("Mender", (Mending, self.dialect.evaluator), {})
        errors: dict[Node, Mended] = {}
        while True:
            mender = mending(self.generator, errors)
            mender.run(self.tree)
            if not mender.changed:
                break
        if errors and self.generator.chance(0.6):
            self.restore_one(list(errors.values()))

    def restore_one(self, errors: list[Mended]) -> None:
        """A late error lets more of the program run, and a bait is the likeliest to be missed."""
        weights = [each.step * self.generator.baits.get(each.node, 1) for each in errors]
        chosen = self.generator.random.choices(errors, weights)[0]
        chosen.node.become(chosen.before)
        self.evaluate()

    def evaluate(self) -> Outcome:
        outcome = self.dialect.evaluator().run(self.tree)
        if isinstance(outcome.failure, TooLarge):
            raise TooLong
        return outcome

    def source(self, failing: Optional[Node] = None) -> str:
        return self.dialect.printer(failing).program(self.tree) + "\n"

    def write(self, folder: Path) -> Case:
        """The files make a case for run_cases.py too, once its warnings are noted in it."""
        output, failure = self.evaluate()
        case = Case(folder / f"seed_{self.seed}{self.language.suffix}", output=output,
                    collect_every=COLLECT_EVERY[self.seed % len(COLLECT_EVERY)])
        lines = self.source(failure and failure.node).split("\n")
        if failure:
            index = next(index for index, line in enumerate(lines) if MARK in line)
            comment = self.language.comment(f"runtime error: {failure.message}")
            lines[index] = f"{lines[index].replace(MARK, '')} {comment}"
            case.runtime_error = Message("runtime error", case.path.name, index + 1,
                                         failure.message)
            case.fails, case.status = True, 1
        case.path.write_text("\n".join(lines))
        case.path.with_suffix(".out").write_bytes(output)
        case.path.with_suffix(".collect").write_text(f"{case.collect_every}\n")
        return case
