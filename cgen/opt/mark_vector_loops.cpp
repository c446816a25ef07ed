// Advises wider vectors for two kinds of counting loop that had no checks to split off: an inner
// loop over elements, and arithmetic in objects on the stack. x86-64's own vectors cannot multiply
// integers or take their minimum, so without the advice GCC leaves these loops as they are.
//
// The outer loop may be a caller's, as with a method `dot`. Then the caller gets the advice and the
// method is inlined. Advice on the method itself would make each call dear, and its loop may be
// short.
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

// It multiplies elements or picks among them, which is where wider vectors gain most.
bool needs_wide_vectors(Loop& loop, const EffectTable& effects) {
  auto is_wide = [](Expr& node) {
    const auto* operation = node.as<Operation>();
    if (!operation || !has_element(node)) return false;
    const Op op = wrapping(operation->op);
    return op == Op::kMultiply || op == Op::kLeast || op == Op::kGreatest || op == Op::kChoose;
  };
  auto hinders = [](Expr& node) {
    return node.is<Loop>() || node.is<Call>() || constant_divisor_of(&node);
  };
  return any_node(*loop.body, is_wide) && !any_node(*loop.body, hinders) &&
         is_straight(loop, effects);
}

// It is inlined at every call, so the copies must be few, and must not hold copies themselves.
bool may_be_inlined(Function& function, const Context& context) {
  constexpr ptrdiff_t kLargest = 400, kMostInAllCopies = 2000;  // nodes
  const auto sites = static_cast<ptrdiff_t>(context.calls.of[&function].call_sites);
  if (room_after(*function.body, std::min(kLargest, kMostInAllCopies / (sites + 1))) < 0)
    return false;
  return !any_node(*function.body, [&](Expr& node) {
    return node.is<Call>() && context.advice[node.as<Call>()->function].has_one_vector_loop;
  });
}

bool has_one_vector_loop(Function& function, const Context& context) {
  if (context.advice[&function].has_short_arrays || !may_be_inlined(function, context))
    return false;
  return any_node(*function.body, [&](Expr& node) {
    return node.is<Loop>() && needs_wide_vectors(*node.as<Loop>(), context.effects);
  });
}

// True if there are any.
bool inline_repeated_vector_loops(Expr& code, Context& context, bool is_in_loop) {
  bool found = false;
  for_each_child(code, [&](Expr* child) {
    found |= inline_repeated_vector_loops(*child, context, is_in_loop || code.is<Loop>());
  });
  const auto* call = code.as<Call>();
  if (!call || !is_in_loop || !context.advice[call->function].has_one_vector_loop) return found;
  return context.advice[call->function].joins_vector_caller = true;
}

}  // namespace

void mark_vector_loops(Context& context, Function& function) {
  if (context.calls.is_recursive(function))
    return;  // the C compiler could not inline it into itself
  const bool repeats_a_callee = inline_repeated_vector_loops(*function.body, context, false);
  Advice& advice = context.advice[&function];
  advice.repeats_vector_loop |=
      repeats_a_callee || has_vector_loop(*function.body, context.effects, false);
  advice.has_one_vector_loop =
      !advice.repeats_vector_loop && has_one_vector_loop(function, context);
}

}  // namespace t2c::core
