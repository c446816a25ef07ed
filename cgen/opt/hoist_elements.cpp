// A loop that stores along an array, and reads one fixed element of it, must read that element in
// every round, since one round might overwrite it. That rules out vectors. But we know which round
// that would be. So the loop runs in two stretches, up to that round and after it, and the element
// is read once before each:
//
//     while (j < n) {
//       int32_t held = a[k];
//       int32_t stop = j <= k && k < n ? k + 1 : n;
//       while (j < stop) { a[j] = a[j] + held; j = j + 1; }
//     }
//
// With several such elements or stores, a stretch ends at each round that may overwrite one.
#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/opt/copy.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

using Operations = std::vector<Operation*>;

// None, unless the loop has no branch and does nothing else but calculate.
Operations stores_of(Loop& loop, const EffectTable& effects) {
  if (loop.step && loop.step->as<Block>()->items.size() != 1) return {};
  Operations stores;
  for (Expr* item : loop.body->as<Block>()->items) {
    if (Operation* store = as_operation(item, Op::kSetElement)) {
      stores.push_back(store);
      item = store->operands[2];
      if (item->type != &kInt) return {};
    } else if (!as_strict(*item)) {
      return {};
    }
    if (effects.of_tree(*item).has(~Effects::kReads)) return {};
  }
  return stores;
}

class ElementHoister {
 public:
  ElementHoister(Context& context, Function& function, Loop& loop, Count count, Operations stores)
      : context_(context),
        build_(context.program, loop.span),
        function_(function),
        loop_(loop),
        count_(count),
        has_one_store_(stores.size() == 1),
        later_stores_(std::move(stores)),
        summary_(loop, context.effects),
        values_(loop, context.effects) {}

  // True if it changed the loop.
  bool run() {
    for (Expr* item : loop_.body->as<Block>()->items) {
      for (Expr*& operand : as_strict(*item)->operands) hold_element(operand);
      std::erase(later_stores_, item);
    }
    if (held_.empty()) return false;
    drop_unread_locals(loop_);
    nest();
    return true;
  }

 private:
  Expr* copy(const Expr& expr) { return Copier(build_.program(), function_).copy(expr); }

  Expr* difference(Expr* index, Expr* offset) {
    if (is_zero(offset)) return copy(*index);
    const auto* sum = index->as<Operation>();
    const bool cancels =
        sum && wrapping(sum->op) == Op::kAdd && values_.are_same(sum->operands[0], offset);
    return cancels ? copy(*sum->operands[1])
                   : build_.operation(Op::kSubtract, {copy(*index), copy(*offset)});
  }

  // The store's index is this plus the counter.
  Expr* offset_of(const Operation& store) {
    Expr* index = values_.meaning_of(store.operands[1]);
    if (local_read_by(index) == count_.counter) return build_.integer(0);
    auto* sum = index->as<Operation>();
    if (sum && wrapping(sum->op) <= Op::kSubtract &&
        local_read_by(sum->operands[0]) == count_.counter &&
        summary_.is_invariant(*sum->operands[1])) {
      return wrapping(sum->op) == Op::kAdd ? sum->operands[1]
                                           : build_.operation(Op::kNegate, {sum->operands[1]});
    }
    if (!sum || (wrapping(sum->op) != Op::kAdd && sum->op != Op::kOffsetIndex)) return nullptr;
    const bool walks = local_read_by(sum->operands[1]) == count_.counter;
    return walks && summary_.is_invariant(*sum->operands[0]) ? sum->operands[0] : nullptr;
  }

  // Only through operands, which are always evaluated. A read after its array's store stays.
  void hold_element(Expr*& expr) {
    Strict* strict = as_strict(*expr);
    if (!strict) return;
    for (Expr*& operand : strict->operands) hold_element(operand);
    if (!as_operation(expr, Op::kElement)) return;
    // A second store might go to the same array by another name.
    if (!has_one_store_ && !context_.hoistable_elements.contains(expr)) return;
    Expr *array = strict->operands[0], *index = values_.meaning_of(strict->operands[1]);
    const auto store = std::ranges::find_if(
        later_stores_, [&](const Operation* each) { return is_same(each->operands[0], array); });
    Expr* offset = store == later_stores_.end() ? nullptr : offset_of(**store);
    if (!offset || !summary_.is_invariant(*array) || !summary_.is_invariant(*index)) return;
    Expr* round = difference(index, offset);
    auto is_that_round = [&](Expr* each) { return values_.are_same(each, round); };
    if (std::ranges::none_of(overwriting_, is_that_round)) overwriting_.push_back(round);
    expr = build_.read(local_for(build_.operation(Op::kElement, {copy(*array), copy(*index)})));
  }

  Variable* local_for(Expr* element) {
    for (Expr* each : held_) {
      if (values_.are_same(as_strict(*each)->operands[0], element)) return variable_set_by(*each);
    }
    held_.push_back(build_.declare(build_.add_local(&function_, "held", &kInt), element));
    return variable_set_by(*held_.back());
  }

  Expr* compare(Op op, Variable* left, Expr* right) const {
    return build_.operation(op, {build_.read(left), right});
  }

  // Where a stretch must stop for this round's sake, or else `end`. It may add a declaration.
  Expr* stop_for(Expr* overwriting, const Expr& end, Exprs& items) {
    Variable* round = local_read_by(overwriting);
    if (!round) {
      round = build_.add_local(&function_, "overwriting", &kInt);
      items.push_back(build_.declare(round, overwriting));
    }
    Expr* is_ahead = build_.both(compare(Op::kLessOrEqual, count_.counter, build_.read(round)),
                                 compare(Op::kLess, round, copy(end)));
    Expr* just_after =
        count_.includes_end ? build_.read(round) : compare(Op::kAddExact, round, build_.integer(1));
    return build_.choice(is_ahead, just_after, copy(end), &kInt);
  }

  // The loop's node becomes the outer loop.
  void nest() {
    Exprs items = held_;
    Variable* stop = build_.add_local(&function_, "stop", &kInt);
    items.push_back(build_.declare(stop, stop_for(overwriting_[0], *count_.end, items)));
    for (Expr* round : std::span(overwriting_).subspan(1))
      items.push_back(build_.assign(stop, stop_for(round, *build_.read(stop), items)));
    Loop* inner = build_.loop();
    inner->test = compare(count_.includes_end ? Op::kLessOrEqual : Op::kLess, count_.counter,
                          build_.read(stop));
    inner->step = std::exchange(loop_.step, nullptr);
    inner->body = loop_.body;
    items.push_back(inner);
    loop_.body = build_.block(items);
  }

  const Context& context_;
  Builder build_;
  Function& function_;
  Loop& loop_;
  Count count_;
  bool has_one_store_;
  Operations later_stores_;  // from the statement at hand on
  LoopSummary summary_;
  RoundValues values_;
  Exprs held_;         // declarations
  Exprs overwriting_;  // the counter, in each round that may overwrite one of them
};

}  // namespace

void hoist_elements(Context& context, Function& function) {
  for_each_innermost_loop(*function.body, [&](Loop& loop) {
    const Operations stores = stores_of(loop, context.effects);
    std::optional<Count> count = stores.empty() ? std::nullopt : count_of(loop, context.effects);
    if (!count || count->step != 1) return;
    context.advice[&function].repeats_vector_loop |=
        ElementHoister(context, function, loop, *count, stores).run();
  });
}

}  // namespace t2c::core
