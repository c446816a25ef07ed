// What the passes that work on loops need to know about a sequenced one.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "cgen/analysis/effects.h"

namespace t2c::core {

class LoopSummary {
 public:
  // How one round may change a local. Only constants are added and taken away, `rise` and `fall`
  // in all, unless it `is_irregular`.
  struct Change {
    Variable* variable;
    int64_t rise = 0;
    int64_t fall = 0;
    bool is_irregular = false;
    bool may_wrap = false;  // some step is not known to be exact
  };

  LoopSummary(Loop& loop, const EffectTable& table);

  void include(Expr& other) { visit(other, true); }  // whatever this changes is not kept either

  const Effects& effects() const { return effects_; }
  const std::map<uint32_t, Change>& changes() const { return changes_; }  // by id

  bool keeps(const Variable* variable) const;  // it has one value throughout

  // True of arithmetic on constants, kept variables, and kept fields of an object that is not null.
  // It cannot fail, so it may be worked out before the loop.
  bool is_invariant(Expr& expr) const;

  // The same, with any object and with lengths. So it is safe only after the checks that it needs.
  bool never_changes(Expr& expr) const;

  static bool is_not_null(Expr* reference);

 private:
  void visit(Expr& expr, bool may_repeat);
  bool keeps(const Field* field) const;

  const EffectTable& table_;
  Effects effects_;
  std::map<uint32_t, Change> changes_;
};

// Sees through the locals that a loop declares, if it has no other loop in it. It knows those that
// are worked out from what stays the same throughout a round.
class RoundValues {
 public:
  RoundValues(Loop& loop, const EffectTable& table);

  Expr* meaning_of(Expr* expr) const;
  bool are_same(Expr* one, Expr* other) const;  // if they are evaluated at the same moment

 private:
  std::unordered_map<const Variable*, Expr*> meanings_;
};

// A loop's data: the elements that it reads, and the locals that it works out from those. Given
// the effects, it also counts what comes of a change, such as a random number or a byte of input;
// and what the loop takes apart, such as the digits of a number or the cells of a list.
class LoopData {
 public:
  explicit LoopData(Loop& loop, const EffectTable* effects = nullptr);

  bool is_in(Expr& code) const;

 private:
  void add_those_tested_in(Expr& branch);

  const EffectTable* effects_;
  std::unordered_set<const Variable*> locals_;
};

// True of the `else` in which opt/split_loops.cpp keeps a loop as it was.
bool is_checked_copy(const Expr& branch, const Expr& parent);

// Calls `visit(Loop&)`, which may change the loop. True if there is any loop.
template <class Visit>
bool for_each_innermost_loop(Expr& code, const Visit& visit) {
  bool has_loop = false;
  for_each_child(code, [&](Expr* child) {
    if (child->type == &kVoid) has_loop |= for_each_innermost_loop(*child, visit);
  });
  if (auto* loop = code.as<Loop>(); loop && !has_loop) visit(*loop);
  return has_loop || code.is<Loop>();
}

// By other than a constant. That has a check, and no vectors. The C compiler may find that the
// divisor is a constant parameter, but not in a function that it is advised to compile twice.
bool divides_by_unknown(Expr& code);

// The value is a sum, of which the local is one term, and which has no other use for it.
bool has_addend(Expr* value, const Variable* local);

// As in an unbounded knapsack: `if (d[i] < d[i - w] + v) d[i] = ...`, where `i` rises and `w` is
// not known. A round may read what one of the last few stored.
bool has_relaxation_from_behind(Loop& loop);

// An inner loop of this one reads a matrix at `row * width + column`, where it steps `row` and this
// loop steps `column`. The code need not be sequenced.
bool has_walk_down_a_column(Loop& loop);

// The constant that an assignment adds to its own variable.
std::optional<int64_t> step_of(const Assign& assign);

// The assignment that ends each round, or null.
Assign* last_step(Loop& loop);

// The statements before the step, if that is only `counter = counter + 1`.
std::optional<std::span<Expr*>> round_before_rise(Loop& loop);

// A loop that counts up while `counter < end` or down while `counter > end`, perhaps including
// `end`. That never changes, and only the very last statement of a round changes `counter`.
struct Count {
  Variable* counter;
  Expr* end;
  bool includes_end;
  int step;  // 1 or -1
};
std::optional<Count> count_of(Loop& loop, const EffectTable& table);
std::optional<Count> count_in_test(Expr* test, int step);  // judging by the test alone

}  // namespace t2c::core
