// From a checked Hobbes program to the core tree.
#pragma once

#include "ast/hobbes/ast.h"
#include "cgen/core/program.h"

namespace t2c::hobbes {

void lower(const Program& source, core::Program& target);

}  // namespace t2c::hobbes
