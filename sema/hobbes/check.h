// The meaning of a Hobbes program, in two passes over the tree. The first decorates it for the
// second. Both go on after an error, leaving the type kUnknown so that one mistake is reported
// once.
#pragma once

#include <vector>

#include "ast/hobbes/ast.h"
#include "support/workspace.h"

namespace t2c::hobbes {

// The declarations around every program: `int`, `string` and the standard functions.
std::vector<Declaration*> standard_library(Arena& arena, Names& names);
std::vector<Declaration*> foreign_declarations(Arena& arena, Workspace& workspace);

void resolve_names(const Program& program, Arena& arena, Workspace& workspace);
void check_types(Expr& program, Diagnostics& diagnostics);

inline void check(Program& program, Arena& arena, Workspace& workspace) {
  program.library = {arena, standard_library(arena, workspace.names)};
  for (Declaration* each : foreign_declarations(arena, workspace)) program.library.add(arena, each);
  resolve_names(program, arena, workspace);
  check_types(*program.body, workspace.diagnostics);
}

}  // namespace t2c::hobbes
