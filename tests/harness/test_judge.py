"""Shows that the judge can fail: a stand-in compiler gives right and wrong answers to cases."""
import tempfile
import unittest
from pathlib import Path

from .case import BadCase, read_case
from .configuration import CONFIGURATIONS, DEFAULT
from .judge import fault_of

ERROR = """case.tool:1:5: error: class `Cell` has no method `isOpne`
    1 | a.isOpne(); // error: no method
      |   ^~~~~~ did you mean `isOpen`?
"""
CASCADE = "case.tool:2:1: error: expected `;`\n"


def c_program(body):
    return (f"#include <stdio.h>\n/* = The program */\nint main(void) {{ {body} }}\n"
            "/* The runtime: definitions */\nint hidden;\n")


class JudgeTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def read(self, source, name="case.tool"):
        (self.folder / name).write_text(source)
        return read_case(self.folder / name)

    def verdict(self, source, c="", stderr=""):
        (self.folder / "c").write_text(c)
        (self.folder / "stderr").write_text(stderr)
        compiler = self.folder / "tool2c"
        compiler.write_text("#!/bin/sh\ncat c; cat stderr >&2; test -s c\n")
        compiler.chmod(0o755)
        return fault_of(self.read(source), DEFAULT, self.folder).partition("\n")[0]

    def test_diagnostics(self):
        right = "// error: no method // hint: `isOpen` // column: 5"
        self.assertEqual(self.verdict(right, stderr=ERROR), "")
        self.assertEqual(self.verdict("\n// error at -1: no method", stderr=ERROR), "")
        self.assertEqual(self.verdict(right, stderr=ERROR + CASCADE), "wrong diagnostics")
        for wrong in ["\n" + right, "// error: no field", "// error: no method // hint: `shut`",
                      "// error: no method // column: 6", right + " // note: declared here"]:
            self.assertEqual(self.verdict(wrong, stderr=ERROR), "wrong diagnostics", wrong)

    def test_refusal(self):
        self.assertIn("not refused", self.verdict("// error: x", c_program("")))
        self.assertIn("not compiled", self.verdict("// expect: 1", stderr=ERROR))

    def test_output_and_status(self):
        echo = c_program("putchar(getchar()); puts(\"\"); return 3;")
        self.assertEqual(self.verdict("// input: a // expect: a // status: 3", echo), "")
        self.assertEqual(self.verdict("// input: b // expect: a // status: 3", echo),
                         "wrong output")
        self.assertEqual(self.verdict("// input: a // expect: a", echo), "status 3, not 0")

    def test_runtime_error(self):
        fails = c_program('fputs("case.tool:1:2: runtime error: by zero\\n", stderr); return 1;')
        self.assertEqual(self.verdict("// runtime error: zero", fails), "")
        self.assertEqual(self.verdict("\n// runtime error: zero", fails), "wrong run-time error")

    def test_printed_c(self):
        c = c_program("return 0;")
        self.assertEqual(self.verdict("// c has: return \\d // c lacks: hidden", c), "")
        self.assertEqual(self.verdict("// c has: hidden", c), "the C lacks /hidden/")
        self.assertEqual(self.verdict("// c lacks: main", c), "the C has /main/")
        self.assertEqual(self.verdict("// status: 0", c_program("int unused;")),
                         "the C compiler complains")

    def test_block_comments(self):
        case = self.read("/* expect: a b */ f() /* expect: */\n/* expect:  c */", "case.hob")
        self.assertEqual(case.output, b"a b\n\n c\n")

    def test_a_case_must_expect_something(self):
        self.assertRaises(BadCase, self.read, "// expects: 1")

    def test_a_case_keeps_its_own_collector(self):
        case = self.read("// flags: --gc=builtin")
        self.assertFalse(CONFIGURATIONS["none"].suits(case))
        self.assertTrue(CONFIGURATIONS["forced"].suits(case))
