// A comparison of the counter with a fixed bound has one value up to some round, and then turns.
// So the loop can be cut there into two, neither of which has the comparison or the branch that it
// rules out. In `if (c < w) ... else best[c - w]`, the guard can then vouch for the index.
#include "cgen/opt/split/guard.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestLoop = 200;  // nodes

struct Turn {
  Expr* bound;
  bool bound_is_below;  // it counts among the values below the turn
  bool is_true_below;
  bool is_equality;  // with 0, which is such a comparison if the counter is never negative
  bool is_difference = false;  // `counter - bound < 0`, which is one if neither is negative
};

class Cutter {
 public:
  Cutter(const Stretch& whole, Guard& guard)
      : whole_(whole),
        guard_(guard),
        build_(guard.build),
        summary_(*whole.loop, guard.context.effects),
        values_(*whole.loop, guard.context.effects) {}

  std::vector<Stretch> run(int step) {
    for_each_node(*whole_.loop->body, [this](Expr& node) {
      const std::optional<Turn> found = turn_of(node);
      if (found && (!turn_ || (turn_->is_equality && !found->is_equality))) turn_ = found;
    });
    if (!turn_) return {whole_};
    if (turn_->is_equality || turn_->is_difference)
      guard_.require(compare(Op::kLessOrEqual, build_.integer(0), low()));
    if (turn_->is_difference) guard_.require(compare(Op::kLessOrEqual, build_.integer(0), bound()));
    Variable* turn = guard_.declare("turn", build_.operation(Op::kGreatest, {low(), place()}));

    const bool rises = step > 0;
    Stretch first = whole_, second = whole_;
    second.earlier = first.loop = guard_.copy(*whole_.loop)->as<Loop>();
    first.loop->test = compare(rises ? Op::kLess : Op::kGreaterOrEqual, build_.read(whole_.counter),
                               build_.read(turn));
    (rises ? first : second).high = (rises ? second : first).low = build_.read(turn);
    (rises ? first : second).is_one_round = turn_->is_equality;
    settle(second.loop->body, !rises);
    values_ = RoundValues(*first.loop, guard_.context.effects);  // a copy has its own locals
    settle(first.loop->body, rises);
    return {first, second};
  }

 private:
  Expr* low() const { return guard_.portable(*whole_.low); }
  Expr* high() const { return guard_.portable(*whole_.high); }
  Expr* bound() const { return guard_.portable(*turn_->bound); }
  Expr* compare(Op op, Expr* left, Expr* right) const {
    return build_.operation(op, {left, right});
  }

  // The first value above the turn, or `high` if that is less.
  Expr* place() const {
    if (!turn_->bound_is_below) return build_.operation(Op::kLeast, {bound(), high()});
    const auto* constant = turn_->bound->as<Constant>();
    if (constant && constant->value < INT32_MAX)
      return build_.operation(Op::kLeast, {build_.integer(constant->value + 1), high()});
    return build_.choice(compare(Op::kLess, bound(), high()),
                         build_.operation(Op::kAdd, {bound(), build_.integer(1)}), high(), &kInt);
  }

  bool is_counter(Expr* expr) const { return local_read_by(expr) == whole_.counter; }

  // `counter + 1` cannot wrap, since the counter is below `high`.
  bool is_next(Expr* expr) const {
    const auto* sum = expr->as<Operation>();
    if (!sum || wrapping(sum->op) != Op::kAdd || !is_counter(sum->operands[0])) return false;
    return sum->operands[1]->is<Constant>() && sum->operands[1]->as<Constant>()->value == 1;
  }

  // `counter - bound < 0`, or `-1 < counter - bound`.
  std::optional<Turn> turn_of_difference(const Operation& test) const {
    const bool is_on_left = !test.operands[0]->is<Constant>();
    const auto* limit = test.operands[is_on_left ? 1 : 0]->as<Constant>();
    const auto* rest = values_.meaning_of(test.operands[is_on_left ? 0 : 1])->as<Operation>();
    if (test.op < Op::kLess || !limit || !rest || wrapping(rest->op) != Op::kSubtract ||
        !is_counter(rest->operands[0]) || !summary_.is_invariant(*rest->operands[1]))
      return std::nullopt;
    const bool is_true_below = (test.op <= Op::kLessOrEqual) == is_on_left;
    const bool is_strict = test.op == Op::kLess || test.op == Op::kGreater;
    if (limit->value != (is_strict == is_true_below ? 0 : -1)) return std::nullopt;
    return Turn{rest->operands[1], false, is_true_below, false, true};
  }

  std::optional<Turn> turn_of(Expr& node) const {
    const auto* test = node.as<Operation>();
    if (!test || !is_comparison(test->op)) return std::nullopt;
    if (const std::optional<Turn> found = turn_of_difference(*test)) return found;
    const bool is_on_left = is_counter(test->operands[0]) || is_next(test->operands[0]);
    Expr *moving = test->operands[is_on_left ? 0 : 1], *bound = test->operands[is_on_left ? 1 : 0];
    if ((!is_counter(moving) && !is_next(moving)) || !summary_.is_invariant(*bound))
      return std::nullopt;
    if (test->op < Op::kLess) {
      if (!is_zero(bound) || !is_counter(moving)) return std::nullopt;
      return Turn{bound, true, test->op == Op::kEqual, true};
    }
    const bool is_true_below = (test->op <= Op::kLessOrEqual) == is_on_left;
    const bool is_strict = test->op == Op::kLess || test->op == Op::kGreater;
    const bool bound_is_below = is_strict != is_true_below;
    if (is_counter(moving)) return Turn{bound, bound_is_below, is_true_below, false};
    if (bound_is_below) return Turn{bound, false, is_true_below, false};  // i + 1 <= n is i < n
    return std::nullopt;
  }

  // Replaces the comparison by its value, and drops what is then never evaluated.
  void settle(Expr*& expr, bool is_below) const {
    const std::optional<Turn> found = turn_of(*expr);
    if (found && found->bound_is_below == turn_->bound_is_below &&
        found->is_equality == turn_->is_equality && found->is_difference == turn_->is_difference &&
        is_same(found->bound, turn_->bound)) {
      expr = build_.boolean(found->is_true_below == is_below);
      return;
    }
    for_each_child(*expr, [&](Expr*& child) { settle(child, is_below); });
    expr = simplified(expr);
  }

  static std::optional<bool> truth_of(Expr* expr) {
    const auto* constant = expr->as<Constant>();
    return constant ? std::optional(constant->value != 0) : std::nullopt;
  }

  Expr* simplified(Expr* expr) const {
    if (Operation* negation = as_operation(expr, Op::kNot)) {
      if (auto truth = truth_of(negation->operands[0])) return build_.boolean(!*truth);
    } else if (auto* logical = expr->as<Logical>()) {
      return simplified(*logical);
    } else if (auto* choice = expr->as<If>()) {
      if (auto truth = truth_of(choice->condition))
        return *truth ? choice->then : choice->otherwise ? choice->otherwise : build_.nothing();
    } else if (auto* block = expr->as<Block>(); block && block->type == &kVoid) {
      flatten(*block);
    }
    return expr;
  }

  Expr* simplified(Logical& logical) const {
    if (Expr* side = without_constant_side(logical); side != &logical) return side;
    const bool only_reads = guard_.context.effects.of_tree(*logical.left).only_reads();
    return logical.right->is<Constant>() && only_reads ? logical.right : &logical;
  }

  void flatten(Block& block) const {
    Exprs items;
    for (Expr* item : block.items) {
      if (auto* inner = item->as<Block>()) {
        items.insert(items.end(), inner->items.begin(), inner->items.end());
      } else {
        items.push_back(item);
      }
    }
    block.items = List(build_.arena(), items);
  }

  const Stretch& whole_;
  Guard& guard_;
  const Builder& build_;
  LoopSummary summary_;
  RoundValues values_;
  std::optional<Turn> turn_;
};

}  // namespace

std::vector<Stretch> cut_at_turn(const Stretch& whole, int step, Guard& guard) {
  if (node_count(*whole.loop) > kLargestLoop) return {whole};
  return Cutter(whole, guard).run(step);
}

}  // namespace t2c::core
