// Advises wider vectors for two kinds of counting loop that had no checks to split off: an inner
// loop over elements, and arithmetic in objects on the stack. x86-64's own vectors cannot multiply
// integers or take their minimum, so without the advice GCC leaves these loops as they are.
#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

// The C compiler sees through a null check of an object that it knows, and through small calls.
bool is_straight(Loop& loop, const EffectTable& effects) {
  auto hinders = [&](Expr& node) {
    if (node.is<Call>()) return effects.own(node).has(Effects::kCollects);
    if (const auto* creation = node.as<New>()) return !creation->on_stack;
    return node.is<If>() || (may_leave_loop(node) && !is_null_check(&node));
  };
  return last_step(loop) && !any_node(*loop.body, hinders) && !divides_by_unknown(loop) &&
         count_of(loop, effects);
}

bool has_vector_loop(Expr& code, const EffectTable& effects, bool is_in_loop) {
  bool found = false;
  for_each_child(code, [&](Expr* child) {
    found = found || (child->type == &kVoid &&
                      has_vector_loop(*child, effects, is_in_loop || code.is<Loop>()));
  });
  auto* loop = code.as<Loop>();
  if (found || !loop) return found;
  bool has_objects = false, has_elements = false, has_calls = false, has_loop = false;
  for_each_node(*loop->body, [&](Expr& node) {
    has_objects |= node.is<New>();
    has_elements |= as_operation(&node, Op::kElement) != nullptr;
    has_calls |= node.is<Call>() && !effects.only_reads(*node.as<Call>()->function);
    has_loop |= node.is<Loop>();
  });
  return !has_loop && (has_objects ? !has_elements : has_elements && is_in_loop && !has_calls) &&
         is_straight(*loop, effects);
}

}  // namespace

void mark_vector_loops(Context& context, Function& function) {
  bool& advice = context.advice[&function].repeats_vector_loop;
  advice = advice || has_vector_loop(*function.body, context.effects, false);
}

}  // namespace t2c::core
