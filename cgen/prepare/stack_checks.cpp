// Chooses the functions that check the stack. Recursive ones must. The others need not, as long as
// the frames of a chain of them fit in the margin that the port leaves below the limit.
#include <algorithm>

#include "cgen/analysis/frames.h"
#include "cgen/prepare/passes.h"

namespace t2c::core {
namespace {

struct Machine {
  size_t word;
  size_t unchecked_bytes;
};

constexpr Machine kHost = {8, 16 << 10};  // well within its margin
constexpr Machine kBoard = {4, 128};      // part of `stack_margin`

}  // namespace

void place_stack_check(Context& context, Function& function) {
  Machine machine = context.settings.freestanding ? kBoard : kHost;
  size_t below = 0;
  for (const Function* callee : context.calls.of[&function].callees) {
    below = std::max(below, context.stack[callee].unchecked_bytes);
  }
  size_t depth = frame_bytes(function, context.roots[&function], machine.word) + below;
  StackUse& use = context.stack[&function];
  // A peel recurses only through a function that checks.
  const bool recurses = context.calls.is_recursive(function) && !context.advice[&function].is_peel;
  use.is_checked = !function.is_dispatcher() && (recurses || depth > machine.unchecked_bytes);
  use.unchecked_bytes = use.is_checked ? 0 : depth;
  if (depth <= machine.unchecked_bytes) use.bytes_if_late = depth;
}

}  // namespace t2c::core
