// A factory is a small function that returns an object which it made, as `a.plus(b)` does. The
// object cannot go on the factory's stack, but where the caller does not let it escape either, it
// can go on the caller's. So such calls, and only those, are replaced by the factory's body. All
// other inlining is left to the C compiler, which keeps the C close to the source.
#include "cgen/analysis/escapes.h"
#include "cgen/analysis/shapes.h"
#include "cgen/opt/inlining.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kMostInlined = 24;  // in one function

// A long one, such as a product of quaternions, must have few calls.
bool is_short_enough(Function& factory, const Context& context) {
  constexpr size_t kShort = 80, kLongest = 400, kMostInAllCopies = 3000;  // nodes
  const size_t size = node_count(*factory.body), copies = context.calls.of[&factory].call_sites;
  return size <= kShort || (size <= kLongest && size * copies <= kMostInAllCopies);
}

bool is_factory_call(Expr& node, const Bodies& factories) {
  return node.is<Call>() && factories.contains(node.as<Call>()->function);
}

bool calls_factory(const Function& function, const Bodies& factories) {
  return !factories.empty() &&
         any_node(*function.body, [&](Expr& node) { return is_factory_call(node, factories); });
}

class Inliner {
 public:
  Inliner(Context& context, Function& function)
      : program_(context.program),
        function_(function),
        factories_(context.factories),
        escapes_(function, context.fates) {}

  void visit(Expr*& expr) {
    for_each_child(*expr, [this](Expr*& child) { visit(child); });
    if (!is_factory_call(*expr, factories_) || count_ == kMostInlined) return;
    Escapes::Set result = escapes_.set_of(*expr);
    if (escapes_.escapes(result) || escapes_.is_returned(result)) return;
    Call& call = *expr->as<Call>();
    expr = inlined(call, *factories_.at(call.function), program_, function_);
    ++count_;
  }

 private:
  Program& program_;
  Function& function_;
  const Bodies& factories_;
  Escapes escapes_;
  size_t count_ = 0;
};

// Beside such work, one allocation is not worth the longer C.
bool takes_long(Expr& node) {
  const Operation* call = as_operation(&node, Op::kCallC);
  return node.is<Loop>() || (call && !call->callee->is_built_in);
}

bool returns_own_object(const Context& context, Function& function) {
  Escapes escapes(function, context.fates);
  return any_node(*function.body, [&](Expr& node) {
    if (!node.is<New>() && !is_factory_call(node, context.factories)) return false;
    return escapes.is_returned(escapes.set_of(node)) && !escapes.escapes(escapes.set_of(node));
  });
}

}  // namespace

void inline_factories(Context& context, Function& function) {
  // Inlining one factory may uncover calls of others.
  constexpr int kRounds = 3;
  for (int round = 0; round < kRounds && calls_factory(function, context.factories); ++round) {
    Inliner(context, function).visit(function.body);
  }
  if (function.result->kind != Type::kObject || context.calls.is_recursive(function)) return;
  if (!is_short_enough(function, context) || !returns_own_object(context, function)) return;
  if (any_node(*function.body, takes_long)) return;
  if (Expr* body = body_as_value(context.program, function)) context.factories[&function] = body;
}

}  // namespace t2c::core
