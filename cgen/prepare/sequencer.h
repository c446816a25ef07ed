// The pass that sequence.cpp describes. It walks a function once, and adds to the list `out_`
// whatever must run before the node that it is at:
//     sequence.cpp         statements
//     sequence_values.cpp  expressions
//     sequence_checks.cpp  the checks that stand before them
#pragma once

#include <utility>

#include "cgen/analysis/context.h"
#include "cgen/prepare/statements.h"

namespace t2c::core {

// Where the value of an expression goes. A branch of an `if` can then put it there directly.
struct Destination {
  enum : uint8_t { kNowhere, kVariable, kResult } kind = kNowhere;
  Variable* variable = nullptr;
};

class Sequencer {
 public:
  Sequencer(Context& context, Function& function)
      : context_(context),
        effects_(context.effects),
        build_(context.program),
        function_(function) {}

  void run();

 private:
  template <class Work>
  void continue_in(Statements& list, Work work) {
    Statements* outer = std::exchange(out_, &list);
    work();
    out_ = outer;
  }

  // Collects in a list of their own the statements that `work` makes.
  template <class Work>
  Statements apart(Work work) {
    Statements inner(build_.program(), function_);
    continue_in(inner, work);
    return inner;
  }

  static Expr* part_of(Value& whole, const Value& part) {
    whole.include(part);
    return part.expr;
  }

  // sequence.cpp
  Value block(Expr* expr, Destination to = {});
  void statement(Expr* expr, Destination to = {});
  void deliver(Value value, Destination to, Span span);
  void make_statement_of(If& choice);
  Expr* without_value(Expr* unwanted);
  void add_assignment(Strict& node, Variable* variable);
  void add_if(If& choice, const Value& condition, Destination to);
  Value else_block(Expr* otherwise, Destination to);
  void add_loop(Loop& loop);

  // sequence_values.cpp
  Value value(Expr* expr);
  Value if_value(If& choice);
  Value logical_value(Logical& logical);
  size_t wait_for_operands(Strict& node);
  Value strict_value(Strict& node);
  bool needs_variable(const Strict& node, size_t index) const;
  bool must_end_first(const Value& operand, const Strict& node) const;
  void hold(Value& operand);
  Value saved(const Value& value);
  Value record_value(New& creation);
  Value filled_array_value(Operation& creation);

  // sequence_checks.cpp
  Expr* mention(size_t place);
  void announce_store(Strict& node, size_t first);
  void add_checks(Strict& node, size_t first);

  Context& context_;
  const EffectTable& effects_;
  Builder build_;
  Function& function_;
  Statements* out_ = nullptr;
  Exprs declarations_;  // of variables that are first set inside an expression
  bool returns_null_ = false;
};

}  // namespace t2c::core
