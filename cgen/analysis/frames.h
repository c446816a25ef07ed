// What is in a function's frame, and how much stack that takes.
#pragma once

#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "cgen/core/program.h"

namespace t2c::core {

struct Block;

// The references that the built-in collector is shown. prepare/roots.cpp chooses them.
struct Roots {
  uint32_t count = 0;  // of slots
  std::unordered_map<const Variable*, uint32_t> slots;
  std::unordered_set<const Variable*> pinned;  // these count until the function returns
  Block* branch = nullptr;                     // where they are set up, if not on entry
  uint64_t by_callers = 0;                     // a bit for each parameter that they keep alive

  bool is_kept_by_callers(size_t parameter) const {
    return parameter < 64 && (by_callers >> parameter & 1) != 0;
  }

  std::optional<uint32_t> slot_of(const Variable* variable) const {
    auto found = slots.find(variable);
    return found == slots.end() ? std::nullopt : std::optional(found->second);
  }
};

// prepare/stack_checks.cpp chooses the functions that check the stack.
struct StackUse {
  bool is_checked = false;
  bool is_checked_late = false;         // by a statement of the body, and not on entry
  size_t unchecked_bytes = 0;           // that a call may take without a check
  std::optional<size_t> bytes_if_late;  // the same with a late check; nothing if that is too many
};

// An estimate, on the high side, for a machine whose pointers have `word` bytes.
size_t frame_bytes(const Function& function, const Roots& roots, size_t word);

}  // namespace t2c::core
