// From the core tree, straight after lowering, to JavaScript. This is how the playground runs a
// program, since a C compiler would be far too large for a web page.
#pragma once

#include <string>

#include "cgen/core/expr.h"
#include "support/sources.h"

namespace t2c::core {

// The body of a function that takes `rt`, a Runtime of workers/runtime.js, and gives the generator
// that is the program. None of the user's names are in it, and literals are escaped.
std::string print_javascript(const Program& program, const Sources& sources);

}  // namespace t2c::core
