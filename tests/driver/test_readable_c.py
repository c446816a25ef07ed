"""The C is for people too. The cases hold its width; these hold its comments and its size."""

import re

from programs import COOL, HOBBES, TOOL, WOOLITE
from sandbox import TOOL2C, Sandbox, compiler

STRICT = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-fsyntax-only", "a.c"]
COMMENTED = {
    TOOL: """program P { println(new Box().size()); }
        // on the class
        class Box {
          var sides: Int; // on the field
          /* on the method */
          def size(): Int = {
            var twice: Int; // on the variable
            sides = 4;
            // on the statement
            twice = 2 * sides;
            return twice; } }""",
    COOL: """-- on the class
        class Main inherits IO {
          sides : Int; -- on the field
          (* on the method *)
          main() : Object { { sides <- in_int();
            let twice : Int <- 2 * sides in -- on the variable
              {
                -- on the statement
                out_int(twice); }; } }; };""",
    HOBBES: """let
          /* on the class */
          type box = {
            sides: int /* on the field */ }
          /* on the method */
          function size(b: box): int = let
              var twice := 2 * b.sides /* on the variable */
            in
              /* on the statement */
              print(char(twice)); twice end
        in size(new box {sides = 24}) end""",
    WOOLITE: """// on the class
        class Box {
          int sides; // on the field
          // on the method
          int main() {
            int twice; // on the variable
            sides = getch();
            twice = 2 * sides;
            // on the statement
            outnum(twice); return 0; } }"""}
SMALL = """program Sums { println(new Chain().build(20).sum()); }
class Node {
  var cells: Int[];
  var next: Node;
  def init(n: Int, rest: Node): Node = {
    cells = new Int[n]; cells[0] = n; next = rest; return this;
  }
  def first(): Int = { return cells[0]; }
  def rest(): Node = { return next; }
}
class Chain {
  var head: Node;
  var count: Int;
  def build(n: Int): Chain = {
    while (count < n) { count = count + 1; head = new Node().init(count, head); }
    return this;
  }
  def share(total: Int, parts: Int): Int = {
    var each: Int;
    if (parts < count) each = total;
    else each = total / parts;
    return each;
  }
  def sum(): Int = {
    var total: Int;
    total = 0;
    while (0 < count) { total = total + head.first(); head = head.rest(); count = count - 1; }
    return this.share(total, count + 2);
  }
}"""


class ReadableC(Sandbox):
    def c_of(self, text, *flags, language=TOOL):
        c = self.succeed(compiler(language), "-", *flags, given=text)
        self.write("a.c", c)
        for cc in ("gcc", "clang"):
            self.succeed(cc, *STRICT)
        return c

    def test_comments_stay_with_what_they_describe(self):
        for language, text in COMMENTED.items():
            with self.subTest(compiler(language)):
                c = self.c_of(text, language=language)
                for place, code in [("class", "(typedef|struct) "), ("method", r"static .*\) \{"),
                                    ("variable", "int32_t twice")]:
                    self.assertRegex(c, rf"on the {place} \*/\n\s*(/\*.*\n\s*)?{code}")
                self.assertIn("int32_t sides; /* on the field */", c)
                self.assertRegex(c, r"on the statement \*/\n(.*\n)?.*twice")

    def test_a_comment_follows_code_that_moves_or_goes(self):
        c = self.c_of("""program P { println(new A().sum(new B()) + new A().sum(new C())); }
            class A {
              // above the field
              var i: Int;
              var j: Int; // %s
              // of nothing that is left
              def idle(): Int = { return 0; }
              def sum(a: S): Int = { var k: Int; k = 0;
                while (k < 9) {
                  i = i + a.size();
                  // on the step
                  k = k + 1;
                }
                return i + j; } }
            class S {
              // never called
              def size(): Int = { return 0; } }
            class B extends S { def size(): Int = { return 1; } }
            class C extends S { def size(): Int = { return 2; } }""" % ("long " * 18))
        self.assertRegex(c, r"above the field \*/\n +int32_t i;\n +/\* long.*\n +int32_t j;")
        self.assertRegex(c, r"on the step \*/\n +for \(")
        self.assertRegex(c, r"never called \*/\nstatic .* B_size\(")
        self.assertEqual([c.count(each) for each in ("on the step", "never called", "of nothing")],
                         [1, 1, 0])

    def test_the_second_copy_of_a_loop_is_explained(self):
        c = self.c_of(TOOL.program("x = this.sum(new Int[3], x);", members="""
            def sum(a: Int[], n: Int): Int = { var i: Int; var s: Int;
              if (n < 0) s = 1; else while (s < n) s = s + 2;
              while (i < n) { s = s + a[i]; i = i + 1; } return s; }"""))
        self.assertRegex(c, r"else \{ /\* the same loop, with its checks \*/\n.*\n.*rt_element")
        self.assertEqual(c.count("the same loop"), 1)

    def test_a_comment_stays_text(self):
        hostile = ["a */ exit(3); /* b", "ends in \\", "??/", "*\\", "/ ??= \u202e \x1b",
                   "é" * 150, "word " * 60, "/", "*"]
        text = "program P {\n" + "".join(f"// {each}\n" for each in hostile) + "println(7); }"
        c = self.c_of(text)
        self.assertIn("a * / exit(3); / * b", c)
        self.assertLessEqual(max(len(line.encode()) for line in c.splitlines()), 100)
        self.assertEqual(self.succeed(TOOL2C, "--run", "-", given=text), "7\n")

    def test_a_long_literal_is_split(self):
        words = "some words, a \\ and ??/ " * 30
        text = f'program P {{ println("{words}" + 1); }}'
        self.assertLessEqual(max(map(len, self.c_of(text).splitlines())), 100)
        self.assertEqual(self.succeed(TOOL2C, "--run", "-", given=text), words + "1\n")

    def test_a_format_is_no_longer_than_c99_promises(self):
        for signs in (1700, 2000):
            self.c_of(f'program P {{ println("{"%" * signs}"{" + (1 - 2000000000)" * 46}); }}')

    def test_each_part_of_a_broken_line_has_its_line_number(self):
        calls = " + ".join(["this.aMethodWithALongName(x)"] * 9)
        c = self.c_of(TOOL.program(f"\n\n\nx = {calls};", members=(
            "def aMethodWithALongName(n: Int): Int = { return n; }")), "-g")
        numbers = re.findall(r"(.*)\n.*aMethodWithALongName\(self, ", c)
        self.assertGreater(len(numbers), 2)
        self.assertEqual(len(set(numbers)), 1, numbers)
        self.assertRegex(numbers[0], r"^#line \d+$")

    def test_code_after_a_broken_macro_has_its_line_number(self):
        a, i = "a" * 40, "i" * 40
        c = self.c_of(TOOL.program("x = this.f(new Int[3], x);", members=f"""
            def f({a}: Int[], {i}: Int): Int = {{
              if ({a}[{i}] == 1 && {a}[2] == 2) println(1); return 0; }}"""), "-g")
        self.assertRegex(c, r"rt_element\(\n[^#]*\)\n#line \d+\n +== 1 &&\n#line \d+\n +rt_element")
        self.assertLessEqual(max(map(len, c.splitlines())), 100)

    def test_only_warnings_that_could_come_are_turned_off(self):
        plain = self.c_of(SMALL)
        for warning, old, new in [
                ("unused-parameter", "next = rest;", "next = this;"),
                ("self-assign", "total = 0;", "total = count; total = total;"),
                ("unused-but-set-variable", "total = 0;", "var idle: Int; idle = count;"),
                ("tautological-compare", "(0 < count)", "(count < count)")]:
            with self.subTest(warning):
                self.assertNotIn(warning, plain)
                self.assertIn(warning, self.c_of(SMALL.replace(old, new), "-O0"))

    def test_a_function_defined_before_its_uses_has_no_prototype(self):
        c = self.c_of(SMALL)
        heads = ["void rt_fail(", "int32_t Node_first(", "int32_t Chain_sum("]
        self.assertEqual([c.count(each) for each in heads], [1, 1, 2])
        self.assertRegex(c, r"with a message.*\*/\nstatic RT_FATAL void rt_fail\(.*\{")

    def test_only_a_program_that_may_print_often_has_a_buffer(self):
        members = """def once(): Int = { println(1); return 1; }
            def five(): Int = { return %s; }
            def down(n: Int): Int = { if (0 < n) n = this.once() + this.down(n - 1); return n; }
            """ % " + ".join(["this.once()"] * 5)
        for code, has_buffer in [("x = 0; while (x < 9) x = x + 1; x = this.five();", False),
                                 ("x = 0; while (x < 9) x = x + this.once();", True),
                                 ("x = this.down(3);", True), ("x = this.five();" * 8, True)]:
            with self.subTest(code):
                c = self.c_of(TOOL.program(code, members=members))
                self.assertEqual("rt_output" in c, has_buffer)

    def test_only_a_program_that_needs_them_has_these_parts(self):
        self.assertNotRegex(self.c_of(SMALL), 'rt_spoil|"true"')
        self.assertIn("rt_spoil", self.c_of(SMALL, "--verify"))
        self.assertIn('"true"', self.c_of(TOOL.program("x = 0; println(x < 1);")))

    def test_only_a_string_that_may_grow_often_is_shared(self):
        for code, is_shared in [("s = s + 1; s = s + 2;", False),
                                ("s = s + 1; println(x);" * 40, True),
                                ('while (x < 9) { s = "n" + s; x = x + 1; }', False),
                                ("while (x < 9) { s = s + x; x = x + 1; }", True)]:
            with self.subTest(code):
                c = self.c_of(f"""program P {{ println(new A().f("s", 0)); }}
                    class A {{ def f(s: String, x: Int): String = {{ {code} return s; }} }}""")
                self.assertEqual("rt_buffer" in c, is_shared)
        one_line = "class Main inherits IO { main() : Object { out_string(in_string()) }; };"
        self.assertIn("rt_buffer", self.c_of(one_line, language=COOL))

    def test_a_heap_with_no_links_is_not_traced(self):
        text = """program P { println(new A().f(3000)); }
            class A { %s
              def f(n: Int): Int = { var kept: Int[]; var a: Int[]; var s: String;
                kept = new Int[n]; kept[7] = 7; s = "n" + n;
                while (0 < n) { a = new Int[n]; a[0] = n; kept[0] = kept[0] + a[0]; n = n - 1; %s }
                println(s); return kept[0] + kept[7]; } }"""
        for parts, is_traced in [(("", ""), False), (("var b: Int[];", "b = a;"), True)]:
            with self.subTest(parts):
                self.assertEqual("rt_follow" in self.c_of(text % parts), is_traced)
                self.succeed("cc", "-DRT_COLLECT_EVERY=7", "a.c")
                self.assertEqual(self.succeed("./a.out"), "n3000\n4501507\n")

    def test_the_runtime_is_small(self):
        hello = self.c_of('program Hello { println("Hello, world!"); }')
        self.assertLessEqual(hello.count("\n"), 130)
        small = self.c_of(SMALL)
        self.assertLessEqual(small.count("\n"), 820)
        for line in ["total", '"book " + count + ": " + total']:
            loop = "(0 < count) {"
            talkative = self.c_of(SMALL.replace(loop, f"{loop} println({line});"))
            self.assertIn("rt_output", talkative)
            self.assertLessEqual(talkative.count("\n"), 900)
        self.assertNotRegex(small, r"RT_API|RT_ROM|RT_READ\b|RT_WITH|rt_text")
