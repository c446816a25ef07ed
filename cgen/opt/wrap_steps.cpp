// `i = (i + 1) % size` steps round a ring: a queue's buffer, or the slots of a hash table. All but
// the last step need no division, so such a remainder becomes `wrap_around(i + 1, size)`, which
// compares first. The processor guesses that well, and the next step does not wait for a quotient.
#include <bit>

#include "cgen/analysis/shapes.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

// A small ring wraps too often, and a power of two is quick as it is.
bool suits_a_ring(const Constant& size) {
  constexpr int32_t kSmallestRing = 16;
  return size.value >= kSmallestRing && !std::has_single_bit(static_cast<uint32_t>(size.value));
}

// The Variable or Field that this statement sets to one more than it was, or null.
const void* place_stepped_by(Expr& statement) {
  const void* place = place_set_by(statement);
  return place && place == place_before(as_strict(statement)->operands.back()) ? place : nullptr;
}

// The step may also be a statement of its own, before the remainder and its check.
void wrap_what_goes_back(const Block& block) {
  const void* stepped = nullptr;
  for (Expr* item : block.items) {
    if (as_operation(item, Op::kCheckDivisor)) continue;
    const void* place = place_set_by(*item);
    const bool was_stepped = place == std::exchange(stepped, place_stepped_by(*item));
    Operation* rest =
        place ? as_operation(as_strict(*item)->operands.back(), Op::kRemainder) : nullptr;
    if (!rest) continue;
    Expr* next = rest->operands[0];
    const auto* size = rest->operands[1]->as<Constant>();
    if (place == (was_stepped ? place_read_by(*next) : place_before(next)) &&
        (!size || suits_a_ring(*size)))
      rest->op = Op::kWrapAround;
  }
}

}  // namespace

// By a constant, other remainders are left alone, since they may have vectors.
void wrap_steps(Context&, Function& function) {
  for_each_node(*function.body, [](Expr& node) {
    if (const auto* block = node.as<Block>()) wrap_what_goes_back(*block);
    Operation* rest = as_operation(&node, Op::kRemainder);
    if (rest && place_before(rest->operands[0]) && !rest->operands[1]->is<Constant>())
      rest->op = Op::kWrapAround;
  });
}

}  // namespace t2c::core
