// A string or an object that is built in steps is built in one expression instead, since that is
// the form which the later passes know:
//
//     s = "item "; s = s + i; s = s + ": ";        s = "item " + i + ": ";
//     p = new P(); do(p.init(x, y));               p = new P().init(x, y);
//
// The first value takes the place of the local's read, which is the first thing that the second
// statement evaluates. So all happens in the same order, and nothing sees the local in between.
#include "cgen/analysis/shapes.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestStep = 200;  // nodes

Expr** first_piece_of(Expr* value) {
  Operation* joined = as_operation(value, Op::kConcatenate);
  if (!joined || joined->operands.empty()) return nullptr;
  Expr** inner = first_piece_of(joined->operands[0]);
  return inner ? inner : &joined->operands[0];
}

bool returns_its_receiver(const Function& method) {
  if (!method.body || room_after(*method.body, kLargestStep) < 0) return false;
  const auto* body = method.body->as<Block>();
  auto gives_another = [](Expr& node) {
    const auto* exit = node.as<Return>();
    const Variable* result = exit && exit->value ? local_read_by(exit->value) : nullptr;
    return exit && !(result && result->is_receiver);
  };
  return body && !body->items.empty() && body->items.back()->is<Return>() &&
         !any_node(*method.body, gives_another);
}

// The value that the statement gives to the local, or might as well give to it. Or else null.
Expr* next_value_of(const Variable* local, Expr& statement) {
  if (statement.is<Assign>())
    return variable_set_by(statement) == local ? as_strict(statement)->operands[0] : nullptr;
  const auto* dropped = statement.as<Block>();
  auto* call = dropped && dropped->items.size() == 1 ? dropped->items[0]->as<Call>() : nullptr;
  return call && call->type == local->type && returns_its_receiver(*call->function) ? call
                                                                                    : nullptr;
}

// Where `next` would use `value`, if the two are steps of one thing.
Expr** place_for(Expr* value, Expr* next) {
  if (value->is<Text>() || as_operation(value, Op::kConcatenate)) return first_piece_of(next);
  auto* call = next->as<Call>();
  const bool is_bare = value->is<New>() && as_strict(*value)->operands.empty();
  return is_bare && call && call->function->owner ? &call->operands[0] : nullptr;
}

// True if `first` now does the work of both.
bool join(Expr& first, Expr& second) {
  const Variable* local = variable_set_by(first);
  if (!local || local->is_global() || !local->type->is_reference()) return false;
  Expr*& value = as_strict(first)->operands[0];
  Expr* next = next_value_of(local, second);
  Expr** place = next ? place_for(value, next) : nullptr;
  if (!place || local_read_by(*place) != local || value->type != local->type) return false;
  auto interferes = [&](Expr& node) { return node.is<Jump>() || variable_set_by(node) == local; };
  if (node_count(*value) + node_count(*next) > kLargestStep || times_read(*next, local) != 1 ||
      any_node(*next, interferes))
    return false;
  *place = std::exchange(value, next);
  first.span = first.span.through(second.span);
  return true;
}

void join_in(Block& block) {
  Expr** kept = block.items.begin();
  for (Expr* item : block.items) {
    const bool gives_value = item == block.items.back() && block.type != &kVoid;
    if (kept == block.items.begin() || gives_value || !join(*kept[-1], *item)) *kept++ = item;
  }
  block.items.cut(kept);
}

}  // namespace

void join_steps(Context& context) {
  if (context.calls.is_large(context.program)) return;
  for (Function* function : context.program.functions) {
    if (!function->body) continue;
    for_each_node(*function->body, [](Expr& node) {
      if (auto* block = node.as<Block>()) join_in(*block);
    });
  }
}

}  // namespace t2c::core
