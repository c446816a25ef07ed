// COOL's tree, shown as an outline, as source, or as an index of names.
#pragma once

#include <string>

#include "ast/cool/ast.h"
#include "views/index.h"
#include "views/outline.h"
#include "views/source_writer.h"

namespace t2c::cool {

Outline outline(const Program& program, const Sources& sources);

std::string format(const File& file, SourceWriter& out);
Index index_names(const Program& program);

}  // namespace t2c::cool
