"""A test that acts as a user would: it writes files in an empty folder and runs commands there."""
import os
import re
import subprocess
import tempfile
import textwrap
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("TOOL2C_BUILD", ROOT / "build"))

# A program in each language that prints 42 and a newline.
ANSWERS = {
    "answer.tool": "program Answer { println(6 * 7); }\n",
    "answer.cl": 'class Main inherits IO { main() : IO { out_int(6 * 7).out_string("\\n") }; };\n',
    "answer.hob": 'print("42\\n")\n',
    "answer.wool": 'class Answer { int main() { return 6 * 7; } }\n',
}


def blocks_of(page, language):
    """The fenced blocks of a page that are marked with this language."""
    return re.findall(rf"^```{language}\n(.*?)^```$", (ROOT / page).read_text(), re.M | re.S)


class UserTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="tool2c-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()
        self.env = {**os.environ, "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}"}

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text))

    def read(self, name):
        return (self.folder / name).read_text()

    def shell(self, script, status=0):
        result = subprocess.run(["bash", "-eo", "pipefail", "-c", script], cwd=self.folder,
                                env=self.env, stdin=subprocess.DEVNULL, capture_output=True,
                                text=True)
        self.assertEqual(result.returncode, status, f"{script}\n{result.stdout}{result.stderr}")
        return result

    def output(self, script):
        return self.shell(script).stdout

    def install(self):
        """Installs, moves the tree, and puts it on the path in place of the build."""
        self.shell(f"cmake --install '{BUILD}' --prefix first && mv first 'the prefix'")
        self.prefix = self.folder / "the prefix"
        self.env["PATH"] = f"{self.prefix / 'bin'}:{os.environ['PATH']}"
