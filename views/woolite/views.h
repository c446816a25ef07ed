// Woolite's tree, shown as an outline or as source.
#pragma once

#include <string>

#include "ast/woolite/ast.h"
#include "views/outline.h"
#include "views/source_writer.h"

namespace t2c::woolite {

Outline outline(const Program& program, const Sources& sources);

std::string format(const Program& program, SourceWriter& out);

}  // namespace t2c::woolite
