"""With -g, a run-time error lists the calls that led to it."""

from sandbox import TOOL2C, Sandbox

PROGRAM = """program P { println(new A().start(%d)); }
class A {
  def start(n: Int): Int = { return this.even(this.half(this.half(4 * n))); }
  def half(n: Int): Int = { return n / (2 + 0 * n); }
  def even(n: Int): Int = { var r: Int;
    if (n == 0) r = this.down(5); else r = this.odd(n - 1);
    return r; }
  def odd(n: Int): Int = { return this.even(n - 1); }
  def down(n: Int): Int = { return 1 / n + this.down(n - 1); }
}"""


class CallLists(Sandbox):
    def errors(self, text, *flags):
        result = self.call(TOOL2C, "--run", self.write("a.tool", text), "--verify", *flags)
        self.assertEqual(result.returncode, 1, result.stderr)
        return result.stderr.splitlines()

    def test_recursions_are_folded(self):
        self.assertEqual(self.errors(PROGRAM % 1000, "-g"), [
            "a.tool:9:38: runtime error: division by zero",
            "  in A.down, called at a.tool:9:49",
            "  ... and the same 4 more times",
            "  in A.down, called at a.tool:6:26",
            "  in A.even, called at a.tool:8:40",
            "  in A.odd, called at a.tool:6:49",
            "  ... and the same 2 calls 499 more times",
            "  in A.even, called at a.tool:3:42",
            "  in A.start, called at a.tool:1:29"])

    def test_an_irregular_recursion_is_cut_short(self):
        lines = self.errors("""program P { println(new A().go(1)); }
            class A { def go(n: Int): Int = { var r: Int;
              if (n < 0) r = this.go(n * 69069 + 1); else r = 1 + this.go(n * 69069 + 1);
              return r; } }""", "-g")
        self.assertIn("stack overflow", lines[0])
        self.assertLess(len(lines), 100)
        self.assertRegex("\n".join(lines), r"\.\.\. \d{5,} more calls")
        self.assertEqual(lines[-1], "  in A.go, called at a.tool:1:29")

    def test_without_the_flag_nothing_is_paid(self):
        self.assertEqual(len(self.errors(PROGRAM % 10)), 1)
        self.assertNotRegex(self.succeed(TOOL2C, "a.tool"), "RT_ENTER|rt_call")
