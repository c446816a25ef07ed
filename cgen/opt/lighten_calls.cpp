// Two ways to make a call cheaper. A small function is marked `inline`, without which GCC at -O2
// inlines only tiny ones and never a function into itself. And a recursive function checks the
// stack only in the branch that recurses, so the many calls that end at once do not.
#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/shapes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestSmall = 150;  // nodes
constexpr size_t kMostSmallTargets = 8;

bool recurses(Expr* code) {
  return code && any_node(*code, [](Expr& node) {
           return node.is<Call>() && node.as<Call>()->function->is_recursive;
         });
}

// The branch that holds all of a block's recursion, or null.
Block* only_recursive_branch(const Block& block) {
  if (std::ranges::count_if(block.items, recurses) != 1) return nullptr;
  auto* choice = (*std::ranges::find_if(block.items, recurses))->as<If>();
  if (!choice || choice->type != &kVoid || recurses(choice->condition)) return nullptr;
  if (recurses(choice->then) == recurses(choice->otherwise)) return nullptr;
  return (recurses(choice->then) ? choice->then : choice->otherwise)->as<Block>();
}

}  // namespace

void lighten_calls(Program& program, Function& function) {
  if (function.is_dispatcher()) {
    function.is_small = function.targets.size() <= kMostSmallTargets;
    return;
  }
  if (function.size > kLargestSmall) return;
  function.is_small = true;
  if (!function.is_recursive) return;

  Block* block = function.body->as<Block>();
  while (Block* branch = only_recursive_branch(*block)) block = branch;
  Exprs items(block->items.begin(), block->items.end());
  Expr* check = Builder(program, function.span).operation(Op::kCheckStack, {});
  items.insert(std::ranges::find_if(items, recurses), check);
  block->items = List(program.arena, items);
  function.checks_stack_late = true;
}

}  // namespace t2c::core
