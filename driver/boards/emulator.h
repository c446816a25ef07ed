// Runs firmware in an emulator as if it were a program on this machine.
#pragma once

#include <string>
#include <string_view>

#include "support/process.h"

namespace t2c {

// The command runs firmware that was compiled with TOOL2C_EMULATED, and joins its UART to standard
// input and output. Its own messages go to the file `log`. Returns the program's exit status.
int emulate(const Command& command, const std::string& log, bool passes_input);

// As the firmware is to receive them. No bytes stand for the end of input.
std::string encode_input(std::string_view bytes);

// True of the only two bytes that our own ports would misread if they were not encoded.
bool has_meaning_for_a_port(char byte);

// One call of the system's. The first gives nothing at the end of the stream, and the second
// removes what it has written.
std::string read_some(int descriptor);
void write_some(int descriptor, std::string& bytes);

}  // namespace t2c
