// Languages with no library have their own `min` and `max`, which are written in many ways.
#pragma once

#include <optional>

#include "cgen/core/expr.h"

namespace t2c::core {

// kLeast or kGreatest, if a sequenced function gives that of its last two parameters, and does
// nothing else.
std::optional<Op> extreme_given_by(const Function& function);

}  // namespace t2c::core
