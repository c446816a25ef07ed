// What each language's walk.h is written with.
#pragma once

#include "support/arena.h"

namespace t2c {

template <class Visit, class Node>
void visit_part(Visit& visit, Node* child) {
  if (child) visit(*child);
}

template <class Visit, class Node>
void visit_part(Visit& visit, const List<Node*>& children) {
  for (Node* child : children) visit(*child);
}

// Each of `parts` is a child, which may be null, or a list of children.
template <class Visit, class... Parts>
void visit_each(Visit& visit, const Parts&... parts) {
  (visit_part(visit, parts), ...);
}

}  // namespace t2c
