// Chooses the functions that check the stack. Recursive ones must. The others need not, as long as
// the frames of a chain of them fit in the margin that the port leaves below the limit.
#include <algorithm>

#include "cgen/core/frames.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

struct Machine {
  size_t word;
  size_t unchecked_bytes;
};

constexpr Machine kHost = {8, 16 << 10};  // well within its margin
constexpr Machine kBoard = {4, 128};      // part of `stack_margin`

}  // namespace

void place_stack_check(Function& function, const Settings& settings) {
  Machine machine = settings.freestanding ? kBoard : kHost;
  size_t below = 0;
  for (const Function* callee : function.callees) below = std::max(below, callee->unchecked_bytes);
  size_t depth = frame_bytes(function, machine.word) + below;
  function.checks_stack =
      !function.is_dispatcher() && (function.is_recursive || depth > machine.unchecked_bytes);
  function.unchecked_bytes = function.checks_stack ? 0 : depth;
}

}  // namespace t2c::core
