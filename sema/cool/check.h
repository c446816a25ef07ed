// The meaning of a COOL program, in three passes over the tree. Each decorates it for the next,
// and goes on after an error, leaving the type unknown so that one mistake is reported once.
#pragma once

#include "ast/cool/ast.h"
#include "sema/scopes.h"
#include "support/workspace.h"

namespace t2c::cool {

// What the first pass finds, for the others to look names up in.
struct Symbols {
  Scopes<Class> classes;
  MemberTable<Class, Variable> attributes;
  MemberTable<Class, Method> methods;
};

// Object, IO, Int, Bool and String, with Object first.
std::vector<Class*> make_basic_classes(Program& program, Arena& arena, Names& names);
std::vector<Class*> make_foreign_classes(const Program& program, Arena& arena,
                                         Workspace& workspace);

Symbols declare_classes(Program& program, Arena& arena, Workspace& workspace);
void resolve_names(const Program& program, const Symbols& symbols, Workspace& workspace);
void check_types(const Program& program, const Symbols& symbols, Workspace& workspace);

// Resolves types as they are written in the text of one class, and reports those that are wrong.
struct TypeResolver {
  void resolve(TypeName& written) const;

  // `role` names a place where SELF_TYPE may not stand.
  void resolve_class(TypeName& written, std::string_view role) const;

  // Also refuses the name `self`. `kind` is "an attribute", "a parameter" and so on.
  void resolve(Variable& variable, std::string_view kind, bool allows_self_type) const;

  const Symbols& symbols;
  Workspace& workspace;
  Class* klass;
};

// Reports the use of a private attribute or method outside the text of its class.
template <class Member>
void check_access(const Member& member, Span use, const Class* user, Diagnostics& diagnostics) {
  if (!member.is_private || member.owner == user) return;
  diagnostics.error(use, "`{}` is private to class `{}`", member.name, member.owner->name)
      .note(member.name.span, "it is declared here");
}

inline void check(Program& program, Arena& arena, Workspace& workspace) {
  const Symbols symbols = declare_classes(program, arena, workspace);
  resolve_names(program, symbols, workspace);
  check_types(program, symbols, workspace);
}

}  // namespace t2c::cool
