// A root goes on holding its last value, and all that this reaches. So before anything that may
// allocate much, this clears the roots whose variables will not be read again. A forward walk knows
// which slots may be full, so that none is cleared twice. Slots are taken 64 at a time.
#include <bit>

#include "cgen/analysis/liveness.h"
#include "cgen/analysis/shapes.h"
#include "cgen/prepare/insert.h"
#include "cgen/prepare/passes.h"

namespace t2c::core {
namespace {

class Forgetter {
 public:
  Forgetter(Context& context, Function& function, uint32_t first_slot, Insertions& insertions)
      : context_(context),
        first_slot_(first_slot),
        insertions_(insertions),
        bits_(function.variable_count) {
    const Roots& roots = context.roots[&function];
    for (auto [variable, slot] : roots.slots) {
      if (slot - first_slot >= kBitsInSet || roots.pinned.contains(variable)) continue;
      bits_[variable->id] = Bits{1} << (slot - first_slot);
      if (context.tags.may_hold_much(variable->type)) matter_ |= bits_[variable->id];
    }
    if (matter_ == 0) return;
    liveness_ = find_liveness(context, function, [this](auto* each) { return bit_of(each); });
    for (const Variable* parameter : function.parameters) full_ |= bit_of(parameter);
    walk(*function.body);
  }

 private:
  Bits bit_of(const Variable* variable) const {
    return variable->is_global() ? 0 : bits_[variable->id];
  }

  void forget_before(const Expr& node, Bits slots) {
    Builder at(context_.program, node.span);
    for (slots &= full_ & matter_; slots != 0; slots &= slots - 1) {
      int bit = std::countr_zero(slots);
      Expr* slot = at.integer(static_cast<int32_t>(first_slot_) + bit);
      insertions_[&node].push_back(at.operation(Op::kForgetRoot, {slot}));
      full_ &= ~(Bits{1} << bit);
    }
  }

  void walk(Expr& expr, Expr* previous = nullptr) {
    if (auto* loop = expr.as<Loop>()) return walk_loop(*loop, previous);
    if (auto* choice = expr.as<If>()) {
      walk(*choice->condition);
      full_ = after_branch(choice->then) | after_branch(choice->otherwise);
    } else if (auto* logical = expr.as<Logical>()) {
      walk(*logical->left);
      full_ |= after_branch(logical->right);
    } else {
      Expr* last = nullptr;
      for_each_child(expr, [&](Expr* child) { walk(*child, std::exchange(last, child)); });
      if (Strict* strict = as_strict(expr)) pass(*strict);
    }
  }

  Bits after_branch(Expr* branch) {
    if (!branch) return full_;
    const Bits before = full_;
    walk(*branch);
    const Bits after = std::exchange(full_, before);
    return never_ends_normally(*branch) ? 0 : after;
  }

  // Nothing comes between a counting loop and its start, unless that needs the roots.
  const Expr& start_of(Loop& loop, Expr* previous) const {
    const Variable* counter = previous && loop.step ? variable_set_by(*previous) : nullptr;
    const bool starts = counter && counter->type == &kInt && !allocates(previous) &&
                        !any_node(*previous, [](Expr& node) { return node.is<Block>(); });
    return starts ? *previous : loop;
  }

  // What a round assigns, the next round clears anyway.
  void walk_loop(Loop& loop, Expr* previous) {
    const Liveness::Round& round = liveness_.rounds.at(&loop);
    if (round.collects) forget_before(start_of(loop, previous), ~round.live & ~round.assigned);
    const Bits at_most = full_ |= round.assigned;
    walk(*loop.test);
    after_branch(loop.body);
    full_ = at_most;
    after_branch(loop.step);
  }

  bool allocates(Expr* code) const {
    return context_.effects.of_tree(*code).has(Effects::kCollects);
  }

  // Clearing comes before the operands, so it cannot be done if one of those allocates too.
  void pass(Strict& node) {
    auto comes_first = [this](Expr* operand) { return allocates(operand); };
    auto found = liveness_.at_allocation.find(&node);
    if (found != liveness_.at_allocation.end() &&
        std::ranges::none_of(node.operands, comes_first)) {
      forget_before(node, ~found->second);
    }
    const Variable* variable = variable_set_by(node);
    if (!variable) return;
    // A declaration with null does not store it, and the slot may have had another variable.
    const bool is_null = node.operands[0]->is<Constant>();
    if (is_null && node.is<Declare>()) forget_before(node, bit_of(variable));
    full_ = is_null ? full_ & ~bit_of(variable) : full_ | bit_of(variable);
  }

  Context& context_;
  uint32_t first_slot_;
  Insertions& insertions_;
  std::vector<Bits> bits_;  // by id
  Liveness liveness_;
  Bits matter_ = 0;  // the slots that may hold more than one small object
  Bits full_ = 0;
};

}  // namespace

void forget_roots(Context& context, Function& function) {
  if (!context.effects.of_calls[&function].has(Effects::kFills)) return;
  Insertions insertions;
  for (uint32_t slot = 0; slot < context.roots[&function].count; slot += kBitsInSet) {
    Forgetter(context, function, slot, insertions);
  }
  insert_before_nodes(context.program, function, insertions);
  if (!insertions.empty()) open_lists(context, function);
}

}  // namespace t2c::core
