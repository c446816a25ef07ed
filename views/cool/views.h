// COOL's tree, shown as an outline or as source.
#pragma once

#include <string>

#include "ast/cool/ast.h"
#include "views/outline.h"
#include "views/source_writer.h"

namespace t2c::cool {

Outline outline(const Program& program, const Sources& sources);

std::string format(const File& file, SourceWriter& out);

}  // namespace t2c::cool
