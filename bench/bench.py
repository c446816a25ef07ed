"""Measures the compiled programs beside their Java and C twins, or the compilers themselves.

Every figure is the best of its repeats. Compare ratios from one run, not seconds between runs.
"""
import argparse
import shlex
import tempfile
from pathlib import Path

import board_time
import edit_and_run
import editor
import run_time
from compile_time import CompileTimes
from measure import COMPILERS

SUFFIXES = {compiler.removesuffix("2c"): suffix for suffix, compiler in COMPILERS.items()}
WAYS = [*run_time.COLLECTORS, run_time.PIPE]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    names = run_time.program_names()
    parser.add_argument("programs", nargs="*", help=f"any of {', '.join(names)} (default: all)")
    parser.add_argument("--compiler", action="store_true", help="measure the compilers instead")
    parser.add_argument("--editor", action="store_true", help="measure the language server instead")
    parser.add_argument("--boards", action="store_true", help="measure firmware instead")
    parser.add_argument("--edit-and-run", action="store_true",
                        help="measure compiling and running a small program instead")
    parser.add_argument("-r", "--repeats", type=int, default=3)
    parser.add_argument("-l", "--language", action="append", choices=SUFFIXES,
                        help="may be repeated (default: all)")
    parser.add_argument("--gc", action="append", choices=[*WAYS, "none"],
                        help="may be repeated; pipe is builtin through a bare cc"
                             " (default: all but none)")
    parser.add_argument("--no-jvm", action="store_true", help="leave out the Java twins")
    parser.add_argument("--flags", type=shlex.split, default=[],
                        help="more flags for our compilers, as in --flags=-O0")
    parser.add_argument("--twin-flags", type=shlex.split, default=["-O2"],
                        help="the C compiler's flags for the C twins (default: -O2)")
    parser.add_argument("--binaries", type=Path, required=True,
                        help="the folder that holds the compilers (default: build/bin)")
    options = parser.parse_args()
    if options.boards:
        names = board_time.program_names()
    if unknown := set(options.programs) - set(names):
        parser.error(f"no program named {', '.join(unknown)}")
    if options.repeats < 1:
        parser.error("--repeats must be at least 1")
    options.programs = options.programs or names
    return options


def main() -> None:
    options = parse_options()
    suffixes = [SUFFIXES[language] for language in options.language or SUFFIXES]
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        if options.editor:
            editor.benchmark(options.binaries, scratch, suffixes, options.repeats)
        elif options.edit_and_run:
            edit_and_run.benchmark(options.binaries, scratch, options.repeats)
        elif options.boards:
            board_time.benchmark(options.binaries.resolve(), scratch, options.programs)
        elif options.compiler:
            times = CompileTimes(options.binaries, scratch, options.flags, options.repeats)
            times.benchmark(suffixes)
        else:
            run_time.benchmark(options.programs, options.repeats, run_time.Settings(
                options.binaries, scratch, suffixes, options.gc or WAYS,
                options.flags, options.twin_flags, not options.no_jvm))


if __name__ == "__main__":
    main()
