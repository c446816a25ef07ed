#!/usr/bin/env python3
"""Runs clang-tidy on C++ files, several at a time: scripts/tidy.py BUILD_FOLDER FILE...

Most of its time goes to the library's headers, once for each run. So the files of a stage are
checked as one, unless two of them have the same private name. If they still do not compile
together, they are checked in halves.
"""
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

LARGEST_GROUP = 16
ROOT = Path(__file__).resolve().parents[1]
PRIVATE_PART = re.compile(r"^namespace \{$(.*?)^\}  // namespace$", re.M | re.S)
DECLARED = re.compile(r"^(?![/#}])\S[^(={\n]*?(\w+)(?:\[\w*\])? ?(?:[(={]|: )", re.M)


class Source(NamedTuple):
    path: Path
    stage: str  # the folder at the top
    flags: tuple[str, ...]
    private_names: set[str]

    def goes_with(self, other: "Source") -> bool:
        return (self.stage == other.stage and self.flags == other.flags
                and not self.private_names & other.private_names)


def read_source(path: Path, command: str) -> Source:
    text = path.read_text()
    names = {name for part in PRIVATE_PART.findall(text) for name in DECLARED.findall(part)}
    words = shlex.split(command)
    flags = tuple(words[1:words.index("-o")])
    stage = path.relative_to(ROOT).parts[0]
    return Source(path, stage, flags, names | ({"main"} if "\nint main(" in text else set()))


def groups_of(sources: list[Source]) -> list[list[Source]]:
    groups: list[list[Source]] = []
    for source in sources:
        for group in groups:
            if len(group) < LARGEST_GROUP and all(source.goes_with(each) for each in group):
                group.append(source)
                break
        else:
            groups.append([source])
    return sorted(groups, key=len, reverse=True)


def compiles(file: str, flags: tuple[str, ...]) -> bool:
    command = ["clang++", "-fsyntax-only", "-w", *flags, file]
    return subprocess.run(command, capture_output=True, check=False).returncode == 0


def objections_to(group: list[Source]) -> str:
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as joined:
        joined.writelines(f'#include "{each.path}"  // NOLINT\n' for each in group)
        joined.flush()
        file = joined.name if len(group) > 1 else str(group[0].path)
        if len(group) > 1 and not compiles(file, group[0].flags):
            half = len(group) // 2
            return objections_to(group[:half]) + objections_to(group[half:])
        done = subprocess.run(
            ["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy", file, "--",
             *group[0].flags], capture_output=True, text=True, check=False)
    return done.stdout + done.stderr + "failed\n" if done.returncode else ""


def main() -> int:
    build, *files = map(Path, sys.argv[1:])
    database = json.loads((build / "compile_commands.json").read_text())
    commands = {Path(entry["file"]).resolve(): entry["command"] for entry in database}
    sources = [read_source(file.resolve(), commands[file.resolve()]) for file in files]
    status = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for objections in pool.map(objections_to, groups_of(sources)):
            print(objections, end="", flush=True)
            status |= bool(objections)
    return status


if __name__ == "__main__":
    sys.exit(main())
