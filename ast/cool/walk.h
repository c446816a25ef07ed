// Calls a function on each expression directly inside another, in the order of the source. A pass
// that cares about a few kinds of node uses this for all the others.
#pragma once

#include "ast/cool/ast.h"

namespace t2c::cool {

template <class Visit>
void for_each_child(const Expr& expr, Visit visit) {
  auto each = [&](std::initializer_list<Expr*> children) {
    for (Expr* child : children) {
      if (child) visit(*child);
    }
  };
  if (const auto* call = expr.as<Dispatch>()) {
    each({call->receiver});
    for (Expr* argument : call->arguments) visit(*argument);
  } else if (const auto* binary = expr.as<Binary>()) {
    each({binary->left, binary->right});
  } else if (const auto* assign = expr.as<Assign>()) {
    each({assign->target, assign->value});
  } else if (const auto* block = expr.as<Block>()) {
    for (Expr* member : block->members) visit(*member);
  } else if (const auto* choice = expr.as<If>()) {
    each({choice->condition, choice->then, choice->otherwise});
  } else if (const auto* let = expr.as<Let>()) {
    for (const Variable* binding : let->bindings) each({binding->initialiser()});
    visit(*let->body);
  } else if (const auto* unary = expr.as<Unary>()) {
    visit(*unary->operand);
  } else if (const auto* loop = expr.as<Loop>()) {
    each({loop->init, loop->test, loop->step, loop->body});
  } else if (const auto* selection = expr.as<Case>()) {
    visit(*selection->subject);
    for (const CaseBranch* branch : selection->branches) visit(*branch->body);
  } else if (const auto* element = expr.as<Element>()) {
    each({element->array, element->index});
  } else if (const auto* use = expr.as<AttributeUse>()) {
    visit(*use->object);
  }
}

}  // namespace t2c::cool
