"""The installed tree, after it has been moved, and the packages that hold it."""
import re

from harness.languages import BY_SUFFIX, LANGUAGES
from harness.user import ANSWERS, BUILD, ROOT, UserTest

COMMANDS = [language.compiler for language in LANGUAGES.values()] + ["lalr-explain"]


class Installed(UserTest):
    def setUp(self):
        super().setUp()
        self.install()
        for name, text in ANSWERS.items():
            self.write(name, text)

    def test_each_compiler_finds_its_library(self):
        for suffix, language in BY_SUFFIX.items():
            command = f"{language.compiler} --run --runtime=external --gc=builtin answer{suffix}"
            self.assertEqual(self.output(command), "42\n")

    def test_no_text_file_names_the_checkout(self):
        self.shell(f"grep -rIF -e '{ROOT}/' -e '{BUILD}/' -e $PWD/first 'the prefix'/lib", status=1)

    def test_pkg_config(self):
        self.shell("mv 'the prefix' moved")
        self.env["PKG_CONFIG_PATH"] = str(self.folder / "moved/lib/pkgconfig")
        for gc, name in ("builtin", "tool2c"), ("none", "tool2c-none"), ("boehm", "tool2c-boehm"):
            self.shell(f"moved/bin/tool2c --runtime=external --gc={gc} answer.tool -o a.c")
            self.shell(f"cc a.c $(pkg-config --cflags --libs {name})")
            self.assertEqual(self.output("./a.out"), "42\n")

    def test_a_copied_port_builds_and_is_a_dependency(self):
        self.shell("cp -r 'the prefix/share/tool2c/ports/microbit' mine")
        self.shell("tool2c --build --target=mine -MD answer.tool -o answer.elf")
        self.assertIn(" mine/link.ld", self.read("answer.d"))

    def test_the_list_class_is_there_to_read(self):
        self.assertIn("class List", self.read("the prefix/share/tool2c/library/List.cl"))

    def test_without_boehm(self):
        self.write("broken/libgc.so", "INPUT(-lnot-installed)\n")
        self.env["CFLAGS"] = "-O0 -Lbroken"
        self.assertEqual(self.output("tool2c --run answer.tool"), "42\n")
        self.assertIn("libgc-dev", self.shell("tool2c --run --gc=boehm answer.tool", 2).stderr)

    def options_of(self, command):
        lines = re.findall(r"^  (-\S+)", self.output(f"{command} --help"), re.M)
        self.assertIn("-h,--help", lines)
        return [option for line in lines for option in line.split(",")]

    def test_man_pages_have_every_option(self):
        for command in COMMANDS:
            page = self.shell(f"groff -man -ww -Tascii -P-cbou 'the prefix'/*/man/*/{command}.1")
            self.assertEqual(page.stderr, "")
            for option in self.options_of(command):
                self.assertIn(option, page.stdout)

    def complete(self, *words):
        quoted = " ".join(f"'{word}'" for word in words)
        return sorted(self.output(f"""set +e
            source 'the prefix/share/bash-completion/completions/{words[0]}'
            COMP_WORDS=({quoted}) COMP_CWORD={len(words) - 1}
            _tool2c {words[0]}
            echo "${{COMPREPLY[@]}}" """).split())

    def test_completion(self):
        for command in COMMANDS:
            self.assertLessEqual(set(self.options_of(command)), set(self.complete(command, "-")))
        self.assertEqual(self.complete("tool2c", "-M"), ["-MD", "-MF"])
        self.assertEqual(self.complete("cool2c", "--run", "ans"), ["answer.cl"])
        self.assertEqual(self.complete("tool2c", "--tree", "ans"), ["answer.tool"])
        self.assertEqual(self.complete("tool2c", "--gc", "="), ["boehm", "builtin", "none"])
        self.assertEqual(self.complete("tool2c", "--gc", "n"), ["none"])
        self.assertEqual(self.complete("tool2c", "--target", "=", "mi"), ["microbit"])
        self.assertEqual(self.complete("lalr-explain", "--tables", "i"), ["ielr"])


class Packages(UserTest):
    def test_deb_and_tarball(self):
        self.write("answer.tool", ANSWERS["answer.tool"])
        self.shell(f"cpack --config '{BUILD}/CPackConfig.cmake' -B .")
        depends = self.output("dpkg-deb --field tool2c_*.deb Depends")
        for package in "libc6 ", "libstdc++6", "libutf8proc", "c-compiler":
            self.assertIn(package, depends)
        self.shell("dpkg-deb --extract tool2c_*.deb deb; mkdir tar; tar -xf tool2c-*.tar.gz -C tar")
        for prefix in "deb/usr", "tar/*":
            command = f"{prefix}/bin/tool2c --run --runtime=external answer.tool"
            self.assertEqual(self.output(command), "42\n")
