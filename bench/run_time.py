"""How fast the compiled programs run. Each folder in programs/ holds one program in several
languages; all are built, run side by side, and must print the same."""
import os
import shlex
import sys
from pathlib import Path
from statistics import geometric_mean
from typing import Callable, NamedTuple

from measure import COMPILERS, Command, Cost, best_of, print_table, run

PROGRAMS = Path(__file__).resolve().parent / "programs"
COLLECTORS = ["builtin", "boehm"]
PIPE = "pipe"  # stands beside the collectors: the built-in one, with the C given to a bare `cc`

Costs = dict[str, Cost]  # by "JVM", "C", or a suffix and a collector such as ".cl boehm"


class Settings(NamedTuple):
    binaries: Path
    scratch: Path
    suffixes: list[str]
    collectors: list[str]
    flags: list[str]
    twin_flags: list[str]
    with_jvm: bool


def program_names() -> list[str]:
    return sorted(folder.name for folder in PROGRAMS.iterdir() if folder.is_dir())


def c_compiler() -> list[str]:
    return shlex.split(os.environ.get("CC", "cc"))


def build_ours(source: Path, collector: str, settings: Settings) -> Path:
    program = settings.scratch / f"{source.name}.{collector}"
    compiler: Command = [settings.binaries / COMPILERS[source.suffix], *settings.flags, source]
    if collector == PIPE:
        run([*compiler, "-o", f"{program}.c"])
        run([*c_compiler(), f"{program}.c", "-o", program])
    else:
        run([*compiler, f"--gc={collector}", "--build", "-o", program])
    return program


def build(name: str, settings: Settings) -> dict[str, Command]:
    """Builds each version of a program, and gives the commands that run them."""
    folder, scratch = PROGRAMS / name, settings.scratch
    commands: dict[str, Command] = {}
    for suffix in settings.suffixes:
        source = folder / f"{name}{suffix}"
        for collector in settings.collectors if source.exists() else []:
            commands[f"{suffix} {collector}"] = [build_ours(source, collector, settings)]
    if not commands:
        return {}
    for source in folder.glob("*.c"):
        run([*c_compiler(), *settings.twin_flags, source, "-o", scratch / name])
        commands["C"] = [scratch / name]
    for source in folder.glob("*.java") if settings.with_jvm else []:
        run(["javac", "-d", scratch, PROGRAMS / "Random.java", source])
        commands["JVM"] = ["java", "-XX:+UseSerialGC", "-cp", scratch, source.stem]
    return commands


def report(title: str, rows: dict[str, Costs], twins: list[str], collectors: list[str],
           figure: Callable[[Cost], float], unit: str) -> None:
    """Each twin's own figure, then ours as a ratio to it."""
    def ratios(collector: str, twin: str) -> dict[str, float]:
        return {name: figure(costs[collector]) / figure(costs[twin])
                for name, costs in rows.items() if twin in costs}

    twins = [twin for twin in twins if any(twin in costs for costs in rows.values())]
    columns = {f"{collector} / {twin.split()[0]}": ratios(collector, twin)
               for twin in twins for collector in collectors
               if twin in ("JVM", "C", f"Tool {collector}")}
    absolute = [twin for twin in twins if twin in ("JVM", "C")]
    table = [["program", *(f"{twin}, {unit}" for twin in absolute), *columns]]
    for name, costs in rows.items():
        table.append([name, *(f"{figure(costs[twin]):.2f}" if twin in costs else ""
                              for twin in absolute),
                      *(f"{each[name]:.2f}" if name in each else "" for each in columns.values())])
    table.append(["geometric mean", *[""] * len(absolute),
                  *(f"{geometric_mean(each.values()):.2f}" for each in columns.values())])
    print_table(title, table)


def report_all(results: dict[str, Costs], settings: Settings) -> None:
    collectors = settings.collectors
    tool_twins = {f"Tool {collector}": f".tool {collector}" for collector in collectors}

    def rows_of(suffixes: list[str]) -> dict[str, Costs]:
        rows = {}
        for suffix in suffixes:
            roles = {"JVM": "JVM", "C": "C", **tool_twins,
                     **{collector: f"{suffix} {collector}" for collector in collectors}}
            for name, costs in results.items():
                if roles[collectors[0]] in costs:
                    rows[name + suffix] = {role: costs[key] for role, key in roles.items()
                                           if key in costs}
        return rows

    groups = [("Tool", rows_of([".tool"]), ["JVM", "C"]),
              ("The other languages", rows_of([".cl", ".hob", ".wool"]), ["C", *tool_twins])]
    for title, rows, twins in groups:
        if rows:
            report(f"{title}: CPU time", rows, twins, collectors, lambda cost: cost.cpu, "s")
            report(f"{title}: wall time", rows, twins, collectors, lambda cost: cost.wall, "s")
            report(f"{title}: peak memory", rows, twins, collectors,
                   lambda cost: cost.memory / 1e6, "MB")


def benchmark(names: list[str], repeats: int, settings: Settings) -> None:
    results = {}
    for name in names:
        if commands := build(name, settings):
            print(f"running {name}", file=sys.stderr)
            costs = results[name] = best_of(repeats, commands)
            if len({cost.output for cost in costs.values()}) > 1:
                digests = ", ".join(f"{key}: {cost.output[:8]}" for key, cost in costs.items())
                sys.exit(f"{name}: the outputs differ ({digests})")
    report_all(results, settings)
