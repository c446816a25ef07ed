"""When the machine lets the compiler down: the right result or one clear line, nothing left
behind (which Sandbox checks), and no earlier output damaged."""

import os
import signal

from programs import TOOL
from sandbox import HELLO, TOOL2C, Sandbox

# Root may write anywhere, unless it gives that right up.
AS_A_USER = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []


class HostileDay(Sandbox):
    def setUp(self):
        super().setUp()
        self.write("a.tool", HELLO)
        self.write("old", "precious")

    def tearDown(self):
        self.assertEqual(self.read("old"), "precious")
        super().tearDown()

    def build(self, *flags, **options):
        return self.call(TOOL2C, "--build", "a.tool", "-o", "old", *flags, **options)

    def script(self, body):
        return "./" + self.write("script", f"#!/bin/sh\n{body}\n", 0o755)

    def test_full_disk(self):
        with open("/dev/full", "w") as full:
            for flag in ("-O0", "--tree", "--format", "--tokens", "--help"):
                self.assert_one_line(self.call(TOOL2C, flag, "a.tool", stdout=full), 2, "No space")

    def test_disk_that_fills_in_mid_file(self):
        small = {"FSIZE": 1000}
        self.assert_one_line(self.call(TOOL2C, "a.tool", "-o", "old", limits=small), 2, "`old`")
        self.assert_one_line(self.build("--gc=builtin", limits=small), 2, "cannot write")

    def test_closed_pipe(self):
        reading, writing = os.pipe()
        os.close(reading)
        self.addCleanup(os.close, writing)
        result = self.call(TOOL2C, "a.tool", stdout=writing)
        self.assertEqual((result.returncode, result.stderr), (2, ""))

    def test_read_only_folder(self):
        self.folder.chmod(0o555)
        self.addCleanup(self.folder.chmod, 0o755)
        for flags in (["-o", "old"], ["-o", "new"], ["--build"]):
            result = self.call(*AS_A_USER, TOOL2C, "a.tool", *flags)
            self.assert_one_line(result, 2, "Permission denied")
        self.assertEqual(self.succeed(*AS_A_USER, TOOL2C, "--run", "a.tool"), "42\n")

    def test_read_only_file(self):
        (self.folder / "old").chmod(0o444)
        result = self.call(*AS_A_USER, TOOL2C, "a.tool", "-o", "old")
        self.assert_one_line(result, 2, "Permission denied")

    def test_no_file_is_replaced_unless_all_can_be(self):
        self.write("b.tool", "program P { } class B { def f(): Int = { return 1; } }")
        for output in ("gone/a.c", "/dev/full"):
            for flags in (["-MF", "old"], ["--export=B", "--header=old"]):
                result = self.call(TOOL2C, "b.tool", *flags, "-o", output)
                self.assert_one_line(result, 2, f"cannot write `{output}`")
        result = self.call(TOOL2C, "--build", "a.tool", "-MF", "old", env={"CC": "false"})
        self.assert_one_line(result, 2, "made no program")
        (self.folder / "link").symlink_to("new")
        result = self.call(TOOL2C, "b.tool", "--export=B", "--header=link", "-MF", "new",
                           "-o", "old")
        self.assert_one_line(result, 2, "cannot hold both its header and its dependencies")

    def test_paths_that_lead_nowhere(self):
        (self.folder / "loop").symlink_to("loop")
        for path, cause in [("loop", "symbolic links"), ("x" * 300, "too long"),
                            ("old/a.c", "Not a directory"), ("/dev/fd/77", "Bad file"),
                            ("/dev/fd/", "a folder")]:
            for flags in (["-o", path], ["--format", "-o", path], ["-MF", path, "-o", "old"]):
                self.assert_one_line(self.call(TOOL2C, "a.tool", *flags), 2,
                                     f"cannot write `{path[:20]}.*`: .*{cause}")

    def test_a_link_to_a_file_that_is_yet_to_be_made(self):
        (self.folder / "out").mkdir()
        (self.folder / "out/link").symlink_to("../new.c")
        self.succeed(TOOL2C, "a.tool", "-o", "out/link")
        self.assertEqual(self.read("new.c"), self.succeed(TOOL2C, "a.tool"))

    def test_a_log_is_appended_to(self):
        code = self.succeed(TOOL2C, "a.tool")
        for name, number in ("/dev/stderr", 2), ("/dev/fd/1", 1), ("/proc/self/fd/5", 5):
            self.write("log", "before\n")
            self.succeed("sh", "-c", f'"$0" a.tool -o {name} {number}>>log', TOOL2C)
            self.assertEqual(self.read("log"), "before\n" + code)

    def test_a_rule_into_a_pipe(self):
        self.assertEqual(self.succeed(TOOL2C, "a.tool", "-o", "a.c", "-MF", "/dev/stdout"),
                         "a.c: a.tool\n")

    def test_no_temporary_folder(self):
        self.assert_one_line(self.build(env={"TMPDIR": "gone"}), 2, "temporary folder in `gone`")

    def test_missing_c_compiler(self):
        self.assert_one_line(self.build(env={"CC": "no-such-cc"}), 2, "cannot find.*`no-such-cc`")
        self.assert_one_line(self.build(env={"CC": "", "PATH": "."}), 2, "cannot find.*`cc`")

    def test_failing_c_compiler(self):
        half = 'while [ "$1" != -o ]; do shift; done; echo half > "$2"; exit 1'
        for body in ("exit 1", "exit 0", "kill -KILL $$", half):
            self.assert_one_line(self.build(env={"CC": self.script(body)}), 2, "made no program")

    def test_c_compiler_behind_a_launcher(self):
        launcher = self.script('echo "$1" > launched; exec "$@"')  # as ccache is
        output = self.succeed(TOOL2C, "--run", "a.tool", env={"CC": f"{launcher} gcc"})
        self.assertEqual((output, self.read("launched")), ("42\n", "gcc\n"))

    def interrupt(self, process, number, whole_group):
        (os.killpg if whole_group else os.kill)(process.pid, number)
        result = self.finish(process)
        self.assertEqual((result.returncode, result.stderr), (-number, ""))

    def test_interrupt_in_mid_build(self):
        os.mkfifo(self.folder / "began")
        slow = self.script("echo > began; exec sleep 1000")
        for number, whole_group in [(signal.SIGINT, True), (signal.SIGTERM, False),
                                    (signal.SIGHUP, False)]:
            for flags in ([], ["--gc=builtin"]):
                process = self.start(TOOL2C, "--build", "a.tool", "-o", "old", *flags,
                                     env={"CC": slow}, start_new_session=True)
                self.read("began")
                self.interrupt(process, number, whole_group)

    def test_interrupt_in_mid_run(self):
        self.write("b.tool", TOOL.program("while (true) println(x);"))
        process = self.start(TOOL2C, "--run", "b.tool", start_new_session=True)
        self.read_until(process.stdout.fileno(), b"\n")
        self.interrupt(process, signal.SIGINT, True)

    def test_twenty_builds_at_once(self):
        builds = [self.start(TOOL2C, "--build", self.write(f"{n}.tool", TOOL.program(f"x = {n};")),
                             "-o", "shared" if n % 2 else f"p{n}") for n in range(20)]
        self.assertEqual([self.finish(build).returncode for build in builds], [0] * 20)
        for n in range(0, 20, 2):
            self.assertEqual(self.succeed(f"./p{n}"), f"{n}\n")
        self.assertIn(int(self.succeed("./shared")), range(1, 20, 2))

    def test_rebuilding_a_running_program(self):
        self.succeed(TOOL2C, "--build", "-", "-o", "a",
                     given=TOOL.program("while (true) println(x);"))
        with self.start("./a") as running:
            self.read_until(running.stdout.fileno(), b"\n")
            self.succeed(TOOL2C, "--build", "a.tool")
            running.kill()
        self.assertEqual(self.succeed("./a"), "42\n")
