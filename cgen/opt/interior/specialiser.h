// Rewrites a copy of a loop's round for the interior of its grid, by working out all that is known
// there. This is called partial evaluation.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "cgen/analysis/context.h"
#include "cgen/opt/interior/axis.h"

namespace t2c::core {

// Null if the function is too large, or does more than work on numbers, elements and fields.
Expr* body_to_inline(const Context& context, const Function& function);

class Specialiser {
 public:
  Specialiser(Context& context, Function& function, Loop& loop)
      : context_(context), function_(function), summary_(loop, context.effects) {}

  // The test of this loop or of one around it. False unless it counts along a fixed length.
  bool add_axis(const Expr& test);

  void specialise(Expr*& expr);

  // The loop's own is the first.
  const std::vector<Axis>& axes() const { return axes_; }

  // References that the new code takes not to be null. Each is safe to test after those before it.
  const Exprs& references() const { return references_; }

 private:
  bool can_be_axis(const Count& count) const;
  void specialise_block(Expr*& expr);
  void specialise_choice(Expr*& expr);
  void specialise_logical(Expr*& expr);
  void specialise_perhaps(Expr*& branch);
  void specialise_strict(Expr*& expr);
  void unroll(Expr*& expr);
  Expr* expansion_of(Call& call);
  Expr* simplified(Operation& operation);
  Expr* at_an_edge(Operation& operation);
  void note_value(const Variable* local, Expr* value);
  bool take_as_not_null(Expr* reference);
  void drop_dead_stores(Exprs& items, bool has_value) const;
  bool is_steady(Expr& value) const;
  Expr* copy(const Expr& code) const;
  Builder at(const Expr& place) const { return Builder(context_.program, place.span); }

  Context& context_;
  Function& function_;
  LoopSummary summary_;
  std::vector<Axis> axes_;
  Exprs references_;
  std::unordered_set<const Variable*> set_locals_;     // with those of inlined functions
  std::unordered_map<const Variable*, Expr*> values_;  // the steady ones that locals have just now
  size_t work_ = 0;                                    // nodes
};

}  // namespace t2c::core
