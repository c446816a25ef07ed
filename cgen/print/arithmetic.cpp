// The part of ExpressionPrinter that writes arithmetic. Our integers wrap, which C promises only of
// unsigned ones. So a wrapping expression is worked out as uint32_t, and converted back once. One
// unsigned operand makes an operator unsigned, so few operands need a cast.
#include "cgen/analysis/shapes.h"
#include "cgen/print/expressions.h"

namespace t2c::core {
namespace {

Level level_of_operator(Op op) {
  return op == Op::kNegate ? Level::kPrefix : op == Op::kMultiply ? Level::kProduct : Level::kSum;
}

// The store is an Assign or a SetField.
bool reads_target_of(const Expr& value, const Strict& store) {
  if (const auto* read = value.as<Read>()) return read->variable == variable_set_by(store);
  const auto* get = value.as<GetField>();
  const auto* set = store.as<SetField>();
  return get && set && get->field == set->field && get->operands[0]->is<Read>() &&
         is_same(get->operands[0], set->operands[0]);
}

}  // namespace

bool wraps(const Expr& expr) {
  const auto* operation = expr.as<Operation>();
  return operation && (operation->op <= Op::kMultiply || operation->op == Op::kNegate);
}

bool ends_in_literal(const Expr& expr) {
  if (const auto* list = expr.as<Block>()) return ends_in_literal(*list->items.back());
  const auto* cast = expr.as<Operation>();
  return (cast && cast->op == Op::kCast ? *cast->operands[0] : expr).is<Constant>();
}

void ExpressionPrinter::emit_wrapping(const Operation& operation) {
  out_ << "(int32_t)(";
  emit_unsigned(operation);
  out_ << ")";
}

void ExpressionPrinter::emit_unsigned(const Operation& operation) {
  const Expr& left = *operation.operands[0];
  if (operation.op == Op::kNegate) {
    out_ << "-";
    return emit_term(left, Level::kPostfix, true);
  }
  const Expr& right = *operation.operands[1];
  const Level level = level_of_operator(operation.op);
  const bool needs_cast = !wraps(left) && !wraps(right);
  const bool casts_right = left.is<Constant>() && !right.is<Constant>();
  emit_term(left, level, needs_cast && !casts_right);
  out_ << (operation.op == Op::kAdd ? " + " : operation.op == Op::kSubtract ? " - " : " * ");
  emit_term(right, tighter_than(level), needs_cast && casts_right);
}

void ExpressionPrinter::emit_term(const Expr& term, Level least, bool needs_cast) {
  if (!wraps(term)) {
    if (needs_cast) out_ << "(uint32_t)";
    return print(term, needs_cast ? Level::kPrefix : least);
  }
  const bool needs_parentheses = level_of_operator(term.as<Operation>()->op) < least;
  if (needs_parentheses) out_ << "(";
  emit_unsigned(*term.as<Operation>());
  if (needs_parentheses) out_ << ")";
}

// `i++` for `i = i + 1`, and `self->size += n`, where the sum cannot overflow.
bool ExpressionPrinter::emit_update(const Strict& store) {
  const auto* sum = store.operands.back()->as<Operation>();
  if (!sum || (sum->op != Op::kAddExact && sum->op != Op::kSubtractExact)) return false;
  if (!reads_target_of(*sum->operands[0], store)) return false;
  const bool adds = sum->op == Op::kAddExact;
  const auto* amount = sum->operands[1]->as<Constant>();
  print(*sum->operands[0]);
  if (amount && amount->value == 1) {
    out_ << (adds ? "++" : "--");
  } else {
    out_ << (adds ? " += " : " -= ");
    print(*sum->operands[1]);
  }
  return true;
}

}  // namespace t2c::core
