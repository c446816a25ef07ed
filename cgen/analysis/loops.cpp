// An assignment in the test or in an inner loop does not run once in a round, so it is irregular.
#include "cgen/analysis/loops.h"

#include <algorithm>
#include <span>

#include "cgen/analysis/shapes.h"

namespace t2c::core {

std::optional<Count> count_in_test(Expr* test, int step) {
  auto* comparison = test->as<Operation>();
  if (!comparison || comparison->op < Op::kLess || !is_comparison(comparison->op))
    return std::nullopt;
  bool is_less = comparison->op == Op::kLess || comparison->op == Op::kLessOrEqual;
  bool is_strict = comparison->op == Op::kLess || comparison->op == Op::kGreater;
  size_t side = is_less == (step > 0) ? 0 : 1;
  Variable* counter = local_read_by(comparison->operands[side]);
  if (!counter) return std::nullopt;
  return Count{counter, comparison->operands[1 - side], !is_strict, step};
}

bool divides_by_unknown(Expr& code) {
  return any_node(code, [](Expr& node) {
    const auto* division = node.as<Operation>();
    return division && (division->op == Op::kDivide || division->op == Op::kRemainder) &&
           !division->operands[1]->is<Constant>();
  });
}

bool has_addend(Expr* value, const Variable* local) {
  const auto* sum = value->as<Operation>();
  const Op op = sum ? wrapping(sum->op) : Op::kNot;
  if (op != Op::kAdd && op != Op::kSubtract) return local_read_by(value) == local;
  const size_t side = op == Op::kAdd && reads(*sum->operands[1], local) ? 1 : 0;
  return has_addend(sum->operands[side], local) && !reads(*sum->operands[1 - side], local);
}

namespace {

// The local that the loop's last statement steps, or null.
const Variable* counter_of(Loop& loop) {
  const bool has_statements = (loop.step ? loop.step : loop.body)->is<Block>();
  const Assign* last = has_statements ? last_step(loop) : nullptr;
  return last && step_of(*last) ? last->variable : nullptr;
}

// -1 for `counter - w`, 0 for `counter` and 1 for `counter + w`, where `w` is no constant.
std::optional<int> side_of(Expr* index, const Variable* counter) {
  if (local_read_by(index) == counter) return 0;
  const auto* sum = index->as<Operation>();
  if (!sum || sum->operands.size() != 2) return std::nullopt;
  const bool is_first = local_read_by(sum->operands[0]) == counter;
  Expr* offset = sum->operands[is_first ? 1 : 0];
  if (local_read_by(sum->operands[is_first ? 0 : 1]) != counter || offset->is<Constant>())
    return std::nullopt;
  const Op op = sum->op == Op::kOffsetIndex ? Op::kAdd : wrapping(sum->op);
  if (op == Op::kSubtract && is_first) return -1;
  if (op != Op::kAdd) return std::nullopt;
  return as_operation(offset, Op::kNegate) ? -1 : 1;
}

}  // namespace

bool has_relaxation_from_behind(Loop& loop) {
  const Variable* counter = counter_of(loop);
  if (!counter || *step_of(*last_step(loop)) < 0) return false;
  return any_node(*loop.body, [&](Expr& node) {
    const auto* choice = node.as<If>();
    const auto* then = choice && !choice->otherwise ? choice->then->as<Block>() : nullptr;
    const Operation* store =
        then && !then->items.empty() ? as_operation(then->items.back(), Op::kSetElement) : nullptr;
    const std::optional<int> stored = store ? side_of(store->operands[1], counter) : std::nullopt;
    return stored && any_node(*loop.body, [&](Expr& part) {
             const Operation* load = as_operation(&part, Op::kElement);
             return load && is_same(load->operands[0], store->operands[0]) &&
                    side_of(load->operands[1], counter) == *stored - 1;
           });
  });
}

bool has_walk_down_a_column(Loop& loop) {
  const Variable* column = counter_of(loop);
  const auto* round = loop.body->as<Block>();
  if (!column || !round || std::ranges::count_if(round->items, &Expr::is<Loop>) != 1) return false;
  Loop& inner = *(*std::ranges::find_if(round->items, &Expr::is<Loop>))->as<Loop>();
  const Variable* row = counter_of(inner);
  auto strides = [&](Expr& node) {
    const auto* product = node.as<Operation>();
    return product && wrapping(product->op) == Op::kMultiply && reads(node, row);
  };
  return row && has_element(inner) && any_node(inner, [&](Expr& node) {
           return node.is<Operation>() && has_addend(&node, column) && any_node(node, strides);
         });
}

std::optional<int64_t> step_of(const Assign& assign) {
  const auto* sum = assign.operands[0]->as<Operation>();
  if (!sum || sum->operands.size() != 2 || !sum->operands[1]->is<Constant>()) return std::nullopt;
  if (local_read_by(sum->operands[0]) != assign.variable) return std::nullopt;
  int64_t amount = sum->operands[1]->as<Constant>()->value;
  if (wrapping(sum->op) == Op::kAdd) return amount;
  if (wrapping(sum->op) == Op::kSubtract) return -amount;
  return std::nullopt;
}

Assign* last_step(Loop& loop) {
  List<Expr*> items = (loop.step ? loop.step : loop.body)->as<Block>()->items;
  return items.empty() ? nullptr : items.back()->as<Assign>();
}

std::optional<std::span<Expr*>> round_before_rise(Loop& loop) {
  const Assign* step = last_step(loop);
  if (!step || step_of(*step) != 1 || loop.guards_counter) return std::nullopt;
  if (loop.step && loop.step->as<Block>()->items.size() > 1) return std::nullopt;
  List<Expr*> items = loop.body->as<Block>()->items;
  return std::span(items.begin(), items.end() - (loop.step ? 0 : 1));
}

std::optional<Count> count_of(Loop& loop, const EffectTable& table) {
  const Assign* last = last_step(loop);
  int64_t step = last ? step_of(*last).value_or(0) : 0;
  if (std::abs(step) != 1) return std::nullopt;
  std::optional<Count> count = count_in_test(loop.test, static_cast<int>(step));
  if (!count || last->variable != count->counter) return std::nullopt;
  LoopSummary summary(loop, table);
  const LoopSummary::Change& change = summary.changes().at(count->counter->id);
  bool is_steady = !change.is_irregular && change.rise + change.fall == 1;
  return is_steady && summary.never_changes(*count->end) ? count : std::nullopt;
}

LoopSummary::LoopSummary(Loop& loop, const EffectTable& table) : table_(table) {
  for_each_child(loop, [&](Expr* part) { visit(*part, part == loop.test); });
}

void LoopSummary::visit(Expr& expr, bool may_repeat) {
  effects_ |= table_.own(expr);
  for_each_child(expr, [&](Expr* child) { visit(*child, may_repeat || expr.is<Loop>()); });
  Variable* variable = variable_set_by(expr);
  if (!variable || variable->is_global()) return;
  Change& change = changes_.try_emplace(variable->id, Change{variable}).first->second;
  std::optional<int64_t> step = expr.is<Assign>() ? step_of(*expr.as<Assign>()) : std::nullopt;
  if (!step || may_repeat) {
    change.is_irregular = true;
  } else {
    (*step > 0 ? change.rise : change.fall) += std::abs(*step);
    const Op sum = as_strict(expr)->operands[0]->as<Operation>()->op;
    change.may_wrap |= sum == wrapping(sum);
  }
}

bool LoopSummary::keeps(const Variable* variable) const {
  if (!variable->is_global()) return !changes_.contains(variable->id);
  return (effects_.fields_written & Effects::bit(variable->id)) == 0;
}

bool LoopSummary::keeps(const Field* field) const {
  return (effects_.fields_written & Effects::bit(field->id)) == 0;
}

bool LoopSummary::is_not_null(Expr* reference) {
  const Variable* local = local_read_by(reference);
  return local && local->is_never_null;
}

bool LoopSummary::never_changes(Expr& expr) const {
  if (auto* read = expr.as<Read>()) return keeps(read->variable);
  if (auto* get = expr.as<GetField>()) return keeps(get->field) && never_changes(*get->operands[0]);
  auto* operation = expr.as<Operation>();
  if (!operation) return expr.is<Constant>();
  constexpr Op kPure[] = {Op::kAdd, Op::kSubtract, Op::kMultiply, Op::kNegate, Op::kLength};
  return std::ranges::count(kPure, wrapping(operation->op)) > 0 &&
         std::ranges::all_of(operation->operands, [&](Expr* each) { return never_changes(*each); });
}

bool LoopSummary::is_invariant(Expr& expr) const {
  return never_changes(expr) && !any_node(expr, [](Expr& node) {
           if (auto* get = node.as<GetField>()) return !is_not_null(get->operands[0]);
           return as_operation(&node, Op::kLength) != nullptr;
         });
}

RoundValues::RoundValues(Loop& loop, const EffectTable& table) {
  const LoopSummary summary(loop, table);
  const std::optional<Count> count = count_of(loop, table);
  auto is_steady = [&](auto& self, Expr* expr) -> bool {
    if ((count && local_read_by(expr) == count->counter) || summary.never_changes(*expr))
      return true;
    auto* sum = expr->as<Operation>();
    return sum && wrapping(sum->op) <= Op::kMultiply && self(self, sum->operands[0]) &&
           self(self, sum->operands[1]);
  };
  for_each_node(*loop.body, [&](Expr& node) {
    const Variable* local = variable_set_by(node);
    if (!local) return;
    Expr* value = as_strict(node)->operands[0];
    if (node.is<Declare>() && is_steady(is_steady, value)) meanings_[local] = value;
    if (node.is<Assign>()) meanings_.erase(local);
  });
}

Expr* RoundValues::meaning_of(Expr* expr) const {
  auto found = meanings_.find(local_read_by(expr));
  return found == meanings_.end() ? expr : found->second;
}

bool RoundValues::are_same(Expr* one, Expr* other) const {
  one = meaning_of(one);
  other = meaning_of(other);
  auto *first = one->as<Operation>(), *second = other->as<Operation>();
  if (!first || !second) return one->type == other->type && is_same(one, other);
  auto same = [this](Expr* a, Expr* b) { return are_same(a, b); };
  return are_alike(*first, *second) && std::ranges::equal(first->operands, second->operands, same);
}

// Only the top of the body counts: what a branch assigns, such as a record, is not this round's.
LoopData::LoopData(Loop& loop, const EffectTable* effects) : effects_(effects) {
  auto takes_apart = [](Expr& node) {
    return node.is<GetField>() || node.is<Call>() || as_operation(&node, Op::kDivide);
  };
  for (Expr* statement : loop.body->as<Block>()->items) {
    const Variable* local = variable_set_by(*statement);
    if (effects && local && reads(*statement, local) &&
        takes_apart(*as_strict(*statement)->operands[0]))
      locals_.insert(local);
  }
  for (Expr* statement : loop.body->as<Block>()->items) {
    const Variable* local = variable_set_by(*statement);
    if (local && is_in(*statement)) locals_.insert(local);
    if (const auto* choice = statement->as<If>()) add_those_tested_in(*choice->then);
  }
}

// A branch may fetch data for a further test. What it sets after that test is a result.
void LoopData::add_those_tested_in(Expr& branch) {
  auto* block = branch.as<Block>();
  if (!block) return;
  const auto next_test = std::ranges::find_if(block->items, &Expr::is<If>);
  if (next_test == block->items.end()) return;
  for (Expr* statement : std::span(block->items.begin(), next_test)) {
    const Variable* local = variable_set_by(*statement);
    if (local && is_in(*statement)) locals_.insert(local);
  }
  add_those_tested_in(*(*next_test)->as<If>()->then);
}

bool LoopData::is_in(Expr& code) const {
  return any_node(code, [this](Expr& node) {
    return as_operation(&node, Op::kElement) || locals_.contains(local_read_by(&node)) ||
           (effects_ && node.type != &kVoid && effects_->own(node).has(Effects::kWrites));
  });
}

// A guard has no source but that of its loop.
bool is_checked_copy(const Expr& branch, const Expr& parent) {
  const auto* guard = parent.as<If>();
  if (!guard || guard->otherwise != &branch) return false;
  List<Expr*> items = branch.as<Block>()->items;
  return items.size() == 1 && items[0]->is<Loop>() && items[0]->span.begin == guard->span.begin &&
         items[0]->span.end == guard->span.end;
}

}  // namespace t2c::core
