// Chooses the functions that check the stack. Recursive ones must. The others need not, as long as
// the frames of a chain of them fit in the margin that the port leaves below the limit.
#include <unordered_map>

#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

// Generous: what an unoptimising compiler might use on a 64-bit machine.
size_t frame_bytes(const Function& function) {
  constexpr size_t kFixed = 64;
  constexpr size_t kWord = 8;
  return kFixed + kWord * (2 * function.variable_count + function.root_count);
}

}  // namespace

void place_stack_checks(const std::vector<Group>& groups, size_t unchecked_bytes) {
  std::unordered_map<const Function*, size_t> unchecked_depth;
  for (const Group& group : groups) {
    for (Function* function : group) {
      size_t below = 0;
      for_each_callee(*function, [&](const Function* callee) {
        below = std::max(below, unchecked_depth[callee]);
      });
      size_t depth = frame_bytes(*function) + below;
      function->checks_stack =
          !function->is_dispatcher() && (function->is_recursive || depth > unchecked_bytes);
      unchecked_depth[function] = function->checks_stack ? 0 : depth;
    }
  }
}

}  // namespace t2c::core
