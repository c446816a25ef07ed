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

// `value` if it adds something to the local that `start` reads, or takes something from it.
inline Operation* as_step_from(Expr* start, Expr* value) {
  auto* sum = value->as<Operation>();
  const bool steps = sum && (sum->op == Op::kAdd || sum->op == Op::kSubtract);
  return steps && local_read_by(start) && is_same(start, sum->operands[0]) ? sum : nullptr;
}

// A count or a total stays a plain sum: that is quicker, and the C compiler can use vectors for it.
inline Expr* choice_of(const Builder& at, Expr* test, Expr* then, Expr* otherwise) {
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
