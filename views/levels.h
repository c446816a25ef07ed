// How tightly expressions bind, for the formatters. The trees have no parentheses, so an operand
// gets them back only if it binds more loosely than its place allows.
#pragma once

#include "ast/operator.h"

namespace t2c {

enum Level : uint8_t {
  kAnyLevel,
  kOrLevel,
  kAndLevel,
  kLooseNotLevel,  // of a `not` that takes a whole comparison
  kComparisonLevel,
  kSumLevel,
  kProductLevel,
  kPrefixLevel,
  kPostfixLevel,
};

constexpr Level level_of(Operator op) {
  if (op == Operator::kOr) return kOrLevel;
  if (op == Operator::kAnd) return kAndLevel;
  if (is_comparison(op)) return kComparisonLevel;
  return op == Operator::kPlus || op == Operator::kMinus ? kSumLevel : kProductLevel;
}

// The loosest left operand of an operator, in a language whose comparisons do not chain.
constexpr int least_on_left(Level level) { return level == kComparisonLevel ? level + 1 : level; }

}  // namespace t2c
