// Each C header is a class, built as if it had been parsed. Its methods have no bodies, and their
// types have no names to look up, since the program may hide those.
#include "sema/foreign.h"

#include <unordered_map>

#include "sema/cool/check.h"

namespace t2c::cool {

std::vector<Class*> make_foreign_classes(const Program& program, Arena& arena,
                                         Workspace& workspace) {
  constexpr Spelling kSpelling = {
      .reserved =
          "class* inherits* if* then* else* fi* while* loop* pool* let* in* case* of* esac* new* "
          "isvoid* not* true* false* import public private for and or BREAK CONTINUE abort "
          "type_name copy Object IO Int Bool String Main",
      .starts_small = true};
  const std::vector<ForeignClass> all = name_foreign_classes(workspace, kSpelling);
  std::vector<Class*> classes;
  std::unordered_map<const CClass*, Class*> class_of;
  for (const ForeignClass& each : all) {
    Class* klass = class_of[each.klass] = classes.emplace_back(arena.make<Class>());
    klass->parent = program.object_class;
    klass->name = each.name;
    klass->foreign = each.klass;
  }

  for (const ForeignClass& each : all) {
    Class* owner = class_of[each.klass];
    auto type_of = [&](const CValue& value) -> TypeName {
      const Type array = {.klass = program.int_class, .is_array = true};
      const Type types[] = {{.klass = owner, .is_self = true},
                            {program.int_class},
                            {program.bool_class},
                            {program.string_class},
                            array,
                            array};
      return {{}, value.pointee ? Type{class_of[value.pointee]} : types[value.kind]};
    };
    for (auto [name, function] : each.functions) {
      List<Variable*> parameters;
      for (const CValue& value : function->parameters) {
        const Identifier label = {workspace.names.intern(value.name), value.span};
        parameters.add(arena, make_node<Variable>(arena, value.span, label, type_of(value)));
      }
      auto* method =
          arena.make<Method>(name.span, name, parameters, type_of(function->result), nullptr);
      method->foreign = function;
      owner->features.add(arena, {.span = name.span, .method = method});
    }
  }
  return classes;
}

}  // namespace t2c::cool
