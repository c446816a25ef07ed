"""Firmware beside its C twins: cycles on a simulated Uno, flash, and the collector's pauses.

All figures are exact counts, so one run is enough.
"""
import re
import subprocess
import sys
from pathlib import Path
from statistics import geometric_mean
from typing import NamedTuple

from measure import COMPILERS, Command, print_table

HERE = Path(__file__).resolve().parent / "boards"
PORTS = HERE.parent.parent / "runtime/ports"
CYCLES_IN_A_MILLISECOND = 16_000
SMALL = ["-std=c99", "-Os", "-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections"]


class Run(NamedTuple):
    line: str
    cycles: int
    pause: int  # the longest, in cycles
    stack: int  # the deepest, in bytes


def output_of(command: Command) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def flash_of(elf: Path) -> int:
    text, data = output_of(["size", elf]).splitlines()[1].split()[:2]
    return int(text) + int(data)


class Workshop:
    def __init__(self, binaries: Path, folder: Path) -> None:
        self.binaries, self.folder, self.meter = binaries, folder, folder / "meter"
        output_of(["cc", "-O2", HERE / "meter.c", "-o", self.meter, "-lsimavr"])

    def ours(self, source: Path, board: str) -> Path:
        """From the source's own folder, since its name goes into the messages."""
        elf = self.folder / f"{source.stem}-{board}.elf"
        output_of(["env", "-C", source.parent, self.binaries / COMPILERS[source.suffix],
                   source.name, f"--target={board}", "--build", "-o", elf])
        return elf

    def twin_for_uno(self, source: Path) -> Path:
        elf = self.folder / "twin-uno.elf"
        output_of(["avr-gcc", "-mmcu=atmega328p", "-mrelax", *SMALL, source, "-o", elf])
        return elf

    def twin_for_cortex(self, source: Path) -> Path:
        """With our own start-up code and UART, and the smaller of Newlib's two builds."""
        elf = self.folder / "twin-cortex.elf"
        output_of(["arm-none-eabi-gcc", "-mcpu=cortex-m3", "-mthumb", *SMALL, "-nostartfiles",
                   "--specs=nano.specs", "--specs=nosys.specs", f"-I{PORTS}/freestanding",
                   f"-I{PORTS}/cortex-m", f"-L{PORTS}/cortex-m", f"-T{PORTS}/lm3s6965/link.ld",
                   "-Wl,--defsym=tool2c_stack_size=0,--defsym=tool2c_heap_size=0",
                   "-Wl,--defsym=end=bss_end", PORTS / "cortex-m/start.c",
                   PORTS / "lm3s6965/port.c", source, "-o", elf])
        return elf

    def run(self, elf: Path) -> Run:
        collector = re.findall(r"(\w+) t rt_find_room", output_of(["avr-nm", elf]))
        line, figures = output_of([self.meter, elf, *collector]).splitlines()
        return Run(line, *map(int, figures.split()))


def compare(shop: Workshop, source: Path) -> list[tuple[int, int]]:
    """Ours and the twin's: cycles, flash on the Uno, and flash on the Cortex-M3."""
    twin = source.with_suffix(".c")
    on_uno = shop.ours(source, "uno"), shop.twin_for_uno(twin)
    on_cortex = shop.ours(source, "lm3s6965"), shop.twin_for_cortex(twin)
    ours, theirs = map(shop.run, on_uno)
    if ours.line != theirs.line:
        sys.exit(f"{source.name} printed {ours.line}, but its twin {theirs.line}")
    sizes = [(flash_of(first), flash_of(second)) for first, second in (on_uno, on_cortex)]
    return [(ours.cycles, theirs.cycles), *sizes]


def program_names() -> list[str]:
    return sorted(each.stem for each in HERE.glob("*/*") if each.suffix in COMPILERS)


def benchmark(binaries: Path, scratch: Path, names: list[str]) -> None:
    def chosen(pattern: str) -> list[Path]:
        return [each for each in sorted(HERE.glob(pattern)) if each.stem in names]

    shop = Workshop(binaries, scratch)
    results = {source.stem: compare(shop, source) for source in chosen("programs/*.tool")}
    pauses = {each.stem: shop.run(shop.ours(each, "uno")) for each in chosen("shapes/*")}
    if results:
        rows = [[f"`{name}`", *(f"{ours} ({ours / twin:.2f})" for ours, twin in pairs)]
                for name, pairs in results.items()]
        means = [f"({geometric_mean(ours / twin for ours, twin in column):.2f})"
                 for column in zip(*results.values())]
        print_table("Ours, and its ratio to the twin",
                    [["Program", "Uno, cycles", "Uno, flash", "Cortex-M3, flash"], *rows,
                     ["geometric mean", *means]])
    if pauses:
        print_table("The longest pause on the Uno, with a third of its RAM alive", [
            ["Shape", "ms"], *([f"`{name}`", f"{run.pause / CYCLES_IN_A_MILLISECOND:.1f}"]
                               for name, run in pauses.items())])
