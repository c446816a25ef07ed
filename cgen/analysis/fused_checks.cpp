// A check stands before the expression that needs it. Where the order allows, it is printed in that
// expression: `x = rt_element(a, i, ...) + 1`. C may then work out the other operands first, so
// they must do nothing, and must not rely on the check.
#include "cgen/analysis/fused_checks.h"

#include "cgen/analysis/shapes.h"

namespace t2c::core {
namespace {

class UseFinder {
 public:
  UseFinder(const Operation& check, const NullTable& nulls) : check_(check), nulls_(nulls) {}

  bool is_of_element() const {
    return check_.op == Op::kCheckIndex || check_.op == Op::kCheckBounds;
  }

  // In the part of a statement that runs first.
  Expr* find_in_statement(Expr* statement) const {
    if (auto* choice = statement->as<If>()) return find_in_statement(choice->condition);
    if (auto* logical = statement->as<Logical>()) return find_in_statement(logical->left);
    if (auto* exit = statement->as<Return>(); exit && exit->value)
      return find_in_statement(exit->value);
    return find(statement);
  }

 private:
  // The one operand, at any depth, that the check is for. All beside it are harmless.
  Expr* find(Expr* expr, bool may_be_divisor = false) const {
    if ((may_be_divisor || check_.op != Op::kCheckDivisor) && is_use(expr)) return expr;
    Strict* strict = as_strict(*expr);
    if (!strict || repeats_operands(*expr)) return nullptr;
    Expr* use = nullptr;
    for (Expr* operand : strict->operands) {
      const bool is_last = operand == strict->operands.back();
      const bool is_barred = use || (is_last && stores_in_unsure_place(*expr));
      Expr* inner = is_barred ? nullptr : find(operand, is_last && takes_divisor(*expr));
      if (!inner && !is_harmless(*operand)) return nullptr;
      if (inner) use = inner;
    }
    return use;
  }

  // Never a cast, which the printer may leave out.
  bool is_use(Expr* expr) const {
    if (!is_of_element())
      return !expr->is<Constant>() && !as_operation(expr, Op::kCast) &&
             expr->type == check_.operands[0]->type && is_same(expr, check_.operands[0]);
    if (!as_element(expr)) return false;
    const List<Expr*> operands = as_strict(*expr)->operands;
    return is_same(operands[0], check_.operands[0]) && is_same(operands[1], check_.operands[1]) &&
           (operands.size() == 2 || is_harmless(*operands[2]));
  }

  // Elsewhere an equal number may be printed in pieces, as part of a sum or of `i++`.
  static bool takes_divisor(Expr& expr) {
    using enum Op;
    constexpr Op kTakers[] = {kDivide, kRemainder, kNaturalQuotient, kNaturalRemainder, kWiden};
    const auto* operation = expr.as<Operation>();
    return operation ? std::ranges::count(kTakers, operation->op) > 0 : expr.is<Declare>();
  }

  // In `a[i] = a[i] + 1`, C may find the place on the left before it works out the right.
  bool stores_in_unsure_place(Expr& node) const {
    if (const auto* store = node.as<SetField>()) return !nulls_.is_never_null(*store->operands[0]);
    return as_operation(&node, Op::kSetElement) != nullptr;
  }

  // These are macros.
  static bool repeats_operands(Expr& expr) {
    const auto* operation = expr.as<Operation>();
    return operation && (is_check(operation->op) || operation->op == Op::kWillChange ||
                         operation->op == Op::kLengthOrZero || operation->op == Op::kHold);
  }

  // Exact arithmetic, or another element, might be right only because of the check.
  bool is_harmless(Expr& expr) const {
    return !any_node(expr, [this](Expr& node) {
      if (const auto* get = node.as<GetField>())
        return !nulls_.is_never_null(*get->operands[0]) || !get->operands[0]->is<Read>();
      const auto* operation = node.as<Operation>();
      if (!operation) return !node.is<Read>() && !node.is<Constant>() && !node.is<Text>();
      return operation->op > Op::kMultiply && operation->op != Op::kNegate &&
             !is_comparison(operation->op);
    });
  }

  const Operation& check_;
  const NullTable& nulls_;
};

}  // namespace

FusedChecks::FusedChecks(Expr& body, const NullTable& nulls) {
  for_each_node(body, [&](Expr& node) {
    const auto* block = node.as<Block>();
    for (size_t i = 0; block && i + 1 < block->items.size(); ++i) {
      const auto* check = block->items[i]->as<Operation>();
      if (!check || !is_check(check->op)) continue;
      // The other checks are clear enough as statements, but not in a list for the comma operator,
      // nor where a variable only takes what was checked.
      const UseFinder finder(*check, nulls);
      Expr* next = block->items[i + 1];
      const bool is_copied =
          next->is<Declare>() && is_same(as_strict(*next)->operands[0], check->operands[0]);
      if (!finder.is_of_element() && block->type == &kVoid && !is_copied) continue;
      if (const Expr* use = finder.find_in_statement(next)) {
        fused_.insert(check);
        by_use_[use] = check;
      }
    }
  });
}

const Operation* FusedChecks::check_of(const Expr& use) const {
  auto found = by_use_.empty() ? by_use_.end() : by_use_.find(&use);
  return found == by_use_.end() ? nullptr : found->second;
}

}  // namespace t2c::core
