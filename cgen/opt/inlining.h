// Puts a function's body in the place of a call: first the arguments, in the order in which the
// call would work them out, then the check of the receiver, and then a copy of the body.
#pragma once

#include "cgen/opt/copy.h"

namespace t2c::core {

// A copy of the body as an expression with no Return in it, or null.
inline Expr* body_as_value(Program& program, Function& function) {
  Expr* body = Copier(program, function).copy(*function.body);
  if (auto* block = body->as<Block>(); block && function.result != &kVoid &&
                                       !block->items.empty() && block->items.back()->is<Return>()) {
    block->items.back() = block->items.back()->as<Return>()->value;
    block->type = function.result;
  }
  return any_node(*body, [](Expr& node) { return node.is<Return>(); }) ? nullptr : body;
}

// How an argument reaches the body.
enum class Passing : uint8_t {
  kInTemporary,
  kInNamedLocal,
  kAsItIs,  // it is worked out wherever the parameter is read
};
using PassingRule = Passing (*)(Expr* argument, const Variable* parameter);

template <Passing kWay>
Passing always(Expr*, const Variable*) {
  return kWay;
}

// `body` is what body_as_value gave.
inline Expr* inlined(Call& call, const Expr& body, Program& program, Function& caller,
                     PassingRule passing_of = always<Passing::kInTemporary>) {
  const Builder at(program, call.span);
  const std::vector<Variable*>& parameters = call.function->parameters;
  Copier copier(program, caller);
  Exprs items;
  for (size_t step = 0; step < parameters.size(); ++step) {
    const size_t index = call.operand_at(step);
    Expr* argument = call.operands[index];
    const Passing passing = passing_of(argument, parameters[index]);
    if (passing == Passing::kAsItIs) {
      copier.substitute(parameters[index], argument);
    } else {
      Variable* local = copier.rename(parameters[index], passing == Passing::kInNamedLocal);
      items.push_back(at.declare(local, argument));
    }
  }
  if (call.function->owner)
    items.push_back(at.operation(Op::kCheckReceiver, {copier.copy(*at.read(parameters[0]))}));
  items.push_back(copier.copy(body));
  return at.block(items, call.type);
}

}  // namespace t2c::core
