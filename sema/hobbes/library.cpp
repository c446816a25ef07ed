// The standard library is made of ordinary declarations, so a program can hide any of them.
#include "sema/hobbes/check.h"

namespace t2c::hobbes {

std::vector<Declaration*> standard_library(Arena& arena, Names& names) {
  std::vector<Declaration*> library;
  auto named = [&](std::string_view name) { return Identifier{names.intern(name), {}}; };

  for (const Type* type : {&kInt, &kString}) {
    auto* declaration = make_node<TypeDeclaration>(arena, {}, named(type->name),
                                                   TypeDeclaration::kAlias, TypeName());
    declaration->type = type;
    library.push_back(declaration);
  }

  auto add = [&](Builtin builtin, std::string_view name, const std::vector<const Type*>& takes,
                 const Type* gives) {
    List<Variable*> parameters;
    for (const Type* type : takes) {
      parameters.add(arena, make_node<Variable>(arena, {}, Variable::kParameter, Identifier(),
                                                TypeName{{}, type}));
    }
    library.push_back(make_node<Function>(arena, {}, named(name), parameters, TypeName{{}, gives},
                                          nullptr, builtin));
  };
  add(Builtin::kPrint, "print", {&kString}, &kNoValue);
  add(Builtin::kFlush, "flush", {}, &kNoValue);
  add(Builtin::kGetchar, "getchar", {}, &kString);
  add(Builtin::kOrd, "ord", {&kString}, &kInt);
  add(Builtin::kChar, "char", {&kInt}, &kString);
  add(Builtin::kSize, "size", {&kString}, &kInt);
  add(Builtin::kSubstring, "substring", {&kString, &kInt, &kInt}, &kString);
  add(Builtin::kConcat, "concat", {&kString, &kString}, &kString);
  add(Builtin::kNot, "not", {&kInt}, &kInt);
  add(Builtin::kExit, "exit", {&kInt}, &kNoValue);
  return library;
}

}  // namespace t2c::hobbes
