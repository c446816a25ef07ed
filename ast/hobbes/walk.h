// Calls a function on each child of a node, in the order of the source. A pass that cares about a
// few kinds of node uses this for all the others.
#pragma once

#include "ast/hobbes/ast.h"
#include "ast/walk.h"

namespace t2c::hobbes {

// `visit` takes an Expr, and for the children of a `let` also a Declaration.
template <class Visit>
void for_each_child(Expr& expr, Visit visit) {
  expr.prefetch_later_nodes();
  if (auto* binary = expr.as<Binary>()) {
    visit_each(visit, binary->left, binary->right);
  } else if (auto* call = expr.as<Call>()) {
    visit_each(visit, call->arguments);
  } else if (auto* assign = expr.as<Assign>()) {
    visit_each(visit, assign->target, assign->value);
  } else if (auto* use = expr.as<FieldUse>()) {
    visit_each(visit, use->record);
  } else if (auto* element = expr.as<Element>()) {
    visit_each(visit, element->array, element->index);
  } else if (auto* choice = expr.as<If>()) {
    visit_each(visit, choice->condition, choice->then, choice->otherwise);
  } else if (auto* sequence = expr.as<Sequence>()) {
    visit_each(visit, sequence->items);
  } else if (auto* let = expr.as<Let>()) {
    visit_each(visit, let->declarations, let->items);
  } else if (auto* negate = expr.as<Negate>()) {
    visit_each(visit, negate->operand);
  } else if (auto* loop = expr.as<While>()) {
    visit_each(visit, loop->condition, loop->body);
  } else if (auto* count = expr.as<For>()) {
    visit_each(visit, count->first, count->last, count->body);
  } else if (auto* record = expr.as<NewRecord>()) {
    for (FieldValue* field : record->fields) visit_each(visit, field->value);
  } else if (auto* array = expr.as<NewArray>()) {
    visit_each(visit, array->size, array->fill);
  }
}

}  // namespace t2c::hobbes
