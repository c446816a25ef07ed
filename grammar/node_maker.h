// Makes the nodes of a tree, for a grammar's actions. It also limits the tree's height, since later
// passes walk it by recursion.
#pragma once

#include <algorithm>

#include "grammar/mistakes.h"
#include "support/limits.h"
#include "support/node.h"

namespace t2c {

class NodeMaker {
 public:
  NodeMaker(Arena& arena, Mistakes& mistakes) : arena_(arena), mistakes_(mistakes) {}

  template <class T, class... Fields>
  T* make(Span span, Fields&&... fields) {
    unsigned below = std::max({0U, height_of(fields, false)...});
    return limit(make_node<T>(arena_, span, std::forward<Fields>(fields)...), below + 1);
  }

  // Brackets around an `if` or an operator are part of its level; brackets around brackets count.
  template <class T, class... Fields>
  T* make_block(Span span, Fields&&... fields) {
    unsigned height = std::max({1U, height_of(fields, true)...});
    T* block = make_node<T>(arena_, span, std::forward<Fields>(fields)...);
    block->bracketed = true;
    return limit(block, height);
  }

  // A part of a larger node, such as a declaration in a `let`, is no level of its own.
  template <class T, class... Fields>
  T* make_part(Span span, Fields&&... fields) {
    unsigned height = std::max({1U, height_of(fields, false)...});
    return limit(make_node<T>(arena_, span, std::forward<Fields>(fields)...), height);
  }

  template <class T>
  T* parenthesised(T* node) {
    limit(node, height_of(node, true))->bracketed = true;
    return node;
  }

  // For what is not a node, such as a declaration.
  template <class T, class... Fields>
  T* make_plain(Fields&&... fields) {
    return arena_.make<T>(std::forward<Fields>(fields)...);
  }

  template <class T>
  List<T> add(List<T> list, std::type_identity_t<T> item) {
    return list.add(arena_, item);
  }

 private:
  static constexpr unsigned kOuterLevels = 8;  // the statement and the leaf are not the user's

  template <class T>
  static unsigned height_of(const T& field, bool count_brackets) {
    if constexpr (requires { field->height; }) {
      return field ? field->height + (count_brackets && field->bracketed) : 0;
    } else if constexpr (requires { field[0]->height; }) {
      unsigned tallest = 0;
      for (auto* item : field) tallest = std::max(tallest, height_of(item, count_brackets));
      return tallest;
    } else {
      return 0;
    }
  }

  template <class T>
  T* limit(T* node, unsigned height) {
    if (height > kMaxNesting + kOuterLevels) mistakes_.too_deep(node->span);
    node->height = height;
    return node;
  }

  Arena& arena_;
  Mistakes& mistakes_;
};

}  // namespace t2c
