// Some languages declare all locals at the top of a function. So `at = i * n + j` in a loop is an
// assignment, though the value serves only that round. The fast loop gets a local of its own for
// it, declared in that place, which the later steps can see through.
#include "cgen/opt/split/guard.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestFunction = 2000;  // nodes, all of which are searched for each local

bool only_adds_and_multiplies(Expr& value) {
  return !any_node(value, [](Expr& node) {
    if (const auto* operation = node.as<Operation>())
      return wrapping(operation->op) > Op::kMultiply;
    return !node.is<Read>() && !node.is<Constant>() && !node.is<GetField>();
  });
}

void declare_in(Block& block, Loop& loop, Guard& guard) {
  for (Expr*& item : block.items) {
    const auto* assign = item->as<Assign>();
    Variable* old = assign ? assign->variable : nullptr;
    if (!old || old->storage != Variable::kLocal || old->type != &kInt) continue;
    // The loop is a copy, which is not yet in the function.
    if (!only_adds_and_multiplies(*assign->operands[0]) || !is_scratch(old, loop) ||
        !is_scratch(old, *guard.function.body))
      continue;
    Variable* own = guard.build.add_local(&guard.function, old->name, &kInt);
    item = guard.build.at(item->span).declare(own, assign->operands[0]);
    rename_local({&item, block.items.end()}, old, own);
  }
}

}  // namespace

void declare_scratch_locals(Loop& loop, Guard& guard) {
  if (guard.context.calls.of[&guard.function].size > kLargestFunction) return;
  for_each_node(*loop.body, [&](Expr& node) {
    if (node.is<Block>() && node.type == &kVoid) declare_in(*node.as<Block>(), loop, guard);
  });
}

}  // namespace t2c::core
