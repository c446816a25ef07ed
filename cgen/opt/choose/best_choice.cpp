// The C compiler has vectors for a running minimum, maximum or sum, but not for a running choice.
// So a choice is brought into one of those forms if it can be.
#include "cgen/opt/choose/best_choice.h"

#include "cgen/analysis/extremes.h"
#include "cgen/opt/choices.h"

namespace t2c::core {
namespace {

// A call of the program's own `min` or `max` as an operation, and any other value as it is.
Expr* without_call(const Builder& at, Expr* value) {
  const auto* call = value->as<Call>();
  const std::optional<Op> op = call ? extreme_given_by(*call->function) : std::nullopt;
  return op ? at.operation(*op, {call->operands.end()[-2], call->operands.back()}) : value;
}

// `test ? max(best, x) : best` is `max(best, test ? x : INT32_MIN)`. Null for other choices.
Expr* with_test_inside(const Builder& at, const RoundValues& values, Expr* test, Expr* then,
                       Expr* best) {
  auto* extreme = without_call(at, then)->as<Operation>();
  if (!extreme || (extreme->op != Op::kLeast && extreme->op != Op::kGreatest)) return nullptr;
  const size_t side = values.are_same(extreme->operands[0], best) ? 1 : 0;
  if (!values.are_same(extreme->operands[1 - side], best)) return nullptr;
  Expr* loser = at.integer(extreme->op == Op::kLeast ? INT32_MAX : INT32_MIN);
  extreme->operands[side] = at.operation(Op::kChoose, {test, extreme->operands[side], loser});
  return extreme;
}

}  // namespace

Expr* as_extreme(const Builder& at, const RoundValues& values, Expr* test, Expr* then,
                 Expr* otherwise) {
  const auto* order = test->as<Operation>();
  if (!order || order->op < Op::kLess || !is_comparison(order->op)) return nullptr;
  Expr *left = order->operands[0], *right = order->operands[1];
  auto are_compared = [&](Expr* one, Expr* other) {
    return values.are_same(left, one) && values.are_same(right, other);
  };
  const bool is_less = order->op <= Op::kLessOrEqual, in_order = are_compared(then, otherwise);
  if (!in_order && !are_compared(otherwise, then)) return nullptr;
  return at.operation(is_less == in_order ? Op::kLeast : Op::kGreatest, {left, right});
}

Expr* best_choice(const Builder& at, const RoundValues& values, Expr* test, Expr* then,
                  Expr* otherwise) {
  if (const Operation* negation = as_operation(test, Op::kNot))
    return best_choice(at, values, negation->operands[0], otherwise, then);
  if (Expr* extreme = as_extreme(at, values, test, then, otherwise)) return extreme;
  if (const Operation* both = as_operation(test, Op::kBoth)) {
    if (Expr* extreme = as_extreme(at, values, both->operands[1], then, otherwise))
      return best_choice(at, values, both->operands[0], extreme, otherwise);
  }
  Expr* extreme = with_test_inside(at, values, test, then, otherwise);
  return extreme ? extreme : choice_of(at, test, then, otherwise);
}

}  // namespace t2c::core
