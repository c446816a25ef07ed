// Calls a function on each child of a node, in the order in which they are evaluated. A pass that
// cares about a few kinds of node uses this for all the others.
#pragma once

#include "ast/tool/ast.h"

namespace t2c::tool {

template <class Visit>
void for_each_child(Expr& expr, Visit visit) {
  if (auto* binary = expr.as<Binary>()) {
    visit(*binary->left);
    visit(*binary->right);
  } else if (auto* call = expr.as<MethodCall>()) {
    visit(*call->receiver);
    for (Expr* argument : call->arguments) visit(*argument);
  } else if (auto* element = expr.as<Element>()) {
    visit(*element->array);
    visit(*element->index);
  } else if (auto* length = expr.as<Length>()) {
    visit(*length->array);
  } else if (auto* negation = expr.as<Not>()) {
    visit(*negation->operand);
  } else if (auto* array = expr.as<NewArray>()) {
    visit(*array->size);
  }
}

template <class Visit>
void for_each_child(Statement& statement, Visit visit) {
  if (auto* assign = statement.as<Assign>()) {
    visit(*assign->value);
    visit(*assign->target);
  } else if (auto* choice = statement.as<If>()) {
    visit(*choice->condition);
    visit(*choice->then);
    if (choice->otherwise) visit(*choice->otherwise);
  } else if (auto* loop = statement.as<While>()) {
    visit(*loop->condition);
    visit(*loop->body);
  } else if (auto* block = statement.as<Block>()) {
    for (Statement* inner : block->statements) visit(*inner);
  } else if (auto* store = statement.as<AssignElement>()) {
    visit(*store->array);
    visit(*store->index);
    visit(*store->value);
  } else if (auto* println = statement.as<Println>()) {
    visit(*println->value);
  } else if (auto* discard = statement.as<Do>()) {
    visit(*discard->value);
  }
}

template <class Visit>
void for_each_child(Body& body, Visit visit) {
  for (Statement* statement : body.statements) visit(*statement);
  if (body.result) visit(*body.result);
}

}  // namespace t2c::tool
