"""Programs that call C: every kind of value in every language, and the commands around that."""
from foreign.common import BUILDS, ForeignTest, compiler_of
from harness.user import ROOT

PROGRAMS = ["checks.tool", "checks.cl", "checks.hob", "checks.wool"]
DRIVER = "motor_driver.h motor_driver.c"


def in_tool(statements, declarations=""):
    return f"""program P {{ do(new A().f(new MotorDriver())); }}
        class A {{ def f(m: MotorDriver): Int = {{ {declarations} {statements} return 0; }} }}"""


class Calls(ForeignTest):
    def setUp(self):
        super().setUp()
        self.copy("calls")

    def run_tool(self, text, status=0, files=DRIVER):
        self.write("p.tool", text)
        return self.shell(f"CC=tcc tool2c --run --gc=builtin p.tool {files}", status)

    def test_every_language_under_every_collector(self):
        for program in PROGRAMS:
            for collector, cc, libraries in BUILDS:
                with self.subTest(program=program, collector=collector):
                    self.shell(f"{compiler_of(program)} --verify --gc={collector} {program} "
                               f"motor_driver.h -o p.c; {cc} p.c motor_driver.c {libraries} -o p")
                    self.assertEqual(self.output("./p"), self.read("checks.out"))

    def test_other_ways_to_build(self):
        for flags in "", "-g", "-O0 --gc=builtin", "--target=microbit", "--target=uno":
            with self.subTest(flags=flags):
                self.assertEqual(self.output(f"tool2c --run {flags} checks.tool {DRIVER}"),
                                 self.read("checks.out"))

    def test_long_strings_and_arrays_are_lent_from_the_heap(self):
        self.write("p.tool", in_tool("""
            s = "a"; i = 0;
            while (i < 12) { s = s + s; i = i + 1; }
            println(m.measure(m.tail(s + "a"), s + s));
            a = new Int[5000]; a[4999] = 511;
            println(m.bump(a) + " " + a[0] + " " + a[4999]);""",
                                     "var s: String; var i: Int; var a: Int[];"))
        for collector, cc, libraries in BUILDS:
            self.shell(f"tool2c --gc={collector} p.tool motor_driver.h -o p.c; "
                       f"{cc} p.c motor_driver.c {libraries} -o p")
            self.assertEqual(self.output("./p"), "12288\n5000 1 0\n")

    def test_nulls_are_run_time_errors(self):
        for call, message in [("m.tail(s)", "the string is null"),
                              ("m.bump(a)", "the array is null"),
                              ("m.square(a)", "the array is null"),
                              ("none.speed()", "cannot call a method on null")]:
            text = in_tool(f"\nprintln({call});",
                           "var s: String; var a: Int[]; var none: MotorDriver;")
            self.assertRegex(self.run_tool(text, 1).stderr,
                             rf"p.tool:3:\d+: runtime error: {message}")

    def test_arguments_are_evaluated_in_the_language_s_order(self):
        self.write("p.cl", """class Main inherits IO { x : Int <- 7; main() : Object {
            out_int((new MotorDriver).set_speed(x <- 1, 1).set_speed(x, 1).speed()) }; };""")
        self.assertEqual(self.output(f"CC=tcc cool2c --run p.cl {DRIVER}"), "7")
        chain = in_tool("println(m.set_speed(2, 1).set_speed(m.speed() + 1, 1).speed());")
        self.assertEqual(self.run_tool(chain).stdout, "3\n")

    def test_two_constants_are_not_taken_for_one(self):
        """The two tests would be mirror images, and become one, if their bounds were the same."""
        self.write("bounds.h", "#define LOW 3\n#define HIGH 6\n")
        self.write("p.hob", """let type ints = array of int
            function between(a: ints, high: int): int = let var low := 0 var count := 0 in
                while low + count <= high do let var sum := a[low] + a[high] in
                    if sum < LOW() then low := low + 1
                    else if HIGH() < sum then high := high - 1
                    else count := count + 1 endif endif end done; count end
            in print(char(48 + between(new ints[8] of 2, 7))) end""")
        self.assertEqual(self.output("CC=tcc hobbes2c --run p.hob bounds.h"), "8")

    def test_output_and_input_stay_in_order(self):
        self.write("talk.h", "#include <stdio.h>\n"
                             "static inline void say(int n) { printf(\"c%d \", n); }"
                             "\nstatic inline int hear(void) { return getchar(); }\n")
        self.write("p.wool", """class P { int main() { int i;
            for (i = 0; i < 9000; i = i + 1) { outnum(i); outch(10); new Talk().say(i); }
            outch(getch()); outch(new Talk().hear()); outch(getch()); return 1 / (i - i); } }""")
        expected = "".join(f"{i}\nc{i} " for i in range(9000)) + "xyz"
        for command in "woolite2c --run", "CC=tcc woolite2c --run --gc=none":
            printed = self.shell(f"echo xyz | {command} p.wool talk.h 2>&1", 1).stdout
            self.assertTrue(printed.startswith(expected + "p.wool:3:"), printed[-200:])

    def test_c_reads_the_byte_that_ended_a_number(self):
        self.write("ear.h",
                   "#include <stdio.h>\nstatic inline int hear(void) { return getchar(); }")
        self.write("p.wool", """class P { int main() {
            outnum(getnum()); outch(new Ear().hear()); outch(getch()); return getnum(); } }""")
        for command in "woolite2c --run", "CC=tcc woolite2c --run --runtime=embedded":
            self.assertEqual(self.output(f"printf 12ab | {command} p.wool ear.h"), "12ab0\n")

    def test_a_header_s_object_is_not_allocated(self):
        self.write("p.tool", in_tool("kept = new MotorDriver(); println(kept.twice(2));",
                                     "var kept: MotorDriver;"))
        self.assertNotIn("rt_allocate", self.output("tool2c p.tool motor_driver.h"))

    def test_the_program_s_own_classes_win(self):
        text = """program P { println(new MotorDriver().speed()); }
                  class MotorDriver { def speed(): String = { return "mine"; } }"""
        self.assertEqual(self.run_tool(text).stdout, "mine\n")
        self.write("p.hob", 'let function motor_driver_speed() = print("mine")'
                            ' in motor_driver_speed() end')
        self.assertEqual(self.output(f"CC=tcc hobbes2c --run p.hob {DRIVER}"), "mine")

    def test_only_the_command_line_grants_a_header(self):
        self.assertIn("there is no class `MotorDriver`", self.errors("tool2c checks.tool"))

    def test_wrong_uses(self):
        for name, text, message in [
            ("p.tool", in_tool("do(new Valve());"), "only C can make a `Valve`"),
            ("p.tool", in_tool("do(m.flip(1));"), "motor_driver.h:27:24: note: the parameter is"),
            ("p.cl", "class Main inherits Valve { main() : Int { 0 }; };", "has no subclasses"),
            ("p.hob", "new Valve {}", "only C can make a `Valve`"),
            ("p.hob", "motor_driver_bump(1)", "must be `array of int`"),
            ("p.wool", "class P extends MotorDriver { int speed() { return 0; }"
                       " int main() { return 0; } }",
             "`speed` comes from C, so it cannot be overridden"),
        ]:
            self.write(name, text)
            self.assertIn(message, self.errors(f"{compiler_of(name)} {name} motor_driver.h"))

    def test_libraries_folders_and_dependencies(self):
        self.shell("cc -c motor_driver.c; mkdir inc lib; mv motor_driver.h inc; "
                   "ar rcs lib/libmotor.a motor_driver.o; "
                   "cc -shared -fPIC -Iinc motor_driver.c -o shared.so")
        self.assertEqual(self.output("tool2c --run -Iinc checks.tool motor_driver.h shared.so"),
                         self.read("checks.out"))
        for linked in "motor_driver.o", "lib/libmotor.a", "-Llib -lmotor":
            self.shell(f"CC=tcc tool2c --build -MD -I inc checks.tool motor_driver.h {linked} -o p")
            self.assertEqual(self.output("./p"), self.read("checks.out"))
        self.assertIn("p: checks.tool inc/motor_driver.h", self.read("p.d"))

    def test_wrong_calls(self):
        for arguments, message in [("none.h", "cannot read `none.h`"),
                                   (DRIVER, "needs --build or --run"),
                                   ("motor_driver.h --run none.c", "cannot read `none.c`"),
                                   ("motor_driver.h -o motor_driver.h", "it is an input file"),
                                   ("motor_driver.h --format -o motor_driver.h", "an input file"),
                                   (f"{DRIVER} --build -o motor_driver.c", "it is an input file")]:
            self.assertIn(message, self.errors(f"tool2c checks.tool {arguments}", 2))

    def test_cmake(self):
        self.install()
        self.shell("mkdir driver; mv motor_driver.[ch] driver")
        self.write("CMakeLists.txt", """
            cmake_minimum_required(VERSION 3.22)
            project(p C)
            find_package(tool2c REQUIRED)
            tool2c_add_executable(p checks.tool driver/motor_driver.h driver/motor_driver.c)""")
        self.shell("cmake -B b -G Ninja -DCMAKE_PREFIX_PATH='the prefix' && cmake --build b")
        self.assertEqual(self.output("b/p"), self.read("checks.out"))
        self.shell("sed -i s/_twice/_thrice/ driver/motor_driver.h")
        self.assertIn("no method `twice`", self.shell("cmake --build b", 1).stdout)

    def test_cmake_with_generated_headers(self):
        self.install()
        self.write("one.in", "#ifdef N\n#define FIRST 1\n#endif\n")
        self.write("two.in", "#define SECOND 2\n")
        self.write("p.hob", "exit(FIRST() + SECOND())")
        self.write("CMakeLists.txt", """
            cmake_minimum_required(VERSION 3.22)
            project(p C)
            find_package(tool2c REQUIRED)
            configure_file(one.in one.h)
            add_custom_command(OUTPUT two.h COMMAND cp ${CMAKE_SOURCE_DIR}/two.in two.h)
            tool2c_add_executable(p p.hob one.h two.h)
            target_compile_definitions(p PRIVATE N)""")
        self.shell("cmake -B b -G Ninja -DCMAKE_PREFIX_PATH='the prefix' && cmake --build b")
        self.shell("b/p", 3)

    def test_no_header_hides_another(self):
        self.install()
        self.write("p.hob", "exit(level())")
        self.write("signal.h", "static inline int level(void) { return 3; }")
        self.write("string.h", "#error not the system's")
        self.write("the prefix/include/signal.h", "#error not the user's")
        for flags in "", "--runtime=embedded", "-g":
            self.shell(f"'the prefix/bin/hobbes2c' --run {flags} p.hob signal.h", 3)
        self.shell("CFLAGS=-O1 'the prefix/bin/hobbes2c' --run p.hob signal.h", 3)

    def test_a_header_of_a_system_name_with_a_compiler_that_has_no_iquote(self):
        self.write("p.hob", "exit(level())")
        self.write("regex.h", "static inline int level(void) { return 3; }")
        self.shell("CC=tcc hobbes2c --run --gc=none p.hob regex.h", 3)

    def test_a_crash_in_c_is_named(self):
        self.write("p.hob", "abort()")
        self.assertIn("ended by a signal: Aborted",
                      self.errors("ulimit -c 0; hobbes2c --run p.hob stdlib.h", 134))

    def test_the_example(self):
        example = ROOT / "examples/c/gradebook"
        printed = self.output(f"cool2c --run {example}.cl {example.parent}/database.h "
                              f"sqlite3.h -lsqlite3 < {example}.in")
        self.assertEqual(printed, example.with_suffix(".out").read_text())
