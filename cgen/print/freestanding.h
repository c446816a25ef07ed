// What a freestanding runtime must know before it starts: how much room this program needs.
#pragma once

#include <string>

#include "cgen/analysis/context.h"
#include "support/sources.h"

namespace t2c::core {

// After a check that passes, the stack may yet have to hold the largest frame, and this much more:
// a chain of functions that do not check, and the runtime as it collects or reports an error.
// Machines with wide pointers also pad their frames more.
constexpr size_t stack_margin(size_t pointer) { return (pointer > 2 ? 160 : 112) * pointer; }

std::string freestanding_preamble(const Context& context, const Sources& sources);

}  // namespace t2c::core
