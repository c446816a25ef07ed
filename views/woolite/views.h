// Woolite's tree, shown as an outline, as source, or as an index of names.
#pragma once

#include <string>

#include "ast/woolite/ast.h"
#include "views/index.h"
#include "views/outline.h"
#include "views/source_writer.h"

namespace t2c::woolite {

Outline outline(const Program& program, const Sources& sources);

std::string format(const Program& program, SourceWriter& out);
Index index_names(const Program& program);

}  // namespace t2c::woolite
