// What C calls each operation, and how tightly it binds.
#pragma once

#include <cstdint>
#include <string_view>

#include "cgen/core/expr.h"

namespace t2c::core {

// How tightly C binds, loosest first.
enum class Level : uint8_t {
  kComma,
  kAssignment,
  kChoice,
  kOr,
  kAnd,
  kComparison,
  kSum,
  kProduct,
  kPrefix,
  kPostfix
};

inline Level tighter_than(Level level) { return static_cast<Level>(static_cast<int>(level) + 1); }

struct Spelling {
  std::string_view text;          // empty if the operation is written in a way of its own
  Level level = Level::kPostfix;  // for a function; anything looser is an infix operator
  bool takes_site = false;
};

Spelling spelling_of(const Operation& operation);

}  // namespace t2c::core
