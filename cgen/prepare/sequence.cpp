// Brings a function into the shape of C. Afterwards:
// - its body, and each branch and loop body, is a Block of statements with no Block among them;
// - every run-time check is a statement of its own, and no other node checks anything;
// - the operands of a node can be evaluated in any order (statements.h says how);
// - a Block within an expression is a short list for C's comma operator. It appears only where
//   evaluation is conditional: after `&&`, `||` or `else`, and in a loop's test.
#include <algorithm>

#include "cgen/analysis/effects.h"
#include "cgen/analysis/possible.h"
#include "cgen/analysis/shapes.h"
#include "cgen/prepare/passes.h"
#include "cgen/prepare/statements.h"

namespace t2c::core {
namespace {

// Where the value of an expression goes. A branch of an `if` can then put it there directly.
struct Destination {
  enum : uint8_t { kNowhere, kVariable, kResult } kind = kNowhere;
  Variable* variable = nullptr;
};

Expr* without_braces(Expr* expr) {
  while (expr->is<Block>() && expr->as<Block>()->items.size() == 1)
    expr = expr->as<Block>()->items[0];
  return expr;
}

constexpr int kDeepestRepeated = 4;  // as in `(y + 1) * width + x`

// A copy of an expression that is cheap and clear enough to write twice, or null.
Expr* repeat(Expr* expr, Builder build, int levels) {
  Builder at = build.at(expr->span);
  if (auto* read = expr->as<Read>()) return at.read(read->variable);
  if (auto* constant = expr->as<Constant>()) {
    return expr->type == &kInt ? at.integer(constant->value) : nullptr;
  }
  if (levels == 0) return nullptr;
  if (auto* get = expr->as<GetField>()) {
    Expr* object = repeat(get->operands[0], build, std::min(levels - 1, 1));
    return object ? at.get(object, get->field) : nullptr;
  }
  auto* sum = expr->as<Operation>();
  if (!sum || sum->op > Op::kMultiply) return nullptr;
  Expr* left = repeat(sum->operands[0], build, levels - 1);
  Expr* right = repeat(sum->operands[1], build, levels - 1);
  return left && right ? at.operation(sum->op, {left, right}) : nullptr;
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

class Sequencer {
 public:
  Sequencer(Context& context, Function& function)
      : context_(context),
        effects_(context.effects),
        build_(context.program),
        function_(function) {}

  void run() {
    Destination end = {function_.result == &kVoid ? Destination::kNowhere : Destination::kResult};
    Block* body = block(function_.body, end).expr->as<Block>();
    if (!declarations_.empty()) {
      declarations_.insert(declarations_.end(), body->items.begin(), body->items.end());
      body->items = List(build_.arena(), declarations_);
    }
    function_.body = body;
    context_.nulls.learn(function_, returns_null_);
  }

 private:
  // Collects in a list of their own the statements that `work` makes.
  template <class Work>
  Statements apart(Work work) {
    Statements inner(build_.program(), function_);
    Statements* outer = std::exchange(out_, &inner);
    work();
    out_ = outer;
    return inner;
  }

  Value block(Expr* expr, Destination to = {}) {
    return apart([&] { statement(expr, to); }).as_block(expr->span);
  }

  // Statements -----------------------------------------------------------------------------------

  void statement(Expr* expr, Destination to = {}) {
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

  void deliver(Value value, Destination to, Span span) {
    if (to.kind == Destination::kVariable) {
      value.expr = build_.at(span).assign(to.variable, value.expr);
      value.effects |= effects_.own(*value.expr);
    } else if (to.kind == Destination::kResult) {
      returns_null_ |= !value.never_null;
      value.expr = build_.at(span).return_value(value.expr);
      value.effects.flags |= Effects::kStops;
    } else if ((value.effects.flags & ~Effects::kReads) == 0 && value.effects.locals_written == 0) {
      return;
    }
    out_->add(value);
  }

  void add_assignment(Strict& node, Variable* variable) {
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

  void add_if(If& choice, const Value& condition, Destination to) {
    Value whole = {&choice, condition.effects};
    choice.type = &kVoid;
    choice.condition = condition.expr;
    choice.then = part_of(whole, block(choice.then, to));
    if (choice.otherwise) choice.otherwise = part_of(whole, else_block(choice.otherwise, to));
    drop_empty_branch(choice, build_);
    out_->add(whole);
  }

  // An `else if` stays one, with its checks inside its condition.
  Value else_block(Expr* otherwise, Destination to) {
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

  template <class Work>
  void continue_in(Statements& list, Work work) {
    Statements* outer = std::exchange(out_, &list);
    work();
    out_ = outer;
  }

  static Expr* part_of(Value& whole, const Value& part) {
    whole.include(part);
    return part.expr;
  }

  // A test that needs real statements moves into the body: `while (true) { ...; if (!t) break;`.
  void add_loop(Loop& loop) {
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

  // Values ---------------------------------------------------------------------------------------

  Value value(Expr* expr) {
    if (auto* list = expr->as<Block>(); list && expr->type != &kVoid) {
      std::for_each(list->items.begin(), &list->items.back(), [&](Expr* item) { statement(item); });
      if (list->items.back()->type != &kVoid)
        return converted(value(list->items.back()), expr->type);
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

  // A Block may have a wider type than its last item, and a null has no class of its own.
  Value converted(Value value, const Type* type) {
    if (value.expr->is<Constant>()) value.expr->type = type;
    return value;
  }

  Value if_value(If& choice) {
    Value condition = value(choice.condition);
    Value results[2] = {};
    auto branch = [&](Expr* expr, Value& result) {
      return apart([&] { expr->type == &kVoid ? statement(expr) : void(result = value(expr)); });
    };
    Statements branches[2] = {branch(choice.then, results[0]),
                              branch(choice.otherwise, results[1])};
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

  Value logical_value(Logical& logical) {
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
    rest.expr = at.choice(logical.is_and ? at.read(result) : at.negation(at.read(result)),
                          rest.expr, nullptr);
    out_->add(rest);
    return left;
  }

  // Leaves the operands waiting, in their own order, and returns the place of the first.
  size_t wait_for_operands(Strict& node) {
    size_t first = out_->waiting_count();
    size_t count = node.operands.size();
    size_t start = node.is<Call>() && node.as<Call>()->receiver_is_last ? 1 : 0;
    for (size_t i = 0; i < count; ++i) out_->wait(value(node.operands[(start + i) % count]));
    if (start > 0) {
      Value* operands = &out_->waiting(first);
      std::rotate(operands, operands + count - 1, operands + count);
    }
    return first;
  }

  Value strict_value(Strict& node) {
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
  bool needs_variable(const Strict& node, size_t index) const {
    if (!effects_.own(node).has(Effects::kCollects)) return false;
    const auto* call = node.as<Call>();
    if (!call) return true;
    const CallGraph& calls = context_.calls;
    bool not_known_yet = calls.is_recursive(*call->function) && calls.is_recursive(function_);
    return not_known_yet || context_.roots[call->function].is_kept_by_callers(index);
  }

  // Later passes put a statement between such an operand and its node: to clear the roots that only
  // the operand needed, or to note the place of a call.
  bool must_end_first(const Value& operand, const Strict& node) const {
    const Effects own = effects_.own(node);
    if (context_.settings.traces_calls() && node.is<Call>() && own.has(Effects::kStops) &&
        operand.effects.has(Effects::kStops)) {
      return true;
    }
    return context_.settings.collector == Collector::kBuiltin && own.has(Effects::kFills) &&
           operand.effects.has(Effects::kCollects);
  }

  void hold(Value& operand) {
    const auto* read = operand.expr->as<Read>();
    bool is_fixed = operand.expr->is<Constant>() || operand.expr->is<Text>();
    if (!is_fixed && !(read && !read->variable->is_global())) out_->save(operand);
  }

  Value saved(const Value& value) {
    size_t place = out_->waiting_count();
    out_->wait(value);
    Value result = out_->waiting(place);
    out_->stop_waiting(place);
    if (!result.expr->is<Read>()) out_->save(result);
    return result;
  }

  Value record_value(New& creation) {
    size_t first = wait_for_operands(creation);
    size_t count = std::exchange(creation.operands, {}).size();
    Value object = saved(value(&creation));
    Builder at = build_.at(creation.span);
    for (size_t i = 0; i < count; ++i) {
      Value store = std::exchange(out_->waiting(first + i), {nullptr});
      store.expr = at.set(repeat(object.expr, at, 0), creation.type->klass->fields[i], store.expr);
      store.effects |= effects_.own(*store.expr);
      out_->add(store);
    }
    out_->stop_waiting(first);
    return object;
  }

  Value filled_array_value(Operation& creation) {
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

  // Checks ---------------------------------------------------------------------------------------

  // Another expression for a waiting value.
  Expr* mention(size_t place) {
    Value& operand = out_->waiting(place);
    if (Expr* copy = repeat(operand.expr, build_, kDeepestRepeated)) return copy;
    out_->save(operand);
    return repeat(operand.expr, build_, 0);
  }

  // Like a check, it comes after the operands, so no collection falls between it and the store.
  void announce_store(Strict& node, size_t first) {
    if (!node.is<SetField>() && !as_operation(&node, Op::kSetElement)) return;
    const Expr& stored = *out_->waiting(first + node.operands.size() - 1).expr;
    if (!stored.type->is_reference() || stored.is<Constant>() || stored.is<Text>()) return;
    out_->add_check(build_.at(node.span).operation(Op::kWillChange, {mention(first)}));
  }

  void add_checks(Strict& node, size_t first) {
    Builder at = build_.at(node.span);
    auto again = [&](size_t index) { return mention(first + index); };
    auto check_null = [&](Op check, size_t i = 0) {
      if (!out_->waiting(first + i).never_null) out_->add_check(at.operation(check, {again(i)}));
    };

    if (node.is<GetField>() || node.is<SetField>()) return check_null(Op::kCheckObject);
    if (const auto* call = node.as<Call>(); call && call->function->owner) {
      return check_null(Op::kCheckReceiver);
    }
    const auto* operation = node.as<Operation>();
    if (!operation) return;
    if (operation->op == Op::kLength) {
      check_null(Op::kCheckArray);
    } else if (operation->op == Op::kElement || operation->op == Op::kSetElement) {
      out_->add_check(at.operation(Op::kCheckIndex, {again(0), again(1)}));
    } else if (operation->op == Op::kCallC) {
      for (size_t i = 0; i < node.operands.size(); ++i) {
        if (out_->waiting(first + i).expr->type->element) check_null(Op::kCheckArray, i);
      }
    } else if (operation->op == Op::kDivide || operation->op == Op::kRemainder) {
      const auto* divisor = out_->waiting(first + 1).expr->as<Constant>();
      if (!divisor || divisor->value == 0)
        out_->add_check(at.operation(Op::kCheckDivisor, {again(1)}));
    }
  }

  Context& context_;
  const EffectTable& effects_;
  Builder build_;
  Function& function_;
  Statements* out_ = nullptr;
  Exprs declarations_;  // of variables that are first set inside an expression
  bool returns_null_ = false;
};

}  // namespace

void sequence(Context& context, Function& function) { Sequencer(context, function).run(); }

}  // namespace t2c::core
