"""Libraries: C that calls programs, on a host and in firmware."""
import re

from foreign.common import BUILDS, ForeignTest, compiler_of
from harness.configuration import STRICT
from harness.user import BUILD

FUNCTIONS = ",".join(f"Counter_{name}" for name in "new add label share dive fill twin".split())
PROGRAMS = ["counter.tool", "counter.cl", "counter.hob", "counter.wool"]

# A port for this machine, whose halt jumps back to `main`.
JUMPING_PORT = """
    #include <setjmp.h>
    #include <stdio.h>
    #include <tool2c_port.h>
    static jmp_buf start;
    static void *memory[400];
    static char *stack;
    void tool2c_write_byte(unsigned char byte) { putchar(byte); }
    void tool2c_halt(int status) { printf("halt %d\\n", status); longjmp(start, 1); }
    void *tool2c_heap(size_t *size) { *size = sizeof memory; return memory; }
    void *tool2c_stack_limit(void) { return stack - 100000; }
    int main(void) {
      static int runs;
      stack = (char *)__builtin_frame_address(0);
      setjmp(start);
      while (++runs <= 3) tool2c_main();
      return 0;
    }"""


class Exports(ForeignTest):
    def setUp(self):
        super().setUp()
        self.copy("exports")

    def export(self, program, prefix="app", flags=""):
        names = FUNCTIONS if program.endswith(".hob") else "Counter"
        self.shell(f"{compiler_of(program)} {program} --verify --export={names} --prefix={prefix} "
                   f"--header={prefix}.h -o {prefix}.c {flags}")

    def run_c(self, text, files="app.c", flags=""):
        self.write("main.c", f'#include <stdio.h>\n#include "app.h"\n{text}')
        return self.output(f"cc -O1 main.c {files} {flags} && ./a.out")

    def test_every_language_under_every_collector(self):
        for program in PROGRAMS:
            for collector, cc, libraries in BUILDS:
                with self.subTest(program=program, collector=collector):
                    self.export(program, flags=f"--gc={collector}")
                    woolite = "-DWOOLITE" if program.endswith(".wool") else ""
                    self.shell(f"{cc} {woolite} caller.c app.c {libraries} -o caller")
                    self.assertEqual(self.output("./caller"), "")

    def test_the_header(self):
        self.export("counter.tool")
        for line in ["app_Counter *app_Counter_new(void);",
                     "int32_t app_Counter_add(app_Counter *self, int32_t n);",
                     "const char *app_Counter_label(app_Counter *self, const char *who);",
                     "void app_Counter_release(app_Counter *self);",
                     "const char *app_error(void);"]:
            self.assertIn(line, self.read("app.h").splitlines())
        self.shell("cc -c app.c; c++ -Wall -Wextra -pedantic -Werror app.o -x c++ caller.c")
        self.shell("./a.out")
        self.export("counter.wool")
        self.assertIn("`table` is left out", self.read("app.h"))
        self.export("counter.cl")
        self.assertNotIn("digit", self.read("app.h"))

    def test_a_library_that_itself_allocates_nothing(self):
        self.write("p.hob", "let function measure(s: string): int = size(s) in end")
        self.shell("hobbes2c p.hob --export=measure --prefix=app --header=app.h -o app.c")
        main = 'int main(void) { printf("%d", (int)app_measure("four")); return 0; }'
        self.assertEqual(self.run_c(main, flags=STRICT), "4")

    def test_a_cool_method_of_type_object_gives_what_it_hands_out(self):
        self.write("p.cl", """class Box { kept : Object;
            put(o : Object) : Object { kept <- o };
            get() : Object { kept };
            fetch() : Object { get() }; };""")
        self.shell("cool2c p.cl --verify --export=Box --prefix=app --header=app.h -o app.c")
        self.assertIn("void app_Box_put(", self.read("app.h"))
        self.assertEqual(self.run_c("""int main(void) {
            app_Box *box = app_Box_new();
            printf("%d", app_Box_get(box) != NULL);
            app_Box_put(box, (app_Object *)box);
            printf("%d%d", app_Box_get(box) != NULL, app_Box_fetch(box) != NULL);
            return 0; }"""), "011")

    def test_the_caller_reads_the_byte_that_ended_a_number(self):
        self.write("p.wool", "class Ear { int number() { return getnum(); } }")
        self.shell("woolite2c p.wool --export=Ear --prefix=app --header=app.h -o app.c")
        self.write("main.c", """#include <stdio.h>\n#include "app.h"
            int main(void) { putchar(app_Ear_number(app_Ear_new())); putchar(getchar()); }""")
        self.assertEqual(self.output(f"cc {STRICT} main.c app.c && echo 65b | ./a.out"), "Ab")

    def test_arrays_on_their_way_in_and_out(self):
        self.write("p.hob", """let type row = array of int
            function make(n: int): row = new row[n] of 7
            function flip(into: row, from: row) = for i := 0 to 1 do into[i] := from[1 - i] done
            var last := new row[1] of 0
            function churn(kept: row): int = (for i := 1 to 9 do last := new row[999] of 0 done;
                                              kept[0])
            in end""")
        main = """int main(void) {
            int32_t both[] = {1, 2};
            size_t count;
            const int32_t *last = NULL;
            app_flip(both, 2, both, 2);
            printf("%d %d", (int)both[0], (int)both[1]);
            for (int i = 0; i < 3; ++i) printf(" %d", app_make(150000, &count) != NULL);
            last = app_make(999, &count);
            printf(" %d", (int)app_churn((int32_t *)last, count));
            return app_error() != NULL; }"""
        self.shell("hobbes2c p.hob --verify --export=make,flip,churn --prefix=app --heap=1M "
                   "--header=app.h -o app.c")
        self.assertEqual(self.run_c(main, flags=f"{STRICT} -DRT_COLLECT_ALWAYS"), "2 1 1 1 1 7")

    def test_a_result_outlives_another_library_s_use_of_boehm_s_heap(self):
        self.write("p.hob", """let type row = array of int
            var last := new row[1] of 0
            function make(): row = new row[10] of 7
            function churn() = for i := 1 to 1000000 do last := new row[10] of 99 done in end""")
        for name, prefix in ("make", "app"), ("churn", "other"):
            self.shell(f"hobbes2c p.hob --gc=boehm --export={name} --prefix={prefix} "
                       f"--header={prefix}.h -o {prefix}.c")
        main = """#include <stdlib.h>\n#include "other.h"
            static const int32_t *volatile *kept;  /* where Boehm's collector does not look */
            static void fetch(void) { for (int i = 0; i < 20; ++i) *kept = app_make(NULL); }
            static void wipe(void) { volatile char pad[8192]; for (int i = 8192; i--;) pad[i] = 0; }
            int main(void) {
              void (*volatile steps[])(void) = {fetch, wipe, other_churn};
              kept = malloc(sizeof *kept);
              for (int i = 0; i < 7; ++i) steps[i < 2 ? i : 2]();
              return printf("%d", (int)(*kept)[5]) < 0; }"""
        self.assertEqual(self.run_c(main, "app.c other.c", "-O2 -lgc"), "7")

    def test_a_heap_too_small_to_start_fails_each_call(self):
        self.export("counter.tool", flags="--heap=16")
        main = 'int main(void) { for (int i = 0; i < 3; ++i) printf("%d", !app_Counter_new()); }'
        self.assertEqual(self.run_c(main), "111")

    def test_every_symbol_has_the_prefix_and_no_signal_is_touched(self):
        for flags in "", "-g", "--target=freestanding":
            self.export("counter.cl", flags=flags)
            self.shell(f"cc {STRICT} -c app.c")
            defined = self.output("nm --extern-only --defined-only -j app.o").split()
            self.assertEqual([name for name in defined if not name.startswith("app_")], [])
            self.assertNotRegex(self.output("nm --undefined-only app.o"), r"sig|\b_?[Ee]xit")

    def test_a_full_heap_spoils_neither_later_calls_nor_another_library(self):
        self.export("counter.tool", flags="--heap=200K")
        self.export("counter.cl", "other")
        self.assertRegex(self.run_c("""#include "other.h"
            app_Counter *all[100000];
            int main(void) {
              int count = 0;
              while ((all[count] = app_Counter_new())) ++count;
              printf("%s, %d\\n", app_error(), other_Counter_add(other_Counter_new(), 5));
              while (count > 0) app_Counter_release(all[--count]);
              for (int i = 0; i < 100000; ++i) app_Counter_release(app_Counter_new());
              printf("%s\\n", app_Counter_label(app_Counter_new(), "Ada"));
            }""", "app.c other.c"), r"out of memory, 5\nAda has 0\n")

    def test_calls_back_in_and_threads(self):
        self.write("hook.h", "int hook_call(int n);")
        self.write("p.hob", """let function f(n: int): int = hook_call(n) + 1
                                   function g(): int = g() + 1
                                   function stop() = exit(3) in 0 end""")
        self.shell("hobbes2c p.hob hook.h --export=f,g,stop --prefix=app --header=app.h -o app.c")
        self.assertEqual(self.run_c("""#include <pthread.h>
            static void *call(void *unused) { app_g(); puts(app_error()); return unused; }
            static void in_thread(void) {
              pthread_t thread;
              pthread_attr_t small;
              pthread_attr_init(&small);
              pthread_attr_setstacksize(&small, 200000);
              pthread_create(&thread, &small, call, 0);
              pthread_join(thread, 0);
            }
            int hook_call(int n) { call(0); in_thread(); return n; }
            int main(void) {
              printf("%d\\n", app_f(41) + (app_error() ? 100 : 0));
              in_thread();
              app_stop();
              puts(app_error());
            }""", flags="-pthread").splitlines(), [
                "runtime error: the library was called from C that it had called itself",
                "runtime error: the library was called by two threads at once",
                "42",
                "p.hob:2:45: runtime error: stack overflow",
                "runtime error: the program exited with status 3"])

    def test_firmware_may_call_again_after_a_halt(self):
        self.export("counter.tool", flags="--target=freestanding")
        self.export("counter.cl", "other", "--target=freestanding")
        self.write("port.c", JUMPING_PORT)
        printed = self.output(f"cc -I'{BUILD}/include' port.c firmware.c app.c other.c && "
                              "timeout 10 ./a.out")
        each_time = "Ada has 2 has 1\ncounter.cl: runtime error: division by zero\nhalt 1\n"
        self.assertEqual(re.sub(r":\d+:\d+", "", printed), each_time * 3)

    def test_a_whole_program_may_be_run_again_after_a_halt(self):
        self.write("port.c", JUMPING_PORT)
        self.write("p.hob", """let
            type list = {n: int, rest: list}
            var first := new list {n = 0, rest = nil}
            function build(n: int, rest: list): list =
                if n = 0 then (print(char(48 + first.n)); exit(7); nil)
                else (first.n := first.n + 1; new list {n = n, rest = build(n - 1, rest)}) endif
            in for i := 1 to 100 do first := new list {n = 0, rest = nil} done;
               build(5, new list {n = 0, rest = first}) end""")
        for collector in "builtin", "none":
            self.shell(f"hobbes2c --target=freestanding --gc={collector} p.hob -o p.c")
            printed = self.output(f"cc -I'{BUILD}/include' port.c p.c && timeout 10 ./a.out")
            self.assertEqual(printed, "5halt 7\n" * 3)

    def test_a_second_run_does_not_get_the_byte_that_the_first_looked_at(self):
        reader = 'int tool2c_read_byte(void) { static int i; return "1;2;3;"[i++]; }'
        self.write("port.c", JUMPING_PORT + reader)
        self.write("p.wool", "class P { int main() { return getnum(); } }")
        self.shell("woolite2c --target=freestanding p.wool -o p.c")
        self.assertEqual(self.output(f"cc -I'{BUILD}/include' port.c p.c && ./a.out"), "1\n2\n3\n")

    def test_on_a_board(self):
        """The board's own program only calls the firmware, which has the libraries."""
        self.export("counter.tool", flags="--target=freestanding")
        self.export("counter.cl", "other", "--target=freestanding")
        self.shell("sed -i s/tool2c_main/demo/ firmware.c; echo 'void demo(void);' > demo.h")
        self.write("p.hob", "demo()")
        self.write("wrap.c", """#include <tool2c_port.h>
            #define tool2c_halt(status) finish()
            static void finish(void) { tool2c_write_byte(255), tool2c_write_byte('x');
                                       tool2c_write_byte(9), (tool2c_halt)(9); }
            #include "other.c"
            """)
        result = self.shell("timeout 40 hobbes2c --run --target=lm3s6965 p.hob demo.h "
                            "firmware.c app.c wrap.c", 9)
        self.assertRegex(result.stdout, r"Ada has 2 has 1\ncounter.cl:.* division by zero\n")

    def test_wrong_calls(self):
        for arguments, message in [
            ("--export=Countre", "no such class; did you mean `Counter`?"),
            ("--export=Countre --check", "no such class"),
            ("--export=Counter --prefix=a-b", "`a-b` will not do"),
            ("--export=Counter --run", "cannot be used with --build or --run"),
            ("--export=Counter --header=x -o x", "cannot hold both"),
            ("--export=Counter --header=counter.tool", "it is an input file"),
            ("--header=app.h", "--header needs --export"),
        ]:
            self.assertIn(message, self.errors(f"tool2c counter.tool {arguments}", 2))
