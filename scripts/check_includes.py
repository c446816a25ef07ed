#!/usr/bin/env python3
"""Checks that every `#include "..."` follows the table in docs/architecture.md.

A folder may include itself, the folders that its row names, and whatever those may include.
"""
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path

Allowed = dict[str, set[str]]

SUFFIXES = {".c", ".cpp", ".h", ".l", ".y", ".S"}
ROW = re.compile(r"^\| `([\w/.]+?)/?` \|.*\| (.*) \|$", re.MULTILINE)
INCLUDE = re.compile(r'\s*#\s*include\s*["<](.+)[">]')


def read_table(page: str) -> Allowed:
    """A row may only name rows above it, so one pass finds all that each may reach."""
    allowed: Allowed = {}
    table = page[page.index("| May include |"):].split("\n\n")[0]
    for part, cell in ROW.findall(table):
        named = list(allowed) if cell == "all above" else re.findall(r"`(.+?)`", cell)
        allowed[part] = {part}.union(*(allowed[each] for each in named))
    return allowed


def part_of(path: str, allowed: Allowed) -> str | None:
    return next((part for part in allowed if Path(path).is_relative_to(part)), None)


def faults_in(file: Path, root: Path, allowed: Allowed) -> Iterator[str]:
    name = str(file.relative_to(root))
    part = part_of(name, allowed)
    if part is None:
        yield f"{name}: the table has no row for this file"
        return
    for number, line in enumerate(file.read_text().splitlines(), 1):
        if match := INCLUDE.match(line):
            beside = file.parent / match[1]
            header = os.path.relpath(beside, root) if beside.exists() else match[1]
            other = part_of(header, allowed)
            if other is not None and other not in allowed[part]:
                yield f"{name}:{number}: `{part}` may not include `{header}`"


def main() -> int:
    root = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parent.parent
    allowed = read_table((root / "docs/architecture.md").read_text())
    folders = sorted({Path(part).parts[0] for part in allowed})
    files = [file for folder in folders for file in sorted((root / folder).rglob("*"))]
    faults = [fault for file in files if file.suffix in SUFFIXES
              for fault in faults_in(file, root, allowed)]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
