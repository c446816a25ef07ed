// What stands before the fast copy of a loop: some locals, and the test that chooses that copy.
#pragma once

#include "cgen/analysis/context.h"
#include "cgen/analysis/loops.h"
#include "cgen/opt/copy.h"

namespace t2c::core {

class Guard {
 public:
  Guard(Context& context, Function& function, Loop& loop)
      : build(context.program, loop.span), context(context), function(function), loop_(loop) {}

  Expr* copy(const Expr& code) const { return Copier(build.program(), function).copy(code); }

  // A copy that may be evaluated anywhere: sums that were exact where they stood may not be.
  Expr* portable(const Expr& invariant) const {
    Expr* same = copy(invariant);
    for_each_node(*same, [](Expr& node) {
      if (auto* operation = node.as<Operation>()) operation->op = wrapping(operation->op);
    });
    return same;
  }

  // hoist_arrays.cpp may have put it in a local already.
  Expr* length_of(Expr& array) const {
    const Expr* held = nullptr;
    for_each_node(loop_, [&](Expr& node) {
      const Operation* check = as_operation(&node, Op::kCheckBounds);
      if (check && is_same(check->operands[0], &array)) held = check->operands[2];
    });
    return held ? copy(*held) : build.operation(Op::kLengthOrZero, {portable(array)});
  }

  Expr* is_index(Expr& array, const Expr& index) const {
    return build.operation(Op::kHasIndex, {length_of(array), portable(index)});
  }

  Expr* is_not_null(const Expr& reference) const {
    return build.operation(Op::kNotEqual, {portable(reference), build.zero(reference.type)});
  }

  // The value is worked out before the test, so it must be safe whatever that will say.
  Variable* declare(std::string_view name, Expr* value) {
    Variable* local = build.add_local(&function, name, value->type);
    statements_.push_back(build.declare(local, value));
    return local;
  }

  void require(Expr* part) {
    if (!is_required(part)) required_.push_back(part);
  }

  void require_less(Expr* left, Expr* right) {
    const auto *low = left->as<Constant>(), *high = right->as<Constant>();
    if (low && high && low->value < high->value) return;
    require(build.operation(Op::kLess, {portable(*left), portable(*right)}));
  }

  void require_different(const Expr& one, const Expr& other) {
    Expr* mirrored = build.operation(Op::kNotEqual, {portable(other), portable(one)});
    if (!is_required(mirrored))
      require(build.operation(Op::kNotEqual, {portable(one), portable(other)}));
  }

  bool requires_nothing() const { return required_.empty(); }

  Exprs only_if(const Exprs& fast) const {
    Expr* test = required_[0];
    for (size_t i = 1; i < required_.size(); ++i) test = build.both(test, required_[i]);
    Exprs all = statements_;
    all.push_back(build.choice(test, build.block(fast), nullptr));
    return all;
  }

  Exprs choose(const Exprs& fast) const {
    Exprs all = only_if(fast);
    all.back()->as<If>()->otherwise = build.block({&loop_});
    return all;
  }

  Builder build;
  Context& context;
  Function& function;

 private:
  bool is_required(Expr* part) const {
    return std::ranges::any_of(required_, [&](Expr* each) { return is_same(each, part); });
  }

  Loop& loop_;  // as it was, with its checks
  Exprs statements_;
  Exprs required_;
};

// A fast loop, whose counter takes the values from `low` up to but not including `high`.
struct Stretch {
  Loop* loop;
  Variable* counter;
  Expr* low;
  Expr* high;
  bool is_one_round = false;  // then it keeps its checks, which may be in a branch that it skips
  Loop* earlier = nullptr;    // a loop that runs between the guard and this one

  // Of what may change once the guard has passed.
  LoopSummary summary(const EffectTable& effects) const {
    LoopSummary all(*loop, effects);
    if (earlier) all.include(*earlier);
    return all;
  }
};

// The steps that make a loop fast, each in the file of its name.
void hold_fixed_values(Loop& loop, Guard& guard);
void tie_counters(Loop& loop, Guard& guard);
void isolate_counter(Loop& loop, Guard& guard);
std::vector<Stretch> cut_at_turn(const Stretch& whole, int step, Guard& guard);
bool take_over_checks(const Stretch& stretch, Guard& guard);      // false if some check must stay
Exprs hold_stored_element(const Stretch& stretch, Guard& guard);  // the loop, and what it needs

// False if the loop's test has a check that must stay. The guard may stand before a loop around it.
bool take_over_checks_of_test(Loop& loop, Guard& guard, Loop* around = nullptr);

// As take_over_checks, for a loop whose checks some guard is already known to cover.
bool drop_checks(const Stretch& stretch, Context& context, Function& function);

// The elements that are read or stored only if a test of other elements says so.
std::vector<Operation*> elements_behind_tests(Loop& loop);

inline bool is_movable_check(Expr* expr) {
  const auto* operation = expr->as<Operation>();
  return operation && is_check(operation->op);
}

// Every read of it in the loop sees what `setter` gave it in the same round.
inline bool sets_only_value(Expr& setter, Loop& loop) {
  const Variable* local = variable_set_by(setter);
  if (!local || (!setter.is<Declare>() && local->storage != Variable::kTemporary)) return false;
  return !any_node(loop,
                   [&](Expr& node) { return &node != &setter && variable_set_by(node) == local; });
}

}  // namespace t2c::core
