"""Fails if the libraries named on the command line call on the system, or have global variables."""
import re
import subprocess
import sys

SYSTEM = re.compile(r"(getenv|setenv|signal|sigaction|raise|kill|fork|posix_spawnp?|exec\w+|system"
                    r"|popen|f?open(64)?|f?stat(64)?|isatty|pthread_create|chdir|rand|time)$"
                    r"|std::filesystem::(status|exists|equivalent|canonical|current_path)")
# Constants that are made on first use.
CONSTANT = re.compile(r"::k[A-Z]\w*$|::files$")


def faults_in(library):
    listing = subprocess.check_output(["nm", "--demangle", library], text=True)
    for kind, name in re.findall(r"^[ 0-9a-f]+ (\w) (.+)$", listing, re.M):
        if kind == "U" and SYSTEM.match(name):
            yield f"{library} calls {name}"
        if kind in "bB" and name.startswith("t2c::") and not CONSTANT.search(name):
            yield f"{library} has the variable {name}"


sys.exit("\n".join(fault for library in sys.argv[1:] for fault in faults_in(library)) or 0)
