// Drops the functions that nothing reaches any more. Those that were never reached have been
// through no pass, and others have lost their last call to inlining.
#include "cgen/prepare/passes.h"

namespace t2c::core {

void drop_uncalled(Context& context) {
  Program& program = context.program;
  std::vector<bool> reached(program.function_count);
  for (std::vector<Function*> waiting = context.calls.entries; !waiting.empty();) {
    const Function* function = waiting.back();
    waiting.pop_back();
    if (reached[function->id]) continue;
    reached[function->id] = true;
    const std::vector<Function*>& callees = context.calls.of[function].callees;
    waiting.insert(waiting.end(), callees.begin(), callees.end());
  }
  std::erase_if(program.functions, [&](const Function* each) { return !reached[each->id]; });
}

}  // namespace t2c::core
