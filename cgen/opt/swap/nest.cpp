// Locals that only name an index are replaced by their values first. Then each test is simple.
#include "cgen/opt/swap/nest.h"

#include "cgen/opt/choices.h"

namespace t2c::core {
namespace {

size_t times_set(const Variable* local, Expr& code) {
  size_t count = 0;
  for_each_node(code, [&](Expr& node) { count += variable_set_by(node) == local; });
  return count;
}

size_t times_read_in(const Variable* local, std::span<Expr*> statements) {
  size_t count = 0;
  for (Expr* each : statements) count += times_read(*each, local);
  return count;
}

class NestFinder {
 public:
  NestFinder(Loop& outer, Guard& guard)
      : outer_(outer), guard_(guard), summary_(outer, guard.context.effects) {}

  std::optional<Nest> run() {
    Exprs round = round_of(outer_, nest_.outer);
    const auto place = std::ranges::find_if(round, &Expr::is<Loop>);
    if (place == round.end()) return std::nullopt;
    nest_.before = {round.begin(), place};
    nest_.after = {place + 1, round.end()};
    nest_.within = round_of(*(*place)->as<Loop>(), nest_.inner);
    const bool suits = !nest_.within.empty() && find_inner_start() && find_sum() && find_cell() &&
                       !any_in_parts([this](Expr& node) { return hinders(node); });
    return suits ? std::optional(nest_) : std::nullopt;
  }

 private:
  // The statements before the step, if the loop counts up to a fixed end. Or else none.
  Exprs round_of(Loop& loop, Count& count) {
    if (loop.guards_counter || !take_over_checks_of_test(loop, guard_, &outer_)) return {};
    const std::optional<Count> found = count_of(loop, guard_.context.effects);
    if (!found || found->step < 0 || !summary_.is_invariant(*found->end)) return {};
    count = *found;
    if (std::exchange(count.includes_end, false)) {
      guard_.require_less(count.end, guard_.build.integer(INT32_MAX));
      count.end = guard_.build.plus(guard_.portable(*count.end), 1);
    }
    Exprs round;
    for (Expr* part : {loop.body, loop.step}) {
      if (part) std::ranges::copy(part->as<Block>()->items, std::back_inserter(round));
    }
    round.pop_back();
    return without_index_locals(std::move(round));
  }

  Exprs without_index_locals(Exprs round) {
    for (auto each = round.begin(); each != round.end();) {
      const Variable* local = variable_set_by(**each);
      Expr* value = local ? as_strict(**each)->operands[0] : nullptr;
      if (!local || !is_private(local, {each + 1, round.end()}) || !is_index(*value) ||
          !can_stand_for(*value, *local)) {
        ++each;
        continue;
      }
      each = round.erase(each);
      for (Expr*& later : std::span(each, round.end())) replace(later, local, *value);
    }
    return round;
  }

  void replace(Expr*& code, const Variable* local, const Expr& value) const {
    for_each_child(*code, [&](Expr*& child) { replace(child, local, value); });
    if (local_read_by(code) == local) code = guard_.copy(value);
  }

  // It is worked out from fixed values and the counters. The inner one is unknown outside its loop.
  bool is_index(Expr& value) const {
    const Variable* local = local_read_by(&value);
    if (local && (local == nest_.outer.counter || local == nest_.inner.counter)) return true;
    const auto* sum = value.as<Operation>();
    if (!sum || wrapping(sum->op) > Op::kMultiply) return summary_.is_invariant(value);
    return is_index(*sum->operands[0]) && is_index(*sum->operands[1]);
  }

  // It is set once, and only the statements that follow read it.
  bool is_private(const Variable* local, std::span<Expr*> later) const {
    return !local->is_global() && times_set(local, outer_) == 1 &&
           times_read(outer_, local) == times_read_in(local, later);
  }

  bool find_inner_start() {
    auto starts = [this](Expr* each) { return variable_set_by(*each) == nest_.inner.counter; };
    const auto start = std::ranges::find_if(nest_.before, starts);
    if (start == nest_.before.end()) return false;
    nest_.inner_start = as_strict(**start)->operands[0];
    nest_.before.erase(start);
    return summary_.is_invariant(*nest_.inner_start) &&
           times_read_in(nest_.inner.counter, nest_.before) == 0 &&
           times_read_in(nest_.inner.counter, nest_.after) == 0;
  }

  // Its first value must not depend on the round before.
  bool find_sum() {
    auto sets = [](Expr* each) { return variable_set_by(*each) != nullptr; };
    const auto first = std::ranges::find_if(nest_.before, sets);
    if (first == nest_.before.end()) return true;
    nest_.sum = variable_set_by(**first);
    // A copy of a declaration would have a new variable, and that would not be taken for the sum.
    *first = guard_.build.at((*first)->span).assign(nest_.sum, as_strict(**first)->operands[0]);
    return nest_.sum->type == &kInt && !nest_.sum->is_global() &&
           nest_.sum != nest_.inner.counter &&
           times_read_in(nest_.sum, {nest_.before.begin(), first + 1}) == 0;
  }

  // With a sum, the cell is stored by the very last statement, and is free to hold it until then.
  bool find_cell() {
    const Exprs& part = nest_.sum ? nest_.after : nest_.within;
    nest_.cell = part.empty() ? nullptr : as_operation(part.back(), Op::kSetElement);
    return nest_.cell && nest_.cell->operands[2]->type == &kInt &&
           has_addend(nest_.cell->operands[1], nest_.outer.counter) &&
           is_index(*nest_.cell->operands[1]) &&
           !reads(*nest_.cell->operands[1], nest_.inner.counter);
  }

  bool any_in_parts(const auto& test) const {
    for (const Exprs* part : {&nest_.before, &nest_.within, &nest_.after}) {
      if (std::ranges::any_of(*part, [&](Expr* each) { return any_node(*each, test); }))
        return true;
    }
    return false;
  }

  bool hinders(Expr& node) {
    if (const auto* call = node.as<Call>())
      return !only_calculates(guard_.context, *call->function);
    if (const Variable* local = variable_set_by(node)) return local != nest_.sum && !is_own(node);
    if (Operation* element = as_element(&node)) return !take(*element);
    if (is_movable_check(&node)) {
      const List<Expr*> operands = as_strict(node)->operands;
      return !summary_.is_invariant(*operands[0]) ||
             (is_index_check(&node) && !moves_evenly(*operands[1]));
    }
    return node.is<Loop>() || node.is<New>() || node.is<SetField>() || may_leave_loop(node) ||
           as_operation(&node, Op::kNewArray) || as_operation(&node, Op::kHold);
  }

  // The statement sets a local that serves only the rest of its own part of the round.
  bool is_own(Expr& setter) {
    for (Exprs* part : {&nest_.before, &nest_.within, &nest_.after}) {
      if (setter.is<Assign>() && is_declared_and_set_in(*part, setter)) return true;
      const auto place = std::ranges::find(*part, &setter);
      if (place != part->end()) return is_scratch_from(place, *part);
    }
    return setter.is<Declare>();
  }

  // As the result of an inlined `mod` is. Its declaration is judged by itself.
  static bool is_declared_and_set_in(const Exprs& part, Expr& setter) {
    bool declares = false, sets = false;
    for (Expr* statement : part) {
      for_each_node(*statement, [&](Expr& node) {
        declares |= node.is<Declare>() && variable_set_by(node) == variable_set_by(setter);
        sets |= &node == &setter;
      });
    }
    return declares && sets;
  }

  bool is_scratch_from(Exprs::iterator place, Exprs& part) {
    const Variable* local = variable_set_by(**place);
    size_t reads = 0;
    for (Exprs* each : {&nest_.before, &nest_.within, &nest_.after})
      reads += times_read_in(local, *each);
    return !local->is_global() && local != nest_.inner.counter &&
           reads == times_read_in(local, {place + 1, part.end()});
  }

  // Then an index that is in range for the first and the last column is so for all.
  bool moves_evenly(Expr& index) const {
    const Variable* column = nest_.outer.counter;
    return is_index(index) && (has_addend(&index, column) || !reads(index, column));
  }

  bool take(Operation& element) {
    Expr* array = element.operands[0];
    if (!summary_.is_invariant(*array)) return false;
    if (is_same(array, nest_.cell->operands[0]))
      return nest_.sum ? &element == nest_.cell : is_same_element(element, *nest_.cell);
    if (element.type == &kInt) nest_.other_arrays.push_back(array);
    return element.op == Op::kElement;
  }

  Loop& outer_;
  Guard& guard_;
  LoopSummary summary_;
  Nest nest_ = {};
};

}  // namespace

std::optional<Nest> nest_of(Loop& loop, Guard& guard) {
  Loop& copy = *guard.copy(loop)->as<Loop>();
  hold_fixed_values(copy, guard);
  return NestFinder(copy, guard).run();
}

}  // namespace t2c::core
