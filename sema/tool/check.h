// The meaning of a Tool program, in four passes over the tree. Each decorates it for the next,
// and goes on after an error, leaving the type kUnknown so that one mistake is reported once.
#pragma once

#include "ast/tool/ast.h"
#include "sema/scopes.h"
#include "support/workspace.h"

namespace t2c::tool {

// What the first pass finds, for the others to look names up in.
struct Symbols {
  Scopes<Class> classes;
  MemberTable<Class, Variable> fields;
  MemberTable<Class, Method> methods;
};

List<Class*> make_foreign_classes(Arena& arena, Workspace& workspace);
Symbols declare_classes(Program& program, Workspace& workspace);
void resolve_names(Program& program, const Symbols& symbols, Workspace& workspace);
void check_types(Program& program, const Symbols& symbols, Workspace& workspace);
void give_warnings(Program& program, Diagnostics& diagnostics);

// The class that a name means where only a class can stand. Reports it if there is none.
Class* find_class(Identifier name, const Program& program, const Symbols& symbols,
                  Diagnostics& diagnostics);
void resolve_type(TypeName& written, const Program& program, const Symbols& symbols,
                  Diagnostics& diagnostics);

inline void check(Program& program, Arena& arena, Workspace& workspace) {
  program.foreign_classes = make_foreign_classes(arena, workspace);
  Symbols symbols = declare_classes(program, workspace);
  resolve_names(program, symbols, workspace);
  check_types(program, symbols, workspace);
  if (!workspace.diagnostics.has_errors()) give_warnings(program, workspace.diagnostics);
}

}  // namespace t2c::tool
