// See statements.h for the rule that these functions keep.
#include "cgen/prepare/statements.h"

#include <algorithm>

namespace t2c::core {

void Statements::add(const Value& statement) {
  save_those_before(statement.effects);
  items_.push_back(statement.expr);
  all_.include(statement);
}

void Statements::wait(const Value& value) {
  save_those_before(value.effects);
  waiting_.push_back(value);
  if (value.depth >= kDeepest || value.effects.locals_written != 0) save(waiting_.back());
}

void Statements::save_those_before(const Effects& effects) {
  if (effects.flags == 0 && effects.locals_written == 0) return;
  for (Value& value : waiting_) {
    if (order_matters(value.effects, effects)) save(value);
  }
}

// Nothing assigns the temporary again, so reading it is no effect at all.
void Statements::save(Value& value) {
  Builder at = build_.at(value.expr->span);
  Variable* temporary = at.add_temporary(function_, value.expr->type);
  items_.push_back(at.declare(temporary, value.expr));
  all_.include(value);
  value = {.expr = at.read(temporary), .never_null = value.never_null};
}

Value Statements::as_block(Span span) const {
  return {build_.at(span).block(items_), all_.effects};
}

bool Statements::fit_in_an_expression() const {
  constexpr size_t kLongest = 16;
  auto is_simple = [](Expr* item) { return as_strict(*item) != nullptr; };
  return items_.size() <= kLongest && all_.depth < kDeepest &&
         std::ranges::all_of(items_, is_simple);
}

Value Statements::as_expression(const Value& last, Exprs& declarations) const {
  if (items_.empty()) return last;
  Exprs items = items_;
  for (Expr*& item : items) {
    if (auto* declare = item->as<Declare>()) {
      Builder at = build_.at(declare->span);
      declarations.push_back(at.declare(declare->variable, at.zero(declare->variable->type)));
      item = at.assign(declare->variable, declare->operands[0]);
    }
  }
  items.push_back(last.expr);
  Value whole = all_;
  whole.include(last);
  whole.expr = build_.at(last.expr->span).block(items, last.expr->type);
  return whole;
}

}  // namespace t2c::core
