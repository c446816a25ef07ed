// A board is a port folder: a description, a linker script, and sources. The built-in ones are
// the folders of runtime/ports/, compiled into the compiler.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "support/process.h"

namespace t2c {

struct Board {
  std::string name;  // as it was given to --target
  std::string title;
  uint64_t flash = 0;  // in bytes, as are the next two
  uint64_t ram = 0;
  uint64_t pointer = 4;
  std::string tools;  // what comes before `gcc`, `objcopy` and `size` in their names
  Command flags;
  std::string image = "bin";  // or "hex"
  Command emulator;           // may be empty; the ELF file follows it
  std::string packages;
  std::map<std::string, std::string> files;  // by name
};

constexpr std::string_view kLinkerScript = "link.ld";

// Takes the name of a built-in board, or the path of a port folder. Throws Failure.
Board find_board(const std::string& target);

// For --target=list.
std::string list_boards();

// Throws a Failure that says what to install, unless `program` is installed.
void require_tool(const Board& board, const std::string& program);

}  // namespace t2c
