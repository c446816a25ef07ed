// The core's type for each of Hobbes's. A record is a class with no methods.
#pragma once

#include <unordered_map>

#include "ast/hobbes/ast.h"
#include "cgen/core/builder.h"

namespace t2c::hobbes {

class Types {
 public:
  explicit Types(core::Builder build);

  // Call it for each record's declaration, before the code in its scope is lowered.
  void add_fields(const TypeDeclaration& record);

  const core::Type* lower(const Type* type);
  core::Field* lower(const Field* field) const { return fields_.at(field); }

  // Arrays all the way down, as in `type t = array of t`. Making one takes an element, so none
  // ever exists: an expression of this type never finishes, and Int stands in for it.
  bool is_endless(const Type* type) { return type->array && lower(type) == &core::kInt; }

 private:
  core::Builder build_;
  std::unordered_map<const Type*, const core::Type*> types_;
  std::unordered_map<const Field*, core::Field*> fields_;
};

}  // namespace t2c::hobbes
