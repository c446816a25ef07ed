"""--core, --verify and --skip, and a program given to the wrong compiler."""
import re
from pathlib import Path

from sandbox import BIN, HELLO, TOOL2C, WRONG, Sandbox

ROOT = Path(__file__).resolve().parents[2]
COMPILERS = {".tool": "tool2c", ".cl": "cool2c", ".hob": "hobbes2c", ".wool": "woolite2c"}
SAMPLES = [ROOT / "examples" / name for name in (
    "tool/maze.tool", "cool/derivative.cl", "hobbes/knights_tour.hob", "woolite/bank.wool")]


def compiler_of(path):
    return BIN / COMPILERS[path.suffix]


class Passes(Sandbox):
    def passes(self):
        rows = self.succeed(TOOL2C, "--core=list").splitlines()
        return dict(row.split(maxsplit=1) for row in rows)

    def test_the_architecture_page_shows_what_core_prints(self):
        page = (ROOT / "docs/architecture.md").read_text()
        self.write("sum.tool", re.search(r"```tool\n(.*?)```", page, re.S)[1])
        shown = re.findall(r"`(--core[=\w]*)`[^`]*?:\n\n```core\n(.*?)```", page, re.S)
        self.assertGreaterEqual(len(shown), 3)
        for flag, text in shown:
            self.assertIn(text, self.succeed(TOOL2C, flag, "sum.tool"), flag)
        self.assertEqual(re.findall(r"^\| `(\w+)` \|", page, re.M), list(self.passes()))

    def test_every_pass_can_be_shown(self):
        for sample in SAMPLES:
            texts = [self.succeed(compiler_of(sample), f"--core={name}", sample)
                     for name in ["lower", *self.passes()]]
            self.assertTrue(all("\nfunction " in text for text in texts))
            self.assertNotEqual(texts[0], texts[-1])
            self.assertEqual(texts[-1], self.succeed(compiler_of(sample), "--core", sample))

    def test_every_optimisation_can_be_skipped(self):
        optimisations = [name for name, kind in self.passes().items() if kind != "required"]
        for sample in SAMPLES:
            given = sample.with_suffix(".in")
            for name in optimisations:
                printed = self.succeed(compiler_of(sample), "--run", "--gc=builtin", "--verify",
                                       f"--skip={name}", sample,
                                       given=given.read_text() if given.exists() else "")
                self.assertEqual(printed, sample.with_suffix(".out").read_text(), name)

    def test_a_skipped_pass_does_not_run(self):
        self.write("a.tool", "program A { println(6 * 7); }")
        self.assertIn("print(42", self.succeed(TOOL2C, "--core", "a.tool"))
        self.assertIn("print(6 *! 7", self.succeed(TOOL2C, "--core", "--skip=fold_constants",
                                                   "--skip", "fuse_strings", "a.tool"))

    def test_wrong_names(self):
        self.write("a.tool", HELLO)
        for flag, message in [("--core=sequense", "did you mean `sequence`"),
                              ("--skip=x", "--core=list names them"),
                              ("--skip=sequence", "cannot be skipped")]:
            self.assert_one_line(self.call(TOOL2C, flag, "a.tool"), 2, message)

    def test_a_wrong_program_has_no_core_tree(self):
        result = self.call(TOOL2C, "--core", self.write("a.tool", WRONG))
        self.assertEqual((result.returncode, result.stdout), (1, ""))


class OtherLanguage(Sandbox):
    def test_the_right_command_is_named(self):
        for sample in SAMPLES:
            for command in set(COMPILERS.values()) - {COMPILERS[sample.suffix]}:
                for result in (self.call(BIN / command, sample),
                               self.call(BIN / command, "-", given=sample.read_text())):
                    self.assertEqual((result.returncode, result.stderr.count("error:")), (1, 1))
                    self.assertIn(f"compile it with `{COMPILERS[sample.suffix]}`", result.stderr)

    def test_a_suffix_alone_proves_nothing(self):
        self.succeed(TOOL2C, self.write("a.cl", HELLO))
        result = self.call(TOOL2C, self.write("a.cl", "program A { println(1) }"))
        self.assertIn("expected `;`", result.stderr)


class Examples(Sandbox):
    def test_they_are_in_the_formatters_style(self):
        examples = [path for path in (ROOT / "examples").rglob("*") if path.suffix in COMPILERS]
        self.assertGreater(len(examples), 15)
        for path in examples:
            self.assertEqual(self.succeed(compiler_of(path), "--format", path), path.read_text(),
                             f"run --format on {path}")
