// Hobbes' tree, shown as an outline or as source.
#pragma once

#include <string>

#include "ast/hobbes/ast.h"
#include "views/outline.h"
#include "views/source_writer.h"

namespace t2c::hobbes {

Outline outline(const Expr& program, const Sources& sources);

std::string format(const Expr& program, SourceWriter& out);

}  // namespace t2c::hobbes
