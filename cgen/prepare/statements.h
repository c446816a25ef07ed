// The list of statements that sequencing builds, with the values that wait to be used.
//
// An operand's value stays an expression for as long as it can: `f(a + 1, b)` needs no temporary.
// It waits here while later operands are taken apart. If one of those does something that must
// come after it, the waiting value is saved in a temporary first. So no two waiting values ever
// depend on their order, and C may evaluate them as it likes.
#pragma once

#include <vector>

#include "cgen/analysis/effects.h"
#include "cgen/core/builder.h"

namespace t2c::core {

struct Value {
  Expr* expr;
  Effects effects = {};
  uint32_t depth = 1;
  bool never_null = false;

  void include(const Value& part) {
    effects |= part.effects;
    depth = std::max(depth, part.depth + 1);
  }
};

class Statements {
 public:
  // C compilers limit how deeply brackets nest, and so do readers.
  static constexpr uint32_t kDeepest = 24;

  Statements(Program& program, Function& function) : build_(program), function_(&function) {}

  void add(const Value& statement);
  void add_check(Expr* check) { add({check, {Effects::kStops}}); }

  void wait(const Value& value);
  size_t waiting_count() const { return waiting_.size(); }
  Value& waiting(size_t index) { return waiting_[index]; }
  void stop_waiting(size_t from) { waiting_.resize(from, {nullptr}); }

  // Makes `value` a read of a new temporary.
  void save(Value& value);

  bool empty() const { return items_.empty(); }
  Value as_block(Span span) const;

  // True if they can be joined by C's comma operator.
  bool fit_in_an_expression() const;

  // These statements and then `last`. Their declarations become assignments, and move.
  Value as_expression(const Value& last, Exprs& declarations) const;

 private:
  void save_those_before(const Effects& effects);

  Builder build_;
  Function* function_;
  Exprs items_;
  Value all_ = {nullptr};
  std::vector<Value> waiting_;
};

}  // namespace t2c::core
