// Nested scopes in one table. Each name leads straight to its nearest declaration, which
// remembers the one it hides, so a lookup costs the same at any depth.
#pragma once

#include <unordered_map>
#include <vector>

#include "support/names.h"
#include "support/spelling.h"

namespace t2c {

template <class Symbol>
class Scopes {
 public:
  void open() { scope_starts_.push_back(entries_.size()); }

  void close() {
    for (; entries_.size() > scope_starts_.back(); entries_.pop_back()) {
      nearest_[entries_.back().name] = entries_.back().hidden;
    }
    scope_starts_.pop_back();
  }

  // Returns the earlier declaration of that name in the innermost scope, if there is one.
  Symbol* declare(Name name, Symbol* symbol) {
    size_t& nearest = nearest_.try_emplace(name, kNone).first->second;
    size_t hidden = std::exchange(nearest, entries_.size());
    entries_.push_back({name, symbol, hidden});
    size_t innermost = scope_starts_.empty() ? 0 : scope_starts_.back();
    return hidden != kNone && hidden >= innermost ? entries_[hidden].symbol : nullptr;
  }

  Symbol* find(Name name) const {
    auto found = nearest_.find(name);
    if (found == nearest_.end() || found->second == kNone) return nullptr;
    return entries_[found->second].symbol;
  }

  NearestName& offer_names(NearestName& nearest) const {
    for (const Entry& entry : entries_) nearest.offer(entry.name.text());
    return nearest;
  }

 private:
  static constexpr size_t kNone = SIZE_MAX;

  struct Entry {
    Name name;
    Symbol* symbol;
    size_t hidden;
  };

  std::vector<Entry> entries_;
  std::vector<size_t> scope_starts_;
  std::unordered_map<Name, size_t> nearest_;
};

}  // namespace t2c
