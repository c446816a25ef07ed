// A loop counts only if its test has the counter alone on one side. Where no sum can wrap,
// `i + k < n` is `i < n - k`. And `n < i + 1`, which is how a language with no `<=` counts down to
// `n`, is `n <= i`.
#include "cgen/opt/split/guard.h"

namespace t2c::core {

void isolate_counter(Loop& loop, Guard& guard) {
  auto* test = loop.test->as<Operation>();
  const int64_t step = step_of(*last_step(loop)).value_or(0);
  if (!test || test->op < Op::kLess || !is_comparison(test->op) || std::abs(step) != 1) return;
  const bool is_strict = test->op == Op::kLess || test->op == Op::kGreater;
  const size_t side = (test->op <= Op::kLessOrEqual) == (step > 0) ? 0 : 1;
  Expr *&moving = test->operands[side], *&end = test->operands[1 - side];

  const auto* sum = moving->as<Operation>();
  if (!sum || wrapping(sum->op) != Op::kAdd) return;
  Expr *counter = sum->operands[0], *extra = sum->operands[1];
  const LoopSummary summary(loop, guard.context.effects);
  if (local_read_by(counter) != last_step(loop)->variable || !summary.is_invariant(*extra) ||
      !summary.never_changes(*end))
    return;

  const Builder& build = guard.build;
  if (step < 0) {
    if (!is_strict || !is_same(extra, build.integer(1))) return;
    guard.require_less(counter, build.integer(INT32_MAX));
    test->op = side == 1 ? Op::kLessOrEqual : Op::kGreaterOrEqual;
  } else {
    guard.require_less(build.integer(-1), extra);
    guard.require(build.operation(Op::kCovers, {guard.portable(*end), guard.portable(*extra),
                                                guard.copy(*counter), guard.copy(*counter)}));
    if (!is_strict) guard.require_less(end, build.integer(INT32_MAX));
    end = build.operation(Op::kSubtract, {end, extra});
  }
  moving = counter;
}

}  // namespace t2c::core
