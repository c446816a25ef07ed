"""The wait between saving a small program and seeing its output, beside javac and java."""
import shlex
import sys
from pathlib import Path

from measure import Command, best_of, print_table

HERE = Path(__file__).resolve().parent
MAZE = HERE.parent / "examples" / "tool" / "maze.tool"


def compare_with_gcc(binaries: Path, scratch: Path, repeats: int) -> None:
    c = scratch / "maze.c"
    costs = best_of(10 * repeats, {"ours": [binaries / "tool2c", MAZE, "-o", c],
                                   "gcc": ["gcc", "-fsyntax-only", c]})
    ours, gcc = costs["ours"].cpu, costs["gcc"].cpu
    print_table("Compiling maze.tool to C: CPU time", [
        ["tool2c, ms", "gcc -fsyntax-only, ms", "ratio"],
        [f"{1000 * ours:.1f}", f"{1000 * gcc:.1f}", f"{ours / gcc:.2f}"]])


def benchmark(binaries: Path, scratch: Path, repeats: int) -> None:
    tool2c, maze, twin, folder = (shlex.quote(str(path)) for path in (
        binaries / "tool2c", MAZE, HERE / "Maze.java", scratch))
    lines = {
        "`javac` and `java`": f"javac -d {folder} {twin} && java -cp {folder} Maze",
        "`tool2c --run`": f"{tool2c} --run {maze}",
        "`tool2c --run --gc=builtin`": f"{tool2c} --run --gc=builtin {maze}",
        "the pipe into `cc`, and the run":
            f"{tool2c} {maze} | cc -x c - -o {folder}/maze && {folder}/maze"}
    commands: dict[str, Command] = {name: ["sh", "-c", line] for name, line in lines.items()}
    costs = best_of(repeats, commands)
    if len({cost.output for cost in costs.values()}) > 1:
        sys.exit("the output of Maze.java differs from that of maze.tool")
    java = costs["`javac` and `java`"].cpu
    print_table("Edit and run maze.tool: CPU time", [
        ["command", "s", "/ Java"],
        *([name, f"{cost.cpu:.2f}", f"{cost.cpu / java:.2f}"] for name, cost in costs.items())])
    compare_with_gcc(binaries, scratch, repeats)
