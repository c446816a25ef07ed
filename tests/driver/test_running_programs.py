"""When the machine lets a compiled program down: a run-time error, and never a signal."""

import os
import resource

from programs import COOL, HOBBES, LANGUAGES, TOOL, WOOLITE
from sandbox import COLLECTORS, MB, TOOL2C, Sandbox, compiler

MOST_STACK = resource.getrlimit(resource.RLIMIT_STACK)[1]  # as a rule, unlimited
NODE = """class Node { var next : Node;
  def on(rest : Node) : Node = { next = rest; return this; }
  def rest() : Node = { return next; } }"""


def with_list(body):
    return TOOL.program("", classes=NODE, members="""def go() : Int = {
      var list : Node; var end : Node; var junk : Int[]; var n : Int;
      println("start"); end = new Node(); list = end; n = 0; junk = new Int[1];
      %s return n; }""" % body).replace("x = 0;", "x = this.go();")


ENDLESS_LIST = with_list("while (true) list = new Node().on(list);")
HUGE_ARRAY = with_list("junk = new Int[2000000000]; n = junk.length;")
GARBAGE = with_list("while (n < 100000) { junk = new Int[1000]; n = n + 1; }")
LONG_LIST = with_list("""
    while (n < 10000000) { list = new Node().on(list); n = n + 1; }
    while (0 < n) { junk = new Int[25000]; n = n - 2000; }
    while (!(list == end)) { list = list.rest(); n = n + 1; }""")
ENDLESS_CALLS = TOOL.program('println("start"); x = this.down(new Node());', classes=NODE, members=(
    "def down(list : Node) : Int = { return this.down(new Node().on(list)); }"))


class RunningPrograms(Sandbox):
    def build(self, text, *flags, cc="tcc", language=TOOL):
        self.succeed(compiler(language), "--build", "-", "-o", "a", *flags, given=text,
                     env={"CC": cc})

    def assert_ends_with(self, cause, **limits):
        result = self.call("./a", limits=limits)
        self.assertEqual((result.returncode, result.stdout), (1, "start\n"), result.stderr)
        self.assertRegex(result.stderr, rf"^<stdin>:\d+:\d+: runtime error: {cause}.*\n\Z")

    def test_memory_under_ulimit(self):
        for collector in COLLECTORS:
            for text in (ENDLESS_LIST, HUGE_ARRAY):
                self.build(text, f"--gc={collector}")
                for size in (20, 100):
                    with self.subTest(collector=collector, size=size):
                        self.assert_ends_with("out of memory", AS=size * MB)

    def test_heap_option(self):
        for collector in COLLECTORS:
            with self.subTest(collector):
                self.build(ENDLESS_LIST, f"--gc={collector}", "--heap=2M")
                self.assert_ends_with("out of memory")
                self.build(GARBAGE, f"--gc={collector}", "--heap=2M")
                if collector == "none":
                    self.assert_ends_with("out of memory")
                else:
                    self.assertEqual(self.succeed("./a"), "start\n100000\n")

    def test_a_very_small_heap_is_kept_to(self):
        text = with_list("while (n < 300) { list = new Node().on(list); n = n + 1; }")
        for collector in COLLECTORS:
            with self.subTest(collector):
                self.build(text, f"--gc={collector}", "--heap=2K")
                self.assert_ends_with("out of memory")
                self.build(text, f"--gc={collector}", "--heap=20K")
                self.assertEqual(self.succeed("./a"), "start\n300\n")
        self.build(GARBAGE.replace("100000", "300"), "--gc=boehm", "--heap=40K")
        self.assertEqual(self.succeed("./a"), "start\n300\n")

    def test_a_heap_that_is_all_but_full_does_not_thrash(self):
        """Each round keeps one more node and drops 200, until none fits."""
        text = with_list("""
            while (n < 950000) { list = new Node().on(list); n = n + 1; }
            while (true) {
              list = new Node().on(list); n = 0; end = list;
              while (n < 200) { end = new Node().on(end); n = n + 1; } }""")
        for collector in ("builtin", "boehm"):
            with self.subTest(collector):
                self.build(text, f"--gc={collector}", "--heap=16M", cc="gcc")
                self.assert_ends_with("out of memory")

    def test_the_stack_that_was_asked_for_is_there(self):
        """Without address randomisation, as under gdb, the system's stack cannot pass 128 MB."""
        text = TOOL.program('println("start"); x = this.down(5000000);', members=(
            "def down(n : Int) : Int = { var r : Int; r = 0;"
            " if (0 < n) r = this.down(n - 1) + 1; return r; }"))
        self.build(text, "--stack=512M")
        self.assertEqual(self.succeed("setarch", "-R", "./a"), "start\n5000000\n")
        self.build(text)
        self.assert_ends_with("stack overflow")

    def test_stack_under_ulimit(self):
        for collector in COLLECTORS:
            for cc in ("tcc", "gcc"):
                self.build(ENDLESS_CALLS, f"--gc={collector}", cc=cc)
                for limits in ({"STACK": MB // 8}, {"STACK": 8 * MB},
                               {"STACK": MOST_STACK, "AS": 200 * MB}):
                    with self.subTest(collector=collector, cc=cc, **limits):
                        self.assert_ends_with("stack overflow", **limits)

    def test_a_late_check_does_not_cover_the_branch_that_lacks_it(self):
        """Each of these recursions ends at once, in a call that has a frame of 12K."""
        names = [f"v{i}" for i in range(1500)]
        variables = " ".join(f'var {name} := "a"' for name in names)
        changes = "; ".join(f'{name} := "b"' for name in names)
        chain = "".join(f"""
            function wide{i}(n: int): int = let {variables}
                function use(): int = (if n < 0 then ({changes}) endif; size(v0))
                in use() + down{i - 1}(n) + use() end
            function down{i}(n: int): int = if n < 0 then down{i}(n + 1) + 1 else wide{i}(n) endif
            """ for i in range(1, 41))
        self.build(f"""let function down0(n: int): int = n {chain}
            function deep(n: int): int = down40(n) + deep(n + 1) * 3
            in print("start\\n"); exit(deep(0)) end""", "--stack=1M", language=HOBBES)
        self.assert_ends_with("stack overflow")

    def test_unlimited_stack(self):
        self.build(ENDLESS_CALLS.replace("new Node().on(list)", "list"))
        self.assert_ends_with("stack overflow", STACK=MOST_STACK)

    def test_ten_million_nodes_survive_collection(self):
        for collector in ("builtin", "boehm"):
            with self.subTest(collector):
                self.build(LONG_LIST, f"--gc={collector}", "--heap=450M", cc="gcc")
                self.assertEqual(self.succeed("./a"), "start\n10000000\n")

    def test_survivors_do_not_fence_in_dead_arrays(self):
        """Each round's array is larger than the last, and a small result outlives it."""
        self.build("""let type result = {value: int, rest: result} type ints = array of int
            var kept := new result {value = 0, rest = nil}
            function work(n: int): int = let var a := new ints[n] of n in a[n - 1] end
            in for i := 1 to 60 do
                 kept.rest := new result {value = work(i * 100000), rest = kept.rest} done;
               print(char(kept.rest.value / 100000)) end""",
                   "--gc=builtin", "--heap=100M", cc="gcc", language=HOBBES)
        self.assertEqual(self.succeed("./a"), chr(60))

    def test_many_changed_objects_leave_room_for_a_large_one(self):
        self.build("""let type node = {next: node} type nodes = array of node
            type ints = array of int var all := new nodes[100000] of nil var sum := 0
            in for i := 0 to 99999 do all[i] := new node {next = nil} done;
               for round := 1 to 1000 do let var counts := new ints[100] of 1 in
                 for i := 0 to 99999 do all[i].next := all[99999 - i] done;
                 sum := sum + counts[7] end done;
               print(char(sum / 10)) end""",
                   "--gc=builtin", "--heap=64M", cc="gcc", language=HOBBES)
        self.assertEqual(self.succeed("./a"), chr(100))

    def test_the_first_link_of_a_queue_does_not_keep_the_others(self):
        """It does not escape, but on the stack Boehm's collector would see it to the end."""
        text = """
            program P { println(new Link().run()); }
            class Link {
              var next: Link;
              def then(): Link = { next = new Link(); return next; }
              def run(): Int = { var last: Link; var n: Int; last = new Link(); n = 0;
                while (n < 2000000) { last = last.then(); n = n + 1; } return n; } }"""
        for collector in ("builtin", "boehm"):
            with self.subTest(collector):
                self.build(text, f"--gc={collector}", "--heap=8M", cc="gcc")
                self.assertEqual(self.succeed("./a"), "2000000\n")

    def test_full_disk(self):
        for language in LANGUAGES:
            self.build(language.program(""), language=language)
            with open("/dev/full", "w") as full:
                self.assert_one_line(self.call("./a", stdout=full), 1, "cannot write.*No space")

    def test_endless_output_ends_when_it_cannot_be_written(self):
        self.build(TOOL.program("while (true) println(x);"))
        with open(self.folder / "log", "w") as log:
            result = self.call("./a", stdout=log, limits={"FSIZE": 1000})
        self.assert_one_line(result, 1, "cannot write.*too large")
        reading, writing = os.pipe()
        os.close(reading)
        self.addCleanup(os.close, writing)
        result = self.call("./a", stdout=writing)
        self.assertEqual((result.returncode, result.stderr), (1, ""))

    def test_single_bytes_cross_the_ends_of_both_buffers(self):
        self.build(WOOLITE.program("for (x = getch(); 0 <= x; x = getch()) outch(x); x = getch();"),
                   language=WOOLITE)
        text = ",".join(map(str, range(40000)))
        for size in [0, 1 << 14, (1 << 16) - 1, 1 << 16, (1 << 16) + 1, len(text)]:
            with self.subTest(size):
                self.assertTrue(self.succeed("./a", given=text[:size]) == text[:size] + "-1\n")

    def test_a_terminal_gets_each_line_at_once(self):
        ours, theirs = self.terminal()
        self.write("a.tool", TOOL.program('println("start"); while (true) x = 1;'))
        with self.start(TOOL2C, "--run", "a.tool", stdout=theirs) as process:
            try:
                self.assertEqual(self.read_until(ours, b"\n"), b"start\r\n")
            finally:
                process.terminate()

    def test_a_question_is_seen_before_the_wait_for_its_answer(self):
        self.build(COOL.program('out_string("how many?"); x <- in_int();'), language=COOL)
        process = self.start("./a")
        self.read_until(process.stdout.fileno(), b"how many?")
        self.assertEqual(self.finish(process, b"3\n").stdout, "3")
