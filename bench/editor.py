"""How fast the language server answers a change in a long file, and whether its memory grows."""
import json
import re
import subprocess
import time
from pathlib import Path
from statistics import median
from typing import Any

from large_programs import source_of_length
from measure import COMPILERS, print_table, run

LINES = 10_000
BURST = 100
EDITS = 10_000


class Editor:
    def __init__(self, binaries: Path, file: Path) -> None:
        self.server = subprocess.Popen([binaries / "tool2c", "--lsp"], stdin=subprocess.PIPE,
                                       stdout=subprocess.PIPE)
        self.uri, self.version = file.as_uri(), 0
        self.send([{"id": 0, "method": "initialize", "params": {}},
                   {"method": "textDocument/didOpen", "params": {
                       "textDocument": {"uri": self.uri, "version": 0, "text": file.read_text()}}}])
        self.wait_for_diagnostics()

    def send(self, messages: list[dict[str, Any]]) -> None:
        assert self.server.stdin
        for message in messages:
            content = json.dumps(message).encode()
            self.server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(content), content))
        self.server.stdin.flush()

    def wait_for_diagnostics(self) -> int:
        """Those of the latest version. Returns how many sets came."""
        assert self.server.stdout
        count = 0
        while True:
            length = int(self.server.stdout.readline().split()[1])
            message = json.loads(self.server.stdout.read(length + 2))
            count += "params" in message
            if message.get("params", {}).get("version") == self.version:
                return count

    def edit(self, count: int = 1) -> int:
        """Types a space at the start of a line, or takes it away again."""
        changes = []
        for _ in range(count):
            typed, end = (" ", 0) if self.version % 2 == 0 else ("", 1)
            self.version += 1
            place = {"start": {"line": 50, "character": 0}, "end": {"line": 50, "character": end}}
            changes.append({"method": "textDocument/didChange", "params": {
                "textDocument": {"uri": self.uri, "version": self.version},
                "contentChanges": [{"range": place, "text": typed}]}})
        self.send(changes)
        return self.wait_for_diagnostics()

    def megabytes(self) -> float:
        status = Path(f"/proc/{self.server.pid}/status").read_text()
        return int(re.findall(r"VmRSS:\s*(\d+)", status)[0]) / 1024

    def close(self) -> None:
        self.server.communicate()


def figures(binaries: Path, file: Path, repeats: int, edits: int) -> list[str]:
    editor = Editor(binaries, file)
    ours, checks = [], []
    for _ in range(10 * repeats):
        begun = time.perf_counter()
        editor.edit()
        ours.append(time.perf_counter() - begun)
        run([binaries / COMPILERS[file.suffix], "--check", file])
        checks.append(time.perf_counter() - begun - ours[-1])
    checked = editor.edit(BURST)
    before = editor.megabytes()
    for _ in range(edits):
        editor.edit()
    after = editor.megabytes()
    editor.close()
    return [f"{1000 * median(ours):.1f}", f"{median(ours) / median(checks):.2f}", str(checked),
            f"{before:.1f}", f"{after:.1f}"]


def benchmark(binaries: Path, scratch: Path, suffixes: list[str], repeats: int,
              edits: int = EDITS) -> None:
    rows = [["language", "a change, ms", "/ --check", f"checks for {BURST} changes at once",
             "memory, MB", f"after {edits:,} edits"]]
    for suffix in suffixes:
        file = scratch / f"large{suffix}"
        file.write_text(source_of_length(suffix, LINES))
        rows.append([COMPILERS[suffix], *figures(binaries, file, repeats, edits)])
    print_table(f"The language server, on {LINES:,} lines: median wall time", rows)
