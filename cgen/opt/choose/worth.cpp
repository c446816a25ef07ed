// A choice makes each round wait for its test and for both values. A branch that the processor
// guesses well waits for neither, so these shapes keep theirs.
#include "cgen/opt/choose/round.h"

namespace t2c::core {
namespace {

bool reads_place(const Round& round, Expr* value, const Branch& branch) {
  if (!branch.is_store()) return local_read_by(value) == variable_set_by(*branch.setter);
  const Operation* load = as_operation(value, Op::kElement);
  return load && round.is_same_element(*load, *branch.setter);
}

// The test ends by comparing the old value with the new one, and has no other use for the old.
bool is_extreme(const Round& round, Expr& test, const Branch& then) {
  auto is_new = [&](Expr* value) { return round.values.are_same(value, then.value()); };
  auto is_old = [&](Expr* value) { return reads_place(round, value, then); };
  if (const Operation* both = as_operation(&test, Op::kBoth)) {
    return !any_node(*both->operands[0], [&](Expr& node) { return is_old(&node); }) &&
           is_extreme(round, *both->operands[1], then);
  }
  const auto* order = test.as<Operation>();
  if (!order || !is_comparison(order->op)) return false;
  return std::ranges::any_of(order->operands, is_new) &&
         std::ranges::any_of(order->operands, is_old);
}

// As along a diagonal, where no cell needs the one before it.
bool has_a_stride(const Round& round, Expr& index) {
  return any_node(index, [&](Expr& node) {
    return as_operation(&node, Op::kMultiplyExact) && !round.summary.never_changes(node);
  });
}

}  // namespace

// `if (a || b) ok = false` in a loop that tests `ok`. That is a branch in any case, and the C
// compiler can jump out from each part of it.
bool is_quick_exit(const Round& round, If& choice) {
  const auto* either = choice.condition->as<Logical>();
  return either && !either->is_and && any_node(*choice.then, [&](Expr& node) {
           const Variable* flag = variable_set_by(node);
           return flag && flag->type == &kBool && reads(*round.loop.test, flag);
         });
}

// A test for equality mostly fails. Where each round waits for what an earlier one stored, as in
// the longest common subsequence, the processor's guess is cheaper than waiting for both values.
bool is_better_guessed(const Round& round, If& choice, const Branch& then) {
  const auto* test = choice.condition->as<Operation>();
  if (!test || (test->op != Op::kEqual && test->op != Op::kNotEqual) || !then.is_store() ||
      has_a_stride(round, *then.setter->operands[1]))
    return false;
  return choice.otherwise && any_node(choice, [&](Expr& node) {
           const Operation* load = as_operation(&node, Op::kElement);
           return load && is_same(load->operands[0], then.setter->operands[0]) &&
                  !round.is_same_element(*load, *then.setter);
         });
}

// The best so far is seldom beaten, so that is guessed well. With no branch each round would wait
// for the last, unless the choice is a plain `min` or `max`, for which there are vectors.
bool sets_a_record(const Round& round, If& choice, const Branch& then) {
  if (choice.otherwise || is_extreme(round, *choice.condition, then)) return false;
  if (then.is_store()) {
    return round.summary.never_changes(*round.values.meaning_of(then.setter->operands[1])) &&
           any_node(*choice.condition, [&](Expr& node) { return reads_place(round, &node, then); });
  }
  const Variable* local = variable_set_by(*then.setter);
  auto also_sets = [&](Expr& node) {
    return &node != then.setter && variable_set_by(node) == local;
  };
  return reads(*choice.condition, local) && !reads(*then.value(), local) &&
         !any_node(round.loop, also_sets);
}

// Each round would wait for the last one's quotient.
bool feeds_a_division(const Round& round, const Branch& then) {
  const Variable* local = variable_set_by(*then.setter);
  return local && reads(*then.value(), local) && any_node(round.loop, [&](Expr& node) {
           const bool divides =
               as_operation(&node, Op::kDivide) || as_operation(&node, Op::kRemainder);
           return divides && divides_by_unknown(node) && reads(node, local);
         });
}

// Both halves of an `&` are evaluated, and neither changes anything.
void put_extreme_last(const Round& round, Expr& test, const Branch& then) {
  Operation* both = as_operation(&test, Op::kBoth);
  if (both && !is_extreme(round, test, then) && is_extreme(round, *both->operands[0], then))
    std::swap(both->operands[0], both->operands[1]);
}

}  // namespace t2c::core
