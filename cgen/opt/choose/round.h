// One round of an innermost loop, as the parts of choose_values.cpp see it: which of its code may
// run whichever way a test goes.
#pragma once

#include "cgen/analysis/context.h"
#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"

namespace t2c::core {

// A branch that is one assignment or store of a number, after the temporaries that it needs.
struct Branch {
  Exprs temporaries;
  Strict* setter = nullptr;

  Expr*& value() const { return setter->operands.back(); }
  bool is_store() const { return setter && setter->is<Operation>(); }
};

// An assignment of a local, or a store of an element, whose value is an Int.
bool sets_a_number(Expr& statement);

// A declaration that may move out of its branch, if its value is safe to work out.
bool is_temporary(const Expr* statement);

class Round {
 public:
  Round(Context& context, Function& function, Loop& loop)
      : context(context),
        function(function),
        loop(loop),
        summary(loop, context.effects),
        values(loop, context.effects),
        data(loop) {}

  Branch branch_of(Expr* block) const;  // with no setter, if it is not such a branch
  bool is_fixed(Expr& test) const;
  bool is_same_element(const Strict& one, const Strict& other) const;
  bool set_same_place(const Branch& one, const Branch& other) const;

  // Makes `a & b` of `a && b`, if `b` is safe without `a`. What follows is about this test.
  void start_on(Expr*& test);

  bool exists(const Strict& element) const;
  bool is_safe(Expr& value) const;
  bool may_run_anyway(const Branch& branch) const;
  Expr* old_value(const Branch& branch);  // of the place that it sets; null if that is not safe
  void set_anyway(const Branch& branch) const;  // its index may have been exact only in the branch

  Context& context;
  Function& function;
  Loop& loop;
  const LoopSummary summary;
  const RoundValues values;
  const LoopData data;

 private:
  void join_tests(Expr*& test);
  bool are_parts_safe(Expr& test) const;
  void note_elements(Expr& expr);

  std::vector<const Strict*> seen_;  // the elements that the test always reads
};

// In worth.cpp: the choices that are quicker as branches.
bool is_quick_exit(const Round& round, If& choice);
bool is_better_guessed(const Round& round, If& choice, const Branch& then);
bool sets_a_record(const Round& round, If& choice, const Branch& then);
bool feeds_a_division(const Round& round, const Branch& then);
void put_extreme_last(const Round& round, Expr& test, const Branch& then);

// In several_places.cpp. If it gives true, it has added what is to stand in place of the `if`.
bool choose_for_several_places(Round& round, If& choice, Exprs& items);

}  // namespace t2c::core
