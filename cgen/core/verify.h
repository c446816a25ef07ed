// Checks that a function of the core tree is well formed. A fault here is the compiler's own.
#pragma once

#include <string>

#include "cgen/core/expr.h"

namespace t2c::core {

// What the tree promises beyond its types, scopes and jumps.
enum class Shape : uint8_t {
  kLowered,    // anything may nest in anything
  kDirect,     // no call is virtual
  kSequenced,  // statements and expressions are as in C; see prepare/sequence.cpp
};

// Says what the first fault is. Empty if there is none.
std::string verify(const Function& function, Shape shape);

}  // namespace t2c::core
