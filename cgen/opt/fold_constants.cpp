// Works out arithmetic on constants. The C compiler would too, but `0 - 1` reads better as -1, and
// later passes learn from constants. Strings are left alone: each concatenation must give a new
// object.
#include <optional>

#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"
#include "cgen/core/calculate.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/remainders.h"
#include "cgen/opt/repeatable.h"

namespace t2c::core {
namespace {

// Languages with no `&&` or `||` write a test such as `if a then b else false`.
Expr* as_logical(Expr* test, Builder build) {
  auto* choice = test->as<If>();
  if (!choice || choice->then->type != &kBool || choice->otherwise->type != &kBool) return test;
  const bool is_first = choice->then->is<Constant>();
  Expr *fixed = choice->then, *rest = choice->otherwise;
  if (!is_first) std::swap(fixed, rest);
  if (!fixed->is<Constant>() || rest->is<Constant>()) return test;
  const Builder at = build.at(test->span);
  Expr* left = is_zero(fixed) == is_first ? at.negation(choice->condition) : choice->condition;
  rest = as_logical(rest, build);
  return is_zero(fixed) ? at.both(left, rest) : at.either(left, rest);
}

// A language with no `<=` writes `a < b || a == b`, or the two the other way round. The operands
// that came first stay, in their order, since that is where an error is placed.
Expr* as_one_comparison(Expr* test) {
  const auto* either = test->as<Logical>();
  if (!either || either->is_and) return test;
  auto* first = either->left->as<Operation>();
  const auto* second = either->right->as<Operation>();
  if (!first || !second) return test;
  const bool is_less = first->op == Op::kLess && second->op == Op::kEqual;
  if (!is_less && (first->op != Op::kEqual || second->op != Op::kLess)) return test;
  auto match = [&](size_t side) {
    return is_same_value(first->operands[0], second->operands[side]) &&
           is_same_value(first->operands[1], second->operands[1 - side]);
  };
  if (!match(0) && !match(1)) return test;
  first->op = is_less || match(0) ? Op::kLessOrEqual : Op::kGreaterOrEqual;
  return first;
}

// `if (...) sum = sum + a[i] + b[i]` adds one amount, as the passes that remove branches expect.
void group_amount(Expr& statement) {
  if (!statement.is<Assign>() && !statement.is<SetField>()) return;
  Expr*& value = as_strict(statement)->operands.back();
  if (!as_operation(value, Op::kAdd)) return;
  Expr** first = &value;  // the innermost sum, which begins with the first term
  while (as_operation(as_strict(**first)->operands[0], Op::kAdd))
    first = &as_strict(**first)->operands[0];
  Strict& sum = *as_strict(**first);
  if (&sum == value || place_read_by(*sum.operands[0]) != place_set_by(statement) ||
      !has_element(*value))
    return;
  *first = sum.operands[1];
  sum.operands[1] = std::exchange(value, &sum);
}

void group_amounts_in(Expr* branch) {
  if (!branch) return;
  const auto* block = branch->as<Block>();
  if (!block) return group_amount(*branch);
  for (Expr* item : block->items) group_amount(*item);
}

void fold(Expr*& expr, Builder build) {
  for_each_child(*expr, [&](Expr*& child) { fold(child, build); });
  if (auto* loop = expr->as<Loop>()) loop->test = as_logical(loop->test, build);
  if (auto* choice = expr->as<If>()) {
    choice->condition = as_logical(choice->condition, build);
    for (Expr* branch : {choice->then, choice->otherwise}) group_amounts_in(branch);
  }
  expr = as_one_comparison(expr);
  find_remainders(expr, build);
  auto* operation = expr->as<Operation>();
  if (!operation || operation->type != &kInt || operation->operands.empty()) return;
  const auto* text = operation->op == Op::kFirstByte ? operation->operands[0]->as<Text>() : nullptr;
  if (text && !text->bytes.empty())
    expr = build.at(text->span).integer(static_cast<unsigned char>(text->bytes[0]));
  auto* left = operation->operands[0]->as<Constant>();
  auto* right = operation->operands.back()->as<Constant>();
  if (!left || !right) return;
  if (std::optional<int64_t> result = calculate(operation->op, left->value, right->value)) {
    expr = build.at(expr->span).integer(static_cast<int32_t>(*result));
  }
}

}  // namespace

void fold_constants(Context& context, Function& function) {
  fold(function.body, Builder(context.program));
}

}  // namespace t2c::core
