"""Takes one case through our compiler, the C compiler and a run, and says what went wrong."""
import difflib
import re
import subprocess
import tempfile
from pathlib import Path

from .case import Case, Message
from .configuration import DEFAULT, Configuration

TIME_LIMIT = 120  # seconds; it only ends a hang, so it leaves room for a busy machine
HEADING = re.compile(r"(.+?)(?::(\d+):(\d+))?: (error|warning|note|runtime error): (.*)")
CARET = re.compile(r" *\|[ \t]*\^~* ?(.*)")
QUOTED_SOURCE = re.compile(r" *\d+ \|")
TOO_LARGE = re.compile(rb"(runtime error: (out of memory|stack overflow)"
                       rb"|error: the program does not fit .*)\n\Z")
C_COMMENT = re.compile(r"^ */\*.*?\*/\n", re.M | re.S)  # those of a case say what the C lacks
ABORT = re.compile(rb"Abort called from class \w+\n\Z")

Result = subprocess.CompletedProcess


class Fault(Exception):
    """What the compiler or the program did wrong. The first line names the kind of fault."""


def text_of(data: bytes) -> str:
    return data.decode(errors="replace")


def require(condition: object, fault: str, details: bytes = b"") -> None:
    if not condition:
        raise Fault("\n".join([fault, *text_of(details).splitlines()[:30]]))


def call(command: list, folder: Path, stdin: bytes = b"") -> Result:
    try:
        return subprocess.run(command, cwd=folder, input=stdin, capture_output=True,
                              timeout=TIME_LIMIT, check=False)
    except subprocess.TimeoutExpired as problem:
        raise Fault(f"{Path(command[0]).name} did not end in {TIME_LIMIT} s") from problem


def messages_in(stderr: bytes) -> list[Message]:
    messages = []
    for line in text_of(stderr).split("\n"):
        if caret := CARET.fullmatch(line):
            if messages:
                messages[-1].hint = caret[1]
        elif not QUOTED_SOURCE.match(line) and (heading := HEADING.fullmatch(line)):
            file, number, column, kind, text = heading.groups()
            messages.append(Message(kind, Path(file).name, int(number or 0), text,
                                    column=int(column or 0)))
    return messages


def matches(expected: Message, seen: Message) -> bool:
    return (expected.kind == seen.kind and expected.line == seen.line
            and (expected.file == seen.file or not expected.line)
            and expected.column in (0, seen.column)
            and expected.text in seen.text and expected.hint in seen.hint)


def check_diagnostics(case: Case, stderr: bytes) -> None:
    unclaimed = messages_in(stderr)
    if case.first_error_line:
        lines = [message.line for message in unclaimed if message.kind == "error"]
        require(lines[:1] == [case.first_error_line],
                f"the first error is not on line {case.first_error_line}", stderr)
    if case.diagnostics is None:
        return
    faults = []
    for expected in case.diagnostics:
        if seen := next((each for each in unclaimed if matches(expected, each)), None):
            unclaimed.remove(seen)
        else:
            faults.append(f"missing: {expected}")
    faults += [f"unexpected: {seen}" for seen in unclaimed if seen.kind != "note"]
    require(not faults, "\n".join(["wrong diagnostics", *faults]), stderr)


def check_compilation(case: Case, compiled: Result) -> None:
    status = compiled.returncode
    if case.refused:
        require(status == 1 and not compiled.stdout and b"error: " in compiled.stderr,
                f"not refused cleanly (status {status})", compiled.stderr)
    else:
        require(status == 0, f"not compiled (status {status})", compiled.stderr)


def check_c(case: Case, c: bytes) -> None:
    too_long = [line for line in c.splitlines() if len(line) > 100 and line[:5] != b"#line"]
    require(not too_long, "a line of the C is too long", b"\n".join(too_long))
    if not case.c_patterns:
        return
    part = re.search(r"= The program[^\n]*\n(.*?)[^\n]*The runtime: definitions", text_of(c), re.S)
    require(part, "the C lacks the headings around the program")
    for pattern, wanted in case.c_patterns:
        found = re.search(pattern, C_COMMENT.sub("", part[1]), re.M)
        require(found or not wanted, f"the C lacks /{pattern}/\n{part[1]}")
        require(wanted or not found, f"the C has /{pattern}/\n{part[1]}")


def check_output(case: Case, output: bytes) -> None:
    if output == case.output or case.last_newline_optional and output + b"\n" == case.output:
        return
    expected, seen = (text_of(data).split("\n") for data in (case.output, output))
    difference = difflib.unified_diff(expected, seen, "expected", "printed", n=1, lineterm="")
    require(False, "wrong output", "\n".join(line[:200] for line in difference).encode())


def check_run(case: Case, ran: Result) -> None:
    require(ran.returncode == case.status, f"status {ran.returncode}, not {case.status}",
            ran.stderr)
    check_output(case, ran.stdout)
    errors = [message for message in messages_in(ran.stderr) if message.kind == "runtime error"]
    if case.runtime_error:
        require(len(errors) == 1 and matches(case.runtime_error, errors[0]),
                f"wrong run-time error\nmissing: {case.runtime_error}", ran.stderr)
    elif case.fails:
        require(errors or ABORT.search(ran.stdout), "no run-time error", ran.stderr)
    else:
        require(not errors, "an unexpected run-time error", ran.stderr)


def was_too_large(ran: Result, whole_output: bytes) -> bool:
    """It said so, after output that is right so far."""
    return (ran.returncode == 1 and bool(TOO_LARGE.search(ran.stderr))
            and whole_output.startswith(ran.stdout))


def build_c(c: bytes, cc: list[str], libraries: str, program: Path) -> None:
    built = call([*cc, "-x", "c", "-", "-o", program, *libraries.split()], program.parent, c)
    require(built.returncode == 0 and not built.stderr, "the C compiler complains", built.stderr)


def check(case: Case, configuration: Configuration, binaries: Path) -> None:
    """Raises a Fault unless the case does all that it should."""
    folder = case.path.parent
    ours = [binaries / case.language.compiler, "--verify", *configuration.flags.split(),
            *case.flags, case.path.name]
    if configuration.emulator:
        ran = call([*ours, "--run"], folder, case.input)
        if not (configuration.is_small and was_too_large(ran, case.output)):
            check_run(case, ran)
        return
    with tempfile.TemporaryDirectory() as scratch:
        program = Path(scratch, "program.exe")  # Windows insists on the suffix
        compiled = call(ours if configuration.cc else [*ours, "--build", "-o", program], folder)
        check_compilation(case, compiled)
        check_diagnostics(case, compiled.stderr)
        if case.refused:
            return
        if configuration is DEFAULT:
            check_c(case, compiled.stdout)
        if configuration.cc:
            build_c(compiled.stdout, configuration.cc_command(case), configuration.libraries,
                    program)
        ran = call([*configuration.runner.split(), program], folder, case.input)
        check_run(case, ran)
        require(case.fails or not ran.stderr, "the program wrote to standard error", ran.stderr)


def fault_of(case: Case, configuration: Configuration, binaries: Path) -> str:
    try:
        check(case, configuration, binaries)
    except Fault as fault:
        return str(fault)
    return ""
