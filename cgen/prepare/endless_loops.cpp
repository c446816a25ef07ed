// Since C11, a C compiler may assume that a loop with no input, output or volatile access ends, and
// delete it. Our languages have no such rule. So a loop gets an effect in its test, unless it
// prints in every round or plainly ends: a counter moves one way in every round, and cannot wrap;
// or a number is divided until it is too small. Nor does firmware's `while (true)` need one.
#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"
#include "cgen/core/calculate.h"
#include "cgen/prepare/passes.h"

namespace t2c::core {
namespace {

// A loop around more levels of loops is not looked at, which keeps this linear.
constexpr size_t kMostLevels = 8;
constexpr size_t kLargestTest = 16;  // nodes

// While `i < e`, whatever `e` is, `i + 1` does not wrap.
bool leaves_room(Expr* test, const Variable* counter, int step) {
  if (auto* both = test->as<Logical>(); both && both->is_and) {
    return leaves_room(both->left, counter, step) || leaves_room(both->right, counter, step);
  }
  if (auto* list = test->as<Block>()) return leaves_room(list->items.back(), counter, step);
  std::optional<Count> count = count_in_test(test, step);
  return count && count->counter == counter && !count->includes_end;
}

bool counts_towards_end(const Assign& assign, Loop& loop, const LoopSummary& summary) {
  const int64_t step = step_of(assign).value_or(0);
  if (step == 0) return false;
  const LoopSummary::Change& change = summary.changes().at(assign.variable->id);
  if (change.is_irregular || (change.rise > 0 && change.fall > 0)) return false;
  return !change.may_wrap || (change.rise + change.fall == 1 &&
                              leaves_room(loop.test, assign.variable, static_cast<int>(step)));
}

// The same for a field of one object, if nothing else in the loop may write that field.
bool steps_a_field(SetField& store, Loop& loop, const LoopSummary& summary,
                   const EffectTable& effects) {
  const Variable* object = local_read_by(store.operands[0]);
  const auto* sum = store.operands[1]->as<Operation>();
  if (!object || !summary.keeps(object) || !sum ||
      (sum->op != Op::kAddExact && sum->op != Op::kSubtractExact))
    return false;
  const auto* old = sum->operands[0]->as<GetField>();
  if (!old || old->field != store.field || local_read_by(old->operands[0]) != object) return false;
  auto writes_too = [&](Expr& node) {
    return &node != &store && (effects.own(node).fields_written & Effects::bit(store.field->id));
  };
  return sum->operands[1]->is<Constant>() && !is_zero(sum->operands[1]) &&
         !any_node(loop, writes_too);
}

// Each round divides it by a constant, and nothing else sets it. So it comes to be 0, and stays so.
bool dwindles(const Variable* local, Loop& loop) {
  auto divides = [&](Expr* statement) {
    const auto* assign = statement->as<Assign>();
    if (!assign || assign->variable != local) return false;
    Expr* value = assign->operands[0];
    return constant_divisor_of(value) > 1 && local_read_by(as_strict(*value)->operands[0]) == local;
  };
  auto hinders = [&](Expr& node) {
    return (variable_set_by(node) == local && !divides(&node)) ||
           (node.is<Jump>() && !node.as<Jump>()->is_break);
  };
  return std::ranges::any_of(loop.body->as<Block>()->items, divides) && !any_node(loop, hinders);
}

// As in `while (9 < n) n = n / 10`.
bool comes_to_fail(Expr& test, Loop& loop) {
  if (const auto* logical = test.as<Logical>()) {
    const bool left = comes_to_fail(*logical->left, loop);
    return left == logical->is_and ? left : comes_to_fail(*logical->right, loop);
  }
  const auto* comparison = test.as<Operation>();
  if (!comparison || !is_comparison(comparison->op)) return false;
  const bool is_on_left = comparison->operands[1]->is<Constant>();
  const Variable* local = local_read_by(comparison->operands[is_on_left ? 0 : 1]);
  const auto* bound = comparison->operands[is_on_left ? 1 : 0]->as<Constant>();
  return local && bound && dwindles(local, loop) &&
         calculate(comparison->op, is_on_left ? 0 : bound->value, is_on_left ? bound->value : 0) ==
             0;
}

bool calls_the_board(Expr* code) {
  const Operation* call = as_operation(code, Op::kCallC);
  const Strict* strict = as_strict(*code);
  return (call && call->callee->is_built_in) ||
         (strict && std::ranges::any_of(strict->operands, calls_the_board));
}

bool surely_prints(Expr* statement) {
  auto is_never_empty = [](const Expr* piece) {
    return piece->type != &kString || (piece->is<Text>() && !piece->as<Text>()->bytes.empty());
  };
  const Operation* print = as_operation(statement, Op::kPrint);
  return print ? std::ranges::any_of(print->operands, is_never_empty)
               : as_operation(statement, Op::kWriteByte) != nullptr;
}

bool is_safe(Loop& loop, const EffectTable& effects) {
  if (loop.is_known_to_end) return true;
  const LoopSummary summary(loop, effects);
  auto makes_progress = [&](Expr* statement) {
    if (loop.test->is<Constant>() && calls_the_board(statement)) return true;
    if (auto* assign = statement->as<Assign>()) return counts_towards_end(*assign, loop, summary);
    if (auto* store = statement->as<SetField>())
      return steps_a_field(*store, loop, summary, effects);
    return surely_prints(statement);
  };
  auto in = [&](Expr* part) {
    return part && std::ranges::any_of(part->as<Block>()->items, makes_progress);
  };
  auto skips_rest = [&](Expr& node) {
    return node.is<Jump>() && node.as<Jump>()->loop == &loop && !node.as<Jump>()->is_break;
  };
  return in(loop.step) || (in(loop.body) && !any_node(*loop.body, skips_rest)) ||
         (node_count(*loop.test) <= kLargestTest && comes_to_fail(*loop.test, loop));
}

// Gives the levels of loops in `expr`.
size_t mark(Expr& expr, Context& context) {
  size_t levels = 0;
  for_each_child(expr, [&](Expr* child) { levels = std::max(levels, mark(*child, context)); });
  auto* loop = expr.as<Loop>();
  if (!loop) return levels;
  if (levels > kMostLevels || !is_safe(*loop, context.effects)) {
    Builder at(context.program, loop->test->span);
    loop->test = at.operation(Op::kMaybeForever, {loop->test});
  }
  return levels + 1;
}

}  // namespace

void keep_endless_loops(Context& context, Function& function) { mark(*function.body, context); }

}  // namespace t2c::core
