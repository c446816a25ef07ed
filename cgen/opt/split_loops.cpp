// A small counting loop needs no checks if one test before it, its guard, shows that they would all
// pass. It is then printed twice: without its checks, which lets the C compiler vectorise it, and
// as it was, to fail at the right moment if the guard does. The steps are in split/.
#include "cgen/opt/passes.h"
#include "cgen/opt/replace_loops.h"
#include "cgen/opt/split/guard.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestLoop = 600;  // nodes

// A function such as `max` is no hindrance, since the C compiler inlines it.
bool prevents_vectors(Expr& node, const EffectTable& effects) {
  if (auto* call = node.as<Call>()) return !effects.only_reads(*call->function);
  return node.is<Loop>() || node.is<New>() || (may_leave_loop(node) && !is_movable_check(&node));
}

// An inner loop with no checks can still gain, if the guard lets its branches go.
bool is_worth_splitting(Loop& loop, const EffectTable& effects, bool is_in_loop) {
  auto hinders = [&](Expr& node) { return prevents_vectors(node, effects); };
  List<Expr*> items = loop.body->as<Block>()->items;
  const Assign* last = last_step(loop);
  if (!last || !step_of(*last) || (!loop.is_interior && node_count(loop) > kLargestLoop) ||
      std::any_of(items.begin(), items.end() - (loop.guards_counter ? 1 : 0),
                  [&](Expr* item) { return any_node(*item, hinders); }))
    return false;
  if (loop.step && any_node(*loop.step, hinders)) return false;
  // A search that stores nothing is for skip_rounds.cpp.
  auto stores = [](Expr& node) { return as_operation(&node, Op::kSetElement) != nullptr; };
  if (loop.test->is<Logical>() && !any_node(*loop.body, stores)) return false;
  return any_node(*loop.body, [](Expr& node) { return is_index_check(&node); }) ||
         (is_in_loop && !elements_behind_tests(loop).empty());
}

class Splitter {
 public:
  Splitter(Context& context, Function& function, Loop& loop)
      : guard_(context, function, loop),
        build_(guard_.build),
        fast_(*guard_.copy(loop)->as<Loop>()) {
    List<Expr*>& items = fast_.body->as<Block>()->items;
    if (std::exchange(fast_.guards_counter, false)) items.cut(&items.back());
  }

  // The statements to put in the loop's place, or none.
  Exprs run() {
    tie_counters(fast_, guard_);
    hold_fixed_values(fast_, guard_);
    const Exprs fast = fast_.test->is<Logical>() ? with_early_end() : to_the_end();
    if (fast.empty() || guard_.requires_nothing()) return {};
    return fast_.is_interior ? guard_.only_if(fast) : guard_.choose(fast);
  }

 private:
  Exprs to_the_end() {
    const std::optional<Count> count = find_count();
    if (!count) return {};
    keep_counter_from_wrapping(*count);
    Exprs all;
    for (const Stretch& stretch : cut_at_turn(whole(*count), count->step, guard_)) {
      if (!stretch.is_one_round && !take_over_checks(stretch, guard_)) return {};
      const Exprs some = hold_stored_element(stretch, guard_);
      all.insert(all.end(), some.begin(), some.end());
    }
    return all;
  }

  // As in insertion: `while (0 < j && key < a[j - 1])`. The guard vouches for the whole count.
  Exprs with_early_end() {
    Logical& both = *fast_.test->as<Logical>();
    const Effects effects = guard_.context.effects.of_tree(*both.right);
    auto hinders = [&](Expr& node) { return prevents_vectors(node, guard_.context.effects); };
    if (!both.is_and || effects.locals_written != 0 || effects.has(Effects::kWrites) ||
        any_node(*both.right, hinders))
      return {};
    fast_.test = both.left;
    const std::optional<Count> count = find_count();
    if (!count) return {};
    keep_counter_from_wrapping(*count);
    both.left = std::exchange(fast_.test, &both);
    return take_over_checks(whole(*count), guard_) ? Exprs{&fast_} : Exprs();
  }

  // The guard works out the end. If that had checks, it must now be safe without them.
  std::optional<Count> find_count() {
    const EffectTable& effects = guard_.context.effects;
    const bool has_checks = fast_.test->is<Block>();
    if (has_checks && !take_over_checks_of_test(fast_, guard_)) return std::nullopt;
    isolate_counter(fast_, guard_);
    const std::optional<Count> count = count_of(fast_, effects);
    if (count && has_checks && !LoopSummary(fast_, effects).is_invariant(*count->end))
      return std::nullopt;
    return count;
  }

  Stretch whole(const Count& count) const {
    auto next = [&](Expr* value) {
      const auto* constant = value->as<Constant>();
      if (constant && constant->value < INT32_MAX) return build_.integer(constant->value + 1);
      return build_.operation(Op::kAdd, {value, build_.integer(1)});
    };
    const bool rises = count.step > 0;
    Expr* start = build_.read(count.counter);
    Expr* end = count.includes_end == rises ? next(count.end) : count.end;
    return {&fast_, count.counter, rises ? start : end, rises ? end : next(start)};
  }

  // Neither the counter nor the ends of its stretch may wrap.
  void keep_counter_from_wrapping(const Count& count) {
    const bool rises = count.step > 0;
    if (!rises) guard_.require_less(build_.read(count.counter), build_.integer(INT32_MAX));
    if (count.includes_end == rises) guard_.require_less(count.end, build_.integer(INT32_MAX));
    if (!count.includes_end) return;
    if (!rises) guard_.require_less(build_.integer(INT32_MIN), count.end);
    last_step(fast_)->operands[0] =
        build_.operation(rises ? Op::kAddExact : Op::kSubtractExact,
                         {build_.read(count.counter), build_.integer(1)});
  }

  Guard guard_;
  const Builder& build_;
  Loop& fast_;
};

void split_within(Expr& code, Context& context, Function& function, bool is_in_loop) {
  for_each_child(code, [&](Expr* child) {
    if (child->type == &kVoid)
      split_within(*child, context, function, is_in_loop || code.is<Loop>());
  });
  replace_loops_in(code, context.program.arena, [&](Loop& loop, Exprs& items) {
    const Exprs split = is_worth_splitting(loop, context.effects, is_in_loop)
                            ? Splitter(context, function, loop).run()
                            : Exprs();
    if (split.empty()) items.push_back(&loop);
    items.insert(items.end(), split.begin(), split.end());
    context.advice[&function].repeats_vector_loop |=
        is_in_loop && !split.empty() && !divides_by_unknown(loop);
  });
}

}  // namespace

void split_loops(Context& context, Function& function) {
  split_within(*function.body, context, function, false);
}

}  // namespace t2c::core
