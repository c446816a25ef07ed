// The syntax of Hobbes: lexer.l makes tokens, parser.y makes the tree, hints.cpp explains mistakes
// and recovery.cpp finds the place to go on from.
#pragma once

#include "ast/hobbes/ast.h"
#include "support/workspace.h"

namespace t2c::hobbes {

// The tree lives in `arena`. Null if syntax errors left no tree at all.
Program* parse(Workspace& workspace, Arena& arena, const SourceFile& file);

}  // namespace t2c::hobbes
