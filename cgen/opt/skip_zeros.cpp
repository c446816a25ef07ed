// A row of an adjacency matrix is mostly zeros, and a round that meets one does nothing. So it goes
// on to pass over the zeros that follow, eight bytes at a time:
//
//     if (edges[u * n + v] == 1) { ... }
//     else if (edges[u * n + v] == 0) v += rt_zeros_after(edges, u * n + v, n - v - 1);
//
// The branch may do anything, even recurse. No guard is needed: this round has made all the checks
// that do not depend on the counter, and the runtime stops at the array's end.
#include "cgen/analysis/loops.h"
#include "cgen/analysis/scratch.h"
#include "cgen/core/calculate.h"
#include "cgen/opt/choices.h"
#include "cgen/opt/copy.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr ptrdiff_t kLargestTest = 100;  // nodes, with the statements before it
constexpr int32_t kFewestRounds = 32;

// `x == 1`, `x != 0` or `0 < x`. Where a test asks for other numbers, zeros may well be rare.
Expr* flag_tested_by(Expr* test) {
  const auto* comparison = test->as<Operation>();
  if (!comparison || !is_comparison(comparison->op)) return nullptr;
  const bool is_on_left = comparison->operands[1]->is<Constant>();
  const auto* bound = comparison->operands[is_on_left ? 1 : 0]->as<Constant>();
  auto holds_for = [&](int32_t x) {
    return calculate(comparison->op, is_on_left ? x : bound->value,
                     is_on_left ? bound->value : x) == 1;
  };
  const bool suits = bound && bound->type == &kInt && !holds_for(0) && holds_for(1);
  return suits ? comparison->operands[is_on_left ? 0 : 1] : nullptr;
}

// Follows a round up to its first test, and puts the values of its locals in their place.
class WayIn {
 public:
  WayIn(Context& context, Function& function, const Variable* counter, const ScratchLocals& scratch)
      : effects_(context.effects),
        scratch_(scratch),
        copier_(context.program, function),
        counter_(counter) {}

  // The element that ends the round if it is 0, or null.
  Operation* element_tested_by(std::span<Expr*> statements, Expr* test) {
    if (!std::ranges::all_of(statements, [this](Expr* each) { return follow(*each); }))
      return nullptr;
    if (const auto* both = test->as<Logical>(); both && both->is_and)
      return only_looks(*both->right) ? element_tested_by({}, both->left) : nullptr;
    if (const auto* list = test->as<Block>())
      return element_tested_by({list->items.begin(), list->items.end() - 1}, list->items.back());
    Expr* flag = flag_tested_by(test);
    Operation* element = flag ? as_operation(copy(*flag), Op::kElement) : nullptr;
    return element && suits(*element) ? element : nullptr;
  }

 private:
  Expr* copy(const Expr& code) { return for_either_side(copier_.copy(code)); }

  // It changes nothing that outlasts the round.
  bool only_looks(Expr& code) const {
    return !any_node(code, [this](Expr& node) {
      if (node.is<Assign>() && !scratch_.contains(variable_set_by(node))) return true;
      return effects_.own(node).has(Effects::kWrites | Effects::kCollects);
    });
  }

  bool follow(Expr& statement) {
    const Variable* local = variable_set_by(statement);
    const bool is_a_check = is_index_check(&statement) || is_null_check(&statement);
    if ((!local && !is_a_check) || !only_looks(statement)) return false;
    Expr* same = copy(local ? *as_strict(statement)->operands[0] : statement);
    if (room_after(*same, kLargestTest) < 0) return false;
    local ? copier_.substitute(local, same) : checks_.push_back(same);
    return !local || effects_.of_tree(*same).only_reads();
  }

  // The next round reads the next element, and has no other check that could fail.
  bool suits(const Operation& element) const {
    auto is_passed = [&](Expr* check) {
      return !reads(*check, counter_) ||
             (is_index_check(check) && is_same_element(*as_strict(*check), element));
    };
    return !reads(*element.operands[0], counter_) && has_addend(element.operands[1], counter_) &&
           effects_.of_tree(*element.operands[0]).only_reads() &&
           effects_.of_tree(*element.operands[1]).only_reads() &&
           std::ranges::all_of(checks_, is_passed);
  }

  const EffectTable& effects_;
  const ScratchLocals& scratch_;
  Copier copier_;
  const Variable* counter_;
  Exprs checks_;
};

// `counter < end` or `<=`, perhaps with more that an idle round cannot change. Or else null.
Expr* end_in(Expr* test, const Variable* counter) {
  if (const auto* both = test->as<Logical>(); both && both->is_and) {
    if (!reads(*both->right, counter)) return end_in(both->left, counter);
    return reads(*both->left, counter) ? nullptr : end_in(both->right, counter);
  }
  const std::optional<Count> count = count_in_test(test, 1);
  return count && count->counter == counter && !reads(*count->end, counter) ? count->end : nullptr;
}

// A plain array of flags is seldom sparse enough.
bool is_in_a_row(const Operation& element, const Variable* counter) {
  return has_element(*element.operands[0]) || any_node(*element.operands[1], [&](Expr& node) {
           return place_read_by(node) && place_read_by(node) != counter;
         });
}

// Such flags, as of backtracking or of sums that can be reached, are dense or follow a pattern.
bool stores_in(Expr& code, Expr* array) {
  return any_node(code, [&](Expr& node) {
    const Operation* store = as_operation(&node, Op::kSetElement);
    return store && is_same(store->operands[0], array);
  });
}

// `if (element == 0) counter += ...`
Expr* leap_after(Operation& element, Variable* counter, Expr& end, const Builder& at,
                 Function& function) {
  auto copy = [&](const Expr* code) { return Copier(at.program(), function).copy(*code); };
  Expr* rounds_left = at.plus(at.operation(Op::kSubtract, {copy(&end), at.read(counter)}), -1);
  Expr* zeros = at.operation(Op::kZerosAfter,
                             {copy(element.operands[0]), copy(element.operands[1]), rounds_left});
  Expr* leap = at.assign(counter, at.operation(Op::kAddExact, {at.read(counter), zeros}));
  return at.choice(at.operation(Op::kEqual, {&element, at.integer(0)}), at.block({leap}), nullptr);
}

void skip_in(Loop& loop, Context& context, Function& function, const ScratchLocals& scratch) {
  const std::span<Expr*> round = round_before_rise(loop).value_or(std::span<Expr*>());
  If* choice = round.empty() || loop.is_interior ? nullptr : round.back()->as<If>();
  if (!choice || choice->otherwise || room_after(*choice->condition, kLargestTest) < 0) return;
  Variable* counter = last_step(loop)->variable;
  Expr* end = end_in(loop.test, counter);
  if (!end || !context.effects.of_tree(*loop.test).only_reads() ||
      (end->is<Constant>() && end->as<Constant>()->value < kFewestRounds))
    return;
  Operation* element = WayIn(context, function, counter, scratch)
                           .element_tested_by(round.first(round.size() - 1), choice->condition);
  if (!element || !is_in_a_row(*element, counter) || stores_in(*choice->then, element->operands[0]))
    return;
  const Builder at(context.program, choice->condition->span);
  choice->otherwise = at.block({leap_after(*element, counter, *end, at, function)});
}

void skip_within(Expr& code, Context& context, Function& function, const ScratchLocals& scratch) {
  for_each_child(code, [&](Expr* child) {
    if (child->type == &kVoid && !is_checked_copy(*child, code))
      skip_within(*child, context, function, scratch);
  });
  if (auto* loop = code.as<Loop>()) skip_in(*loop, context, function, scratch);
}

}  // namespace

void skip_zeros(Context& context, Function& function) {
  if (!context.advice[&function].has_short_arrays)
    skip_within(*function.body, context, function, ScratchLocals(*function.body));
}

}  // namespace t2c::core
