"""-MD and -MF, alone and in the manual's Make rule."""
from harness.user import UserTest, blocks_of

MAIN = "import Part;\nclass Main inherits IO { main() : IO { out_int((new Part).n()) }; };\n"


def part(number):
    return f"class Part {{ n() : Int {{ {number} }}; }};\n"


class Dependencies(UserTest):
    def setUp(self):
        super().setUp()
        self.write("main.cl", MAIN)
        self.write("Part.cl", part(1))

    def test_the_rule_in_the_manual(self):
        self.write("Makefile", blocks_of("docs/installing.md", "make")[0])
        self.env["CFLAGS"] = "-O0"
        self.assertEqual(self.output("make -s main && ./main"), "1")
        self.shell("make -q main")
        self.shell("touch -d '1 minute ago' *")
        self.write("Part.cl", part(2))
        self.assertEqual(self.output("make -s main && ./main"), "2")
        self.shell("touch -d '1 minute ago' * && rm Part.cl")
        self.write("main.cl", MAIN.replace("import Part;\n", part(3)))
        self.assertEqual(self.output("make -s main && ./main"), "3")

    def test_forms(self):
        for flags, file in ("-MD", "out.d"), ("-MD -MF a.dep", "a.dep"), ("-MFb.dep", "b.dep"):
            self.shell(f"cool2c {flags} main.cl -o out.c")
            self.assertEqual(self.read(file), "out.c: main.cl Part.cl\nPart.cl:\n")

    def test_the_bundled_library_is_not_listed(self):
        self.write("main.cl", "import List;\n" + MAIN)
        self.shell("cool2c -MD main.cl -o out.c")
        self.assertNotIn("List", self.read("out.d"))

    def test_make_reads_awkward_names(self):
        self.shell("mkdir 'a b#$c:d' && mv Part.cl 'a b#$c:d' && touch -d '1 minute ago' *.cl */*")
        self.write("Makefile", "out.c:\n\tfalse\ninclude out.d\n")
        self.shell("cool2c -I a\\ * -MD main.cl -o out.c && make -q")
        self.shell("touch -d '1 minute' */Part.cl && make -q", status=1)

    def test_wrong_calls_write_nothing(self):
        for flags, cause in [("-MD", "with -o"), ("-MD --run", "cannot be used with --run"),
                             ("-MF Part.cl -o out.c", "is an input file"),
                             ("-MD -o out.d", "both the output"),
                             ("-MF none/out.d -o out.c", "none/out.d")]:
            self.assertIn(cause, self.shell(f"cool2c main.cl {flags}", status=2).stderr)
        self.assertEqual(self.output("ls"), "Part.cl\nmain.cl\n")
        self.assertEqual(self.read("Part.cl"), part(1))
