"""How COOL, Hobbes and Woolite write the pieces of loops.py, and the program around them.

Each language has a table of forms, in which $1, $2 and so on stand for the parts. A form that the
language lacks is left out. The program reads the number of one kernel and calls it several times.
After each call it prints the result and a hash of the arrays, and fills them afresh.
"""
import re

COOL = {
    "assign": "$1 <- $2", "block": "{ $1; }", "separator": "; ",
    "if": "if $1 then $2 else 0 fi", "if else": "if $1 then $2 else $3 fi",
    "let": "(let $1 : Int <- $2 in $3)",
    "while": "while $1 loop $2 pool", "for": "for ($1 <- $2; $3; $4) loop $5 pool",
    "and": "($1 and $2)", "or": "($1 or $2)", "equal": "($1 = $2)", "unequal": "(not $1 = $2)",
    "if value": "(if $1 then $2 else $3 fi)", "assign value": "($1 <- $2)",
    "test after": "{ $1; $2; }", "long step": "{ $1; $2; }",
    "leave": "break", "continue": "continue",
    "kernel": """  $1(a[] : Int, b[] : Int, c[] : Int, n : Int, m : Int, w : Int) : Int {
    let x : Int <- 5, y : Int <- 9, k : Int <- 1, i : Int, j : Int in {
      $2;
      $3; } };
""",
    "call": "show(run(which, $1), p, q, r)",
    "program": r"""class Main inherits IO {
  g : Int <- 4; limit : Int; noise : Int; shared : Int[900];
  get(a[] : Int, i : Int) : Int { a[i] };
  max(a : Int, b : Int) : Int { if a < b then b else a fi };
  refill(a[] : Int) : Int { let i : Int, hash : Int in {
    for (i <- 0; i < 900; i <- i + 1) loop {
      hash <- hash * 31 + a[i]; noise <- (noise * 1103 + 12345) % 65521; a[i] <- noise / 700 - 9;
    } pool; hash; } };
  show(result : Int, p[] : Int, q[] : Int, r[] : Int) : Object {
    out_int(result).out_string(" ")
      .out_int(refill(p) + 3 * refill(q) + 5 * refill(r) + 7 * refill(shared) + g).out_string("\n")
  };
$1
  run(which : Int, a[] : Int, b[] : Int, c[] : Int, n : Int, m : Int, w : Int) : Int {
    let result : Int in { limit <- n; $2; result; } };
  main() : Object { let which : Int <- in_int(), p : Int[900], q : Int[900], r : Int[900] in {
    show(0, p, q, r); $3; } };
};
"""}

HOBBES = {
    "assign": "$1 := $2", "block": "($1)", "separator": "; ",
    "if": "if $1 then $2 endif", "if else": "if $1 then $2 else $3 endif",
    "let": "let var $1 := $2 in $3 end",
    "while": "while $1 do $2 done", "for to": "for $1 := $2 to $3 do $4 done",
    "and": "($1 & $2)", "or": "($1 | $2)", "equal": "($1 = $2)", "unequal": "($1 <> $2)",
    "if value": "(if $1 then $2 else $3 endif)", "assign value": "($1 := $2; $1)",
    "test value": "$1", "test after": "($1; $2)", "leave": "break", "row": "rows[$1]",
    "nested": "let function nested() = $1 in nested() end",
    "kernel": """  function $1(a: ints, b: ints, c: ints, n: int, m: int, w: int): int =
    let var x := 5 var y := 9 var k := 1 var i := 0 var j := 0 in
      $2;
      $3 end
""",
    "call": "show(run($1))",
    "program": r"""let
  type ints = array of int type table = array of ints
  var g := 4 var limit := 0 var noise := 0 var shared := new ints[900] of 0
  var p := new ints[900] of 0 var q := new ints[900] of 0 var r := new ints[900] of 0
  var rows := new table[100] of shared
  var which := (ord(getchar()) - 48) * 10 + ord(getchar()) - 48
  function get(a: ints, i: int): int = a[i]
  function max(a: int, b: int): int = if a < b then b else a endif
  function refill(a: ints): int = let var hash := 0 in
    for i := 0 to 899 do (hash := hash * 31 + a[i]; noise := noise * 1103 + 12345;
      noise := noise - noise / 65521 * 65521; a[i] := noise / 700 - 9) done; hash end
  function number(n: int) = if n < 0 then (print("~"); number(-1 - n))
    else (if n > 9 then number(n / 10) endif; print(char(48 + n - n / 10 * 10))) endif
  function show(result: int) = (number(result); print(" ");
    number(refill(p) + 3 * refill(q) + 5 * refill(r) + 7 * refill(shared) + g); print("\n"))
$1
  function run(a: ints, b: ints, c: ints, n: int, m: int, w: int): int =
    let var result := 0 in limit := n; rows[0] := a; rows[3] := b; $2; result end
in show(0); $3 end
"""}

WOOLITE = {
    "assign": "$1 = $2;", "block": "$1", "separator": " ",
    "if": "if ($1) { $2 }", "if else": "if ($1) { $2 } else { $3 }",
    "let": "$1 = $2; $3", "declare": "int $1; ",  # a method declares all its locals first
    "while": "while ($1) { $2 }", "for": "for ($1 = $2; $3; $4) { $5 }",
    "and": "($1 && $2)", "or": "($1 || $2)", "equal": "($1 == $2)", "unequal": "($1 != $2)",
    "test value": "$1", "leave": "return x + y;", "row": "rows[$1]",
    "kernel": """    int $1(int[] a, int[] b, int[] c, int n, int m, int w) {
      int x; int y; int k; int i; int j; $4x = 5; y = 9; k = 1;
      $2
      return $3; }
""",
    "call": "show(new Kernels().run($1));",
    "program": """class Loops {
  int g; int limit; int noise; int which; int[] shared; int[] p; int[] q; int[] r; int[][] rows;
  int get(int[] a, int i) { return a[i]; }
  int max(int a, int b) { if (a < b) return b; return a; }
  int refill(int[] a) { int i; int hash;
    for (i = 0; i < 900; i = i + 1) { hash = hash * 31 + a[i]; noise = noise * 1103 + 12345;
      noise = noise - noise / 65521 * 65521; a[i] = noise / 700 - 9; } return hash; }
  void show(int result) { outnum(result); outch(' ');
    outnum(refill(p) + 3 * refill(q) + 5 * refill(r) + 7 * refill(shared) + g); outch(10); }
  class Kernels {
$1
    int run(int[] a, int[] b, int[] c, int n, int m, int w) { int result;
      limit = n; rows[0] = a; rows[3] = b; $2 return result; }
  }
  int main() { int i; which = getnum(); g = 4; rows = new int[100][];
    p = new int[900]; q = new int[900]; r = new int[900]; shared = new int[900];
    for (i = 0; i < 100; i = i + 1) rows[i] = shared;
    show(0); $3 return 0; }
}
"""}


class Spelling:
    def __init__(self, language: str):
        self.forms = {"cool": COOL, "hobbes": HOBBES, "woolite": WOOLITE}[language]

    def has(self, form: str) -> bool:
        return form in self.forms

    def __call__(self, form: str, *parts: str) -> str:
        return re.sub(r"\$(\d)", lambda hole: parts[int(hole[1]) - 1], self.forms[form])

    def block(self, *statements: str) -> str:
        return self("block", self.forms["separator"].join(statements))

    def program(self, kernels: dict[int, str], calls: list[str]) -> str:
        choices = [self("if", self("equal", "which", str(number)),
                        self("assign", "result", f"kernel{number}(a, b, c, n, m, w)"))
                   for number in kernels]
        return self("program", "".join(kernels.values()), self.block(*choices),
                    self.block(*(self("call", arguments) for arguments in calls)))
