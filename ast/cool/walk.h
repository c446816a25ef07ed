// Calls a function on each expression directly inside another, in the order of the source. A pass
// that cares about a few kinds of node uses this for all the others.
#pragma once

#include "ast/cool/ast.h"
#include "ast/walk.h"

namespace t2c::cool {

template <class Visit>
void for_each_child(const Expr& expr, Visit visit) {
  expr.prefetch_later_nodes();
  if (const auto* call = expr.as<Dispatch>()) {
    visit_each(visit, call->receiver, call->arguments);
  } else if (const auto* binary = expr.as<Binary>()) {
    visit_each(visit, binary->left, binary->right);
  } else if (const auto* assign = expr.as<Assign>()) {
    visit_each(visit, assign->target, assign->value);
  } else if (const auto* block = expr.as<Block>()) {
    visit_each(visit, block->members);
  } else if (const auto* choice = expr.as<If>()) {
    visit_each(visit, choice->condition, choice->then, choice->otherwise);
  } else if (const auto* let = expr.as<Let>()) {
    for (const Variable* binding : let->bindings) visit_each(visit, binding->initialiser());
    visit_each(visit, let->body);
  } else if (const auto* unary = expr.as<Unary>()) {
    visit_each(visit, unary->operand);
  } else if (const auto* loop = expr.as<Loop>()) {
    visit_each(visit, loop->init, loop->test, loop->step, loop->body);
  } else if (const auto* selection = expr.as<Case>()) {
    visit_each(visit, selection->subject);
    for (const CaseBranch* branch : selection->branches) visit_each(visit, branch->body);
  } else if (const auto* element = expr.as<Element>()) {
    visit_each(visit, element->array, element->index);
  } else if (const auto* use = expr.as<AttributeUse>()) {
    visit_each(visit, use->object);
  }
}

}  // namespace t2c::cool
