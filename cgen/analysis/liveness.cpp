// The walk goes against the flow: it takes what is live after a node, and gives what is live before
// it. The end of a loop's round leads back to its test, so walks are repeated until nothing grows.
#include "cgen/analysis/liveness.h"

#include <utility>

namespace t2c::core {
namespace {

class Walk {
 public:
  Walk(const Context& context, const std::function<Bits(const Variable*)>& bit_of)
      : context_(context), bit_of_(bit_of) {}

  Liveness run(const Function& function) {
    do {
      has_grown_ = false;
      allocations_.clear();
      before(*function.body, 0);
    } while (has_grown_);
    found_.at_allocation.insert(allocations_.begin(), allocations_.end());
    return std::move(found_);
  }

 private:
  struct Exits {
    Bits at_break, at_continue;
  };

  Bits before(Expr& expr, Bits after) {
    if (auto* read = expr.as<Read>()) return after | bit_of_(read->variable);
    if (Strict* strict = as_strict(expr)) return before_strict(*strict, after);
    if (auto* loop = expr.as<Loop>()) return before_loop(*loop, after);
    if (auto* exit = expr.as<Return>()) return exit->value ? before(*exit->value, 0) : 0;
    if (auto* jump = expr.as<Jump>()) {
      return jump->is_break ? exits_[jump->loop].at_break : exits_[jump->loop].at_continue;
    }
    if (auto* choice = expr.as<If>()) {
      Bits otherwise = choice->otherwise ? before(*choice->otherwise, after) : after;
      return before(*choice->condition, before(*choice->then, after) | otherwise);
    }
    if (auto* logical = expr.as<Logical>()) {
      return before(*logical->left, before(*logical->right, after) | after);
    }
    if (auto* block = expr.as<Block>()) {
      for (size_t i = block->items.size(); i-- > 0;) after = before(*block->items[i], after);
    }
    return after;
  }

  Bits before_strict(Strict& node, Bits live) {
    if (const Variable* variable = variable_set_by(node)) {
      live &= ~bit_of_(variable);
      assigned_ |= bit_of_(variable);
    }
    if (context_.effects.own(node).has(exits_.empty() ? Effects::kFills : Effects::kCollects)) {
      Bits needed = live;
      for (size_t i = 0; i < node.operands.size(); ++i) {
        if (keeps_operand(context_, node, i)) needed |= read_in(*node.operands[i]);
      }
      allocations_.emplace_back(&node, needed);
    }
    // C may take the operands in any order, so one that allocates may come before all the others.
    const size_t first = allocations_.size();
    for (size_t i = node.operands.size(); i-- > 0;) {
      for (size_t later = first; later < allocations_.size(); ++later) {
        allocations_[later].second |= read_in(*node.operands[i]);
      }
      live = before(*node.operands[i], live);
    }
    return live;
  }

  Bits before_loop(Loop& loop, Bits after) {
    Liveness::Round& round = found_.rounds[&loop];
    const Bits assigned_outside = std::exchange(assigned_, 0);
    const size_t allocations_outside = allocations_.size();
    Exits& exits = exits_[&loop] = {after, round.live |= after};
    if (loop.step) exits.at_continue = before(*loop.step, round.live);
    Bits live = before(*loop.test, before(*loop.body, exits.at_continue) | after);
    exits_.erase(&loop);
    has_grown_ |= (live & ~round.live) != 0;
    round = {round.live | live, assigned_, allocations_.size() > allocations_outside};
    assigned_ |= assigned_outside;
    return round.live;
  }

  Bits read_in(Expr& tree) const {
    Bits bits = 0;
    for_each_node(tree, [&](Expr& node) {
      if (auto* read = node.as<Read>()) bits |= bit_of_(read->variable);
    });
    return bits;
  }

  const Context& context_;
  const std::function<Bits(const Variable*)>& bit_of_;
  Liveness found_;
  std::vector<std::pair<const Expr*, Bits>> allocations_;
  std::unordered_map<const Loop*, Exits> exits_;  // of the loops that the walk is in
  Bits assigned_ = 0;
  bool has_grown_ = false;
};

}  // namespace

Liveness find_liveness(const Context& context, const Function& function,
                       const std::function<Bits(const Variable*)>& bit_of) {
  return Walk(context, bit_of).run(function);
}

bool keeps_operand(const Context& context, const Strict& node, size_t index) {
  const auto* call = node.as<Call>();
  return !call || context.roots[call->function].is_kept_by_callers(index);
}

}  // namespace t2c::core
