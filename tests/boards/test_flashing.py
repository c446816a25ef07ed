"""--flash and --monitor. A folder stands in for the machine's devices, and a simulator for an Uno.

    TOOL2C_BIN=build/bin python3 tests/boards/test_flashing.py
"""
import os
import struct
import subprocess
import tty
import unittest
from pathlib import Path

from scratch import BIN, ECHO, HELLO, HERE, TIME_LIMIT, Scratch

OPTIBOOT = Path("/usr/share/arduino/hardware/arduino/avr/bootloaders/optiboot/optiboot.c")


def crc32_mpeg2(data):
    total = 0xFFFFFFFF
    for byte in data:
        total ^= byte << 24
        for _ in range(8):
            total = (total << 1 ^ (0x04C11DB7 if total >> 31 else 0)) & 0xFFFFFFFF
    return total


class Flashing(Scratch):
    def flash(self, target, *flags, status=0, **variables):
        return self.compile(HELLO, f"--target={target}", "--flash", *flags, status=status,
                            TOOL2C_DEVICE_ROOT=str(self.folder), **variables).stderr.decode()

    def mount(self, **drives):
        lines = [f"/dev/sdb1 {self.folder}/my\\040{name} vfat rw 0 0\n" for name in drives]
        self.write("proc/mounts", "".join(lines))
        for name, (file, text) in drives.items():
            self.write(f"my {name}/{file}", text)

    def plug_in(self, port, vendor, product):
        self.write(f"sys/devices/{port}/idVendor", vendor + "\n")
        self.write(f"sys/devices/{port}/idProduct", product + "\n")
        self.write(f"sys/devices/{port}/interface/uevent", "")
        self.write(f"sys/class/tty/{port}/dev", "")
        (self.folder / f"sys/class/tty/{port}/device").symlink_to(
            self.folder / f"sys/devices/{port}/interface")
        self.write(f"dev/{port}", "")

    def test_a_pico_gets_a_uf2_with_a_boot_block(self):
        self.mount(pico=("INFO_UF2.TXT", "Board-ID: RPI-RP2"), other=("INFO_UF2.TXT", "SAMD21"))
        self.flash("pico")
        image = (self.folder / "my pico/program.uf2").read_bytes()
        blocks = list(struct.iter_unpack("<8I256s220xI", image))
        for number, (*head, _, end) in enumerate(blocks):
            self.assertEqual([*head, end],
                             [0x0A324655, 0x9E5D5157, 0x2000, 0x10000000 + 256 * number,
                              256, number, len(blocks), 0xE48BFF56, 0x0AB16F30])
        self.assertEqual(crc32_mpeg2(b"123456789"), 0x0376E6E7)
        self.assertEqual(struct.pack("<I", crc32_mpeg2(blocks[0][8][:252])), blocks[0][8][252:])

    def test_of_two_microbits_one_must_be_chosen(self):
        self.mount(one=("MICROBIT.HTM", ""), two=("MICROBIT.HTM", ""))
        self.assertIn("more than one drive", self.flash("microbit", status=2))
        self.flash("microbit", "--port=my two")
        self.assertIn(":00000001FF", (self.folder / "my two/program.hex").read_text())
        self.assertEqual(os.listdir(self.folder / "my one"), ["MICROBIT.HTM"])

    def test_advice(self):
        for target, flags, message in [
            ("uno", [], "plug in the Uno"),
            ("pico", [], "hold BOOTSEL while you plug in the Pico"),
            ("pico", ["--port=."], "`.` is not the drive of `pico`"),
            ("uno", ["--port=none"], "cannot use the serial port `none`: No such file"),
            ("rv32", [], "names no way to be flashed"),
            ("virtual", [], "--flash needs a real board"),
        ]:
            with self.subTest(message):
                self.assertIn(message, self.flash(target, *flags, status=2))
        self.assertIn("install the packages avrdude", self.flash("uno", status=2, PATH="."))

    def test_a_ports_own_command_is_given_the_port_that_was_found(self):
        with open(self.copy_port("lm3s6965") / "board.conf", "a") as description:
            description.write("program = cp {image} {port}\nusb = 1cbe\n")
        self.plug_in("ttyACM0", "2341", "0043")
        self.plug_in("ttyACM1", "1cbe", "00fd")
        self.flash("port")
        self.sizes(HELLO, "--target=port")
        self.assertEqual((self.folder / "dev/ttyACM1").read_bytes(),
                         (self.folder / "x.bin").read_bytes())

    def test_avrdude_programs_an_uno_and_the_monitor_talks_to_it(self):
        self.call("avr-gcc", "-Os", "-fno-inline-small-functions", "-fno-split-wide-types",
                  "-mmcu=atmega328p", "-DF_CPU=16000000L", "-DLED_START_FLASHES=0",
                  "-DBAUD_RATE=115200", "-nostartfiles", "-nostdlib", "-Wl,--relax",
                  "-Wl,--section-start=.text=0x7e00,--section-start=.version=0x7ffe", OPTIBOOT,
                  "-o", "boot.elf")
        self.call("avr-objcopy", "-j", ".text", "-O", "binary", "boot.elf", "boot.bin")
        simulator = self.build_with_simavr(HERE / "fixtures/boot_loader.c")
        ours, theirs = os.openpty()
        self.addCleanup(os.close, theirs)
        tty.setraw(theirs)
        with subprocess.Popen([simulator, "boot.bin"], cwd=self.folder,
                              stdin=ours, stdout=ours) as uno:
            os.close(ours)
            try:
                compiler = self.start(BIN / "hobbes2c", ECHO, "--target=uno", "--flash",
                                      "--monitor", f"--port={os.ttyname(theirs)}")
                compiler.stdin.write(b"through the wire\n")
                compiler.stdin.flush()
                self.assertEqual(compiler.stdout.readline(), b"through the wire\n")
            finally:
                uno.kill()
        self.assertEqual(compiler.wait(TIME_LIMIT), 0)


if __name__ == "__main__":
    unittest.main()
