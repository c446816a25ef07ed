"""What the compilers do for boards, beyond giving a case's output.

    TOOL2C_BIN=build/bin python3 tests/boards/test_boards.py [Uno | Uno.test_... | Ports]
"""
import os
import re
import shutil
import signal
import time
import unittest
from pathlib import Path

from scratch import BIN, ECHO, HELLO, HERE, OBJECTS, ROOT, STRICT, TIME_LIMIT, Scratch


class OnEachBoard:
    def run_there(self, source, *flags, **how):
        return self.compile(source, f"--target={self.board}", "--run", *flags, **how)

    def test_any_bytes_and_status_pass_through_c_that_has_no_warnings(self):
        data = bytes(range(256)) * 3 + b"\xffx\xffz\xff\xffe\xc8"
        done = self.run_there(ECHO, stdin=data, status=200, CFLAGS=STRICT)
        self.assertEqual((done.stdout, done.stderr), (data, b""))

    def test_mixed_sizes_do_not_fragment_the_heap(self):
        text = (HERE / "fixtures/churn.hob").read_text().replace("HEAP_BYTES", str(self.heap))
        done = self.run_there(self.write("churn.hob", text), f"--heap={self.heap}")
        self.assertEqual(done.stdout, b"survived\n")

    def test_strings_are_joined_with_no_collector(self):
        source = self.write("join.hob", 'print(concat(concat(getchar(), "b"), getchar()))')
        done = self.run_there(source, "--gc=none", stdin=b"ac", CFLAGS=STRICT)
        self.assertEqual(done.stdout, b"abc")

    def test_a_call_in_tail_position_still_takes_stack(self):
        done = self.run_there(self.write("spin.hob", "let function f() = f() in f() end"), status=1)
        self.assertIn(b"stack overflow", done.stderr)

    def test_sizes_that_would_wrap_are_out_of_memory(self):
        length = 2 ** 14 if self.board == "uno" else 2 ** 30
        text = f"let type a = array of int\nvar x := new a[{length}] of 0 in x[1] := 1 end"
        done = self.run_there(self.write("big.hob", text), status=1)
        self.assertRegex(done.stderr, rb"^big.hob:2:\d+: runtime error: out of memory\n$")

    def test_large_frames_and_collections_stay_within_the_stack(self):
        names = [f"v{i}" for i in range(40)]
        text = f"""let
            function next(s: string): int = size(concat(s, getchar()))
            function wide(n: int): int = let {" ".join(f"var {v} := next(char(n))" for v in names)}
              in flush(); {" + ".join(f"{v} * next(char({v}))" for v in names)} end
            function deep(n: int): int = wide(1) + deep(n + 1)
            in deep(0); () end"""
        port = self.copy_port(self.board)
        shutil.copy(HERE / "fixtures/fence.c", port)
        wraps = "-Wl,--wrap=tool2c_stack_limit,--wrap=tool2c_write_byte"
        done = self.compile(self.write("deep.hob", text), "--target=port", "--run", "--heap=200",
                            "--stack=1500", status=1, CFLAGS=wraps)
        self.assertRegex(done.stderr, rb"^deep.hob:\d+:\d+: runtime error: stack overflow\n$")

    def test_the_built_image_boots_and_speaks_plainly(self):
        sizes = self.sizes(OBJECTS, f"--target={self.board}")
        description = (ROOT / "runtime/ports" / self.board / "board.conf").read_text()
        keys = dict(re.findall(r"^(\w+) *= (.*)", description, re.M))
        image = self.folder / f"x.{keys['image']}"
        if keys["image"] == "hex":
            self.call(keys["tools"] + "objcopy", "-I", "ihex", "-O", "binary", image, "x.bin")
        self.assertEqual((self.folder / "x.bin").stat().st_size, sizes["flash"])
        self.assertIn(self.ram - sizes["static RAM"] - sizes["stack"] - sizes["heap"], range(4))
        emulator = self.start(*keys["emulator"].split(), "x.elf")
        self.assertEqual(emulator.stdout.readline(), b"3 2 1 end\n")


class Microbit(OnEachBoard, Scratch):
    board, ram, heap = "microbit", 16 << 10, 4096


class Lm3s6965(OnEachBoard, Scratch):
    board, ram, heap = "lm3s6965", 64 << 10, 6000

    def test_programs_are_small(self):
        self.assertLessEqual(self.sizes(HELLO, "--target=lm3s6965")["flash"], 1024)
        self.assertLessEqual(self.sizes(OBJECTS, "--target=lm3s6965")["flash"], 3072)


class Rv32(OnEachBoard, Scratch):
    board, ram, heap = "rv32", 8 << 20, 2048


class Uno(OnEachBoard, Scratch):
    board, ram, heap = "uno", 2 << 10, 1024

    def test_constants_take_no_ram(self):
        for source in (OBJECTS, HERE / "programs/constants.hob"):
            self.sizes(source, "--target=uno")
            self.assertEqual(self.call("avr-size", "x.elf").stdout.split()[7], b"0")

    def test_a_program_too_large_for_flash_is_refused(self):
        for count in (40, 150):  # the second is beyond what the linker can address
            text = "(" + "; ".join(f'print("{i:01000}")' for i in range(count)) + ")"
            done = self.compile(self.write("long.hob", text), "--target=uno", "--build", status=1)
            needed, excess = re.search(rb"needs (\d+) bytes of flash, which is (\d+) more",
                                       done.stderr).groups()
            self.assertEqual(int(needed) - int(excess), 32256)
            self.assertEqual(os.listdir(self.folder), ["long.hob"])


class CommandLine(Scratch):
    def test_list(self):
        lines = self.call(BIN / "tool2c", "--target=list").stdout.decode().splitlines()
        self.assertEqual([line.split()[0] for line in lines],
                         ["lm3s6965", "microbit", "pico", "rv32", "uno", "virtual", "freestanding",
                          "PATH"])

    def test_wrong_calls(self):
        for flags, status, message in [
            ("--target=microbot", 2, "did you mean `microbit`?"),
            ("--target=.", 2, "has no `board.conf`"),
            ("--target=freestanding --run", 2, "--run needs a board"),
            ("--target=uno --gc=boehm", 2, "Boehm's collector needs a host"),
            ("--target=uno --runtime=external", 2, "cannot be used with --target"),
            ("--target=uno --build --heap=1K --stack=1K", 1, "more than the 2048 there are"),
            ("--target=uno --build --stack=40", 1, "--stack=40 is too small"),
        ]:
            with self.subTest(flags):
                done = self.compile(OBJECTS, *flags.split(), status=status)
                self.assertIn(message, done.stderr.decode())

    def test_heap_and_stack_are_as_asked(self):
        sizes = self.sizes(OBJECTS, "--target=microbit", "--heap=2K", "--stack=3000")
        self.assertEqual((sizes["heap"], sizes["stack"]), (2048, 3000))

    def test_the_image_never_replaces_the_source(self):
        self.write("hello.hex", HELLO.read_text())
        self.call(BIN / "tool2c", "--target=uno", "--build", "hello.hex", status=2)
        self.assertEqual((self.folder / "hello.hex").read_text(), HELLO.read_text())

    def test_a_missing_tool_names_the_packages(self):
        for action, tool in (("--build", "arm-none-eabi-gcc"), ("--run", "qemu-system-arm")):
            done = self.compile(HELLO, "--target=microbit", action, status=2, PATH=".")
            self.assertEqual(done.stderr.decode(),
                             f"tool2c: error: cannot find `{tool}`, which `microbit` needs: "
                             "install the packages gcc-arm-none-eabi qemu-system-arm\n")

    def test_the_scripts_install_each_boards_packages(self):
        groups = (ROOT / "scripts/packages.txt").read_text()
        for description in ROOT.glob("runtime/ports/*/board.conf"):
            for packages in re.findall(r"packages *= (.*)", description.read_text()):
                self.assertRegex(groups, rf"\nboard-{description.parent.name} +{packages}\s")

    def test_the_emulator_ends_with_the_compiler(self):
        for ending in (signal.SIGINT, signal.SIGKILL):
            process = self.start(BIN / "hobbes2c", "--target=uno", "--run", ECHO)
            process.stdin.write(b"ready?\n")
            process.stdin.flush()
            self.assertEqual(process.stdout.readline(), b"ready?\n")
            self.assertTrue(self.emulator_is_running())
            process.send_signal(ending)
            self.assertEqual(process.wait(TIME_LIMIT), -ending)
            deadline = time.monotonic() + TIME_LIMIT
            while self.emulator_is_running():
                self.assertLess(time.monotonic(), deadline)
            if ending == signal.SIGINT:
                self.assertEqual(os.listdir(self.folder), [])

    def emulator_is_running(self):
        def command_of(process):
            try:
                return (process / "cmdline").read_bytes()
            except OSError:
                return b""

        return any(bytes(self.folder) in command_of(each) for each in Path("/proc").glob("[0-9]*"))


class Ports(Scratch):
    def test_the_porting_guide(self):
        guide = (ROOT / "docs/porting.md").read_text()
        for name, text in re.findall(r"`(mps2/[\w.]+)`[^`]*:\n\n```\w*\n(.*?)```", guide, re.S):
            self.write(name, text)
        self.assertEqual(self.compile(OBJECTS, "--target=mps2", "--run").stdout, b"3 2 1 end\n")
        done = self.compile(ECHO, "--target=mps2", "--run", stdin=b"abc", status=99)
        self.assertEqual(done.stdout, b"abc")
        self.compile(self.write("on.hob", "board_led(1)"), "--target=mps2", "--run")

    def test_flash_need_not_start_at_0(self):
        script = self.copy_port("lm3s6965") / "link.ld"
        script.write_text(script.read_text().replace("flash_start = 0", "flash_start = 0x08000000"))
        sizes = self.sizes(ECHO, "--target=port")
        self.assertEqual((self.folder / "x.bin").stat().st_size, sizes["flash"])
        image = re.search(rb"(\w+) \w data_image", self.call("nm", "x.elf").stdout)
        self.assertIn(int(image[1], 16) - 0x08000000, range(sizes["flash"]))

    def test_folders_of_version_1_work_as_they_are(self):
        for port in (HERE / "version-1/microbit", HERE / "version-1/uno"):
            with self.subTest(port.name):
                target = f"--target={port}"
                self.assertEqual(self.compile(OBJECTS, target, "--run").stdout, b"3 2 1 end\n")
                done = self.compile(ECHO, target, "--run", stdin=b"abc" * 40, status=99)
                self.assertEqual(done.stdout, b"abc" * 40)
                done = self.compile(ROOT / "examples/boards/blink.tool", target, status=1)
                self.assertIn(b"does not define `board_led`", done.stderr)

    def test_far_constants_on_a_mega_are_refused(self):
        description = self.copy_port("uno") / "board.conf"
        description.write_text(
            description.read_text().replace("atmega328p", "atmega2560").replace("32256", "248K"))
        text = "(" + "; ".join(f'print("{i:01000}")' for i in range(40)) + ")"
        done = self.compile(self.write("long.hob", text), "--target=port", "--build", status=1)
        self.assertIn(b"its constants must lie in the first 32768 bytes of flash", done.stderr)

        self.compile("long.hob", "--target=freestanding", "-o", "long.cpp")
        self.assertEqual(self.boot_sketch("atmega2560", "mega2560", "long.cpp").readline(),
                         b"error: constants exceed 32K\n")

        self.write("lib.hob", f"let function show() = {text} in () end")
        self.compile("lib.hob", "--target=freestanding", "--export=show", "-o", "lib.c")
        self.write("lib.cpp", """#include "lib.c"
            void *lib_heap(size_t *size) { return tool2c_heap(size); }
            #undef tool2c_main
            extern "C" void tool2c_main() { lib_show(); }""")
        self.assertEqual(self.boot_sketch("atmega2560", "mega2560", "lib.cpp").readline(),
                         b"error: constants exceed 32K\n")

    def test_an_image_of_a_kind_that_the_board_does_not_take(self):
        done = self.compile(HELLO, "--target=uno", "--build", "-o", "x.uf2", status=2)
        self.assertIn(b"takes a .hex image", done.stderr)

    def test_the_stack_holds_the_frames_of_linked_c(self):
        self.write("c.h", "void fill(void);")
        self.write("c.c", """void fill(void) { volatile char b[600]; int i = 600;
                                               while (i) b[--i] = 1; }
                             void unused(void) { volatile char b[3000]; b[0] = 1; }""")
        source = self.write("p.hob", "(print(concat(getchar(), getchar())); fill())")
        for board, margin in ("uno", 224), ("microbit", 640):
            stack = self.sizes(source, f"--target={board}", "c.h", "c.c")["stack"]
            self.assertIn(stack - margin, range(600, 1200))

    def test_wrong_descriptions(self):
        description = self.copy_port("lm3s6965") / "board.conf"
        right = description.read_text()
        for old, new, message in [
            ("version  = 1", "version = 2", "board.conf:1: this compiler reads version 1, not `2`"),
            ("version  = 1", "", "board.conf:2: a description starts with `version = 1`"),
            ("flash ", "flsh", "board.conf:3: there is no key `flsh`; did you mean `flash`?"),
            ("64K", "lots", "board.conf:4: `ram` takes a size"),
            ("title ", "ram = 1K\n#", "`ram` is given twice"),
            ("ram ", "#", "board.conf: `ram` is missing"),
            ("image    =", "image", "board.conf:7: expected `key = value`"),
            ("emulator", "#", "names no emulator"),
            ("-M lm3s6965evb", "-M nothing", "stopped before the program did"),
            ("-mthumb", "-mnothing", "`arm-none-eabi-gcc` failed"),
        ]:
            with self.subTest(message):
                description.write_text(right.replace(old, new))
                done = self.compile(HELLO, "--target=port", "--run", status=2)
                self.assertIn(message, done.stderr.decode())

    def test_a_fault_in_a_port_is_reported_in_its_own_file(self):
        (self.copy_port("uno") / "extra.c").write_text("wrong;;(")
        done = self.compile(HELLO, "--target=./port", "--build", status=2)
        self.assertRegex(done.stderr, rb"^\./port/extra.c:1:")

    def test_freestanding_c_needs_only_the_port(self):
        sources = [HERE / "programs/constants.hob", ROOT / "examples/tool/huffman.tool"]
        compilers = ["gcc -O2 " + STRICT, "clang -O2 " + STRICT, "g++ -x c++ -Wall -Werror",
                     "arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb -ffreestanding -Os " + STRICT]
        for source in sources:
            self.compile(source, "--target=freestanding", "-o", "x.c")
            for compiler in compilers:
                with self.subTest(source=source.name, compiler=compiler):
                    self.call(*compiler.split(), "-fno-stack-protector", "-c", "x.c")
                    wanted = self.call("nm", "-uj", "x.o").stdout.decode().split()
                    self.assertIn("tool2c_write_byte", wanted)
                    self.assertEqual([name for name in wanted
                                      if not name.startswith(("tool2c_", "_GLOBAL_"))], [])

    def boot_sketch(self, chip, machine, program):
        self.call("avr-g++", f"-mmcu={chip}", "-Os", "-std=gnu++11", "-Wall", "-Werror", "-flto",
                  "-I", ROOT / "runtime/ports/freestanding", program,
                  "-x", "c++", HERE / "fixtures/sketch.ino", "-o", "x.elf")
        return self.start("qemu-system-avr", "-M", machine, "-display", "none", "-monitor", "none",
                          "-serial", "stdio", "-bios", "x.elf").stdout

    def test_a_sketch_with_a_port_of_its_own(self):
        self.compile(OBJECTS, "--target=freestanding", "-o", "objects.cpp")
        output = self.boot_sketch("atmega328p", "uno", "objects.cpp")
        self.assertEqual([output.readline(), output.readline()], [b"3 2 1 end\n", b".\n"])

    def run_on_arduino(self, source):
        """With the real core, and the sketch that the manual shows."""
        sketch = re.search(r"```cpp\n(.*?)```", (ROOT / "docs/porting.md").read_text(), re.S)[1]
        self.write("sketch/sketch.ino", sketch)
        shutil.copytree(BIN.parent / "include/tool2c/firmware", self.folder / "sketch",
                        dirs_exist_ok=True)
        self.compile(source, "--target=freestanding", "-o", "sketch/program.cpp")
        (self.folder / "out").mkdir(exist_ok=True)
        self.call("arduino-builder", "-hardware", "/usr/share/arduino/hardware", "-tools",
                  "/usr/bin", "-hardware", "/usr/share/arduino-builder", "-fqbn", "arduino:avr:uno",
                  "-prefs", "build.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__",
                  "-build-path", self.folder / "out", "sketch/sketch.ino")
        meter = self.build_with_simavr(ROOT / "bench/boards/meter.c")
        return self.call(meter, "out/sketch.ino.elf").stdout.decode().splitlines()[0]

    def test_arduino(self):
        queens = ROOT / "examples/tool/queens.tool"
        self.assertEqual(self.run_on_arduino(queens),
                         queens.with_suffix(".out").read_text().splitlines()[0])
        self.assertRegex(self.run_on_arduino(self.write("pins.hob", """(
            board_output(7); board_write(7, 1); board_sleep(30);
            if board_read(7) & board_millis() >= 29 then print("high, ") endif;
            board_pwm(7, 1))""")), "^high, pins.hob:4:13: .* no PWM on pin 7$")


if __name__ == "__main__":
    unittest.main()
