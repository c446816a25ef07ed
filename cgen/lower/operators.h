// The core's form of the operators that the languages share.
#pragma once

#include "ast/operator.h"
#include "cgen/core/builder.h"

namespace t2c {

// The operands of `and` and `or` are Bools, and comparisons give one.
inline core::Expr* binary_operation(Operator op, core::Expr* left, core::Expr* right,
                                    core::Builder at) {
  using core::Op;
  auto operation = [&](Op core_op) { return at.operation(core_op, {left, right}); };
  switch (op) {
    case Operator::kOr: return at.either(left, right);
    case Operator::kAnd: return at.both(left, right);
    case Operator::kEqual: return operation(Op::kEqual);
    case Operator::kNotEqual: return operation(Op::kNotEqual);
    case Operator::kLess: return operation(Op::kLess);
    case Operator::kLessOrEqual: return operation(Op::kLessOrEqual);
    case Operator::kGreater: return operation(Op::kGreater);
    case Operator::kGreaterOrEqual: return operation(Op::kGreaterOrEqual);
    case Operator::kPlus: return operation(Op::kAdd);
    case Operator::kMinus: return operation(Op::kSubtract);
    case Operator::kTimes: return operation(Op::kMultiply);
    case Operator::kRemainder: return operation(Op::kRemainder);
    default: return operation(Op::kDivide);
  }
}

// The same for a language whose truth values are integers.
inline core::Expr* integer_operation(Operator op, core::Expr* left, core::Expr* right,
                                     core::Builder at) {
  if (op == Operator::kOr || op == Operator::kAnd) {
    left = at.as_condition(left);
    right = at.as_condition(right);
  }
  return at.as_int(binary_operation(op, left, right, at));
}

// `-1` is a constant, as it is to the reader. No literal is MIN, so this cannot overflow.
inline core::Expr* integer_negation(core::Expr* operand, core::Builder at) {
  const auto* constant = operand->as<core::Constant>();
  return constant ? at.integer(-constant->value) : at.operation(core::Op::kNegate, {operand});
}

}  // namespace t2c
