// From a checked Woolite program to the core tree.
#pragma once

#include "ast/woolite/ast.h"
#include "cgen/core/program.h"

namespace t2c::woolite {

void lower(const Program& source, core::Program& target);

}  // namespace t2c::woolite
