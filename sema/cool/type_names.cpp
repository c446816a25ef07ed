// From a type as it is written to the class that it means. SELF_TYPE is allowed only where its
// meaning can follow `self`: for a result, an attribute, a `let` variable, and after `new`.
#include "sema/board_hint.h"
#include "sema/cool/check.h"

namespace t2c::cool {

void TypeResolver::resolve(TypeName& written) const {
  const Identifier name = written.name;
  if (!name.name) return;
  if (name.name == "SELF_TYPE") {
    written.type = {.klass = klass, .is_self = true};
    return;
  }
  written.type = {symbols.classes.find(name.name)};
  if (const Class* found = written.type.klass) {
    if (workspace.diagnostics.doubts(found->name.span)) written.type = {};
    return;
  }
  if (workspace.damage.may_hide(name.name)) return;

  NearestName nearest(name.name.text());
  symbols.classes.offer_names(nearest).offer("SELF_TYPE");
  const std::string_view meant = name.name == "Boolean"   ? "Bool"
                                 : name.name == "Integer" ? "Int"
                                 : name.name == "Void"    ? "Object"
                                                          : nearest.best();
  Diagnostic& error = workspace.diagnostics.error(name.span, "there is no class `{}`", name);
  if (!advise_on_board(error, name.name.text())) error.suggest(meant);
}

void TypeResolver::resolve_class(TypeName& written, std::string_view role) const {
  if (written.name.name != "SELF_TYPE") return resolve(written);
  workspace.diagnostics.error(written.name.span, "{} cannot be `SELF_TYPE`", role)
      .hint("name a class");
}

void TypeResolver::resolve(Variable& variable, std::string_view kind, bool allows_self_type) const {
  if (variable.name.name == "self") {
    workspace.diagnostics.error(variable.name.span, "{} cannot be named `self`", kind)
        .hint("`self` is always the current object");
  }
  if (variable.is_array) {
    resolve_class(variable.declared, "the elements of an array");
    variable.declared.type.is_array = true;
  } else if (allows_self_type) {
    resolve(variable.declared);
  } else {
    resolve_class(variable.declared, fmt::format("the type of {}", kind));
  }
}

}  // namespace t2c::cool
