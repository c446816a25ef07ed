"""FetchContent from a local git URL. One compiler is built, unoptimised, and serves both a project
that cross-compiles and one that does not."""
import os
import shutil

from harness.user import ROOT, blocks_of
from install.test_cmake import HEADING, CMakeTest


class Fetch(CMakeTest):
    def test_for_a_board_and_for_the_host(self):
        self.env["PATH"] = os.environ["PATH"]
        unwanted = shutil.ignore_patterns(".*", "build", "build[-_]*", "node_modules", "tests")
        shutil.copytree(ROOT, self.folder / "origin", ignore=unwanted)
        self.shell("cd origin && git init -q -b main && git add . && git -c user.name=test "
                   "-c user.email=test@localhost -c commit.gpgsign=false commit -qm all")
        fetch = blocks_of("docs/installing.md", "cmake")[1]
        fetch = fetch.replace("URL_OF_THIS_REPOSITORY", f"file://{self.folder}/origin")
        options = ("-DFETCHCONTENT_BASE_DIR=$PWD/fetched "
                   "'-DTOOL2C_HOST_OPTIONS=-DCMAKE_BUILD_TYPE=None'")

        self.assert_builds_firmware(fetch, options)
        self.assertEqual(self.output("ls fetched/tool2c-build/host/bin"), "tool2c\n")

        self.write("CMakeLists.txt", f"{HEADING}{fetch}tool2c_add_executable(a answer.tool)\n")
        self.shell(f"cmake -B out {options} && cmake --build out")
        self.assertEqual(self.output("out/a"), "42\n")
        self.assertNotIn("Compiling", self.output("cmake --build out"))
