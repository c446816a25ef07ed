"""Each feature of the language server, in each language."""
from editors.client import ServerTest, edited, start_of

# In each: a commented method `area`, an override or a namesake, a field `side`, and a call.
SHAPES = {
    "a.tool": """program P { println(new Square().area(2)); }
class Shape {
    // How big it is.
    def area(scale: Int): Int = { return 0; }
}
class Square extends Shape {
    var side: Int;
    def area(scale: Int): Int = { var n: Int; n = 1; return side * scale * n; }
}
class Field { def area(s: Shape): Int = { return s.area(1); } }
""",
    "a.cl": """class Main { main() : Int { (new Square).area(2) }; };
class Shape {
    -- How big it is.
    area(scale : Int) : Int { 0 };
};
class Square inherits Shape {
    side : Int;
    area(scale : Int) : Int { let n : Int <- 1 in side * scale * n };
};
class Field { area(s : Shape) : Int { s.area(1) }; };
""",
    "a.wool": """class P { int main() { return new Square().area(2); }
class Shape {
    // How big it is.
    int area(int scale) { return 0; }
}
class Square extends Shape {
    int side;
    int area(int scale) { int n; n = 1; return side * scale * n; }
}
class Field { int area(Shape s) { return s.area(1); } } }
""",
}

HOBBES = """let
    type point = {x: int, y: int}
    type place = point
    /* The square of the distance. */
    function far(p: place, scale: int): int = let var n := p.x in n * n * scale end
    var home := new point {x = 1, y = 2}
in far(home, 1); let var far := 2 in far end end
"""


def at(text, before, after=""):
    """The text with the cursor between these two."""
    assert before + after in text, before + after
    return text.replace(before + after, f"{before}|{after}", 1)


class Navigation(ServerTest):
    def lines(self, method, **params):
        return [start_of(place)[0] for place in self.ask(method, **params)]

    def test_methods(self):
        for name, text in SHAPES.items():
            with self.subTest(name):
                self.open(name, at(text, "s.ar", "ea"))
                self.assertEqual(self.diagnostics(), [])
                self.assertRegex(self.ask("hover")["contents"]["value"],
                                 r"(?s)area\(.*scale.*Shape.*How big it is\.$")
                self.assertEqual(self.lines("definition"), [3])
                self.assertEqual(self.lines("implementation"), [7])
                self.assertEqual(self.lines("references"), [0, 3, 7, 9])
                self.assertEqual(self.lines("references", context={"includeDeclaration": False}),
                                 [0, 9])

    def test_hobbes(self):
        self.open("a.hob", at(HOBBES, "in f", "ar"))
        self.assertEqual(self.ask("hover")["contents"]["value"],
                         "function far(p: place, scale: int): int\n\nThe square of the distance.")
        self.assertEqual(self.lines("references"), [4, 6])
        self.open("a.hob", at(HOBBES, "far(ho"))
        self.assertEqual(self.ask("hover")["contents"]["value"], "var home: point")
        self.open("a.hob", at(HOBBES, "p: pl"))
        self.assertEqual(self.lines("definition"), [2])
        self.open("a.hob", at(HOBBES, "p.x"))
        self.assertEqual(self.lines("references"), [1, 4, 5])

    def test_the_outline(self):
        def names(symbols):
            return [[each["name"], *names(each["children"])] for each in symbols]

        self.open("a.cl", SHAPES["a.cl"])
        self.assertEqual(names(self.ask("documentSymbol"))[1:3],
                         [["Shape", ["area"]], ["Square", ["side"], ["area"]]])
        self.open("a.hob", HOBBES[:HOBBES.index("{x = 1")])
        self.assertEqual(names(self.ask("documentSymbol")),
                         [["point", ["x"], ["y"]], ["place"], ["far"], ["home"]])

    def test_a_mistake_elsewhere_hinders_nothing(self):
        for name, text in SHAPES.items():
            self.open(name, at(text.replace("n * ", "").replace("side * ", "( ("), "s.ar"))
            self.assertTrue(self.diagnostics())
            self.assertEqual(self.lines("definition"), [3], name)

    def test_colours(self):
        self.open("a.hob", 'let var s := "x"\nin print(s) end')
        self.assertEqual(self.ask("semanticTokens/full")["data"],
                         [0, 8, 1, 6, 1, 1, 3, 5, 4, 2, 0, 6, 1, 6, 0])


class Typing(ServerTest):
    def test_members(self):
        for name, text, members in [
            ("a.tool", "program P { println(new A().|\n}\nclass A extends B { var v: Int; "
             "def f(): A = { return this; } } class B { def g(): Int = { return 1; } }", "f g"),
            ("a.tool", "program P {} class A { def f(): A = {\nthis.f().|\nreturn this; } }", "f"),
            ("a.tool", "program P {} class A { def f(a: A): Int = { if (a.f|", "f"),
            ("a.cl", 'class Main { main() : Object { let s : String <- "" in s.|\n}; };',
             "length concat substr abort type_name copy"),
            ("a.cl", "class A { private p : Int; q : Int; me() : SELF_TYPE { self }; };"
             "class Main inherits A { main() : Int { if me().|", "main q me abort type_name copy"),
            ("a.hob", HOBBES.replace("far(home, 1);", "if home.|\n print(\"\");"), "x y"),
            ("a.hob", "let type p = {x: int} type a = array of p "
             "function f(all: a) = for i := 0 to 1 do all[i].|", "x"),
            ("a.wool", "class P { class A { int v; int f() { return 1; } }\n"
             "int main() { A[] all; all[0].|\nreturn 0; } }", "f"),
        ]:
            with self.subTest(text):
                self.open(name, text)
                self.assertEqual(self.offered(), members.split())

    def test_names_in_scope(self):
        for name, text, wanted, unwanted in [
            ("a.tool", at(SHAPES["a.tool"], "n = 1; "), "n scale side while", "s area Shape"),
            ("a.tool", "program P { println(new |\n} class A {}", "A Int", "while"),
            ("a.cl", at(SHAPES["a.cl"], " in "), "n scale side area abort self", "s main"),
            ("a.cl", "class Main { main() : Int { let a : Int <- |, b : Int in 0 }; };",
             "main", "a b"),
            ("a.cl", "class Main { x : |", "Main Int SELF_TYPE", "x"),
            ("a.hob", at(HOBBES, "in n * "), "n p scale far print", "home x point"),
            ("a.wool", at(SHAPES["a.wool"], "n = 1; "), "n side area main Shape outnum", "s"),
            ("a.wool", at(SHAPES["a.wool"], "// How"), "", "area int"),
            ("a.hob", at(HOBBES, "place = "), "point int array", "print"),
            ("a.hob", 'print("a|b")', "", "print"),
        ]:
            with self.subTest(text):
                self.open(name, text)
                offered = set(self.offered())
                self.assertLessEqual(set(wanted.split()), offered)
                self.assertFalse(set(unwanted.split()) & offered)

    def test_signatures(self):
        for name, text, label, active in [
            ("a.hob", HOBBES.replace("far(home, 1);", "far(home, |\n"), "function far(", 1),
            ("a.hob", 'substring(concat("a", "b"), (1 + |', "function substring(", 1),
            ("a.cl", 'class Main { main() : Object { "".substr(let a : Int, b : Int in a|',
             "substr(", 0),
            ("a.tool", SHAPES["a.tool"].replace("area(2));", "area(|"), "def area(scale: Int)", 0),
            ("a.wool", at(SHAPES["a.wool"], "s.area(1"), "int area(int scale)", 0),
        ]:
            with self.subTest(text):
                self.open(name, text)
                found = self.ask("signatureHelp")
                self.assertIn(label, found["signatures"][0]["label"])
                self.assertEqual(found["activeParameter"], active)
        self.open("a.hob", 'print("a")|')
        self.assertIsNone(self.ask("signatureHelp"))


class Changing(ServerTest):
    def renamed(self, name, text, new_name):
        self.open(name, text)
        answer = self.ask("rename", newName=new_name)
        return answer.get("message") or edited(self.text, answer["changes"][self.uri(name)])

    def test_a_method_takes_its_overrides_and_leaves_its_namesakes(self):
        for name, text in SHAPES.items():
            namesake = text.rindex("area", 0, text.index("s.area"))
            expected = (text[:namesake].replace("area", "size")
                        + text[namesake:].replace(".area", ".size"))
            self.assertEqual(self.renamed(name, at(text, ").ar"), "size"), expected)
        self.assertEqual(self.renamed("a.hob", at(HOBBES, "type po"), "spot"),
                         HOBBES.replace("point", "spot"))

    def test_refusals(self):
        for name, text in SHAPES.items():
            for new_name, why in [("side", "would change what some name means"),
                                  ("if", "cannot be the name"), ("a b", "is not a name")]:
                self.assertIn(why, self.renamed(name, at(text, "scale * n"), new_name), name)
            self.assertIn("would clash", self.renamed(name, at(text, "class Fi"), "Square"))
        self.assertIn("is built in", self.renamed("a.hob", '|print("")', "say"))
        self.assertIn("no method `main`",
                      self.renamed("a.cl", at(SHAPES["a.cl"], "ma", "in()"), "go"))
        self.assertIn("would change", self.renamed(
            "a.cl", "class Main { main() : Int { 0 }; |f() : Object { 0 }; };", "abort"))
        self.assertIn("may hide a use", self.renamed(
            "a.hob", "let type r = {|x: int, y: int} in new r {y = 1, x = 2} end", "z"))
        self.assertIn("{ return größe; }", self.renamed(
            "a.tool", "program P {} class A { def f(|n: Int): Int = { return n; } }", "größe"))
        self.assertIn("not a name", self.renamed("a.hob", "let var |a := 1 in a end", "b\xa0"))
        self.assertIn("syntax errors", self.renamed("a.hob", "let var |a := 1 in a +", "b"))

    def test_diagnostics_have_notes_and_fixes(self):
        self.open("a.hob", "let type r = {size: int} var a: r := nil in a.szie end")
        [problem] = self.diagnostics()
        self.assertEqual((problem["severity"], start_of(problem)), (1, (0, 46)))
        self.assertEqual(start_of(problem["relatedInformation"][0]["location"]), (0, 9))
        [action] = self.ask("codeAction", range=problem["range"], context={"diagnostics": []})
        self.assertIn("a.size", edited(self.text, action["edit"]["changes"][self.uri("a.hob")]))

    def test_formatting_keeps_line_ends(self):
        self.open("a.tool", "program P {println(1);}\r\n")
        self.assertEqual(edited(self.text, self.ask("formatting")),
                         "program P {\r\n    println(1);\r\n}\r\n")
        self.open("a.tool", "program P {println(")
        self.assertEqual(self.ask("formatting"), [])


class Projects(ServerTest):
    MAIN = "import Shelf; class Main { main() : Int { (new Shelf).co|unt() }; };"
    SHELF = "class Shelf { count() : Int { 1 }; };"

    def test_imports_come_from_buffers_first(self):
        self.write("Shelf.cl", self.SHELF)
        self.open("main.cl", self.MAIN)
        self.assertEqual(self.ask("definition")[0]["uri"], self.uri("Shelf.cl"))
        self.open("Shelf.cl", self.SHELF.replace("count", "other"))
        self.assertEqual(self.diagnostics("Shelf.cl"), [])
        self.assertIn("no method `count`", self.diagnostics("main.cl")[0]["message"])
        self.notify("didClose", "Shelf.cl")
        self.assertEqual(self.diagnostics("main.cl"), [])

    def test_renaming_reaches_the_files_that_import_this_one(self):
        self.write("main.cl", self.MAIN.replace("|", ""))
        self.open("Shelf.cl", at(self.SHELF, "co"))
        self.assertEqual(sorted(self.ask("rename", newName="size")["changes"]),
                         [self.uri("Shelf.cl"), self.uri("main.cl")])

    def test_renaming_reaches_the_whole_project(self):
        self.write("tool2c-flags.txt", "-I\nlib\n")
        for name in "main.cl", "tests/other.cl":
            self.write(name, self.MAIN.replace("|", ""))
        self.open("lib/Shelf.cl", at(self.SHELF, "co"))
        self.assertEqual(self.diagnostics(), [])
        self.assertEqual(sorted(self.ask("rename", newName="size")["changes"]),
                         [self.uri(name) for name in ("lib/Shelf.cl", "main.cl", "tests/other.cl")])

    def test_the_bundled_library_can_be_visited(self):
        self.open("main.cl", "import List; class Main { l : Li|st; main() : Int { 0 }; };")
        path = self.ask("definition")[0]["uri"].removeprefix("file://")
        self.assertIn("class List", self.read(path))

    def test_a_target_brings_its_header(self):
        self.write("tool2c-flags.txt", "--target=uno\n")
        self.open("a.tool", "program P { do(new Board().l|ed(true)); }")
        self.assertEqual(self.diagnostics(), [])
        [place] = self.ask("definition")
        lines = self.read(place["uri"].removeprefix("file://")).splitlines()
        self.assertIn("board_led", lines[start_of(place)[0]])

    def test_flags(self):
        self.write("tool2c-flags.txt", "# Ours\r\n-I\r\ninc\r\nmotor.h\r\n--run\r\n--help\r\n")
        self.write("inc/motor.h", "\n/* Stops it. */\nint motor_stop(int how);\n")
        self.open("src/a.tool", "program P { println(new Motor().st|op(1)); }")
        self.assertEqual(self.diagnostics(), [])
        [place] = self.ask("definition")
        self.assertEqual((place["uri"], start_of(place)), (self.uri("inc/motor.h"), (2, 4)))
        self.assertRegex(self.ask("hover")["contents"]["value"], r"(?s)stop\(how: Int\).*Stops it")
        self.assertIn("C header", self.ask("rename", newName="halt")["message"])
        self.write("tool2c-flags.txt", "--target=nothing\n")
        self.notify("didSave", "src/a.tool")
        self.assertIn("tool2c-flags.txt", self.diagnostics()[0]["message"])
