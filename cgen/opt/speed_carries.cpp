// In arithmetic on long numbers each round waits for the carry of the last: `carry = sum / 10000`.
// A quotient is ready sooner if its sign need not be mended, and such a sum is hardly ever
// negative. So it becomes `carry(sum, 10000)`, which asks for the sign in a branch that nothing
// waits for.
#include <bit>

#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestLoop = 200;  // nodes

// The value adds the carry to something from an array, there and then or in a local.
bool adds_carry(Expr* value, const Variable* carry, Loop& loop) {
  auto is_such_a_sum = [&](Expr& node) {
    const auto* sum = node.as<Operation>();
    return sum && wrapping(sum->op) == Op::kAdd && has_element(node) &&
           std::ranges::count(sum->operands, carry, local_read_by) > 0;
  };
  const Variable* local = local_read_by(value);
  if (!local) return any_node(*value, is_such_a_sum);
  return any_node(loop, [&](Expr& node) {
    return variable_set_by(node) == local && any_node(node, is_such_a_sum);
  });
}

void speed_up(Expr& statement, Loop& loop) {
  auto* assign = statement.as<Assign>();
  const int32_t base = assign ? constant_divisor_of(assign->operands[0]) : 0;
  if (base < 2 || std::has_single_bit(static_cast<uint32_t>(base))) return;  // a shift is quick
  Operation& quotient = *assign->operands[0]->as<Operation>();
  if (adds_carry(quotient.operands[0], assign->variable, loop)) quotient.op = Op::kCarry;
}

}  // namespace

void speed_carries(Context&, Function& function) {
  for_each_innermost_loop(*function.body, [](Loop& loop) {
    if (node_count(loop) <= kLargestLoop)
      for_each_node(loop, [&](Expr& node) { speed_up(node, loop); });
  });
}

}  // namespace t2c::core
