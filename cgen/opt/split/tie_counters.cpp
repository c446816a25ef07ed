// A loop may step a second index beside its counter: `to[k] = from[i]; k = k + 1; i = i + 1`. The
// two stay the same distance apart, so the fast loop reads `k_offset + i` for `k`, and the guard
// can vouch for that. An index that goes the other way is `k_offset - i`.
#include <fmt/format.h>

#include "cgen/opt/split/guard.h"

namespace t2c::core {
namespace {

bool is_unit_step(Expr* statement) {
  const auto* assign = statement->as<Assign>();
  return assign && std::abs(step_of(*assign).value_or(0)) == 1;
}

// Where the steps that end a block begin. Their order does not matter.
Expr** first_step(Expr& block) {
  List<Expr*> items = block.as<Block>()->items;
  Expr** first = items.end();
  while (first != items.begin() && is_unit_step(first[-1])) --first;
  return first;
}

void replace_reads(Expr*& code, const Variable* local, const Expr& value, const Guard& guard) {
  for_each_child(*code, [&](Expr*& child) { replace_reads(child, local, value, guard); });
  if (local_read_by(code) == local) code = guard.copy(value);
}

void tie(const Assign& follower, const Assign& leader, Loop& loop, Guard& guard) {
  Variable* local = follower.variable;
  auto also_sets = [&](Expr& node) { return &node != &follower && variable_set_by(node) == local; };
  auto is_its_element = [&](Expr& node) {
    return as_element(&node) && reads(*as_element(&node)->operands[1], local);
  };
  if (any_node(loop, also_sets) || !any_node(*loop.body, is_its_element)) return;

  const Builder& at = guard.build;
  const bool is_parallel = step_of(follower) == step_of(leader);
  auto with_counter = [&](Op op, Variable* other) {
    return at.operation(op, {at.read(other), at.read(leader.variable)});
  };
  Variable* offset = guard.declare(at.arena().copy(fmt::format("{:.64}_offset", local->name)),
                                   with_counter(is_parallel ? Op::kSubtract : Op::kAdd, local));
  const Expr* value = with_counter(is_parallel ? Op::kAdd : Op::kSubtract, offset);
  std::for_each(loop.body->as<Block>()->items.begin(), first_step(*loop.body),
                [&](Expr*& statement) { replace_reads(statement, local, *value, guard); });
}

}  // namespace

void tie_counters(Loop& loop, Guard& guard) {
  Expr& last_block = loop.step ? *loop.step : *loop.body;
  Expr **steps = first_step(last_block), **end = last_block.as<Block>()->items.end();
  auto is_tested = [&](Expr* step) { return reads(*loop.test, variable_set_by(*step)); };
  if (std::count_if(steps, end, is_tested) != 1) return;
  std::iter_swap(std::find_if(steps, end, is_tested), end - 1);

  Exprs followers(steps, end - 1);
  if (loop.step)
    followers.insert(followers.end(), first_step(*loop.body), loop.body->as<Block>()->items.end());
  for (Expr* each : followers) tie(*each->as<Assign>(), *last_step(loop), loop, guard);
}

}  // namespace t2c::core
