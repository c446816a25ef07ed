"""Source files and input as people save them, and paths as people name them."""

from programs import COOL, LANGUAGES, WOOLITE
from sandbox import Sandbox, compiler

FORMS = {
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16LE": lambda text: ("\ufeff" + text).replace("\n", "\r\n").encode("utf-16-le"),
    "UTF-16BE": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "no final newline": lambda text: text.rstrip("\n").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "no-break spaces in Windows-1252": lambda text: text.replace(" ", "\xa0").encode("cp1252"),
}
TEXT = "café€"
ODD_NAMES = ["two words", "it's \"so\"", "déjà-vu", "-dash", "a*/b", "what??/c", "back\\slash",
             "100%s%n", "$(x);`y`", "@file", "line\nbreak"]


def place_of(text, word):
    before = text[:text.index(word)].split("\n")
    return f"{len(before)}:{len(before[-1]) + 1}"


def ending_in_a_comment(language, text):
    comment = f"{language.line_comment} fin" if language.line_comment else "/* fin */"
    return f"{text}{comment}\n"


class Forms(Sandbox):
    def each_way(self, language, text, *flags):
        """The name that messages should use, and the result, for each form and way of reading."""
        for form, save in FORMS.items():
            saved = save(ending_in_a_comment(language, text))
            name = self.write("Saved" + language.extension, saved)
            yield form, name, self.call(compiler(language), *flags, name)
            yield form, "<stdin>", self.call(compiler(language), *flags, "-", given=saved)
            if language is COOL:
                self.write("top.cl", "import Saved; class Top { };")
                yield form, name, self.call(compiler(language), *flags, "top.cl")

    def test_output_and_the_place_of_a_runtime_error(self):
        for language in LANGUAGES:
            text = language.program(language.say(TEXT) + language.set("7 / x"))
            for form, name, result in self.each_way(language, text, "--run", "--gc=builtin"):
                with self.subTest(language=language.name, form=form, name=name):
                    self.assertEqual((result.returncode, result.stdout), (1, TEXT + "\n"))
                    self.assertIn(f"{name}:{place_of(text, '/ x')}: runtime error", result.stderr)

    def test_the_place_of_an_error(self):
        for language in LANGUAGES:
            text = language.program(language.say(TEXT) + language.set("nowhere"))
            for form, name, result in self.each_way(language, text):
                with self.subTest(language=language.name, form=form, name=name):
                    self.assertIn(f"{name}:{place_of(text, 'nowhere')}: error", result.stderr)
                    self.assertEqual(result.stderr.count("error:"), 1)

    def test_characters_pasted_from_a_handout(self):
        for language in LANGUAGES:
            for value, pasted, plain in [("“a”", "“", '"'), ("2 – 1", "–", "-")]:
                text = language.program(language.set(value))
                for encoding in ("utf-8", "cp1252"):
                    result = self.call(compiler(language), "-", given=text.encode(encoding))
                    self.assertRegex(result.stderr,
                                     f"(?s)^<stdin>:{place_of(text, pasted)}: error.*`{plain}`")

    def test_numbers_in_input_with_crlf(self):
        for language, read in [(COOL, "in_int()"), (WOOLITE, "getnum()")]:
            text = language.program(language.set(f"{read} * 100 + {read} * 10 + {read}"))
            name = self.write("a" + language.extension, text)
            for given in ("3\n-2\n1\n", "3\r\n-2\r\n1\r\n", "3\r\n-2\r\n1"):
                output = self.succeed(compiler(language), "--run", name, given=given)
                self.assertEqual(output.strip(), "281")


class Paths(Sandbox):
    def test_a_name_stays_text(self):
        strict = {"CC": "gcc", "CFLAGS": "-O0 -std=c99 -pedantic -Wall -Wextra -Werror"}
        for index, stem in enumerate(ODD_NAMES):
            language = LANGUAGES[index % len(LANGUAGES)]
            name = self.write(stem + language.extension, language.program(language.set("7 / x")))
            with self.subTest(name):
                self.succeed(compiler(language), "--build", "--gc=none", "-g", f"-o{stem}", "--",
                             name, env=strict)
                result = self.call("./" + stem)
                self.assertRegex(result.stderr, r":\d+:\d+: runtime error: division by zero")
                self.assertTrue(result.stderr.startswith(name.split("\n")[0]), result.stderr)

    def test_imports_and_temporary_files_in_odd_folders(self):
        for folder in ODD_NAMES:
            self.write(f"{folder}/Part.cl", "class Part { get() : Int { 5 }; };")
            self.write("a.cl", "import Part;" + COOL.program("x <- (new Part).get();"))
            with self.subTest(folder):
                output = self.succeed(compiler(COOL), "--run", f"-I{folder}", "a.cl",
                                      env={"TMPDIR": folder})
                self.assertEqual(output, "5")
