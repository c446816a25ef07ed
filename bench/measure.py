"""Runs commands and measures them, and prints tables."""
import hashlib
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from resource import RUSAGE_CHILDREN, getrusage
from typing import NamedTuple, Sequence

Command = Sequence[str | Path]
COMPILERS = {".tool": "tool2c", ".cl": "cool2c", ".hob": "hobbes2c", ".wool": "woolite2c"}


class Cost(NamedTuple):
    cpu: float  # seconds, user and system, of all threads
    wall: float
    memory: float  # peak resident bytes
    output: str  # a digest


def run(command: Command, output: int = subprocess.DEVNULL) -> None:
    done = subprocess.run(command, stdout=output, stderr=subprocess.PIPE, check=False)
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} ended with status {done.returncode}:\n"
                 + done.stderr[-2000:].decode(errors="replace"))


def cpu_of_children() -> float:
    usage = getrusage(RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(command: Command) -> Cost:
    """GNU time reads the memory: a child of ours would be charged with Python's."""
    with tempfile.TemporaryFile() as output, tempfile.NamedTemporaryFile("r") as report:
        timed = [shutil.which("time") or "time", "-f", "%M", "-o", report.name, *command]
        cpu, wall = cpu_of_children(), time.perf_counter()
        run(timed, output.fileno())
        cpu, wall = cpu_of_children() - cpu, time.perf_counter() - wall
        output.seek(0)
        digest = hashlib.sha256()
        while block := output.read(1 << 20):
            digest.update(block)
        return Cost(cpu, wall, int(report.read()) * 1024, digest.hexdigest())


def best_of(repeats: int, commands: dict[str, Command]) -> dict[str, Cost]:
    """The commands take turns, so a busy moment hits them alike. Noise only adds: keep minima."""
    rounds = [{name: measure(command) for name, command in commands.items()}
              for _ in range(repeats)]
    best = {}
    for name in commands:
        cpu, wall, memory, outputs = zip(*(each[name] for each in rounds))
        if len(set(outputs)) > 1:
            sys.exit(f"{name} gave different outputs in different runs")
        best[name] = Cost(min(cpu), min(wall), min(memory), outputs[0])
    return best


def print_table(title: str, rows: list[list[str]]) -> None:
    """As Markdown, ready for the docs. The first row is the heading."""
    widths = [max(map(len, column)) for column in zip(*rows)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    print(f"\n{title}\n")
    for name, *figures in [rows[0], rule, *rows[1:]]:
        cells = [name.ljust(widths[0]), *map(str.rjust, figures, widths[1:])]
        print(f"| {' | '.join(cells)} |", flush=True)
