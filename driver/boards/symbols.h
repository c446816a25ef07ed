// What the tools say about compiled code: its symbols, and the sizes of its stack frames.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace t2c {

struct LinkerSymbol {
  uint64_t address = 0;
  uint64_t size = 0;
  char kind = 0;     // as `nm` has it, in lower case: t for code, r, d and b for data
  std::string name;  // without the suffix, such as .constprop.0, of a compiler's copy

  bool is_in_ram() const { return kind == 'd' || kind == 'b'; }
};

// From what `nm -S` prints. Symbols that have no size are left out.
std::vector<LinkerSymbol> read_symbols(const std::string& listing);

// In bytes, by the function's name. Of several with one name, the largest counts.
using Frames = std::map<std::string, uint64_t>;

// From a file that -fstack-usage wrote. A frame that has no bound is left out.
Frames read_frames(const std::string& listing);

void add_frames(const Frames& more, Frames& frames);

// Of `objdump -h`: the bytes of the sections that hold code and are copied to RAM at the start.
uint64_t read_code_in_ram(const std::string& listing);

}  // namespace t2c
