// A test that has been evaluated shows that the objects and elements which it looked at exist. So
// code that looks at no others, and does nothing, may run whichever way the test went.
#pragma once

#include <span>

#include "cgen/opt/choices.h"

namespace t2c::core {

using Statements = std::span<Expr* const>;

class Evidence {
 public:
  // The statements that have run just before the test may show more objects.
  Evidence(const Context& context, Expr& test, Statements before = {}) : context_(context) {
    const Effects effects = context.effects.of_tree(test);
    if (effects.has(Effects::kWrites) || effects.locals_written != 0) return;
    for (Expr* statement : before.last(std::min(before.size(), kMostBefore))) add(*statement);
    note(test);
  }

  // Such as a check for null, or `key = node.key()`. A method that only calculates shows nothing:
  // choose_values.cpp may have moved it to where its receiver is null.
  void add(Expr& statement) {
    Strict* strict = as_strict(statement);
    if (!strict) return objects_.clear();
    Expr* value = variable_set_by(statement) ? strict->operands[0] : &statement;
    const auto* call = value->as<Call>();
    const bool needs_object =
        call ? call->function->owner && !only_calculates(context_, *call->function)
             : value->is<GetField>() || is_null_check(value);
    const Variable* object = needs_object ? local_read_by(as_strict(*value)->operands[0]) : nullptr;
    if (object) objects_.insert(object);
    const uint64_t changed = context_.effects.of_tree(statement).locals_written;
    std::erase_if(objects_,
                  [&](const Variable* each) { return (changed & Effects::bit(each->id)) != 0; });
  }

  bool is_harmless(Expr& value) const {
    return !any_node(value, [this](Expr& node) { return !is_harmless_itself(node); });
  }

  bool shows(const Variable* object) const { return objects_.contains(object); }

  // After a statement that may have changed something.
  void forget(const Variable* local) {
    objects_.erase(local);
    elements_.clear();
  }

 private:
  static constexpr size_t kMostBefore = 4;      // statements
  static constexpr size_t kLargestGetter = 20;  // nodes

  void note(Expr& test) {
    if (const auto* logical = test.as<Logical>()) return note(*logical->left);
    const Strict* node = as_strict(test);
    if (!node) return;
    const auto* call = test.as<Call>();
    const bool looks_in = test.is<GetField>() || (call && call->function->owner);
    if (looks_in && local_read_by(node->operands[0]))
      objects_.insert(local_read_by(node->operands[0]));
    if (as_element(&test)) elements_.push_back(node);
    for (Expr* operand : node->operands) note(*operand);
  }

  bool is_harmless_itself(Expr& node) const {
    if (const auto* get = node.as<GetField>()) return is_not_null(get->operands[0]);
    if (const auto* call = node.as<Call>()) {
      const Function& getter = *call->function;
      return context_.effects.only_reads(getter) &&
             context_.calls.of[&getter].size <= kLargestGetter &&
             (!getter.owner || is_not_null(call->operands[0]));
    }
    if (as_operation(&node, Op::kDivide) || as_operation(&node, Op::kRemainder)) {
      const Expr* divisor = as_strict(node)->operands[1];
      return divisor->is<Constant>() && !is_zero(divisor);
    }
    return is_harmless_node(context_, node, [this](const Operation& each) { return exists(each); });
  }

  bool exists(const Operation& element) const {
    auto is_this = [&](const Strict* each) { return is_same_element(*each, element); };
    return context_.covered_elements.contains(&element) || std::ranges::any_of(elements_, is_this);
  }

  bool is_not_null(Expr* object) const {
    return shows(local_read_by(object)) || context_.nulls.is_never_null(*object);
  }

  const Context& context_;
  std::unordered_set<const Variable*> objects_;
  std::vector<const Strict*> elements_;
};

}  // namespace t2c::core
