// Two ways to make a call cheaper. A small function is marked `inline`, without which GCC at -O2
// inlines only tiny ones and never a function into itself. And a recursive function checks the
// stack only in the branch that recurses, so the many calls that end at once do not.
#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestSmall = 150;  // nodes
constexpr size_t kMostSmallTargets = 8;

// The branch that holds all of a block's recursion, or null.
Block* only_recursive_branch(const Block& block, const auto& recurses) {
  if (std::ranges::count_if(block.items, recurses) != 1) return nullptr;
  Expr* item = *std::ranges::find_if(block.items, recurses);
  auto* choice = item->as<If>();
  if (!choice || choice->type != &kVoid || recurses(choice->condition)) return nullptr;
  if (recurses(choice->then) == recurses(choice->otherwise)) return nullptr;
  Expr* branch = recurses(choice->then) ? choice->then : choice->otherwise;
  return branch->as<Block>();
}

void check_stack_late(Context& context, Function& function) {
  auto recurses = [&](Expr* code) {
    return code && any_node(*code, [&](Expr& node) {
             return node.is<Call>() && context.calls.is_recursive(*node.as<Call>()->function);
           });
  };
  Block* block = function.body->as<Block>();
  while (Block* branch = only_recursive_branch(*block, recurses)) block = branch;
  Exprs items(block->items.begin(), block->items.end());
  Expr* check = Builder(context.program, function.span).operation(Op::kCheckStack, {});
  auto place = std::ranges::find_if(items, recurses);
  // The start of a counting loop stays beside it.
  if (place != items.begin() && place != items.end() && (*place)->is<Loop>() &&
      variable_set_by(*place[-1]))
    --place;
  items.insert(place, check);
  block->items = List(context.program.arena, items);
  context.stack[&function].is_checked_late = true;
}

}  // namespace

void lighten_calls(Context& context, Function& function) {
  const CallGraph::Node& node = context.calls.of[&function];
  bool is_small = function.is_dispatcher() ? function.targets.size() <= kMostSmallTargets
                                           : node.size <= kLargestSmall;
  context.advice[&function].is_small = is_small;
  if (!is_small || !node.is_recursive || function.is_dispatcher()) return;
  check_stack_late(context, function);

  // Inlining a loop into itself doubles the C compiler's time, and a call is cheap beside a loop.
  if (any_node(*function.body, [](Expr& each) { return each.is<Loop>(); }))
    context.advice[&function].is_small = false;
}

}  // namespace t2c::core
