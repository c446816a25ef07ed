// Some languages declare all locals at the top of a function. So `at = i * n + j` in a loop is an
// assignment, though the value serves only that round. The fast loop gets a local of its own for
// it, declared in that place, which the later steps can see through.
#include "cgen/opt/split/guard.h"

namespace t2c::core {
namespace {

bool may_serve_an_index(Expr& value) {
  return !any_node(value, [](Expr& node) {
    if (const auto* operation = node.as<Operation>())
      return wrapping(operation->op) > Op::kMultiply && operation->op != Op::kElement;
    return !node.is<Read>() && !node.is<Constant>() && !node.is<GetField>();
  });
}

void declare_in(Block& block, const auto& is_scratch, Guard& guard) {
  for (Expr*& item : block.items) {
    const auto* assign = item->as<Assign>();
    Variable* old = assign ? assign->variable : nullptr;
    if (!old || old->storage != Variable::kLocal || old->type != &kInt) continue;
    if (!may_serve_an_index(*assign->operands[0]) || !is_scratch(old)) continue;
    Variable* own = guard.build.add_local(&guard.function, old->name, &kInt);
    item = guard.build.at(item->span).declare(own, assign->operands[0]);
    rename_local({&item, block.items.end()}, old, own);
  }
}

}  // namespace

void declare_scratch_locals(Loop& loop, const ScratchLocals& in_function, Guard& guard) {
  const ScratchLocals in_loop(loop);  // a copy, with locals of its own
  auto is_scratch = [&](const Variable* local) {
    return in_loop.contains(local) && in_function.contains(local);
  };
  for_each_node(*loop.body, [&](Expr& node) {
    if (node.is<Block>() && node.type == &kVoid) declare_in(*node.as<Block>(), is_scratch, guard);
  });
}

}  // namespace t2c::core
