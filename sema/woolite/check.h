// The meaning of a Woolite program, in three passes over the tree. Each decorates it for the next,
// and goes on after an error, leaving the type kUnknown so that one mistake is reported once.
#pragma once

#include <unordered_set>

#include "ast/woolite/ast.h"
#include "support/workspace.h"

namespace t2c::woolite {

// What the first pass finds, for the others to look names up in.
struct Symbols {
  MemberTable<Class, Method> methods;
  MemberTable<Class, Declaration> private_members;  // variables and classes, only for messages
  std::unordered_set<Name> inherited;               // the methods of classes that are extended
};

List<Class*> make_foreign_classes(Arena& arena, Workspace& workspace);
Symbols declare_classes(Program& program, Arena& arena, Diagnostics& diagnostics);
void resolve_names(Program& program, const Symbols& symbols, Arena& arena, Workspace& workspace);
void check_types(Program& program, const Symbols& symbols, Workspace& workspace);

inline void check(Program& program, Arena& arena, Workspace& workspace) {
  program.foreign_classes = make_foreign_classes(arena, workspace);
  Symbols symbols = declare_classes(program, arena, workspace.diagnostics);
  resolve_names(program, symbols, arena, workspace);
  check_types(program, symbols, workspace);
}

// "variable", "method" or "class".
inline std::string_view kind_of(const Declaration& declaration) {
  return declaration.is<Variable>() ? "variable" : declaration.is<Method>() ? "method" : "class";
}

}  // namespace t2c::woolite
