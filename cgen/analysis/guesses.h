// Which branches will the processor guess badly? Those by which data steers a search or a sort: a
// step in a merge, a partition or a heap, or a turn in a binary search. They go each way
// about as often, unlike a test of a flag or against the best value so far.
#pragma once

#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "cgen/core/expr.h"

namespace t2c::core {

class Guesses {
 public:
  // The code that repeats is sequenced, and has no loop in it. It is a loop itself, or the body of
  // a recursive function, whose parameters are new in each round.
  explicit Guesses(Expr& repeated, const std::vector<Variable*>& parameters = {});

  bool are_poor_for(If& choice) const;

  // What a bisection seeks, if the `if` is a turn of one and that is a local. Or else null.
  const Variable* key_sought_by(If& choice) const;

  // An element of such a test whose index jumps about from round to round, or null. If its array is
  // too long for the cache, a guess pays after all: it starts to fetch the next element early.
  struct FarElement {
    const Operation* element = nullptr;
    bool is_in_heap = false;       // each round doubles the index, so the next ones can be foreseen
    bool has_fixed_array = false;  // the round sets no local that it is found by
  };
  FarElement far_element(Expr& test) const;

 private:
  using Variables = std::unordered_set<const Variable*>;

  void add_sources(Expr& value, Variables& sources) const;
  bool comes_from_an_array(Expr& value) const;
  bool is_doubled(const Variables& locals) const;
  bool has_a_midpoint(Expr& value) const;
  Strict* ordering_behind(Expr* test, int flags = 3) const;
  bool steps_an_index(Expr* branch) const;
  bool picks_a_child(const If& choice, Strict& ordering) const;

  std::unordered_map<const Variable*, std::vector<Expr*>> values_;  // that the loop gives it
  Variables in_indices_;
  Variables declared_;
  Variables jumping_;  // assigned, and not just by adding a constant
};

// The comparison that a test makes last, if that is one of order between two unknown numbers.
Operation* last_ordering(Expr* test);

// The same, or a call of a comparator: a function such as `less(i, j)`, which returns one.
Strict* last_ordering_or_comparator(Expr* test);

}  // namespace t2c::core
