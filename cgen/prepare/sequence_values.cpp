// The part of Sequencer that takes expressions apart. Each function adds the statements that must
// come first, and returns what is left as an expression of C.
#include <algorithm>

#include "cgen/analysis/possible.h"
#include "cgen/analysis/shapes.h"
#include "cgen/prepare/sequencer.h"

namespace t2c::core {
namespace {

// A Block may have a wider type than its last item, and a null has no class of its own.
Value converted(Value value, const Type* type) {
  if (value.expr->is<Constant>()) value.expr->type = type;
  return value;
}

// Taking blocks apart may bring a truth value and its test together, as in `(int)(a < b) != 0`.
Expr* simplest_test(Strict& node, Builder at) {
  if (as_operation(&node, Op::kNot)) return at.negation(node.operands[0]);
  const bool is_equal = as_operation(&node, Op::kEqual) != nullptr;
  if ((!is_equal && !as_operation(&node, Op::kNotEqual)) || !is_zero(node.operands[1]))
    return &node;
  Expr* left = node.operands[0];
  if (left->type != &kInt || (!as_operation(left, Op::kCast) && !left->is<Constant>()))
    return &node;
  return is_equal ? at.negation(at.as_condition(left)) : at.as_condition(left);
}

}  // namespace

Value Sequencer::value(Expr* expr) {
  if (auto* list = expr->as<Block>(); list && expr->type != &kVoid) {
    std::for_each(list->items.begin(), &list->items.back(), [&](Expr* item) { statement(item); });
    if (list->items.back()->type != &kVoid) return converted(value(list->items.back()), expr->type);
    statement(list->items.back());
    return {build_.zero(expr->type)};
  }
  if (auto* choice = expr->as<If>(); choice && expr->type != &kVoid) return if_value(*choice);
  if (auto* logical = expr->as<Logical>()) return logical_value(*logical);
  if (auto* creation = expr->as<New>(); creation && !creation->operands.empty()) {
    return record_value(*creation);
  }
  if (auto* array = as_operation(expr, Op::kNewArray); array && array->operands.size() == 2) {
    return filled_array_value(*array);
  }
  if (Strict* strict = as_strict(*expr)) return strict_value(*strict);
  return {expr, effects_.own(*expr), 1, context_.nulls.is_never_null(*expr)};
}

Value Sequencer::if_value(If& choice) {
  Value condition = value(choice.condition);
  Value results[2] = {};
  auto branch = [&](Expr* expr, Value& result) {
    return apart([&] { expr->type == &kVoid ? statement(expr) : void(result = value(expr)); });
  };
  Statements branches[2] = {branch(choice.then, results[0]), branch(choice.otherwise, results[1])};
  Value whole = {&choice};
  choice.condition = part_of(whole, condition);
  if (branches[0].empty() && branches[1].empty() && results[0].expr && results[1].expr) {
    choice.then = part_of(whole, results[0]);
    choice.otherwise = part_of(whole, results[1]);
    if (whole.depth < Statements::kDeepest) return whole;
  }

  Value result = {build_.at(choice.span).zero(choice.type)};
  out_->save(result);
  Destination to = {Destination::kVariable, result.expr->as<Read>()->variable};
  for (int side : {0, 1}) {
    if (!results[side].expr) continue;
    continue_in(branches[side], [&] { deliver(results[side], to, results[side].expr->span); });
  }
  choice.type = &kVoid;
  choice.then = part_of(whole, branches[0].as_block(choice.span));
  choice.otherwise = part_of(whole, branches[1].as_block(choice.span));
  out_->add(whole);
  return result;
}

Value Sequencer::logical_value(Logical& logical) {
  size_t place = out_->waiting_count();
  out_->wait(value(logical.left));
  Value left = out_->waiting(place);
  out_->stop_waiting(place);
  // A constant side is worked out here, since tcc miscompiles some tests that have one.
  if (const std::optional<bool> truth = known_truth(left.expr))
    return value(*truth == logical.is_and ? logical.right : build_.boolean(*truth));
  Value right{};
  Statements before = apart([&] { right = value(logical.right); });
  if (before.empty() && known_truth(right.expr) == logical.is_and) return left;
  if (before.fit_in_an_expression() && right.depth < Statements::kDeepest) {
    Value whole = {&logical};
    logical.left = part_of(whole, left);
    logical.right = part_of(whole, before.as_expression(right, declarations_));
    return whole;
  }

  out_->save(left);
  Variable* result = left.expr->as<Read>()->variable;
  continue_in(before, [&] { deliver(right, {Destination::kVariable, result}, logical.span); });
  Builder at = build_.at(logical.span);
  Value rest = before.as_block(logical.span);
  rest.expr = at.choice(logical.is_and ? at.read(result) : at.negation(at.read(result)), rest.expr,
                        nullptr);
  out_->add(rest);
  return left;
}

// Leaves the operands waiting, in their own order, and returns the place of the first.
size_t Sequencer::wait_for_operands(Strict& node) {
  size_t first = out_->waiting_count();
  size_t count = node.operands.size();
  for_each_child_as_evaluated(node, [this](Expr* operand) { out_->wait(value(operand)); });
  if (node.is<Call>() && node.as<Call>()->receiver_is_last) {
    Value* operands = &out_->waiting(first);
    std::rotate(operands, operands + count - 1, operands + count);
  }
  return first;
}

Value Sequencer::strict_value(Strict& node) {
  size_t first = wait_for_operands(node);
  add_checks(node, first);
  if (context_.settings.has_generations()) announce_store(node, first);
  Value whole = {&node, effects_.own(node)};
  for (size_t i = 0; i < node.operands.size(); ++i) {
    Value& operand = out_->waiting(first + i);
    if (operand.expr->type->is_reference() && needs_variable(node, i)) hold(operand);
    if (must_end_first(operand, node)) out_->save(operand);
    node.operands[i] = part_of(whole, operand);
  }
  whole.never_null = as_operation(&node, Op::kCast) ? out_->waiting(first).never_null
                                                    : context_.nulls.is_never_null(node);
  out_->stop_waiting(first);
  whole.expr = simplest_test(node, build_.at(node.span));
  return whole;
}

// The collector finds only variables, so a reference that must outlast an allocation needs one.
bool Sequencer::needs_variable(const Strict& node, size_t index) const {
  if (!effects_.own(node).has(Effects::kCollects)) return false;
  const auto* call = node.as<Call>();
  if (!call) return true;
  const CallGraph& calls = context_.calls;
  bool not_known_yet = calls.is_recursive(*call->function) && calls.is_recursive(function_);
  return not_known_yet || context_.roots[call->function].is_kept_by_callers(index);
}

// Later passes put a statement between such an operand and its node: to clear the roots that only
// the operand needed, or to note the place of a call.
bool Sequencer::must_end_first(const Value& operand, const Strict& node) const {
  const Effects own = effects_.own(node);
  if (context_.settings.traces_calls() && node.is<Call>() && own.has(Effects::kStops) &&
      operand.effects.has(Effects::kStops)) {
    return true;
  }
  return context_.settings.collector == Collector::kBuiltin && own.has(Effects::kFills) &&
         operand.effects.has(Effects::kCollects);
}

void Sequencer::hold(Value& operand) {
  const auto* read = operand.expr->as<Read>();
  bool is_fixed = operand.expr->is<Constant>() || operand.expr->is<Text>();
  if (!is_fixed && !(read && !read->variable->is_global())) out_->save(operand);
}

Value Sequencer::saved(const Value& value) {
  size_t place = out_->waiting_count();
  out_->wait(value);
  Value result = out_->waiting(place);
  out_->stop_waiting(place);
  if (!result.expr->is<Read>()) out_->save(result);
  return result;
}

Value Sequencer::record_value(New& creation) {
  size_t first = wait_for_operands(creation);
  size_t count = std::exchange(creation.operands, {}).size();
  Value object = saved(value(&creation));
  Variable* variable = object.expr->as<Read>()->variable;
  Builder at = build_.at(creation.span);
  for (size_t i = 0; i < count; ++i) {
    Value store = std::exchange(out_->waiting(first + i), {nullptr});
    store.expr = at.set(at.read(variable), creation.type->klass->fields[i], store.expr);
    store.effects |= effects_.own(*store.expr);
    out_->add(store);
  }
  out_->stop_waiting(first);
  return object;
}

Value Sequencer::filled_array_value(Operation& creation) {
  Expr* fill = creation.operands[1];
  if (is_zero(fill)) {
    creation.operands.cut(&creation.operands[1]);
    return value(&creation);
  }
  Builder at = build_.at(creation.span);
  Variable* size = at.add_temporary(&function_, &kInt);
  Variable* first = at.add_temporary(&function_, creation.type->element);
  Variable* array = at.add_temporary(&function_, creation.type);
  Variable* index = at.add_local(&function_, "i", &kInt);
  Loop* loop = at.loop();
  loop->test = at.operation(Op::kLess, {at.read(index), at.read(size)});
  loop->body = at.operation(Op::kSetElement, {at.read(array), at.read(index), at.read(first)});
  loop->step = at.assign(index, at.operation(Op::kAdd, {at.read(index), at.integer(1)}));
  statement(at.block({at.declare(size, creation.operands[0]), at.declare(first, fill),
                      at.declare(array, at.new_array(creation.type, at.read(size))),
                      at.declare(index, at.integer(0)), loop}));
  return {.expr = at.read(array), .never_null = true};
}

}  // namespace t2c::core
