// Both sides of a test are taken apart as sums, so `x + width - 1` and `x - 1 + width` are alike.
#include "cgen/opt/interior/axis.h"

#include "cgen/analysis/shapes.h"
#include "cgen/core/calculate.h"

namespace t2c::core {
namespace {

constexpr int32_t kFarthestNeighbour = 4;
constexpr int32_t kLargestEnd = 1 << 30;  // twice a smaller number is still an Int

struct Sum {
  Exprs terms;
  int64_t constant = 0;

  Sum(std::initializer_list<Expr*> parts) {
    for (Expr* part : parts) add(part);
  }

  void add(Expr* part) {
    const Operation* difference = as_operation(part, Op::kSubtract);
    if (const auto* number = part->as<Constant>()) {
      constant += number->value;
    } else if (const Operation* sum = as_operation(part, Op::kAdd)) {
      for (Expr* operand : sum->operands) add(operand);
    } else if (difference && difference->operands[1]->is<Constant>()) {
      add(difference->operands[0]);
      constant -= difference->operands[1]->as<Constant>()->value;
    } else {
      terms.push_back(part);
    }
  }

  // False if that is not one of the terms.
  bool take_out(const Variable* local) {
    const auto found = std::ranges::find(terms, local, local_read_by);
    if (found == terms.end()) return false;
    terms.erase(found);
    return true;
  }

  // By how much this exceeds the other, if that is a small constant.
  std::optional<int32_t> above(const Sum& other) const {
    const int64_t difference = constant - other.constant;
    const bool is_near = std::abs(difference) <= kFarthestNeighbour &&
                         std::ranges::is_permutation(terms, other.terms, is_same);
    return is_near ? std::optional(static_cast<int32_t>(difference)) : std::nullopt;
  }
};

}  // namespace

std::optional<bool> Axis::truth_of(const Operation& comparison) {
  Sum moving = {comparison.operands[0]}, fixed = {comparison.operands[1]};
  const bool is_on_left = moving.take_out(counter_);
  if (!is_on_left) std::swap(moving, fixed);
  if (!is_on_left && !moving.take_out(counter_)) return std::nullopt;
  const std::optional<int32_t> shift = moving.above({});
  if (!shift) return std::nullopt;

  // `order` is the sign of `moving - fixed`. Where equality gives the same answer, it may be met.
  auto truth_at = [&](int order) {
    return calculate(comparison.op, is_on_left ? order : -order, 0) == 1;
  };
  auto gap = [&](int order) { return truth_at(order) == truth_at(0) ? 0 : 1; };
  if (const std::optional<int32_t> start = fixed.above({})) {
    widen(before_, *start - *shift + gap(1));
    if (*shift > 0) widen(after_, *shift);  // lest the sum overflow
    return truth_at(1);
  }
  const std::optional<int32_t> beyond_end = fixed.above({end_});
  if (!beyond_end || *beyond_end > 0) return std::nullopt;
  widen(after_, *shift - *beyond_end + gap(-1) - 1);
  widen(after_, *shift);
  return truth_at(-1);
}

std::optional<int32_t> Axis::shift_in(const Operation& remainder) {
  Sum rest = {remainder.operands[0]};
  if (Sum({remainder.operands[1]}).above({end_}) != 0 || !rest.take_out(counter_))
    return std::nullopt;
  const std::optional<int32_t> plain = rest.above({});
  const std::optional<int32_t> shift = plain ? plain : rest.above({end_});
  if (!shift) return std::nullopt;
  end_is_added_ |= !plain;
  widen(before_, -*shift);
  widen(after_, *shift);
  return shift;
}

void Axis::widen(std::optional<int32_t>& margin, int32_t least) {
  margin = std::max(margin.value_or(0), least);
}

// It is never empty, so that the loop has a round left when its interior is done.
int32_t Axis::last_margin() const { return std::max(after_.value_or(0), 1); }

Expr* Axis::is_within_margins(const Builder& at) const {
  Expr* within = at.operation(
      Op::kCovers,
      {end_, at.read(counter_), at.integer(-before_.value_or(0)), at.integer(last_margin() + 1)});
  const auto* constant = end_->as<Constant>();
  if (!end_is_added_ || (constant && constant->value < kLargestEnd)) return within;
  return at.both(at.operation(Op::kLess, {end_, at.integer(kLargestEnd)}), within);
}

Expr* Axis::last_margin_start(const Builder& at) const {
  if (const auto* constant = end_->as<Constant>())
    return at.integer(constant->value - last_margin());
  return at.operation(Op::kSubtractExact, {end_, at.integer(last_margin())});
}

}  // namespace t2c::core
