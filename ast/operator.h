// The binary operators of all the languages. Each has some of them, and spells them in its own way.
#pragma once

#include <cstdint>

namespace t2c {

enum class Operator : uint8_t {
  kOr,
  kAnd,
  kEqual,
  kNotEqual,
  kLess,
  kLessOrEqual,
  kGreater,
  kGreaterOrEqual,
  kPlus,
  kMinus,
  kTimes,
  kDivide,
  kRemainder,
};

constexpr bool is_equality(Operator op) {
  return op == Operator::kEqual || op == Operator::kNotEqual;
}

constexpr bool is_comparison(Operator op) {
  return op >= Operator::kEqual && op <= Operator::kGreaterOrEqual;
}

}  // namespace t2c
