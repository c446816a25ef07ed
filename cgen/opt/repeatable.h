// For idioms that name one operand twice, before the code is sequenced.
#pragma once

#include "cgen/analysis/shapes.h"

namespace t2c::core {

// It only reads and calculates, and is small enough to compare. If it has once been evaluated with
// no error, it gives the same again.
inline bool is_repeatable(Expr* expr, int levels = 4) {
  if (expr->is<Constant>() || expr->is<Read>()) return true;
  const auto* operation = expr->as<Operation>();
  const bool only_reads = operation
                              ? operation->op <= Op::kRemainder || operation->op == Op::kLength ||
                                    operation->op == Op::kElement
                              : expr->is<GetField>();
  return only_reads && levels > 0 &&
         std::ranges::all_of(as_strict(*expr)->operands,
                             [&](Expr* each) { return is_repeatable(each, levels - 1); });
}

inline bool is_same_value(Expr* one, Expr* other) {
  return is_repeatable(one) && is_same(one, other);
}

}  // namespace t2c::core
