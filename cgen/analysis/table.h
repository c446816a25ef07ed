// A fact about each function, or about each class. It is kept beside the tree, not in it.
#pragma once

#include <deque>

#include "cgen/core/program.h"

namespace t2c::core {

// What was never set has the value `Value{}`. References to values stay good as the table grows.
template <class Key, class Value>
class Table {
 public:
  Value& operator[](const Key* key) {
    if (index_of(key) >= values_.size()) values_.resize(index_of(key) + 1);
    return values_[index_of(key)];
  }

  const Value& operator[](const Key* key) const {
    return index_of(key) < values_.size() ? values_[index_of(key)] : unset_;
  }

 private:
  static size_t index_of(const Function* function) { return function->id; }
  static size_t index_of(const Class* klass) { return klass->number; }

  std::deque<Value> values_;
  Value unset_{};
};

}  // namespace t2c::core
