// The C compiler inlines and copies functions as it likes, so calls are taken from the disassembly
// and not from the core tree. The longest path through them ends at each function that checks the
// stack: below that, the check answers for the depth.
#include "driver/boards/stack_depth.h"

#include <algorithm>
#include <set>
#include <sstream>
#include <utility>

namespace t2c {
namespace {

// Of the AVR, Arm and RISC-V.
const std::set<std::string> kCalls = {"call", "rcall", "bl", "jal"};
const std::set<std::string> kCallsThroughPointers = {"icall", "eicall", "blx", "jalr"};

bool may_jump(const std::string& mnemonic) {
  return kCalls.contains(mnemonic) || mnemonic == "rjmp" || mnemonic[0] == 'j' ||
         mnemonic[0] == 'b';
}

struct Unknowable {};

class StackMeter {
 public:
  StackMeter(const std::vector<LinkerSymbol>& symbols, const Frames& frames, uint64_t pointer_size)
      : frames_(frames), is_8_bit_(pointer_size == 2) {
    for (const LinkerSymbol& symbol : symbols) {
      if (!frames.contains(symbol.name) && symbol.kind != 't') continue;
      functions_[symbol.address & ~uint64_t{1}] = {&symbol};  // Thumb code sets the lowest bit
    }
  }

  // An instruction is "address:", its bytes, its mnemonic and its operands, with tabs between.
  // If it goes anywhere, it ends in "address <name>".
  void read_instruction(const std::string& line) {
    size_t tab = line.find('\t', line.find('\t') + 1);
    std::string mnemonic;
    if (tab == std::string::npos || !(std::istringstream(line.substr(tab)) >> mnemonic)) return;
    Function* caller = function_at(std::strtoull(line.c_str(), nullptr, 16));
    if (!caller) return;
    caller->calls_through_pointer |= kCallsThroughPointers.contains(mnemonic);
    size_t name = line.rfind(" <");
    if (name == std::string::npos || !may_jump(mnemonic)) return;
    uint64_t target = std::strtoull(&line[line.find_last_of(" \t,", name - 1) + 1], nullptr, 16);
    Function* callee = function_at(target);
    if (callee == caller && !(kCalls.contains(mnemonic) && functions_.contains(target))) return;
    caller->callees.insert(callee ? callee : &assembly_);
    if (callee) callee->is_called = true;
  }

  StackDepth measure() {
    const Function* main = nullptr;
    for (const auto& [address, function] : functions_) {
      if (function.name() == "tool2c_main") main = &function;
    }
    if (!main) throw Unknowable();
    StackDepth depth = {depth_of(*main), 0};
    uint64_t interrupts = is_8_bit_ ? 0 : 36;  // what an Arm pushes by itself
    for (const auto& [address, function] : functions_) {
      if (function.checks()) depth.after_check = std::max(depth.after_check, below(function));
      if (function.is_called || &function == main || !frames_.contains(function.name())) continue;
      bool is_start_up = function.callees.contains(main);
      (is_start_up ? depth.before_checks : interrupts) +=
          is_start_up ? frame_of(function) : depth_of(function);
    }
    return {depth.before_checks + interrupts, depth.after_check + interrupts};
  }

 private:
  struct Function {
    const LinkerSymbol* symbol = nullptr;
    std::set<const Function*> callees = {};
    bool calls_through_pointer = false;
    bool is_called = false;

    std::string name() const { return symbol ? symbol->name : "__"; }
    bool is_check() const { return name() == "rt_check_stack" || name() == "rt_stack_overflow"; }
    bool checks() const { return !is_check() && std::ranges::any_of(callees, &Function::is_check); }
  };

  Function* function_at(uint64_t address) {
    auto after = functions_.upper_bound(address);
    if (after == functions_.begin()) return nullptr;
    auto& [start, function] = *std::prev(after);
    return address < start + function.symbol->size ? &function : nullptr;
  }

  uint64_t frame_of(const Function& function) const {
    auto found = frames_.find(function.name());
    if (found == frames_.end()) throw Unknowable();
    return found->second;
  }

  uint64_t below(const Function& function, bool only_checks = false) {
    if (function.calls_through_pointer) throw Unknowable();
    uint64_t deepest = 0;
    for (const Function* callee : function.callees) {
      if (!only_checks || callee->is_check()) deepest = std::max(deepest, depth_of(*callee));
    }
    return deepest;
  }

  // The most that a call takes before it returns or passes a check. The compiler does not list the
  // frames of its own arithmetic, or of code in assembly, so those get an allowance.
  uint64_t depth_of(const Function& function) {
    if (function.name().starts_with("__") && !frames_.contains(function.name())) {
      return is_8_bit_ ? 16 : 96;
    }
    auto [entry, is_new] = depths_.try_emplace(&function, kOnTheWay);
    if (is_new) entry->second = frame_of(function) + below(function, function.checks());
    if (entry->second == kOnTheWay) throw Unknowable();
    return entry->second;
  }

  static constexpr uint64_t kOnTheWay = UINT64_MAX;

  const Frames& frames_;
  bool is_8_bit_;
  std::map<uint64_t, Function> functions_;  // by address
  Function assembly_;                       // stands for all code that has no size
  std::map<const Function*, uint64_t> depths_;
};

}  // namespace

std::optional<StackDepth> measure_stack(const std::string& disassembly,
                                        const std::vector<LinkerSymbol>& symbols,
                                        const Frames& frames, uint64_t pointer_size) {
  auto is_for = [&](std::string_view format) {
    return disassembly.find(format) < disassembly.find("Disassembly");
  };
  if (!is_for("elf32-avr") && !is_for("elf32-littlearm") && !is_for("littleriscv")) return {};
  StackMeter meter(symbols, frames, pointer_size);
  std::istringstream lines(disassembly);
  for (std::string line; std::getline(lines, line);) meter.read_instruction(line);
  try {
    return meter.measure();
  } catch (const Unknowable&) {
    return std::nullopt;
  }
}

}  // namespace t2c
