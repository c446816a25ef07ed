// The part of Sequencer that writes a node's checks as statements. A check mentions operands that
// the node will use too, so each is either written twice or saved in a temporary.
#include <algorithm>

#include "cgen/analysis/shapes.h"
#include "cgen/prepare/sequencer.h"

namespace t2c::core {
namespace {

constexpr int kDeepestRepeated = 4;  // as in `(y + 1) * width + x`

// A copy of an expression that is cheap and clear enough to write twice, or null.
Expr* repeat(Expr* expr, Builder build, int levels) {
  Builder at = build.at(expr->span);
  if (auto* read = expr->as<Read>()) return at.read(read->variable);
  if (auto* constant = expr->as<Constant>()) {
    return expr->type == &kInt ? at.integer(constant->value) : nullptr;
  }
  if (levels == 0) return nullptr;
  if (auto* get = expr->as<GetField>()) {
    Expr* object = repeat(get->operands[0], build, std::min(levels - 1, 1));
    return object ? at.get(object, get->field) : nullptr;
  }
  auto* sum = expr->as<Operation>();
  if (!sum || sum->op > Op::kMultiply) return nullptr;
  Expr* left = repeat(sum->operands[0], build, levels - 1);
  Expr* right = repeat(sum->operands[1], build, levels - 1);
  return left && right ? at.operation(sum->op, {left, right}) : nullptr;
}

}  // namespace

// Another expression for a waiting value.
Expr* Sequencer::mention(size_t place) {
  Value& operand = out_->waiting(place);
  if (Expr* copy = repeat(operand.expr, build_, kDeepestRepeated)) return copy;
  out_->save(operand);
  return repeat(operand.expr, build_, 0);
}

// Like a check, it comes after the operands, so no collection falls between it and the store.
void Sequencer::announce_store(Strict& node, size_t first) {
  if (!node.is<SetField>() && !as_operation(&node, Op::kSetElement)) return;
  const Expr& stored = *out_->waiting(first + node.operands.size() - 1).expr;
  if (!stored.type->is_reference() || stored.is<Constant>() || stored.is<Text>()) return;
  out_->add_check(build_.at(node.span).operation(Op::kWillChange, {mention(first)}));
}

void Sequencer::add_checks(Strict& node, size_t first) {
  Builder at = build_.at(node.span);
  auto again = [&](size_t index) { return mention(first + index); };
  auto check_null = [&](Op check, size_t i = 0) {
    if (!out_->waiting(first + i).never_null) out_->add_check(at.operation(check, {again(i)}));
  };

  if (node.is<GetField>() || node.is<SetField>()) return check_null(Op::kCheckObject);
  if (const auto* call = node.as<Call>(); call && call->function->owner) {
    return check_null(Op::kCheckReceiver);
  }
  const auto* operation = node.as<Operation>();
  if (!operation) return;
  if (operation->op == Op::kLength) {
    check_null(Op::kCheckArray);
  } else if (operation->op == Op::kElement || operation->op == Op::kSetElement) {
    out_->add_check(at.operation(Op::kCheckIndex, {again(0), again(1)}));
  } else if (operation->op == Op::kCallC) {
    for (size_t i = 0; i < node.operands.size(); ++i) {
      if (out_->waiting(first + i).expr->type->element) check_null(Op::kCheckArray, i);
    }
  } else if (operation->op == Op::kDivide || operation->op == Op::kRemainder) {
    const auto* divisor = out_->waiting(first + 1).expr->as<Constant>();
    if (!divisor || divisor->value == 0)
      out_->add_check(at.operation(Op::kCheckDivisor, {again(1)}));
  }
}

}  // namespace t2c::core
