// Woolite's tree, shown as an outline or as source.
#pragma once

#include <string>

#include "ast/outline.h"
#include "ast/source_writer.h"
#include "ast/woolite/ast.h"

namespace t2c::woolite {

Outline outline(const Program& program, const Sources& sources);

std::string format(const Program& program, SourceWriter& out);

}  // namespace t2c::woolite
