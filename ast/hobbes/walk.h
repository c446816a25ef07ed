// Calls a function on each child of a node, in the order of the source. A pass that cares about a
// few kinds of node uses this for all the others.
#pragma once

#include "ast/hobbes/ast.h"

namespace t2c::hobbes {

// `visit` takes an Expr, and for the children of a `let` also a Declaration.
template <class Visit>
void for_each_child(Expr& expr, Visit visit) {
  auto each = [&](std::initializer_list<Expr*> children) {
    for (Expr* child : children) {
      if (child) visit(*child);
    }
  };
  if (auto* binary = expr.as<Binary>()) {
    each({binary->left, binary->right});
  } else if (auto* call = expr.as<Call>()) {
    for (Expr* argument : call->arguments) visit(*argument);
  } else if (auto* assign = expr.as<Assign>()) {
    each({assign->target, assign->value});
  } else if (auto* use = expr.as<FieldUse>()) {
    visit(*use->record);
  } else if (auto* element = expr.as<Element>()) {
    each({element->array, element->index});
  } else if (auto* choice = expr.as<If>()) {
    each({choice->condition, choice->then, choice->otherwise});
  } else if (auto* sequence = expr.as<Sequence>()) {
    for (Expr* item : sequence->items) visit(*item);
  } else if (auto* let = expr.as<Let>()) {
    for (Declaration* declaration : let->declarations) visit(*declaration);
    for (Expr* item : let->items) visit(*item);
  } else if (auto* negate = expr.as<Negate>()) {
    visit(*negate->operand);
  } else if (auto* loop = expr.as<While>()) {
    each({loop->condition, loop->body});
  } else if (auto* count = expr.as<For>()) {
    each({count->first, count->last, count->body});
  } else if (auto* record = expr.as<NewRecord>()) {
    for (FieldValue* field : record->fields) visit(*field->value);
  } else if (auto* array = expr.as<NewArray>()) {
    each({array->size, array->fill});
  }
}

}  // namespace t2c::hobbes
