// What C headers offer joins the standard library. An opaque struct is a record with no fields.
#include "sema/foreign.h"

#include <unordered_map>

#include "sema/hobbes/check.h"

namespace t2c::hobbes {

std::vector<Declaration*> foreign_declarations(Arena& arena, Workspace& workspace) {
  constexpr Spelling kSpelling = {
      .reserved =
          "let in end var function type array of new nil if then else endif while for to do done "
          "break print flush getchar ord char size substring concat not exit",
      .keeps_prefix = true};
  const std::vector<ForeignClass> all = name_foreign_classes(workspace, kSpelling);
  std::vector<Declaration*> declarations;
  std::unordered_map<const CClass*, const Type*> records;
  for (const ForeignClass& each : all) {
    if (!each.klass->is_opaque()) continue;
    auto* record = make_node<TypeDeclaration>(arena, each.name.span, each.name,
                                              TypeDeclaration::kRecord, TypeName());
    record->type = records[each.klass] = arena.make<Type>(each.name.name.text(), record);
    record->foreign = each.klass;
    declarations.push_back(record);
  }

  auto type_of = [&](const CValue& value) -> TypeName {
    const Type* types[] = {&kNoValue, &kInt, &kInt, &kString, &kAnyIntArray, &kAnyIntArray};
    return {{}, value.pointee ? records[value.pointee] : types[value.kind]};
  };
  for (const ForeignClass& each : all) {
    for (auto [name, foreign] : each.functions) {
      List<Variable*> parameters;
      for (const CValue& value : foreign->parameters) {
        const Identifier label = {workspace.names.intern(value.name), value.span};
        parameters.add(arena, make_node<Variable>(arena, value.span, Variable::kParameter, label,
                                                  type_of(value)));
      }
      auto* function = make_node<Function>(arena, name.span, name, parameters,
                                           type_of(foreign->result), nullptr);
      function->foreign = foreign;
      declarations.push_back(function);
    }
  }
  return declarations;
}

}  // namespace t2c::hobbes
