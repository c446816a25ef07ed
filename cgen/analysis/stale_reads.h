// Which variables hold a value across some event? The roots pass asks this about collections, and
// the pass that puts objects on the stack asks it about making such an object again.
#pragma once

#include <functional>
#include <vector>

#include "cgen/core/expr.h"

namespace t2c::core {

// The function is sequenced. `is_event` is asked of each node, and the event comes after the
// node's operands. `still_uses(node, index)` says that an operand is in use during the event.
// The answer has each local reference that may be read after an event with no assignment between.
std::vector<Variable*> find_stale_reads(
    const Function& function, const std::function<bool(const Expr&)>& is_event,
    const std::function<bool(const Strict&, size_t)>& still_uses);

}  // namespace t2c::core
