// A loop whose body ends by stepping the variable that its test looks at is a counting loop. The
// step leaves the body, and the counter's first value moves down to the loop, so that the printer
// can write a `for`. A loop that only steps stays a `while`.
#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr ptrdiff_t kFarthestStart = 12;  // statements before the loop

bool mentions(Expr& tree, const Variable* variable) {
  return any_node(tree, [&](Expr& node) {
    return local_read_by(&node) == variable || variable_set_by(node) == variable;
  });
}

// `i = i + c` or `i = i - c`, where `c` is a constant or a variable from outside the body.
bool is_step(const Assign& step, Loop& loop) {
  const auto* sum = step.operands[0]->as<Operation>();
  if (!sum || (wrapping(sum->op) != Op::kAdd && wrapping(sum->op) != Op::kSubtract)) return false;
  if (local_read_by(sum->operands[0]) != step.variable || !mentions(*loop.test, step.variable))
    return false;
  const Variable* stride = local_read_by(sum->operands[1]);
  auto forbids = [&](Expr& node) {
    const auto* jump = node.as<Jump>();
    return jump ? jump->loop == &loop && !jump->is_break
                : stride && variable_set_by(node) == stride;
  };
  return (stride || sum->operands[1]->is<Constant>()) && !any_node(*loop.body, forbids);
}

void separate_step(Loop& loop, Program& program) {
  Assign* step = last_step(loop);
  List<Expr*>& items = loop.body->as<Block>()->items;
  if (loop.step || !step || items.size() == 1 || !is_step(*step, loop)) return;
  items.cut(&items.back());
  loop.step = Builder(program, step->span).block({step});
}

void bring_start_down(Expr** first, Expr** loop, const EffectTable& effects) {
  const Assign* step = (*loop)->as<Loop>()->step ? last_step(*(*loop)->as<Loop>()) : nullptr;
  Effects passed;
  for (Expr** item = loop; step && item > first && loop - item < kFarthestStart;) {
    if (!as_strict(**--item)) return;
    const Effects own = effects.of_tree(**item);
    if (variable_set_by(**item) == step->variable) {
      if (!order_matters(own, passed)) std::rotate(item, item + 1, loop);
      return;
    }
    if (mentions(**item, step->variable)) return;
    passed |= own;
    if (const Variable* set = variable_set_by(**item))
      passed.locals_written |= Effects::bit(set->id);
  }
}

}  // namespace

void make_for_loops(Context& context, Function& function) {
  for_each_node(*function.body, [&](Expr& node) {
    auto* block = node.as<Block>();
    if (!block) return;
    for (Expr*& item : block->items) {
      if (!item->is<Loop>()) continue;
      separate_step(*item->as<Loop>(), context.program);
      bring_start_down(block->items.begin(), &item, context.effects);
    }
  });
}

}  // namespace t2c::core
