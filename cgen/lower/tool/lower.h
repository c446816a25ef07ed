// From a checked Tool program to the core tree.
#pragma once

#include "ast/tool/ast.h"
#include "cgen/core/program.h"

namespace t2c::tool {

void lower(const Program& source, core::Program& target);

}  // namespace t2c::tool
