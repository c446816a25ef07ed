// Each C type either has a twin in every language, or is an obstacle. docs/calling-c.md has the
// table.
#include "sema/c/interface.h"

#include <fmt/format.h>

#include <unordered_map>

namespace t2c::c {
namespace {

struct Obstacle {
  std::string words;
};

bool points(const Type& type) { return type.kind == Type::kPointer || type.kind == Type::kArray; }

std::string spelling_of(const Type& whole) {
  constexpr size_t kMostStars = 4;
  std::string stars;
  const Type* type = &whole;
  for (; type->spelling.empty() && points(*type); type = type->inner) {
    if (stars.size() < kMostStars) stars += '*';
  }
  if (type->spelling.empty()) return "a function";
  return fmt::format("`{}{}{}{}`", type->is_const && !stars.empty() ? "const " : "", type->spelling,
                     stars.empty() ? "" : " ", stars);
}

std::string_view trouble_with_pointer_to(const Type& inner, bool is_result) {
  if (inner.kind == Type::kFunction) return "and C cannot call the program back";
  if (inner.kind == Type::kChar) return "and only `const char *` is a string";
  if (inner.kind == Type::kUnknown) return "which no header that was found declares";
  if (inner.kind == Type::kRecord) return "and only a struct with no visible fields can be held";
  if (!is_result && (inner.kind == Type::kByte || inner.kind == Type::kInt32)) {
    return "with no `size_t` after it for the length";
  }
  return "a pointer that no type of the program's matches";
}

std::string_view trouble_with(const Type& type, bool is_result) {
  if (points(type)) return trouble_with_pointer_to(*type.inner, is_result);
  switch (type.kind) {
    case Type::kWideInteger: return "which has more than 32 bits";
    case Type::kFloat: return "and the program has no fractions";
    case Type::kRecord: return "and a struct cannot be passed whole";
    case Type::kFunction: return "and C cannot call the program back";
    default: return "which no header that was found declares";
  }
}

std::string_view obstacle_of(Declaration::Kind kind) {
  switch (kind) {
    case Declaration::kVariable: return "it is a variable, not a function";
    case Declaration::kWideConstant: return "its value has more than 32 bits";
    case Declaration::kMacroWithParameters: return "it is a macro, so its parameters have no types";
    case Declaration::kOtherMacro: return "it is a macro that is not an integer constant";
    case Declaration::kUnreadable: return "its declaration could not be understood";
    default: return "";
  }
}

class InterfaceMaker {
 public:
  explicit InterfaceMaker(CInterface& interface) : interface_(interface) {}

  void fill(CClass& klass, const Header& header) {
    klass.span = header.span;
    for (const Declaration& declaration : header.declarations) {
      CFunction& function = klass.functions.emplace_back(translate(declaration));
      function.is_built_in = klass.kind == CClass::kBuiltInHeader;
      function.wrapper = (function.is_built_in ? "rt_" : "rt_c_") + function.name;
    }
  }

 private:
  CFunction translate(const Declaration& declaration) {
    CFunction function{std::string(declaration.name.text), declaration.name.span};
    function.obstacle = obstacle_of(declaration.kind);
    function.is_constant = declaration.kind == Declaration::kConstant;
    if (function.is_constant) function.result = {CValue::kInteger};
    if (declaration.kind != Declaration::kFunction) return function;
    try {
      std::vector<CValue> parameters = parameters_of(*declaration.type);
      function.result = result_of(*declaration.type->inner);
      function.parameters = std::move(parameters);
    } catch (const Obstacle& obstacle) {
      function.obstacle = obstacle.words;
    }
    return function;
  }

  CValue result_of(const Type& type) {
    if (type.kind == Type::kVoid) return {};
    CValue result = value_of(type);
    if (result.kind != CValue::kNothing) return result;
    throw Obstacle{fmt::format("it returns {}, {}", spelling_of(type), trouble_with(type, true))};
  }

  std::vector<CValue> parameters_of(const Type& function) {
    if (function.is_variadic) throw Obstacle{"it takes a varying number of arguments"};
    std::vector<CValue> values;
    const List<Parameter>& parameters = function.parameters;
    for (size_t i = 0; i < parameters.size(); ++i) {
      const Type& type = *parameters[i].type;
      const bool has_count =
          i + 1 < parameters.size() && parameters[i + 1].type->kind == Type::kSize;
      CValue& value = values.emplace_back(has_count ? array_or_value_of(type) : value_of(type));
      if (value.kind == CValue::kNothing) {
        throw Obstacle{fmt::format("parameter {} is {}, {}", i + 1, spelling_of(type),
                                   trouble_with(type, false))};
      }
      const std::string_view name = parameters[i].name.text;
      value.name = name.empty() ? fmt::format("argument{}", values.size()) : std::string(name);
      value.span = parameters[i].span;
      if (value.is_array()) ++i;
    }
    return values;
  }

  CValue array_or_value_of(const Type& type) {
    const Type::Kind element = points(type) ? type.inner->kind : Type::kUnknown;
    if (element != Type::kInt32 && element != Type::kByte) return value_of(type);
    return {.kind = element == Type::kByte ? CValue::kBytes : CValue::kInts,
            .is_const = type.inner->is_const};
  }

  // kNothing if there is no twin.
  CValue value_of(const Type& type) {
    if (type.kind == Type::kBool) return {CValue::kBool};
    if (type.kind == Type::kEnum)
      return {.kind = CValue::kInteger, .cast = std::string(type.spelling)};
    if (type.is_integer()) return {CValue::kInteger};
    if (!points(type)) return {};
    const Type& inner = *type.inner;
    if (inner.kind == Type::kChar && inner.is_const) return {CValue::kText};
    if (!inner.record || inner.record->is_complete) return {};
    const Record& record = *inner.record;
    return {.kind = CValue::kPointer,
            .pointee = class_of(record),
            .cast = fmt::format("{} {} *", record.is_union ? "union" : "struct", record.tag.text)};
  }

  const CClass* class_of(const Record& record) {
    const CClass*& klass = opaque_[&record];
    if (!klass) {
      interface_.classes.push_back(
          {CClass::kOpaque, std::string(record.tag.text), record.tag.span});
      klass = &interface_.classes.back();
    }
    return klass;
  }

  CInterface& interface_;
  std::unordered_map<const Record*, const CClass*> opaque_;
};

}  // namespace

void make_interface(const Headers& headers, CInterface& into) {
  InterfaceMaker maker(into);
  for (size_t i = 0; i < headers.all.size(); ++i) maker.fill(into.classes[i], headers.all[i]);
  for (std::string_view name : headers.names) into.names.emplace(name);
}

}  // namespace t2c::c
