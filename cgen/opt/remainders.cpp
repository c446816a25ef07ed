// A remainder is known by its shape. That may name a dividend or a divisor several times, so these
// must be sure to have one value.
#include "cgen/opt/remainders.h"

#include "cgen/opt/repeatable.h"

namespace t2c::core {
namespace {

// `a % b`, if the value is `a / b * b`. Or else null.
Operation* remainder_of(Expr* a, Expr* value) {
  Operation* product = as_operation(value, Op::kMultiply);
  for (size_t side = 0; product && side < 2; ++side) {
    Operation* division = as_operation(product->operands[side], Op::kDivide);
    if (division && is_same_value(division->operands[0], a) &&
        is_same_value(division->operands[1], product->operands[1 - side])) {
      division->op = Op::kRemainder;
      if (side == 1) division->operands[1] = product->operands[0];
      return division;
    }
  }
  return nullptr;
}

// Of `a - a / b * b`, or null. Its operands are those that came first, where an error is placed.
Operation* as_remainder(Expr* expr) {
  const Operation* difference = as_operation(expr, Op::kSubtract);
  Operation* rest =
      difference ? remainder_of(difference->operands[0], difference->operands[1]) : nullptr;
  if (rest) rest->operands[0] = difference->operands[0];
  return rest;
}

// `a / b * b == a` is `a % b == 0`. But in `b * (a / b) == a`, an error in `b` must come first.
void find_test_of_divisor(Operation& test, const Builder& build) {
  const Operation* product = as_operation(test.operands[0], Op::kMultiply);
  if (product && !as_operation(product->operands[0], Op::kDivide) &&
      !product->operands[0]->is<Read>() && !product->operands[0]->is<Constant>())
    return;
  for (size_t side = 0; side < 2; ++side) {
    Operation* rest = remainder_of(test.operands[1 - side], test.operands[side]);
    if (!rest) continue;
    if (side == 1) rest->operands[0] = test.operands[0];
    test.operands[0] = rest;
    test.operands[1] = build.integer(0);
    return;
  }
}

// In `q = a / b; r = a - q * b`. One instruction gives both, and `r` is ready sooner.
void find_remainder_after(Expr& statement, Expr& next) {
  const Variable* local = variable_set_by(statement);
  const Operation* store = as_operation(&statement, Op::kSetElement);
  if ((!local && !store) || !variable_set_by(next)) return;
  const Operation* division = as_operation(as_strict(statement)->operands.back(), Op::kDivide);
  Operation* difference = as_operation(as_strict(next)->operands[0], Op::kSubtract);
  Operation* product = difference ? as_operation(difference->operands[1], Op::kMultiply) : nullptr;
  if (!division || !product || division->operands[1]->is<Constant>()) return;

  auto is_quotient = [&](Expr* value) {
    const Operation* load = as_operation(value, Op::kElement);
    return local ? place_read_by(*value) == local : load && is_same_element(*load, *store);
  };
  auto may_have_changed = [&](Expr& node) {
    return local ? is_quotient(&node) : as_operation(&node, Op::kElement) != nullptr;
  };
  const List<Expr*> parts = as_strict(statement)->operands;
  if (!std::ranges::all_of(parts, [](Expr* each) { return is_repeatable(each); }) ||
      any_node(statement, may_have_changed))
    return;
  Expr* divisor = product->operands[is_quotient(product->operands[0]) ? 1 : 0];
  if (std::ranges::any_of(product->operands, is_quotient) &&
      is_same(division->operands[0], difference->operands[0]) &&
      is_same(division->operands[1], divisor)) {
    difference->op = Op::kRemainder;
    difference->operands[1] = divisor;
  }
}

}  // namespace

void find_remainders(Expr*& expr, const Builder& build) {
  if (as_operation(expr, Op::kEqual) || as_operation(expr, Op::kNotEqual))
    find_test_of_divisor(*expr->as<Operation>(), build);
  if (Operation* remainder = as_remainder(expr)) expr = remainder;
  if (auto* block = expr->as<Block>()) {
    for (size_t i = 1; i < block->items.size(); ++i)
      find_remainder_after(*block->items[i - 1], *block->items[i]);
  }
}

}  // namespace t2c::core
