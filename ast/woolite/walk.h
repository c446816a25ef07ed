// Calls a function on each child of a node, in the order of the source. A pass that cares about a
// few kinds of node uses this for all the others.
#pragma once

#include "ast/woolite/ast.h"

namespace t2c::woolite {

template <class Visit>
void for_each_child(Expr& expr, Visit visit) {
  if (auto* binary = expr.as<Binary>()) {
    visit(*binary->left);
    visit(*binary->right);
  } else if (auto* call = expr.as<Call>()) {
    if (call->receiver) visit(*call->receiver);
    for (Expr* argument : call->arguments) visit(*argument);
  } else if (auto* element = expr.as<Element>()) {
    visit(*element->array);
    visit(*element->index);
  } else if (auto* length = expr.as<Length>()) {
    visit(*length->array);
  } else if (auto* negation = expr.as<Not>()) {
    visit(*negation->operand);
  } else if (auto* negate = expr.as<Negate>()) {
    visit(*negate->operand);
  } else if (auto* cast = expr.as<Cast>()) {
    visit(*cast->operand);
  } else if (auto* array = expr.as<NewArray>()) {
    visit(*array->size);
  }
}

template <class Visit>
void for_each_child(Statement& statement, Visit visit) {
  if (auto* assign = statement.as<Assign>()) {
    visit(*assign->target);
    visit(*assign->value);
  } else if (auto* call = statement.as<CallStatement>()) {
    visit(static_cast<Expr&>(*call->call));
  } else if (auto* choice = statement.as<If>()) {
    visit(*choice->condition);
    visit(*choice->then);
    if (choice->otherwise) visit(*choice->otherwise);
  } else if (auto* exit = statement.as<Return>()) {
    if (exit->value) visit(*exit->value);
  } else if (auto* block = statement.as<Block>()) {
    for (Statement* each : block->statements) visit(*each);
  } else if (auto* loop = statement.as<While>()) {
    visit(*loop->condition);
    visit(*loop->body);
  } else if (auto* count = statement.as<For>()) {
    visit(static_cast<Statement&>(*count->start));
    visit(*count->condition);
    visit(static_cast<Statement&>(*count->step));
    visit(*count->body);
  }
}

}  // namespace t2c::woolite
