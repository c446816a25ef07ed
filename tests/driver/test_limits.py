"""The limits in docs/command-line.md. Below them everything works; past them is one clear error."""
import re

from programs import COOL, LANGUAGES, TOOL, numbered
from sandbox import MB, Sandbox, compiler

GIGABYTE = {"AS": 1024 * MB}
STRICT = "-std=c99 -pedantic -Wall -Wextra -Werror"
WITHIN = {"parentheses": 5000, "blocks": 5000, "lets": 5000, "sum": 9000, "sum_of_calls": 9000,
          "right_sum": 4900, "calls": 5000, "ifs": 4900, "loops": 4900, "else_ifs": 9990,
          "functions": 1000, "classes": 1000, "inheritance": 9990, "parameters": 2000,
          "variables": 5000, "statements": 100_000, "long_name": MB, "long_comment": 10 * MB}
NESTS = ["parentheses", "blocks", "lets", "sum", "right_sum", "calls", "ifs", "loops", "else_ifs",
         "functions", "classes", "inheritance"]


def each_program(sizes):
    for shape, size in sizes.items():
        for language in LANGUAGES:
            if hasattr(language, shape):
                yield shape, language, *getattr(language, shape)(size)


def without_layout(text):
    """Formatting also drops the parentheses that are not needed."""
    return re.sub(r"[\s()]", "", text)


class Within(Sandbox):
    def test_programs_run_and_can_be_shown(self):
        for shape, language, text, result in each_program(WITHIN):
            with self.subTest(shape=shape, language=language.name):
                command = compiler(language)
                # tcc passes at most some 250 arguments.
                env = {"CC": "gcc", "CFLAGS": "-O0"} if shape == "parameters" else {}
                output = self.succeed(command, "--run", "--gc=builtin", "-", given=text, env=env)
                self.assertEqual(output.strip(), str(result))
                self.assertIn("same", self.succeed(command, "--tree", "-", given=text))
                formatted = self.succeed(command, "--format", "-", given=text)
                self.assertTrue(without_layout(formatted) == without_layout(text))

    def test_longest_literal(self):
        for language in LANGUAGES:
            literal = ("0123??/ " * MB)[:language.longest_literal - 1]
            text = language.program(language.say(literal))
            for flag in ("--run", "--tree", "--format"):
                with self.subTest(language=language.name, flag=flag):
                    output = self.succeed(compiler(language), flag, "-", given=text)
                    self.assertTrue((literal[:8] if flag == "--tree" else literal) in output)

    def test_only_a_huge_function_is_kept_from_the_optimiser(self):
        self.assertNotIn("RT_HUGE", self.succeed(compiler(TOOL), "-", given=TOOL.sum(1000)[0]))
        text, result = TOOL.statements_with_calls(5000)
        self.assertIn("RT_HUGE int32_t M_run(", self.succeed(compiler(TOOL), "-", given=text))
        for cc in ("gcc", "clang"):
            output = self.succeed(compiler(TOOL), "--run", "--gc=builtin", "-", given=text,
                                  env={"CC": cc, "CFLAGS": STRICT})
            self.assertEqual(output, f"{result}\n")

    def test_only_a_modest_program_asks_for_optimisation(self):
        def asks(text, *flags):
            self.write("program.c", self.succeed(compiler(TOOL), "-", *flags, given=text))
            return "#pragma GCC optimize" in self.succeed("gcc", "-E", "program.c")

        self.assertTrue(asks(TOOL.sum(200)[0]))
        self.assertFalse(asks(TOOL.sum(10)[0]))  # it is over at once anyway
        self.assertFalse(asks(TOOL.sum(200)[0], "-O0"))
        self.assertFalse(asks(TOOL.sum(200)[0], "-g"))
        self.assertFalse(asks(TOOL.statements_with_calls(5000)[0]))

    def test_gcc_inlines_into_a_vector_loop_with_or_without_flags(self):
        c = self.succeed(compiler(TOOL), "-", given=TOOL.program("x = this.least(100);", members="""
            def least(n: Int): Int = {
              var a: Int[]; var i: Int; var j: Int; var best: Int;
              a = new Int[n]; best = 0; i = 0;
              while (i < n) {
                j = 0;
                while (j < i) { if (a[j] < best) best = a[j]; j = j + 1; }
                a[i] = best - i; i = i + 1;
              }
              return best;
            }"""))
        self.assertRegex(c, r"(?s)RT_VECTORS int32_t M_least.* = rt_min\(")
        self.write("program.c", c)
        for flags in [[], ["-O1"], ["-O2"]]:
            self.assertNotIn("rt_min", self.succeed("gcc", *flags, "-S", "-o", "-", "program.c"))

    def test_gcc_inlines_a_substring_with_either_runtime(self):
        text = COOL.program("""let s : String <- in_string() in
            while s.substr(x, 1) = "z" loop x <- x + 1 pool;""")
        external = ["-O2", f"-I{compiler(COOL).parents[1] / 'include'}"]
        for ours, theirs in [([], []), (["--runtime=external"], external)]:
            self.write("program.c", self.succeed(compiler(COOL), "-", *ours, given=text))
            code = self.succeed("gcc", *theirs, "-S", "-o", "-", "program.c")
            self.assertNotRegex(code, "rt_substring|rt_text_of_byte")

    def test_the_runtime_is_optimised_fully_only_where_a_loop_works_on_bytes(self):
        for body, is_mild in [("x <- in_int(); while x < 9 loop x <- x + 1 pool;", True),
                              ("while x < 9 loop x <- in_int() pool;", False)]:
            c = self.succeed(compiler(COOL), "-", given=COOL.program(body))
            self.assertEqual(('optimize("O3"' in c, 'optimize("O1"' in c), (True, is_mild))

    def test_clang_takes_deep_programs(self):
        strict = {"CC": "clang", "CFLAGS": f"-O0 {STRICT}"}
        for shape in NESTS:
            if hasattr(COOL, shape):
                text, result = getattr(COOL, shape)(300)  # Clang stops at 256 brackets
                with self.subTest(shape):
                    output = self.succeed(compiler(COOL), "--run", "--gc=none", "-", given=text,
                                          env=strict)
                    self.assertEqual(output, str(result))


class Past(Sandbox):
    def test_nesting(self):
        for shape, language, text, _ in each_program(dict.fromkeys(NESTS, 10_100)):
            with self.subTest(shape=shape, language=language.name):
                result = self.call(compiler(language), "--check", "-", given=text, limits=GIGABYTE)
                self.assertEqual(result.returncode, 1)
                self.assertRegex(result.stderr, r"<stdin>:\d+:\d+: error: .*10000")
                self.assertEqual(result.stderr.count("error:"), 1)

    def test_brackets_that_never_close(self):
        for language in LANGUAGES:
            text = language.program(language.set("(" * 10 * MB))
            result = self.call(compiler(language), "-", given=text, limits=GIGABYTE)
            self.assertEqual(result.returncode, 1)
            self.assertIn("nested too deeply", result.stderr)

    def test_size(self):
        self.write("full", TOOL.program("").ljust(64 * MB))
        self.succeed(compiler(TOOL), "--check", "full", limits=GIGABYTE)
        self.write("over", TOOL.program("").ljust(64 * MB + 1))
        for name in ("over", "/dev/zero"):
            result = self.call(compiler(TOOL), name, limits=GIGABYTE)
            self.assert_one_line(result, 1, "too large: the limit is 64 MB")


class Messages(Sandbox):
    def test_errors_stop_after_fifty(self):
        for language in LANGUAGES:
            for mistake in ("nowhere#", "1 + * #"):
                text = language.program(numbered(language.set(mistake), 200, "\n"))
                with self.subTest(language=language.name, mistake=mistake):
                    errors = self.call(compiler(language), "-", given=text).stderr
                    self.assertEqual(errors.count("error:"), 50)
                    self.assertTrue(errors.endswith("stopping after 50 errors\n"))

    def test_long_lines_and_names_are_cut(self):
        for language in LANGUAGES:
            padding = language.set(1) * 1000
            text = language.program(padding + language.set("q" * 100_000) + padding)
            headline, quoted, caret = self.call(compiler(language), "-",
                                                given=text).stderr.splitlines()
            self.assertLess(max(len(headline), len(quoted), len(caret)), 300)
            self.assertEqual(caret.index("^"), quoted.index("q"))

    def test_control_characters_are_never_shown_raw(self):
        controls = "\x07\x08\x1b\x7f\x9b\u202e"
        for language in LANGUAGES:
            for rest in (language.set("nowhere"), language.set("1 \x1b")):
                name = self.write("a\x1b[2J", language.program(language.say(controls) + rest))
                for flag in ("--check", "--tokens", "--tree", "--tree=dot", "--trace"):
                    with self.subTest(language=language.name, rest=rest, flag=flag):
                        result = self.call(compiler(language), flag, name)
                        self.assertNotRegex(result.stdout + result.stderr, f"[{controls}]")
                        self.assertTrue(result.stdout or result.stderr)
