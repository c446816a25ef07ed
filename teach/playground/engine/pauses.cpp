// A family is settled once all that it calls are, starting from those that call nothing.
#include "teach/playground/engine/pauses.h"

namespace t2c::core {
namespace {

bool makes_object(Expr& node) {
  const auto* operation = node.as<Operation>();
  if (!operation) return node.is<New>();
  const Op op = operation->op;
  return op == Op::kNewArray || op == Op::kCopy || op == Op::kConcatenate || op == Op::kSubstring ||
         op == Op::kBytesOfText;
}

}  // namespace

const Function& family_of(const Function& function) {
  const Function* first = &function;
  while (first->overridden) first = first->overridden;
  return *first;
}

Pauses::Pauses(const Program& program) {
  for (const Function* function : program.functions) {
    Family& family = families_[&family_of(*function)];
    family.members.push_back(function);
    for_each_node(*function->body, [&](Expr& node) {
      const auto* call = node.as<Call>();
      if (!call) return;
      families_[&family_of(*call->function)].callers.push_back(&family);
      ++family.unsettled_calls;
    });
  }
  std::vector<Family*> ready;
  for (auto& [first, family] : families_) {
    if (family.unsettled_calls == 0) ready.push_back(&family);
  }
  while (!ready.empty()) {
    Family& family = *ready.back();
    ready.pop_back();
    settle(family);
    for (Family* caller : family.callers) {
      if (--caller->unsettled_calls == 0) ready.push_back(caller);
    }
  }
}

void Pauses::settle(Family& family) const {
  family.is_generator = family.allocates = false;
  for (const Function* member : family.members) {
    family.allocates |= allocates(*member->body);
    for_each_node(*member->body, [&](Expr& node) {
      const auto* call = node.as<Call>();
      family.is_generator = family.is_generator || (call && is_generator(*call->function)) ||
                            as_operation(&node, Op::kCallC) || (node.is<Loop>() && allocates(node));
    });
  }
}

bool Pauses::allocates(Expr& code) const {
  bool found = false;
  for_each_node(code, [&](Expr& node) {
    const auto* call = node.as<Call>();
    found |= call ? of(*call->function).allocates : makes_object(node);
  });
  return found;
}

}  // namespace t2c::core
