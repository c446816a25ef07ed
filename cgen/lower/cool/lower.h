// From a checked COOL program to the core tree.
//
//     layout.cpp       classes, attributes and methods; boxes; how objects are made
//     expressions.cpp  the code, with dispatch.cpp and case.cpp
//     traits.cpp       what an expression may do, which decides where temporaries are needed
//     results.cpp      which methods have a result that nobody uses
#pragma once

#include "ast/cool/ast.h"
#include "cgen/core/program.h"

namespace t2c::cool {

void lower(const Program& source, core::Program& target);

}  // namespace t2c::cool
