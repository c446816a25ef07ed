// Interned names. Each spelling is stored once, so names compare and hash as pointers.
#pragma once

#include <fmt/format.h>

#include <functional>
#include <string_view>
#include <unordered_set>

#include "support/arena.h"
#include "support/span.h"

namespace t2c {

class Name {
 public:
  Name() = default;

  std::string_view text() const { return spelling_ ? *spelling_ : std::string_view(); }
  explicit operator bool() const { return spelling_ != nullptr; }
  bool operator==(const Name&) const = default;
  bool operator==(std::string_view other) const { return text() == other; }

 private:
  friend class Names;
  friend struct std::hash<Name>;
  explicit Name(const std::string_view* spelling) : spelling_(spelling) {}

  const std::string_view* spelling_ = nullptr;
};

class Names {
 public:
  Name intern(std::string_view text) {
    auto found = spellings_.find(text);
    if (found == spellings_.end()) found = spellings_.insert(arena_.copy(text)).first;
    return Name(&*found);
  }

 private:
  Arena arena_;
  std::unordered_set<std::string_view> spellings_;
};

// A name at one place in the source.
struct Identifier {
  Name name;
  Span span;
};

}  // namespace t2c

template <>
struct std::hash<t2c::Name> {
  size_t operator()(t2c::Name name) const noexcept { return hash<const void*>()(name.spelling_); }
};

template <>
struct fmt::formatter<t2c::Name> {
  constexpr auto parse(format_parse_context& context) { return context.begin(); }
  auto format(t2c::Name name, format_context& context) const {
    return fmt::format_to(context.out(), "{}", name.text());
  }
};

template <>
struct fmt::formatter<t2c::Identifier> : fmt::formatter<t2c::Name> {
  auto format(const t2c::Identifier& identifier, format_context& context) const {
    return formatter<t2c::Name>::format(identifier.name, context);
  }
};
