"""The base of these tests: each runs the real commands in an empty folder of its own.

TOOL2C_BIN names the folder of the compilers. $CC is tcc, for speed, unless a test says otherwise.
"""

import os
import pty
import resource
import select
import subprocess
import tempfile
import unittest
from pathlib import Path

from programs import TOOL

BIN = Path(os.environ.get("TOOL2C_BIN", Path(__file__).parents[2] / "build/bin")).resolve()
PATIENCE = 600  # seconds: only so that a hang ends
MB = 1 << 20
COLLECTORS = ("builtin", "boehm", "none")
HELLO = TOOL.program("x = 42;")
WRONG = TOOL.program("x = y;")


def compiler(language):
    return BIN / f"{language.name}2c"


TOOL2C = compiler(TOOL)


class Sandbox(unittest.TestCase):
    def setUp(self):
        root = tempfile.TemporaryDirectory()
        self.addCleanup(root.cleanup)
        self.folder, self.scratch = Path(root.name, "work"), Path(root.name, "tmp")
        self.folder.mkdir()
        self.scratch.mkdir()

    def tearDown(self):
        self.assertEqual(list(self.scratch.iterdir()), [], "temporary files were left")
        self.assertEqual(list(self.folder.rglob(".tool2c-*")), [], "half a file was left")

    def write(self, name, content, mode=0o644):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        path.chmod(mode)
        return name

    def read(self, name):
        return (self.folder / name).read_text()

    def start(self, *command, env=(), limits=(), **options):
        """`limits` is like {"AS": bytes}, for RLIMIT_AS."""
        def set_limits():
            for name, value in dict(limits).items():
                resource.setrlimit(getattr(resource, f"RLIMIT_{name}"), (value, value))

        environment = {"PATH": os.environ["PATH"], "TMPDIR": str(self.scratch), "CC": "tcc",
                       "TERM": "xterm", **dict(env)}
        streams = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
        return subprocess.Popen(command, cwd=self.folder, env=environment, preexec_fn=set_limits,
                                **{**streams, **options})

    def finish(self, process, given=b""):
        try:
            output, errors = process.communicate(given, PATIENCE)
        finally:
            process.kill()
        return subprocess.CompletedProcess(process.args, process.returncode,
                                           (output or b"").decode(), (errors or b"").decode())

    def call(self, *command, given=b"", **options):
        given = given.encode() if isinstance(given, str) else given
        return self.finish(self.start(*command, **options), given)

    def succeed(self, *command, **options):
        """Returns the standard output."""
        result = self.call(*command, **options)
        self.assertEqual(result.returncode, 0, result.stderr[:2000])
        return result.stdout

    def assert_one_line(self, result, status, pattern):
        self.assertEqual((result.returncode, result.stdout), (status, ""), result.stderr[:2000])
        self.assertRegex(result.stderr, pattern)
        self.assertEqual(result.stderr.count("\n"), 1, result.stderr[:2000])

    def terminal(self):
        """Our end, and the end to give to a process."""
        ends = pty.openpty()
        for end in ends:
            self.addCleanup(os.close, end)
        return ends

    def read_until(self, descriptor, ending):
        seen = b""
        while ending not in seen:
            self.assertTrue(select.select([descriptor], [], [], PATIENCE)[0], seen)
            block = os.read(descriptor, 4096)
            self.assertTrue(block, seen)
            seen += block
        return seen
