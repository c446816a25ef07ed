// Each C header is a class beside the outermost one. Its methods have no bodies.
#include "sema/foreign.h"

#include <unordered_map>

#include "sema/woolite/check.h"

namespace t2c::woolite {

List<Class*> make_foreign_classes(Arena& arena, Workspace& workspace) {
  constexpr Spelling kSpelling = {
      .reserved = "class extends int void if else while for return new null this super length",
      .lacks_underscores = true};
  const std::vector<ForeignClass> all = name_foreign_classes(workspace, kSpelling);
  List<Class*> classes;
  std::unordered_map<const CClass*, Class*> class_of;
  for (const ForeignClass& each : all) {
    Class* klass = class_of[each.klass] = make_node<Class>(
        arena, each.name.span, Inheriting<Class>(), each.name, Identifier(), List<Declaration*>());
    klass->foreign = each.klass;
    classes.add(arena, klass);
  }

  auto type_of = [&](const CValue& value) -> TypeName {
    constexpr Type kTypes[] = {kVoid, kInt, kInt, kIntArray, kIntArray, kIntArray};
    return {
        value.span, {}, 0, value.pointee ? class_of[value.pointee]->type() : kTypes[value.kind]};
  };
  for (const ForeignClass& each : all) {
    for (auto [name, function] : each.functions) {
      List<Variable*> parameters;
      for (const CValue& value : function->parameters) {
        const Identifier label = {workspace.names.intern(value.name), value.span};
        parameters.add(arena, make_node<Variable>(arena, value.span, type_of(value), label));
      }
      auto* method =
          make_node<Method>(arena, name.span, type_of(function->result), name, parameters, nullptr);
      method->owner = class_of[each.klass];
      method->foreign = function;
      method->owner->members.add(arena, method);
    }
  }
  return classes;
}

}  // namespace t2c::woolite
