"""What the tests of boards share: a folder to work in, and ways to call the compilers."""
import os
import re
import shutil
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
BIN = Path(os.environ["TOOL2C_BIN"]).resolve()
HELLO = HERE / "programs/hello.tool"
OBJECTS = HERE / "programs/objects.tool"
ECHO = HERE / "fixtures/echo.hob"
COMPILERS = {".tool": "tool2c", ".cl": "cool2c", ".hob": "hobbes2c", ".wool": "woolite2c"}
TIME_LIMIT = 300  # seconds; it only ends a hang
STRICT = "-std=c99 -pedantic -Wall -Wextra -Werror"


class Scratch(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def call(self, *command, stdin=b"", status=0, **variables):
        done = subprocess.run(command, cwd=self.folder, input=stdin, capture_output=True,
                              env=os.environ | variables, timeout=TIME_LIMIT, check=False)
        self.assertEqual(done.returncode, status, done.stderr.decode(errors="replace"))
        return done

    def compile(self, source, *flags, **how):
        compiler = COMPILERS[Path(source).suffix]
        return self.call(BIN / compiler, source, *flags, **how)

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text)
        return name

    def copy_port(self, board):
        return shutil.copytree(ROOT / "runtime/ports" / board, self.folder / "port")

    def sizes(self, source, *flags):
        report = self.compile(source, "--build", "-o", "x.elf", *flags).stderr.decode()
        rows = re.findall(r"^(\D+?) +(\d+) of \d+ bytes", report, re.M)
        self.assertEqual(len(rows), len(report.splitlines()), report)
        return {name: int(size) for name, size in rows}

    def start(self, *command):
        process = subprocess.Popen(command, cwd=self.folder, stdin=subprocess.PIPE,
                                   stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                                   env=os.environ | {"TMPDIR": str(self.folder)},
                                   preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def build_with_simavr(self, source):
        self.call("cc", "-O1", source, "-o", Path(source).stem, "-lsimavr")
        return self.folder / Path(source).stem
