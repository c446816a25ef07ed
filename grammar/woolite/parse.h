// Woolite's syntax: lexer.l makes tokens, parser.y makes the tree, and hints.cpp explains mistakes.
#pragma once

#include "ast/woolite/ast.h"
#include "support/workspace.h"

namespace t2c::woolite {

// The tree lives in `arena`. Null if syntax errors left no tree at all.
Program* parse(Workspace& workspace, Arena& arena, const SourceFile& file);

}  // namespace t2c::woolite
