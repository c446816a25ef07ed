// A temporary is named after the field, the variable or the method that its value comes from, or
// the field or the parameter that it goes to; or else after its operation or its class. Of two with
// one name, the second takes the first's place if that is done with, and otherwise gets a number.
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
  return type == &kString ? "text" : type == &kBool ? "condition" : "value";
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
    case Op::kChooseObject: return "chosen";
    case Op::kHeapMark: return "mark";
    case Op::kReadLine: return "line";
    case Op::kReadNumber:
    case Op::kReadNumberLine: return "number";
    default: return word_for(operation.type);
  }
}

}  // namespace

TemporaryNames::TemporaryNames(const Function& function, const EffectTable& effects)
    : effects_(effects), facts_(function.variable_count) {
  for (const Variable* parameter : function.parameters) authors_.insert(parameter->name);
  for_each_node(*function.body, [this](Expr& node) { note(node); });
  for (size_t i = 0; i < temporaries_.size(); ++i) {
    Facts& facts = facts_[temporaries_[i]->id];
    facts.wish = choose_wish(facts);
    facts.predecessor = find_predecessor(i);
    if (facts.predecessor) facts_[facts.predecessor->id].is_assigned = true;
  }
}

void TemporaryNames::note(Expr& node) {
  if (const Variable* local = local_read_by(&node)) {
    facts_[local->id].last_read_at = ++clock_;
  } else if (const auto* block = node.as<Block>()) {
    for (const Expr* item : block->items) {
      const auto* declare = item->as<Declare>();
      if (!declare || !declare->variable->name.empty()) continue;
      facts_[declare->variable->id].declare = declare;
      facts_[declare->variable->id].block = block;
      temporaries_.push_back(declare->variable);
    }
  } else if (const auto* declare = node.as<Declare>()) {
    facts_[declare->variable->id].set_at = ++clock_;
    if (!declare->variable->name.empty()) authors_.insert(declare->variable->name);
  } else if (const auto* assign = node.as<Assign>(); assign && !assign->variable->is_global()) {
    facts_[assign->variable->id].is_assigned = true;
  } else if (const Strict* user = as_strict(node)) {
    note_destinations(*user);
  }
}

void TemporaryNames::note_destinations(const Strict& user) {
  for (size_t i = 0; i < user.operands.size(); ++i) {
    const Variable* local = local_read_by(user.operands[i]);
    if (!local || !local->name.empty()) continue;
    Facts& facts = facts_[local->id];
    if (const auto* call = user.as<Call>()) {
      const std::string_view name = call->function->parameters[i]->name;
      if ((i > 0 || !call->function->owner) && name.size() > 1) facts.parameter = name;
    } else if (const auto* set = user.as<SetField>(); set && i == 1) {
      facts.field = set->field->name;
    } else if (const auto* assign = user.as<Assign>()) {
      facts.field = assign->variable->name;  // a global is as good
    } else if (user.is<New>()) {
      facts.field = user.type->klass->fields[i]->name;
    } else if (const auto* operation = user.as<Operation>(); operation && i == 1) {
      facts.is_index |= operation->op == Op::kElement || operation->op == Op::kSetElement;
    }
  }
}

std::string TemporaryNames::choose_wish(const Facts& facts) const {
  const Expr& value = *facts.declare->operands[0];
  if (facts.is_index) return apart_from_authors("the_", "index");
  if (const auto* get = value.as<GetField>()) return apart_from_authors("the_", get->field->name);
  if (const auto* read = value.as<Read>(); read && !read->variable->name.empty())
    return apart_from_authors("the_", "old_" + std::string(read->variable->name));
  if (!facts.field.empty()) return apart_from_authors("new_", in_small_letters(facts.field));
  std::string word = value.is<Call>() ? word_for_result(*value.as<Call>()) : "";
  if (word.empty() && !facts.parameter.empty()) return apart_from_authors("new_", facts.parameter);
  if (word.empty()) {
    word = value.is<Operation>() ? word_for(*value.as<Operation>()) : word_for(value.type);
  }
  return apart_from_authors("the_", word);
}

// `getName()` gives a `name`, and `left.size()` a `left_size`. A method that changes things is more
// likely a verb. One such as `init` or `plus` gives another of its class, and its name says
// nothing.
std::string TemporaryNames::word_for_result(const Call& call) const {
  const Function& callee = *call.function;
  std::string_view name = callee.name;
  const std::string_view receiver = callee.owner ? name_in_source(*call.operands[0]) : "";
  const bool is_query = call.operands.size() == 1 && !receiver.empty();
  if (call.type->klass &&
      (name.starts_with("init") || (call.type->klass == callee.owner && !is_query)))
    return "";
  if (name.starts_with("get") && name.size() > 3 &&
      !std::islower(static_cast<unsigned char>(name[3]))) {
    name.remove_prefix(name[3] == '_' && name.size() > 4 ? 4 : 3);
  } else if (call.type == &kInt && effects_.of_calls[&callee].has(Effects::kWrites)) {
    return (receiver.empty() ? in_small_letters(name) : in_small_letters(receiver)) + "_result";
  }
  return (receiver.empty() ? "" : in_small_letters(receiver) + '_') + in_small_letters(name);
}

// Of the field or the variable that is read, if it is not the function's own receiver.
std::string_view TemporaryNames::name_in_source(const Expr& value) const {
  if (const auto* get = value.as<GetField>()) return get->field->name;
  const Variable* variable = value.is<Read>() ? value.as<Read>()->variable : nullptr;
  if (!variable || variable->is_receiver) return "";
  if (!variable->name.empty() || variable->is_global()) return variable->name;
  const Declare* declare = of(variable).declare;
  const auto* get = declare ? declare->operands[0]->as<GetField>() : nullptr;
  return get ? get->field->name : "";
}

// Only within a block, so that no loop can lead back to a read of the old value. Numbers are left
// alone, since their widths may differ, and so is a mere copy, which could come out as `x = x`.
const Variable* TemporaryNames::find_predecessor(size_t position) const {
  constexpr size_t kFurthest = 16;
  const Variable* temporary = temporaries_[position];
  const Facts& facts = of(temporary);
  Expr* value = facts.declare->operands[0];
  if (!temporary->type->is_reference() || facts.is_assigned || value->is<Read>() ||
      value->is<Constant>() || as_operation(value, Op::kCast))
    return nullptr;
  for (size_t i = position - std::min(position, kFurthest); i < position; ++i) {
    const Facts& old = of(temporaries_[i]);
    if (old.block == facts.block && temporaries_[i]->type == temporary->type && !old.is_assigned &&
        old.set_at < old.last_read_at && old.last_read_at < facts.set_at && old.wish == facts.wish)
      return temporaries_[i];
  }
  return nullptr;
}

std::string TemporaryNames::wish_for_storage(const Class* klass) const {
  return apart_from_authors("the_", in_small_letters(klass->name) + "_storage");
}

std::string TemporaryNames::apart_from_authors(std::string_view prefix,
                                               std::string_view name) const {
  return std::string(authors_.contains(name) ? prefix : "").append(name);
}

}  // namespace t2c::core
