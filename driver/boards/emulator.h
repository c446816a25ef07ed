// Runs firmware in an emulator as if it were a program on this machine.
#pragma once

#include <string>

#include "support/process.h"

namespace t2c {

// The firmware was compiled with TOOL2C_EMULATED, and the emulator joins its UART to standard input
// and output. Returns the program's exit status.
int emulate(Command emulator, const std::string& elf);

}  // namespace t2c
