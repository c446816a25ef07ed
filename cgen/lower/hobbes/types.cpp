// Types are lowered when first asked for. A chain of array types can be as long as the program,
// so it is followed by a loop.
#include "cgen/lower/hobbes/types.h"

namespace t2c::hobbes {

Types::Types(core::Builder build)
    : build_(build),
      types_{{&kInt, &core::kInt},
             {&kString, &core::kString},
             {&kNoValue, &core::kVoid},
             {&kNil, &core::kVoid}} {}

void Types::add_fields(const TypeDeclaration& record) {
  core::Class* klass = lower(record.type)->klass;
  for (const Field* field : record.fields) {
    fields_[field] = build_.at(field->name.span)
                         .add_field(klass, field->name.name.text(), lower(field->declared.type));
  }
}

const core::Type* Types::lower(const Type* type) {
  std::vector<const Type*> arrays;
  for (; type->array && !types_.contains(type); type = type->array->other.type) {
    types_[type] = &core::kInt;  // it stays if the chain comes back here
    arrays.push_back(type);
  }
  const core::Type*& innermost = types_[type];
  if (!innermost) {
    innermost = &build_.at(type->record->name.span).add_class(type->name)->type;
    innermost->klass->foreign = type->record->foreign;
  }
  const core::Type* lowered = innermost;
  if (type->array && lowered == &core::kInt) return lowered;
  for (; !arrays.empty(); arrays.pop_back()) {
    lowered = types_[arrays.back()] = build_.array_of(lowered);
  }
  return lowered;
}

}  // namespace t2c::hobbes
