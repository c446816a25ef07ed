"""What the tests of calls in both directions share."""
import shutil
from pathlib import Path

from harness.configuration import SANITIZE, STRICT
from harness.languages import BY_SUFFIX
from harness.user import UserTest

HERE = Path(__file__).resolve().parent

# For each collector, how its C is compiled and what it is linked with.
BUILDS = [
    ("builtin", f"gcc -O1 {STRICT} {SANITIZE} -DRT_COLLECT_ALWAYS", ""),
    ("boehm", f"clang -O2 {STRICT} -DRT_COLLECT_ALWAYS", "-lgc"),
    ("none", "tcc", ""),
]


def compiler_of(file):
    return BY_SUFFIX[Path(file).suffix].compiler


class ForeignTest(UserTest):
    def copy(self, folder):
        shutil.copytree(HERE / folder, self.folder, dirs_exist_ok=True)

    def errors(self, script, status=1):
        return self.shell(script, status).stderr
