"""Runs what the README and the reference pages show: each indented command that calls one of our
compilers or `cc`, and each fenced program. A program is a case, with `expect:` comments."""
import re

from harness.languages import BY_SUFFIX, LANGUAGES
from harness.user import ANSWERS, BUILD, ROOT, UserTest, blocks_of

NAMES = ["command-line", "generated-c", "installing", *LANGUAGES]
PAGES = ["README.md", *(f"docs/{name}.md" for name in NAMES)]
COMMAND = re.compile(rf"^    ((?:(?:{'|'.join(LANGUAGES)})2c|cc) .*)$", re.M)


class Pages(UserTest):
    def test_commands(self):
        self.install()
        self.shell(f"ln -s '{ROOT}/examples' . && ln -s 'the prefix' build")
        self.env.update(CFLAGS="-O0", PKG_CONFIG_PATH="build/lib/pkgconfig")
        for suffix in BY_SUFFIX:
            self.write(f"prog{suffix}", ANSWERS[f"answer{suffix}"])
        self.write("main.cl", ANSWERS["answer.cl"])
        self.write("list.cl", "class List { };\n")
        for page in PAGES:
            text = (ROOT / page).read_text()
            commands = COMMAND.findall(text)
            commands += re.findall(r"`((?:build/bin/)?tool2c [^`]*prog\.tool[^`]*)`", text)
            self.assertTrue(commands, page)
            for command in commands:
                with self.subTest(page=page, command=command):
                    printed = self.output(command)
                    if example := re.search(r"--run (examples/\S+)\.\w+", command):
                        if not (ROOT / f"{example[1]}.in").exists():
                            self.assertEqual(printed, self.read(f"{example[1]}.out"))

    def test_programs(self):
        for language in LANGUAGES.values():
            programs = [block for page in PAGES for block in blocks_of(page, language.name)]
            self.assertTrue(programs, language.name)
            for number, program in enumerate(programs):
                self.write(f"cases/shown_{number}{language.suffix}", program)
        self.shell(f"'{ROOT}/tests/run_cases.py' '{BUILD}/bin' cases -c tcc")

    def test_the_c_in_the_readme_is_that_of_its_program(self):
        self.write("prog.tool", blocks_of("README.md", "tool")[0])
        self.assertIn(blocks_of("README.md", "c")[0], self.output("tool2c prog.tool"))

    def test_the_c_in_the_manual_is_that_of_its_example(self):
        self.assertIn(blocks_of("docs/generated-c.md", "c")[0],
                      self.output(f"'{BUILD}/bin/tool2c' '{ROOT}/examples/tool/maze.tool'"))

    def test_links_lead_to_files(self):
        for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
            prose = re.sub(r"```.*?```|`[^`\n]*`|\n    [^\n]*", "", page.read_text(), flags=re.S)
            for link in re.findall(r"\]\((?!http)([^)#]+)", prose):
                with self.subTest(page=page.name, link=link):
                    self.assertTrue((page.parent / link).exists())
