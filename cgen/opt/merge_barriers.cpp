// The collector is told of a change before each store of a reference. It need not hear twice of one
// object, unless it may have run in between. So `init` tells it once, for all its fields.
// Nor need it hear of an object or array that was made since it last ran.
#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

// The variable that a statement gives a new object or array, or null.
const Variable* made_by(Expr& statement) {
  const Variable* variable = variable_set_by(statement);
  Expr* value = variable ? as_strict(statement)->operands[0] : nullptr;
  return value && (value->is<New>() || as_operation(value, Op::kNewArray)) ? variable : nullptr;
}

// Only simple statements are asked, and loops of them, which keeps this linear.
bool is_simple(Expr* statement) {
  const auto* loop = statement->as<Loop>();
  if (!loop) return as_strict(*statement) != nullptr;
  return std::ranges::all_of(loop->body->as<Block>()->items,
                             [](Expr* each) { return as_strict(*each) != nullptr; });
}

bool leaves_alone(const Context& context, Expr& statement, const Variable& object) {
  if (!is_simple(&statement)) return false;
  const Effects effects = context.effects.of_tree(statement);
  return !effects.has(Effects::kCollects) && !(effects.locals_written & Effects::bit(object.id));
}

void merge_in(Context& context, Block& block, const Variable* announced = nullptr) {
  Exprs kept;
  for (Expr* item : block.items) {
    if (const Operation* barrier = as_operation(item, Op::kWillChange)) {
      const Variable* object = local_read_by(barrier->operands[0]);
      if (std::exchange(announced, object) == object && object) continue;
    } else if (const Variable* fresh = made_by(*item)) {
      announced = fresh;
    } else if (announced && !leaves_alone(context, *item, *announced)) {
      announced = nullptr;
    } else if (announced && item->is<Loop>()) {
      merge_in(context, *item->as<Loop>()->body->as<Block>(), announced);
    }
    kept.push_back(item);
  }
  if (kept.size() < block.items.size()) block.items = List(context.program.arena, kept);
}

}  // namespace

void merge_barriers(Context& context, Function& function) {
  if (!context.settings.has_generations()) return;
  for_each_node(*function.body, [&](Expr& node) {
    if (auto* block = node.as<Block>()) merge_in(context, *block);
  });
}

}  // namespace t2c::core
