// It goes through the code in the order in which that runs. A value is "steady" if it depends only
// on the counter and on what the loop never changes. Such a value takes the place of a local that
// holds it. So tests come to be about the counter, which its axis answers, or about constants.
#include "cgen/opt/interior/specialiser.h"

#include "cgen/analysis/extremes.h"
#include "cgen/core/calculate.h"
#include "cgen/opt/inlining.h"

namespace t2c::core {
namespace {

constexpr int32_t kShortestAxis = 16;  // rounds
constexpr int kMostUnrolled = 5;       // rounds
constexpr size_t kLargestValue = 16;   // nodes
constexpr size_t kMostWork = 3000;     // nodes; after that, calls and loops stay

std::optional<int32_t> number_in(const Expr* expr) {
  const auto* constant = expr->as<Constant>();
  return constant ? std::optional(constant->value) : std::nullopt;
}

// The blocks among these statements are opened. So is one that gives their value.
void add_flat(Expr* item, bool gives_value, Exprs& items) {
  const auto* block = item->as<Block>();
  if (!block || (block->type != &kVoid && !gives_value)) return items.push_back(item);
  for (Expr* const& each : block->items)
    add_flat(each, block->type != &kVoid && &each == &block->items.back(), items);
}

// `var r; ...; r = value; r` is `var r; ...; value`.
void skip_result_local(Exprs& items) {
  const Variable* result = items.size() > 2 ? local_read_by(items.back()) : nullptr;
  const Assign* last = result ? items.end()[-2]->as<Assign>() : nullptr;
  auto declares_it = [&](Expr* item) {
    return item->is<Declare>() && variable_set_by(*item) == result;
  };
  if (!last || last->variable != result || std::ranges::none_of(items, declares_it)) return;
  items.pop_back();
  items.back() = last->operands[0];
}

}  // namespace

Expr* body_to_inline(const Context& context, const Function& function) {
  for (const Bodies* bodies : {&context.helpers, &context.accessors}) {
    if (auto found = bodies->find(&function); found != bodies->end()) return found->second;
  }
  return nullptr;
}

bool Specialiser::add_axis(const Expr& test) {
  const size_t known_references = references_.size();
  Expr* own = copy(test);
  specialise(own);
  values_.clear();
  const std::optional<Count> count = count_in_test(own, 1);
  if (!count || !can_be_axis(*count)) {
    references_.resize(known_references);
    return false;
  }
  axes_.emplace_back(count->counter, count->end);
  return true;
}

bool Specialiser::can_be_axis(const Count& count) const {
  if (reads(*count.end, count.counter) || !is_steady(*count.end) ||
      number_in(count.end).value_or(kShortestAxis) < kShortestAxis)
    return false;
  // The margins of an outer axis are tested once for the whole interior.
  return axes_.empty() || (summary_.keeps(count.counter) && !reads(*count.end, axes_[0].counter()));
}

void Specialiser::specialise(Expr*& expr) {
  ++work_;
  if (expr->is<Block>()) return specialise_block(expr);
  if (expr->is<If>()) return specialise_choice(expr);
  if (expr->is<Logical>()) return specialise_logical(expr);
  if (expr->is<Loop>()) return unroll(expr);
  if (as_strict(*expr)) return specialise_strict(expr);
  if (auto known = values_.find(local_read_by(expr)); known != values_.end())
    expr = copy(*known->second);
}

// Control -----------------------------------------------------------------------------------------

void Specialiser::specialise_block(Expr*& expr) {
  Block& block = *expr->as<Block>();
  const bool has_value = block.type != &kVoid;
  for (Expr*& item : block.items) specialise(item);
  Exprs items;
  add_flat(&block, has_value, items);
  if (has_value) skip_result_local(items);
  drop_dead_stores(items, has_value);
  block.items = List(context_.program.arena, items);
  if (has_value && items.size() == 1 && items[0]->type == block.type) expr = items[0];
}

void Specialiser::specialise_choice(Expr*& expr) {
  If& choice = *expr->as<If>();
  specialise(choice.condition);
  if (const std::optional<int32_t> truth = number_in(choice.condition)) {
    Expr* taken = *truth ? choice.then : choice.otherwise;
    expr = at(choice).block(taken ? Exprs{taken} : Exprs{}, choice.type);
    return specialise(expr);
  }
  specialise_perhaps(choice.then);
  if (choice.otherwise) specialise_perhaps(choice.otherwise);
}

void Specialiser::specialise_logical(Expr*& expr) {
  Logical& logical = *expr->as<Logical>();
  const int32_t neutral = logical.is_and ? 1 : 0;
  specialise(logical.left);
  if (const std::optional<int32_t> truth = number_in(logical.left)) {
    expr = truth == neutral ? logical.right : logical.left;
    return specialise(expr);
  }
  specialise_perhaps(logical.right);
  if (number_in(logical.right) == neutral) expr = logical.left;
}

// For code that may not run. What it sets is unknown afterwards.
void Specialiser::specialise_perhaps(Expr*& branch) {
  auto before = values_;
  specialise(branch);
  for_each_node(*branch, [&](Expr& node) { before.erase(variable_set_by(node)); });
  values_ = std::move(before);
}

// Such as `for dx in -1, 0, 1`. A loop that stays makes the whole round useless, so nothing is done
// to keep what is known true.
void Specialiser::unroll(Expr*& expr) {
  const Loop& loop = *expr->as<Loop>();
  Exprs rounds;
  auto add = [&](const Expr& part) { specialise(rounds.emplace_back(copy(part))); };
  for (int round = 0; round <= kMostUnrolled && work_ < kMostWork; ++round) {
    Expr* test = copy(*loop.test);
    specialise(test);
    if (!test->is<Constant>()) return;
    if (is_zero(test)) {
      expr = at(loop).block(rounds);
      return;
    }
    add(*loop.body);
    if (loop.step) add(*loop.step);
  }
}

// Values ------------------------------------------------------------------------------------------

void Specialiser::specialise_strict(Expr*& expr) {
  if (Expr* body = expr->is<Call>() ? expansion_of(*expr->as<Call>()) : nullptr) {
    expr = body;
    return specialise(expr);
  }
  Strict& node = *as_strict(*expr);
  for_each_child_as_evaluated(node, [this](Expr*& operand) { specialise(operand); });
  if (const Variable* variable = variable_set_by(node)) {
    note_value(variable, node.operands[0]);
  } else if (node.is<GetField>() || as_operation(expr, Op::kLength)) {
    take_as_not_null(node.operands[0]);
  } else if (as_operation(expr, Op::kCheckReceiver)) {
    if (take_as_not_null(node.operands[0])) expr = at(node).nothing();
  } else if (auto* operation = node.as<Operation>()) {
    expr = simplified(*operation);
  }
}

Expr* Specialiser::expansion_of(Call& call) {
  const Expr* body = body_to_inline(context_, *call.function);
  // Later passes know `max` of elements better as a call.
  if (!body || work_ >= kMostWork || (extreme_given_by(*call.function) && has_element(call)))
    return nullptr;
  return inlined(call, *body, context_.program, function_, always<Passing::kInNamedLocal>);
}

Expr* Specialiser::simplified(Operation& operation) {
  if (operation.operands.empty()) return &operation;
  Expr *left = operation.operands[0], *right = operation.operands.back();
  if (operation.op == Op::kNot && left->is<Constant>()) return at(operation).boolean(is_zero(left));
  if (left->type != &kInt) return &operation;
  const std::optional<int32_t> first = number_in(left), second = number_in(right);
  if (auto result = first && second ? calculate(operation.op, *first, *second) : std::nullopt) {
    return operation.type == &kBool ? at(operation).boolean(*result != 0)
                                    : at(operation).integer(static_cast<int32_t>(*result));
  }
  if (operation.op == Op::kAdd && first == 0) return right;
  if (operation.op == Op::kAdd && second) return at(operation).plus(left, *second);
  return at_an_edge(operation);
}

Expr* Specialiser::at_an_edge(Operation& operation) {
  auto is_known = [this](Expr* operand) { return is_steady(*operand); };
  if ((!is_comparison(operation.op) && operation.op != Op::kRemainder) ||
      !std::ranges::all_of(operation.operands, is_known))
    return &operation;
  for (Axis& axis : axes_) {
    if (operation.op != Op::kRemainder) {
      if (const std::optional<bool> truth = axis.truth_of(operation))
        return at(operation).boolean(*truth);
    } else if (const std::optional<int32_t> shift = axis.shift_in(operation)) {
      return at(operation).plus(at(operation).read(axis.counter()), *shift);
    }
  }
  return &operation;
}

// Locals ------------------------------------------------------------------------------------------

// The type of a receiver may be wider than that of the parameter, which then stays a local.
void Specialiser::note_value(const Variable* local, Expr* value) {
  set_locals_.insert(local);
  values_.erase(local);
  if (can_stand_for(*value, *local) && !local->is_global() && node_count(*value) <= kLargestValue &&
      is_steady(*value))
    values_[local] = value;
}

bool Specialiser::take_as_not_null(Expr* reference) {
  if (!is_steady(*reference)) return false;
  auto is_this = [&](Expr* each) { return is_same(each, reference); };
  if (!LoopSummary::is_not_null(reference) && std::ranges::none_of(references_, is_this))
    references_.push_back(copy(*reference));
  return true;
}

// A steady value has no effect, so it need not be stored in a local that will not be read.
void Specialiser::drop_dead_stores(Exprs& items, bool has_value) const {
  std::unordered_set<const Variable*> dead, still_set;
  for (Expr* item : items) {
    if (item->is<Declare>()) dead.insert(variable_set_by(*item));
  }
  for (auto item = items.end(); item != items.begin();) {
    const bool is_the_value = has_value && item == items.end();
    const Variable* local = variable_set_by(**--item);
    const bool is_needed =
        !dead.contains(local) || ((*item)->is<Declare>() && still_set.contains(local));
    if (!is_needed && !is_the_value && is_steady(*as_strict(**item)->operands[0])) {
      item = items.erase(item);
      continue;
    }
    if (local && !local->is_global()) dead.insert(local);
    for_each_node(**item, [&](Expr& node) {
      dead.erase(local_read_by(&node));
      still_set.insert(variable_set_by(node));
    });
  }
}

// It cannot fail either, since its references have been taken not to be null.
bool Specialiser::is_steady(Expr& value) const {
  if (const Variable* local = local_read_by(&value)) {
    const bool is_counter = !axes_.empty() && local == axes_[0].counter();
    return is_counter || (summary_.keeps(local) && !set_locals_.contains(local));
  }
  auto are_steady = [&] {
    return std::ranges::all_of(as_strict(value)->operands,
                               [this](Expr* each) { return is_steady(*each); });
  };
  const auto* operation = value.as<Operation>();
  if (operation && operation->op <= Op::kMultiply) return are_steady();
  return summary_.never_changes(value) && (!as_strict(value) || are_steady());
}

Expr* Specialiser::copy(const Expr& code) const {
  return Copier(context_.program, function_).copy(code);
}

}  // namespace t2c::core
