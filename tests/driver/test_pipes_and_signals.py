"""A program is usually piped, and often killed. Neither its output nor its input is lost."""

import os
import select
import signal
import subprocess

from programs import COOL, TOOL
from sandbox import HELLO, PATIENCE, TOOL2C, Sandbox, compiler

ENDINGS = (signal.SIGTERM, signal.SIGINT, signal.SIGHUP, signal.SIGXCPU)
FLOOD = TOOL.program("while (true) { println(x); x = x + 1; }")


def lines_and_loop(count):
    return TOOL.program(f"while (x < {count}) {{ println(x); x = x + 1; }} while (true) x = 1;")


def numbers(count):
    return "".join(f"{n}\n" for n in range(count))


class PipesAndSignals(Sandbox):
    def build(self, text, language=TOOL, cc="tcc"):
        self.succeed(compiler(language), "--build", "-", "-o", "a", given=text, env={"CC": cc})

    def pipe(self, blocking_end):
        """The other end is for the process, and does not block."""
        ends = os.pipe()
        os.set_blocking(ends[1 - blocking_end], False)
        return ends

    def wait_until(self, process, has_come):
        """`has_come` is given the state of the process and its CPU time in ticks."""
        while process.poll() is None:
            with open(f"/proc/{process.pid}/stat") as stat:
                fields = stat.read().rpartition(")")[2].split()
            if has_come(fields[0], int(fields[11])):
                return
            select.select([], [], [], 0.005)

    def wait_until_asleep(self, process):
        self.wait_until(process, lambda state, ticks: state == "S")

    def test_a_signal_ends_the_program_after_its_output(self):
        for cc in ("tcc", "clang"):
            self.build(lines_and_loop(1000), cc=cc)
            for number in ENDINGS:
                with self.subTest(cc=cc, signal=number):
                    process = self.start("./a", limits={"CORE": 0})
                    self.wait_until(process, lambda state, ticks: ticks > 5)
                    process.send_signal(number)
                    result = self.finish(process)
                    self.assertEqual((result.returncode, result.stdout), (-number, numbers(1000)))

    def test_the_first_lines_survive_sigkill(self):
        self.build(lines_and_loop(256))
        process = self.start("./a")
        self.assertEqual(self.read_until(process.stdout.fileno(), b"255\n").decode(), numbers(256))
        process.kill()
        self.finish(process)

    def test_a_signal_in_mid_write_repeats_nothing(self):
        self.build(FLOOD)
        process = self.start("./a")
        self.wait_until_asleep(process)
        process.terminate()
        result = self.finish(process)
        self.assertEqual(result.returncode, -signal.SIGTERM)
        self.assertTrue(numbers(100_000).startswith(result.stdout) and len(result.stdout) > 50_000)

    def test_a_signal_ends_a_program_that_nobody_reads(self):
        self.build(FLOOD)
        with self.start("./a") as process:
            self.wait_until_asleep(process)
            process.terminate()
            self.assertEqual(process.wait(PATIENCE), -signal.SIGTERM)

    def test_an_ignored_signal_stays_ignored(self):
        self.build(lines_and_loop(1))
        process = self.start("nohup", "./a")
        self.read_until(process.stdout.fileno(), b"\n")
        process.send_signal(signal.SIGHUP)
        process.terminate()
        self.assertEqual(self.finish(process).returncode, -signal.SIGTERM)

    def test_a_parent_that_ignores_its_children(self):
        result = self.call("env", "--ignore-signal=CHLD", TOOL2C, "--run", "-",
                           given=TOOL.program("x = 1 / x;"))
        self.assert_one_line(result, 1, "division by zero")

    def read_late(self, *command, stream="stdout"):
        ours, theirs = self.pipe(0)
        with self.start(*command, **{stream: theirs}) as process, open(ours) as reader:
            os.close(theirs)
            select.select([ours], [], [], PATIENCE)
            select.select([], [], [], 0.1)  # for the pipe to fill
            return reader.read(), process.wait()

    def write_late(self, text, *command):
        theirs, ours = self.pipe(1)
        process = self.start(*command, stdin=theirs)
        os.close(theirs)
        select.select([], [], [], 0.3)  # for it to find the pipe empty
        os.write(ours, text.encode())
        os.close(ours)
        return self.finish(process, None).stdout

    def test_a_program_waits_for_pipes_that_do_not_block(self):
        self.build(TOOL.program("while (x < 100000) { println(x); x = x + 1; }"))
        self.assertEqual(self.read_late("./a"), (numbers(100_001), 0))
        self.build(COOL.program("x <- in_int();"), COOL)
        self.assertEqual(self.write_late("7\n", "./a"), "7")

    def test_our_commands_wait_for_them_too(self):
        self.write("a.tool", TOOL.program("println(x);\n" * 10_000))
        self.assertEqual(self.read_late(TOOL2C, "a.tool"), (self.succeed(TOOL2C, "a.tool"), 0))
        self.assertEqual(self.write_late(HELLO, TOOL2C, "--run", "-"), "42\n")
        self.write("b.tool", TOOL.program(f"x = {'y' * 100_000};"))
        self.assertEqual(self.read_late(TOOL2C, "b.tool", stream="stderr"),
                         (self.call(TOOL2C, "b.tool").stderr, 1))

    def test_a_temporary_folder_in_which_nothing_may_run(self):
        mount = ["unshare", "--map-root-user", "--mount", "sh", "-ec",
                 'mount -t tmpfs -o noexec none "$TMPDIR"; exec "$@"', "sh"]
        if self.call(*mount, "true", stdin=subprocess.DEVNULL, given=None).returncode != 0:
            self.skipTest("this user may not mount a folder")
        result = self.call(*mount, TOOL2C, "--run", "-", given=HELLO)
        self.assert_one_line(result, 2, "mounted `noexec`: set TMPDIR")
