"""--diagnostics=json."""
import json

from harness.languages import BY_SUFFIX
from harness.user import ANSWERS, UserTest, blocks_of

TYPO = """\
program P { println("é" + new Cell().isOpne()); }
class Cell { def isOpen(): Bool = { return true; } }
"""


class Json(UserTest):
    def messages(self, command, status=1):
        result = self.shell(f"{command} --diagnostics=json", status)
        return [json.loads(line) for line in result.stderr.splitlines()]

    def test_the_example_in_the_manual(self):
        self.write("cell.tool", TYPO.replace("é", "e"))
        shown = json.loads(blocks_of("docs/installing.md", "json")[0])
        self.assertEqual(self.messages("tool2c --check cell.tool"), [shown])

    def test_a_fix_counts_characters_and_mends_the_program(self):
        self.write("a.tool", TYPO.replace("Bool = { return true", "Int = { return 1"))
        fix = self.messages("tool2c a.tool")[0]["fix"]
        start, end = (fix["range"][side]["column"] - 1 for side in ("start", "end"))
        text = self.read("a.tool")
        self.write("a.tool", text[:start] + fix["replacement"] + text[end:])
        self.assertEqual(self.messages("tool2c a.tool", status=0), [])

    def test_a_note_in_another_file(self):
        self.write("a.cl", ANSWERS["answer.cl"])
        self.write("b.cl", "\nclass Main { };\n")
        error = self.messages("cool2c a.cl b.cl")[0]
        self.assertEqual((error["file"], error["range"]["start"]["line"]), ("b.cl", 2))
        self.assertEqual([note["file"] for note in error["notes"]], ["a.cl"])

    def test_a_warning(self):
        self.write("a.tool", "program P { } class A { def f(): Int = { var x: Int; return 1; } }")
        messages = self.messages("tool2c --check a.tool", status=0)
        self.assertEqual({each["severity"] for each in messages}, {"warning"})

    def test_the_same_messages_as_in_text(self):
        for suffix, language in BY_SUFFIX.items():
            self.write(f"a{suffix}", "\x01 " + ANSWERS[f"answer{suffix}"][:-4])
            for action in "--check", "--tree":
                command = f"{language.compiler} {action} a{suffix}"
                text = self.shell(command, status=1).stderr
                messages = self.messages(command)
                self.assertEqual(len(messages), text.count(": error: "))
                for each in messages:
                    self.assertIn("a{}:{line}:{column}: error: {}".format(
                        suffix, each["message"], **each["range"]["start"]), text)

    def test_failures_with_no_position(self):
        self.write("empty.tool", "")
        for words, status, cause in [("missing.tool", 2, "missing.tool"), ("$'\\xff'", 2, "read"),
                                     ("empty.tool", 1, "empty"), ("--nonsense a", 2, "--nonsense"),
                                     ("--gc=x a", 2, "--gc takes")]:
            [failure] = self.messages(f"tool2c {words}", status)
            self.assertIn(cause, failure.pop("message"))
            self.assertEqual(failure, {"severity": "error", "file": None, "range": None,
                                       "hint": None, "notes": [], "fix": None})

    def test_too_many_errors(self):
        self.write("a.tool", "program P {\n" + "println(!1);\n" * 60 + "}")
        self.assertEqual(self.messages("tool2c a.tool")[-1]["message"], "stopping after 50 errors")
