// Arithmetic on intervals. It is done in 64 bits, and a result that might wrap is anything.
#include "cgen/analysis/possible.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace t2c::core {
namespace {

constexpr unsigned kPatientRounds = 2;
constexpr int64_t kLowBounds[] = {0, INT8_MIN, INT16_MIN, INT32_MIN};
constexpr int64_t kHighBounds[] = {INT8_MAX, UINT8_MAX, INT16_MAX, UINT16_MAX, INT32_MAX};

int64_t magnitude(const Possible& value) {
  return std::max(std::abs(value.low), std::abs(value.high));
}

Possible spanning(std::initializer_list<int64_t> corners) {
  return Possible::between(std::min(corners), std::max(corners));
}

// A divisor of 0 has been ruled out by then.
Possible before_wrapping(Op op, const Possible& a, const Possible& b) {
  switch (op) {
    case Op::kAdd: return Possible::between(a.low + b.low, a.high + b.high);
    case Op::kSubtract: return Possible::between(a.low - b.high, a.high - b.low);
    case Op::kMultiply:
      return spanning({a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high});
    case Op::kDivide: {
      if (b.low < 0) return Possible::between(-magnitude(a), magnitude(a));
      const int64_t least = std::max<int64_t>(b.low, 1), most = std::max<int64_t>(b.high, 1);
      return spanning({a.low / least, a.low / most, a.high / least, a.high / most});
    }
    default: {
      const int64_t most = std::max<int64_t>(magnitude(b) - 1, 0);
      return Possible::between(std::clamp<int64_t>(a.low, -most, 0),
                               std::clamp<int64_t>(a.high, 0, most));
    }
  }
}

}  // namespace

Possible Possible::constant(const Type* type, int32_t value) {
  return type->is_reference() ? Possible{.may_be_null = true} : between(value, value);
}

Possible Possible::anything(const Type* type) {
  if (type == &kInt || type == &kAddress) return between(INT32_MIN, INT32_MAX);
  if (type->element) return {0, INT32_MAX, true, UINT64_MAX};
  return type->is_reference() ? Possible{0, 0, true} : between(0, 1);
}

Possible either(const Possible& one, const Possible& other) {
  Possible both = !one.has_numbers()     ? other
                  : !other.has_numbers() ? one
                                         : spanning({one.low, one.high, other.low, other.high});
  both.may_be_null = one.may_be_null || other.may_be_null;
  both.origins = one.origins | other.origins;
  return both.has_numbers() ? both : Possible{.may_be_null = both.may_be_null};
}

Possible calculate(Op op, const Possible& left, const Possible& right) {
  if (!left.has_numbers() || !right.has_numbers()) return {};
  const Possible result = before_wrapping(op, left, right);
  return result.is_within(INT32_MIN, INT32_MAX) ? result : Possible::anything(&kInt);
}

Possible satisfying(Op comparison, Possible left, const Possible& right) {
  using enum Op;
  if (!left.has_numbers() || !right.has_numbers()) return {};
  if (comparison == kNotEqual) {
    if (right.low == right.high && left.low == right.low) ++left.low;
    if (right.low == right.high && left.high == right.low) --left.high;
    return left;
  }
  if (comparison != kGreater && comparison != kGreaterOrEqual) {
    left.high = std::min(left.high, right.high - (comparison == kLess ? 1 : 0));
  }
  if (comparison != kLess && comparison != kLessOrEqual) {
    left.low = std::max(left.low, right.low + (comparison == kGreater ? 1 : 0));
  }
  return left;
}

std::optional<bool> known_truth(const Expr* test) {
  if (const auto* constant = test->as<Constant>()) return constant->value != 0;
  const auto* operation = test->as<Operation>();
  if (operation && operation->op == Op::kNot) {
    const std::optional<bool> truth = known_truth(operation->operands[0]);
    return truth ? std::optional(!*truth) : std::nullopt;
  }
  if (!operation || !is_comparison(operation->op)) return std::nullopt;
  const auto* left = operation->operands[0]->as<Constant>();
  const auto* right = operation->operands[1]->as<Constant>();
  if (!left || !right) return std::nullopt;
  return satisfying(operation->op, Possible::constant(&kInt, left->value),
                    Possible::constant(&kInt, right->value))
      .has_numbers();
}

Op opposite(Op comparison) {
  using enum Op;
  constexpr Op kOpposites[] = {kNotEqual, kEqual, kGreaterOrEqual, kGreater, kLessOrEqual, kLess};
  return kOpposites[static_cast<int>(comparison) - static_cast<int>(kEqual)];
}

Op mirrored(Op comparison) {
  using enum Op;
  constexpr Op kMirrored[] = {kEqual, kNotEqual, kGreater, kGreaterOrEqual, kLess, kLessOrEqual};
  return kMirrored[static_cast<int>(comparison) - static_cast<int>(kEqual)];
}

bool Estimate::add(const Possible& more) {
  added_ = either(added_, more);
  Possible grown = either(value_, more);
  if (grown == value_) return false;
  if (rounds_of_growth_ >= kPatientRounds && value_.has_numbers()) {
    if (grown.low < value_.low) {
      grown.low = *std::ranges::lower_bound(kLowBounds, grown.low, std::greater());
    }
    if (grown.high > value_.high) grown.high = *std::ranges::lower_bound(kHighBounds, grown.high);
  }
  value_ = grown;
  return has_grown_ = true;
}

void Estimate::end_round(bool is_settled) {
  if (std::exchange(has_grown_, false)) ++rounds_of_growth_;
  if (is_settled) value_ = added_;
  added_ = {};
}

}  // namespace t2c::core
