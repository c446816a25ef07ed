// Each symbol is put down to a part by its name. Code that was inlined counts with its caller.
#include "driver/boards/memory_report.h"

#include <fmt/format.h>

#include <array>
#include <set>

namespace t2c {
namespace {

enum Part : uint8_t { kProgram, kTexts, kHeap, kRuntime, kArithmetic, kPort, kPartCount };

constexpr std::string_view kPartNames[] = {"the program",       "texts and messages",
                                           "the heap's upkeep", "the runtime",
                                           "GCC's arithmetic",  "the port and the rest"};

bool keeps_heap(const std::string& name) {
  return runtime_file("small/collector.c").find(" " + name + "(") != std::string_view::npos ||
         name.starts_with("rt_new") || name.starts_with("rt_free") ||
         std::set<std::string>{"rt_heap", "rt_layouts", "rt_link_roots", "rt_all_roots"}.contains(
             name);
}

Part part_of(const std::string& name, bool is_own) {
  if (!is_own) return name.starts_with("__") && !name.starts_with("__vector") ? kArithmetic : kPort;
  if (name.starts_with("rt_letters") || name.starts_with("Text_")) return kTexts;
  if (!name.starts_with("rt_") || name == "rt_program") return kProgram;
  return keeps_heap(name) ? kHeap : kRuntime;
}

std::string row(std::string_view name, uint64_t bytes, uint64_t whole) {
  double share = 100.0 * static_cast<double>(bytes) / static_cast<double>(whole);
  return fmt::format("{:<24}{:>8} of {} bytes ({:.1f}%)\n", name, bytes, whole, share);
}

// What has no symbol, such as the vectors, goes with the port.
std::string parts_of(uint64_t whole, bool in_ram, const std::vector<LinkerSymbol>& linked,
                     const std::set<std::string>& own) {
  std::array<uint64_t, kPartCount> bytes{};
  std::set<uint64_t> counted;  // two names may share an address
  uint64_t rest = whole;
  for (const LinkerSymbol& symbol : linked) {
    Part part = part_of(symbol.name, own.contains(symbol.name));
    if (symbol.is_in_ram() != in_ram || part == kPort || symbol.size > rest) continue;
    if (!counted.insert(symbol.address).second) continue;
    bytes[part] += symbol.size;
    rest -= symbol.size;
  }
  bytes[kPort] = rest;
  std::string rows;
  for (size_t part = 0; part < kPartCount && !linked.empty(); ++part) {
    if (bytes[part] > 0) rows += row(fmt::format("  {}", kPartNames[part]), bytes[part], whole);
  }
  return rows;
}

}  // namespace

std::string describe_memory(const Board& board, const Needs& needs, const MemoryPlan& plan,
                            const std::vector<LinkerSymbol>& linked,
                            const std::vector<LinkerSymbol>& own) {
  std::set<std::string> names;
  for (const LinkerSymbol& symbol : own) names.insert(symbol.name);
  std::string report = row("flash", needs.flash, board.flash) +
                       parts_of(needs.flash, false, linked, names) +
                       row("static RAM", needs.static_ram, board.hardware.ram) +
                       parts_of(needs.static_ram, true, linked, names) +
                       row("stack", plan.stack, board.hardware.ram);
  if (needs.depth && !needs.recurses) {
    report += row("  at its deepest", needs.depth->before_checks, plan.stack);
  }
  return report + row("heap", plan.heap, board.hardware.ram);
}

}  // namespace t2c
