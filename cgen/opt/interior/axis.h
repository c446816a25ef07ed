// One direction of a grid: a counter that rises from about 0 up to an end. Far enough from both, a
// test such as `x + 1 < width` has one answer. An axis gives those answers, and notes how wide the
// margins must be for all of them to be true.
#pragma once

#include <optional>

#include "cgen/analysis/loops.h"
#include "cgen/core/builder.h"

namespace t2c::core {

class Axis {
 public:
  // `end` is made of constants, variables and fields that keep their values.
  Axis(Variable* counter, Expr* end) : counter_(counter), end_(end) {}

  // Of a comparison of the counter with either end, give or take a few.
  std::optional<bool> truth_of(const Operation& comparison);

  // The `c` of `(counter + c) % end` or `(counter + c + end) % end`, whose value is `counter + c`.
  std::optional<int32_t> shift_in(const Operation& remainder);

  Variable* counter() const { return counter_; }
  bool has_a_margin() const { return before_ || after_; }
  bool has_both_margins() const { return before_ && after_; }

  // All the answers are true where this holds. It has `end` in it, so it is for copying.
  Expr* is_within_margins(const Builder& at) const;

  // The counter's first value in the last margin. For where that test has held, and for copying.
  Expr* last_margin_start(const Builder& at) const;

 private:
  void widen(std::optional<int32_t>& margin, int32_t least);
  int32_t last_margin() const;

  Variable* counter_;
  Expr* end_;
  std::optional<int32_t> before_, after_;  // rounds
  bool end_is_added_ = false;              // to the counter, which must not overflow
};

}  // namespace t2c::core
