// Brings a function into the shape of C. Afterwards:
// - its body, and each branch and loop body, is a Block of statements with no Block among them;
// - no statement is a `?:`, `&&` or `||`;
// - every run-time check is a statement of its own, and no other node checks anything;
// - the operands of a node can be evaluated in any order (statements.h says how);
// - a Block within an expression is a short list for C's comma operator. It appears only where
//   evaluation is conditional: after `&&`, `||` or `else`, and in a loop's test.
#include "cgen/analysis/shapes.h"
#include "cgen/prepare/passes.h"
#include "cgen/prepare/sequencer.h"

namespace t2c::core {
namespace {

Expr* without_braces(Expr* expr) {
  while (expr->is<Block>() && expr->as<Block>()->items.size() == 1)
    expr = expr->as<Block>()->items[0];
  return expr;
}

// No branch stays empty, if the other can take its place.
void drop_empty_branch(If& choice, Builder at) {
  auto is_empty = [](Expr* branch) { return branch->as<Block>()->items.empty(); };
  if (!choice.otherwise) return;
  if (is_empty(choice.otherwise)) {
    choice.otherwise = nullptr;
  } else if (is_empty(choice.then)) {
    auto* list = choice.condition->as<Block>();
    Expr*& test = list ? list->items.back() : choice.condition;
    test = at.at(test->span).negation(test);
    choice.then = std::exchange(choice.otherwise, nullptr);
  }
}

}  // namespace

void Sequencer::run() {
  Destination end = {function_.result == &kVoid ? Destination::kNowhere : Destination::kResult};
  Block* body = block(function_.body, end).expr->as<Block>();
  if (!declarations_.empty()) {
    declarations_.insert(declarations_.end(), body->items.begin(), body->items.end());
    body->items = List(build_.arena(), declarations_);
  }
  function_.body = body;
  context_.nulls.learn(function_, returns_null_);
}

Value Sequencer::block(Expr* expr, Destination to) {
  return apart([&] { statement(expr, to); }).as_block(expr->span);
}

void Sequencer::statement(Expr* expr, Destination to) {
  if (expr->type == &kVoid) to = {};
  if (auto* list = expr->as<Block>()) {
    for (Expr*& item : list->items)
      statement(item, &item == &list->items.back() ? to : Destination());
  } else if (auto* choice = expr->as<If>()) {
    add_if(*choice, value(choice->condition), to);
  } else if (auto* loop = expr->as<Loop>()) {
    add_loop(*loop);
  } else if (auto* exit = expr->as<Return>(); exit && exit->value) {
    statement(exit->value, {Destination::kResult});
  } else if (exit || expr->is<Jump>()) {
    out_->add({expr, {Effects::kStops}});
  } else if (Variable* variable = variable_set_by(*expr)) {
    add_assignment(*as_strict(*expr), variable);
  } else {
    deliver(value(expr), to, expr->span);
  }
}

void Sequencer::deliver(Value value, Destination to, Span span) {
  if (to.kind == Destination::kVariable) {
    value.expr = build_.at(span).assign(to.variable, value.expr);
    value.effects |= effects_.own(*value.expr);
  } else if (to.kind == Destination::kResult) {
    returns_null_ |= !value.never_null;
    value.expr = build_.at(span).return_value(value.expr);
    value.effects.flags |= Effects::kStops;
  } else if (value.effects.only_reads()) {
    return;
  } else if (auto* choice = value.expr->as<If>()) {
    make_statement_of(*choice);
  } else if (auto* logical = value.expr->as<Logical>()) {
    const Builder at = build_.at(logical->span);
    Expr* goes_on = logical->is_and ? logical->left : at.negation(logical->left);
    value.expr = at.choice(goes_on, without_value(logical->right), nullptr);
  }
  out_->add(value);
}

// For a `?:` whose value nobody wants, as in `true && (c ? f() : g());`.
void Sequencer::make_statement_of(If& choice) {
  choice.type = &kVoid;
  choice.then = without_value(choice.then);
  choice.otherwise = without_value(choice.otherwise);
  drop_empty_branch(choice, build_);
}

// A block of statements that does what this value, which is already sequenced, would do.
Expr* Sequencer::without_value(Expr* unwanted) {
  const auto* list = unwanted->as<Block>();
  const Exprs parts = list ? Exprs(list->items.begin(), list->items.end()) : Exprs{unwanted};
  const Statements all = apart([&] {
    for (Expr* part : parts) {
      const Value value = {part, effects_.of_tree(*part)};
      part == parts.back() ? deliver(value, {}, part->span) : out_->add(value);
    }
  });
  return all.as_block(unwanted->span).expr;
}

void Sequencer::add_assignment(Strict& node, Variable* variable) {
  Expr*& source = node.operands[0];
  if (Expr* branching = source; without_braces(source)->is<If>()) {
    source = build_.zero(variable->type);
    if (node.is<Declare>()) out_->add({&node});
    return statement(branching, {Destination::kVariable, variable});
  }
  Value whole = value(source);
  source = std::exchange(whole.expr, &node);
  whole.effects |= effects_.own(node);
  out_->add(whole);
}

void Sequencer::add_if(If& choice, const Value& condition, Destination to) {
  Value whole = {&choice, condition.effects};
  choice.type = &kVoid;
  choice.condition = condition.expr;
  choice.then = part_of(whole, block(choice.then, to));
  if (choice.otherwise) choice.otherwise = part_of(whole, else_block(choice.otherwise, to));
  drop_empty_branch(choice, build_);
  out_->add(whole);
}

// An `else if` stays one, with its checks inside its condition.
Value Sequencer::else_block(Expr* otherwise, Destination to) {
  auto* next = without_braces(otherwise)->as<If>();
  if (!next) return block(otherwise, to);
  if (next->type == &kVoid) to = {};
  Value condition{};
  Statements before = apart([&] { condition = value(next->condition); });
  if (before.fit_in_an_expression()) {
    condition = before.as_expression(condition, declarations_);
    before = Statements(build_.program(), function_);
  }
  continue_in(before, [&] { add_if(*next, condition, to); });
  return before.as_block(otherwise->span);
}

// A test that needs real statements moves into the body: `while (true) { ...; if (!t) break;`.
void Sequencer::add_loop(Loop& loop) {
  Value whole = {&loop, effects_.own(loop)};
  Value test{};
  Statements body = apart([&] { test = value(loop.test); });
  if (body.fit_in_an_expression()) {
    loop.test = part_of(whole, body.as_expression(test, declarations_));
    body = Statements(build_.program(), function_);
  } else {
    Builder at = build_.at(loop.test->span);
    test.effects.flags |= Effects::kStops;
    body.add({at.choice(at.negation(test.expr), at.block({at.break_out(&loop)}), nullptr),
              test.effects});
    loop.test = at.boolean(true);
  }
  continue_in(body, [&] { statement(loop.body); });
  loop.body = part_of(whole, body.as_block(loop.body->span));
  if (loop.step) loop.step = part_of(whole, block(loop.step));
  out_->add(whole);
}

void sequence(Context& context, Function& function) { Sequencer(context, function).run(); }

}  // namespace t2c::core
