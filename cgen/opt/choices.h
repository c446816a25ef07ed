// What the passes that remove branches share: which code may run on either side of a test, and how
// a choice between two values is written.
#pragma once

#include "cgen/analysis/context.h"
#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"

namespace t2c::core {

// It has a value for all operands, once a sum no longer promises to be exact.
inline bool is_total(const Operation& operation) {
  using enum Op;
  constexpr Op kTotal[] = {kAdd,   kSubtract, kMultiply, kNegate, kNot,   kOffsetIndex,
                           kLeast, kGreatest, kChoose,   kBoth,   kEither};
  return is_comparison(operation.op) || std::ranges::count(kTotal, wrapping(operation.op)) > 0;
}

// Lets code run on either side of a test, which may be what kept a sum from overflowing.
inline Expr* for_either_side(Expr* code) {
  for_each_node(*code, [](Expr& node) {
    auto* sum = node.as<Operation>();
    if (sum) sum->op = sum->op == Op::kOffsetIndex ? Op::kAdd : wrapping(sum->op);
    for_each_child(node, [](Expr*& child) {
      if (Operation* cursor = as_operation(child, Op::kCursor)) child = cursor->operands[0];
    });
  });
  return code;
}

// Such as `max`, which the C compiler will inline.
inline bool only_calculates(const Context& context, const Function& callee) {
  constexpr size_t kLargest = 60;  // nodes
  return context.effects.of_calls[&callee].flags == 0 && !callee.is_dispatcher() &&
         context.calls.of[&callee].size <= kLargest;
}

// For `exists` below, where nothing vouches for any element.
inline bool no_element(const Operation&) { return false; }

// Even a method that only calculates may look at its receiver's class, to call another.
inline bool has_its_objects(const Context& context, const Call& call) {
  auto has = [&](const Variable* parameter, const Expr* argument) {
    return !parameter->is_never_null || context.nulls.is_never_null(*argument) ||
           !reads(*call.function->body, parameter);
  };
  return std::ranges::equal(call.function->parameters, call.operands, has);
}

// A node does nothing, and has a value whichever way a test goes, if its element exists.
template <class Exists>
bool is_harmless_node(const Context& context, Expr& node, const Exists& exists) {
  if (auto* get = node.as<GetField>()) return context.nulls.is_never_null(*get->operands[0]);
  if (auto* call = node.as<Call>())
    return only_calculates(context, *call->function) && has_its_objects(context, *call);
  const auto* operation = node.as<Operation>();
  if (!operation) return node.is<Read>() || node.is<Constant>();
  if (operation->op == Op::kElement) return exists(*operation);
  return operation->op == Op::kCursor || is_total(*operation);
}

template <class Exists>
bool is_harmless(const Context& context, Expr& value, const Exists& exists) {
  return !any_node(value, [&](Expr& node) { return !is_harmless_node(context, node, exists); });
}

// A sum may have been exact only in its branch, unless it is an index that a guard has covered.
inline Expr* anywhere(const Context& context, Expr* expr) {
  if (context.covered_elements.contains(expr)) return expr;
  if (auto* operation = expr->as<Operation>()) operation->op = wrapping(operation->op);
  for_each_child(*expr, [&](Expr* child) { anywhere(context, child); });
  return expr;
}

// With `&` and `|` for `&&` and `||`.
inline Expr* without_jumps(const Builder& at, Expr* test) {
  const auto* logical = test->as<Logical>();
  if (!logical) return test;
  return at.at(test->span)
      .operation(logical->is_and ? Op::kBoth : Op::kEither,
                 {without_jumps(at, logical->left), without_jumps(at, logical->right)});
}

// `value` if it adds something to the local that `start` reads, or takes something from it.
inline Operation* as_step_from(Expr* start, Expr* value) {
  auto* sum = value->as<Operation>();
  const bool steps = sum && (sum->op == Op::kAdd || sum->op == Op::kSubtract);
  return steps && local_read_by(start) && is_same(start, sum->operands[0]) ? sum : nullptr;
}

// A count or a total stays a plain sum: that is quicker, and the C compiler can use vectors for it.
inline Expr* choice_of(const Builder& at, Expr* test, Expr* then, Expr* otherwise) {
  const bool has_two = then->is<Operation>() && as_strict(*then)->operands.size() == 2;
  Expr* start = has_two ? as_strict(*then)->operands[0] : nullptr;
  if (start && as_step_from(start, then) && as_step_from(start, otherwise)) {
    Operation &sum = *then->as<Operation>(), &other = *otherwise->as<Operation>();
    Expr* amount = other.operands[1];
    if (other.op != sum.op) amount = at.operation(Op::kNegate, {amount});
    sum.operands[1] = at.operation(Op::kChoose, {test, sum.operands[1], amount});
    return &sum;
  }
  if (Operation* sum = as_step_from(otherwise, then)) {
    sum->operands[1] = at.operation(Op::kChoose, {test, sum->operands[1], at.integer(0)});
    return sum;
  }
  if (Operation* sum = as_step_from(then, otherwise)) {
    sum->operands[1] = at.operation(Op::kChoose, {test, at.integer(0), sum->operands[1]});
    return sum;
  }
  return at.operation(Op::kChoose, {test, then, otherwise});
}

}  // namespace t2c::core
