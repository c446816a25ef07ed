"""What docs/command-line.md promises of options, files and exit statuses."""

import os
from pathlib import Path

from programs import COOL, HOBBES, LANGUAGES, TOOL, WOOLITE
from sandbox import HELLO, TOOL2C, WRONG, Sandbox, compiler

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


class Calls(Sandbox):
    def test_help_and_version(self):
        for language in LANGUAGES:
            command = compiler(language)
            self.assertRegex(self.succeed(command, "--version"), rf"^{command.name} \d+\.\d+\.\d+")
            text = self.succeed(command, "--help")
            for word in ("--build", "--run", "--check", "--gc", "--heap", language.extension):
                self.assertIn(word, text)

    def test_wrong_calls(self):
        self.write("a.tool", HELLO)
        for words, complaint in [("", "no input file"), ("a.tool --frob", "--frob"),
                                 ("a.tool -o", "-o"), ("a.tool a.tool", "one file"),
                                 ("a.tool --run --check", "together"),
                                 ("a.tool --gc=fast", "`fast`"), ("a.tool --heap=lots", "`lots`"),
                                 ("a.tool --heap=-1", "`-1`"),
                                 ("a.tool --heap=99999999999999999999G", "--heap")]:
            with self.subTest(words):
                self.assert_one_line(self.call(TOOL2C, *words.split()), 2, complaint)

    def test_inputs_that_are_no_source(self):
        (self.folder / "folder").mkdir()
        self.write("empty", "")
        self.write("marked", "\ufeff\r\n")
        self.write("binary", TOOL2C.read_bytes()[:4096])
        for language in LANGUAGES:
            for name, status, cause in [("missing", 2, "No such file"), ("folder", 2, "a folder"),
                                        ("empty", 1, "is empty"), ("marked", 1, "is empty"),
                                        ("binary", 1, "a binary file")]:
                with self.subTest(language=language.name, name=name):
                    result = self.call(compiler(language), name)
                    self.assert_one_line(result, status, f"`{name}`.*{cause}")

    def test_a_warning_is_no_refusal(self):
        result = self.call(TOOL2C, "--check", "-", given=TOOL.program("", ["idle"]))
        self.assertEqual((result.returncode, result.stdout), (0, ""))
        self.assertIn("warning:", result.stderr)

    def test_colour_only_on_a_terminal(self):
        self.assertNotIn("\x1b", self.call(TOOL2C, "-", given=WRONG).stderr)
        for env, coloured in [({}, True), ({"NO_COLOR": ""}, True), ({"NO_COLOR": "1"}, False),
                              ({"TERM": "dumb"}, False)]:
            ours, theirs = self.terminal()
            self.call(TOOL2C, "-", given=WRONG, stderr=theirs, env=env)
            self.assertEqual(b"\x1b[" in self.read_until(ours, b"^"), coloured, env)

    def test_the_same_source_gives_the_same_c(self):
        for language in LANGUAGES:
            sources = sorted((EXAMPLES / language.name).glob(f"*{language.extension}"))
            self.assertTrue(sources)
            for source in sources:
                # With this, glibc hands out addresses in another order.
                other_heap = {"MALLOC_MMAP_THRESHOLD_": "256", "MALLOC_PERTURB_": "85"}
                self.assertEqual(self.succeed(compiler(language), source),
                                 self.succeed(compiler(language), source, env=other_heap))


class Outputs(Sandbox):
    def setUp(self):
        super().setUp()
        self.write("a.tool", HELLO)

    def test_output_file_holds_what_would_be_printed(self):
        self.assertEqual(self.succeed(TOOL2C, "a.tool", "-o", "a.c"), "")
        self.assertEqual(self.read("a.c"), self.succeed(TOOL2C, "a.tool"))

    def test_a_refusal_leaves_the_output_alone(self):
        self.write("old", "precious")
        for action in ([], ["--build"]):
            result = self.call(TOOL2C, *action, "-", "-o", "old", given=WRONG)
            self.assertEqual((result.returncode, result.stdout), (1, ""))
            self.assertEqual(self.read("old"), "precious")

    def test_output_is_never_an_input(self):
        os.symlink("a.tool", self.folder / "soft")
        os.link(self.folder / "a.tool", self.folder / "hard")
        for action in ([], ["--build"], ["--tree"]):
            for name in ("a.tool", "../work/a.tool", "soft", "hard"):
                self.assert_one_line(self.call(TOOL2C, *action, "a.tool", "-o", name), 2, "input")
        with open(self.folder / "a.tool") as source:
            result = self.call(TOOL2C, "-", "-o", "a.tool", stdin=source, given=None)
        self.assert_one_line(result, 2, "input")
        self.assertEqual(self.read("a.tool"), HELLO)

    def test_output_is_never_an_import(self):
        self.write("Part.cl", "class Part { };")
        self.write("a.cl", "import Part;" + COOL.program(""))
        self.assert_one_line(self.call(compiler(COOL), "a.cl", "-o", "Part.cl"), 2, "input")

    def test_output_goes_through_a_link(self):
        os.symlink(self.write("real.c", "old"), self.folder / "link.c")
        self.succeed(TOOL2C, "a.tool", "-o", "link.c")
        self.assertIn("int main", self.read("real.c"))

    def test_places_that_cannot_be_written(self):
        for action in ([], ["--build"]):
            for name, cause in [("no/such", "No such file"), (".", "a folder")]:
                self.assert_one_line(self.call(TOOL2C, *action, "a.tool", "-o", name), 2, cause)

    def test_an_executable_is_named_after_its_source(self):
        self.succeed(TOOL2C, "--build", self.write("deep/b.tool", HELLO))
        self.assertEqual(self.succeed("./b"), "42\n")

    def test_run_passes_on_input_and_status(self):
        self.write("a.hob", "exit(ord(getchar()))")
        self.assertEqual(self.call(compiler(HOBBES), "--run", "a.hob", given="A").returncode, 65)
        self.write("a.wool", WOOLITE.program("x = 6 / getnum();"))
        self.assertEqual(self.succeed(compiler(WOOLITE), "--run", "a.wool", given="2"), "3\n")
        self.assert_one_line(self.call(compiler(WOOLITE), "--run", "a.wool", given="0"), 1,
                             r"^a.wool:\d+:\d+: runtime error: division by zero")
