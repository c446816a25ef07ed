// A temporary is named after its value: the field, the method or the class that it comes from, or
// else the kind of operation. NameScope numbers those that come out alike.
#include "cgen/print/temporaries.h"

#include <cctype>

#include "cgen/analysis/shapes.h"

namespace t2c::core {
namespace {

std::string in_small_letters(std::string_view name) {
  std::string word(name.substr(0, 32));
  for (char& letter : word) {
    if (!std::isupper(static_cast<unsigned char>(letter))) break;
    letter = static_cast<char>(std::tolower(letter));
  }
  return word;
}

std::string word_for(const Type* type) {
  if (type->klass)
    return type->klass->name == "Main" ? "program" : in_small_letters(type->klass->name);
  if (type->element) return "array";
  return type == &kString ? "text" : type == &kBool ? "truth" : "value";
}

// `getName` gives a name. A method such as `init` most likely gives its own object.
std::string word_for(const Call& call) {
  std::string_view name = call.function->name;
  if (call.type->klass && (call.type->klass == call.function->owner || name.starts_with("init")))
    return word_for(call.type);
  if (name.starts_with("get") && name.size() > 3 &&
      !std::islower(static_cast<unsigned char>(name[3]))) {
    name.remove_prefix(name[3] == '_' && name.size() > 4 ? 4 : 3);
  }
  return in_small_letters(name);
}

std::string word_for(const Operation& operation) {
  switch (wrapping(operation.op)) {
    case Op::kAdd: return "sum";
    case Op::kSubtract: return "difference";
    case Op::kMultiply: return "product";
    case Op::kDivide: return "quotient";
    case Op::kRemainder: return "remainder";
    case Op::kLength:
    case Op::kTextLength: return "length";
    case Op::kElement: return operation.type->element ? "row" : "element";
    case Op::kReadByte:
    case Op::kFirstByte: return "byte";
    case Op::kHeapMark: return "mark";
    case Op::kReadLine: return "line";
    case Op::kReadNumber:
    case Op::kReadNumberLine: return "number";
    default: return word_for(operation.type);
  }
}

std::string word_for(const Expr& value, const Type* type) {
  if (const auto* call = value.as<Call>()) return word_for(*call);
  if (const auto* operation = value.as<Operation>()) return word_for(*operation);
  if (const auto* get = value.as<GetField>()) return std::string(get->field->name);
  const auto* read = value.as<Read>();
  if (read && !read->variable->name.empty()) return "old_" + std::string(read->variable->name);
  return word_for(value.is<New>() ? value.type : type);
}

}  // namespace

TemporaryNames::TemporaryNames(const Function& function) {
  for (const Variable* parameter : function.parameters) authors_.insert(parameter->name);
  for_each_node(*function.body, [this](Expr& node) {
    const Variable* declared = node.is<Declare>() ? variable_set_by(node) : nullptr;
    if (declared && !declared->name.empty()) authors_.insert(declared->name);
    if (const Operation* element = as_element(&node)) {
      const Variable* index = local_read_by(element->operands[1]);
      if (index && index->name.empty()) indices_.insert(index);
    }
  });
}

std::string TemporaryNames::wish_for(const Declare& declare) const {
  const Variable* variable = declare.variable;
  return apart_from_authors(
      indices_.contains(variable) ? "index" : word_for(*declare.operands[0], variable->type));
}

std::string TemporaryNames::wish_for_storage(const Class* klass) const {
  return apart_from_authors(in_small_letters(klass->name) + "_storage");
}

std::string TemporaryNames::apart_from_authors(const std::string& name) const {
  return authors_.contains(name) ? "the_" + name : name;
}

}  // namespace t2c::core
