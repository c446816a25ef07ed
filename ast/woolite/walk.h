// Calls a function on each child of a node, in the order of the source. A pass that cares about a
// few kinds of node uses this for all the others.
#pragma once

#include "ast/walk.h"
#include "ast/woolite/ast.h"

namespace t2c::woolite {

template <class Visit>
void for_each_child(Expr& expr, Visit visit) {
  expr.prefetch_later_nodes();
  if (auto* binary = expr.as<Binary>()) {
    visit_each(visit, binary->left, binary->right);
  } else if (auto* call = expr.as<Call>()) {
    visit_each(visit, call->receiver, call->arguments);
  } else if (auto* element = expr.as<Element>()) {
    visit_each(visit, element->array, element->index);
  } else if (auto* length = expr.as<Length>()) {
    visit_each(visit, length->array);
  } else if (auto* negation = expr.as<Not>()) {
    visit_each(visit, negation->operand);
  } else if (auto* negate = expr.as<Negate>()) {
    visit_each(visit, negate->operand);
  } else if (auto* cast = expr.as<Cast>()) {
    visit_each(visit, cast->operand);
  } else if (auto* array = expr.as<NewArray>()) {
    visit_each(visit, array->size);
  }
}

template <class Visit>
void for_each_child(Statement& statement, Visit visit) {
  if (auto* assign = statement.as<Assign>()) {
    visit_each(visit, assign->target, assign->value);
  } else if (auto* call = statement.as<CallStatement>()) {
    visit(static_cast<Expr&>(*call->call));
  } else if (auto* choice = statement.as<If>()) {
    visit_each(visit, choice->condition, choice->then, choice->otherwise);
  } else if (auto* exit = statement.as<Return>()) {
    visit_each(visit, exit->value);
  } else if (auto* block = statement.as<Block>()) {
    visit_each(visit, block->statements);
  } else if (auto* loop = statement.as<While>()) {
    visit_each(visit, loop->condition, loop->body);
  } else if (auto* count = statement.as<For>()) {
    visit(static_cast<Statement&>(*count->start));
    visit_each(visit, count->condition);
    visit(static_cast<Statement&>(*count->step));
    visit_each(visit, count->body);
  }
}

}  // namespace t2c::woolite
