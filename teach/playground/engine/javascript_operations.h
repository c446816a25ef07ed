// Each primitive operation of the core tree as JavaScript. workers/runtime.js has the rest of them.
#pragma once

#include <string>
#include <vector>

#include "cgen/core/expr.h"

namespace t2c::core {

// `operands` are names or literals, which may be written twice. `site` is for run-time errors.
std::string javascript_for(const Operation& operation, const std::vector<std::string>& operands,
                           const std::string& site);

std::string javascript_zero(const Type* type);

// A literal with one character for each byte.
std::string javascript_string(std::string_view bytes);

}  // namespace t2c::core
