// A function that needs roots in only one branch sets them up there, so the calls that take another
// pay nothing: the leaves of a tree, or an insertion that finds its key.
#include "cgen/analysis/shapes.h"
#include "cgen/opt/passes.h"

namespace t2c::core {

void delay_roots(Context& context, Function& function) {
  constexpr int kDeepest = 8;  // keeps this linear, and clear of code that is printed with labels
  Roots& roots = context.roots[&function];
  auto has_slot = [&](const Variable* variable) { return roots.slots.contains(variable); };
  if (roots.count == 0 || !roots.pinned.empty()) return;
  if (std::ranges::any_of(function.parameters, has_slot)) return;

  auto uses_roots = [&](Expr& node) {
    return has_slot(variable_set_by(node)) || as_operation(&node, Op::kForgetRoot);
  };
  Block* block = function.body->as<Block>();
  for (int depth = 0; depth < kDeepest; ++depth) {
    block = only_branch_with(*block, uses_roots);
    if (!block) return;
    roots.branch = block;
  }
}

}  // namespace t2c::core
