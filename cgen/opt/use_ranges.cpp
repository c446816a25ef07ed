// Drops the checks that the whole program shows cannot fail, and with the last of a kind its
// message. It also makes divisions as narrow as their operands: one of 32 bits takes an AVR 600
// cycles.
#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

// Of a check of an index, this may leave the half that tests for null.
bool can_fail(Operation& check, const RangeTable& ranges) {
  const Possible subject = ranges.of(check.operands[0]);
  if (check.op == Op::kCheckDivisor) return subject.low <= 0 && subject.high >= 0;
  if (check.op == Op::kCheckBounds) return true;
  if (check.op == Op::kCheckIndex) {
    if (!ranges.of(check.operands[1]).is_within(0, subject.low - 1)) return true;
    check.op = Op::kCheckArray;
    check.operands.cut(&check.operands[1]);
  }
  return subject.may_be_null;
}

void drop_checks(Block& block, const RangeTable& ranges) {
  block.items.cut(std::remove_if(block.items.begin(), block.items.end(), [&](Expr* item) {
    auto* check = item->as<Operation>();
    return check && is_check(check->op) && !can_fail(*check, ranges);
  }));
}

void narrow_division(Operation& division, Context& context) {
  Expr *left = division.operands[0], *right = division.operands[1];
  const Possible both = either(context.ranges.of(left), context.ranges.of(right));
  if (both.low < 0) return;
  const int32_t bits = both.high <= UINT8_MAX ? 8 : both.high <= UINT16_MAX ? 16 : 32;
  const Builder at(context.program, division.span);
  division.op = division.op == Op::kDivide ? Op::kNaturalQuotient : Op::kNaturalRemainder;
  division.operands = {at.arena(), {at.integer(bits), left, right}};
}

}  // namespace

void use_ranges(Context& context) {
  for (const Function* function : context.program.functions) {
    if (function->is_dispatcher()) continue;
    for_each_node(*function->body, [&](Expr& node) {
      if (auto* block = node.as<Block>()) drop_checks(*block, context.ranges);
      if (as_operation(&node, Op::kDivide) || as_operation(&node, Op::kRemainder)) {
        narrow_division(*node.as<Operation>(), context);
      }
    });
  }
}

}  // namespace t2c::core
