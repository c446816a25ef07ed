// The base of every tree node. A family lists its kinds once, and each kind is a plain struct:
//
//     struct Expr : Node<struct Sum, struct Number> {};
//     struct Sum : Expr { Expr* left; Expr* right; };
//
// A pass writes one overload for each kind and calls `visit`, so that a kind it forgot is a
// compile-time error. `as<Sum>()` is the cast that gives null for any other kind.
#pragma once

#include <cstdint>
#include <type_traits>
#include <utility>

#include "support/arena.h"
#include "support/span.h"

namespace t2c {

template <class... Kinds>
struct Node {
  uint8_t kind = 0;
  bool bracketed = false;  // it stands in parentheses, or is a block
  uint16_t height = 1;     // of the tree that starts here; parsers keep it, to limit nesting
  Span span;

  template <class T>
  static constexpr uint8_t kind_of() {
    static_assert((std::is_same_v<T, Kinds> || ...), "not a kind of this family");
    uint8_t index = 0;
    (void)((!std::is_same_v<T, Kinds> && ++index) && ...);
    return index;
  }

  template <class T>
  bool is() const {
    return kind == kind_of<T>();
  }

  // Whether its kind is derived from `Base`.
  template <class Base>
  bool is_a() const {
    constexpr uint64_t kDerived =
        ((uint64_t{std::is_base_of_v<Base, Kinds>} << kind_of<Kinds>()) | ...);
    return (kDerived >> kind & 1) != 0;
  }

  template <class T>
  T* as() {
    return is<T>() ? static_cast<T*>(this) : nullptr;
  }

  template <class T>
  const T* as() const {
    return is<T>() ? static_cast<const T*>(this) : nullptr;
  }

  // Nodes lie in their arena roughly in the order of the source. So a walk that has come to this
  // one will soon want those a little further on, and a long program's are not in the cache.
  void prefetch_later_nodes() const {
    constexpr size_t kBytesAhead = 4096;
    __builtin_prefetch(reinterpret_cast<const char*>(this) + kBytesAhead);
  }

  // Calls `visitor` with this node as its own kind.
  template <class Visitor>
  decltype(auto) visit(Visitor&& visitor) {
    prefetch_later_nodes();
    return dispatch<Kinds...>(*this, visitor);
  }

  template <class Visitor>
  decltype(auto) visit(Visitor&& visitor) const {
    prefetch_later_nodes();
    return dispatch<const Kinds...>(*this, visitor);
  }

 private:
  template <class First, class... Rest, class Self, class Visitor>
  static decltype(auto) dispatch(Self& self, Visitor& visitor) {
    if constexpr (sizeof...(Rest) > 0) {
      if (!self.template is<std::remove_const_t<First>>()) return dispatch<Rest...>(self, visitor);
    }
    return visitor(static_cast<First&>(self));
  }
};

// `fields` are those of the struct T itself, in order.
template <class T, class... Fields>
T* make_node(Arena& arena, Span span, Fields&&... fields) {
  static_assert(std::is_trivially_destructible_v<T>, "use List and string_view in nodes");
  T* node = new (arena.room_for<T>(1)) T{{}, std::forward<Fields>(fields)...};
  node->kind = T::template kind_of<T>();
  node->span = span;
  return node;
}

}  // namespace t2c
