"""Programs of any size in the four languages.

A shape is a function from a size to a program and the number that it prints. Each language gives
the pieces, and the shapes that all four share are written once.
"""


def numbered(pattern, count, between=" "):
    return between.join(pattern.replace("#", str(n)).replace("@", str(n + 1))
                        for n in range(count))


class Language:
    """`program` has an integer variable x, which starts as 0 and is printed at the end."""

    assign = "="
    comment = "/* {} */"
    line_comment = "//"
    longest_literal = 1 << 20
    frames = {}  # for each kind of nested statement, what goes before and after the inner one

    def set(self, value):
        return f"x {self.assign} {value};"

    def parentheses(self, n):
        return self.program(self.set("(" * n + "x + 1" + ")" * n)), 1

    def sum(self, n):
        return self.program(self.set("x + 1") + self.set(" + ".join("x" * n))), n

    def sum_of_calls(self, n):
        return self.program(self.set(" + ".join([self.call("1")] * n))), n

    def right_sum(self, n):
        return self.program(self.set("x + 1") + self.set("x + (" * n + "0" + ")" * n)), n

    def calls(self, n):
        before, after = self.call("|").split("|")
        return self.program(self.set(before * n + "7" + after * n)), 7

    def nest(self, kind, n):
        before, after = self.frames[kind]
        return self.program(before * n + self.set("x + 1") + after * n), 1

    def blocks(self, n):
        return self.nest("block", n)

    def ifs(self, n):
        return self.nest("if", n)

    def loops(self, n):
        return self.nest("while", n)

    def else_ifs(self, n):
        chain = numbered("if (x == #) x = @; else", n, "\n") + " x = 0;"
        return self.program(self.set(self.call(n - 1)) + chain), n

    def statements(self, n):
        return self.program((self.set("x + 1") + "\n") * n), n

    def statements_with_calls(self, n):
        return self.program((self.set(self.call("x") + " + 1") + "\n") * n), n

    def long_comment(self, n):
        return self.program(self.comment.format("a b c d e\n" * (n // 10)) + self.set(1)), 1

    def long_name(self, n):
        name = "v" * n
        return self.program(f"{name} {self.assign} 3;" + self.set(name), [name]), 3

    def variables(self, n):
        steps = numbered(f"v@ {self.assign} v# + 1;", n, "\n")
        return self.program(f"v0 {self.assign} 0;" + steps + self.set(f"v{n}"),
                            [f"v{k}" for k in range(n + 1)]), n


class Tool(Language):
    name, extension = "tool", ".tool"
    frames = {"block": ("{", "}"), "if": ("if (x < 1) {", "}"), "while": ("while (x < 1) {", "}")}

    def program(self, body, variables=(), members="", classes=""):
        declared = "".join(f"var {name} : Int;\n" for name in ["x", *variables])
        return (f"program P {{ println(new M().run()); }}\n{classes}\nclass M {{ {members}\n"
                "def same(n : Int) : Int = { return n; }\n"
                f"def run() : Int = {{ {declared} x = 0;\n{body}\nreturn x; }} }}\n")

    def call(self, argument):
        return f"this.same({argument})"

    def say(self, text):
        return f'println("{text}");'

    def parameters(self, n):
        method = f"def f({numbered('p# : Int', n, ', ')}) : Int = {{ return p{n - 1}; }}"
        return self.program(f"x = this.f({numbered('@', n, ', ')});", members=method), n

    def inheritance(self, n):
        classes = "class C0 { def get() : Int = { return 0; } }\n" + numbered(
            "class C@ extends C# { var f@ : Int; def get() : Int = { f@ = @; return f@; } }",
            n, "\n")
        return self.program(f"x = new C{n}().get() + new C0().get();", classes=classes), n


class Cool(Language):
    name, extension = "cool", ".cl"
    assign, comment, line_comment = "<-", "(* {} *)", "--"
    longest_literal = 1024
    frames = {"block": ("{", "};"), "if": ("if x < 1 then {", "} else 0 fi;"),
              "while": ("while x < 1 loop {", "} pool;"), "let": ("let y : Int <- x in {", "};")}

    def program(self, body, variables=(), members="", classes=""):
        declared = ", ".join(f"{name} : Int" for name in ["x", *variables])
        return (f"{classes}\nclass Main inherits IO {{ {members}\n"
                "same(n : Int) : Int { n };\n"
                f"main() : Object {{ let {declared} in {{\n{body}\nout_int(x); }} }}; }};\n")

    def call(self, argument):
        return f"same({argument})"

    def say(self, text):
        return f'out_string("{text}\\n");'

    def lets(self, n):
        return self.program(self.set("let x : Int <- x + 1 in " * n + "x")), n

    def else_ifs(self, n):
        chain = numbered("if x = # then @ else", n, "\n") + " 0" + " fi" * n
        return self.program(self.set(self.call(n - 1)) + self.set(chain)), n

    def parameters(self, n):
        method = f"f({numbered('p# : Int', n, ', ')}) : Int {{ p{n - 1} }};"
        return self.program(f"x <- f({numbered('@', n, ', ')});", members=method), n

    def inheritance(self, n):
        classes = "class C0 { get() : Int { 0 }; };\n" + numbered(
            "class C@ inherits C# { f@ : Int <- @; get() : Int { f@ }; };", n, "\n")
        return self.program(f"x <- (new C{n}).get() + (new C0).get();", classes=classes), n


class Hobbes(Language):
    name, extension = "hobbes", ".hob"
    assign, line_comment = ":=", None
    frames = {"block": ("(", "x := x);"), "if": ("if x < 1 then (", "x := x) endif;"),
              "while": ("while x < 1 do (", "x := x) done;")}

    def program(self, body, variables=(), members=""):
        declared = "".join(f"var {name} := 0\n" for name in ["x", *variables])
        return (f"let function same(n: int): int = n\n{members}\n"
                "function show(n: int) =\n"
                "  (if n > 9 then show(n / 10) endif; print(char(48 + n - n / 10 * 10)))\n"
                f"{declared} in\n{body}\nshow(x) end\n")

    def call(self, argument):
        return f"same({argument})"

    def say(self, text):
        return f'print("{text}\\n");'

    def lets(self, n):
        return self.program(self.set("let var x := x + 1 in " * n + "x" + " end" * n)), n

    def functions(self, n):
        return self.program(self.set("let function f(): int = " * n + "x + 1"
                                     + " in f() end" * n)), 1

    def else_ifs(self, n):
        chain = numbered("if x = # then @ else", n, "\n") + " 0" + " endif" * n
        return self.program(self.set(self.call(n - 1)) + self.set(chain)), n

    def parameters(self, n):
        function = f"function f({numbered('p#: int', n, ', ')}): int = p{n - 1}"
        return self.program(f"x := f({numbered('@', n, ', ')});", members=function), n


class Woolite(Language):
    name, extension = "woolite", ".wool"
    comment = None
    frames = {**Tool.frames, "block": ("if (x == 0) {", "}")}  # a block cannot stand alone

    def program(self, body, variables=(), members=""):
        declared = "".join(f"int {name};\n" for name in ["x", *variables])
        return (f"class Main {{ {members}\nint same(int n) {{ return n; }}\n"
                f"int main() {{ {declared}\n{body}\nreturn x; }} }}\n")

    def call(self, argument):
        return f"same({argument})"

    def say(self, text):
        return f'outstr("{text}\\n");'

    def long_comment(self, n):
        return self.program("// " + "a" * n + "\nx = 1;"), 1

    def parameters(self, n):
        method = f"int f({numbered('int p#', n, ', ')}) {{ return p{n - 1}; }}"
        return self.program(f"x = f({numbered('@', n, ', ')});", members=method), n

    def inheritance(self, n):
        classes = "class C0 { int get() { return 0; } }\n" + numbered(
            "class C@ extends C# { int f@; int get() { f@ = @; return f@; } }", n, "\n")
        return self.program(f"x = new C{n}().get() + new C0().get();", members=classes), n

    def classes(self, n):
        nest = numbered("class C@ { int get() { return new C#().get(); }", n).split(" class ")
        opened = " class ".join(reversed([part.removeprefix("class ") for part in nest]))
        members = f"class {opened} class C0 {{ int get() {{ return same(5); }} }}" + "}" * n
        return self.program(f"x = new C{n}().get();", members=members), 5


TOOL, COOL, HOBBES, WOOLITE = LANGUAGES = Tool(), Cool(), Hobbes(), Woolite()
