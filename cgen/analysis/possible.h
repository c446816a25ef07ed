// A set of values of one type, described from outside: it may hold too many, but never too few.
#pragma once

#include <cstdint>
#include <optional>

#include "cgen/core/expr.h"

namespace t2c::core {

struct Possible {
  // Of an integer or a Bool, or of the length of an array. Any other reference counts as 0. There
  // is no such value if `low` is above `high`.
  int64_t low = 1;
  int64_t high = 0;
  bool may_be_null = false;
  uint64_t origins = 0;  // of an array: a bit for each node that may have made it, modulo 64

  static Possible between(int64_t low, int64_t high) { return {low, high}; }
  static Possible constant(const Type* type, int32_t value = 0);
  static Possible anything(const Type* type);

  bool has_numbers() const { return low <= high; }
  bool is_empty() const { return !has_numbers() && !may_be_null; }
  bool is_within(int64_t least, int64_t most) const { return low >= least && high <= most; }
  bool operator==(const Possible&) const = default;
};

Possible either(const Possible& one, const Possible& other);

// The result of an operation from kAdd to kRemainder.
Possible calculate(Op op, const Possible& left, const Possible& right);

// Those of `left` for which the comparison may be true.
Possible satisfying(Op comparison, Possible left, const Possible& right);

// Of a test that is a constant, a comparison of two, or the negation of such a test.
std::optional<bool> known_truth(const Expr* test);

Op opposite(Op comparison);  // `<` gives `>=`
Op mirrored(Op comparison);  // `<` gives `>`

// All that is ever put in one place. The search for it goes in rounds, and must not take one for
// each value of a counter. So a bound that keeps moving leaps to that of the next integer type.
class Estimate {
 public:
  const Possible& value() const { return value_; }

  // True if the estimate has grown.
  bool add(const Possible& more);

  // Once a whole round has added nothing new, what it did add is enough. That undoes some leaps.
  void end_round(bool is_settled);

 private:
  Possible value_;
  Possible added_;
  unsigned rounds_of_growth_ = 0;
  bool has_grown_ = false;
};

}  // namespace t2c::core
