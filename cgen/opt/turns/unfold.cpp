// The expression is copied once for each order of the two numbers that it compares first. In each
// copy their comparisons are constants, so most of it falls away.
#include "cgen/opt/turns/unfold.h"

#include "cgen/core/calculate.h"
#include "cgen/opt/copy.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestSearch = 100;  // nodes

Expr* first_part_of(Expr* test) {
  const auto* logical = test->as<Logical>();
  return logical ? first_part_of(logical->left) : test;
}

class Unfolder {
 public:
  Unfolder(Context& context, Function& function, Expr& statement)
      : context_(context),
        function_(function),
        at_(context.program, statement.span),
        result_(variable_set_by(statement)) {}

  Unfolded unfold(Expr& value) {
    const auto* logical = value.as<Logical>();
    if (!logical) return {};
    const Unfolded rest = recurses(*logical->left) ? Unfolded() : unfold(*logical->right);
    if (rest.statement) {
      Expr *goes_on = at_.block({rest.statement}), *ends = giving(at_.boolean(!logical->is_and));
      if (!logical->is_and) std::swap(goes_on, ends);
      return {at_.choice(copy(*logical->left), goes_on, ends), rest.three_ways};
    }
    Operation* first = as_comparison_of_numbers(first_part_of(&value));
    if (!first || recurses(*first)) return {};
    left_ = first->operands[0];
    right_ = first->operands[1];
    Expr *less = settled(copy(value), -1), *greater = settled(copy(value), 1);
    if (!recurses(*less) || !recurses(*greater)) return {};
    auto is_less = [&](Expr* one, Expr* other) {
      return at_.at(first->span).operation(Op::kLess, {copy(*one), copy(*other)});
    };
    Expr* inner =
        at_.choice(is_less(right_, left_), giving(greater), giving(settled(copy(value), 0)));
    Expr* outer = at_.choice(is_less(left_, right_), giving(less), at_.block({inner}));
    return {outer, outer->as<If>()};
  }

 private:
  Expr* settled(Expr* test, int order) const {
    if (Operation* negation = as_operation(test, Op::kNot)) {
      Expr* inner = settled(negation->operands[0], order);
      return inner->is<Constant>() ? at_.boolean(is_zero(inner)) : at_.negation(inner);
    }
    if (auto* logical = test->as<Logical>()) {
      logical->left = settled(logical->left, order);
      logical->right = settled(logical->right, order);
      return without_constant_side(*logical);
    }
    const Operation* comparison = as_comparison_of_numbers(test);
    const auto truth = comparison ? truth_at(order, *comparison, left_, right_) : std::nullopt;
    return truth ? at_.boolean(*truth) : test;
  }

  // A branch that returns or assigns the value, after the checks that it has.
  Expr* giving(Expr* value) const {
    const auto* list = value->as<Block>();
    Exprs items = list ? Exprs(list->items.begin(), list->items.end()) : Exprs{value};
    items.back() = result_ ? at_.assign(result_, items.back()) : at_.return_value(items.back());
    return at_.block(items);
  }

  bool recurses(Expr& code) const {
    return any_node(code, [this](Expr& node) { return context_.calls.is_recursive_call(node); });
  }

  Expr* copy(const Expr& code) const { return Copier(context_.program, function_).copy(code); }

  Context& context_;
  Function& function_;
  Builder at_;
  Variable* result_;  // null if the value is returned
  Expr *left_ = nullptr, *right_ = nullptr;
};

}  // namespace

Operation* as_comparison_of_numbers(Expr* test) {
  auto* comparison = test->as<Operation>();
  const bool suits = comparison && is_comparison(comparison->op) &&
                     comparison->operands[0]->type == &kInt &&
                     !as_operation(comparison->operands[0], Op::kTextCompare);
  return suits ? comparison : nullptr;
}

std::optional<bool> truth_at(int order, const Operation& comparison, Expr* left, Expr* right) {
  if (!is_same_or_same_call(left, comparison.operands[0])) {
    std::swap(left, right);
    order = -order;
  }
  if (!is_same_or_same_call(left, comparison.operands[0]) ||
      !is_same_or_same_call(right, comparison.operands[1]))
    return std::nullopt;
  return calculate(comparison.op, order, 0) == 1;
}

Unfolded unfold_search(Context& context, Function& function, Expr& statement) {
  Expr* value = statement.is<Return>()   ? statement.as<Return>()->value
                : statement.is<Assign>() ? as_strict(statement)->operands[0]
                                         : nullptr;
  if (!value || !value->is<Logical>() || room_after(*value, kLargestSearch) < 0) return {};
  // The numbers must be the same each time that they are compared.
  const Effects effects = context.effects.of_tree(*value);
  if (effects.has(Effects::kWrites) || effects.locals_written != 0) return {};
  return Unfolder(context, function, statement).unfold(*value);
}

}  // namespace t2c::core
