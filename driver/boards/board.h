// A board is a port folder: a description, a linker script, and sources. The built-in ones are
// the folders of runtime/ports/, compiled into the compiler.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "cgen/settings.h"
#include "support/process.h"

namespace t2c {

enum class Simulator : uint8_t { kNone, kSimavr, kRp2040js, kVirtual };

// The members follow the keys of board.conf, which docs/porting.md describes.
struct Board {
  std::string name;  // as it was given to --target
  std::string title;
  uint64_t flash = 0;  // in bytes
  Hardware hardware;

  // Building.
  std::string tools;  // what comes before `gcc`, `objcopy` and `size` in their names
  Command flags;
  std::string packages;
  std::map<std::string, std::string> files;  // by name, with those that it shares
  std::vector<std::string> optional;         // files that are linked only if they are needed
  std::string image = "bin";                 // or "hex" or "uf2"
  uint32_t origin = 0;                       // these two are for a .uf2
  uint32_t family = 0;

  // Running.
  Command emulator;  // may be empty; the ELF file follows it
  Simulator simulator = Simulator::kNone;

  // Flashing.
  Command program;               // with {image}, {elf} and {port} to be filled in
  Command drive;                 // a file on the board's drive, and perhaps a word in that file
  std::vector<std::string> usb;  // "vendor" or "vendor:product", of its serial port
  std::string plug = "plug in the board";  // advice, if it cannot be found
  std::string serial;                      // the same for its serial port, if that differs

  bool is_virtual() const { return simulator == Simulator::kVirtual; }
};

constexpr std::string_view kLinkerScript = "link.ld";

// Takes the name of a built-in board, or the path of a port folder. Throws Failure.
Board find_board(const std::string& target);

// For --target=list.
std::string list_boards();

// Throws a Failure that says what to install, unless `program` is installed.
void require_tool(const Board& board, const std::string& program, const std::string& packages = "");

// A file of runtime/, by its path there.
std::string_view runtime_file(std::string_view path);

}  // namespace t2c
