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
#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/opt/copy.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

// The loop's one store, if it has no branch and does nothing else but calculate.
Operation* only_store(Loop& loop, const EffectTable& effects) {
  Operation* store = nullptr;
  for (Expr* item : loop.body->as<Block>()->items) {
    Strict* statement = as_strict(*item);
    if (!statement) return nullptr;
    if (!store && (store = as_operation(item, Op::kSetElement))) item = store->operands[2];
    if (effects.of_tree(*item).has(~Effects::kReads)) return nullptr;
  }
  const bool has_plain_step = !loop.step || loop.step->as<Block>()->items.size() == 1;
  return store && store->operands[2]->type == &kInt && has_plain_step ? store : nullptr;
}

class ElementHoister {
 public:
  ElementHoister(Context& context, Function& function, Loop& loop, Count count, Operation& store)
      : build_(context.program, loop.span),
        function_(function),
        loop_(loop),
        count_(count),
        store_(store),
        summary_(loop, context.effects),
        values_(loop, context.effects) {}

  // True if it changed the loop.
  bool run() {
    Expr* offset = offset_of_store();
    if (!offset || !summary_.is_invariant(*store_.operands[0])) return false;
    // Reads after the store are left as they are.
    for (Expr* item : loop_.body->as<Block>()->items) {
      for (Expr*& operand : as_strict(*item)->operands) hold_element(operand);
      if (item == &store_) break;
    }
    if (!held_) return false;
    drop_unread_locals(loop_);
    nest(difference(index_, offset));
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
  Expr* offset_of_store() {
    Expr* index = values_.meaning_of(store_.operands[1]);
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

  // Only through operands, which are always evaluated.
  void hold_element(Expr*& expr) {
    Strict* strict = as_strict(*expr);
    if (!strict) return;
    for (Expr*& operand : strict->operands) hold_element(operand);
    if (!as_operation(expr, Op::kElement) || !is_same(strict->operands[0], store_.operands[0]))
      return;
    Expr* index = values_.meaning_of(strict->operands[1]);
    if (!summary_.is_invariant(*index) || (held_ && !values_.are_same(index, index_))) return;
    if (!held_) held_ = build_.add_local(&function_, "held", &kInt);
    index_ = index;
    expr = build_.read(held_);
  }

  // The loop's node becomes the outer loop. `overwriting` is the counter in the round that matters.
  void nest(Expr* overwriting) {
    Exprs items = {build_.declare(
        held_, build_.operation(Op::kElement, {copy(*store_.operands[0]), copy(*index_)}))};
    Variable* round = local_read_by(overwriting);
    if (!round) {
      round = build_.add_local(&function_, "overwriting", &kInt);
      items.push_back(build_.declare(round, overwriting));
    }
    Variable* stop = build_.add_local(&function_, "stop", &kInt);
    auto compare = [&](Op op, Variable* left, Expr* right) {
      return build_.operation(op, {build_.read(left), right});
    };
    Expr* is_ahead = build_.both(compare(Op::kLessOrEqual, count_.counter, build_.read(round)),
                                 compare(Op::kLess, round, copy(*count_.end)));
    Expr* just_after =
        count_.includes_end ? build_.read(round) : compare(Op::kAddExact, round, build_.integer(1));
    Loop* inner = build_.loop();
    inner->test = compare(count_.includes_end ? Op::kLessOrEqual : Op::kLess, count_.counter,
                          build_.read(stop));
    inner->step = std::exchange(loop_.step, nullptr);
    inner->body = loop_.body;
    items.push_back(
        build_.declare(stop, build_.choice(is_ahead, just_after, copy(*count_.end), &kInt)));
    items.push_back(inner);
    loop_.body = build_.block(items);
  }

  Builder build_;
  Function& function_;
  Loop& loop_;
  Count count_;
  Operation& store_;
  LoopSummary summary_;
  RoundValues values_;
  Variable* held_ = nullptr;
  Expr* index_ = nullptr;  // of the element that is held
};

}  // namespace

void hoist_elements(Context& context, Function& function) {
  for_each_innermost_loop(*function.body, [&](Loop& loop) {
    Operation* store = only_store(loop, context.effects);
    std::optional<Count> count = store ? count_of(loop, context.effects) : std::nullopt;
    if (!count || count->step != 1) return;
    context.advice[&function].repeats_vector_loop |=
        ElementHoister(context, function, loop, *count, *store).run();
  });
}

}  // namespace t2c::core
