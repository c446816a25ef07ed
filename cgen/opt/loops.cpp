// An assignment in the test or in an inner loop does not run once in a round, so it is irregular.
#include "cgen/opt/loops.h"

#include <algorithm>

#include "cgen/opt/effects.h"
#include "cgen/opt/shapes.h"

namespace t2c::core {

std::optional<int64_t> step_of(const Assign& assign) {
  const auto* sum = assign.operands[0]->as<Operation>();
  if (!sum || sum->operands.size() != 2 || !sum->operands[1]->is<Constant>()) return std::nullopt;
  if (local_read_by(sum->operands[0]) != assign.variable) return std::nullopt;
  int64_t amount = sum->operands[1]->as<Constant>()->value;
  if (sum->op == Op::kAdd || sum->op == Op::kAddExact) return amount;
  if (sum->op == Op::kSubtract || sum->op == Op::kSubtractExact) return -amount;
  return std::nullopt;
}

LoopSummary::LoopSummary(Loop& loop) {
  for_each_child(loop, [&](Expr* part) { visit(*part, part == loop.test); });
}

void LoopSummary::visit(Expr& expr, bool may_repeat) {
  effects_ |= own_effects(expr);
  for_each_child(expr, [&](Expr* child) { visit(*child, may_repeat || expr.is<Loop>()); });
  Variable* variable = variable_set_by(expr);
  if (!variable || variable->is_global()) return;
  Change& change = changes_.try_emplace(variable->id, Change{variable}).first->second;
  std::optional<int64_t> step = expr.is<Assign>() ? step_of(*expr.as<Assign>()) : std::nullopt;
  if (!step || may_repeat) {
    change.is_irregular = true;
  } else {
    (*step > 0 ? change.rise : change.fall) += std::abs(*step);
  }
}

bool LoopSummary::keeps(const Variable* variable) const {
  if (!variable->is_global()) return !changes_.contains(variable->id);
  return (effects_.fields_written & Effects::bit(variable->id)) == 0;
}

bool LoopSummary::is_invariant(Expr& expr) const {
  if (auto* read = expr.as<Read>()) return keeps(read->variable);
  if (auto* get = expr.as<GetField>()) {
    const Variable* object = local_read_by(get->operands[0]);
    return object && object->is_never_null && keeps(object) &&
           (effects_.fields_written & Effects::bit(get->field->id)) == 0;
  }
  auto* operation = expr.as<Operation>();
  if (!operation) return expr.is<Constant>();
  constexpr Op kSafe[] = {Op::kAdd,    Op::kSubtract, Op::kMultiply,
                          Op::kNegate, Op::kAddExact, Op::kSubtractExact};
  return std::ranges::count(kSafe, operation->op) > 0 &&
         std::ranges::all_of(operation->operands, [&](Expr* each) { return is_invariant(*each); });
}

}  // namespace t2c::core
