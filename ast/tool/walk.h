// Calls a function on each child of a node, in the order in which they are evaluated. A pass that
// cares about a few kinds of node uses this for all the others.
#pragma once

#include "ast/tool/ast.h"
#include "ast/walk.h"

namespace t2c::tool {

template <class Visit>
void for_each_child(Expr& expr, Visit visit) {
  expr.prefetch_later_nodes();
  if (auto* binary = expr.as<Binary>()) {
    visit_each(visit, binary->left, binary->right);
  } else if (auto* call = expr.as<MethodCall>()) {
    visit_each(visit, call->receiver, call->arguments);
  } else if (auto* element = expr.as<Element>()) {
    visit_each(visit, element->array, element->index);
  } else if (auto* length = expr.as<Length>()) {
    visit_each(visit, length->array);
  } else if (auto* negation = expr.as<Not>()) {
    visit_each(visit, negation->operand);
  } else if (auto* array = expr.as<NewArray>()) {
    visit_each(visit, array->size);
  }
}

template <class Visit>
void for_each_child(Statement& statement, Visit visit) {
  if (auto* assign = statement.as<Assign>()) {
    visit_each(visit, assign->value, assign->target);
  } else if (auto* choice = statement.as<If>()) {
    visit_each(visit, choice->condition, choice->then, choice->otherwise);
  } else if (auto* loop = statement.as<While>()) {
    visit_each(visit, loop->condition, loop->body);
  } else if (auto* block = statement.as<Block>()) {
    visit_each(visit, block->statements);
  } else if (auto* store = statement.as<AssignElement>()) {
    visit_each(visit, store->array, store->index, store->value);
  } else if (auto* println = statement.as<Println>()) {
    visit_each(visit, println->value);
  } else if (auto* discard = statement.as<Do>()) {
    visit_each(visit, discard->value);
  }
}

template <class Visit>
void for_each_child(Body& body, Visit visit) {
  visit_each(visit, body.statements, body.result);
}

}  // namespace t2c::tool
