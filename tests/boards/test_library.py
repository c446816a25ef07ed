"""The board library, on the simulators that keep time, and as far as QEMU can show it.

    TOOL2C_BIN=build/bin python3 tests/boards/test_library.py [Virtual | Uno.test_... | Compiling]
"""
import re
import unittest

from scratch import HERE, ROOT, STRICT, Scratch

EXAMPLES = ROOT / "examples/boards"
SHOW = ("function show(n: int) = "
        "(if n > 9 then show(n / 10) endif; print(char(48 + n - n / 10 * 10)))")


def hobbes(text):
    return f'let {SHOW}\nfunction say(n: int) = (show(n); print(" ")) in\n{text}\nend'


class Simulated:
    def simulate(self, source, inputs, status=0, **how):
        """Gives the output, the log as times and events, and any other errors."""
        done = self.compile(source, f"--target={self.board}", "--run", "--verify",
                            *([f"--inputs={inputs}"] if inputs else []), status=status, **how)
        line = re.compile(r"^ *([\d.]+) ms  (.*)\n", re.M)
        errors = done.stderr.decode()
        log = [(float(time), what) for time, what in line.findall(errors)]
        return done.stdout.decode(), log, line.sub("", errors)

    def example(self, name):
        source = EXAMPLES / name
        output, log, errors = self.simulate(source, source.with_suffix(".inputs"), CFLAGS=STRICT)
        self.assertEqual(errors, "")
        return output, log

    def program(self, text, inputs="", **how):
        return self.simulate(self.write("p.hob", hobbes(text)),
                             inputs and self.write("inputs", "version 1\n" + inputs), **how)

    def test_blink_keeps_time(self):
        times, events = zip(*self.example("blink.tool")[1])
        self.assertEqual(list(events), [self.on, self.off, self.on, self.off, self.on])
        for earlier, later in zip(times, times[1:]):
            self.assertAlmostEqual(later - earlier, 500, delta=0.5)

    def test_button(self):
        output, log = self.example("button.cl")
        self.assertEqual(output, "press 1\npress 2\n")
        self.assertEqual([what for _, what in log], [self.on, self.off])
        self.assertAlmostEqual(log[0][0], 32.5, delta=1.5)

    def test_dimmer(self):
        self.assertEqual([what for _, what in self.example("dimmer.wool")[1]],
                         ["pin 3 low", "pin 3 pwm 64", "pin 3 high", "pin 3 pwm 2"])

    def test_thermometer(self):
        output, log = self.example("thermometer.tool")
        self.assertEqual(output, "21.5 C\n-4.5 C\nno sensor\n")
        self.assertEqual([what for _, what in log], ["i2c 0x48 write 0"] * 2)

    def test_shell(self):
        output, log = self.example("shell.hob")
        self.assertEqual(output,
                         "> ok\n> 700\n> ok\n> h PIN: high, l PIN: low, a CHANNEL: measure\n> ")
        self.assertEqual([what for _, what in log], ["pin 7 low", "pin 7 high", "pin 7 low"])

    def test_the_clocks_agree_with_the_simulator(self):
        output, log, _ = self.program("""
            let var ms := board_millis() var us := board_micros() in
              board_led(1); while board_millis() - ms < 400 do () done; board_led(0);
              say(board_micros() - us) end""")
        self.assertAlmostEqual(log[1][0] - log[0][0], 400, delta=1.2)
        self.assertAlmostEqual(int(output) / 1000, log[1][0] - log[0][0], delta=0.2)

    def test_inputs_pull_ups_and_outputs(self):
        output, _, _ = self.program("""
            board_input(4, 1); board_input(8, 0); board_sleep(1);
            say(board_read(4)); say(board_read(8)); board_sleep(40);
            say(board_read(4)); say(board_read(8));
            board_output(16); board_write(16, 1); say(board_read(16))""",
                                    "0 pin 8 low\n30 pin 4 low\n30 pin 8 high\n")
        self.assertEqual(output, "1 0 0 1 1 ")

    def test_a_level_ends_pwm(self):
        _, log, _ = self.program("board_pwm(9, 100); board_sleep(1); board_write(9, 1)")
        self.assertEqual([what for _, what in log][-2:], ["pin 9 pwm 100", "pin 9 high"])

    def test_input_at_full_speed_is_kept(self):
        line = "abcdefghijklmnopqrstuvwxyz" * 6
        self.write("inputs", f"version 1\n20 serial {line}\\n")
        self.assertEqual(self.simulate(HERE / "fixtures/echo.cl", "inputs")[0], line + "\n")

    def test_line_ends_take_no_more_room_than_letters(self):
        count = "let var n := 0 in while board_receive() >= 0 do n := n + 1 done; say(n) end"
        for pause, text, size in (50, "\\n" * 60, 60), (0, "led on\\n" * 100, 700):
            output, _, _ = self.program(f"board_sleep({pause}); {count}", f"10 serial {text}")
            self.assertEqual(output, f"{size} ")

    def test_the_button_beside_a_heap(self):
        output, _, _ = self.program("""let var s := "" in
            for i := 1 to 9 do s := concat(char(48 + i + board_button()), s) done; print(s) end""")
        self.assertEqual(output, "987654321")

    def test_a_device_answers_after_one_that_did_not(self):
        output, _, _ = self.program("""let type bytes = array of int in
            for a := 71 to 73 do say(board_i2c_read(a, new bytes[1] of 0)) done end""",
                                    "0 i2c 72 1\n")
        self.assertEqual(output, "0 1 0 ")

    def test_an_overrun_is_an_error_where_the_gap_is(self):
        output, _, errors = self.program("board_sleep(50);\nwhile 1 do print(getchar()) done",
                                         "20 serial " + "x" * 100, status=1)
        self.assertEqual(output, "x" * 64)
        self.assertEqual(errors,
                         "p.hob:4:18: runtime error: serial input came faster than it was read\n")

    def test_standard_input_arrives(self):
        output, _, _ = self.program("""
            for i := 1 to 3 do (while board_available() = 0 do () done; say(board_receive())) done;
            say(board_receive() + 2)""", stdin=b"a\x04\xff")
        self.assertEqual(output, "97 4 255 1 ")


class Virtual(Simulated, Scratch):
    board, on, off = "virtual", "led on", "led off"


class Uno(Simulated, Scratch):
    board, on, off = "uno", "pin 13 high", "pin 13 low"

    def test_what_a_pin_cannot_do_is_an_error(self):
        for call, message in [
            ("board_output(20)", "this board has no pin 20 that a program may use"),
            ("board_write(269, 1)", "this board has no pin 269 that a program may use"),
            ("board_pwm(4, 9)", "this board has no PWM on pin 4"),
            ("board_pwm(3, 256)", "the duty 256 is outside 0 to 255"),
            ("board_analog(-1)", "this board has no analog channel -1"),
        ]:
            with self.subTest(call):
                self.assertEqual(self.program(call, status=1)[2],
                                 f"p.hob:3:1: runtime error: {message}\n")


class Pico(Simulated, Scratch):
    board, on, off = "pico", "pin 25 high", "pin 25 low"


class Emulated(Scratch):
    """QEMU's clock is this machine's, so it can show only that no sleep is short."""

    def output(self, board, text):
        source = self.write("p.hob", hobbes(text))
        return self.compile(source, f"--target={board}", "--run", CFLAGS=STRICT).stdout.decode()

    def test_time(self):
        for board in ("microbit", "lm3s6965", "rv32"):
            with self.subTest(board):
                self.assertEqual(self.output(board, """
                    let var ms := board_millis() var us := board_micros() in
                      board_sleep(250);
                      say(board_millis() - ms >= 249); say(board_micros() - us >= 249000) end"""),
                                 "1 1 ")

    def test_pins_of_the_microbit(self):
        self.assertEqual(self.output("microbit", """
            board_output(8); board_write(8, 1); say(board_read(8));
            board_write(8, 0); say(board_read(8)); board_input(16, 1); say(board_read(16));
            board_led(1); say(board_button())"""), "1 0 1 0 ")


class Compiling(Scratch):
    def test_blink_is_smaller_than_arduinos(self):
        source = self.write("blink.tool", """program Blink { do(new Board().output(13));
            while (true)
              do(new Board().write(13, true).sleep(500).write(13, false).sleep(500)); }""")
        sizes = self.sizes(source, "--target=uno")
        self.assertLessEqual(sizes["flash"], 930)
        self.assertEqual((sizes["static RAM"], sizes["heap"]), (0, 0))

    def test_a_call_of_the_board_leaves_no_idle_variable(self):
        for name in ("blink.tool", "button.cl", "thermometer.tool"):
            c = self.compile(EXAMPLES / name, "--target=uno").stdout.decode()
            self.assertNotRegex(c, r"Board \*\w+ =")
        self.assertIn("while (true) {", c)
        self.assertIn("tenths / 10, tenths % 10)", c)

    def test_the_host_gives_a_hint(self):
        for name in ("blink.tool", "button.cl", "dimmer.wool", "shell.hob"):
            self.assertIn(b"comes with a board: add --target=uno",
                          self.compile(EXAMPLES / name, status=1).stderr)

    def test_a_programs_own_board_wins(self):
        source = self.write("own.tool", """program P { println(new Board().led()); }
            class Board { def led(): Int = { return 7; } }""")
        self.assertEqual(self.compile(source, "--target=virtual", "--run").stdout, b"7\n")

    def test_a_port_has_what_its_files_define(self):
        port = self.copy_port("rv32")
        source = self.write("p.hob", "board_led(1)")
        (port / "led.c").write_text("/* void board_led(_Bool on) {} */ void board_led(_Bool on);")
        self.assertIn(b"p.hob:1:1: error: `board_led` cannot be called: the port `port` does not",
                      self.compile(source, "--target=port", "--check", status=1).stderr)
        (port / "led.c").write_text("void board_led (_Bool on)\n{ (void)on; }")
        self.compile(source, "--target=port", "--run")

    def test_inputs_as_people_save_them(self):
        (self.folder / "in").write_bytes(b"\xef\xbb\xbfversion 1\r\n\r\n# knob\r\n0\tanalog 2 0x10")
        source = self.write("p.hob", hobbes("say(board_analog(2))"))
        done = self.compile(source, "--target=virtual", "--run", "--inputs=in")
        self.assertEqual(done.stdout, b"16 ")

    def test_wrong_inputs(self):
        for text, message in [
            ("", "in: inputs start with `version 1`"),
            ("version 2", "in:1: this compiler reads version 1, not `2`"),
            ("version 1\n5 buton down", "in:2: expected button, pin, analog, i2c, serial or end"),
            ("version 1\n5 end\n4 end", "in:3: this time is earlier than the one before it"),
            ("version 1\n5 pin 25 high", "in:2: `uno` has no pin 25"),
            ("version 1\n5 analog 0 1024", "in:2: expected a value from 0 to 1023"),
            ("version 1\n5 serial a\\q", r"in:2: the escapes are \n"),
            ("version 1\n" + "#" * 2 ** 20, "in: inputs may have at most 1048576 bytes"),
        ]:
            with self.subTest(message):
                done = self.compile(EXAMPLES / "blink.tool", "--target=uno", "--run",
                                    f"--inputs={self.write('in', text)}", status=2)
                self.assertIn(message, done.stderr.decode())


if __name__ == "__main__":
    unittest.main()
