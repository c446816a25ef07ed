#include "driver/boards/symbols.h"

#include <algorithm>
#include <cctype>
#include <sstream>

namespace t2c {
namespace {

std::string without_suffix(const std::string& name) { return name.substr(0, name.find('.')); }

}  // namespace

// Each line is an address, a size, a letter and a name.
std::vector<LinkerSymbol> read_symbols(const std::string& listing) {
  std::vector<LinkerSymbol> symbols;
  std::istringstream lines(listing);
  for (std::string line; std::getline(lines, line);) {
    LinkerSymbol symbol;
    std::string kind;
    std::istringstream fields(line);
    if (!(fields >> std::hex >> symbol.address >> symbol.size >> kind >> symbol.name)) continue;
    symbol.kind = static_cast<char>(std::tolower(static_cast<unsigned char>(kind[0])));
    symbol.name = without_suffix(symbol.name);
    symbols.push_back(symbol);
  }
  return symbols;
}

// Each line is file:line:column:name, a tab, a size, a tab, and `static` or `dynamic[,bounded]`.
Frames read_frames(const std::string& listing) {
  Frames frames;
  std::istringstream lines(listing);
  for (std::string line; std::getline(lines, line);) {
    size_t tab = line.find('\t');
    if (tab == std::string::npos || line.ends_with("dynamic")) continue;
    size_t start = line.rfind(':', tab) + 1;
    uint64_t& frame = frames[without_suffix(line.substr(start, tab - start))];
    frame = std::max<uint64_t>(frame, std::strtoull(line.c_str() + tab + 1, nullptr, 10));
  }
  return frames;
}

// A section has a line with its number, name, size, address and load address, and a line of flags.
uint64_t read_code_in_ram(const std::string& listing) {
  uint64_t total = 0;
  std::istringstream lines(listing);
  for (std::string line, name, flags; std::getline(lines, line);) {
    uint64_t number = 0, size = 0, address = 0, load_address = 0;
    std::istringstream fields(line);
    if (!(fields >> number >> name >> std::hex >> size >> address >> load_address)) continue;
    std::getline(lines, flags);
    const bool is_copied = address != load_address && name != ".text";
    if (is_copied && flags.find("CODE") != std::string::npos) total += size;
  }
  return total;
}

void add_frames(const Frames& more, Frames& frames) {
  for (const auto& [name, size] : more) frames[name] = std::max(frames[name], size);
}

}  // namespace t2c
