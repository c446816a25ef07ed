"""The ways in which a program is built. It must behave the same in all of them."""
import shutil
import zlib
from pathlib import Path
from typing import NamedTuple

from .case import Case

STRICT = "-std=c99 -pedantic -Wall -Wextra -Werror"
SANITIZE = "-fsanitize=address,undefined -fno-sanitize-recover=all"


class Configuration(NamedTuple):
    name: str
    cc: str  # builds the printed C; "" leaves that to our own --build
    flags: str = ""
    libraries: str = ""
    forces_collections: bool = False
    one_in: int = 1  # a slow configuration takes this share of the cases, unless told otherwise
    emulator: str = ""  # set for a board, where our own --run builds and boots the program
    runner: str = ""  # the command that runs a program for another machine
    is_small: bool = False  # a program may be too large for it, and must then say so

    def cc_command(self, case: Case) -> list[str]:
        if not self.forces_collections:
            return self.cc.split()
        every = f"EVERY={case.collect_every}" if case.collect_every else "ALWAYS"
        return [*self.cc.split(), f"-DRT_COLLECT_{every}"]

    def missing_program(self) -> str:
        program = self.emulator or (self.cc or "cc").split()[0]
        return "" if shutil.which(program) else program

    def suits(self, case: Case) -> bool:
        """Refusals need only one run, and a case that sets an option itself keeps its choice."""
        def options(flags: list[str]) -> set[str]:
            return {flag.partition("=")[0] for flag in flags}

        if case.refused:
            return self is DEFAULT
        return not options(case.flags) & options(self.flags.split())

    def samples(self, case: Case) -> bool:
        return zlib.crc32(f"{self.name} {case.path.name}".encode()) % self.one_in == 0


DEFAULT = Configuration("gcc", f"gcc -O2 {STRICT}")
CONFIGURATIONS = {configuration.name: configuration for configuration in [
    DEFAULT,
    Configuration("clang", f"clang -O2 {STRICT}", one_in=2),
    Configuration("plain", f"gcc {STRICT}", one_in=10),  # where the C asks for -O3 itself
    # As graders build it: in the compiler's own dialect, which lets it assume more than C99 does.
    Configuration("default-gcc", "gcc", one_in=16),
    Configuration("default-clang", "clang -O2", one_in=8),
    Configuration("tcc", "tcc"),
    Configuration("O0", "tcc", "-O0"),
    Configuration("boehm", "tcc", "--gc=boehm", "-lgc"),
    Configuration("none", "tcc", "--gc=none"),
    Configuration("external", "", "--runtime=external", one_in=4),
    Configuration("forced", "tcc", forces_collections=True),
    # Only an optimising C compiler can hide a pointer from Boehm's collector.
    Configuration("forced-boehm", f"gcc -O2 {STRICT}", "--gc=boehm", "-lgc",
                  forces_collections=True, one_in=4),
]}

# These are for scripts/cross, and not among "all".
WASI_RUNNER = f"node --no-warnings {Path(__file__).with_name('wasi.js')}"
OTHER_MACHINES = {configuration.name: configuration for configuration in [
    Configuration("i686", f"i686-linux-gnu-gcc -static -O2 {STRICT}"),
    Configuration("big-endian", f"powerpc-linux-gnu-gcc -static -O2 {STRICT}", runner="qemu-ppc"),
    Configuration("windows", f"x86_64-w64-mingw32-gcc -O2 {STRICT}", runner="wine"),
    Configuration("wasi", f"clang --target=wasm32-wasi -Wl,-z,stack-size=2097152 -O2 {STRICT}",
                  runner=WASI_RUNNER),
]}
