// In a loop, a branch that depends on an array's elements is often mispredicted, and it keeps the C
// compiler from using vectors. Where the branch only chooses a number, both numbers are worked out
// and one is picked: `if (v < a[j]) a[j] = v` becomes `a[j] = rt_min(v, a[j])`. The C compiler may
// not do this, for it does not know that the elements exist, nor that no other thread has them.
#include "cgen/opt/choices.h"
#include "cgen/opt/choose/best_choice.h"
#include "cgen/opt/choose/round.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

bool reads_an_element(Expr& tree) {
  return any_node(tree, [](Expr& node) { return as_operation(&node, Op::kElement); });
}

// The number that the place gets if the test fails, or null if that is not safe to work out.
Expr* other_value(Round& round, const If& choice, const Branch& then, const Branch& otherwise) {
  if (!choice.otherwise) return round.old_value(then);
  const bool suits = round.may_run_anyway(otherwise) && round.set_same_place(then, otherwise);
  return suits ? otherwise.value() : nullptr;
}

bool choose_for_one_place(Round& round, If& choice, Exprs& items) {
  const Branch then = round.branch_of(choice.then), otherwise = round.branch_of(choice.otherwise);
  Expr* other = round.may_run_anyway(then) ? other_value(round, choice, then, otherwise) : nullptr;
  if (!other) return false;
  put_extreme_last(round, *choice.condition, then);
  if (is_better_guessed(round, choice, then) || sets_a_record(round, choice, then) ||
      (!choice.otherwise && feeds_a_division(round, then)))
    return false;
  const Context& context = round.context;
  for (const Branch* branch : {&then, &otherwise}) {
    for (Expr* temporary : branch->temporaries) items.push_back(anywhere(context, temporary));
  }
  then.value() =
      best_choice(Builder(context.program, choice.condition->span), round.values, choice.condition,
                  anywhere(context, then.value()), anywhere(context, other));
  round.set_anyway(then);
  then.setter->span = choice.span;
  items.push_back(then.setter);
  return true;
}

// If it gives true, it has added what is to stand in place of the `if`.
bool replace(Round& round, If& choice, Exprs& items) {
  if (!round.data.is_in(*choice.condition) && !round.branch_of(choice.then).is_store())
    return false;
  if (round.context.effects.of_tree(*choice.condition).has(~Effects::kReads) ||
      is_quick_exit(round, choice))
    return false;
  round.start_on(choice.condition);
  auto jumps = [](Expr& node) { return node.is<Logical>() || node.is<Block>(); };
  return !any_node(*choice.condition, jumps) && (choose_for_several_places(round, choice, items) ||
                                                 choose_for_one_place(round, choice, items));
}

// The leading parts of a chain of `&&` that are fixed, and the others. Either may be null.
std::pair<Expr*, Expr*> fixed_and_rest(const Round& round, const Builder& at, Expr* test) {
  if (round.is_fixed(*test)) return {test, nullptr};
  const auto* both = test->as<Logical>();
  if (!both || !both->is_and) return {nullptr, test};
  const auto [fixed, middle] = fixed_and_rest(round, at, both->left);
  return {fixed, middle ? at.both(middle, both->right) : both->right};
}

// In `if (fixed && rest)` only the rest becomes a choice. The C compiler takes the fixed test out
// of the loop, and may then skip all its rounds.
bool replace_behind_fixed_test(Round& round, If& choice) {
  const Builder at(round.context.program, choice.span);
  const auto [fixed, rest] = fixed_and_rest(round, at, choice.condition);
  Exprs items;
  if (choice.otherwise || !fixed || !rest ||
      !replace(round, *at.choice(rest, choice.then, nullptr)->as<If>(), items))
    return false;
  choice.condition = fixed;
  choice.then = at.block(items);
  return true;
}

// Inner choices go first, so that a chain of `else if` becomes one value.
void choose_in(Round& round, Block& block) {
  Exprs items;
  for (Expr* item : block.items) {
    auto* choice = item->as<If>();
    if (choice) choose_in(round, *choice->then->as<Block>());
    if (choice && choice->otherwise) choose_in(round, *choice->otherwise->as<Block>());
    if (!choice || replace_behind_fixed_test(round, *choice) || !replace(round, *choice, items))
      items.push_back(item);
  }
  block.items = List(round.context.program.arena, items);
}

}  // namespace

void choose_values(Context& context, Function& function) {
  for_each_innermost_loop(*function.body, [&](Loop& loop) {
    constexpr size_t kLargestLoop = 600;  // nodes
    if (node_count(loop) > kLargestLoop || !reads_an_element(loop)) return;
    if (has_relaxation_from_behind(loop)) return;  // a store in every round would stall the next
    Round round(context, function, loop);
    choose_in(round, *loop.body->as<Block>());
  });
}

}  // namespace t2c::core
