"""How fast the compilers are: on long programs, on tiny ones, and in every direction of growth."""
import subprocess
import time
from pathlib import Path
from statistics import median

from large_programs import DIRECTIONS, source, source_of_length
from measure import COMPILERS, Command, Cost, best_of, print_table, run
from repeated_methods import repeated

CASES_OF_PASSES = Path(__file__).resolve().parent.parent / "tests/tool/passes"
REPEATED_SIZE = 100_000  # characters


class CompileTimes:
    def __init__(self, binaries: Path, scratch: Path, flags: list[str], repeats: int) -> None:
        self.binaries, self.scratch, self.flags, self.repeats = binaries, scratch, flags, repeats

    def command(self, suffix: str, text: str) -> Command:
        file = self.scratch / f"large{suffix}"
        file.write_text(text)
        return [self.binaries / COMPILERS[suffix], *self.flags, file]

    def cost(self, command: Command) -> Cost:
        return best_of(self.repeats, {"": command})[""]

    def long_programs(self, suffix: str) -> list[str]:
        c = self.scratch / "large.c"
        ours = self.command(suffix, source_of_length(suffix, 100_000))
        run([*ours, "-o", c])
        costs = best_of(self.repeats, {"ours": ours, "gcc": ["gcc", "-fsyntax-only", c]})
        short, gcc = costs["ours"].cpu, costs["gcc"].cpu
        text = source_of_length(suffix, 1_000_000)
        long = self.cost(self.command(suffix, text))
        return [f"{short:.3f}", f"{short / gcc:.2f}", f"{long.cpu:.2f}", f"{long.cpu / short:.1f}",
                f"{long.memory / len(text):.1f}"]

    def start_up(self, suffix: str, empty: Path) -> list[str]:
        def milliseconds(command: Command) -> float:
            begun = time.perf_counter()
            subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
            return (time.perf_counter() - begun) * 1000

        small = self.command(suffix, source(suffix, DIRECTIONS["many classes"][0], 5))
        pairs = [(milliseconds(small), milliseconds([empty])) for _ in range(50 * self.repeats)]
        ours, theirs = median(pair[0] for pair in pairs), median(pair[1] for pair in pairs)
        return [f"{ours:.2f}", f"{theirs:.2f}", f"{ours - theirs:.2f}"]

    def growth(self, suffix: str, direction: str) -> str:
        shape, size = DIRECTIONS[direction]
        small, large = (self.cost(self.command(suffix, source(suffix, shape, each))).cpu
                        for each in (size, 10 * size))
        return f"{large:.2f} s, x{large / small:.1f}"

    def growth_of_cases(self) -> list[list[str]]:
        """The median case and the worst."""
        growths = []
        for case in sorted(CASES_OF_PASSES.glob("*.tool")):
            texts = [repeated(case.read_text(), n * REPEATED_SIZE) for n in (1, 10)]
            if costs := [self.cost(self.command(".tool", each)).cpu for each in texts if each]:
                growths.append((costs[1] / costs[0], costs[1], case.stem))
        growths.sort()
        ranks = {"median": growths[len(growths) // 2], "worst": growths[-1]}
        return [[f"{rank} of {len(growths)}", name, f"{large:.2f} s, x{ratio:.1f}"]
                for rank, (ratio, large, name) in ranks.items()]

    def empty_program(self) -> Path:
        file = self.scratch / "empty.cpp"
        file.write_text("#include <iostream>\nint main() {}\n")
        run(["c++", "-O2", file, "-o", file.with_suffix("")])
        return file.with_suffix("")

    def benchmark(self, suffixes: list[str]) -> None:
        empty = self.empty_program()
        print_table("A small program: wall time in ms", [
            ["compiler", "ours", "empty C++ program", "difference"],
            *([COMPILERS[suffix], *self.start_up(suffix, empty)] for suffix in suffixes)])
        print_table("Long programs: CPU time", [
            ["compiler", "100,000 lines, s", "/ gcc -fsyntax-only", "1,000,000 lines, s",
             "/ 100,000 lines", "memory / source"],
            *([COMPILERS[suffix], *self.long_programs(suffix)] for suffix in suffixes)])
        print_table("Growth: CPU time at a size, and as a multiple of that at a tenth of it", [
            ["direction", "size", *(COMPILERS[suffix] for suffix in suffixes)],
            *([direction, f"{10 * size:,}", *(self.growth(each, direction) for each in suffixes)]
              for direction, (_, size) in DIRECTIONS.items())])
        if ".tool" in suffixes:
            print_table("The passes' cases, repeated to 1 MB, and as a multiple of a tenth of it", [
                ["rank", "case", "tool2c"], *self.growth_of_cases()])
