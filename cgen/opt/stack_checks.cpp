// Chooses the functions that check the stack. Recursive ones must. The others need not, as long as
// the frames of a chain of them fit in the margin that the port leaves below the limit.
#include <algorithm>
#include <unordered_map>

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

void place_stack_checks(const std::vector<Group>& groups, const Settings& settings) {
  Machine machine = settings.freestanding ? kBoard : kHost;
  std::unordered_map<const Function*, size_t> unchecked_depth;
  for (const Group& group : groups) {
    for (Function* function : group) {
      size_t below = 0;
      for_each_callee(*function, [&](const Function* callee) {
        below = std::max(below, unchecked_depth[callee]);
      });
      size_t depth = frame_bytes(*function, machine.word) + below;
      function->checks_stack =
          !function->is_dispatcher() && (function->is_recursive || depth > machine.unchecked_bytes);
      unchecked_depth[function] = function->checks_stack ? 0 : depth;
    }
  }
}

}  // namespace t2c::core
