// Each C header is a class, built as if it had been parsed. Its methods have no bodies.
#include "sema/foreign.h"

#include <unordered_map>

#include "sema/tool/check.h"

namespace t2c::tool {

List<Class*> make_foreign_classes(Arena& arena, Workspace& workspace) {
  constexpr Spelling kSpelling = {
      "program do object main Unit class extends var def return if else while println Int Bool "
      "String true false this new length Object Boolean"};
  const std::vector<ForeignClass> all = name_foreign_classes(workspace, kSpelling);
  List<Class*> classes;
  std::unordered_map<const CClass*, Class*> class_of;
  for (const ForeignClass& each : all) {
    Class* klass = class_of[each.klass] = classes.add(arena, arena.make<Class>()).back();
    klass->name = each.name;
    klass->type = {each.name.name.text(), klass};
    klass->foreign = each.klass;
  }

  for (const ForeignClass& each : all) {
    Class* owner = class_of[each.klass];
    auto type_of = [&](const CValue& value) -> TypeName {
      const Type* types[] = {&owner->type, &kInt, &kBool, &kString, &kIntArray, &kIntArray};
      return {{}, value.pointee ? &class_of[value.pointee]->type : types[value.kind]};
    };
    for (auto [name, function] : each.functions) {
      List<Variable*> parameters;
      for (const CValue& value : function->parameters) {
        const Identifier label = {workspace.names.intern(value.name), value.span};
        parameters.add(arena, arena.make<Variable>(value.span, label, type_of(value)));
      }
      auto* method =
          arena.make<Method>(name.span, name, parameters, type_of(function->result), nullptr);
      method->foreign = function;
      owner->methods.add(arena, method);
    }
  }
  return classes;
}

}  // namespace t2c::tool
