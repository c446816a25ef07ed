// Two ways to make a call cheaper. A small function is marked `inline`, without which GCC at -O2
// inlines only tiny ones and never a function into itself. And a recursive function checks the
// stack only in the branch that recurses, so the many calls that end at once do not.
#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"
#include "cgen/opt/insert_statement.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestSmall = 150;  // nodes
constexpr size_t kMostSmallTargets = 8;
constexpr size_t kMostSmallTargetsInTree = 16;  // as in an interpreter, which does little else

void check_stack_late(Context& context, Function& function) {
  StackUse& use = context.stack[&function];
  if (!use.bytes_if_late) return;
  auto recurses = [&](Expr& node) { return context.calls.is_recursive_call(node); };
  Block* block = function.body->as<Block>();
  while (Block* branch = only_branch_with(*block, recurses)) block = branch;
  auto first = std::ranges::find_if(block->items, [&](Expr* i) { return any_node(*i, recurses); });
  Expr* check = Builder(context.program, function.span).operation(Op::kCheckStack, {});
  insert_statement(context, *block, first - block->items.begin(), check);
  use.is_checked_late = true;
  use.unchecked_bytes = *use.bytes_if_late;
}

}  // namespace

void lighten_calls(Context& context, Function& function) {
  const CallGraph::Node& node = context.calls.of[&function];
  Advice& advice = context.advice[&function];
  const size_t most_targets = node.is_recursive ? kMostSmallTargetsInTree : kMostSmallTargets;
  advice.is_small = function.is_dispatcher() ? function.targets.size() <= most_targets
                                             : node.size <= kLargestSmall;
  if (!advice.is_small || !node.is_recursive || function.is_dispatcher() || advice.is_peel) return;
  check_stack_late(context, function);

  // Inlining a loop into itself doubles the C compiler's time, and a call is cheap beside a loop.
  if (any_node(*function.body, [](Expr& each) { return each.is<Loop>(); })) advice.is_small = false;
}

}  // namespace t2c::core
